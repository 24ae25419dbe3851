import type { Scenario } from '../../scenario/types.ts';
import { formatFrequency, formatHeight, type Units } from '../../units/units.ts';
import { coverAlong, type Cover } from '../answers/cover.ts';
import { criterionOf } from '../answers/criterion.ts';
import { describeCover, describeDoubt } from '../answers/remarks.ts';
import { samplingsFor } from '../answers/requests.ts';
import { gridFor } from '../answers/signal.ts';
import { describeRange, isOpenEnded } from '../answers/words.ts';
import type { Situation } from '../paths/paths.ts';
import { lossChanges } from './changes.ts';
import { withSwept, type Sweep, type SweptField } from './sweep.ts';

export interface SweptRange {
  readonly value: number;
  readonly rough: Cover;
  readonly smooth: Cover;
}

export function formatSwept(field: SweptField, value: number, units: Units): string {
  return field === 'heightM' ? formatHeight(value, units) : formatFrequency(value);
}

/** The solved points, judged by this scenario's question and budget: a new power or vessel needs no new sweep. */
export function sweptRanges({ field, points, situation }: Sweep, scenario: Scenario): SweptRange[] {
  const asSolved = { ...scenario, antenna: situation.scenario.antenna };
  return points.flatMap(({ value, result }) => {
    const criterion = criterionOf(withSwept(asSolved, field, value));
    if (!result?.smoothAnswer || !gridFor(result.answer, criterion)) return [];
    return {
      value,
      rough: coverAlong(result.answer, criterion),
      smooth: coverAlong(result.smoothAnswer, criterion),
    };
  });
}

/** The longest range over rough sea, or for being heard the shortest. Of equals, the least change. */
export function bestOf(
  ranges: readonly SweptRange[],
  field: SweptField,
  { question, antenna }: Scenario,
): SweptRange | undefined {
  const sign = question === 'intercept' ? 1 : -1;
  const changeOf = ({ value }: SweptRange): number => Math.abs(value - antenna[field]);
  return ranges
    .filter(({ rough }) => rough.status === 'computed' && (question === 'intercept' || rough.rangeM > 0))
    .sort((a, b) => sign * (a.rough.rangeM - b.rough.rangeM) || changeOf(a) - changeOf(b))[0];
}

/** As "At 6 m: 31 NM, or 38 NM over a smooth sea." */
export function describeSwept(field: SweptField, { value, rough, smooth }: SweptRange, units: Units): string {
  const [roughWords, smoothWords] = [rough, smooth].map((cover) => describeRange(cover, units));
  const cost = roughWords === smoothWords ? 'the same' : smoothWords;
  return `At ${formatSwept(field, value, units)}: ${describeCover(rough, units)}; ${cost} over a smooth sea.`;
}

/** What a sweep comes to. Empty until a point is solved. */
export function sweepSentence(sweep: Sweep, ranges: readonly SweptRange[], scenario: Scenario): string {
  if (ranges.length === 0) return '';
  const { field } = sweep;
  const { units } = scenario.view;
  const best = bestOf(ranges, field, scenario);
  if (!best) {
    const { rough } = ranges[0];
    if (rough.status === 'blind') return 'The antenna is blind on this bearing.';
    const doubt = ranges.map((range) => describeDoubt(range.rough)).find(Boolean) ?? '';
    return `None of these gives any cover${doubt && `: ${doubt}`}.`;
  }
  const lead = scenario.question === 'intercept' ? 'Least heard' : 'Best';
  const soFar = ranges.length < sweep.points.length ? ' of those solved' : '';
  const tied = ranges.filter(({ rough }) => rough.rangeM >= rough.edgeM).length;
  const tie =
    tied > 1 && best.rough.rangeM >= best.rough.edgeM ? ` ${tied} values reach as far as is solved.` : '';
  const doubt = describeDoubt(best.rough);
  const figure = describeRange(best.rough, units);
  return `${lead}${soFar}: ${formatSwept(field, best.value, units)}, with a range ${isOpenEnded(best.rough) ? '' : 'of '}${figure}${doubt && `; ${doubt}`}.${tie}`;
}

/** What a sweep of frequency keeps as it is, which a real antenna would not. */
export function describeHeldFixed({ question, radar }: Scenario): string {
  const byRange = question === 'detect' && radar.source === 'range';
  const budget = byRange ? 'the free-space range' : 'power, gains, losses, receiver';
  const target = question === 'detect' ? ', cross-section' : '';
  return `Held fixed: ${budget}${target} and beamwidth. With one real antenna, gain and beamwidth change with frequency.`;
}

/** How the situation has changed since the sweep, besides the swept value and the budget. */
export function changesSince({ field, situation }: Sweep, now: Situation): string[] {
  const scenario = withSwept(now.scenario, field, situation.scenario.antenna[field]);
  const tracksOf = (each: Scenario): string => JSON.stringify(samplingsFor([criterionOf(each)], () => 0));
  const isSameSubject = tracksOf(situation.scenario) === tracksOf(scenario);
  return [
    ...lossChanges(situation, { ...now, scenario }),
    ...(isSameSubject ? [] : ['The target or receiver changed']),
  ];
}

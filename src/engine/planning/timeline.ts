import { fieldsOver, timesMsOf, type Field } from '../../forecast/field.ts';
import { allRoundBearingsDeg } from '../../geo/bearings.ts';
import { arrivalMsOf } from '../../geo/route.ts';
import type { Scenario } from '../../scenario/types.ts';
import { keyPartOf } from '../../support/same-items.ts';
import { HOUR_MS, isoOf } from '../../units/time.ts';
import { coverAlong } from '../answers/cover.ts';
import { criterionOf, type Criterion } from '../answers/criterion.ts';
import { rangePlanFor } from '../answers/requests.ts';
import { roleOf } from '../answers/sentence.ts';
import { describeRange } from '../answers/words.ts';
import type { ModelRun } from '../paths/model-run.ts';
import { transectKeyOf, type Situation } from '../paths/paths.ts';
import type { Case, CaseList, Key } from '../runner/case.ts';
import type { SolvingOptions } from '../runner/runner.ts';
import { knotsWithin, sampledWeatherIn } from '../weather/sampled-air.ts';
import { knownDuctHeightM, ownAirOf } from '../weather/own-air.ts';
import { planned } from './sample-weather.ts';
import type { Moment, Span, Timeline } from './timeline-types.ts';

/** Ten days, hour by hour. A longer span takes longer steps. */
const MAX_STEPS = 240;
const STEPS_H = [1, 2, 3, 6, 12, 24];
/** Being heard all round is solved on these. */
export const SWATH_BEARINGS_DEG: readonly number[] = allRoundBearingsDeg(45);

/** The passage, or else the times of the forecasts that hold the ship, or of all. Undefined if nothing changes with time. */
export function spanOf({ route, weather, position }: Scenario, fields: readonly Field[]): Span | undefined {
  const used = weather.source === 'forecast' ? fields : [];
  const hereMs = position ? timesMsOf(fieldsOver(used, position)) : [];
  const timesMs = hereMs.length > 0 ? hereMs : timesMsOf(used);
  const [fromMs, toMs] = route?.isFollowed
    ? [Date.parse(route.departure), Date.parse(isoOf(arrivalMsOf(route)))]
    : [timesMs[0], timesMs.at(-1)!];
  return position && toMs > fromMs ? { fromMs, toMs } : undefined;
}

/** Both ends, and the whole hours between them. */
function timesIn({ fromMs, toMs }: Span): number[] {
  const leastH = (toMs - fromMs) / HOUR_MS / MAX_STEPS;
  const stepMs = HOUR_MS * (STEPS_H.find((hours) => hours >= leastH) ?? 24 * Math.ceil(leastH / 24));
  const timesMs = [fromMs];
  for (let ms = stepMs * (Math.floor(fromMs / stepMs) + 1); ms < toMs; ms += stepMs) timesMs.push(ms);
  return [...timesMs, toMs];
}

/** What the ship's own system is asked, beside being heard. */
function ownQuestionOf(scenario: Scenario): Timeline['ownQuestion'] {
  if (scenario.question !== 'intercept') return scenario.question;
  return roleOf(scenario) === 'radar' ? 'detect' : 'communicate';
}

function emptyTimeline(scenario: Scenario, span: Span): Timeline {
  const timesMs = timesIn(span);
  return {
    timesMs,
    moments: timesMs.map(() => undefined),
    ownQuestion: ownQuestionOf(scenario),
    bearingDeg: scenario.coverage.selectedBearingDeg,
    route: scenario.route?.isFollowed ? scenario.route : null,
    heardRangesM: null,
    isDone: false,
  };
}

const criteriaAtEachTime = (scenario: Scenario): Criterion[] => [
  criterionOf(scenario, ownQuestionOf(scenario)),
  criterionOf(scenario, 'intercept'),
];

function momentCase(situation: Situation, priority: number): Case {
  const { scenario } = situation;
  const answer = rangePlanFor(scenario, criteriaAtEachTime(scenario));
  return { situation, requests: [{ bearingDeg: scenario.coverage.selectedBearingDeg, priority, answer }] };
}

function momentOf({ situation: { scenario }, first, site }: ModelRun): Moment {
  const { weather, coverage, view } = scenario;
  const criteria = criteriaAtEachTime(scenario);
  const isAshore = site!.groundM > 0;
  const covers = criteria.map((criterion) => coverAlong(first!.answer, criterion));
  const [own, heard] = covers.map((cover) => {
    const isByLand = isAshore || cover.limit?.cause === 'land' || cover.limit?.cause === 'highGround';
    return { rangeM: cover.rangeM, edgeM: cover.edgeM, text: describeRange(cover, view.units), isByLand };
  });
  const [air, sampled] = [ownAirOf(weather), sampledWeatherIn(weather)];
  const farthestM = Math.max(...covers.map((cover) => cover.farthestM));
  const knots = sampled?.air ? knotsWithin(sampled, coverage.selectedBearingDeg, farthestM) : [];
  return {
    ductHeightM: knownDuctHeightM(weather),
    windSpeedMps: air.windSpeedMps,
    isReliable:
      (air.observed === null || air.observed.duct?.reliable === true) &&
      knots.every(({ reliable }) => reliable),
    isOutside: Boolean(sampled?.fault),
    isAshore,
    own,
    heard,
  };
}

/** With no land, and the antenna turned on each bearing, so that it holds wherever the ship is within the hour. */
function allRoundCase({ scenario: given, weatherAt }: Situation, priority: number): Case {
  const scenario = {
    ...given,
    ship: { ...given.ship, blindSectors: [] },
    antenna: { ...given.antenna, fixedBeam: null },
  };
  const answer = rangePlanFor(scenario, [criterionOf(scenario, 'intercept')]);
  return {
    situation: { scenario, land: null, weatherAt },
    requests: SWATH_BEARINGS_DEG.map((bearingDeg) => ({ bearingDeg, priority, answer })),
  };
}

function heardRangesMOf({ situation, results }: ModelRun): number[] {
  const criterion = criterionOf(situation.scenario, 'intercept');
  return results
    .sort((a, b) => a.bearingDeg - b.bearingDeg)
    .map((result) => coverAlong(result.answer, criterion).rangeM);
}

/** What its cases depend on. Its own time is not among them, nor what follows from that, so scrubbing leaves it be. */
export function timelineKeyOf(situation: Situation, fields: readonly Field[]): Key {
  const { route, position, ship, antenna, weather, view } = situation.scenario;
  const timeless = { ...situation.scenario, position: null, weather: { ...weather, outlook: null } };
  const criteria = criteriaAtEachTime(timeless);
  const asked = [
    route?.isFollowed ? route : [position, ship.headingDeg],
    ship.blindSectors,
    antenna,
    view.units,
    ...criteria,
  ];
  return [
    ...transectKeyOf({ ...situation, scenario: timeless }),
    timeless.coverage.selectedBearingDeg,
    ...asked.map(keyPartOf),
    ...fields,
  ];
}

/** A moment, or how far the ship is heard all round. */
export type Hour = Moment | number[];

export interface TimelineCases extends CaseList<Hour> {
  /** With as much as has been read. */
  timelineOf(hours: readonly (Hour | undefined)[]): Timeline;
}

/** The scenario at each hour on its selected bearing, and then on a route, heard all round. */
export function timelineCases(
  situation: Situation,
  fields: readonly Field[],
  span: Span,
  priority: number,
): TimelineCases {
  const { scenario } = situation;
  const empty = emptyTimeline(scenario, span);
  const { timesMs, route, bearingDeg } = empty;
  const count = timesMs.length;
  const at = (i: number, bearingsDeg: readonly number[]): Situation => ({
    ...situation,
    scenario: planned({ ...scenario, time: isoOf(timesMs[i]) }, fields, { bearingsDeg, isForecastNew: true }),
  });
  // Every fourth time first, so that the whole span has its shape early.
  const rankOf = (i: number): number => (i === count - 1 ? 0 : [0, 2, 1, 2][i % 4]);
  const order = [...timesMs.keys()].sort((a, b) => rankOf(a) - rankOf(b));
  const length = route ? 2 * count : count;
  return {
    length,
    isLong: true,
    caseAt: (index) =>
      index < count
        ? momentCase(at(order[index], [bearingDeg]), priority)
        : allRoundCase(at(index - count, SWATH_BEARINGS_DEG), priority),
    read: (run, index) =>
      run.progress < 1 || run.error ? undefined : index < count ? momentOf(run) : heardRangesMOf(run),
    timelineOf(hours) {
      const isDone = hours.filter(Boolean).length === length;
      const moments = timesMs.map((_, i) => hours[order.indexOf(i)] as Moment | undefined);
      return {
        ...empty,
        moments,
        heardRangesM: route && isDone ? (hours.slice(count) as number[][]) : null,
        isDone,
      };
    },
  };
}

/** `null` if nothing changes with time. */
export async function solveTimeline(
  situation: Situation,
  fields: readonly Field[],
  { runner, priority, ...options }: SolvingOptions,
): Promise<Timeline | null> {
  const span = spanOf(situation.scenario, fields);
  if (!span) return null;
  const cases = timelineCases(situation, fields, span, priority);
  return cases.timelineOf(await runner.complete(cases, options));
}

import type { Question } from '../../radar/equipment.ts';
import { targetPresetOf } from '../../scenario/system-presets.ts';
import type { Scenario } from '../../scenario/types.ts';
import { formatBearing, formatHeight, formatNumber } from '../../units/units.ts';
import type { PathResult } from '../paths/results.ts';
import { coverAlong, type Cover } from './cover.ts';
import { criterionOf } from './criterion.ts';
import { describeDoubt, describeRange, describeRest, type RangeBand } from './words.ts';

export const QUESTION_NAMES: Readonly<Record<Question, string>> = {
  detect: 'Can I see it?',
  intercept: 'Can it hear me?',
  communicate: 'Can I reach it?',
};

/** To stand beside each answer. */
export const QUESTION_CAVEATS: Readonly<Record<Question, string>> = {
  detect: 'Detection is noise-limited, with no sea clutter.',
  intercept: 'Assumes full power and no scatter, which can carry further.',
  communicate: 'One way only, with no interference or local noise.',
};

/** "a ship", or "a 5 m² target at 3 m", or "a receiver at 20 m". */
export function describeSubject(scenario: Scenario, question: Question = scenario.question): string {
  const { target, interceptor, link, view } = scenario;
  if (question !== 'detect') {
    return `a receiver at ${formatHeight((question === 'intercept' ? interceptor : link).heightM, view.units)}`;
  }
  const size = `${formatNumber(target.crossSectionM2, 4)} m²`;
  return (
    targetPresetOf(target)?.phrase ?? `a target of ${size} at ${formatHeight(target.heightM, view.units)}`
  );
}

export interface SentenceOptions {
  /** Default: the scenario's. */
  readonly question?: Question;
  /** The likely band on a bearing, where it is known. */
  readonly bandOf?: (bearingDeg: number) => RangeBand | undefined;
}

interface Answer {
  readonly bearingDeg: number;
  readonly cover: Cover;
}

function claimOf(question: Question, subject: string, can: string): string {
  if (question === 'intercept') return `${subject[0].toUpperCase()}${subject.slice(1)} ${can} hear you`;
  return `You ${can} ${question === 'detect' ? 'see' : 'reach'} ${subject}`;
}

/**
 * The answer on the selected bearing, then how the other solved bearings differ. It speaks of no
 * bearing that was not solved. Empty until there is a result.
 */
export function answerSentence(
  scenario: Scenario,
  results: readonly Pick<PathResult, 'bearingDeg' | 'grid'>[],
  { question = scenario.question, bandOf }: SentenceOptions = {},
): string {
  if (results.length === 0) return '';
  const { units } = scenario.view;
  const criterion = criterionOf(scenario, question);
  const subject = describeSubject(scenario, question);
  const answers = results.map(({ bearingDeg, grid }) => ({ bearingDeg, cover: coverAlong(grid, criterion) }));
  if (answers.some(({ cover }) => cover.status === 'aboveCeiling')) {
    return `Not computed: ${subject} is above the ceiling, so raise the ceiling to over ${formatHeight(criterion.heightM, units)}.`;
  }

  const lead =
    answers.find(({ bearingDeg }) => bearingDeg === scenario.coverage.selectedBearingDeg) ?? answers[0];
  const { cover } = lead;
  const wording = (each: Cover): string =>
    describeRange(each, units) + describeRest(each, units) + describeDoubt(each);
  const covers = new Set(answers.map((answer) => answer.cover));
  const leadWording = wording(cover);
  const alike = [...covers].every((each) => wording(each) === leadWording);
  const where =
    alike && answers.length > 1
      ? `on ${answers.length === 2 ? 'both' : `all ${answers.length}`} bearings`
      : `on ${formatBearing(lead.bearingDeg)}`;
  const doubt = describeDoubt(cover);

  let main: string;
  if (cover.status === 'blind') {
    main = `The antenna is blind ${where}`;
  } else if (cover.rangeM === 0) {
    main = doubt
      ? `No cover of ${subject} was found ${where}`
      : `${claimOf(question, subject, 'cannot')} ${where}`;
  } else {
    const range = describeRange(cover, units, bandOf?.(lead.bearingDeg));
    const reach = range.startsWith('beyond') ? range : `out to ${range}`;
    main = `${claimOf(question, subject, 'can')} ${reach} ${where}${describeRest(cover, units)}`;
  }
  const others = alike
    ? ''
    : describeOthers(
        answers.filter((answer) => answer !== lead),
        scenario,
      );
  return `${[main, doubt, others].filter(Boolean).join('; ')}.`;
}

function describeOthers(others: readonly Answer[], { view: { units } }: Scenario): string {
  const open = others.filter(({ cover }) => cover.status !== 'blind');
  const blind = others.length - open.length;
  const blindWords = `${blind} other ${blind === 1 ? 'bearing is' : 'bearings are'} blind`;
  if (open.length === 0) return blindWords;
  const byRange = open.map(({ cover }) => cover).sort((a, b) => a.rangeM - b.rangeM);
  const [least, most] = [byRange[0], byRange.at(-1)!].map((cover) => describeRange(cover, units));
  const span = least === most ? least : `from ${least} to ${most}`;
  const gaps = byRange.some((cover) => cover.gaps.length > 0) ? ', with gaps' : '';
  const doubt = byRange.some((cover) => describeDoubt(cover)) ? ', and some may reach further' : '';
  const where = open.length === 1 ? `on ${formatBearing(open[0].bearingDeg)}` : 'on the others';
  return `${where}, ${span}${gaps}${doubt}${blind > 0 ? `; ${blindWords}` : ''}`;
}

import type { Question, Target, TargetKind } from '../../radar/equipment.ts';
import { kindOf, vesselSpanM } from '../../radar/target.ts';
import { presetOf } from '../../scenario/presets.ts';
import { ownSystemOf } from '../../scenario/ship-fit.ts';
import { listenerPresetOf, targetPresetOf } from '../../scenario/system-presets.ts';
import type { OwnSystem, Scenario } from '../../scenario/types.ts';
import { isDanger, type Finding } from '../../support/findings.ts';
import { formatTime, monthName, monthOf } from '../../units/time.ts';
import {
  capitalised,
  formatBearing,
  formatFrequency,
  formatHeight,
  formatNumber,
  type Units,
} from '../../units/units.ts';
import { selectedOf } from '../paths/results.ts';
import { sampledWeatherIn } from '../weather/sampled-air.ts';
import { AT_SHIP_M, type Cover } from './cover.ts';
import { isRadio } from './criterion.ts';
import {
  describeCover,
  describeCoverLimit,
  describeRemarks,
  describeRemarksAfterLimit,
  notableGaps,
  startsAtShip,
} from './remarks.ts';
import {
  bracketedBand,
  describeRange,
  describeReach,
  isOpenEnded,
  rangeFigure,
  type RangeBand,
} from './words.ts';

export const QUESTION_NAMES: Readonly<Record<Question, string>> = {
  detect: 'Can I see it?',
  intercept: 'Can it hear me?',
  communicate: 'Can I reach it?',
};

export const KIND_PHRASES: Readonly<Record<TargetKind, string>> = {
  vessel: 'a vessel',
  reflector: 'a reflector',
  lowFlier: 'a low flier',
  aircraft: 'an aircraft',
};

/** "a ship", "a helicopter at 150 m", or "a vessel of 30 m² RCS". */
export function describeTarget(target: Target, units: Units): string {
  const kind = kindOf(target);
  const preset = targetPresetOf(target);
  const name = preset?.phrase ?? `${KIND_PHRASES[kind]} of ${formatNumber(target.crossSectionM2, 4)} m² RCS`;
  if (kind === 'vessel')
    return preset ? name : `${name} up to ${formatHeight(vesselSpanM(target.heightM)[1], units)} tall`;
  return `${name} at ${formatHeight(target.heightM, units)}`;
}

/** The target, or "an ESM receiver at 20 m", or "a station at 15 m". */
export function describeSubject(scenario: Scenario, question: Question = scenario.question): string {
  const { target, interceptor, link, view } = scenario;
  if (question === 'detect') return describeTarget(target, view.units);
  if (question === 'communicate') return `a station at ${formatHeight(link.heightM, view.units)}`;
  const name =
    listenerPresetOf(interceptor)?.phrase ?? (isRadio(scenario) ? 'a receiver' : 'an ESM receiver');
  return `${name} at ${formatHeight(interceptor.heightM, view.units)}`;
}

/** What the equipment in use is taken for. */
export function roleOf(scenario: Scenario): OwnSystem['role'] {
  const { question } = scenario;
  return (question === 'intercept' ? isRadio(scenario) : question === 'communicate') ? 'radio' : 'radar';
}

/** The operator's name for it, or its preset's in full or as a `'phrase'`, or else as "5.6 GHz radar". */
export function systemNameOf(scenario: Scenario, form: 'name' | 'phrase' = 'name'): string {
  const { antenna } = scenario;
  return (
    ownSystemOf(scenario)?.name ??
    presetOf(antenna)?.[form] ??
    `${formatFrequency(antenna.frequencyMHz)} ${roleOf(scenario)}`
  );
}

function claimOf(scenario: Scenario, can: boolean): string {
  const [system, subject] = [`your ${systemNameOf(scenario, 'phrase')}`, describeSubject(scenario)];
  const [verb, verbs] = {
    detect: ['see', 'sees'],
    intercept: ['hear', 'hears'],
    communicate: ['reach', 'reaches'],
  }[scenario.question];
  const [who, whom] = scenario.question === 'intercept' ? [subject, system] : [system, subject];
  return `${who} ${can ? verbs : `cannot ${verb}`} ${whom}`;
}

interface Answer {
  readonly bearingDeg: number;
  readonly cover: Cover;
  readonly band?: RangeBand;
}

/** As much of a result as its sentence needs. */
interface Answered {
  readonly scenario: Scenario;
  readonly paths: readonly Answer[];
  readonly findings: readonly Finding[];
}

/** The answer, parted so that its one figure can be stressed. `figure` is empty where there is no range. */
export interface Headline {
  readonly lead: string;
  readonly figure: string;
  readonly rest: string;
  /** A second sentence, if any finding is a danger. */
  readonly doubt: string;
}

type Clause = [lead: string, figure?: string, rest?: string];

function describeLead(scenario: Scenario, { cover, band }: Answer, where: string): Clause {
  const { units } = scenario.view;
  if (cover.status === 'blind') return [`the antenna is blind ${where}`];
  const remarks = describeRemarks(cover, units);
  const cause = cover.limit?.cause;
  const isSwamped = (cause === 'seaClutter' || cause === 'rain') && cover.farthestM < AT_SHIP_M;
  if (cover.rangeM === 0 || isSwamped) {
    if (cover.limitedByFloor)
      return [`no cover of ${describeSubject(scenario)} was found ${where}, ${remarks}`];
    const beyond = isSwamped && cover.rangeM > 0 ? ' except close aboard' : '';
    const perhaps =
      band && band.highM > AT_SHIP_M ? ` (at best, to ${describeReach(band.highM, cover.edgeM, units)})` : '';
    return [
      `${claimOf(scenario, false)}${beyond}${perhaps} ${where}, ${isSwamped ? describeCoverLimit(cover, units) : remarks}`,
    ];
  }
  const [claim, figure, likely] = [
    claimOf(scenario, true),
    describeRange(cover, units),
    bracketedBand(cover, units, band),
  ];
  // Where the land is the range, the figure is said once.
  const landAtM = cause === 'land' && cover.limit?.landAtM;
  if (landAtM && !likely && describeReach(landAtM, Infinity, units) === figure)
    return [`${claim} ${where} until blocked by land at `, figure, describeRemarksAfterLimit(cover, units)];
  // "Out to" would promise what lies before it, where most of that is lost.
  const [widest] = notableGaps(cover);
  if (widest && startsAtShip(widest) && widest.toM > cover.rangeM / 2 && cover.rangeM === cover.farthestM) {
    const why = widest.limit.cause === cause ? describeCoverLimit(cover, units) : remarks;
    return [`${claim} only from ${rangeFigure(widest.toM, units)} to `, figure, `${likely} ${where}, ${why}`];
  }
  return [
    `${claim} ${isOpenEnded(cover) ? '' : 'out to '}`,
    figure,
    `${likely} ${where}${remarks && `, ${remarks}`}`,
  ];
}

function describeOthers(others: readonly Answer[], units: Units): string {
  const open = others.filter(({ cover }) => cover.status !== 'blind');
  const blind = others.length - open.length;
  const blindWords = `${blind} other ${blind === 1 ? 'bearing is' : 'bearings are'} blind`;
  if (open.length === 0) return blindWords;

  const byRange = open.map(({ cover }) => cover).sort((a, b) => a.rangeM - b.rangeM);
  const [least, most] = [byRange[0], byRange.at(-1)!].map((cover) => describeRange(cover, units));
  const span = least === most ? least : `from ${least} to ${most}`;
  const gaps = byRange.some((cover) => notableGaps(cover).length > 0) ? ', with gaps' : '';
  const doubt = byRange.some(({ limitedByFloor }) => limitedByFloor) ? ', and some may reach further' : '';
  const where =
    open.length === 1 ? `on ${formatBearing(open[0].bearingDeg)}` : `on ${open.length} other bearings`;
  return `${where}, ${span}${gaps}${doubt}${blind > 0 ? `; ${blindWords}` : ''}`;
}

/** An answer for another time than now says so first. */
function dated({ time, weather }: Scenario, claim: string): string {
  const sampled = sampledWeatherIn(weather);
  const isTypical = sampled?.air && sampled.model === null;
  if (!isTypical && time === null) return capitalised(claim);
  const when = isTypical
    ? `In ${monthName(monthOf(Date.parse(sampled.time)))}’s mean weather`
    : `At ${formatTime(Date.parse(time!))}`;
  return `${when}, ${claim}`;
}

const UNPLACED = 'Place the antenna to get an answer.';

/**
 * System, target, range and limit on the selected bearing, then how the other solved bearings differ. It
 * speaks of no bearing that was not solved, and is empty until one is.
 */
export function headlineOf({ scenario, paths, findings }: Answered): Headline {
  const { units } = scenario.view;
  const answers = paths.filter(({ cover }) => cover.status !== 'pending');
  if (!scenario.position || answers.length === 0)
    return { lead: scenario.position ? '' : UNPLACED, figure: '', rest: '', doubt: '' };
  const first = selectedOf(scenario, answers) ?? answers[0];
  const wording = describeCover(first.cover, units);
  const hasItsBand = (other: Answer): boolean =>
    !first.band ||
    bracketedBand(first.cover, units, other.band) === bracketedBand(first.cover, units, first.band);
  const others = answers.filter((answer) => answer !== first);
  const alike = others.every((each) => describeCover(each.cover, units) === wording && hasItsBand(each));
  const where =
    alike && answers.length > 1
      ? `on ${answers.length === 2 ? 'both' : `all ${answers.length}`} bearings`
      : `on ${formatBearing(first.bearingDeg)}`;
  const [lead, figure = '', rest = ''] = describeLead(scenario, first, where);
  const subject = !figure ? 'This answer is' : alike ? 'This figure is' : 'These figures are';
  return {
    lead: dated(scenario, lead),
    figure,
    rest: alike ? `${rest}.` : `${rest}; ${describeOthers(others, units)}.`,
    doubt: findings.some(isDanger) ? `${subject} doubtful.` : '',
  };
}

export function answerSentence(answered: Answered): string {
  const { lead, figure, rest, doubt } = headlineOf(answered);
  return `${lead}${figure}${rest}${doubt && ` ${doubt}`}`;
}

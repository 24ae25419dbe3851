import type { Question, Target, TargetKind } from '../../radar/equipment.ts';
import { kindOf, vesselSpanM } from '../../radar/target.ts';
import { presetOf } from '../../scenario/presets.ts';
import { ownSystemOf } from '../../scenario/ship-fit.ts';
import { listenerPresetOf, targetPresetOf } from '../../scenario/system-presets.ts';
import type { OwnSystem, Scenario } from '../../scenario/types.ts';
import { formatTime, monthName, monthOf } from '../../units/time.ts';
import {
  capitalised,
  formatBearing,
  formatFrequency,
  formatHeight,
  formatNumber,
  type Units,
} from '../../units/units.ts';
import { selectedOf, type BearingResult } from '../paths/results.ts';
import { outlookIn } from '../weather/outlook-air.ts';
import { AT_SHIP_M, coverAlong, type Cover } from './cover.ts';
import { criterionOf, isRadio } from './criterion.ts';
import { describeCover, describeCoverLimit, describeRemarks, notableGaps, startsAtShip } from './remarks.ts';
import { describeRange, describeReach, rangeFigure, type RangeBand } from './words.ts';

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
  return capitalised(`${who} ${can ? verbs : `cannot ${verb}`} ${whom}`);
}

interface Answer {
  readonly bearingDeg: number;
  readonly cover: Cover;
}

function describeLead(scenario: Scenario, cover: Cover, where: string, band?: RangeBand): string {
  const { units } = scenario.view;
  if (cover.status === 'blind') return `The antenna is blind ${where}`;
  const range = describeRange(cover, units, band);
  const remarks = describeRemarks(cover, units);
  const cause = cover.limit?.cause;
  const isSwamped = (cause === 'seaClutter' || cause === 'rain') && cover.farthestM < AT_SHIP_M;
  if (cover.rangeM === 0 || isSwamped) {
    if (cover.limitedByFloor)
      return `No cover of ${describeSubject(scenario)} was found ${where}, ${remarks}`;
    const beyond = isSwamped && cover.rangeM > 0 ? ' except close aboard' : '';
    const perhaps =
      band && band.highM > AT_SHIP_M ? ` (at best, to ${describeReach(band.highM, cover.edgeM, units)})` : '';
    return `${claimOf(scenario, false)}${beyond}${perhaps} ${where}, ${isSwamped ? describeCoverLimit(cover, units) : remarks}`;
  }
  // Where the land is the range, the figure is said once.
  if (remarks.startsWith(`blocked by land at ${range}`))
    return `${claimOf(scenario, true)} ${where} until ${remarks}`;
  // "Out to" would promise what lies before it, where most of that is lost.
  const [widest] = notableGaps(cover);
  if (widest && startsAtShip(widest) && widest.toM > cover.rangeM / 2 && cover.rangeM === cover.farthestM) {
    const why = widest.limit.cause === cause ? describeCoverLimit(cover, units) : remarks;
    return `${claimOf(scenario, true)} only from ${rangeFigure(widest.toM, units)} to ${range} ${where}, ${why}`;
  }
  const reach = range.startsWith('beyond') ? range : `out to ${range}`;
  return [`${claimOf(scenario, true)} ${reach} ${where}`, remarks].filter(Boolean).join(', ');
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
  const outlook = outlookIn(weather);
  const isTypical = outlook?.air && outlook.model === null;
  if (!isTypical && time === null) return claim;
  const when = isTypical
    ? `In ${monthName(monthOf(Date.parse(outlook.time)))}’s mean weather`
    : `At ${formatTime(Date.parse(time!))}`;
  return `${when}, ${claim.replace(/^(Your|An?|No|The)\b/, (word) => word.toLowerCase())}`;
}

/**
 * System, target, range and limit on the selected bearing, then how the other solved bearings differ. It
 * speaks of no bearing that was not solved, and is empty until one is. `bandOn` gives the likely band.
 */
export function answerSentence(
  scenario: Scenario,
  results: readonly Pick<BearingResult, 'bearingDeg' | 'answer'>[],
  bandOn?: (bearingDeg: number) => RangeBand | undefined,
): string {
  const { units } = scenario.view;
  const answers = results
    .map(({ bearingDeg, answer }) => ({ bearingDeg, cover: coverAlong(answer, criterionOf(scenario)) }))
    .filter(({ cover }) => cover.status !== 'pending');
  if (answers.length === 0) return '';
  const lead = selectedOf(scenario, answers) ?? answers[0];
  const wording = describeCover(lead.cover, units);
  const band = bandOn?.(lead.bearingDeg);
  const hasItsBand = ({ bearingDeg }: Answer): boolean =>
    describeRange(lead.cover, units, bandOn?.(bearingDeg)) === describeRange(lead.cover, units, band);
  const alike = answers.every(
    (each) => each === lead || (describeCover(each.cover, units) === wording && (!band || hasItsBand(each))),
  );
  const where =
    alike && answers.length > 1
      ? `on ${answers.length === 2 ? 'both' : `all ${answers.length}`} bearings`
      : `on ${formatBearing(lead.bearingDeg)}`;
  const main = dated(scenario, describeLead(scenario, lead.cover, where, band));
  const others = answers.filter((answer) => answer !== lead);
  return alike ? `${main}.` : `${main}; ${describeOthers(others, units)}.`;
}

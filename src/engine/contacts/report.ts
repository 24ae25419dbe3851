import { bearingLossDb, isBlind } from '../../antenna/azimuth.ts';
import { courseTo, type Position } from '../../geo/geodesic.ts';
import type { Question, TargetKind } from '../../radar/equipment.ts';
import { kindOf } from '../../radar/target.ts';
import type { Scenario } from '../../scenario/types.ts';
import { textsOf } from '../../support/findings.ts';
import { formatRange } from '../../units/units.ts';
import { criterionOf, type Criterion } from '../answers/criterion.ts';
import { weatherLimitAt, type Cause } from '../answers/limits.ts';
import { isMet, readingAtRange, signalOf } from '../answers/signal.ts';
import { ANSWER_RANGE_M } from '../paths/axes.ts';
import type { BearingResult } from '../paths/results.ts';
import type { Contact } from './contact.ts';

/** `'unknown'` comes with a reason in `note`. */
export type Verdict = 'yes' | 'no' | 'unknown' | 'pending';

export interface ContactAnswer {
  readonly verdict: Verdict;
  /** The signal to spare. `null` unless the loss is known. */
  readonly marginDb: number | null;
}

/** A contact's loss and verdicts, on its own bearing. */
export interface ContactReport {
  readonly contact: Contact;
  /** What it was taken as. */
  readonly kind: TargetKind;
  /** True, from the antenna. `null`, as is the range, until the antenna is placed. */
  readonly bearingDeg: number | null;
  readonly rangeM: number | null;
  /** One way, as the scenario's question counts it. `null` while pending, and where it is blind or not computed. */
  readonly lossDb: number | null;
  /** The true loss is greater than `lossDb`. */
  readonly atFloor: boolean;
  /** The answer to the scenario's question. */
  readonly verdict: Verdict;
  /** That answer in a word or two, such as "Detected" or "Not computed". */
  readonly label: string;
  /** Why, and the remedy, where the answer is not a plain matter of margin. Otherwise empty. */
  readonly note: string;
  /** Can I see it? */
  readonly detect: ContactAnswer & { readonly probability: number | null };
  /** Can it hear me, if it carries the scenario's intercept receiver? */
  readonly intercept: ContactAnswer;
  /** Can I reach it, if it carries the far end of the scenario's link? */
  readonly communicate: ContactAnswer;
  /** What was missing, failed or only assumed of land and weather on its bearing. */
  readonly caveats: readonly string[];
  /** Its path has changed, and the last one stands in until the new one is solved. */
  readonly updating: boolean;
}

/** Where a contact lies from the antenna. */
export interface Sighting {
  readonly bearingDeg: number;
  readonly rangeM: number;
}

/** What became of the path to a contact. Its grid is solved with the antenna trained on it. */
export interface ContactPath {
  /** Absent if it failed. */
  readonly result?: Pick<BearingResult, 'answer' | 'findings'>;
  readonly failure?: string | null;
  readonly updating: boolean;
}

const LABELS: Readonly<Record<Question, readonly [yes: string, no: string]>> = {
  detect: ['Detected', 'Not detected'],
  intercept: ['Hears you', 'Cannot hear you'],
  communicate: ['In reach', 'Out of reach'],
};

const QUESTIONS = ['detect', 'intercept', 'communicate'] as const;
const TOO_WEAK = 'The signal is too weak to compute here, but this receiver might still pick it up.';

/** By a contact's position. Geodesics are most of a report's cost, and a new power changes none. */
const sightings = new WeakMap<Position, Sighting & { readonly from: Position }>();

/** `null` until the antenna is placed. */
export function sightingOf({ position }: Scenario, contact: Contact): Sighting | null {
  if (!position) return null;
  const known = sightings.get(contact.position);
  if (known?.from === position) return known;
  const sighting = { from: position, ...courseTo(position, contact.position) };
  sightings.set(contact.position, sighting);
  return sighting;
}

const ASHORE =
  'It lies on land in this terrain, where a vessel cannot be: check its position and the coastline.';
const UNDERGROUND = 'It lies under the ground in this terrain: an aircraft’s height is above sea level.';
const LOST_IN: Partial<Record<Cause, string>> = {
  seaClutter: 'It is lost in sea clutter.',
  rain: 'It is lost in rain.',
};

/** Whether a solve could say anything of it. */
export function needsPath(scenario: Scenario, { bearingDeg, rangeM }: Sighting): boolean {
  return !isBlind(scenario.ship, bearingDeg) && rangeM <= ANSWER_RANGE_M;
}

/** Each question's, with the contact as the target, and carrying the scenario's receivers at its own height. */
export function criteriaFor(scenario: Scenario, contact: Contact): Record<Question, Criterion> {
  const { kind = 'auto', heightM, crossSectionM2, swerling = scenario.target.swerling } = contact;
  const aimed = {
    ...scenario,
    target: { kind, heightM, crossSectionM2, swerling },
    interceptor: { ...scenario.interceptor, heightM },
    link: { ...scenario.link, heightM },
  };
  const detect = criterionOf(aimed, 'detect');
  const carried = (question: Question): Criterion => ({
    ...criterionOf(aimed, question),
    ...(detect.kind === 'aircraft' && { kind: detect.kind }),
  });
  return { detect, intercept: carried('intercept'), communicate: carried('communicate') };
}

function labelOf(question: Question, verdict: Verdict): string {
  if (verdict === 'pending') return 'Computing';
  return verdict === 'unknown' ? 'Not computed' : LABELS[question][verdict === 'yes' ? 0 : 1];
}

/** A contact's loss and its answer to each question. Without a path that it needs, it is pending. */
export function reportOn(scenario: Scenario, contact: Contact, path?: ContactPath): ContactReport {
  const sighting = sightingOf(scenario, contact);
  const place = {
    contact,
    kind: kindOf(contact),
    bearingDeg: sighting?.bearingDeg ?? null,
    rangeM: sighting?.rangeM ?? null,
  };
  const withoutLoss = (verdict: Verdict, note: string, from?: ContactPath): ContactReport => ({
    ...place,
    lossDb: null,
    atFloor: false,
    verdict,
    label: labelOf(scenario.question, verdict),
    note,
    detect: { verdict, marginDb: null, probability: verdict === 'no' ? 0 : null },
    intercept: { verdict, marginDb: null },
    communicate: { verdict, marginDb: null },
    caveats: textsOf(from?.result?.findings ?? []),
    updating: from?.updating ?? false,
  });

  if (!sighting) return withoutLoss('unknown', 'Place the antenna first.');
  if (isBlind(scenario.ship, sighting.bearingDeg)) return withoutLoss('no', 'It is in a blind sector.');
  const { bearingDeg, rangeM } = sighting;
  if (rangeM > ANSWER_RANGE_M)
    return withoutLoss(
      'unknown',
      `It is ${formatRange(rangeM, scenario.view.units)} away, further than can be solved.`,
    );
  if (!path) return withoutLoss('pending', '');
  if (!path.result) return withoutLoss('unknown', path.failure ?? '', path);

  const field = { ...path.result.answer, offAxisDb: bearingLossDb(scenario, bearingDeg) };
  const criteria = criteriaFor(scenario, contact);
  const [detect, intercept, communicate] = QUESTIONS.map((question) => {
    const criterion = criteria[question];
    const signal = signalOf(field, criterion);
    const reading = signal && readingAtRange(signal, rangeM);
    const met = reading && isMet(reading, criterion);
    const verdict: Verdict = !signal ? 'pending' : met === undefined ? 'unknown' : met ? 'yes' : 'no';
    const isKnown = reading && !reading.atFloor && met !== undefined;
    return {
      reading,
      answer: { verdict, marginDb: isKnown ? criterion.marginDb(reading.effectiveLossDb) : null },
    };
  });
  const { reading, answer } = { detect, intercept, communicate }[scenario.question];
  const isAshore = answer.verdict === 'unknown' && !reading && place.kind !== 'aircraft';
  const noteOf = (): string => {
    if (answer.verdict === 'unknown') return reading ? TOO_WEAK : isAshore ? ASHORE : UNDERGROUND;
    if (answer.verdict !== 'no' || !reading || reading.atFloor) return '';
    const cause = weatherLimitAt(field, criteria[scenario.question], rangeM);
    return (cause && LOST_IN[cause]) ?? '';
  };
  const probability =
    detect.answer.marginDb === null ? null : criteria.detect.probability(detect.reading!.effectiveLossDb);
  return {
    ...withoutLoss(answer.verdict, noteOf(), path),
    ...(isAshore && { label: 'On land' }),
    lossDb: reading?.lossDb ?? null,
    atFloor: reading?.atFloor ?? false,
    detect: { ...detect.answer, probability },
    intercept: intercept.answer,
    communicate: communicate.answer,
  };
}

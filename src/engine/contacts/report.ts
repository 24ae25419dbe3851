import { bearingLossDb, isBlind } from '../../antenna/azimuth.ts';
import { courseTo, type Position } from '../../geo/geodesic.ts';
import type { Question } from '../../radar/equipment.ts';
import type { Scenario } from '../../scenario/types.ts';
import { LIMITS } from '../../solver/limits.ts';
import { formatHeight, formatRange } from '../../units/units.ts';
import { criterionOf } from '../answers/criterion.ts';
import { RANGE_COUNT } from '../paths/axes.ts';
import type { PathResult } from '../paths/results.ts';
import { lossAtRange } from '../paths/sample.ts';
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
  /** True, from the antenna. `null`, as is the range, until the antenna is placed. */
  readonly bearingDeg: number | null;
  readonly rangeM: number | null;
  /** One way. `null` while pending, and where it is blind or not computed. */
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
  readonly result?: Pick<PathResult, 'grid' | 'caveats'>;
  readonly failure?: string | null;
  readonly updating: boolean;
}

const LABELS: Readonly<Record<Question, readonly [yes: string, no: string]>> = {
  detect: ['Detected', 'Not detected'],
  intercept: ['Hears you', 'Cannot hear you'],
  communicate: ['In reach', 'Out of reach'],
};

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

function whyOutside({ coverage, view }: Scenario, contact: Contact, { rangeM }: Sighting): string {
  const range = formatRange(rangeM, view.units);
  if (rangeM > LIMITS.rangeM.max) return `It is ${range} away, further than can be solved.`;
  if (rangeM > coverage.rangeM) return `It is ${range} away, beyond the range. Extend the range.`;
  if (rangeM < coverage.rangeM / RANGE_COUNT) {
    return `It is ${range} away, nearer than the first range solved. Shorten the range.`;
  }
  if (contact.heightM <= coverage.ceilingM) return '';
  return `It is ${formatHeight(contact.heightM, view.units)} up, above the ceiling. Raise the ceiling.`;
}

/** Whether a solve could say anything of it. */
export function needsPath(scenario: Scenario, contact: Contact, sighting: Sighting): boolean {
  return !isBlind(scenario.ship, sighting.bearingDeg) && whyOutside(scenario, contact, sighting) === '';
}

function labelOf(question: Question, verdict: Verdict): string {
  if (verdict === 'pending') return 'Computing';
  return verdict === 'unknown' ? 'Not computed' : LABELS[question][verdict === 'yes' ? 0 : 1];
}

/** A contact's loss and its answer to each question. Without a path that it needs, it is pending. */
export function reportOn(scenario: Scenario, contact: Contact, path?: ContactPath): ContactReport {
  const sighting = sightingOf(scenario, contact);
  const place = { contact, bearingDeg: sighting?.bearingDeg ?? null, rangeM: sighting?.rangeM ?? null };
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
    caveats: from?.result?.caveats ?? [],
    updating: from?.updating ?? false,
  });

  if (!sighting) return withoutLoss('unknown', 'Place the antenna first.');
  if (isBlind(scenario.ship, sighting.bearingDeg)) return withoutLoss('no', 'It is in a blind sector.');
  const outside = whyOutside(scenario, contact, sighting);
  if (outside) return withoutLoss('unknown', outside);
  if (!path) return withoutLoss('pending', '');
  if (!path.result) return withoutLoss('unknown', path.failure ?? '', path);

  const { heightM, crossSectionM2, swerling = scenario.target.swerling } = contact;
  const { lossDb: onAxisDb, atFloor } = lossAtRange(path.result.grid, sighting.rangeM, heightM);
  if (Number.isNaN(onAxisDb)) {
    return withoutLoss('unknown', 'The land under it lifts it above the ceiling. Raise the ceiling.', path);
  }
  const lossDb = onAxisDb + bearingLossDb(scenario, sighting.bearingDeg);
  const aimed = { ...scenario, target: { kind: 'auto' as const, heightM, crossSectionM2, swerling } };
  const answerTo = (question: Question): ContactAnswer => {
    const marginDb = criterionOf(aimed, question).marginDb(lossDb);
    if (atFloor) return { verdict: marginDb < 0 ? 'no' : 'unknown', marginDb: null };
    return { verdict: marginDb < 0 ? 'no' : 'yes', marginDb };
  };
  const probability = atFloor ? null : criterionOf(aimed, 'detect').probability(lossDb);
  const answers = {
    detect: { ...answerTo('detect'), probability },
    intercept: answerTo('intercept'),
    communicate: answerTo('communicate'),
  };
  const { verdict } = answers[scenario.question];
  return {
    ...withoutLoss(verdict, verdict === 'unknown' ? TOO_WEAK : '', path),
    lossDb,
    atFloor,
    ...answers,
  };
}

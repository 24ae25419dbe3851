import {
  ANSWER_QUANTITIES,
  criteriaOf,
  footprintShowsAnswer,
  showsAnswer,
  type Criterion,
} from '../engine/answers/criterion.ts';
import { isMet, readingAtRange, signalOf, type SignalReading } from '../engine/answers/signal.ts';
import type { BearingResult, PathResult } from '../engine/paths/results.ts';
import { groundAtM, isLand, placeOn, sampleField, sampleLoss } from '../engine/paths/sample.ts';
import { vesselSpanM } from '../radar/target.ts';
import type { Quantity, Scenario } from '../scenario/types.ts';
import { formatBearing, formatHeight, formatRange } from '../units/units.ts';
import { fieldOf, otherGridOf } from './field.ts';
import { outcomeNamesOf, outcomeOf, QUANTITY_NAMES, quantityOf } from './quantity.ts';

type Level = Pick<SignalReading, 'effectiveLossDb' | 'leastLossDb' | 'atFloor'>;

function describeLevels(scenario: Scenario, levels: readonly Level[]): string {
  const criteria = criteriaOf(scenario);
  const met = levels.map((level, i) => isMet(level, criteria[i]));
  if (met.includes(undefined)) return 'Too weak to resolve: cover may reach here';
  if (criteria.length > 1) return outcomeNamesOf(scenario)[outcomeOf(met[0]!, met[1]!)];
  return `${QUANTITY_NAMES[ANSWER_QUANTITIES[criteria[0].question]]} ${valueOf(criteria[0], levels[0])}`;
}

/** The footprint's, which is the answer itself. */
export function describeAnswerAt(
  { answer }: BearingResult,
  scenario: Scenario,
  rangeM: number,
): string | undefined {
  const criteria = criteriaOf(scenario);
  const signals = criteria.flatMap((criterion) => signalOf(answer, criterion) ?? []);
  if (signals.length < criteria.length) return undefined;
  const readings = signals.map((signal) => readingAtRange(signal, rangeM));
  if (!readings.at(-1)) return rangeM > signals[0].rangesM.at(-1)! ? 'Far out of range' : 'Land';
  const none = { effectiveLossDb: Infinity, leastLossDb: Infinity, atFloor: false };
  return describeLevels(
    scenario,
    readings.map((reading) => reading ?? none),
  );
}

/** A reading of a curtain that stands alone, such as "One-way loss 143.2 dB" or "Land, 120 m high". */
export function describeAt(
  result: PathResult,
  scenario: Scenario,
  { rangeM, heightM }: Pick<Cursor, 'rangeM' | 'heightM'>,
): string {
  const { grid } = result;
  if (isLand(grid, rangeM, heightM))
    return `Land, ${formatHeight(groundAtM(grid, placeOn(grid.rangesM, rangeM)), scenario.view.units)} high`;
  if (result.blind) return BLIND_READING;
  const quantity = quantityOf(scenario);
  if (!showsAnswer(scenario))
    return `${QUANTITY_NAMES[quantity]} ${readingAt(result, quantity, rangeM, heightM)}`;

  const { lossDb, atFloor } = sampleLoss(grid, rangeM, heightM);
  if (Number.isNaN(lossDb)) return 'Not computed: above the ceiling';
  const criteria = criteriaOf(scenario);
  const reading = describeLevels(
    scenario,
    criteria.map(() => ({ effectiveLossDb: lossDb, leastLossDb: lossDb, atFloor })),
  );
  return criteria[0].question === 'detect' ? `${reading} (a point, without clutter)` : reading;
}

function valueOf(
  { question, probability, marginDb }: Criterion,
  { effectiveLossDb: lossDb, atFloor }: Level,
): string {
  if (question !== 'detect')
    return atFloor
      ? `below ${formatDb(Math.ceil(marginDb(lossDb)), 0, true)}`
      : formatDb(marginDb(lossDb), 1, true);
  const percent = 100 * probability(lossDb);
  if (percent < 1) return 'under 1%';
  if (atFloor) return `under ${Math.ceil(percent)}%`;
  return percent > 99 ? 'over 99%' : `${Math.round(percent)}%`;
}

/** "090° · 12 NM · height 10 m". */
export function describePlace(
  scenario: Scenario,
  { bearingDeg, rangeM, heightM, onFootprint }: Cursor,
): string {
  const { units } = scenario.view;
  const height =
    onFootprint && footprintShowsAnswer(scenario)
      ? describeHeights(scenario)
      : `height ${formatHeight(heightM, units)}`;
  return `${formatBearing(bearingDeg)} · ${formatRange(rangeM, units)} · ${height}`;
}

/** Where a curtain shows an echo's answer, by its colours or its contour, how that differs from the answer itself. */
export function curtainNoteOf(scenario: Scenario): string | undefined {
  if (criteriaOf(scenario)[0].question !== 'detect') return undefined;
  if (showsAnswer(scenario)) return 'Curtains: a point, without clutter';
  return scenario.view.quantity === 'loss' ? 'The curtains’ line ignores clutter' : undefined;
}

const SUBJECTS = { detect: 'target', intercept: 'listener', communicate: 'receiver' };

/** Those at which the footprint shows an answer: "vessel from 2 to 18 m, listener at 20 m". */
export function describeHeights(scenario: Scenario): string {
  return criteriaOf(scenario)
    .map(({ question, kind, heightM, topM }) => {
      const top = formatHeight(topM, scenario.view.units);
      if (kind !== 'vessel') return `${SUBJECTS[question]} at ${top}`;
      return `vessel from ${formatHeight(vesselSpanM(heightM)[0], scenario.view.units).replace(/ .*/, '')} to ${top}`;
    })
    .join(', ');
}

/** A point on a curtain or the footprint. The height is true, not exaggerated. */
export interface Cursor {
  readonly bearingDeg: number;
  readonly rangeM: number;
  readonly heightM: number;
  /** Marked on the map, under the point, and read from the footprint's radials. */
  readonly onFootprint?: boolean;
}

export const BLIND_READING = 'Blind sector: no signal';

function formatDb(valueDb: number, decimals: number, signed: boolean): string {
  const digits = Math.abs(valueDb).toFixed(decimals);
  const sign = Number(digits) === 0 ? '' : valueDb < 0 ? '−' : signed ? '+' : '';
  return `${sign}${digits} dB`;
}

/** Such as "143.2 dB". Where a loss is past what the solver resolves, a bound: "above 212 dB". */
export function readingAt(result: PathResult, quantity: Quantity, rangeM: number, heightM: number): string {
  if (isLand(result.grid, rangeM, heightM)) return 'land';
  if (result.blind) return 'blind';
  const signed = quantity !== 'loss';
  const word = (valueDb: number, mayBeMore: boolean, mayBeLess: boolean): string => {
    if (Number.isNaN(valueDb)) return 'not solved';
    if (mayBeMore && mayBeLess) return 'too weak to compare';
    if (mayBeMore) return `above ${formatDb(Math.floor(valueDb), 0, signed)}`;
    if (mayBeLess) return `below ${formatDb(Math.ceil(valueDb), 0, signed)}`;
    return formatDb(valueDb, 1, signed);
  };
  const { lossDb, atFloor } = sampleLoss(result.grid, rangeM, heightM);
  if (quantity === 'loss') return word(lossDb, atFloor, false);
  if (quantity === 'factor')
    return word(sampleField(fieldOf(result, quantity)!, rangeM, heightM), false, atFloor);
  const otherGrid = otherGridOf(result, quantity);
  if (!otherGrid) return 'not solved';
  if (isLand(otherGrid, rangeM, heightM)) return 'unknown: land when pinned';
  if (quantity === 'difference' && result.pinned?.blind) return 'unknown: blind when pinned';
  const other = sampleLoss(otherGrid, rangeM, heightM);
  return word(lossDb - other.lossDb, atFloor, other.atFloor);
}

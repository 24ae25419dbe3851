import type { Criterion } from '../engine/answers/criterion.ts';
import type { PathResult } from '../engine/paths/results.ts';
import {
  groundAtM,
  isLand,
  lossAtRange,
  placeOn,
  sampleField,
  sampleLoss,
  type HeightLoss,
} from '../engine/paths/sample.ts';
import type { Quantity, Scenario } from '../scenario/types.ts';
import { formatBearing, formatHeight, formatRange } from '../units/units.ts';
import { fieldOf, otherGridOf } from './field.ts';
import {
  criteriaOf,
  outcomeNamesOf,
  outcomeOf,
  QUANTITY_NAMES,
  quantityOf,
  showsAnswer,
} from './quantity.ts';

/** A reading that stands alone, such as "One-way loss 143.2 dB" or "Land, 120 m high". */
export function describeAt(
  result: PathResult,
  scenario: Scenario,
  { rangeM, heightM, onFootprint }: Omit<Cursor, 'bearingDeg'>,
): string {
  const { grid } = result;
  const answer = showsAnswer(scenario);
  const followsSurface = answer && onFootprint;
  if (!followsSurface && isLand(grid, rangeM, heightM))
    return `Land, ${formatHeight(groundAtM(grid, placeOn(grid.rangesM, rangeM)), scenario.view.units)} high`;
  if (result.blind) return BLIND_READING;
  const quantity = quantityOf(scenario);
  if (!answer) return `${QUANTITY_NAMES[quantity]} ${readingAt(result, quantity, rangeM, heightM)}`;

  const criteria = criteriaOf(scenario);
  const losses = criteria.map((each) =>
    followsSurface ? lossAtRange(grid, rangeM, each.heightM) : sampleLoss(grid, rangeM, heightM),
  );
  if (losses.some(({ lossDb }) => Number.isNaN(lossDb))) return 'Not computed: above the ceiling';
  const met = losses.map(({ lossDb }, i) => lossDb <= criteria[i].thresholdLossDb);
  if (losses.some(({ atFloor }, i) => atFloor && met[i])) return 'Too weak to resolve: cover may reach here';
  if (quantity === 'intercept') return outcomeNamesOf(scenario)[outcomeOf(met[0], met[1])];
  return `${QUANTITY_NAMES[quantity]} ${valueOf(criteria[0], losses[0])}`;
}

function valueOf({ question, probability, marginDb }: Criterion, { lossDb, atFloor }: HeightLoss): string {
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
    onFootprint && showsAnswer(scenario)
      ? describeHeights(scenario)
      : `height ${formatHeight(heightM, units)}`;
  return `${formatBearing(bearingDeg)} · ${formatRange(rangeM, units)} · ${height}`;
}

const SUBJECTS = { detect: 'target', intercept: 'listener', communicate: 'receiver' };

/** Those at which the footprint shows an answer: "target at 10 m, listener at 20 m". */
export function describeHeights(scenario: Scenario): string {
  return criteriaOf(scenario)
    .map(({ question, heightM }) => `${SUBJECTS[question]} at ${formatHeight(heightM, scenario.view.units)}`)
    .join(', ');
}

/** A point on a curtain or the footprint. The height is true, not exaggerated. */
export interface Cursor {
  readonly bearingDeg: number;
  readonly rangeM: number;
  readonly heightM: number;
  /** Marked on the map, under the point, and read from the footprint's spokes. */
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

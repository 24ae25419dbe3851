import type { Criterion } from '../engine/answers/criterion.ts';
import type { PathResult } from '../engine/paths/results.ts';
import {
  groundAtM,
  isLand,
  lossAtRange,
  placeOn,
  sampleLoss,
  type HeightLoss,
} from '../engine/paths/sample.ts';
import type { Scenario } from '../scenario/types.ts';
import { formatBearing, formatHeight, formatRange } from '../units/units.ts';
import { BLIND_READING, formatDb, readingAt } from './field.ts';
import {
  criteriaOf,
  outcomeNamesOf,
  outcomeOf,
  QUANTITY_NAMES,
  quantityOf,
  showsAnswer,
} from './quantity.ts';
import type { Cursor } from './types.ts';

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

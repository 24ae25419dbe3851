import type { Scenario } from '../../scenario/types.ts';
import { capitalised, formatNumber, type Units } from '../../units/units.ts';
import { byBearing, type AnswerField, type BearingResult } from '../paths/results.ts';
import { coverAlong, noiseLimitedCover, type Cover } from './cover.ts';
import { criterionOf, type Criterion } from './criterion.ts';
import { radioHorizonM } from './limits.ts';
import { describeRemarks } from './remarks.ts';
import { describeRange, rangeChangeOf } from './words.ts';

export interface BearingRow {
  readonly bearingDeg: number;
  readonly cover: Cover;
  /** What limits it, its gaps, and for a radar in clutter its range in noise alone. Often short. */
  readonly remarks: string;
  /** Land is ignored. */
  readonly horizonM: number;
  /** In a standard atmosphere, once that is solved. */
  readonly standard?: Cover;
}

/** As "Limited by sea clutter. Without clutter: 8.1 NM". */
export function remarksOn(field: AnswerField, criterion: Criterion, units: Units): string {
  const inNoise = noiseLimitedCover(field, criterion);
  const remarks = [
    describeRemarks(coverAlong(field, criterion), units),
    inNoise && `without clutter: ${describeRange(inNoise, units)}`,
  ];
  return remarks.flatMap((remark) => (remark ? capitalised(remark) : [])).join('. ');
}

/** The table of ranges: a row for each result, in their order. `standard` has the same bearings in standard air. */
export function bearingRows(
  scenario: Scenario,
  results: readonly BearingResult[],
  standard: readonly BearingResult[] = [],
): BearingRow[] {
  const criterion = criterionOf(scenario);
  const inStandardAir = byBearing(standard);
  return results.map(({ bearingDeg, answer, antennaHeightM }) => {
    const other = inStandardAir.get(bearingDeg);
    return {
      bearingDeg,
      cover: coverAlong(answer, criterion),
      remarks: remarksOn(answer, criterion, scenario.view.units),
      horizonM: radioHorizonM(antennaHeightM, criterion.topM),
      standard: other && coverAlong(other.answer, criterion),
    };
  });
}

/** Now less then: "+3 NM", "same", or "+3 NM or more" where one of them is only a bound. */
export function describeRangeChange(now: Cover, then: Cover, units: Units): string {
  const change = rangeChangeOf(now, then, units);
  if (!change) return 'not known';
  const { gain, orMore } = change;
  if (gain === 0) return 'same';
  return `${gain > 0 ? '+' : '−'}${formatNumber(Math.abs(gain), 2)} ${units.range}${orMore ? ' or more' : ''}`;
}

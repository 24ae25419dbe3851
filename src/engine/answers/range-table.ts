import type { Question } from '../../radar/equipment.ts';
import type { Scenario } from '../../scenario/types.ts';
import { formatNumber, type Units } from '../../units/units.ts';
import type { PathResult } from '../paths/results.ts';
import { coverAlong, type Cover } from './cover.ts';
import { criterionOf } from './criterion.ts';
import { describeDoubt, describeRest, rangeChangeOf } from './words.ts';

const EFFECTIVE_EARTH_RADIUS_M = (4 / 3) * 6_371_000;

/** How far apart two heights above a smooth sea stay in radio sight, in a standard atmosphere. */
export function radioHorizonM(antennaHeightM: number, targetHeightM: number): number {
  return Math.sqrt(2 * EFFECTIVE_EARTH_RADIUS_M) * (Math.sqrt(antennaHeightM) + Math.sqrt(targetHeightM));
}

export interface BearingRow {
  readonly bearingDeg: number;
  readonly cover: Cover;
  /** Land is ignored. */
  readonly horizonM: number;
  /** In a standard atmosphere, once that is solved. */
  readonly standard?: Cover;
}

export interface RowOptions {
  /** Default: the scenario's. */
  readonly question?: Question;
  /** The same bearings in a standard atmosphere. */
  readonly standard?: readonly Pick<PathResult, 'bearingDeg' | 'grid'>[];
}

/** The table of ranges: a row for each result, in their order. */
export function bearingRows(
  scenario: Scenario,
  results: readonly Pick<PathResult, 'bearingDeg' | 'grid' | 'antennaHeightM'>[],
  { question, standard = [] }: RowOptions = {},
): BearingRow[] {
  const criterion = criterionOf(scenario, question);
  const standardGrids = new Map(standard.map(({ bearingDeg, grid }) => [bearingDeg, grid]));
  return results.map(({ bearingDeg, grid, antennaHeightM }) => {
    const standardGrid = standardGrids.get(bearingDeg);
    return {
      bearingDeg,
      cover: coverAlong(grid, criterion),
      horizonM: radioHorizonM(antennaHeightM, criterion.heightM),
      standard: standardGrid && coverAlong(standardGrid, criterion),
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

/** What a cover's one figure leaves out, to stand on its own: "With a gap from 3 to 4 NM". Often empty. */
export function describeRemainder(cover: Cover, units: Units): string {
  const rest = describeRest(cover, units).replace(/^, (and )?/, '');
  return [rest, describeDoubt(cover)]
    .filter(Boolean)
    .join('; ')
    .replace(/^./, (first) => first.toUpperCase());
}

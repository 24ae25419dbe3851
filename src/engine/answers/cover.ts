import { mix } from '../../math/interpolate.ts';
import type { LossGrid } from '../../solver/types.ts';
import { LruCache, memoised } from '../../support/cache.ts';
import { lossInColumn, placeOn, type HeightLoss } from '../paths/sample.ts';
import type { Criterion } from './criterion.ts';

export interface Stretch {
  readonly fromM: number;
  readonly toM: number;
}

export interface Gap extends Stretch {
  /** Some of it is under the solver's floor or over the ceiling, and so may be covered after all. */
  readonly uncertain: boolean;
}

/** Where along one bearing the answer is yes. */
export interface Cover {
  /** With `'blind'`, and `'aboveCeiling'` (nothing was computed at that height), there are no intervals. */
  readonly status: 'computed' | 'blind' | 'aboveCeiling';
  /** Ascending. The first starts at 0 if the nearest column is covered. */
  readonly intervals: readonly Stretch[];
  /** Every stretch without cover short of `farthestM`, however small. */
  readonly gaps: readonly Gap[];
  /**
   * The one figure to quote, chart and band; 0 without cover. For seeing and reaching, where cover ends
   * before its first wide gap. For being heard, `farthestM`. Each errs on the safe side.
   */
  readonly rangeM: number;
  /** Unbroken from the antenna. */
  readonly continuousM: number;
  readonly farthestM: number;
  /** The range that was solved. `rangeM === edgeM` reads "beyond". */
  readonly edgeM: number;
  /** The last interval runs to `edgeM`, and on. */
  readonly reachesEdge: boolean;
  /** Past `farthestM` the threshold lies beyond what the solver resolves: cover may reach further. */
  readonly limitedByFloor: boolean;
  /** Past `farthestM` land lifts the target over the ceiling: cover may reach further. */
  readonly limitedByCeiling: boolean;
}

/** A gap is short up to this share of the range at which it ends, as the nulls between lobes are. */
const SHORT_GAP_SHARE = 0.15;
/** Or up to this length, for the nulls near the ship that are a column or two wide. */
const SHORT_GAP_M = 1000;

export function isShortGap({ fromM, toM }: Stretch): boolean {
  return toM - fromM <= Math.max(SHORT_GAP_M, SHORT_GAP_SHARE * toM);
}

type Asked = Pick<Criterion, 'heightM' | 'thresholdLossDb'> & Partial<Pick<Criterion, 'question'>>;

function noCover(status: Cover['status'], edgeM: number): Cover {
  const limits = { reachesEdge: false, limitedByFloor: false, limitedByCeiling: false };
  return { status, intervals: [], gaps: [], rangeM: 0, continuousM: 0, farthestM: 0, edgeM, ...limits };
}

function findCover(grid: LossGrid, { heightM, thresholdLossDb, question }: Asked): Cover {
  const { rangesM, heightsM, floorDb } = grid;
  const edgeM = rangesM.at(-1) ?? 0;
  if (floorDb[0] === Infinity) return noCover('blind', edgeM);
  if (!(heightM <= heightsM[heightsM.length - 1])) return noCover('aboveCeiling', edgeM);

  const atSea = placeOn(heightsM, heightM);
  const intervals: { fromM: number; toM: number }[] = [];
  const gaps: Gap[] = [];
  let [wasCovered, limitedByFloor, limitedByCeiling] = [false, false, false];
  let before: HeightLoss | undefined;
  for (let i = 0; i < rangesM.length; i++) {
    const here = lossInColumn(grid, i, heightM, atSea);
    const covered = !here.atFloor && here.lossDb <= thresholdLossDb;
    if (covered !== wasCovered) {
      let crossingM = 0;
      if (before) {
        const share = (thresholdLossDb - before.lossDb) / (here.lossDb - before.lossDb);
        // Without a crossing between the two, cover is vouched for only at the covered column.
        const crosses = (covered ? before : here).lossDb > thresholdLossDb;
        crossingM = mix(rangesM[i - 1], rangesM[i], crosses ? share : Number(covered));
      }
      const last = intervals.at(-1);
      if (covered) {
        const uncertain = limitedByFloor || limitedByCeiling;
        if (before) gaps.push({ fromM: last?.toM ?? 0, toM: crossingM, uncertain });
        intervals.push({ fromM: crossingM, toM: edgeM });
        limitedByFloor = limitedByCeiling = false;
      } else {
        last!.toM = crossingM;
      }
    }
    limitedByFloor ||= here.atFloor && here.lossDb <= thresholdLossDb;
    limitedByCeiling ||= Number.isNaN(here.lossDb);
    before = here;
    wasCovered = covered;
  }

  const farthestM = intervals.at(-1)?.toM ?? 0;
  const wideGap = gaps.find((gap) => gap.fromM > 0 && !isShortGap(gap));
  return {
    status: 'computed',
    intervals,
    gaps,
    rangeM: wideGap && question !== 'intercept' ? wideGap.fromM : farthestM,
    continuousM: gaps[0]?.fromM ?? farthestM,
    farthestM,
    edgeM,
    reachesEdge: wasCovered,
    limitedByFloor,
    limitedByCeiling,
  };
}

const KEPT_PER_GRID = 4;
const known = new WeakMap<LossGrid, LruCache<Cover>>();

/** Bearings that share a grid share the work, and the identical answer. */
export function coverAlong(grid: LossGrid, criterion: Asked): Cover {
  const key = `${criterion.question} ${criterion.heightM} ${criterion.thresholdLossDb}`;
  const covers = memoised(known, grid, () => new LruCache(KEPT_PER_GRID));
  return memoised(covers, key, () => findCover(grid, criterion));
}

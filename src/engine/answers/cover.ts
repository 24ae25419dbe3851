import { mix } from '../../math/interpolate.ts';
import type { LossGrid } from '../../solver/types.ts';
import { LruCache, memoised } from '../../support/cache.ts';
import { keyPartOf } from '../../support/same-items.ts';
import type { Stretch } from '../../terrain/profile.ts';
import { ANSWER_RANGE_M } from '../paths/axes.ts';
import type { AnswerField } from '../paths/results.ts';
import type { ClutterOptions } from './clutter.ts';
import type { Criterion } from './criterion.ts';
import { carrierTo, limitOver, type CoverLimit } from './limits.ts';
import { gridFor, isMet, signalOf, type Signal } from './signal.ts';

export interface Gap extends Stretch {
  /** Some of it is under the solver's floor, and so may be covered after all. */
  readonly uncertain: boolean;
  /** Worked out when first read. */
  readonly limit: CoverLimit;
}

/** Where along one bearing the answer is yes. */
export interface Cover {
  /** There are intervals only once it is `'computed'`. It is `'pending'` in a result that was for another question. */
  readonly status: 'computed' | 'blind' | 'pending';
  /** Ascending. The first starts at 0 if the nearest column is covered. */
  readonly intervals: readonly Stretch[];
  /** Every stretch without cover short of `farthestM`, however small. */
  readonly gaps: readonly Gap[];
  /**
   * The one figure to quote, chart and band; 0 without cover. For seeing and reaching, where cover ends
   * before a wide gap (see `endingGap`). For being heard, `farthestM`. Each errs on the safe side.
   */
  readonly rangeM: number;
  /** What ends `rangeM`, or what carries cover to the edge. */
  readonly limit?: CoverLimit;
  readonly farthestM: number;
  /** The range that was solved. `rangeM === edgeM` reads "beyond". */
  readonly edgeM: number;
  /** The last interval runs to `edgeM`, and on. */
  readonly reachesEdge: boolean;
  /** Past `farthestM` the threshold lies beyond what the solver resolves: cover may reach further. */
  readonly limitedByFloor: boolean;
}

/** A gap is short up to this share of the range at which it ends, as the nulls between lobes are. */
const SHORT_GAP_SHARE = 0.15;
/** Or up to this length, for the nulls near the ship that are a column or two wide. */
const SHORT_GAP_M = 1000;

/** Cover this near the ship is of no use, and is not spoken of. */
export const AT_SHIP_M = 500;

export const lengthMOf = ({ fromM, toM }: Stretch): number => toM - fromM;

export function isShortGap(gap: Stretch): boolean {
  return lengthMOf(gap) <= Math.max(SHORT_GAP_M, SHORT_GAP_SHARE * gap.toM);
}

function noCover(status: Cover['status']): Cover {
  const ends = { rangeM: 0, farthestM: 0, edgeM: ANSWER_RANGE_M, reachesEdge: false, limitedByFloor: false };
  return { status, intervals: [], gaps: [], ...ends };
}
const [BLIND, PENDING] = [noCover('blind'), noCover('pending')];

/** The stretches of cover, and the ranges at which it is not known. */
function scan(
  { rangesM, places, at, boundDb }: Signal,
  criterion: Criterion,
): { intervals: Stretch[]; unknownM: number[] } {
  const { thresholdLossDb } = criterion;
  const intervals: Stretch[] = [];
  const unknownM: number[] = [];
  let column = 0;
  for (const place of places) {
    let fromM: number | undefined;
    while (rangesM[column] < place.fromM) column++;
    for (const first = column; rangesM[column] <= place.toM; column++) {
      const met = boundDb(column) <= thresholdLossDb && isMet(at(column), criterion);
      if (met === undefined) unknownM.push(rangesM[column]);
      if (Boolean(met) !== (fromM !== undefined)) {
        let crossingM = place.fromM;
        if (column > first) {
          const [beforeDb, hereDb] = [at(column - 1).effectiveLossDb, at(column).effectiveLossDb];
          // Without a crossing between the two, cover is vouched for only at the covered column.
          const crosses = (met ? beforeDb : hereDb) > thresholdLossDb;
          const share = crosses ? (thresholdLossDb - beforeDb) / (hereDb - beforeDb) : Number(Boolean(met));
          crossingM = mix(rangesM[column - 1], rangesM[column], share);
        }
        if (fromM !== undefined) intervals.push({ fromM, toM: crossingM });
        fromM = met ? crossingM : undefined;
      }
    }
    if (fromM !== undefined) intervals.push({ fromM, toM: place.toM });
  }
  return { intervals, unknownM };
}

/**
 * The gap that ends the quoted range: the first wide one, unless the cover behind it is twice as long as the
 * gap or, for a null or a hole in clutter, longer than all before it. A skip zone always ends it. So does a
 * short gap with only a sliver of cover behind.
 */
function endingGap(gaps: readonly Gap[], intervals: readonly Stretch[]): Gap | undefined {
  const wide = gaps.filter((gap) => !isShortGap(gap));
  const coveredM = (fromM: number, toM: number): number =>
    intervals.reduce(
      (sumM, each) => sumM + (each.fromM >= fromM && each.toM <= toM ? lengthMOf(each) : 0),
      0,
    );
  return gaps.find((gap) => {
    const lengthM = lengthMOf(gap);
    if (gap.fromM === 0 || lengthM <= SHORT_GAP_M) return false;
    if (isShortGap(gap)) return coveredM(gap.toM, Infinity) < lengthM / 2;
    const behindM = coveredM(gap.toM, wide[wide.indexOf(gap) + 1]?.fromM ?? Infinity);
    const { cause } = gap.limit;
    if (cause === 'land') return behindM < 2 * lengthM;
    if (!['null', 'seaClutter', 'rain', 'beam'].includes(cause)) return true;
    return gap.fromM > AT_SHIP_M && behindM < Math.min(2 * lengthM, coveredM(0, gap.fromM));
  });
}

function findCover(field: AnswerField, criterion: Criterion, options: ClutterOptions): Cover {
  const signal = signalOf(field, criterion, options)!;
  const { intervals, unknownM } = scan(signal, criterion);
  const finding = { field, criterion, signal, intervals };
  const lazyLimit = (stretch: Stretch, resumes: boolean): (() => CoverLimit) => {
    let limit: CoverLimit | undefined;
    return () => (limit ??= limitOver(finding, stretch, resumes));
  };
  const gaps = intervals.flatMap(({ fromM: toM }, i): Gap | [] => {
    const fromM = intervals[i - 1]?.toM ?? 0;
    if (toM === 0) return [];
    const limitOf = lazyLimit({ fromM, toM }, true);
    return {
      fromM,
      toM,
      uncertain: unknownM.some((rangeM) => rangeM >= fromM && rangeM <= toM),
      get limit() {
        return limitOf();
      },
    };
  });
  const edgeM = signal.rangesM[signal.rangesM.length - 1];
  const farthestM = intervals.at(-1)?.toM ?? 0;
  const ending = criterion.question === 'intercept' ? undefined : endingGap(gaps, intervals);
  const lastLimit = lazyLimit({ fromM: farthestM, toM: edgeM }, false);
  return {
    status: 'computed',
    intervals,
    gaps,
    rangeM: ending?.fromM ?? farthestM,
    get limit() {
      return (
        ending?.limit ?? (farthestM < edgeM ? lastLimit() : carrierTo(finding, signal.rangesM.length - 1))
      );
    },
    farthestM,
    edgeM,
    reachesEdge: farthestM >= edgeM,
    limitedByFloor: unknownM.some((rangeM) => rangeM > farthestM),
  };
}

/** Two questions, with the likely band's clutter and noise alone. */
const KEPT_PER_GRID = 6;
const known = new WeakMap<LossGrid, LruCache<Cover>>();

/** Bearings that share a grid share the work, and the identical answer. */
export function coverAlong(field: AnswerField, criterion: Criterion, errorSign = 0): Cover {
  if (field.offAxisDb === Infinity) return BLIND;
  const grid = gridFor(field, criterion);
  if (!grid) return PENDING;
  const covers = memoised(known, grid, () => new LruCache(KEPT_PER_GRID));
  const key = `${keyPartOf(criterion) as string} ${field.offAxisDb} ${errorSign}`;
  return memoised(covers, key, () => findCover(field, criterion, { errorSign }));
}

/** The cover that a radar would have with no clutter, where clutter changes it. */
export function noiseLimitedCover(field: AnswerField, criterion: Criterion): Cover | undefined {
  if (!criterion.radar) return undefined;
  const [cover, inNoise] = [criterion, { ...criterion, radar: undefined }].map((each) =>
    coverAlong(field, each),
  );
  return inNoise.rangeM > 1.05 * cover.rangeM ? inNoise : undefined;
}

const plainCovers = new WeakMap<Cover, Cover>();

/** A cover works out its limits when they are first read, and holds its grid until then. This one holds nothing. */
export const plainCover = (cover: Cover): Cover =>
  memoised(plainCovers, cover, () => JSON.parse(JSON.stringify(cover)) as Cover);

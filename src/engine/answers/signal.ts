import { mix } from '../../math/interpolate.ts';
import { vesselSpanM } from '../../radar/target.ts';
import { addPowersDb, scatterLossOf } from '../../solver/troposcatter.ts';
import type { LossGrid, LossInputs } from '../../solver/types.ts';
import { LruCache, memoised } from '../../support/cache.ts';
import { stretchesUnder, type Stretch } from '../../terrain/profile.ts';
import type { AnswerField } from '../paths/results.ts';
import { placeOn } from '../paths/sample.ts';
import { clutterOf, type ClutterOptions } from './clutter.ts';
import type { Criterion } from './criterion.ts';
import { leastLossesDb, spreadLossOf } from './low-rows.ts';

/** What one question finds at one range. */
export interface SignalReading {
  /** One way, with any troposcatter. For a vessel, that of its mean echo. */
  readonly lossDb: number;
  /** What counts against the threshold: the loss, and half of what clutter takes from the echo. */
  readonly effectiveLossDb: number;
  /** The solved field is at its floor here, and nothing else is counted: the true loss is greater. */
  readonly atFloor: boolean;
  /** The least loss that the solved field can have: under `lossDb` where only troposcatter is counted. */
  readonly leastLossDb: number;
  /** Whether troposcatter brings more than the solved field does. */
  readonly byScatter: boolean;
}

/** One question's signal along one bearing. */
export interface Signal {
  readonly rangesM: Float64Array;
  /** Where the target or receiver can be: a vessel on the water, and an aircraft clear of the ground. */
  readonly places: readonly Stretch[];
  readonly at: (column: number) => SignalReading;
  /** No loss that `at` gives is less. It is far quicker to work out. */
  readonly boundDb: (column: number) => number;
}

/** Two equal powers add to 3 dB more, and clutter's cost is read from a table. */
const BOUND_MARGIN_DB = 4;

const scatterLosses = new WeakMap<LossGrid, LruCache<Float32Array>>();

function scatterAlong(heightCut: LossGrid, inputs: LossInputs, { kind, scatter }: Criterion): Float32Array {
  const byGains = memoised(scatterLosses, heightCut, () => new LruCache(4));
  return memoised(byGains, String(scatter?.gainsDbi), () => {
    const lossDbAt = scatterLossOf({ ...inputs, scatter });
    return Float32Array.from(heightCut.rangesM, (rangeM, column) =>
      lossDbAt(rangeM, heightCut.heightsM[0] + (kind === 'receiver' ? heightCut.groundM[column] : 0)),
    );
  });
}

/** The grid that holds a criterion's target or receiver. Absent from a result that was for another. */
export function gridFor({ grids }: AnswerField, { kind, question, radar }: Criterion): LossGrid | undefined {
  if (radar && !grids.lowRows) return undefined;
  return kind === 'vessel' ? grids.lowRows : grids[question];
}

function newSignal(
  grid: LossGrid,
  field: AnswerField,
  criterion: Criterion,
  options: ClutterOptions,
): Signal {
  const { inputs, offAxisDb, grids } = field;
  const { kind, heightM, radar, scatter } = criterion;
  const { rangesM, floorDb } = grid;
  const solvedDbAt =
    kind === 'vessel' ? spreadLossOf(grid, vesselSpanM(heightM)) : (column: number) => grid.lossDb[column];
  const scatterDb = scatter && scatterAlong(grid, inputs, criterion);
  const clutterAt = radar && clutterOf(grids.lowRows!, inputs, radar, options);
  const highestGroundM = {
    vessel: 0,
    reflector: 0,
    aircraft: heightM,
    lowFlier: Infinity,
    receiver: Infinity,
  }[kind];
  const read = (column: number): SignalReading => {
    const solvedDb = Math.min(solvedDbAt(column), floorDb[column]);
    const resolvedDb = solvedDb < floorDb[column] ? solvedDb : Infinity;
    const scatteredDb = scatterDb?.[column] ?? Infinity;
    const totalDb = scatterDb ? addPowersDb(resolvedDb, scatteredDb) : resolvedDb;
    const atFloor = totalDb === Infinity;
    const lossDb = (atFloor ? solvedDb : totalDb) + offAxisDb;
    const costDb = (clutterAt?.(column).costDb ?? 0) / 2;
    return {
      lossDb,
      effectiveLossDb: lossDb + costDb,
      atFloor,
      leastLossDb: Math.min(solvedDb + offAxisDb, lossDb) + costDb,
      byScatter: scatteredDb < resolvedDb,
    };
  };
  const leastDb = leastLossesDb(grid);
  const readings: SignalReading[] = [];
  return {
    rangesM,
    places: stretchesUnder(inputs.terrain, highestGroundM, rangesM[rangesM.length - 1]),
    at: (column) => (readings[column] ??= read(column)),
    boundDb: (column) =>
      Math.min(leastDb[column], scatterDb?.[column] ?? Infinity) + offAxisDb - BOUND_MARGIN_DB,
  };
}

/** A threshold plays no part in a signal, so a new cross-section or sensitivity finds it here. */
const signals = new WeakMap<LossGrid, LruCache<Signal>>();
const KEPT_PER_GRID = 4;

/** `undefined` in a result that was for another question. */
export function signalOf(
  field: AnswerField,
  criterion: Criterion,
  options: ClutterOptions = {},
): Signal | undefined {
  const grid = gridFor(field, criterion);
  if (!grid) return undefined;
  const make = (): Signal => newSignal(grid, field, criterion, options);
  if (options.errorSign || options.without) return make();
  const { kind, heightM, radar, scatter } = criterion;
  const key = JSON.stringify([kind, heightM, radar, scatter, field.offAxisDb]);
  return memoised(
    memoised(signals, grid, () => new LruCache(KEPT_PER_GRID)),
    key,
    make,
  );
}

/** Between two columns, or at the nearer where a coast lies between them. `undefined` where nothing can be. */
export function readingAtRange({ rangesM, places, at }: Signal, rangeM: number): SignalReading | undefined {
  const place = places.find(({ fromM, toM }) => rangeM >= fromM && rangeM <= toM);
  if (!place) return undefined;
  const { index, weight } = placeOn(rangesM, rangeM);
  const [near, far] = [index, index + 1].map((column) =>
    rangesM[column] >= place.fromM && rangesM[column] <= place.toM ? at(column) : undefined,
  );
  if (!near || !far) return near ?? far;
  const between = (part: 'lossDb' | 'effectiveLossDb' | 'leastLossDb'): number =>
    mix(near[part], far[part], weight);
  return {
    lossDb: between('lossDb'),
    effectiveLossDb: between('effectiveLossDb'),
    leastLossDb: between('leastLossDb'),
    atFloor: (weight < 1 && near.atFloor) || (weight > 0 && far.atFloor),
    byScatter: (weight < 0.5 ? near : far).byScatter,
  };
}

/** Whether the answer is yes. `undefined` where it could be, by a field too weak to compute. */
export function isMet(
  reading: Pick<SignalReading, 'effectiveLossDb' | 'leastLossDb' | 'atFloor'>,
  { thresholdLossDb }: Criterion,
): boolean | undefined {
  if (!reading.atFloor && reading.effectiveLossDb <= thresholdLossDb) return true;
  return reading.leastLossDb <= thresholdLossDb ? undefined : false;
}

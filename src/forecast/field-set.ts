import type { Position } from '../geo/geodesic.ts';
import { intervalOf, mix } from '../math/interpolate.ts';
import { memoised } from '../support/cache.ts';
import { cornersOf, timesMsOf, nodeOf, valueAt, type Field, type Grid, type Quantity } from './field.ts';

/** Nothing is read between two times that lie further apart. */
const MAX_GAP_MS = 24 * 3_600_000;

/** One quantity of one model, at one time. Each gives NaN where it is not known. */
export interface Slice extends Pick<Field, 'quantity' | 'model' | 'runMs'> {
  covers(position: Position): boolean;
  /** From the nodes at sea alone, since at a coast the land's weather is not the sea's. */
  readonly atSea: (position: Position) => number;
  readonly anywhere: (position: Position) => number;
}

/** In order of time, each from its newest run. */
function seriesOf(fields: readonly Field[]): Field[][] {
  const series = new Map<string, Map<number, Field>>();
  for (const field of fields) {
    const byTime = memoised(series, [field.quantity, field.model, field.area].join(), () => new Map());
    if (field.runMs >= (byTime.get(field.timeMs)?.runMs ?? -Infinity)) byTime.set(field.timeMs, field);
  }
  return Array.from(series.values(), (byTime) => [...byTime.values()].sort((a, b) => a.timeMs - b.timeMs));
}

/** The fields on either side of a time, or the one at it twice. */
function about(series: readonly Field[], timeMs: number): readonly [Field, Field] | undefined {
  const exact = series.find((field) => field.timeMs === timeMs);
  if (exact) return [exact, exact];
  const i = intervalOf(
    series.map((field) => field.timeMs),
    timeMs,
  );
  const [before, after] = [series[i], series.at(i + 1)];
  const isBetween =
    after && before.timeMs < timeMs && timeMs < after.timeMs && after.timeMs - before.timeMs <= MAX_GAP_MS;
  return isBetween ? [before, after] : undefined;
}

/** The fields of any number of forecasts, read by place and time. Nothing is read outside them. */
export class FieldSet {
  /** Ascending. */
  readonly timesMs: readonly number[];
  readonly hasOwnLand: boolean;
  readonly #series: readonly Field[][];
  /** The surest first. */
  readonly #lands: readonly Field[];
  /** By node: 0 until it is looked up, then 1 at sea and 2 on land. */
  readonly #seas = new WeakMap<Grid, Uint8Array>();

  /** `coast` tells land from sea wherever the fields have no mask of their own. */
  constructor(fields: readonly Field[], coast?: Field) {
    const timed = fields.filter(({ quantity }) => quantity !== 'landShare');
    const lands = fields.filter(({ quantity }) => quantity === 'landShare');
    this.timesMs = timesMsOf(fields);
    this.hasOwnLand = lands.length > 0;
    this.#series = seriesOf(timed);
    this.#lands = [...lands, ...(coast ? [coast] : [])];
  }

  /** Those that hold one of the quantities at this time: the newest run first, then as the quantities are listed, then the finest. */
  slices(quantities: readonly Quantity[], timeMs: number): Slice[] {
    return this.#series
      .flatMap((series) => {
        const pair = quantities.includes(series[0].quantity) && about(series, timeMs);
        return pair ? [pair] : [];
      })
      .sort(
        ([a], [b]) =>
          b.runMs - a.runMs ||
          quantities.indexOf(a.quantity) - quantities.indexOf(b.quantity) ||
          a.grid.stepDeg - b.grid.stepDeg,
      )
      .map(([before, after]) => this.#sliceOf(before, after, timeMs));
  }

  /** From 0 to 1, by the first mask that covers the place. */
  landShareAt(position: Position, area?: string): number {
    const lands = [...this.#lands.filter((land) => land.area === area), ...this.#lands];
    return lands.map((land) => valueAt(land, position)).find(Number.isFinite) ?? 0;
  }

  #sliceOf(before: Field, after: Field, timeMs: number): Slice {
    const blend = (read: (field: Field) => number): number =>
      before === after
        ? read(before)
        : mix(read(before), read(after), (timeMs - before.timeMs) / (after.timeMs - before.timeMs));
    return {
      quantity: before.quantity,
      model: before.model,
      runMs: before.runMs,
      covers: (position) => [before, after].every(({ grid }) => cornersOf(grid, position)),
      atSea: (position) => blend((field) => valueAt(field, position, (index) => this.#isSea(field, index))),
      anywhere: (position) => blend((field) => valueAt(field, position)),
    };
  }

  #isSea({ grid, area }: Field, index: number): boolean {
    const seas = memoised(this.#seas, grid, () => new Uint8Array(grid.columns * grid.latitudesDeg.length));
    seas[index] ||= this.landShareAt(nodeOf(grid, index), area) < 0.5 ? 1 : 2;
    return seas[index] === 1;
  }
}

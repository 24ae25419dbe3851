import type { Position } from '../geo/geodesic.ts';
import type { Route } from '../geo/route-types.ts';
import { distanceRunM, trackOf } from '../geo/route.ts';
import { boxAround, type Box, type Field } from './field.ts';

/** As far as any answer reads the weather, and the ship may look for the sea. */
export const READ_RANGE_M = 410_000;
const TRACK_STEP_M = 100_000;

/** Where the ship is, at any time. */
export interface Passage {
  readonly position: Position | null;
  readonly route: Route | null;
}

type Timed = Pick<Field, 'quantity' | 'model' | 'area' | 'timeMs'>;

/** For each field, the box in which it is read while the ship makes its passage. Undefined until the ship is placed. */
export function boxesRead(
  fields: readonly Timed[],
  { position, route }: Passage,
  rangeM = READ_RANGE_M,
): Box[] | undefined {
  if (!route?.isFollowed)
    return position ? Array<Box>(fields.length).fill(boxAround([position], rangeM)) : undefined;
  const series = new Map<string, number[]>();
  const keyOf = ({ quantity, model, area }: Timed): string => [quantity, model, area].join();
  for (const field of fields) series.set(keyOf(field), [...(series.get(keyOf(field)) ?? []), field.timeMs]);
  return fields.map((field) => {
    // A field counts from the time before it to the time after. The land counts always.
    const timesMs = series.get(keyOf(field))!;
    const [before, after] = [
      timesMs.filter((ms) => ms < field.timeMs),
      timesMs.filter((ms) => ms > field.timeMs),
    ];
    const spanMs =
      field.quantity === 'landShare'
        ? [-Infinity, Infinity]
        : [
            before.length > 0 ? Math.max(...before) : field.timeMs,
            after.length > 0 ? Math.min(...after) : field.timeMs,
          ];
    const [fromM, toM] = spanMs.map((ms) => distanceRunM(route, ms));
    return boxAround(trackOf(route, TRACK_STEP_M, fromM, toM), rangeM + TRACK_STEP_M / 2);
  });
}

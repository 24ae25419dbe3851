import { DUCT_MAP_NODES, type DuctMap } from '../engine/planning/duct-map.ts';
import { coastField } from '../forecast/climatology.ts';
import { valueAt, type Box } from '../forecast/field.ts';
import { mix } from '../math/interpolate.ts';
import { LruCache } from '../support/cache.ts';
import { DOUBT_COLOUR, DUCT_BANDS } from './plan-key.ts';

export const DUCT_PICTURE_PX = 768;
const HATCH_PX = 7;
/** The coast is known to a quarter of a degree, so it is looked up only every so many pixels. */
const COAST_PX = 3;
const COAST_NODES = DUCT_PICTURE_PX / COAST_PX + 1;

const coasts = new LruCache<Float32Array>(1);

function* landSharesIn(box: Box): Generator<void, Float32Array> {
  const known = coasts.get(JSON.stringify(box));
  if (known) return known;
  const shares = new Float32Array(COAST_NODES ** 2);
  for (let row = 0; row < COAST_NODES; row++) {
    const latitudeDeg = mix(box.southDeg, box.northDeg, row / (COAST_NODES - 1));
    for (let column = 0; column < COAST_NODES; column++)
      shares[row * COAST_NODES + column] = valueAt(coastField(), {
        latitudeDeg,
        longitudeDeg: mix(box.westDeg, box.eastDeg, column / (COAST_NODES - 1)),
      });
    yield;
  }
  return coasts.set(JSON.stringify(box), shares);
}

/** Between those of the four nodes that have a value. NaN if they weigh little. */
function between(values: Float32Array, nodes: number, east: number, north: number): number {
  const x = east * (nodes - 1);
  const y = north * (nodes - 1);
  let sum = 0;
  let total = 0;
  for (let corner = 0; corner < 4; corner++) {
    const value = values[(Math.floor(y) + (corner >> 1)) * nodes + Math.floor(x) + (corner & 1)];
    const weight = (corner & 1 ? x % 1 : 1 - (x % 1)) * (corner >> 1 ? y % 1 : 1 - (y % 1));
    if (Number.isNaN(value)) continue;
    sum += weight * value;
    total += weight;
  }
  return total > 0.25 ? sum / total : NaN;
}

/** RGBA from the north-west: bands of height over the sea, hatched where the model is unreliable. Yields as it goes. */
export function* ductPictureOf({
  box,
  heightsM,
  doubts,
}: DuctMap): Generator<void, Uint8ClampedArray<ArrayBuffer>> {
  const land = yield* landSharesIn(box);
  const pixels = new Uint8ClampedArray(4 * DUCT_PICTURE_PX ** 2);
  const words = new Uint32Array(pixels.buffer);
  const [doubt, ...bands] = [DOUBT_COLOUR, ...DUCT_BANDS.map(({ colour }) => colour)].map(
    (colour) => new Uint32Array(Uint8Array.from(colour).buffer)[0],
  );
  for (let y = 0; y < DUCT_PICTURE_PX; y++) {
    const north = 1 - (y + 0.5) / DUCT_PICTURE_PX;
    for (let x = 0; x < DUCT_PICTURE_PX; x++) {
      const east = (x + 0.5) / DUCT_PICTURE_PX;
      const heightM = between(heightsM, DUCT_MAP_NODES, east, north);
      if (Number.isNaN(heightM) || between(land, COAST_NODES, east, north) > 0.5) continue;
      let band = 0;
      while (heightM >= DUCT_BANDS[band + 1]?.fromM) band++;
      const isHatched = (x + y) % HATCH_PX === 0 && between(doubts, DUCT_MAP_NODES, east, north) >= 0.5;
      words[y * DUCT_PICTURE_PX + x] = isHatched ? doubt : bands[band];
    }
    yield;
  }
  return pixels;
}

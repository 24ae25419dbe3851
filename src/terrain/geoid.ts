import { clamp, mix } from '../math/interpolate.ts';
import { unpackGrids } from '../support/packed-grids.ts';
import { GEOID_BASE64 } from './geoid.generated.ts';

const COLUMNS = 361;
const TENTHS = unpackGrids(GEOID_BASE64);

/** Mean sea level above WGS84: EGM96, bilinear between whole degrees. Longitude is from -180° to 180°. */
export function geoidHeightM(latitudeDeg: number, longitudeDeg: number): number {
  const row = clamp(Math.floor(latitudeDeg + 90), 0, 179);
  const column = clamp(Math.floor(longitudeDeg + 180), 0, 359);
  const south = row * COLUMNS + column;
  const east = longitudeDeg + 180 - column;
  const tenths = mix(
    mix(TENTHS[south], TENTHS[south + 1], east),
    mix(TENTHS[south + COLUMNS], TENTHS[south + COLUMNS + 1], east),
    latitudeDeg + 90 - row,
  );
  return tenths / 10;
}

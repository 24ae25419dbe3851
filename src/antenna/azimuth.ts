import { separationDeg, wrapBearingDeg } from '../geo/bearings.ts';
import { interpolate } from '../math/interpolate.ts';
import type { Antenna, AzimuthTable, BlindSector, Ship } from './types.ts';

/** How far under its peak a fixed beam is taken to level out, for its side and back lobes. */
export const BACK_LOBE_DB = 30;

const HALF_POWER_DB = 10 * Math.log10(2);

/** A true bearing as an angle clockwise from the bow. */
export function offBowDeg({ headingDeg }: Ship, bearingDeg: number): number {
  return wrapBearingDeg(bearingDeg - headingDeg);
}

/** From 0 to 360 is all round. */
export function sectorWidthDeg({ fromDeg, toDeg }: BlindSector): number {
  return toDeg - fromDeg === 360 ? 360 : wrapBearingDeg(toDeg - fromDeg);
}

export function isBlind(ship: Ship, bearingDeg: number): boolean {
  const angleDeg = offBowDeg(ship, bearingDeg);
  return ship.blindSectors.some(
    (sector) => wrapBearingDeg(angleDeg - sector.fromDeg) <= sectorWidthDeg(sector),
  );
}

function tableGainDb({ azimuthsDeg, gainsDb }: AzimuthTable, azimuthDeg: number): number {
  const [firstDeg, lastDeg] = [azimuthsDeg[0], azimuthsDeg.at(-1)!];
  const turnedDeg = firstDeg + wrapBearingDeg(azimuthDeg - firstDeg);
  if (turnedDeg <= lastDeg) return interpolate(azimuthsDeg, gainsDb, turnedDeg);
  return interpolate([lastDeg, firstDeg + 360], [gainsDb.at(-1)!, gainsDb[0]], turnedDeg);
}

/** The angle, in all, over which a table is within half of its peak's power. */
export function tableWidthDeg(table: AzimuthTable): number {
  const edgeDb = Math.max(...table.gainsDb) - HALF_POWER_DB;
  return (
    Array.from({ length: 3600 }, (_, tenths) => tableGainDb(table, tenths / 10)).filter((dB) => dB >= edgeDb)
      .length / 10
  );
}

/**
 * What a true bearing loses, one way, against the beam's peak: nothing if the antenna rotates, its table or
 * a Gaussian main lobe down to `BACK_LOBE_DB` if it is fixed, and `Infinity` in a blind sector.
 */
export function bearingLossDb(
  { ship, antenna }: { readonly ship: Ship; readonly antenna: Antenna },
  bearingDeg: number,
): number {
  if (isBlind(ship, bearingDeg)) return Infinity;
  if (!antenna.fixedBeam) return 0;
  const { directionDeg, beamwidthDeg, pattern } = antenna.fixedBeam;
  if (pattern) return 0 - tableGainDb(pattern, offBowDeg(ship, bearingDeg) - directionDeg);
  const offAxisDeg = separationDeg(offBowDeg(ship, bearingDeg), directionDeg);
  return Math.min(BACK_LOBE_DB, HALF_POWER_DB * ((2 * offAxisDeg) / beamwidthDeg) ** 2);
}

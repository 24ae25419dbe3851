import { isBlind } from '../antenna/azimuth.ts';
import type { Ship } from '../antenna/types.ts';
import { wrapBearingDeg } from '../geo/bearings.ts';

/** A solved bearing stands for at most this far to either side. Nothing is claimed beyond. */
export const MAX_HALF_WIDTH_DEG = 5;

/** Clockwise between two true bearings, which may lie outside 0 to 360. */
export interface Span {
  /** Which of the solved bearings stands for it. */
  readonly index: number;
  readonly fromDeg: number;
  readonly toDeg: number;
  readonly isBlind: boolean;
  /** Whether the next span starts where this ends. */
  readonly joinsNext: boolean;
}

/**
 * Each of the ascending bearings stands for the sector halfway to its neighbours. That is cut at the
 * edges of blind sectors, which can lie between two solved bearings.
 */
export function spansOf(bearingsDeg: readonly number[], ship?: Ship): Span[] {
  const gapsDeg = bearingsDeg.map(
    (bearingDeg, i) => (bearingsDeg[(i + 1) % bearingsDeg.length] - bearingDeg + 360) % 360 || 360,
  );
  const halfDeg = (i: number): number => Math.min(gapsDeg.at(i)! / 2, MAX_HALF_WIDTH_DEG);
  const edgesDeg =
    ship?.blindSectors.flatMap(({ fromDeg, toDeg }) => [
      ship.headingDeg + fromDeg,
      ship.headingDeg + toDeg,
    ]) ?? [];
  return bearingsDeg.flatMap((bearingDeg, index) => {
    const [leftDeg, rightDeg] = [bearingDeg - halfDeg(index - 1), bearingDeg + halfDeg(index)];
    const cutsDeg = [...new Set(edgesDeg.map((edgeDeg) => leftDeg + wrapBearingDeg(edgeDeg - leftDeg)))]
      .filter((cutDeg) => cutDeg > leftDeg && cutDeg < rightDeg)
      .sort((a, b) => a - b);
    return [leftDeg, ...cutsDeg].map((fromDeg, i) => {
      const toDeg = cutsDeg[i] ?? rightDeg;
      return {
        index,
        fromDeg,
        toDeg,
        isBlind: ship !== undefined && isBlind(ship, (fromDeg + toDeg) / 2),
        joinsNext: i < cutsDeg.length || gapsDeg[index] <= 2 * MAX_HALF_WIDTH_DEG,
      };
    });
  });
}

export const MAX_BEARINGS = 360;

export interface Sector {
  readonly fromDeg: number;
  readonly toDeg: number;
  readonly stepDeg: number;
}

/** From 0 to under 360, to a millionth of a degree so that sums of steps compare equal. */
export function wrapBearingDeg(bearingDeg: number): number {
  return (Math.round((((bearingDeg % 360) + 360) % 360) * 1e6) / 1e6) % 360;
}

/** Wrapped, ascending, and each once. */
export function tidyBearingsDeg(bearingsDeg: readonly number[]): number[] {
  return [...new Set(bearingsDeg.map(wrapBearingDeg))].sort((a, b) => a - b);
}

/** The smaller angle between two bearings. */
export function separationDeg(aDeg: number, bDeg: number): number {
  const clockwiseDeg = wrapBearingDeg(aDeg - bDeg);
  return Math.min(clockwiseDeg, 360 - clockwiseDeg);
}

export function nearestBearingDeg(bearingsDeg: readonly number[], targetDeg: number): number {
  return bearingsDeg.reduce((best, next) =>
    separationDeg(next, targetDeg) < separationDeg(best, targetDeg) ? next : best,
  );
}

/** The bearing `steps` places clockwise of one in the list. */
export function neighbourBearingDeg(bearingsDeg: readonly number[], fromDeg: number, steps: number): number {
  return bearingsDeg.at((bearingsDeg.indexOf(fromDeg) + steps) % bearingsDeg.length) ?? fromDeg;
}

/** Clockwise, through north if need be, with both edges. From 0 to 360 is all round. */
export function sectorBearingsDeg({ fromDeg, toDeg, stepDeg }: Sector): number[] {
  const widthDeg = toDeg - fromDeg === 360 ? 360 : wrapBearingDeg(toDeg - fromDeg);
  const count = Math.ceil(widthDeg / stepDeg - 1e-9);
  if (!(stepDeg > 0) || count > MAX_BEARINGS) {
    throw new RangeError(`A step of ${stepDeg}° gives more than ${MAX_BEARINGS} bearings.`);
  }
  return tidyBearingsDeg([...Array.from({ length: count }, (_, i) => fromDeg + i * stepDeg), toDeg]);
}

export function allRoundBearingsDeg(stepDeg: number): number[] {
  return sectorBearingsDeg({ fromDeg: 0, toDeg: 360, stepDeg });
}

/** The sector that gives exactly these tidy bearings, if they are evenly spaced. */
export function sectorOf(bearingsDeg: readonly number[]): Sector | undefined {
  if (bearingsDeg.length < 2) return undefined;
  const gapsDeg = bearingsDeg.map((bearingDeg, i) => wrapBearingDeg(bearingDeg - bearingsDeg.at(i - 1)!));
  const widestDeg = Math.max(...gapsDeg);
  const first = gapsDeg.indexOf(widestDeg);
  const stepDeg = gapsDeg[(first + 1) % gapsDeg.length];
  const allRound = stepDeg === widestDeg && bearingsDeg[0] === 0;
  const sector = allRound
    ? { fromDeg: 0, toDeg: 360, stepDeg }
    : { fromDeg: bearingsDeg[first], toDeg: bearingsDeg.at(first - 1)!, stepDeg };
  if (stepDeg < 1) return undefined;
  return sectorBearingsDeg(sector).join() === bearingsDeg.join() ? sector : undefined;
}

/** Reads a list such as "000, 045 90°; 270T". */
export function parseBearingsDeg(text: string): number[] {
  const words = text.split(/[\s,;]+/, MAX_BEARINGS + 3).filter(Boolean);
  if (words.length === 0) throw new RangeError('Type at least one bearing, such as 045, 090.');
  if (words.length > MAX_BEARINGS) throw new RangeError(`Type at most ${MAX_BEARINGS} bearings.`);
  return tidyBearingsDeg(
    words.map((word) => {
      const bearingDeg = Number(/^(\d{1,3}(?:\.\d+)?)[°º]?T?$/i.exec(word)?.[1]);
      if (bearingDeg <= 360) return bearingDeg;
      throw new RangeError(`“${word.slice(0, 20)}” is not a true bearing from 0 to 360.`);
    }),
  );
}

import geographiclib from 'geographiclib-geodesic';

/** On WGS84. */
export interface Position {
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
}

const { WGS84 } = geographiclib.Geodesic;

/** The WGS84 geodesic that leaves `origin` on a true bearing, as a function of range. */
export function geodesicFrom(origin: Position, bearingDeg: number): (rangeM: number) => Position {
  const line = WGS84.DirectLine(origin.latitudeDeg, origin.longitudeDeg, bearingDeg, 0);
  return (rangeM) => {
    const { lat2, lon2 } = line.Position(rangeM);
    return { latitudeDeg: lat2!, longitudeDeg: lon2! };
  };
}

export function distanceM(from: Position, to: Position): number {
  return WGS84.Inverse(from.latitudeDeg, from.longitudeDeg, to.latitudeDeg, to.longitudeDeg).s12!;
}

/** The true bearing on which the geodesic leaves `from`, from 0 to under 360, and its length. */
export function courseTo(from: Position, to: Position): { bearingDeg: number; rangeM: number } {
  const { azi1, s12 } = WGS84.Inverse(from.latitudeDeg, from.longitudeDeg, to.latitudeDeg, to.longitudeDeg);
  return { bearingDeg: (azi1! + 360) % 360, rangeM: s12! };
}

export function bearingDegTo(from: Position, to: Position): number {
  return courseTo(from, to).bearingDeg;
}

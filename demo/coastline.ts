import type { FeatureCollection, MultiPolygon } from 'geojson';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import landUrl from 'world-atlas/land-10m.json?url';

export interface Bounds {
  readonly westDeg: number;
  readonly southDeg: number;
  readonly eastDeg: number;
  readonly northDeg: number;
}

/** A shore, as longitude and latitude. Longitudes run on past 180° where it crosses the antimeridian. */
export interface Ring extends Bounds {
  readonly points: readonly (readonly number[])[];
}

export type Land = FeatureCollection<MultiPolygon>;

export async function loadLand(): Promise<Land> {
  const topology: Topology<{ land: GeometryCollection }> = await (await fetch(landUrl)).json();
  return feature(topology, topology.objects.land) as Land;
}

export function coastlineOf({ features }: Land): Ring[] {
  return features.flatMap(({ geometry }) => geometry.coordinates.flat()).map(unwrap);
}

function unwrap(ring: number[][]): Ring {
  let previousDeg = ring[0][0];
  const points = ring.map(([longitudeDeg, latitudeDeg]) => {
    previousDeg = longitudeDeg + 360 * Math.round((previousDeg - longitudeDeg) / 360);
    return [previousDeg, latitudeDeg];
  });
  // Antarctica's shore goes right round the earth, and closes through the pole.
  if (Math.abs(previousDeg - ring[0][0]) > 180) points.push([previousDeg, -90], [ring[0][0], -90]);

  let [westDeg, southDeg, eastDeg, northDeg] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [longitudeDeg, latitudeDeg] of points) {
    westDeg = Math.min(westDeg, longitudeDeg);
    eastDeg = Math.max(eastDeg, longitudeDeg);
    southDeg = Math.min(southDeg, latitudeDeg);
    northDeg = Math.max(northDeg, latitudeDeg);
  }
  return { points, westDeg, southDeg, eastDeg, northDeg };
}

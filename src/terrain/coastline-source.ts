import type { GeoJSON } from 'geojson';
import { note, type Finding } from '../support/findings.ts';
import { isSliceOver, yieldThread } from '../support/time-slicing.ts';
import { formatNumber } from '../units/units.ts';
import { LandMask } from './land-mask.ts';
import { shoresOf } from './shores.ts';
import type { TerrainSource } from './source.ts';

/** The solver takes 0 for sea, so land at or below sea level is raised to this. */
const LOWEST_LAND_M = 0.1;
const BELOW_SEA = note('land-below-sea', 'Land below sea level is taken as level with the sea');

/** Polygons are land of one height, and all else is sea. */
export function coastlineSource(geojson: GeoJSON, heightM: number): TerrainSource {
  const mask = new LandMask(shoresOf(geojson));
  const assumed = note(
    'land-height-assumed',
    `Land is from coastlines, with an assumed height of ${formatNumber(heightM, 1)} m`,
  );
  return {
    async fill({ latitudesDeg, longitudesDeg }, heightsM, signal) {
      const findings = new Set<Finding>();
      for (let i = 0; i < heightsM.length; i++) {
        if (i % 32 === 0 && isSliceOver()) await yieldThread(signal);
        if (heightsM[i] >= 0) continue;
        const isLand = mask.has(longitudesDeg[i], latitudesDeg[i]);
        if (Number.isNaN(heightsM[i])) {
          heightsM[i] = isLand ? Math.max(heightM, LOWEST_LAND_M) : 0;
          if (isLand) findings.add(assumed);
        } else if (isLand) {
          heightsM[i] = LOWEST_LAND_M;
          findings.add(BELOW_SEA);
        }
      }
      return { findings: [...findings] };
    },
  };
}

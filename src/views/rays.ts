import { breakpointsOf, refractivityOf } from '../atmosphere/profile.ts';
import { heightAxisM } from '../engine/paths/axes.ts';
import type { PathResult } from '../engine/paths/results.ts';
import { groundAtM, placeOn } from '../engine/paths/sample.ts';
import { distinctSorted, intervalOf } from '../math/interpolate.ts';
import type { Coverage } from '../scenario/types.ts';

/** A path that geometric optics gives, over the flattened earth of the chart. */
export interface Ray {
  /** At the antenna, in radians above level. */
  readonly slope: number;
  readonly points: readonly (readonly [rangeM: number, heightM: number])[];
  /** Whether the air bent it back down. */
  readonly isTrapped: boolean;
}

const RAYS_EACH_SIDE = 9;
/** So that a ray which stays in one layer is still drawn as a curve. */
const LEAST_STEPS = 200;
const MOST_STEPS = 20_000;
/** The fan's half-width, as a share of the slope at which a level ray would reach the ceiling. */
const WIDEST = 0.8;

/** The least positive distance in which a parabola rises by `riseM`. */
function distanceToRiseM(riseM: number, slope: number, curvature: number): number {
  const root = Math.sqrt(slope * slope + 2 * curvature * riseM);
  const half = slope + (slope < 0 ? -root : root);
  const distancesM = [(2 * riseM) / half, -half / curvature].filter((distanceM) => distanceM > 1e-6);
  return Math.min(...distancesM);
}

/**
 * A fan of rays close to level, where refraction decides their course. M is taken as linear within thin
 * layers, so that a ray is a parabola in each. The sea reflects a ray, and land or the ceiling ends it.
 */
export function raysOf(
  { profiles, antennaHeightM, grid }: PathResult,
  { rangeM, ceilingM }: Coverage,
): Ray[] {
  if (antennaHeightM >= ceilingM) return [];
  const cornersM = profiles.flatMap(breakpointsOf).filter((heightM) => heightM > 1 && heightM < ceilingM);
  const levelsM = distinctSorted([
    0,
    ...heightAxisM(ceilingM).filter((_, row) => row % 2 === 1),
    ...cornersM.slice(0, 400),
  ]);
  const tables = profiles.map((profile) => levelsM.map(refractivityOf(profile)));
  const curvatureAt = (atM: number, layer: number): number => {
    const M = tables[profiles.findLastIndex((profile) => (profile.rangeM ?? 0) <= atM)];
    return (1e-6 * (M[layer + 1] - M[layer])) / (levelsM[layer + 1] - levelsM[layer]);
  };

  const trace = (launched: number): Ray => {
    const points: [number, number][] = [[0, antennaHeightM]];
    let [atM, heightM, slope, layer, isTrapped] = [
      0,
      antennaHeightM,
      launched,
      intervalOf(levelsM, antennaHeightM),
      false,
    ];
    while (atM < rangeM && layer < levelsM.length - 1 && points.length < MOST_STEPS) {
      const curvature = curvatureAt(atM, layer);
      const [downM, upM] = [layer, layer + 1].map((level) =>
        levelsM[level] === heightM && (level === layer) === slope < 0
          ? 0
          : distanceToRiseM(levelsM[level] - heightM, slope, curvature),
      );
      const stepM = Math.min(downM, upM, rangeM / LEAST_STEPS, rangeM - atM);
      heightM += (slope + (curvature * stepM) / 2) * stepM;
      isTrapped ||= slope > 0 && slope + curvature * stepM <= 0;
      slope += curvature * stepM;
      atM += stepM;
      if (stepM === upM) heightM = levelsM[++layer];
      else if (stepM === downM && layer > 0) heightM = levelsM[layer--];
      else if (stepM === downM) [heightM, slope] = [0, -slope];
      points.push([atM, heightM]);
      const groundM = groundAtM(grid, placeOn(grid.rangesM, atM));
      if (groundM > 0 && heightM <= groundM) break;
    }
    return { slope: launched, points, isTrapped };
  };

  const [M] = tables;
  const atAntenna = refractivityOf(profiles[0])(antennaHeightM);
  const trappedSlope = Math.sqrt(
    2e-6 * Math.max(0, ...M.map((each, i) => (levelsM[i] > antennaHeightM ? atAntenna - each : 0))),
  );
  const widest = Math.max(
    1.6 * trappedSlope,
    WIDEST * Math.sqrt(2e-6 * Math.max(M.at(-1)! - Math.min(...M), 1)),
  );
  // Crowded towards level, where the trapped ones are.
  const slopes = Array.from(
    { length: RAYS_EACH_SIDE },
    (_, i) => widest * ((i + 0.7) / RAYS_EACH_SIDE) ** 1.5,
  );
  return slopes.flatMap((slope) => [trace(slope), trace(-slope)]);
}

/** What the rays show, for an operator. */
export function describeRays(rays: readonly Ray[], hasDuct: boolean): string {
  if (rays.length === 0) return 'The antenna is above this picture, so no rays are drawn.';
  if (rays.some(({ isTrapped }) => isTrapped))
    return 'The bold rays are trapped: the duct bends them back down.';
  if (hasDuct)
    return 'None of these rays is trapped. Some signal still leaks into the duct, which rays cannot show.';
  return 'No ray is trapped. They seem to curve up because the earth is drawn flat.';
}

import { clamp, intervalOf } from '../math/interpolate.ts';
import type { Extent, Problem } from './problem.ts';
import { BLOCKING_NU, Shadows } from './shadows.ts';
import type { TerrainProfile } from './terrain-profile.ts';

/** Land that sends out steep waves: a crest, or a long and even slope that reflects the antenna specularly. */
export interface Scatterer {
  readonly fromM: number;
  readonly toM: number;
  readonly heightM: number;
  /** The steepest wave worth carrying away from it. */
  readonly sine: number;
  readonly isSlope: boolean;
}

/** What the land asks of the march. */
export interface TerrainAnalysis {
  readonly shadows: Shadows;
  /** The last range with a point that land does not hide. The march ends there. */
  readonly endM: number;
  /** The field must be carried over all land up to this range, */
  readonly clearedM: number;
  /** of which this is the highest. */
  readonly highestM: number;
  /** The steepest launch that lights such land. */
  readonly launchSine: number;
  /** The steepest launch downward that uneven land throws back to the points asked for. Rays cannot carry it. */
  readonly foregroundSine: number;
  /** Where that land ends. */
  readonly foregroundM: number;
  readonly scatterers: readonly Scatterer[];
}

/** Diffraction is carried down to this ν, 33 dB, except just behind a crest. */
const SHADOW_NU = 10;
/** Features that touch less than this share of their range, or of the range below, are not worth a finer grid. */
const SMALL_SHARE = 0.025;
const NEAREST_SCALE_M = 25_000;
/** Crests light one another, so waves are carried that matter this far behind one, even if no point is asked there. */
const NEXT_CREST_M = 2500;
const STEEPEST_SPECULAR_SLOPE = 0.05;
const STEEPEST_SINE = 0.3;
/** The pattern's amplitude 40 dB down. */
const FAINT_AMPLITUDE = 0.01;
/** Land may widen the march to about this many radians of phase from the sea to the top. */
const MOST_PHASE = 70_000;
/** Heights above this do not narrow it further, or a high ceiling would turn low hills into walls. */
const PHASE_TOP_M = 5000;

function isCrest({ rangesM, heightsM }: TerrainProfile, i: number): boolean {
  const slopeAfter = (j: number): number =>
    j + 1 < rangesM.length ? (heightsM[j + 1] - heightsM[j]) / (rangesM[j + 1] - rangesM[j]) : 0;
  return heightsM[i] > 0 && slopeAfter(i) < slopeAfter(i - 1);
}

/** The range against which land here is large or small. Land near the ship matters however far the request goes. */
export function scaleMAt({ farthestM }: Extent, rangeM: number): number {
  return Math.min(Math.max(1.5 * rangeM, NEAREST_SCALE_M), farthestM);
}

type Slope = Pick<Scatterer, 'fromM' | 'toM' | 'heightM'> & { readonly slope: number };

function specularSlopesOf({ terrain }: Problem, extent: Extent, untilM: number): Slope[] {
  const slopes: Slope[] = [];
  for (let fromM = 0; terrain.hasLand;) {
    const runM = SMALL_SHARE * scaleMAt(extent, fromM);
    const toM = fromM + runM;
    if (toM > untilM) break;
    const [nearM, heightM, farM] = [fromM, fromM + runM / 2, toM].map((atM) => terrain.heightAt(atM));
    const slope = Math.abs(farM - nearM) / runM;
    const isEven = Math.abs(heightM - (nearM + farM) / 2) < 0.05 * slope * runM;
    if (isEven && heightM < extent.highestM && slope < STEEPEST_SPECULAR_SLOPE)
      slopes.push({ fromM, toM, heightM, slope });
    fromM += runM / 2;
  }
  return slopes;
}

/** Over each uneven stretch that the antenna looks down on, the specular launch and a Fresnel zone more. */
function foregroundOf(
  problem: Problem,
  extent: Extent,
  untilM: number,
): Pick<TerrainAnalysis, 'foregroundSine' | 'foregroundM'> {
  const { terrain, antennaHeightM, wavelengthM, pattern } = problem;
  const { rangesM, heightsM } = terrain;
  const nearestM = Math.max(extent.rangesM[0], SMALL_SHARE * scaleMAt(extent, 0));
  const wanted = Math.max((extent.highestM - terrain.heightAt(0)) / nearestM, 0);
  const depressionOf = (i: number): number => (antennaHeightM - heightsM[i]) / rangesM[i];
  let [least, steepest, foregroundM] = [Infinity, 0, 0];
  for (let i = 1; rangesM[i - 1] < untilM && i < rangesM.length; i++) {
    const depression = depressionOf(i);
    if (depression > least) continue;
    least = depression;
    if (heightsM[i] === heightsM[i - 1] && (heightsM[i] === 0 || heightsM[i] === heightsM[0])) continue;
    const fall = (heightsM[i - 1] - heightsM[i]) / (rangesM[i] - rangesM[i - 1]);
    const zone = Math.sqrt(wavelengthM / rangesM[i]);
    const specular = wanted + 2 * fall + zone;
    if (depression <= 0 || depression >= specular) continue;
    steepest = Math.max(steepest, Math.min(depressionOf(i - 1), specular) + zone);
    foregroundM = rangesM[i];
  }
  let sine = steepest / Math.hypot(1, steepest);
  while (pattern.gaussian && sine > 0.01 && pattern.amplitude(-sine) < FAINT_AMPLITUDE) sine *= 0.95;
  return { foregroundSine: sine, foregroundM };
}

export function analyseTerrain(problem: Problem, extent: Extent): TerrainAnalysis {
  const { terrain, antennaHeightM, wavelengthM, wavenumber } = problem;
  const { rangesM, heightsM } = terrain;
  const steepest = Math.min(
    STEEPEST_SINE,
    MOST_PHASE / (wavenumber * clamp(Math.max(extent.highestM, antennaHeightM), 200, PHASE_TOP_M)),
  );
  const slopeTo = (i: number): number => (heightsM[i] - antennaHeightM) / rangesM[i];
  const shadows = new Shadows(problem, extent, steepest);
  const blockedAtM = shadows.wallM;
  const askedM = extent.rangesM.filter(
    (rangeM) => rangeM <= blockedAtM && terrain.heightAt(rangeM) <= (extent.isAtSea ? 0 : extent.highestM),
  );
  const endM = askedM.findLast((rangeM) => !shadows.hides(rangeM)) ?? 0;
  // The lower slope of blocking terrain casts no shadow of its own that is worth a taller grid.
  const clearedM = Math.min(endM, blockedAtM - 2 * SMALL_SHARE * scaleMAt(extent, blockedAtM));

  const scatterers: Scatterer[] = [];
  let [highestM, launchSine, horizon] = [heightsM[0], 0, -Infinity];
  for (let i = 1; rangesM[i] < clearedM; i++) {
    const [rangeM, heightM] = [rangesM[i], heightsM[i]];
    highestM = Math.max(highestM, heightM);
    if (!isCrest(terrain, i)) continue;
    const fresnelSine = (distanceM: number): number => Math.sqrt(wavelengthM / (2 * distanceM));
    if (slopeTo(i) > horizon) {
      horizon = slopeTo(i);
      // The crest is lit directly, and by reflection from the surface in front of it.
      const planeM = terrain.heightAt((rangeM * antennaHeightM) / (heightM + antennaHeightM));
      const isReflected = planeM === 0 || (planeM === heightsM[0] && heightM > planeM);
      const reflectedSine = isReflected ? (heightM + antennaHeightM - 2 * planeM) / rangeM : 0;
      launchSine = Math.max(launchSine, horizon, reflectedSine < steepest ? reflectedSine : 0);
    }
    const next = intervalOf(askedM, rangeM);
    // Rows above the crest are not in its shadow until the line over it has risen to them.
    const shadedM = (extent.heightsM[0] - heightM) / Math.max(horizon, 0.02);
    const behindM = Math.max(askedM[askedM[next] > rangeM ? next : next + 1] - rangeM, shadedM);
    const scaleM = scaleMAt(extent, rangeM);
    const nearM = Math.max(Math.min(behindM, NEXT_CREST_M), SMALL_SHARE * scaleM);
    const downToSea = Math.min((2.2 * heightM) / nearM, BLOCKING_NU * fresnelSine(scaleM));
    const sine = Math.max(Math.max(slopeTo(i), 0) + SHADOW_NU * fresnelSine(nearM), downToSea);
    scatterers.push({ fromM: rangeM, toM: rangeM, heightM, sine: Math.min(sine, steepest), isSlope: false });
  }
  const slopes = specularSlopesOf(problem, extent, clearedM);
  if (slopes.length > 0 && heightsM[0] > 0) {
    // Rays are reflected only from level ground, so a slope under the antenna is the march's to light.
    const downSine = (extent.highestM + antennaHeightM - 2 * heightsM[0]) / extent.rangesM[0];
    launchSine = Math.max(launchSine, Math.min(downSine, 2 * STEEPEST_SPECULAR_SLOPE, steepest));
  }
  for (const { slope, ...place } of slopes) {
    const sine = Math.min(2 * slope + Math.min(launchSine, problem.pattern.reachSine), steepest);
    scatterers.push({ ...place, sine, isSlope: true });
  }
  scatterers.sort((a, b) => a.fromM - b.fromM);
  const foreground = foregroundOf(problem, extent, clearedM);
  return { shadows, endM, clearedM, highestM, launchSine, ...foreground, scatterers };
}

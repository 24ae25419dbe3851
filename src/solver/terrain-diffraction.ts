import { clamp, intervalOf } from '../math/interpolate.ts';
import { LIMITS } from './limits.ts';
import type { Extent, Problem } from './problem.ts';
import { fresnelParameter, knifeEdgeAmplitude } from './sampler/knife-edge.ts';
import type { TerrainProfile } from './terrain-profile.ts';

/** What the land asks of the march. */
export interface TerrainAnalysis {
  /** The highest land that the field must be carried over. */
  readonly highestM: number;
  /** The steepest launch that lights such land. */
  readonly launchSine: number;
  /** The steepest launch downward that uneven land throws back to the points asked for. Rays cannot carry it. */
  readonly foregroundSine: number;
  /** The steepest wave worth carrying away from it. */
  readonly scatteredSine: number;
  /** The steepest long, even slope that reflects the antenna specularly. */
  readonly specularSlope: number;
  /** The length of the path that is not level. */
  readonly unevenM: number;
  /** Where terrain blocks all that the march carries, or Infinity. */
  readonly blockedAtM: number;
}

/** Past this ν even a knife edge takes 41 dB, and the march does not go over it. */
const BLOCKING_NU = 25;
/** Diffraction is carried down to this ν, 33 dB, except just behind a crest. */
const SHADOW_NU = 10;
/** Features that touch less than this share of the range are not worth a finer grid. */
const SMALL_SHARE = 0.025;
const STEEPEST_SPECULAR_SLOPE = 0.05;
const STEEPEST_SINE = 0.3;
/** The pattern's amplitude 40 dB down. */
const FAINT_AMPLITUDE = 0.01;
/** Land may widen the march to about this many radians of phase from the sea to the top. */
const MOST_PHASE = 70_000;
/** Heights above this do not narrow it further, or a high ceiling would turn low hills into walls. */
const PHASE_TOP_M = 5000;

/**
 * ν of a vertex, seen from the highest point asked for at a range. It errs low: the earth is taken as
 * flat, and any ray that a layer aloft can turn back is taken to get there.
 */
function nuByVertex(problem: Problem, highestM: number): (vertex: number, rangeM: number) => number {
  const { refractivity, terrain, antennaHeightM, wavelengthM } = problem;
  // An evaporation duct is too shallow to carry anything over a hill.
  const aloftM = Math.max(antennaHeightM, LIMITS.ductHeightM.max) + 1;
  const least = terrain.hasLand ? refractivity.extremes(aloftM, aloftM + 5000).least : 0;
  const turnedSine = least < 0 ? Math.sqrt(-2 * least) : -Infinity;
  return (vertex, rangeM) => {
    const edgeM = terrain.rangesM[vertex];
    const wantedSine = Math.max((highestM - antennaHeightM) / rangeM, turnedSine);
    return fresnelParameter(
      (terrain.heightsM[vertex] - antennaHeightM) / edgeM - wantedSine,
      edgeM,
      rangeM,
      wavelengthM,
    );
  };
}

function isCrest({ rangesM, heightsM }: TerrainProfile, i: number): boolean {
  const slopeAfter = (j: number): number =>
    j + 1 < rangesM.length ? (heightsM[j + 1] - heightsM[j]) / (rangesM[j + 1] - rangesM[j]) : 0;
  return heightsM[i] > 0 && slopeAfter(i) < slopeAfter(i - 1);
}

/** At least 1 m, to divide by. */
function unevenMOf({ rangesM, heightsM }: TerrainProfile, farthestM: number): number {
  let unevenM = 1;
  for (let i = 1; i < rangesM.length && rangesM[i - 1] < farthestM; i++) {
    if (heightsM[i] !== heightsM[i - 1]) unevenM += rangesM[i] - rangesM[i - 1];
  }
  return unevenM;
}

function specularSlopeOf({ terrain }: Problem, { highestM, farthestM }: Extent, untilM: number): number {
  const runM = SMALL_SHARE * farthestM;
  let steepest = 0;
  for (let fromM = 0; fromM + runM <= untilM; fromM += runM / 2) {
    const [nearM, middleM, farM] = [0, 0.5, 1].map((share) => terrain.heightAt(fromM + share * runM));
    const slope = Math.abs(farM - nearM) / runM;
    const isEven = Math.abs(middleM - (nearM + farM) / 2) < 0.05 * slope * runM;
    if (isEven && middleM < highestM && slope < STEEPEST_SPECULAR_SLOPE) steepest = Math.max(steepest, slope);
  }
  return steepest;
}

/** Over each uneven stretch that the antenna looks down on, the specular launch and a Fresnel zone more. */
function foregroundSineOf(problem: Problem, extent: Extent, untilM: number): number {
  const { terrain, antennaHeightM, wavelengthM, pattern } = problem;
  const { rangesM, heightsM } = terrain;
  const nearestM = Math.max(extent.rangesM[0], SMALL_SHARE * extent.farthestM);
  const wanted = Math.max((extent.highestM - terrain.heightAt(0)) / nearestM, 0);
  const depressionOf = (i: number): number => (antennaHeightM - heightsM[i]) / rangesM[i];
  let [least, steepest] = [Infinity, 0];
  for (let i = 1; rangesM[i - 1] < untilM && i < rangesM.length; i++) {
    const depression = depressionOf(i);
    if (depression > least) continue;
    least = depression;
    if (heightsM[i] === heightsM[i - 1] && (heightsM[i] === 0 || heightsM[i] === heightsM[0])) continue;
    const fall = (heightsM[i - 1] - heightsM[i]) / (rangesM[i] - rangesM[i - 1]);
    const zone = Math.sqrt(wavelengthM / rangesM[i]);
    const specular = wanted + 2 * fall + zone;
    if (depression > 0 && depression < specular)
      steepest = Math.max(steepest, Math.min(depressionOf(i - 1), specular) + zone);
  }
  let sine = steepest / Math.hypot(1, steepest);
  while (pattern.gaussian && sine > 0.01 && pattern.amplitude(-sine) < FAINT_AMPLITUDE) sine *= 0.95;
  return sine;
}

export function analyseTerrain(problem: Problem, extent: Extent): TerrainAnalysis {
  const { terrain, antennaHeightM, wavelengthM, wavenumber } = problem;
  const { rangesM, heightsM } = terrain;
  const { farthestM } = extent;
  const steepest = Math.min(
    STEEPEST_SINE,
    MOST_PHASE / (wavenumber * clamp(Math.max(extent.highestM, antennaHeightM), 200, PHASE_TOP_M)),
  );
  const slopeTo = (i: number): number => (heightsM[i] - antennaHeightM) / rangesM[i];
  const nuOf = nuByVertex(problem, extent.highestM);
  const blocking = rangesM.findIndex(
    (rangeM, i) => i > 0 && rangeM < farthestM && (slopeTo(i) > steepest || nuOf(i, farthestM) > BLOCKING_NU),
  );
  const blockedAtM = blocking < 0 ? Infinity : rangesM[blocking];
  // The lower slope of blocking terrain casts no shadow of its own that is worth a taller grid.
  const untilM = Math.min(farthestM, blockedAtM - 2 * SMALL_SHARE * farthestM);

  let [highestM, launchSine, scatteredSine, horizon] = [heightsM[0], 0, 0, -Infinity];
  for (let i = 1; rangesM[i] < untilM; i++) {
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
    const next = intervalOf(extent.rangesM, rangeM);
    const nearestBehindM = extent.rangesM[extent.rangesM[next] > rangeM ? next : next + 1] - rangeM;
    const nearM = Math.max(nearestBehindM, SMALL_SHARE * farthestM);
    const downToSea = Math.min((2.2 * heightM) / nearM, BLOCKING_NU * fresnelSine(farthestM));
    scatteredSine = Math.max(
      scatteredSine,
      Math.max(slopeTo(i), 0) + SHADOW_NU * fresnelSine(nearM),
      downToSea,
    );
  }
  const specularSlope = terrain.hasLand ? specularSlopeOf(problem, extent, untilM) : 0;
  if (specularSlope > 0) {
    // Rays are reflected only from level ground, so a slope under the antenna is the march's to light.
    const downSine = (extent.highestM + antennaHeightM - 2 * heightsM[0]) / extent.rangesM[0];
    if (heightsM[0] > 0)
      launchSine = Math.max(launchSine, Math.min(downSine, 2 * STEEPEST_SPECULAR_SLOPE, steepest));
    scatteredSine = Math.max(
      scatteredSine,
      2 * specularSlope + Math.min(launchSine, problem.pattern.reachSine),
    );
  }
  return {
    highestM,
    launchSine,
    foregroundSine: foregroundSineOf(problem, extent, untilM),
    scatteredSine: Math.min(scatteredSine, steepest),
    specularSlope,
    unevenM: unevenMOf(terrain, farthestM),
    blockedAtM,
  };
}

/**
 * Behind blocking terrain: the least loss past free space that it can cause where no steep ray arrives. Such
 * points lie lower in its shadow than the top of this range does, and than the top of the farthest.
 */
export function knifeEdgeLowerBoundDb(
  problem: Problem,
  extent: Extent,
  blockedAtM: number,
  rangeM: number,
): number {
  const { rangesM } = problem.terrain;
  const nuOf = nuByVertex(problem, extent.highestM);
  let nu = -Infinity;
  for (let i = intervalOf(rangesM, blockedAtM); rangesM[i] < rangeM; i++) {
    if (rangesM[i] < blockedAtM) continue;
    nu = Math.max(nu, nuOf(i, rangeM), nuOf(i, extent.farthestM));
  }
  return -20 * Math.log10(knifeEdgeAmplitude(nu));
}

import { clamp } from '../math/interpolate.ts';
import { domainOf, type Domain } from './domain.ts';
import { marchedAnglesOf, type MarchedAngles } from './marched-angles.ts';
import type { Extent, Problem } from './problem.ts';
import type { TerrainAnalysis } from './terrain-diffraction.ts';

/** How finely one march must sample its domain. */
export interface Resolution {
  readonly absorberBaseM: number;
  readonly topM: number;
  readonly maxSine: number;
  readonly nodesPerM: number;
  readonly longestStepM: number;
}

/** One way to march a request, before it is fitted to the kernels. */
export interface Layout extends Resolution {
  readonly angles: MarchedAngles;
  readonly staircaseStepM: number;
  /** Set where the air aloft is left to a march of its own. */
  readonly upper?: Resolution;
  /** Nodes times steps, in all. */
  readonly work: number;
}

/** Radians of phase from node to node: for the steepest marched wave, which leaves room for the filter, */
const MARCHED_PHASE = 2.25;
/** for the steepest trapped wave, whose phase adds up over the whole range, */
const TRAPPED_PHASE = 1.0;
/** and for waves whose reflection depends on their angle. */
const BOUNDARY_PHASE = 0.45;
const SCATTER_MARGIN = 1.4;

/** The upper march's steps to choose from, in metres. */
const UPPER_STEPS_M = [1000, 500, 250, 125];
/** Radians that a wave may be out after one long step across a bend in the profile. */
const BEND_PHASE = 0.004;
/** Two marches must save this share of the work, to be worth setting up. */
const LEAST_SAVING = 0.3;
/** The steepest wave takes this many steps, or more, to cross an absorbing layer. */
const ABSORBER_STEPS = 8;

/** Steps over all the uneven land of a path, within 2 to 64 for each ordinary step. */
const FEWEST_STAIRCASE_STEPS = 900;
const MOST_STAIRCASE_STEPS = 1500;
const MOST_FOREGROUND_STEPS = 8000;
function nodesPerMOf(
  { wavenumber }: Problem,
  angles: MarchedAngles,
  land: TerrainAnalysis,
  domain: Domain,
): number {
  const { maxSine, lowSine, trappedSine, impedanceRatio, isRough } = angles;
  const boundarySine = Math.max(
    lowSine * Math.min(3 * impedanceRatio, 1),
    isRough ? Math.max(trappedSine, lowSine / 3) : 0,
    land.specularSlope > 0 || isForegroundMarched(angles, land) ? maxSine / 3 : 0,
  );
  // A bend in the profile reflects a wave by what it holds at twice that wave's vertical wavenumber.
  const marchedSine = domain.hasBendAloft ? 2 * maxSine : maxSine;
  return (
    wavenumber *
    Math.max(marchedSine / MARCHED_PHASE, trappedSine / TRAPPED_PHASE, boundarySine / BOUNDARY_PHASE)
  );
}

export const isForegroundMarched = ({ maxSine }: MarchedAngles, land: TerrainAnalysis): boolean =>
  land.foregroundSine > maxSine / 3;

/**
 * Equal steps scatter a flat wave into the angle √(2λ / step). That must stay clear of the marched
 * waves, the more so where the field peaks at the sea. What a duct's strong field scatters would
 * outshine the shadow above it, so it must be filtered out, or be too steep to amount to much.
 */
function longestStepMOf({ wavelengthM }: Problem, angles: MarchedAngles, absorberM: number): number {
  const { maxSine, leastSine, trappedSine, impedanceRatio } = angles;
  const scatterSine = Math.max(
    SCATTER_MARGIN * leastSine * (impedanceRatio > 20 ? 1.7 : 1),
    Math.min(1.25 * maxSine, 6 * trappedSine),
  );
  return Math.min((2 * wavelengthM) / scatterSine ** 2, absorberM / (ABSORBER_STEPS * maxSine), 500);
}

/** A staircase reflects as a slope does once it scatters beyond the marched angles. Small land is cheap to cut finely. */
function staircaseStepMOf({ wavelengthM }: Problem, angles: MarchedAngles, land: TerrainAnalysis): number {
  const specularStepM = wavelengthM / angles.maxSine ** 2;
  const [stepM, most] = isForegroundMarched(angles, land)
    ? [specularStepM / 2, MOST_FOREGROUND_STEPS]
    : [land.specularSlope > 0 ? specularStepM : Infinity, MOST_STAIRCASE_STEPS];
  return clamp(stepM, land.unevenM / most, land.unevenM / FEWEST_STAIRCASE_STEPS);
}

/** A step of any length is exact where m is linear in height. Each bend above `baseM` shortens it. */
function smoothStepMOf(
  { refractivity, wavenumber }: Problem,
  angles: MarchedAngles,
  baseM: number,
  topM: number,
): number {
  const { levelsM, atLevels } = refractivity;
  let sharpest = 0;
  for (const [profile, m] of atLevels.entries()) {
    for (let j = 1; levelsM[j] < topM && j + 1 < levelsM.length; j++) {
      if (levelsM[j] <= baseM) continue;
      const sine = Math.sqrt(angles.window.edgeSine ** 2 + 2 * Math.max(m[j], 0));
      sharpest = Math.max(sharpest, sine * refractivity.bend(profile, j));
    }
  }
  return Math.sqrt((12 * BEND_PHASE) / (wavenumber * sharpest));
}

/** The steps that it takes to stop at each of the ranges up to `endM`. */
function stepsOf(rangesM: Float64Array, endM: number, longestStepM: number): number {
  let steps = 0;
  for (let i = 0; rangesM[i] <= endM; i++)
    steps += Math.ceil((rangesM[i] - (i > 0 ? rangesM[i - 1] : 0)) / longestStepM - 1e-6);
  return steps;
}

/** One march of the whole domain, or a lower and an upper one: whichever is the less work. */
export function layoutOf(
  problem: Problem,
  extent: Extent,
  land: TerrainAnalysis,
  whole: Domain,
  refinement: number,
): Layout {
  const wholeAngles = marchedAnglesOf(problem, land, whole.absorberBaseM, refinement);
  const endM = Math.min(extent.farthestM, land.blockedAtM);
  const marchOf = (domain: Domain, maxSine: number, leastNodesPerM = 0): Layout => {
    const angles = { ...wholeAngles, maxSine };
    const absorberM = domain.absorberM * refinement;
    const topM = domain.absorberBaseM + absorberM;
    const nodesPerM = Math.max(refinement * nodesPerMOf(problem, angles, land, domain), leastNodesPerM);
    const longestStepM = longestStepMOf(problem, angles, absorberM) / refinement;
    const staircaseStepM = staircaseStepMOf(problem, angles, land) / refinement;
    const landSteps = problem.terrain.hasLand ? land.unevenM / staircaseStepM : 0;
    const work = topM * nodesPerM * (endM / longestStepM + landSteps);
    return {
      absorberBaseM: domain.absorberBaseM,
      topM,
      maxSine,
      nodesPerM,
      longestStepM,
      angles,
      staircaseStepM,
      work,
    };
  };
  const single = marchOf(whole, wholeAngles.maxSine);

  const landM = Math.max(
    land.highestM,
    problem.terrain.highestVertexM(0, endM),
    problem.terrain.heightAt(endM),
  );
  const low = domainOf(problem, { ...extent, highestM: 0 }, landM);
  const nodesPerM = (refinement * problem.wavenumber * single.maxSine) / MARCHED_PHASE;
  const smoothStepM = smoothStepMOf(problem, wholeAngles, low.absorberBaseM, whole.absorberBaseM);
  let [best, leastWork] = [single, (1 - LEAST_SAVING) * single.work];
  for (const stepM of UPPER_STEPS_M) {
    const longestStepM =
      Math.min(stepM, smoothStepM, whole.absorberM / (ABSORBER_STEPS * single.maxSine)) / refinement;
    const absorberM = Math.max(
      low.absorberM,
      ABSORBER_STEPS * longestStepM * wholeAngles.maxSineBelow(low.absorberBaseM),
    );
    const lowTopM = low.absorberBaseM + absorberM * refinement;
    if (lowTopM >= whole.absorberBaseM) continue;
    const lowerOf = (leastNodesPerM: number): Layout =>
      marchOf({ ...low, absorberM }, wholeAngles.maxSineBelow(lowTopM), leastNodesPerM);
    // The upper march takes every so-many-th node of the lower one, so one of them is finer than it need be.
    const ratio = lowerOf(nodesPerM).nodesPerM / nodesPerM;
    for (const stride of [Math.floor(ratio), Math.ceil(ratio)]) {
      const lower = lowerOf(stride * nodesPerM);
      const upper = { ...single, nodesPerM: lower.nodesPerM / stride, longestStepM };
      const work = lower.work + upper.topM * upper.nodesPerM * stepsOf(extent.rangesM, endM, longestStepM);
      if (work < leastWork) [best, leastWork] = [{ ...lower, work, upper }, work];
    }
  }
  return best;
}

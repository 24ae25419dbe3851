import { clamp } from '../math/interpolate.ts';
import { domainOf, type Domain } from './domain.ts';
import type { KernelFactory } from './march/kernel.ts';
import { marchedAnglesOf, type MarchedAngles } from './marched-angles.ts';
import { apertureMOf, type Extent, type Problem } from './problem.ts';
import { analyseTerrain, type TerrainAnalysis } from './terrain-diffraction.ts';

/** The grid and method chosen for one request. */
export interface Grid extends Omit<Domain, 'hasBendAloft'>, MarchedAngles {
  readonly wavenumber: number;
  /** Where terrain blocks the march, or Infinity. */
  readonly blockedAtM: number;
  /** Whether reflection from uneven land under the antenna is marched in full, in part, or not needed. */
  readonly foreground: 'marched' | 'cut' | 'none';
  /** Whether the beam is so narrow that its own aperture reaches into the sea. */
  readonly isApertureCutOff: boolean;
  /** The field is held at `intervals + 1` heights, `spacingM` apart, from `firstNodeM` up. */
  readonly intervals: number;
  readonly spacingM: number;
  /** 0 for the centred difference at the surface, or half a spacing below it for the backward one. */
  readonly firstNodeM: number;
  /** The node that is node 0's image in the surface: itself for the centred difference, and otherwise 1. */
  readonly imageNode: 0 | 1;
  readonly longestStepM: number;
  /** Near the ship the boundary changes quickly, and steps grow from this length. */
  readonly firstStepM: number;
  /** Over uneven land, each step is cut into this many. */
  readonly staircaseSteps: number;
}

/** Radians of phase from node to node: for the steepest marched wave, which leaves room for the filter, */
const MARCHED_PHASE = 2.25;
/** for the steepest trapped wave, whose phase adds up over the whole range, */
const TRAPPED_PHASE = 1.0;
/** and for waves whose reflection depends on their angle. */
const BOUNDARY_PHASE = 0.45;
const SCATTER_MARGIN = 1.4;

/** Steps over all the uneven land of a path, within 2 to 64 for each ordinary step. */
const FEWEST_STAIRCASE_STEPS = 900;
const MOST_STAIRCASE_STEPS = 1500;
const MOST_FOREGROUND_STEPS = 8000;
/** The foreground may widen the march up to this much work: a few tenths of a second. */
const FOREGROUND_NODE_STEPS = 6e7;

const STEEPEST_MARCHED_SINE = 0.7;
const MOST_INTERVALS = 2 ** 18;
const MOST_NODE_STEPS = 8e9;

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

const isForegroundMarched = ({ maxSine }: MarchedAngles, land: TerrainAnalysis): boolean =>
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
  return Math.min((2 * wavelengthM) / scatterSine ** 2, absorberM / (8 * maxSine), 500);
}

/** A staircase reflects as a slope does once it scatters beyond the marched angles. Small land is cheap to cut finely. */
function staircaseStepMOf({ wavelengthM }: Problem, angles: MarchedAngles, land: TerrainAnalysis): number {
  const specularStepM = wavelengthM / angles.maxSine ** 2;
  const [stepM, most] = isForegroundMarched(angles, land)
    ? [specularStepM / 2, MOST_FOREGROUND_STEPS]
    : [land.specularSlope > 0 ? specularStepM : Infinity, MOST_STAIRCASE_STEPS];
  return clamp(stepM, land.unevenM / most, land.unevenM / FEWEST_STAIRCASE_STEPS);
}

/** The land as analysed, but with no more of its foreground than can be marched in good time. */
function affordable(
  problem: Problem,
  extent: Extent,
  land: TerrainAnalysis,
  domain: Domain,
): TerrainAnalysis {
  if (land.foregroundSine <= 1.05 * land.launchSine || land.foregroundSine < 0.01) return land;
  const angles = marchedAnglesOf(problem, land, domain.absorberBaseM, 1);
  const nodes = nodesPerMOf(problem, angles, land, domain) * (domain.absorberBaseM + domain.absorberM);
  const steps =
    Math.min(extent.farthestM, land.blockedAtM) / longestStepMOf(problem, angles, domain.absorberM) +
    land.unevenM / staircaseStepMOf(problem, angles, land);
  if (nodes * steps <= FOREGROUND_NODE_STEPS && angles.maxSine <= STEEPEST_MARCHED_SINE) return land;
  return affordable(problem, extent, { ...land, foregroundSine: 0.92 * land.foregroundSine }, domain);
}

/**
 * The coarsest grid that meets the accuracy rule, with a number of intervals that the kernels can transform.
 * `refinement` divides both steps and widens the marched angles. Refuses a request that would take minutes.
 */
export function gridOf(problem: Problem, extent: Extent, kernels: KernelFactory, refinement = 1): Grid {
  const { antennaHeightM, clearanceM, pattern } = problem;
  const wholeLand = analyseTerrain(problem, extent);
  const domain = domainOf(problem, extent, wholeLand.highestM);
  const land = affordable(problem, extent, wholeLand, domain);
  const { absorberBaseM, absorberM } = domain;
  const topM = absorberBaseM + absorberM * refinement;
  const angles = marchedAnglesOf(problem, land, absorberBaseM, refinement);
  const { window, maxSine, impedanceRatio, grazingSine } = angles;

  // The ground under the antenna must fall on the grid, since rays are reflected from it too.
  const nodesPerM = refinement * nodesPerMOf(problem, angles, land, domain);
  const baseM = antennaHeightM - clearanceM;
  const alignedSpacingM = baseM * nodesPerM > 0.5 ? baseM / Math.ceil(baseM * nodesPerM) : undefined;
  const needed = Math.ceil(topM / (alignedSpacingM ?? 1 / nodesPerM));
  const longestStepM = longestStepMOf(problem, angles, topM - absorberBaseM) / refinement;
  const nodeSteps = (needed * Math.min(extent.farthestM, land.blockedAtM)) / longestStepM;
  if (
    needed > MOST_INTERVALS ||
    nodeSteps > MOST_NODE_STEPS ||
    maxSine > STEEPEST_MARCHED_SINE * Math.sqrt(refinement)
  ) {
    throw new RangeError(
      `This is too large to solve: ${Math.round(absorberBaseM)} m of air over ${Math.round(extent.farthestM / 1000)} km at a ` +
        `wavelength of ${problem.wavelengthM.toPrecision(2)} m. Reduce the range, the height or the frequency, ` +
        'or check the profile for a layer where M falls steeply or without end.',
    );
  }
  const intervals = kernels.fitIntervals(needed);
  const spacingM = alignedSpacingM ?? topM / intervals;

  // An aperture that reaches into the sea sends no ray down: its own beam is what grazes.
  const isApertureCutOff = apertureMOf(problem) > clearanceM && pattern.halfWidthSine < window.taperSine;
  const steepestGrazingSine = isApertureCutOff ? Math.max(pattern.halfWidthSine, angles.trappedSine) : 1;
  const isPerfectReflector = impedanceRatio <= 0.02 && !angles.isRough;
  // The backward difference is the more accurate for a Dirichlet boundary, but too crude near Brewster's angle.
  const isCentred = impedanceRatio > 0.5;
  return {
    ...angles,
    wavenumber: problem.wavenumber,
    absorberBaseM,
    absorberM: intervals * spacingM - absorberBaseM,
    blockedAtM: land.blockedAtM,
    foreground:
      land.foregroundSine < 0.8 * wholeLand.foregroundSine
        ? 'cut'
        : isForegroundMarched(angles, land)
          ? 'marched'
          : 'none',
    isApertureCutOff,
    intervals,
    spacingM,
    firstNodeM: isCentred ? 0 : -spacingM / 2,
    imageNode: isCentred ? 0 : 1,
    longestStepM,
    firstStepM: Math.min(
      isPerfectReflector ? Infinity : clearanceM / (8 * angles.lowSine * refinement),
      longestStepM,
    ),
    staircaseSteps: Math.ceil(
      clamp((refinement * longestStepM) / staircaseStepMOf(problem, angles, land), 2, 64),
    ),
    grazingSine: (rangeM) => Math.min(grazingSine(rangeM), steepestGrazingSine),
  };
}

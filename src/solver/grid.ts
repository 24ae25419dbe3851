import { clamp } from '../math/interpolate.ts';
import { domainOf, type Domain } from './domain.ts';
import { isForegroundMarched, layoutOf, type Resolution } from './layout.ts';
import type { KernelFactory } from './kernels/kernel.ts';
import type { MarchedAngles } from './marched-angles.ts';
import { apertureMOf, type Extent, type Problem } from './problem.ts';
import { analyseTerrain, type TerrainAnalysis } from './terrain-diffraction.ts';

/** The nodes and steps of one march. */
export interface Mesh extends Omit<Domain, 'hasBendAloft'> {
  readonly wavenumber: number;
  /** The steepest marched wave. Steeper ones are damped. */
  readonly maxSine: number;
  /** The field is held at `intervals + 1` heights, `spacingM` apart, from `firstNodeM` up. */
  readonly intervals: number;
  readonly spacingM: number;
  /** 0 for the centred difference at the surface, or half a spacing below it for the backward one. */
  readonly firstNodeM: number;
  /** The node that is node 0's image in the surface: itself for the centred difference, and otherwise 1. */
  readonly imageNode: 0 | 1;
  readonly longestStepM: number;
}

export interface UpperMesh extends Mesh {
  /** It has every so-many-th node of the lower march. */
  readonly stride: number;
}

/** The grid and method chosen for one request. */
export interface Grid extends Mesh, MarchedAngles {
  /** Set where the heights asked for lie far above the air that can trap or diffract. */
  readonly upper?: UpperMesh;
  /** Where terrain blocks the march, or Infinity. */
  readonly blockedAtM: number;
  /** Whether reflection from uneven land under the antenna is marched in full, in part, or not needed. */
  readonly foreground: 'marched' | 'cut' | 'none';
  /** Whether the beam is so narrow that its own aperture reaches into the sea. */
  readonly isApertureCutOff: boolean;
  /** Near the ship the boundary changes quickly, and steps grow from this length. */
  readonly firstStepM: number;
  /** Over uneven land, each step is cut into this many. */
  readonly staircaseSteps: number;
}

/** The foreground may widen the march up to this much work: a few tenths of a second. */
const FOREGROUND_NODE_STEPS = 6e7;

const STEEPEST_MARCHED_SINE = 0.7;
const MOST_INTERVALS = 2 ** 18;
const MOST_UPPER_INTERVALS = 2 ** 19;
const MOST_NODE_STEPS = 8e9;

/** The land as analysed, but with no more of its foreground than can be marched in good time. */
function affordable(
  problem: Problem,
  extent: Extent,
  land: TerrainAnalysis,
  domain: Domain,
): TerrainAnalysis {
  if (land.foregroundSine <= 1.05 * land.launchSine || land.foregroundSine < 0.01) return land;
  const { work, maxSine, upper } = layoutOf(problem, extent, land, domain, 1);
  const nodes = upper ? upper.topM * upper.nodesPerM : 0;
  if (work <= FOREGROUND_NODE_STEPS && maxSine <= STEEPEST_MARCHED_SINE && nodes <= MOST_INTERVALS)
    return land;
  return affordable(problem, extent, { ...land, foregroundSine: 0.92 * land.foregroundSine }, domain);
}

function upperMeshOf(lower: Mesh, upper: Resolution, kernels: KernelFactory): UpperMesh {
  const { absorberBaseM, maxSine, longestStepM } = upper;
  const stride = Math.max(Math.floor(1 / (upper.nodesPerM * lower.spacingM) + 1e-9), 1);
  const spacingM = stride * lower.spacingM;
  const intervals = kernels.fitIntervals(Math.ceil(upper.topM / spacingM));
  const absorberM = intervals * spacingM - absorberBaseM;
  return { ...lower, absorberBaseM, absorberM, maxSine, longestStepM, stride, spacingM, intervals };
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
  const layout = layoutOf(problem, extent, land, domain, refinement);
  const { angles, absorberBaseM, topM, nodesPerM, longestStepM, upper } = layout;
  const { window, maxSine, impedanceRatio, grazingSine } = angles;

  // The ground under the antenna must fall on the grid, since rays are reflected from it too.
  const baseM = antennaHeightM - clearanceM;
  const alignedSpacingM = baseM * nodesPerM > 0.5 ? baseM / Math.ceil(baseM * nodesPerM) : undefined;
  const needed = Math.ceil(topM / (alignedSpacingM ?? 1 / nodesPerM));
  if (
    needed > MOST_INTERVALS ||
    (upper && upper.topM * upper.nodesPerM > MOST_UPPER_INTERVALS) ||
    layout.work > MOST_NODE_STEPS ||
    maxSine > STEEPEST_MARCHED_SINE * Math.sqrt(refinement)
  ) {
    throw new RangeError(
      `This is too large to solve: ${Math.round(domain.absorberBaseM)} m of air over ${Math.round(extent.farthestM / 1000)} km at a ` +
        `wavelength of ${problem.wavelengthM.toPrecision(2)} m. Reduce the range, the height or the frequency, ` +
        'or check the profile for a layer where M falls steeply or without end.',
    );
  }
  const intervals = kernels.fitIntervals(needed);
  // The upper march shares these nodes, and would pay for any that it does not need.
  const spacingM = alignedSpacingM ?? (upper ? 1 / nodesPerM : topM / intervals);

  // An aperture that reaches into the sea sends no ray down: its own beam is what grazes.
  const isApertureCutOff = apertureMOf(problem) > clearanceM && pattern.halfWidthSine < window.taperSine;
  const steepestGrazingSine = isApertureCutOff ? Math.max(pattern.halfWidthSine, angles.trappedSine) : 1;
  const isPerfectReflector = impedanceRatio <= 0.02 && !angles.isRough;
  // The backward difference is the more accurate for a Dirichlet boundary, but too crude near Brewster's angle.
  const isCentred = impedanceRatio > 0.5;
  const mesh: Mesh = {
    wavenumber: problem.wavenumber,
    maxSine,
    absorberBaseM,
    absorberM: intervals * spacingM - absorberBaseM,
    intervals,
    spacingM,
    firstNodeM: isCentred ? 0 : -spacingM / 2,
    imageNode: isCentred ? 0 : 1,
    longestStepM,
  };
  return {
    ...angles,
    ...mesh,
    upper: upper && upperMeshOf(mesh, upper, kernels),
    blockedAtM: land.blockedAtM,
    foreground:
      land.foregroundSine < 0.8 * wholeLand.foregroundSine
        ? 'cut'
        : isForegroundMarched(angles, land)
          ? 'marched'
          : 'none',
    isApertureCutOff,
    firstStepM: Math.min(
      isPerfectReflector ? Infinity : clearanceM / (8 * angles.lowSine * refinement),
      longestStepM,
    ),
    staircaseSteps: Math.ceil(clamp(longestStepM / layout.staircaseStepM, 2, 64)),
    grazingSine: (rangeM) => Math.min(grazingSine(rangeM), steepestGrazingSine),
  };
}

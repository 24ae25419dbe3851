import { domainOf, type Domain } from './domain.ts';
import type { KernelFactory } from './kernels/kernel.ts';
import { staircaseStepsOf, type Layout, type Resolution } from './layout.ts';
import { PathNeeds } from './leg-needs.ts';
import { legLayoutsOf } from './legs.ts';
import { marchedAnglesOf, type AngularWindow, type MarchedAngles } from './marched-angles.ts';
import { apertureMOf, type Extent, type Problem } from './problem.ts';
import type { Shadows } from './shadows.ts';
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

/** One stretch of the march. It starts where the last one ends. */
export interface Leg extends Mesh {
  readonly untilM: number;
  /** Set where the heights asked for lie far above the air that can trap or diffract. */
  readonly upper?: UpperMesh;
  /** Near the ship the boundary changes quickly, and steps grow from this length. */
  readonly firstStepM: number;
  /** Over uneven land, each step is cut into this many. */
  readonly staircaseSteps: number;
  readonly grazingSine: (rangeM: number) => number;
}

/** The grid and method chosen for one request. */
export interface Grid {
  /** None if terrain blocks the march short of every point. */
  readonly legs: readonly Leg[];
  readonly window: AngularWindow;
  /** The steepest wave that is marched, and that is trapped, anywhere. */
  readonly maxSine: number;
  readonly trappedSine: number;
  /** The air above this plays no part. */
  readonly topM: number;
  readonly shadows: Shadows;
  /** Whether reflection from uneven land under the antenna is marched in full, in part, or not needed. */
  readonly foreground: 'marched' | 'cut' | 'none';
  /** Whether the beam is so narrow that its own aperture reaches into the sea. */
  readonly isApertureCutOff: boolean;
}

/** The foreground may widen the march up to this much work: a few tenths of a second. */
const FOREGROUND_NODE_STEPS = 6e7;

const STEEPEST_MARCHED_SINE = 0.7;
const MOST_INTERVALS = 2 ** 18;
const MOST_UPPER_INTERVALS = 2 ** 19;
const MOST_NODE_STEPS = 8e9;

interface Plan {
  readonly land: TerrainAnalysis;
  readonly angles: MarchedAngles;
  readonly needs: PathNeeds;
  readonly layouts: readonly Layout[];
  readonly work: number;
  /** The most in any leg. */
  readonly nodes: number;
  readonly upperNodes: number;
}

function planOf(
  problem: Problem,
  extent: Extent,
  land: TerrainAnalysis,
  topM: number,
  refinement: number,
): Plan {
  const angles = marchedAnglesOf(problem, land, topM, refinement);
  const needs = new PathNeeds(problem, extent, land, angles, refinement);
  const layouts = legLayoutsOf(problem, extent, land, angles, needs, refinement);
  const nodesOf = (march?: Resolution): number => (march ? march.topM * march.nodesPerM : 0);
  return {
    land,
    angles,
    needs,
    layouts,
    work: layouts.reduce((sum, { work }) => sum + work, 0),
    nodes: Math.max(0, ...layouts.map(nodesOf)),
    upperNodes: Math.max(0, ...layouts.map(({ upper }) => nodesOf(upper))),
  };
}

/** With no more of the land's foreground than can be marched in good time. */
function affordablePlanOf(problem: Problem, extent: Extent, land: TerrainAnalysis, topM: number): Plan {
  const plan = planOf(problem, extent, land, topM, 1);
  const { foregroundSine, launchSine } = land;
  const isAffordable =
    plan.work <= FOREGROUND_NODE_STEPS &&
    plan.needs.maxSine <= STEEPEST_MARCHED_SINE &&
    plan.upperNodes <= MOST_INTERVALS;
  if (isAffordable || foregroundSine <= 1.05 * launchSine || foregroundSine < 0.01) return plan;
  return affordablePlanOf(problem, extent, { ...land, foregroundSine: 0.92 * foregroundSine }, topM);
}

function upperMeshOf(lower: Mesh, upper: Resolution, kernels: KernelFactory): UpperMesh {
  const { absorberBaseM, maxSine, longestStepM } = upper;
  const stride = Math.max(Math.floor(1 / (upper.nodesPerM * lower.spacingM) + 1e-9), 1);
  const spacingM = stride * lower.spacingM;
  const intervals = kernels.fitIntervals(Math.ceil(upper.topM / spacingM));
  const absorberM = intervals * spacingM - absorberBaseM;
  return { ...lower, absorberBaseM, absorberM, maxSine, longestStepM, stride, spacingM, intervals };
}

/** With a number of intervals that the kernels can transform. */
function meshOf(problem: Problem, angles: MarchedAngles, layout: Layout, kernels: KernelFactory): Mesh {
  const { absorberBaseM, topM, nodesPerM, maxSine, longestStepM, upper } = layout;
  // The ground under the antenna must fall on the grid, since rays are reflected from it too.
  const baseM = problem.antennaHeightM - problem.clearanceM;
  const alignedSpacingM = baseM * nodesPerM > 0.5 ? baseM / Math.ceil(baseM * nodesPerM) : undefined;
  const intervals = kernels.fitIntervals(Math.ceil(topM / (alignedSpacingM ?? 1 / nodesPerM)));
  // The upper march shares these nodes, and would pay for any that it does not need.
  const spacingM = alignedSpacingM ?? (upper ? 1 / nodesPerM : topM / intervals);
  // The backward difference is the more accurate for a Dirichlet boundary, but too crude near Brewster's angle.
  const isCentred = angles.impedanceRatio > 0.5;
  return {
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
}

/**
 * The coarsest grid that meets the accuracy rule. `refinement` divides both steps and widens the marched
 * angles. Refuses a request that would take minutes.
 */
export function gridOf(problem: Problem, extent: Extent, kernels: KernelFactory, refinement = 1): Grid {
  const { antennaHeightM, clearanceM, pattern } = problem;
  const wholeLand = analyseTerrain(problem, extent);
  const topM = domainOf(
    problem,
    Math.max(extent.highestM, wholeLand.highestM),
    extent.farthestM,
  ).absorberBaseM;
  const affordable = affordablePlanOf(problem, extent, wholeLand, topM);
  const { land, angles, needs, layouts, work, nodes, upperNodes } =
    refinement === 1 ? affordable : planOf(problem, extent, affordable.land, topM, refinement);
  if (
    nodes > MOST_INTERVALS ||
    upperNodes > MOST_UPPER_INTERVALS ||
    work > MOST_NODE_STEPS ||
    needs.maxSine > STEEPEST_MARCHED_SINE * Math.sqrt(refinement)
  ) {
    throw new RangeError(
      `This is too large to solve: ${Math.round(topM)} m of air over ${Math.round(extent.farthestM / 1000)} km at a ` +
        `wavelength of ${problem.wavelengthM.toPrecision(2)} m. Reduce the range, the height or the frequency, ` +
        'or check the profile for a layer where M falls steeply or without end.',
    );
  }

  const { window, trappedSine } = angles;
  // An aperture that reaches into the sea sends no ray down: its own beam is what grazes.
  const isApertureCutOff = apertureMOf(problem) > clearanceM && pattern.halfWidthSine < window.taperSine;
  const steepestGrazingSine = isApertureCutOff ? Math.max(pattern.halfWidthSine, trappedSine) : 1;
  const isPerfectReflector = angles.impedanceRatio <= 0.02 && !angles.isRough;
  const lowSine = angles.refracted(angles.seaLaunchSine, antennaHeightM);
  const firstStepM = isPerfectReflector ? Infinity : clearanceM / (8 * lowSine * refinement);
  const legs = layouts.map((layout): Leg => {
    const mesh = meshOf(problem, angles, layout, kernels);
    return {
      ...mesh,
      untilM: layout.needs.toM,
      upper: layout.upper && upperMeshOf(mesh, layout.upper, kernels),
      firstStepM: Math.min(firstStepM, mesh.longestStepM),
      staircaseSteps: staircaseStepsOf(mesh.longestStepM, layout.staircaseStepM),
      grazingSine: (rangeM) => Math.min(angles.grazingSine(rangeM), steepestGrazingSine),
    };
  });
  const isCut = land.foregroundSine < 0.8 * wholeLand.foregroundSine;
  return {
    legs,
    window,
    maxSine: needs.maxSine,
    trappedSine,
    topM,
    shadows: land.shadows,
    foreground: isCut ? 'cut' : needs.isForegroundMarched ? 'marched' : 'none',
    isApertureCutOff,
  };
}

import { clamp, intervalOf } from '../math/interpolate.ts';
import type { KernelFactory } from './march/kernel.ts';
import { marchedAnglesOf, type MarchedAngles } from './marched-angles.ts';
import { apertureMOf, type Extent, type Problem } from './problem.ts';
import { analyseTerrain, type TerrainAnalysis } from './terrain-diffraction.ts';

interface Domain {
  /** The field is true up to this height. */
  readonly absorberBaseM: number;
  /** The thickness of the absorbing layer above it. */
  readonly absorberM: number;
}

/** The weakest partial reflection from a layer aloft that is worth marching for. */
const WEAKEST_REFLECTION = 1e-4;
/** An absorber this many vertical wavelengths thick reflects nothing that matters. */
const ABSORBER_WAVELENGTHS = 6.5;

/** The highest point above `baseM` from which one profile can send energy back down in time to be seen. */
function highestReturnM(problem: Problem, profile: number, baseM: number, farthestM: number): number {
  const { levelsM } = problem.refractivity;
  const m = problem.refractivity.atLevels[profile];
  const gradient = (j: number): number => (m[j + 1] - m[j]) / (levelsM[j + 1] - levelsM[j]);
  const first = intervalOf(levelsM, baseM) + 1;
  let least = Infinity;
  for (let j = levelsM.indexOf(problem.antennaHeightM); j < first; j++) least = Math.min(least, m[j]);
  let greatest = m[first - 1];
  let highestM = baseM;
  let fallsFromM = baseM;
  let steepestFall = 0;
  for (let j = first; j < levelsM.length - 1; j++) {
    const heightM = levelsM[j];
    greatest = Math.max(greatest, m[j]);
    steepestFall = gradient(j - 1) < 0 ? Math.max(steepestFall, -gradient(j - 1)) : 0;
    if (steepestFall === 0) fallsFromM = heightM;
    if (m[j] < least) {
      // A ray turns here. It can climb no faster than its steepest slope, nor turn faster than the layer bends it.
      const climbM = (Math.sqrt(2 * (greatest - m[j])) * farthestM) / 2;
      const turnM = (1.2 * steepestFall * farthestM ** 2) / 8;
      const reachedM = Math.min(heightM, baseM + climbM, fallsFromM + turnM);
      if (reachedM > levelsM[j - 1]) highestM = Math.max(highestM, reachedM);
      least = m[j];
    } else if (gradient(j) < gradient(j - 1) || gradient(j - 1) < 0) {
      // A bend in the profile reflects Δg / (4 k θ³) of a wave that crosses it at the angle θ.
      const angle = Math.max(Math.sqrt(2 * (m[j] - least)), (2 * (heightM - baseM)) / farthestM);
      const reflection = Math.abs(gradient(j) - gradient(j - 1)) / (4 * problem.wavenumber * angle ** 3);
      if (reflection > WEAKEST_REFLECTION) highestM = heightM;
    }
  }
  return highestM;
}

/** The lowest domain that holds the answers, land up to `landM`, every layer that affects them, and an absorbing layer. */
function domainOf(problem: Problem, { farthestM, highestM }: Extent, landM: number): Domain {
  const { refractivity, antennaHeightM, wavelengthM, wavenumber, pattern } = problem;
  // A narrow beam at a low frequency needs an aperture tens of metres tall.
  const apertureTopM = antennaHeightM + 4 / (wavenumber * pattern.halfWidthSine);
  const baseM = Math.max(highestM, apertureTopM, landM);
  const returnsM = refractivity.profiles.map((_, index) => highestReturnM(problem, index, baseM, farthestM));
  const neededM = Math.max(...returnsM);
  const leastBelow = refractivity.profiles.map(
    (_, i) => refractivity.extremes(antennaHeightM, neededM, [i]).least,
  );

  // More headroom steepens the flattest wave that reaches the absorber, which can then be thinner.
  let best: Domain = { absorberBaseM: Infinity, absorberM: 0 };
  for (let headroomM = 2; neededM + headroomM < best.absorberBaseM + best.absorberM; headroomM *= 1.5) {
    const absorberBaseM = neededM + headroomM;
    const rise = Math.min(
      ...refractivity.profiles.map((profile, index) => profile(absorberBaseM) - leastBelow[index]),
    );
    const flattest = Math.sqrt(2 * Math.max(rise, 0) + (headroomM / farthestM) ** 2);
    const absorberM = Math.max(
      (ABSORBER_WAVELENGTHS * wavelengthM) / Math.min(flattest, 0.05),
      0.1 * absorberBaseM,
      30,
    );
    if (absorberBaseM + absorberM < best.absorberBaseM + best.absorberM) best = { absorberBaseM, absorberM };
  }
  return best;
}

/** The grid and method chosen for one request. */
export interface Grid extends Domain, MarchedAngles {
  readonly wavenumber: number;
  /** Where terrain blocks the march, or Infinity. */
  readonly blockedAtM: number;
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

/** Steps over all the uneven land of a path, within 2 to 16 for each ordinary step. */
const FEWEST_STAIRCASE_STEPS = 300;
const MOST_STAIRCASE_STEPS = 1500;

const MOST_INTERVALS = 2 ** 18;
const MOST_NODE_STEPS = 8e9;

function nodesPerMOf({ wavenumber }: Problem, angles: MarchedAngles, specularSlope: number): number {
  const { maxSine, lowSine, trappedSine, impedanceRatio, isRough } = angles;
  const boundarySine = Math.max(
    lowSine * Math.min(3 * impedanceRatio, 1),
    isRough ? Math.max(trappedSine, lowSine / 3) : 0,
    specularSlope > 0 ? maxSine / 3 : 0,
  );
  return (
    wavenumber * Math.max(maxSine / MARCHED_PHASE, trappedSine / TRAPPED_PHASE, boundarySine / BOUNDARY_PHASE)
  );
}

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
function staircaseStepMOf({ wavelengthM }: Problem, maxSine: number, land: TerrainAnalysis): number {
  const specularStepM = land.specularSlope > 0 ? wavelengthM / maxSine ** 2 : Infinity;
  return clamp(specularStepM, land.unevenM / MOST_STAIRCASE_STEPS, land.unevenM / FEWEST_STAIRCASE_STEPS);
}

/**
 * The coarsest grid that meets the accuracy rule, with a number of intervals that the kernels can transform.
 * `refinement` divides both steps and widens the marched angles. Refuses a request that would take minutes.
 */
export function gridOf(problem: Problem, extent: Extent, kernels: KernelFactory, refinement = 1): Grid {
  const { antennaHeightM, clearanceM, pattern } = problem;
  const land = analyseTerrain(problem, extent);
  const { absorberBaseM, absorberM } = domainOf(problem, extent, land.highestM);
  const topM = absorberBaseM + absorberM * refinement;
  const angles = marchedAnglesOf(problem, land, absorberBaseM, refinement);
  const { window, maxSine, impedanceRatio, grazingSine } = angles;

  // The ground under the antenna must fall on the grid, since rays are reflected from it too.
  const nodesPerM = refinement * nodesPerMOf(problem, angles, land.specularSlope);
  const baseM = antennaHeightM - clearanceM;
  const alignedSpacingM = baseM * nodesPerM > 0.5 ? baseM / Math.ceil(baseM * nodesPerM) : undefined;
  const needed = Math.ceil(topM / (alignedSpacingM ?? 1 / nodesPerM));
  const longestStepM = longestStepMOf(problem, angles, topM - absorberBaseM) / refinement;
  const nodeSteps = (needed * Math.min(extent.farthestM, land.blockedAtM)) / longestStepM;
  if (needed > MOST_INTERVALS || nodeSteps > MOST_NODE_STEPS || maxSine > 0.7) {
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
      clamp((refinement * longestStepM) / staircaseStepMOf(problem, maxSine, land), 2, 16),
    ),
    grazingSine: (rangeM) => Math.min(grazingSine(rangeM), steepestGrazingSine),
  };
}

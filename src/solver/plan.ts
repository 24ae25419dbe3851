import { clamp } from '../math/interpolate.ts';
import { anglesOf, type Angles } from './angles.ts';
import { domainOf, type Domain, type Extent } from './domain.ts';
import { grazingSineByRange } from './grazing.ts';
import { surveyOf, type Survey } from './land/survey.ts';
import { apertureMOf, type Path } from './path.ts';
import type { Split } from './split.ts';

/** The grid and method chosen for one request. */
export interface Plan extends Domain {
  readonly split: Split;
  readonly survey: Survey;
  /** Whether the beam is so narrow that its own aperture reaches into the sea. */
  readonly isAwash: boolean;
  /** Waves up to this sine are marched faithfully. Steeper ones are damped. */
  readonly bandSine: number;
  /** The field is held at `intervals + 1` heights, `spacingM` apart, from `firstNodeM` up. */
  readonly intervals: number;
  readonly spacingM: number;
  /** 0 for the centred difference at the surface, or half a spacing below it for the backward one. */
  readonly firstNodeM: number;
  readonly longestStepM: number;
  /** Near the ship the boundary changes quickly, and steps grow from this length. */
  readonly firstStepM: number;
  /** Over uneven land, each step is cut into this many. */
  readonly landSteps: number;
  readonly grazingSine: (rangeM: number) => number;
}

export interface PlanOptions {
  /** Rounds a number of intervals up to one that the kernel can transform. */
  readonly fitIntervals: (intervals: number) => number;
  /** Divides both steps and widens the marched angles, for convergence studies. */
  readonly refinement?: number;
}

/** Radians of phase from node to node: for the steepest marched wave, which leaves room for the filter, */
const BAND_PHASE = 2.25;
/** for the steepest trapped wave, whose phase adds up over the whole range, */
const TRAPPED_PHASE = 1.0;
/** and for waves whose reflection depends on their angle. */
const BOUNDARY_PHASE = 0.45;
const SCATTER_MARGIN = 1.4;

/** Steps over all the uneven land of a path, within 2 to 16 for each ordinary step. */
const FEWEST_TREADS = 300;
const MOST_TREADS = 1500;

const MOST_INTERVALS = 2 ** 18;
const MOST_NODE_STEPS = 8e9;

function refuse(path: Path, { farthestM }: Extent, { clearM }: Domain): never {
  throw new RangeError(
    `This is too large to solve: ${Math.round(clearM)} m of air over ${Math.round(farthestM / 1000)} km at a ` +
      `wavelength of ${path.wavelengthM.toPrecision(2)} m. Reduce the range, the height or the frequency, ` +
      'or check the profile for a layer where M falls steeply or without end.',
  );
}

function nodesPerMOf({ wavenumber }: Path, angles: Angles, { mirrorSlope }: Survey): number {
  const { bandSine, lowSine, trappedSine, softness, isRough } = angles;
  const boundarySine = Math.max(
    lowSine * Math.min(3 * softness, 1),
    isRough ? Math.max(trappedSine, lowSine / 3) : 0,
    mirrorSlope > 0 ? bandSine / 3 : 0,
  );
  return (
    wavenumber * Math.max(bandSine / BAND_PHASE, trappedSine / TRAPPED_PHASE, boundarySine / BOUNDARY_PHASE)
  );
}

/**
 * Equal steps scatter a flat wave into the angle √(2λ / step). That must stay clear of the marched
 * waves, the more so where the field peaks at the sea. What a duct's strong field scatters would
 * outshine the shadow above it, so it must be filtered out, or be too steep to amount to much.
 */
function longestStepMOf({ wavelengthM }: Path, angles: Angles, absorberM: number): number {
  const { bandSine, leastSine, trappedSine, softness } = angles;
  const scatterSine = Math.max(
    SCATTER_MARGIN * leastSine * (softness > 20 ? 1.7 : 1),
    Math.min(1.25 * bandSine, 6 * trappedSine),
  );
  return Math.min((2 * wavelengthM) / scatterSine ** 2, absorberM / (8 * bandSine), 500);
}

/** Small land is sharp, and cheap to cut finely. Stairs mirror as a slope does once they scatter beyond the band. */
function treadMOf({ wavelengthM }: Path, { bandSine }: Angles, { mirrorSlope, unevenM }: Survey): number {
  const mirrorTreadM = mirrorSlope > 0 ? wavelengthM / bandSine ** 2 : Infinity;
  return clamp(mirrorTreadM, unevenM / MOST_TREADS, unevenM / FEWEST_TREADS);
}

/** The coarsest grid that meets the accuracy rule. Refuses a request that would take minutes. */
export function planOf(path: Path, extent: Extent, { fitIntervals, refinement = 1 }: PlanOptions): Plan {
  const { antennaHeightM, clearanceM, pattern } = path;
  const survey = surveyOf(path, extent);
  const domain = domainOf(path, extent, survey.highestM);
  const { clearM } = domain;
  const topM = clearM + domain.absorberM * refinement;
  const angles = anglesOf(path, survey, clearM, refinement);
  const { split, bandSine, softness } = angles;

  // The ground under the antenna must fall on the grid, since rays are reflected from it too.
  const nodesPerM = refinement * nodesPerMOf(path, angles, survey);
  const baseM = antennaHeightM - clearanceM;
  const alignedSpacingM = baseM * nodesPerM > 0.5 ? baseM / Math.ceil(baseM * nodesPerM) : undefined;
  const needed = Math.ceil(topM / (alignedSpacingM ?? 1 / nodesPerM));
  const longestStepM = longestStepMOf(path, angles, topM - clearM) / refinement;
  const nodeSteps = (needed * Math.min(extent.farthestM, survey.walledAtM)) / longestStepM;
  if (needed > MOST_INTERVALS || nodeSteps > MOST_NODE_STEPS || bandSine > 0.7) refuse(path, extent, domain);
  const intervals = fitIntervals(needed);
  const spacingM = alignedSpacingM ?? topM / intervals;

  // An aperture that reaches into the sea sends no ray down: its own beam is what grazes.
  const isAwash = apertureMOf(path) > clearanceM && pattern.halfWidthSine < split.softnessSine;
  const steepestGrazingSine = isAwash ? Math.max(pattern.halfWidthSine, angles.trappedSine) : 1;
  const grazingSine = grazingSineByRange(path, clearM);
  const isPlainMirror = softness <= 0.02 && !angles.isRough;
  return {
    clearM,
    absorberM: intervals * spacingM - clearM,
    split,
    survey,
    isAwash,
    bandSine,
    intervals,
    spacingM,
    // The backward difference is the more accurate for a mirror, but too crude near Brewster's angle.
    firstNodeM: softness > 0.5 ? 0 : -spacingM / 2,
    longestStepM,
    firstStepM: Math.min(
      isPlainMirror ? Infinity : clearanceM / (8 * angles.lowSine * refinement),
      longestStepM,
    ),
    landSteps: Math.ceil(clamp((refinement * longestStepM) / treadMOf(path, angles, survey), 2, 16)),
    grazingSine: (rangeM) => Math.min(grazingSine(rangeM), steepestGrazingSine),
  };
}

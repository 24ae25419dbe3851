import { clamp } from '../math/interpolate.ts';
import { roughnessFactor, softnessOf } from '../sea/reflection.ts';
import { domainOf, type Domain, type Extent } from './domain.ts';
import { grazingSineByRange, steepestTrappedSine } from './grazing.ts';
import { surveyOf, type Survey } from './land/survey.ts';
import { apertureMOf, type Path } from './path.ts';
import { marchedReachSine, splitOf, widened, type Split } from './split.ts';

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

/** The coarsest grid that meets the accuracy rule. Refuses a request that would take minutes. */
export function planOf(path: Path, extent: Extent, { fitIntervals, refinement = 1 }: PlanOptions): Plan {
  const { air, sea, wavelengthM, wavenumber, antennaHeightM, clearanceM } = path;
  const survey = surveyOf(path, extent);
  const domain = domainOf(path, extent, survey.highestM);
  const { clearM } = domain;
  const absorberM = domain.absorberM * refinement;
  const grazingSine = grazingSineByRange(path, clearM);
  const { split: seaSplit, leastSplit } = splitOf(path, clearM, refinement);
  const split = widened(seaSplit, 1.05 * survey.launchSine);

  // Snell's law: a wave is steepest where m is greatest. The grid cannot see the lowest few centimetres.
  const steepest = (of: Split, belowM: number): number =>
    Math.sqrt(marchedReachSine(path, of) ** 2 + 2 * Math.max(air.extremes(0.2, belowM).greatest, 0));
  const bandSine = Math.max(
    steepest(split, clearM),
    Math.min(survey.scatteredSine * Math.sqrt(refinement), 0.5),
  );
  const lowSine = steepest(seaSplit, antennaHeightM);
  const trappedSine = steepestTrappedSine(air, clearM);

  const softness = softnessOf(sea, lowSine);
  const isRough = roughnessFactor(sea, lowSine) < 0.98;
  const boundarySine = Math.max(
    lowSine * Math.min(3 * softness, 1),
    isRough ? Math.max(trappedSine, lowSine / 3) : 0,
    survey.mirrorSlope > 0 ? bandSine / 3 : 0,
  );
  const nodesPerM =
    wavenumber * Math.max(bandSine / BAND_PHASE, trappedSine / TRAPPED_PHASE, boundarySine / BOUNDARY_PHASE);
  // The ground under the antenna must fall on the grid, since rays are reflected from it too.
  const baseM = antennaHeightM - clearanceM;
  const baseNodes = baseM * refinement * nodesPerM > 0.5 ? Math.ceil(baseM * refinement * nodesPerM) : 0;
  const topM = clearM + absorberM;
  const needed = Math.ceil(topM * (baseNodes > 0 ? baseNodes / baseM : refinement * nodesPerM));

  // Equal steps scatter a flat wave into the angle √(2λ / step). Keep that clear of the marched
  // waves, the more so where the field peaks at the sea. What a duct's strong field scatters would
  // outshine the shadow above it, so that must be filtered out, or be too steep to amount to much.
  const scatterSine = Math.max(
    SCATTER_MARGIN * steepest(leastSplit, antennaHeightM) * (softness > 20 ? 1.7 : 1),
    Math.min(1.25 * bandSine, 6 * trappedSine),
  );
  const longestStepM =
    Math.min((2 * wavelengthM) / scatterSine ** 2, absorberM / (8 * bandSine), 500) / refinement;
  const firstStepM = softness > 0.02 || isRough ? clearanceM / (8 * lowSine * refinement) : longestStepM;
  const isTooLarge =
    needed > MOST_INTERVALS ||
    (needed * Math.min(extent.farthestM, survey.walledAtM)) / longestStepM > MOST_NODE_STEPS;
  if (isTooLarge || bandSine > 0.7) refuse(path, extent, domain);

  // An aperture that reaches into the sea sends no ray down: its own beam is what grazes.
  const isAwash = apertureMOf(path) > clearanceM && path.pattern.halfWidthSine < split.softnessSine;
  const steepestGrazingSine = isAwash ? Math.max(path.pattern.halfWidthSine, trappedSine) : 1;

  const intervals = fitIntervals(needed);
  const spacingM = baseNodes > 0 ? baseM / baseNodes : topM / intervals;
  // Small land is sharp, and cheap to cut finely. A staircase mirrors as a slope does only once its
  // treads scatter beyond the band.
  const mirrorTreadM = survey.mirrorSlope > 0 ? wavelengthM / bandSine ** 2 : Infinity;
  const treadM =
    clamp(mirrorTreadM, survey.unevenM / MOST_TREADS, survey.unevenM / FEWEST_TREADS) / refinement;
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
    firstStepM: Math.min(firstStepM, longestStepM),
    landSteps: Math.ceil(clamp(longestStepM / treadM, 2, 16)),
    grazingSine: (rangeM) => Math.min(grazingSine(rangeM), steepestGrazingSine),
  };
}

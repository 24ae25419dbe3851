import { clamp, intervalOf } from '../math/interpolate.ts';
import type { Domain } from './domain.ts';
import type { LegNeeds } from './leg-needs.ts';
import type { MarchedAngles } from './marched-angles.ts';
import type { Extent, Problem } from './problem.ts';

/** How finely one march must sample its domain. */
export interface Resolution {
  readonly absorberBaseM: number;
  readonly topM: number;
  readonly maxSine: number;
  readonly nodesPerM: number;
  readonly longestStepM: number;
}

/** One way to march a leg, before it is fitted to the kernels. */
export interface Layout extends Resolution {
  readonly needs: LegNeeds;
  readonly staircaseStepM: number;
  /** Set where the air aloft is left to a march of its own. */
  readonly upper?: Resolution;
  /** Nodes times steps, with those that setting it up is worth. */
  readonly work: number;
}

/** Radians of phase from node to node: for the steepest marched wave, which leaves room for the filter, */
const MARCHED_PHASE = 2.25;
/** for the steepest trapped wave, whose phase adds up over the whole range, */
const TRAPPED_PHASE = 1.0;
/** and for waves whose reflection depends on their angle. */
const BOUNDARY_PHASE = 0.45;
const SCATTER_MARGIN = 1.4;
/** A trapped wave takes so many steps from bounce to bounce that its error does not add up. */
const TRAPPED_MARGIN = 3;

/** The upper march's steps to choose from, in metres. */
const UPPER_STEPS_M = [1000, 500, 250, 125];
/** Radians that a wave may be out after one long step across a bend in the profile. */
const BEND_PHASE = 0.004;
/** Two marches must save this share of the work, to be worth setting up. */
const LEAST_SAVING = 0.3;
/** Setting up a march costs about this many steps, and this many node steps besides. */
const SETUP_STEPS = 30;
const SETUP_WORK = 15_000;
/** The steepest wave takes this many steps, or more, to cross an absorbing layer. */
const ABSORBER_STEPS = 8;

/** Steps over all the uneven land of a path, within 2 to 64 for each ordinary step. */
const FEWEST_STAIRCASE_STEPS = 600;
const MOST_STAIRCASE_STEPS = 1500;
const MOST_FOREGROUND_STEPS = 8000;
/** The nodes over crests are up to doubled, while the leg's work stays under this: a few milliseconds. */
const CREST_WORK = 2e6;

/** The steepest waves in one march. */
interface Band {
  /** Anywhere. Steeper ones are damped. */
  readonly maxSine: number;
  /** Near the sea, land aside. */
  readonly lowSine: number;
  /** The same, with the narrowest window that the air allows. */
  readonly leastSine: number;
}

function bandOf({ antennaHeightM }: Problem, angles: MarchedAngles, needs: LegNeeds, topM: number): Band {
  const { launchSine, seaLaunchSine, leastLaunchSine, refracted } = angles;
  const { launchLimitSine, scatteredSine } = needs;
  const nearSea = (sine: number): number =>
    refracted(Math.min(sine, Math.max(launchLimitSine, scatteredSine)), antennaHeightM);
  return {
    maxSine: Math.max(refracted(Math.min(launchSine, launchLimitSine), topM), scatteredSine),
    lowSine: nearSea(seaLaunchSine),
    leastSine: nearSea(leastLaunchSine),
  };
}

function nodesPerMOf(
  { wavenumber }: Problem,
  { trappedSine, feltSine, impedanceRatio, isRough }: MarchedAngles,
  { maxSine, lowSine }: Band,
  needs: LegNeeds,
  domain: Domain,
): number {
  const boundarySine = Math.max(
    lowSine * Math.min(3 * impedanceRatio, 1),
    isRough ? Math.max(feltSine, lowSine / 3) : 0,
    needs.mirror === 'none' ? 0 : maxSine / 3,
  );
  // A bend in the profile reflects a wave by what it holds at twice that wave's vertical wavenumber.
  const marchedSine = domain.hasBendAloft ? 2 * maxSine : maxSine;
  return (
    wavenumber *
    Math.max(marchedSine / MARCHED_PHASE, trappedSine / TRAPPED_PHASE, boundarySine / BOUNDARY_PHASE)
  );
}

/**
 * Equal steps scatter a flat wave into the angle √(2λ / step). That must stay clear of the marched
 * waves, the more so where the field peaks at the sea. What a duct's strong field scatters would
 * outshine the shadow above it, so it must be filtered out, or be too steep to amount to much.
 */
function longestStepMOf(
  { wavelengthM }: Problem,
  { feltSine, impedanceRatio }: MarchedAngles,
  { maxSine, leastSine }: Band,
  absorberM: number,
  { isDuctShaded }: LegNeeds,
): number {
  const scatterSine = Math.max(
    SCATTER_MARGIN * leastSine * (impedanceRatio > 20 ? 1.7 : 1),
    Math.min(1.25 * maxSine, isDuctShaded ? 0 : 6 * feltSine),
    TRAPPED_MARGIN * feltSine,
  );
  return Math.min((2 * wavelengthM) / scatterSine ** 2, absorberM / (ABSORBER_STEPS * maxSine), 500);
}

/** A staircase reflects as a slope does once it scatters beyond the marched angles. Small land is cheap to cut finely. */
function staircaseStepMOf(
  { wavelengthM }: Problem,
  { maxSine }: Band,
  { mirror, unevenAroundM }: LegNeeds,
): number {
  const specularStepM = wavelengthM / maxSine ** 2;
  const stepM = { foreground: specularStepM / 2, slope: specularStepM, none: Infinity }[mirror];
  const most = mirror === 'foreground' ? MOST_FOREGROUND_STEPS : MOST_STAIRCASE_STEPS;
  const lengthM = Math.max(unevenAroundM, 1);
  return clamp(stepM, lengthM / most, lengthM / FEWEST_STAIRCASE_STEPS);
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

/** About the steps that it takes to cross a leg, stopping at each range asked for. */
function stepsOf({ rangesM }: Extent, { fromM, toM }: LegNeeds, longestStepM: number): number {
  const stops = Math.max(intervalOf(rangesM, toM) - intervalOf(rangesM, fromM), 1);
  return stops * Math.ceil((toM - fromM) / (stops * longestStepM) - 0.01);
}

/** The steps over uneven land for each ordinary one. */
export const staircaseStepsOf = (longestStepM: number, staircaseStepM: number): number =>
  Math.ceil(clamp(longestStepM / staircaseStepM, 2, 64));

/** One march of the whole domain, or a lower and an upper one: whichever is the less work. */
export function layoutOf(
  problem: Problem,
  extent: Extent,
  angles: MarchedAngles,
  needs: LegNeeds,
  refinement: number,
): Layout {
  const { whole, low } = needs;
  const workOf = ({ topM, nodesPerM, longestStepM }: Resolution, landSteps = 0): number =>
    topM * nodesPerM * (stepsOf(extent, needs, longestStepM) + landSteps + SETUP_STEPS) + SETUP_WORK;
  const marchOf = (domain: Domain, band: Band, leastNodesPerM = 0): Layout => {
    const { absorberBaseM } = domain;
    const absorberM = domain.absorberM * refinement;
    const longestStepM = longestStepMOf(problem, angles, band, absorberM, needs) / refinement;
    const staircaseStepM = staircaseStepMOf(problem, band, needs) / refinement;
    const nodesPerM = Math.max(
      refinement * nodesPerMOf(problem, angles, band, needs, domain),
      leastNodesPerM,
    );
    const topM = absorberBaseM + absorberM;
    const march = {
      absorberBaseM,
      topM,
      maxSine: band.maxSine,
      nodesPerM,
      longestStepM,
      needs,
      staircaseStepM,
      work: 0,
    };
    march.work = workOf(
      march,
      (needs.unevenM / longestStepM) * (staircaseStepsOf(longestStepM, staircaseStepM) - 1),
    );
    return march;
  };
  const single = marchOf(whole, bandOf(problem, angles, needs, whole.absorberBaseM));
  if (low.absorberBaseM + low.absorberM >= whole.absorberBaseM) return single;

  const nodesPerM = (refinement * problem.wavenumber * single.maxSine) / MARCHED_PHASE;
  const smoothStepM = smoothStepMOf(problem, angles, low.absorberBaseM, whole.absorberBaseM);
  const lowSine = bandOf(problem, angles, needs, low.absorberBaseM).maxSine;
  let [best, leastWork] = [single, (1 - LEAST_SAVING) * single.work];
  for (const stepM of UPPER_STEPS_M) {
    const longestStepM =
      Math.min(stepM, smoothStepM, whole.absorberM / (ABSORBER_STEPS * single.maxSine)) / refinement;
    const domain = { ...low, absorberM: Math.max(low.absorberM, ABSORBER_STEPS * longestStepM * lowSine) };
    const lowTopM = low.absorberBaseM + domain.absorberM * refinement;
    if (lowTopM >= whole.absorberBaseM) continue;
    const band = bandOf(problem, angles, needs, lowTopM);
    // The upper march takes every so-many-th node of the lower one, so one of them is finer than it need be.
    const ratio = marchOf(domain, band, nodesPerM).nodesPerM / nodesPerM;
    for (const stride of [Math.floor(ratio), Math.ceil(ratio)]) {
      const lower = marchOf(domain, band, stride * nodesPerM);
      const upper = { ...single, nodesPerM: lower.nodesPerM / stride, longestStepM };
      const work = lower.work + workOf(upper);
      if (work < leastWork) [best, leastWork] = [{ ...lower, work, upper }, work];
    }
  }
  return best;
}

/** A crest between coarse nodes casts a shadow that is a dB or two off. Small land is cheap to resolve. */
export function refinedOverCrests(layout: Layout): Layout {
  const { needs, upper, nodesPerM, work } = layout;
  if (!needs.hasCrest) return layout;
  // An upper march must keep its own nodes among these.
  const factor = upper ? (2 * work <= CREST_WORK ? 2 : 1) : clamp(CREST_WORK / work, 1, 2);
  return { ...layout, nodesPerM: factor * nodesPerM };
}

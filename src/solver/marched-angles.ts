import { erfc } from '../math/error-function.ts';
import { impedanceRatioOf, roughnessFactor } from '../sea/reflection.ts';
import { memoised } from '../support/cache.ts';
import { grazingOf, type Grazing } from './grazing-angle.ts';
import type { Problem } from './problem.ts';
import type { TerrainAnalysis } from './terrain-diffraction.ts';

/**
 * How the antenna's pattern is shared: the march takes the launch angles inside a window with
 * Gaussian edges, and ray optics takes the rest. Their fields add.
 */
export interface AngularWindow {
  /** The sine at which each takes half. */
  readonly edgeSine: number;
  /** The standard deviation of the edge. */
  readonly taperSine: number;
  /** Rays steeper than this never turn, so ray optics is simple and exact for them. */
  readonly flattestRaySine: number;
}

/** A sharper edge than this range resolves would spread to flat rays that refraction has bent. */
const EDGE_RANGE_M = 5000;
const WIDEST_TAPER_SINE = 0.04;

/** The window for a domain `absorberBaseM` tall, and the narrower one that the air alone would need. */
function angularWindowOf(
  problem: Problem,
  absorberBaseM: number,
  refinement: number,
): { window: AngularWindow; leastWindow: AngularWindow } {
  const { refractivity, wavenumber, antennaHeightM, clearanceM } = problem;
  const criticalSine = Math.sqrt(-2 * refractivity.extremes(0, absorberBaseM).least);
  // Within a few of Fock's angles of grazing, the earth diffracts and rays do not hold.
  const fockSine = Math.cbrt(0.25e-6 / wavenumber);
  const flattestRaySine = Math.sqrt(refinement) * Math.hypot(1.3 * criticalSine, 6 * fockSine);
  const withTaper = (taperSine: number): AngularWindow => ({
    flattestRaySine,
    taperSine,
    edgeSine: flattestRaySine + 3 * taperSine,
  });
  const leastWindow = withTaper(Math.max(Math.sqrt(3 / (wavenumber * EDGE_RANGE_M)), 0.1 * flattestRaySine));

  // A sharp edge makes a tall aperture. The air must be nearly even across it, or the window would
  // stand at a different ray for each part.
  const reachM = Math.min(clearanceM / 2, 1 / (wavenumber * leastWindow.taperSine));
  const { least, greatest } = refractivity.extremes(antennaHeightM - reachM, antennaHeightM + reachM);
  const gradient = Math.max(greatest, -least) / reachM;
  const uniformAirSine = Math.sqrt((30 * refinement * gradient) / (wavenumber * leastWindow.edgeSine));

  // Unless the sea is a perfect reflector, the aperture must also clear the water: a rough sea's boundary
  // changes with range, and a finite impedance would carry off a false surface wave.
  const testSine = leastWindow.edgeSine + leastWindow.taperSine;
  const impedanceRatio = impedanceRatioOf(problem.sea, testSine);
  const isPerfectReflector =
    roughnessFactor(problem.sea, testSine) > 0.97 && (impedanceRatio < 0.03 || impedanceRatio > 100);
  const clearanceSine = isPerfectReflector ? 0 : (3 * refinement) / (wavenumber * clearanceM);

  const neededSine = Math.min(Math.max(uniformAirSine, clearanceSine), WIDEST_TAPER_SINE);
  return { window: withTaper(Math.max(leastWindow.taperSine, neededSine)), leastWindow };
}

/** Moves the edges out, if need be, so that the march carries launches up to `sine` in full. */
function widened(window: AngularWindow, sine: number): AngularWindow {
  const extra = Math.max(sine - window.flattestRaySine, 0);
  return { ...window, flattestRaySine: window.flattestRaySine + extra, edgeSine: window.edgeSine + extra };
}

/** The share of the pattern at this launch angle that the march carries. */
export function marchedShare({ edgeSine, taperSine }: AngularWindow, sine: number): number {
  return erfc((Math.abs(sine) - edgeSine) / (Math.SQRT2 * taperSine)) / 2;
}

/** With less, damping what is steeper shows in the deepest shadow. */
const LINGERING_MARGIN = 1.4;

/** The waves that the march carries, and how the sea meets them. The grid follows from these. */
export interface MarchedAngles extends Grazing {
  readonly window: AngularWindow;
  /** The steepest launch that is marched; */
  readonly launchSine: number;
  /** the same, land aside; */
  readonly seaLaunchSine: number;
  /** and the same, with the narrowest window that the air allows. */
  readonly leastLaunchSine: number;
  /** Flatter launches can be trapped or diffracted, and so never leave. */
  readonly lingeringSine: number;
  /** The steepest that a launch becomes below a height. */
  readonly refracted: (launchSine: number, belowM: number) => number;
  /** The smooth sea's, for the steepest wave near it: 0 for a Dirichlet boundary, and 1 at Brewster's angle. */
  readonly impedanceRatio: number;
  readonly isRough: boolean;
}

export function marchedAnglesOf(
  problem: Problem,
  land: TerrainAnalysis,
  absorberBaseM: number,
  refinement: number,
): MarchedAngles {
  const { refractivity, sea, antennaHeightM, pattern } = problem;
  const { window: seaWindow, leastWindow } = angularWindowOf(problem, absorberBaseM, refinement);
  const window = widened(seaWindow, Math.max(1.05 * land.launchSine, land.foregroundSine));
  const launchOf = ({ edgeSine, taperSine, flattestRaySine }: AngularWindow): number =>
    Math.max(Math.min(edgeSine + 3 * taperSine, pattern.reachSine), flattestRaySine);
  // Snell's law: a wave is steepest where m is greatest. The grid cannot see the lowest few centimetres.
  const greatest = new Map<number, number>();
  const refracted = (launchSine: number, belowM: number): number => {
    const m = memoised(greatest, belowM, () => Math.max(refractivity.extremes(0.2, belowM).greatest, 0));
    return Math.sqrt(launchSine ** 2 + 2 * m);
  };
  const lowSine = refracted(launchOf(seaWindow), antennaHeightM);
  return {
    window,
    launchSine: launchOf(window),
    seaLaunchSine: launchOf(seaWindow),
    leastLaunchSine: launchOf(leastWindow),
    lingeringSine: LINGERING_MARGIN * seaWindow.flattestRaySine,
    refracted,
    ...grazingOf(problem, absorberBaseM),
    impedanceRatio: impedanceRatioOf(sea, lowSine),
    isRough: roughnessFactor(sea, lowSine) < 0.98,
  };
}

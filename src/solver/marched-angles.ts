import { erfc } from '../math/error-function.ts';
import { impedanceRatioOf, roughnessFactor } from '../sea/reflection.ts';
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

/** The waves that the march must carry, and how the sea meets them. The grid follows from these. */
export interface MarchedAngles extends Grazing {
  readonly window: AngularWindow;
  /** The steepest marched wave, anywhere. Steeper ones are damped. */
  readonly maxSine: number;
  /** The same, for a march that ends at this height. */
  readonly maxSineBelow: (heightM: number) => number;
  /** The steepest near the sea, land aside. */
  readonly lowSine: number;
  /** The same, with the narrowest window that the air allows. */
  readonly leastSine: number;
  /** The smooth sea's at `lowSine`: 0 for a Dirichlet boundary, and 1 at Brewster's angle. */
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
  // Snell's law: a wave is steepest where m is greatest. The grid cannot see the lowest few centimetres.
  const steepest = ({ edgeSine, taperSine, flattestRaySine }: AngularWindow, belowM: number): number => {
    const launchSine = Math.max(Math.min(edgeSine + 3 * taperSine, pattern.reachSine), flattestRaySine);
    return Math.sqrt(launchSine ** 2 + 2 * Math.max(refractivity.extremes(0.2, belowM).greatest, 0));
  };
  const scatteredSine = Math.min(land.scatteredSine * Math.sqrt(refinement), 0.5);
  const lowSine = steepest(seaWindow, antennaHeightM);
  const maxSineBelow = (heightM: number): number => Math.max(steepest(window, heightM), scatteredSine);
  return {
    window,
    maxSine: maxSineBelow(absorberBaseM),
    maxSineBelow,
    lowSine,
    leastSine: steepest(leastWindow, antennaHeightM),
    ...grazingOf(problem, absorberBaseM),
    impedanceRatio: impedanceRatioOf(sea, lowSine),
    isRough: roughnessFactor(sea, lowSine) < 0.98,
  };
}

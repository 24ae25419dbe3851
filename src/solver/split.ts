import { erfc } from '../math/special.ts';
import { roughnessFactor, softnessOf } from '../sea/reflection.ts';
import type { Path } from './path.ts';

/**
 * How the antenna's pattern is shared: the march takes the launch angles inside a window with
 * Gaussian edges, and ray optics takes the rest. Their fields add.
 */
export interface Split {
  /** The sine at which each takes half. */
  readonly edgeSine: number;
  /** The standard deviation of the edge. */
  readonly softnessSine: number;
  /** Rays steeper than this never turn, so ray optics is simple and exact for them. */
  readonly flattestRaySine: number;
}

/** A sharper edge than this range resolves would spread to flat rays that refraction has bent. */
const EDGE_RANGE_M = 5000;
const SOFTEST_SINE = 0.04;

/** The split for a domain `clearM` tall, and the narrower one that the air alone would need. */
export function splitOf(path: Path, clearM: number, refinement: number): { split: Split; leastSplit: Split } {
  const { air, wavenumber, antennaHeightM, clearanceM } = path;
  const criticalSine = Math.sqrt(-2 * air.extremes(0, clearM).least);
  // Within a few of Fock's angles of grazing, the earth diffracts and rays do not hold.
  const fockSine = Math.cbrt(0.25e-6 / wavenumber);
  const flattestRaySine = Math.sqrt(refinement) * Math.hypot(1.3 * criticalSine, 6 * fockSine);
  const withSoftness = (softnessSine: number): Split => ({
    flattestRaySine,
    softnessSine,
    edgeSine: flattestRaySine + 3 * softnessSine,
  });
  const leastSplit = withSoftness(
    Math.max(Math.sqrt(3 / (wavenumber * EDGE_RANGE_M)), 0.1 * flattestRaySine),
  );

  // A sharp edge makes a tall aperture. The air must be nearly even across it, or the window would
  // stand at a different ray for each part.
  const reachM = Math.min(clearanceM / 2, 1 / (wavenumber * leastSplit.softnessSine));
  const { least, greatest } = air.extremes(antennaHeightM - reachM, antennaHeightM + reachM);
  const gradient = Math.max(greatest, -least) / reachM;
  const evenAirSine = Math.sqrt((30 * refinement * gradient) / (wavenumber * leastSplit.edgeSine));

  // Unless the sea is a plain mirror, the aperture must also clear the water: a rough sea's boundary
  // changes with range, and a soft one would carry off a false surface wave.
  const testSine = leastSplit.edgeSine + leastSplit.softnessSine;
  const softness = softnessOf(path.sea, testSine);
  const isMirror = roughnessFactor(path.sea, testSine) > 0.97 && (softness < 0.03 || softness > 100);
  const clearWaterSine = isMirror ? 0 : (3 * refinement) / (wavenumber * clearanceM);

  const neededSine = Math.min(Math.max(evenAirSine, clearWaterSine), SOFTEST_SINE);
  return { split: withSoftness(Math.max(leastSplit.softnessSine, neededSine)), leastSplit };
}

/** Moves the edges out, if need be, so that the march carries launches up to `sine` in full. */
export function widened(split: Split, sine: number): Split {
  const extra = Math.max(sine - split.flattestRaySine, 0);
  return { ...split, flattestRaySine: split.flattestRaySine + extra, edgeSine: split.edgeSine + extra };
}

/** The steepest launch that the march must carry. */
export function marchedReachSine({ pattern }: Path, split: Split): number {
  return Math.max(
    Math.min(split.edgeSine + 3 * split.softnessSine, pattern.reachSine),
    split.flattestRaySine,
  );
}

/** The share of the pattern at this launch angle that the march carries. */
export function marchedShare({ edgeSine, softnessSine }: Split, sine: number): number {
  return erfc((Math.abs(sine) - edgeSine) / (Math.SQRT2 * softnessSine)) / 2;
}

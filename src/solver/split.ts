import {
  add,
  complex,
  divide,
  exp,
  multiply,
  ONE,
  scale,
  sqrt,
  ZERO,
  type Complex,
} from '../math/complex.ts';
import { halfErfcTimesExp } from '../math/special.ts';
import { roughnessFactor } from '../sea/reflection.ts';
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
  const { air, wavenumber, antennaHeightM } = path;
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

  // A sharp edge makes a tall aperture. A rough sea's boundary changes with range, so there the
  // aperture must clear the water, or each wave would meet it at the wrong range.
  const clearing = withSoftness(
    Math.max(
      leastSplit.softnessSine,
      Math.min((3 * refinement) / (wavenumber * antennaHeightM), SOFTEST_SINE),
    ),
  );
  const isRough = roughnessFactor(path.sea, leastSplit.edgeSine + leastSplit.softnessSine) < 0.97;
  return { split: isRough ? clearing : leastSplit, leastSplit };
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
  return halfErfcTimesExp(complex((Math.abs(sine) - edgeSine) / (Math.SQRT2 * softnessSine)), ZERO).re;
}

/** The part of a Gaussian's mass that lies beyond `distance`, times exp(logFactor). */
function beyond(distance: Complex, width: Complex, logFactor: Complex): Complex {
  const z = divide(distance, width);
  if (z.re * z.re - z.im * z.im - logFactor.re > 12) return z.re > 0 ? ZERO : exp(logFactor);
  return halfErfcTimesExp(z, logFactor);
}

/**
 * The amplitude of a ray launched at `sine`, after `distanceM`: the pattern times the share that the
 * march leaves. At a finite distance a ray stands for a Fresnel zone of angles, and both are averaged
 * over it. That is what makes the march and the rays add up with no seam, even close to the ship.
 */
export function rayAmplitude(path: Path, split: Split, sine: number, distanceM: number): Complex {
  const { pattern } = path;
  const focus = (path.wavenumber * distanceM) / (1 - sine * sine + 1e-9);
  const sharpness = pattern.gaussian?.sharpness ?? 0;
  const offset = sine - (pattern.gaussian?.centreSine ?? sine);
  const outside = (Math.abs(sine) - split.edgeSine) / split.softnessSine;
  const isFarField = sharpness * (1 + 2 * sharpness * offset * offset) < 1e-3 * focus;
  if (isFarField && outside > 5 && focus * split.softnessSine ** 2 > 1)
    return complex(pattern.amplitude(sine));

  const zone = divide(ONE, complex(2 * sharpness, focus));
  const slope = -2 * sharpness * offset;
  const logFactor = add(scale(zone, (slope * slope) / 2), complex(-sharpness * offset * offset));
  const centre = add(complex(sine), scale(zone, slope));
  const width = sqrt(scale(add(zone, complex(split.softnessSine ** 2)), 2));
  const above = beyond(complex(split.edgeSine - centre.re, -centre.im), width, logFactor);
  const below = beyond(complex(split.edgeSine + centre.re, centre.im), width, logFactor);
  const gain = pattern.gaussian ? sqrt(multiply(zone, complex(0, focus))) : complex(pattern.amplitude(sine));
  return multiply(gain, add(above, below));
}

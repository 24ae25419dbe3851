import {
  add,
  complex,
  divide,
  exp,
  multiply,
  ONE,
  scale,
  sqrt,
  subtract,
  ZERO,
  type Complex,
} from '../math/complex.ts';
import { erfc, scaledErfc } from '../math/special.ts';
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
const NEGLIGIBLE_LOG = -10;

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

  // A sharp edge makes a tall aperture. The air must be nearly even across it, or the window would
  // stand at a different ray for each part.
  const reachM = Math.min(antennaHeightM / 2, 1 / (wavenumber * leastSplit.softnessSine));
  const { least, greatest } = air.extremes(antennaHeightM - reachM, antennaHeightM + reachM);
  const gradient = Math.max(greatest, -least) / reachM;
  const evenAirSine = Math.sqrt((30 * refinement * gradient) / (wavenumber * leastSplit.edgeSine));

  // Unless the sea is a plain mirror, the aperture must also clear the water: a rough sea's boundary
  // changes with range, and a soft one would carry off a false surface wave.
  const testSine = leastSplit.edgeSine + leastSplit.softnessSine;
  const softness = softnessOf(path.sea, testSine);
  const isMirror = roughnessFactor(path.sea, testSine) > 0.97 && (softness < 0.03 || softness > 100);
  const clearWaterSine = isMirror ? 0 : (3 * refinement) / (wavenumber * antennaHeightM);

  const neededSine = Math.min(Math.max(evenAirSine, clearWaterSine), SOFTEST_SINE);
  return { split: withSoftness(Math.max(leastSplit.softnessSine, neededSine)), leastSplit };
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

/** How the sea treats a ray that has bounced. */
export interface Bounce {
  /** The reflection coefficient at the ray's own angle. */
  readonly reflection: Complex;
  /** Its change from that angle to another, given by the complex sine of the launch. */
  changeAt(launchSine: Complex): Complex;
}

/**
 * The amplitude of a ray launched at `sine`, after `distanceM`: the pattern times the share that the
 * march leaves. At a finite distance a ray stands for a Fresnel zone of angles, and both are averaged
 * over it. That is what makes the march and the rays add up with no seam, even close to the ship.
 */
export function rayAmplitude(
  path: Path,
  split: Split,
  sine: number,
  distanceM: number,
  bounce?: Bounce,
): Complex {
  const { pattern } = path;
  const { edgeSine, softnessSine } = split;
  const reflection = bounce?.reflection ?? ONE;
  const focus = (path.wavenumber * distanceM) / (1 - sine * sine + 1e-9);
  const sharpness = pattern.gaussian?.sharpness ?? 0;
  const offset = sine - (pattern.gaussian?.centreSine ?? sine);
  const isFarField = sharpness * (1 + 2 * sharpness * offset * offset) < 1e-3 * focus;
  const isPastEdge = Math.abs(sine) > edgeSine + 5 * softnessSine && focus * softnessSine ** 2 > 1;
  if (isFarField && isPastEdge) return scale(reflection, pattern.amplitude(sine));

  // The zone is a Gaussian of complex variance. A Gaussian beam shifts and narrows it.
  const zone = divide(ONE, complex(2 * sharpness, focus));
  const slope = -2 * sharpness * offset;
  const logFactor = add(scale(zone, (slope * slope) / 2), complex(-sharpness * offset * offset));
  const centre = add(complex(sine), scale(zone, slope));
  const variance = add(zone, complex(softnessSine ** 2));
  const width = sqrt(scale(variance, 2));

  // Each edge of the window passes the ray or not, and sends out a wave of its own.
  let sum = ZERO;
  for (let side = -1; side <= 1; side += 2) {
    const toEdge = complex(side * edgeSine - centre.re, -centre.im);
    const z = scale(divide(toEdge, width), side);
    if (z.re < 0) sum = add(sum, multiply(reflection, exp(logFactor)));
    const logEdgeWave = subtract(logFactor, multiply(z, z));
    if (logEdgeWave.re < NEGLIGIBLE_LOG) continue;
    const sign = z.re < 0 ? -1 : 1;
    const edgeWave = scale(multiply(exp(logEdgeWave), scaledErfc(scale(z, sign))), sign / 2);
    // That wave meets the sea at an angle between the ray's and the edge's.
    const change = bounce?.changeAt(add(centre, divide(multiply(toEdge, zone), variance))) ?? ZERO;
    sum = add(sum, multiply(add(reflection, change), edgeWave));
  }
  return multiply(
    sum,
    pattern.gaussian ? sqrt(multiply(zone, complex(0, focus))) : complex(pattern.amplitude(sine)),
  );
}

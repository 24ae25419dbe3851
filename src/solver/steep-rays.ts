import { argument, complex, multiply, polar, sqrt, type Complex } from '../math/complex.ts';
import { distinctSorted, mix } from '../math/interpolate.ts';
import {
  impedanceBoundaryOf,
  impedanceBoundaryReflection,
  roughnessFactor,
  roughReflection,
  smoothReflection,
} from '../sea/reflection.ts';
import { feltHeightM } from './grazing-angle.ts';
import type { Sampler } from './kernels/kernel.ts';
import type { AngularWindow } from './marched-angles.ts';
import type { Extent, Problem } from './problem.ts';
import {
  BENDING,
  DELAY,
  DELAY_SLOPE,
  FIELDS,
  FLAT_STEPS,
  FOCUSING,
  RANGE,
  STEEPENING,
} from './sampler/ray-family.ts';
import { CROSSINGS, REACHES, REFLECTIONS, STOPS } from './sampler/row-sampler.ts';
import { reflectedReachM } from './terrain-mask.ts';

const STEEPEST_SLOPE = 50;

/** The slopes of the rays that the march leaves out, steepest first. None if the beam has none. */
export function raySlopesOf(problem: Problem, window: AngularWindow, extent: Extent): number[] {
  if (problem.pattern.reachSine <= window.flattestRaySine) return [];
  const steepest = Math.min(
    (1.2 * (extent.highestM + problem.antennaHeightM)) / extent.rangesM[0] + 2 * window.flattestRaySine,
    STEEPEST_SLOPE,
  );
  const slopes = [window.flattestRaySine];
  while (slopes[0] < steepest) slopes.unshift(slopes[0] * (slopes[0] < 0.5 ? 1.1 : 1.25));
  return slopes;
}

/** The sea, and any ground under the antenna. */
export const reflectingPlanesM = ({ terrain }: Problem): number[] => [...new Set([0, terrain.heightAt(0)])];

/** The coefficient that the march gives a ray that reaches the surface at `grazingSine`. */
function reflectionOf(problem: Problem, rangeM: number, grazingSine: number): Complex {
  const { refractivity, wavenumber } = problem;
  if (problem.terrain.heightAt(rangeM) > 0) return smoothReflection(problem.land, grazingSine);
  const feltM = feltHeightM(wavenumber, grazingSine);
  const fall = refractivity.at(rangeM, feltM) - refractivity.at(rangeM, 0);
  const perLogHeight =
    (refractivity.at(rangeM, 2 * feltM) - refractivity.at(rangeM, feltM / 2)) / (2 * Math.LN2);
  const sine = sqrt(complex(grazingSine ** 2 + 2 * fall, Math.PI * perLogHeight));
  return multiply(
    impedanceBoundaryReflection(impedanceBoundaryOf(problem.seaAt(rangeM), grazingSine), sine),
    polar(1, argument(sine)),
  );
}

/** Carries one ray at a time, too steep to turn, through layers of air. It records where that crosses each row. */
class RayTracer {
  rangeM = 0;
  /** Of the ray's elevation here. */
  sine = 0;
  /** The optical path less the range. */
  #pathM = 0;
  /** 1 - cos θ. */
  #versine = 0;
  /** ∫ dz / sin³θ. */
  #spread = 0;
  #launchSine = 0;
  #level = 0;
  #ray = 0;
  readonly #problem: Problem;
  readonly #slopes: readonly number[];
  readonly #levelsM: Float64Array;
  /** By level, or -1. */
  readonly #rowAt: Int32Array;
  /** By profile, then by level or layer. */
  readonly #m: readonly Float64Array[];
  readonly #bulges: readonly Float64Array[];

  constructor(problem: Problem, heightsM: Float64Array, slopes: readonly number[]) {
    const { refractivity, antennaHeightM } = problem;
    const topM = Math.max(heightsM[heightsM.length - 1], antennaHeightM);
    const levelsM = distinctSorted([
      ...refractivity.levelsM.filter((levelM) => levelM <= topM),
      ...heightsM,
      ...reflectingPlanesM(problem),
    ]);
    this.#problem = problem;
    this.#slopes = slopes;
    this.#levelsM = levelsM;
    this.#rowAt = new Int32Array(levelsM.length).fill(-1);
    for (let row = 0, level = 0; row < heightsM.length; level++)
      if (levelsM[level] === heightsM[row]) this.#rowAt[level] = row++;
    const m = (this.#m = refractivity.profiles.map((profile) => levelsM.map(profile)));
    // Simpson's rule for what a straight segment misses of each layer's mean.
    this.#bulges = refractivity.profiles.map((profile, p) =>
      levelsM
        .subarray(1)
        .map((highM, j) => (2 * profile((levelsM[j] + highM) / 2) - m[p][j] - m[p][j + 1]) / 3),
    );
  }

  launch(ray: number): void {
    const slope = this.#slopes[ray];
    const secant = Math.sqrt(1 + slope * slope);
    this.#ray = ray;
    this.#level = this.#levelsM.indexOf(this.#problem.antennaHeightM);
    this.rangeM = this.#pathM = this.#spread = 0;
    this.sine = this.#launchSine = slope / secant;
    this.#versine = (slope * slope) / (secant * (1 + secant));
  }

  /** On to a plane, or else to the top. `sourceM` is the height of the antenna, or of its image. */
  follow(toM: number | undefined, crossings: Float64Array, sourceM: number): void {
    const { refractivity } = this.#problem;
    const [levelsM, rowAt, m, bulges] = [this.#levelsM, this.#rowAt, this.#m, this.#bulges];
    const to = toM === undefined ? levelsM.length - 1 : levelsM.indexOf(toM);
    const direction = to > this.#level ? 1 : -1;
    const [launchSine, rays] = [this.#launchSine, this.#slopes.length];
    let { rangeM, sine } = this;
    let pathM = this.#pathM;
    let versine = this.#versine;
    let spread = this.#spread;
    let { from: near, to: far, fraction } = refractivity.blendAt(rangeM);
    for (let level = this.#level; ; level += direction) {
      const riseM = Math.abs(levelsM[level] - sourceM);
      if (rowAt[level] >= 0 && riseM > 0) {
        const at = (rowAt[level] * rays + this.#ray) * FIELDS;
        const lineM = Math.sqrt(rangeM * rangeM + riseM * riseM);
        const surplusM = (riseM * riseM) / (lineM + rangeM);
        const local = mix(m[near][level], m[far][level], fraction);
        crossings[at + RANGE] = rangeM;
        crossings[at + DELAY] = pathM - surplusM;
        crossings[at + DELAY_SLOPE] = local - versine + surplusM / lineM;
        crossings[at + FOCUSING] = lineM * Math.sqrt((1 - versine) / (rangeM * launchSine * sine * spread));
        crossings[at + BENDING] = (launchSine * lineM) / riseM;
        crossings[at + STEEPENING] = (sine * lineM) / riseM;
      }
      if (level === to) break;
      const next = level + direction;
      const layer = Math.min(level, next);
      const thicknessM = levelsM[layer + 1] - levelsM[layer];
      if (m.length > 1)
        ({
          from: near,
          to: far,
          fraction,
        } = refractivity.blendAt(rangeM + (thicknessM * (1 - versine)) / (2 * sine)));
      const here = mix(m[near][level], m[far][level], fraction);
      // Snell's law: cos θ + m is the same on both sides of the layer.
      const nextVersine = Math.max(versine + mix(m[near][next], m[far][next], fraction) - here, 1e-9);
      const nextSine = Math.sqrt(nextVersine * (2 - nextVersine));
      const lengthM = (2 * thicknessM) / (sine + nextSine);
      const stepM = lengthM * (1 - (versine + nextVersine) / 2);
      pathM += (lengthM * (sine * sine + sine * nextSine + nextSine * nextSine)) / 3;
      pathM += (here - versine + mix(bulges[near][layer], bulges[far][layer], fraction)) * stepM;
      spread += lengthM / (sine * nextSine);
      rangeM += stepM;
      versine = nextVersine;
      sine = nextSine;
    }
    this.rangeM = rangeM;
    this.sine = sine;
    this.#pathM = pathM;
    this.#versine = versine;
    this.#spread = spread;
    this.#level = to;
  }
}

/** Fills the sampler's families: the direct rays, then those that each plane reflects. */
export function traceRays(
  problem: Problem,
  window: AngularWindow,
  { heightsM }: Extent,
  slopes: readonly number[],
  sampler: Sampler,
): void {
  const { antennaHeightM, wavenumber } = problem;
  const tracer = new RayTracer(problem, heightsM, slopes);
  const direct = sampler.table(CROSSINGS, 0);
  for (const ray of slopes.keys()) {
    tracer.launch(ray);
    tracer.follow(undefined, direct, antennaHeightM);
  }
  const planesM = reflectingPlanesM(problem);
  planesM.forEach((planeM, plane) => {
    const [crossings, stopsM, reflections] = [CROSSINGS, STOPS, REFLECTIONS].map((name) =>
      sampler.table(name, plane + 1),
    );
    const setReflection = (entry: number, { re, im }: Complex): void => {
      reflections[2 * entry] = re;
      reflections[2 * entry + 1] = im;
    };
    slopes.forEach((slope, ray) => {
      tracer.launch(ray);
      tracer.follow(planeM, direct, antennaHeightM);
      stopsM[ray] = reflectedReachM(problem, planeM, slope, tracer.rangeM);
      setReflection(ray, reflectionOf(problem, tracer.rangeM, tracer.sine));
      tracer.follow(undefined, crossings, 2 * planeM - antennaHeightM);
    });
    const reflector = planeM > 0 ? problem.land : problem.seaAt(0);
    const flatSine = Math.min(window.edgeSine, 1);
    for (let step = 0; step <= FLAT_STEPS; step++)
      setReflection(slopes.length + step, roughReflection(reflector, (flatSine * step) / FLAT_STEPS));
    const beta = impedanceBoundaryOf({ ...reflector, windSpeedMps: 0 }, window.edgeSine);
    sampler.setPlane(
      plane + 1,
      planeM,
      flatSine,
      beta.re,
      beta.im,
      roughnessFactor(reflector, window.edgeSine),
    );
  });

  // Close to the ship the window's edges spread to rays flatter than any traced, which are taken as straight.
  const nearZoneM = 2 / (wavenumber * window.taperSine ** 2);
  [0, ...planesM].forEach((planeM, family) => {
    const [crossings, reachM] = [CROSSINGS, REACHES].map((name) => sampler.table(name, family));
    for (let row = 0; row < heightsM.length; row++) {
      const flattestM = crossings[((row + 1) * slopes.length - 1) * FIELDS + RANGE];
      reachM[row] = heightsM[row] < planeM ? 0 : Math.max(flattestM, nearZoneM);
    }
  });
}

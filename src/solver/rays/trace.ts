import { argument, complex, multiply, polar, sqrt, type Complex } from '../../math/complex.ts';
import { distinctSorted, mix } from '../../math/interpolate.ts';
import { impedanceBoundaryOf, impedanceBoundaryReflection, smoothReflection } from '../../sea/reflection.ts';
import type { Problem } from '../problem.ts';
import { reflectedReachM } from './terrain-mask.ts';

/** What is recorded where a ray crosses a requested height. All but RANGE vary slowly from ray to ray. */
export const RANGE = 0;
/** The optical path less the straight line's length, in metres. */
export const DELAY = 1;
/** The derivative of DELAY with range, at this height. */
export const DELAY_SLOPE = 2;
/** The amplitude over that of a straight ray. */
export const FOCUSING = 3;
/** The sine at launch over that of a straight ray. */
export const BENDING = 4;
/** The sine here over that of a straight ray. */
export const STEEPENING = 5;
export const FIELDS = 6;

/** A family of rays, steepest first, so that range ascends along each height. */
export interface RayFan {
  readonly rays: number;
  /** At `(height * rays + ray) * FIELDS`. */
  readonly crossings: Float64Array;
  /** Set for a family that has bounced. */
  readonly plane?: ReflectingPlane;
}

/** The sea, or the ground under the antenna. */
interface ReflectingPlane {
  readonly heightM: number;
  /** By ray. */
  readonly reflections: readonly Complex[];
  /** By ray, the range at which land stops it. */
  readonly reachM: readonly number[];
}

/** The coefficient that the march gives a ray that reaches the surface at `grazingSine`. */
function reflectionOf(problem: Problem, rangeM: number, grazingSine: number): Complex {
  const { refractivity, wavenumber } = problem;
  if (problem.terrain.heightAt(rangeM) > 0) return smoothReflection(problem.land, grazingSine);
  // To first order a wave feels the air at the imaginary height 0.28i / (k sin θ), not at z = 0.
  const feltM = 0.28 / (wavenumber * grazingSine);
  const fall = refractivity.at(rangeM, feltM) - refractivity.at(rangeM, 0);
  const perLogHeight =
    (refractivity.at(rangeM, 2 * feltM) - refractivity.at(rangeM, feltM / 2)) / (2 * Math.LN2);
  const sine = sqrt(complex(grazingSine ** 2 + 2 * fall, Math.PI * perLogHeight));
  return multiply(
    impedanceBoundaryReflection(impedanceBoundaryOf(problem.seaAt(rangeM), grazingSine), sine),
    polar(1, argument(sine)),
  );
}

/** Traces rays too steep to turn through layers of air, recording where they cross `heightsM`. The direct fan comes first. */
export function traceFans(problem: Problem, heightsM: Float64Array, slopes: readonly number[]): RayFan[] {
  const { refractivity, antennaHeightM, terrain } = problem;
  const planesM = [...new Set([0, terrain.heightAt(0)])];
  const topM = Math.max(heightsM[heightsM.length - 1], antennaHeightM);
  const levelsM = distinctSorted([
    ...refractivity.levelsM.filter((levelM) => levelM <= topM),
    ...heightsM,
    ...planesM,
  ]);
  const rowAt = new Int32Array(levelsM.length).fill(-1);
  for (let row = 0, level = 0; row < heightsM.length; level++)
    if (levelsM[level] === heightsM[row]) rowAt[level] = row++;
  const m = refractivity.profiles.map((profile) => levelsM.map(profile));
  // Simpson's rule for what a straight segment misses of each layer's mean.
  const bulge = refractivity.profiles.map((profile, p) =>
    levelsM
      .subarray(1)
      .map((highM, j) => (2 * profile((levelsM[j] + highM) / 2) - m[p][j] - m[p][j + 1]) / 3),
  );
  const rays = slopes.length;
  const start = levelsM.indexOf(antennaHeightM);
  const last = levelsM.length - 1;
  const state = new Float64Array(4);

  /** Carries `state` (range, optical path less range, 1 - cos θ, ∫dz / sin³θ) from level to level. */
  const follow = (
    ray: number,
    from: number,
    to: number,
    crossings: Float64Array,
    planeM?: number,
  ): number => {
    const launchSine = slopes[ray] / Math.hypot(1, slopes[ray]);
    let [rangeM, pathM, versine, spread] = state;
    let sine = Math.sqrt(versine * (2 - versine));
    const direction = to > from ? 1 : -1;
    for (let level = from; ; level += direction) {
      const riseM =
        planeM === undefined
          ? Math.abs(levelsM[level] - antennaHeightM)
          : levelsM[level] + antennaHeightM - 2 * planeM;
      if (rowAt[level] >= 0 && riseM > 0) {
        const at = (rowAt[level] * rays + ray) * FIELDS;
        const lineM = Math.sqrt(rangeM * rangeM + riseM * riseM);
        const surplusM = (riseM * riseM) / (lineM + rangeM);
        const local =
          refractivity.rangesM.length === 1 ? m[0][level] : refractivity.at(rangeM, levelsM[level]);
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
      const {
        from: near,
        to: far,
        fraction,
      } = refractivity.blendAt(rangeM + (thicknessM * (1 - versine)) / (2 * sine));
      const here = mix(m[near][level], m[far][level], fraction);
      // Snell's law: cos θ + m is the same on both sides of the layer.
      const nextVersine = Math.max(versine + mix(m[near][next], m[far][next], fraction) - here, 1e-9);
      const nextSine = Math.sqrt(nextVersine * (2 - nextVersine));
      const lengthM = (2 * thicknessM) / (sine + nextSine);
      const stepM = lengthM * (1 - (versine + nextVersine) / 2);
      pathM += (lengthM * (sine * sine + sine * nextSine + nextSine * nextSine)) / 3;
      pathM += (here - versine + mix(bulge[near][layer], bulge[far][layer], fraction)) * stepM;
      spread += lengthM / (sine * nextSine);
      rangeM += stepM;
      versine = nextVersine;
      sine = nextSine;
    }
    state.set([rangeM, pathM, versine, spread]);
    return sine;
  };

  const launch = (ray: number): void => {
    const secant = Math.hypot(1, slopes[ray]);
    state.set([0, 0, slopes[ray] ** 2 / (secant * (1 + secant)), 0]);
  };
  const direct = new Float64Array(heightsM.length * rays * FIELDS);
  for (let ray = 0; ray < rays; ray++) {
    launch(ray);
    follow(ray, start, last, direct);
  }
  const bounced = planesM.map((heightM): RayFan => {
    const crossings = new Float64Array(direct.length);
    const planeLevel = levelsM.indexOf(heightM);
    const reachM: number[] = [];
    const reflections = slopes.map((slope, ray) => {
      launch(ray);
      const grazingSine = follow(ray, start, planeLevel, direct);
      const bounceM = state[0];
      reachM.push(reflectedReachM(problem, heightM, slope, bounceM));
      follow(ray, planeLevel, last, crossings, heightM);
      return reflectionOf(problem, bounceM, grazingSine);
    });
    return { rays, crossings, plane: { heightM, reflections, reachM } };
  });
  return [{ rays, crossings: direct }, ...bounced];
}

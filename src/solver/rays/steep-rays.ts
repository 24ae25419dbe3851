import { argument, complex, multiply, polar, sqrt, type Complex } from '../../math/complex.ts';
import { clamp, distinctSorted, mix } from '../../math/interpolate.ts';
import { impedanceBoundaryOf, impedanceBoundaryReflection, smoothReflection } from '../../sea/reflection.ts';
import type { AngularWindow } from '../marched-angles.ts';
import type { Extent, Problem } from '../problem.ts';
import { reflectedReachM, standardLaunchSine, TerrainMask } from '../terrain-diffraction.ts';
import { RayWeight } from './ray-weight.ts';

/** What is recorded where a ray crosses a requested height. All but RANGE vary slowly from ray to ray. */
const RANGE = 0;
/** The optical path less the straight line's length, in metres. */
const DELAY = 1;
/** The derivative of DELAY with range, at this height. */
const DELAY_SLOPE = 2;
/** The amplitude over that of a straight ray. */
const FOCUSING = 3;
/** The sine at launch over that of a straight ray. */
const BENDING = 4;
/** The sine here over that of a straight ray. */
const STEEPENING = 5;
const FIELDS = 6;

/** A family of rays, steepest first, so that range ascends along each height. */
interface RayFan {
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
function traceFans(problem: Problem, heightsM: Float64Array, slopes: readonly number[]): RayFan[] {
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

const STEEPEST_SLOPE = 50;

/** One family of steep rays, read at ascending ranges. `read` leaves its answer in the public fields. */
export class RayFamily {
  /** The field, on the march's scale and with its phase. */
  re = NaN;
  im = NaN;
  /** The sine of the ray's elevation on arrival. */
  sine = NaN;
  /** By height, the range beyond which nothing arrives. */
  readonly reachM: Float64Array;
  readonly #problem: Problem;
  readonly #weight: RayWeight;
  readonly #fan: RayFan;
  readonly #mask: TerrainMask | undefined;
  readonly #heightsM: Float64Array;
  readonly #followsTerrain: boolean;
  /** By height, the last ray that crossed short of the current range. */
  readonly #cursor: Int32Array;

  constructor(
    problem: Problem,
    window: AngularWindow,
    fan: RayFan,
    { heightsM, followsTerrain = false }: Extent,
  ) {
    this.#followsTerrain = followsTerrain;
    this.#problem = problem;
    this.#weight = new RayWeight(problem, window, fan.plane?.heightM ? problem.land : problem.seaAt(0));
    this.#mask =
      problem.terrain.hasLand && !fan.plane ? new TerrainMask(problem, window.flattestRaySine) : undefined;
    this.#fan = fan;
    this.#heightsM = heightsM;
    this.#cursor = new Int32Array(heightsM.length);
    // Close to the ship the window's edges spread to rays flatter than any traced, which are taken as straight.
    const nearZoneM = 2 / (problem.wavenumber * window.taperSine ** 2);
    this.reachM = heightsM.map((heightM, row) =>
      heightM < (fan.plane?.heightM ?? 0)
        ? 0
        : Math.max(fan.crossings[((row + 1) * fan.rays - 1) * FIELDS + RANGE], nearZoneM),
    );
  }

  read(rangeM: number, row: number): void {
    const { rays, crossings, plane } = this.#fan;
    const base = row * rays * FIELDS;
    let ray = this.#cursor[row];
    while (ray < rays - 2 && crossings[base + (ray + 1) * FIELDS + RANGE] < rangeM) ray++;
    this.#cursor[row] = ray;
    const a = base + ray * FIELDS;
    const b = a + FIELDS;
    const spanM = crossings[b + RANGE] - crossings[a + RANGE];
    const position = spanM > 0 ? (rangeM - crossings[a + RANGE]) / spanM : 1;
    const t = clamp(position, 0, 1);

    const { antennaHeightM, wavenumber, wavelengthM } = this.#problem;
    const riseM = this.#heightsM[row] + (plane ? antennaHeightM - 2 * plane.heightM : -antennaHeightM);
    const lineM = Math.sqrt(rangeM * rangeM + riseM * riseM);
    const straightSine = riseM / lineM;
    const launchSine = clamp(straightSine * mix(crossings[a + BENDING], crossings[b + BENDING], t), -1, 1);
    const weight = plane
      ? this.#weight.reflected(
          launchSine,
          lineM,
          position > 1 ? undefined : between(plane.reflections, ray, t),
        )
      : this.#weight.direct(launchSine, lineM);

    // Between rays the delay is a Hermite cubic. Outside them it grows with range, as for a straight ray.
    let delayM = mix(crossings[a + DELAY], crossings[b + DELAY], t * t * (3 - 2 * t));
    delayM += spanM * t * (1 - t) * ((1 - t) * crossings[a + DELAY_SLOPE] - t * crossings[b + DELAY_SLOPE]);
    if (t !== position) delayM *= rangeM / (crossings[a + RANGE] + t * spanM);
    const focusing = spanM > 0 ? mix(crossings[a + FOCUSING], crossings[b + FOCUSING], t) : 1;
    // Close behind a far crest, the point must be sighted through the same air as the crest was.
    const maskedSine = this.#followsTerrain
      ? standardLaunchSine(this.#problem, rangeM, this.#heightsM[row])
      : launchSine;
    const passed = plane
      ? mix(Number(rangeM < plane.reachM[ray]), Number(rangeM < plane.reachM[ray + 1]), t)
      : (this.#mask?.transmission(maskedSine, rangeM) ?? 1);
    const size = (passed * focusing * Math.sqrt(rangeM / wavelengthM)) / lineM;
    const phase = wavenumber * ((riseM * riseM) / (lineM + rangeM) + delayM) - Math.PI / 4;
    const cos = size * Math.cos(phase);
    const sin = size * Math.sin(phase);
    this.re = weight.re * cos - weight.im * sin;
    this.im = weight.re * sin + weight.im * cos;
    this.sine = straightSine * mix(crossings[a + STEEPENING], crossings[b + STEEPENING], t);
  }
}

function between(values: readonly Complex[], index: number, t: number): Complex {
  return complex(
    mix(values[index].re, values[index + 1].re, t),
    mix(values[index].im, values[index + 1].im, t),
  );
}

/** The direct and the reflected rays that the march leaves out, or none if the beam has none. */
export function steepRays(problem: Problem, window: AngularWindow, extent: Extent): RayFamily[] {
  const { heightsM } = extent;
  if (problem.pattern.reachSine <= window.flattestRaySine) return [];
  const steepest = Math.min(
    (1.2 * (extent.highestM + problem.antennaHeightM)) / extent.rangesM[0] + 2 * window.flattestRaySine,
    STEEPEST_SLOPE,
  );
  const slopes = [window.flattestRaySine];
  while (slopes[0] < steepest) slopes.unshift(slopes[0] * (slopes[0] < 0.5 ? 1.1 : 1.25));
  return traceFans(problem, heightsM, slopes).map((fan) => new RayFamily(problem, window, fan, extent));
}

import { complex, type Complex } from '../../math/complex.ts';
import { clamp, mix } from '../../math/interpolate.ts';
import type { AngularWindow } from '../marched-angles.ts';
import type { Extent, Problem } from '../problem.ts';
import { RayWeight } from './ray-weight.ts';
import { TerrainMask } from './terrain-mask.ts';
import {
  BENDING,
  DELAY,
  DELAY_SLOPE,
  FIELDS,
  FOCUSING,
  RANGE,
  STEEPENING,
  traceFans,
  type RayFan,
} from './trace.ts';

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
  /** By height, the last ray that crossed short of the current range. */
  readonly #cursor: Int32Array;

  constructor(problem: Problem, window: AngularWindow, fan: RayFan, heightsM: Float64Array) {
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
    const passed = plane
      ? mix(Number(rangeM < plane.reachM[ray]), Number(rangeM < plane.reachM[ray + 1]), t)
      : (this.#mask?.transmission(launchSine, rangeM) ?? 1);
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
  return traceFans(problem, heightsM, slopes).map((fan) => new RayFamily(problem, window, fan, heightsM));
}

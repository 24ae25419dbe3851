import {
  add,
  complex,
  divide,
  multiply,
  ONE,
  polar,
  scale,
  subtract,
  type Complex,
} from '../../math/complex.ts';
import { clamp, mix } from '../../math/interpolate.ts';
import { fresnelCoefficient, inverseImpedance, roughnessFactor } from '../../sea/reflection.ts';
import type { Extent } from '../domain.ts';
import type { Path } from '../path.ts';
import { rayAmplitude, type Bounce, type Split } from '../split.ts';
import {
  BENDING,
  DELAY,
  DELAY_SLOPE,
  FIELDS,
  FOCUSING,
  RANGE,
  STEEPENING,
  traceFans,
  type Fan,
} from './trace.ts';

const STEEPEST_SLOPE = 50;

/** One family of steep rays, read at ascending ranges. `read` leaves its answer in the public fields. */
export class RayFamily {
  /** The field, on the march's scale and with its phase. */
  re = 0;
  im = 0;
  /** The sine of the ray's elevation on arrival. */
  sine = 0;
  readonly #path: Path;
  readonly #split: Split;
  readonly #fan: Fan;
  readonly #heightsM: Float64Array;
  /** By height, the last ray that crossed short of the current range. */
  readonly #cursor: Int32Array;
  /** Closer than this, the window's edges spread to rays flatter than any that was traced. */
  readonly #nearZoneM: number;
  readonly #smoothBeta: Complex;
  readonly #edgeRoughness: number;

  constructor(path: Path, split: Split, fan: Fan, heightsM: Float64Array) {
    this.#path = path;
    this.#split = split;
    this.#fan = fan;
    this.#heightsM = heightsM;
    this.#smoothBeta = inverseImpedance({ ...path.sea, windSpeedMps: 0 }, split.edgeSine);
    this.#edgeRoughness = roughnessFactor(path.sea, split.edgeSine);
    this.#cursor = new Int32Array(heightsM.length);
    this.#nearZoneM = 2 / (path.wavenumber * split.softnessSine ** 2);
  }

  /** Whether a ray of this family arrives. */
  read(rangeM: number, row: number): boolean {
    const { rays, crossings, reflections } = this.#fan;
    const base = row * rays * FIELDS;
    const isFlatter = rangeM > crossings[base + (rays - 1) * FIELDS + RANGE];
    if (isFlatter && rangeM > this.#nearZoneM) return false;

    let ray = this.#cursor[row];
    while (ray < rays - 2 && crossings[base + (ray + 1) * FIELDS + RANGE] < rangeM) ray++;
    this.#cursor[row] = ray;
    const a = base + ray * FIELDS;
    const b = a + FIELDS;
    const spanM = crossings[b + RANGE] - crossings[a + RANGE];
    const position = spanM > 0 ? (rangeM - crossings[a + RANGE]) / spanM : 1;
    const t = clamp(position, 0, 1);

    const { antennaHeightM, wavenumber, wavelengthM } = this.#path;
    const riseM = this.#heightsM[row] + (reflections ? antennaHeightM : -antennaHeightM);
    const lineM = Math.sqrt(rangeM * rangeM + riseM * riseM);
    const straightSine = riseM / lineM;
    const launchSine = clamp(straightSine * mix(crossings[a + BENDING], crossings[b + BENDING], t), -1, 1);
    const bounce =
      reflections && this.#bounce(launchSine, isFlatter ? undefined : between(reflections, ray, t));
    const amplitude = rayAmplitude(this.#path, this.#split, bounce ? -launchSine : launchSine, lineM, bounce);

    // Between rays the delay is a Hermite cubic. Outside them it grows with range, as for a straight ray.
    let delayM = mix(crossings[a + DELAY], crossings[b + DELAY], t * t * (3 - 2 * t));
    delayM += spanM * t * (1 - t) * ((1 - t) * crossings[a + DELAY_SLOPE] - t * crossings[b + DELAY_SLOPE]);
    if (t !== position) delayM *= rangeM / (crossings[a + RANGE] + t * spanM);
    const focusing = spanM > 0 ? mix(crossings[a + FOCUSING], crossings[b + FOCUSING], t) : 1;
    const phase = wavenumber * ((riseM * riseM) / (lineM + rangeM) + delayM) - Math.PI / 4;
    const field = multiply(amplitude, polar((focusing * Math.sqrt(rangeM / wavelengthM)) / lineM, phase));

    this.re = field.re;
    this.im = field.im;
    this.sine = straightSine * mix(crossings[a + STEEPENING], crossings[b + STEEPENING], t);
    return true;
  }

  /** A ray flatter than those traced is taken as straight. */
  #bounce(grazingSine: number, traced: Complex | undefined): Bounce {
    const { sea } = this.#path;
    const reflection =
      traced ?? scale(fresnelCoefficient(sea, grazingSine), roughnessFactor(sea, grazingSine));
    const changeAt = (launchSine: Complex): Complex => {
      const smooth = (sine: Complex): Complex => {
        const scaled = multiply(this.#smoothBeta, sine);
        return divide(subtract(scaled, ONE), add(scaled, ONE));
      };
      return scale(
        subtract(smooth(scale(launchSine, -1)), smooth(complex(grazingSine))),
        this.#edgeRoughness,
      );
    };
    return { reflection, changeAt };
  }
}

function between(values: readonly Complex[], index: number, t: number): Complex {
  return complex(
    mix(values[index].re, values[index + 1].re, t),
    mix(values[index].im, values[index + 1].im, t),
  );
}

/** The direct and the reflected rays that the march leaves out, or none if the beam has none. */
export function steepRays(path: Path, split: Split, extent: Extent, heightsM: Float64Array): RayFamily[] {
  if (path.pattern.reachSine <= split.flattestRaySine) return [];
  const steepest = Math.min(
    (1.2 * (extent.highestM + path.antennaHeightM)) / extent.nearestM + 2 * split.flattestRaySine,
    STEEPEST_SLOPE,
  );
  const slopes = [split.flattestRaySine];
  while (slopes[0] < steepest) slopes.unshift(slopes[0] * (slopes[0] < 0.5 ? 1.1 : 1.25));
  return traceFans(path, heightsM, slopes).map((fan) => new RayFamily(path, split, fan, heightsM));
}

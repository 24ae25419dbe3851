import { clamp, mix } from '../../math/interpolate.ts';
import { toInt, type Int } from '../../math/machine.ts';
import { Phasor } from '../../math/phasor.ts';
import type { Beam } from './beam.ts';
import { RayWeight } from './ray-weight.ts';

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

/** Reflections of rays flatter than any traced are given at this many even steps of sine, from 0. */
export const FLAT_STEPS = 64;

/** One fan of steep rays, steepest first, read at ascending ranges. `read` leaves its answer in the first fields. */
export class RayFamily {
  /** The field, on the march's scale and with its phase. */
  re: number = 0.0;
  im: number = 0.0;
  /** The sine of the ray's elevation at launch, and on arrival. */
  launchSine: number = 0.0;
  sine: number = 0.0;

  /** At `(row * rays + ray) * FIELDS`. */
  readonly crossings: Float64Array;
  /** By row, the range beyond which nothing arrives. */
  readonly reachM: Float64Array;
  /** The rest is for a family that has bounced off the sea, or the ground under the antenna. */
  isReflected: boolean = false;
  planeM: number = 0.0;
  /** By ray, the range at which land stops it. */
  readonly stopsM: Float64Array;
  /** Real and imaginary parts, by ray. Then the same by flat step, up to `flatSine`. */
  readonly reflections: Float64Array;
  flatSine: number = 0.0;

  readonly weight: RayWeight;
  private readonly beam: Beam;
  private readonly rays: Int;
  private readonly phasor: Phasor = new Phasor();
  /** By row, the last ray that crossed short of the current range. */
  private readonly cursor: Int32Array;

  constructor(beam: Beam, rows: Int, rays: Int) {
    this.crossings = new Float64Array(rows * rays * FIELDS);
    this.reachM = new Float64Array(rows);
    this.stopsM = new Float64Array(rays);
    this.reflections = new Float64Array(2 * (rays + FLAT_STEPS + 1));
    this.weight = new RayWeight(beam);
    this.beam = beam;
    this.rays = rays;
    this.cursor = new Int32Array(rows);
  }

  /** `spreading` is √(range / wavelength). */
  read(rangeM: number, row: Int, heightM: number, spreading: number): void {
    const crossings = this.crossings;
    const base = row * this.rays * FIELDS;
    let ray = this.cursor[row];
    while (ray < this.rays - 2 && crossings[base + (ray + 1) * FIELDS + RANGE] < rangeM) ray++;
    this.cursor[row] = ray;
    const a = base + ray * FIELDS;
    const b = a + FIELDS;
    const spanM = crossings[b + RANGE] - crossings[a + RANGE];
    const position = spanM > 0 ? (rangeM - crossings[a + RANGE]) / spanM : 1.0;
    const t = clamp(position, 0, 1);

    const beam = this.beam;
    const riseM = heightM + (this.isReflected ? beam.heightM - 2 * this.planeM : -beam.heightM);
    const lineM = Math.sqrt(rangeM * rangeM + riseM * riseM);
    const perLineM = 1 / lineM;
    const straightSine = riseM * perLineM;
    const launchSine = clamp(straightSine * mix(crossings[a + BENDING], crossings[b + BENDING], t), -1, 1);
    this.launchSine = launchSine;
    this.sine = straightSine * mix(crossings[a + STEEPENING], crossings[b + STEEPENING], t);

    // Between rays the delay is a Hermite cubic. Outside them it grows with range, as for a straight ray.
    let delayM = mix(crossings[a + DELAY], crossings[b + DELAY], t * t * (3 - 2 * t));
    delayM += spanM * t * (1 - t) * ((1 - t) * crossings[a + DELAY_SLOPE] - t * crossings[b + DELAY_SLOPE]);
    if (t !== position) delayM *= rangeM / (crossings[a + RANGE] + t * spanM);
    const phasor = this.phasor;
    phasor.set(beam.wavenumber * (lineM - rangeM + delayM) - Math.PI / 4);
    let size = spreading * perLineM;
    if (spanM > 0) size *= mix(crossings[a + FOCUSING], crossings[b + FOCUSING], t);

    let reflectionRe = 1.0;
    let reflectionIm = 0.0;
    if (this.isReflected) {
      size *= mix(rangeM < this.stopsM[ray] ? 1.0 : 0.0, rangeM < this.stopsM[ray + 1] ? 1.0 : 0.0, t);
      const entry =
        position > 1
          ? this.rays + clamp(launchSine / this.flatSine, 0, 0.99999) * FLAT_STEPS
          : ray + 0.99999 * t;
      const at = toInt(entry);
      const reflections = this.reflections;
      reflectionRe = mix(reflections[2 * at], reflections[2 * at + 2], entry - at);
      reflectionIm = mix(reflections[2 * at + 1], reflections[2 * at + 3], entry - at);
    }
    const weight = this.weight;
    weight.weigh(this.isReflected ? -launchSine : launchSine, lineM, reflectionRe, reflectionIm);
    this.re = size * (weight.re * phasor.re - weight.im * phasor.im);
    this.im = size * (weight.re * phasor.im + weight.im * phasor.re);
  }
}

import { complexArray, type ComplexArray } from '../../math/complex.ts';
import { mix } from '../../math/interpolate.ts';
import { LruCache, memoised } from '../../support/cache.ts';
import type { Mesh } from '../grid.ts';
import type { Refractivity } from '../refractivity.ts';
import type { Kernel } from '../kernels/kernel.ts';
import { GriddedRefractivity, phaseScreenOf, propagatorOf } from './operators.ts';

const KEPT_STEPS = 2;

/** Keeps a kernel's propagator and phase screen right for the step that comes next. */
export class StepOperators {
  stepM = 0;
  /** The kernel's screen is good up to this range, while the step stays the same. */
  screenUntilM = 0;
  readonly gridded: GriddedRefractivity;
  readonly #refractivity: Refractivity;
  readonly #mesh: Mesh;
  readonly #kernel: Kernel;
  readonly #absorption: Float64Array;
  /** By step. Over land, long and short ones alternate. */
  readonly #propagators = new LruCache<ComplexArray>(KEPT_STEPS);
  readonly #screens = new LruCache<ComplexArray>(KEPT_STEPS);
  readonly #drifts = new LruCache<ComplexArray>(KEPT_STEPS);
  readonly #gainsByStep = new LruCache<Float64Array>(KEPT_STEPS);
  /** Room for the air between two profiles, once there is any. */
  #blended?: { readonly m: Float64Array; readonly screen: ComplexArray };

  constructor(refractivity: Refractivity, mesh: Mesh, kernel: Kernel, absorption: Float64Array) {
    this.gridded = new GriddedRefractivity(refractivity, mesh);
    this.#refractivity = refractivity;
    this.#mesh = mesh;
    this.#kernel = kernel;
    this.#absorption = absorption;
  }

  /** Returns whether the step differs from the last. */
  prepare(fromM: number, stepM: number): boolean {
    const isNew = Math.abs(stepM - this.stepM) > 1e-7 * stepM;
    if (isNew) {
      this.stepM = stepM;
      this.#kernel.setPropagator(
        memoised(this.#propagators, stepM.toPrecision(8), () => propagatorOf(this.#mesh, stepM)),
      );
    }
    const middleM = fromM + this.stepM / 2;
    if (isNew || middleM >= this.screenUntilM) this.#setScreen(middleM);
    return isNew;
  }

  /** For a step of no length, which only damps the waves steeper than `maxSine`. */
  prepareFilter(maxSine: number): void {
    this.stepM = 0;
    this.#kernel.setPropagator(propagatorOf({ ...this.#mesh, maxSine }, 0));
    const screen = complexArray(this.#mesh.intervals + 1);
    screen.re.fill(1);
    this.#kernel.setScreen(screen);
  }

  /** What the absorbing layer leaves after half a step, by node. */
  get #gains(): Float64Array {
    return memoised(this.#gainsByStep, this.stepM.toPrecision(8), () =>
      this.#absorption.map((rate) => (rate === 0 ? 1 : Math.exp(-Math.min((rate * this.stepM) / 2, 7)))),
    );
  }

  #setScreen(middleM: number): void {
    const refractivity = this.#refractivity;
    const phasePerM = (this.#mesh.wavenumber * this.stepM) / 2;
    const { from, to, fraction } = refractivity.blendAt(middleM);
    this.screenUntilM = refractivity.rangesM.find((rangeM) => rangeM > middleM) ?? Infinity;
    if (middleM < refractivity.rangesM[0] || this.screenUntilM === Infinity) {
      const profile = fraction === 0 ? from : to;
      const make = (): ComplexArray => phaseScreenOf(this.gridded.byNode(profile), phasePerM, this.#gains);
      this.#kernel.setScreen(memoised(this.#screens, `${profile} ${this.stepM.toPrecision(8)}`, make));
      return;
    }
    // m is linear in range, so each step's screen is the last one times a fixed drift.
    const [near, far] = [this.gridded.byNode(from), this.gridded.byNode(to)];
    const fractionPerStep = this.stepM / (refractivity.rangesM[to] - refractivity.rangesM[from]);
    const drift = memoised(this.#drifts, `${from} ${this.stepM.toPrecision(8)}`, () =>
      phaseScreenOf(
        far.map((value, j) => (value - near[j]) * fractionPerStep),
        phasePerM,
      ),
    );
    const { m, screen } = (this.#blended ??= { m: near.slice(), screen: complexArray(near.length) });
    for (let j = 0; j < m.length; j++) m[j] = mix(near[j], far[j], fraction);
    this.#kernel.setScreen(phaseScreenOf(m, phasePerM, this.#gains, screen), drift);
    // Rounding builds up in the drift, so start afresh now and then.
    this.screenUntilM = Math.min(this.screenUntilM, middleM + 128 * this.stepM);
  }
}

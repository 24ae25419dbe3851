import type { ComplexArray } from '../../math/complex.ts';
import type { Mesh, UpperMesh } from '../grid.ts';
import type { Refractivity } from '../refractivity.ts';
import { STEP_FIELDS, type Kernel } from '../kernels/kernel.ts';
import { absorbingLayerOf } from './operators.ts';
import { StepOperators } from './step-operators.ts';

/** A root of 0, with no surface mode: the field is zero at the lowest node, which it all but never reaches. */
const NO_SURFACE = new Float64Array(STEP_FIELDS);

/**
 * Carries what has left the air near the sea for good, in steps many times longer than the sea allows.
 * It is given just what the lower march's absorbing layer takes, so their fields add up with no seam.
 */
export class UpperMarcher {
  rangeM: number;
  readonly #mesh: UpperMesh;
  readonly #kernel: Kernel;
  readonly #operators: StepOperators;
  /** By node of the lower grid: its absorbing layer's damping per metre, and the share that one step leaves. */
  readonly #rates: Float64Array;
  readonly #firstAbsorbing: number;
  #kept = new Float64Array();

  constructor(refractivity: Refractivity, lower: Mesh, mesh: UpperMesh, kernel: Kernel, rangeM: number) {
    this.rangeM = rangeM;
    this.#mesh = mesh;
    this.#kernel = kernel;
    this.#operators = new StepOperators(refractivity, mesh, kernel, absorbingLayerOf(mesh));
    this.#rates = absorbingLayerOf(lower);
    this.#firstAbsorbing = this.#rates.findIndex((rate) => rate > 0);
  }

  /** Ends the leg by damping the waves steeper than `maxSine`. */
  narrow(maxSine: number): void {
    this.#operators.prepareFilter(maxSine);
    this.#kernel.march(NO_SURFACE, 1, 0);
  }

  /** Where the next of the even steps to `targetM` ends. */
  nextStopM(targetM: number): number {
    const steps = Math.ceil((targetM - this.rangeM) / this.#mesh.longestStepM - 1e-6);
    return steps <= 1 ? targetM : this.rangeM + (targetM - this.rangeM) / steps;
  }

  /** Steps to `toM`, where the lower march stands on ground `groundNodes` up, and takes over the top of its field. */
  catchUp(toM: number, lower: ComplexArray, groundNodes: number): void {
    const stepM = toM - this.rangeM;
    if (this.#operators.prepare(this.rangeM, stepM))
      this.#kept = this.#rates.map((rate) => Math.exp(-rate * stepM));
    this.#kernel.march(NO_SURFACE, 1, 0);
    this.rangeM = toM;

    const [kept, { re, im }, { stride }] = [this.#kept, this.#kernel.field, this.#mesh];
    const { re: lowerRe, im: lowerIm } = lower;
    const first = Math.max(this.#firstAbsorbing, groundNodes);
    for (
      let taker = Math.ceil(first / stride), node = taker * stride;
      node < kept.length;
      taker++, node += stride
    ) {
      re[taker] += (1 - kept[node]) * lowerRe[node - groundNodes];
      im[taker] += (1 - kept[node]) * lowerIm[node - groundNodes];
    }
    for (let node = first; node < kept.length; node++) {
      lowerRe[node - groundNodes] *= kept[node];
      lowerIm[node - groundNodes] *= kept[node];
    }
  }
}

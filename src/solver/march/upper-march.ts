import type { ComplexArray } from '../../math/complex.ts';
import type { Grid, UpperMesh } from '../grid.ts';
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
  rangeM = 0;
  readonly #mesh: UpperMesh;
  readonly #kernel: Kernel;
  readonly #operators: StepOperators;
  /** By node of the lower grid: its absorbing layer's damping per metre, and the share that one step leaves. */
  readonly #rates: Float64Array;
  #kept = new Float64Array();

  constructor(refractivity: Refractivity, lower: Grid, mesh: UpperMesh, kernel: Kernel) {
    this.#mesh = mesh;
    this.#kernel = kernel;
    this.#operators = new StepOperators(refractivity, mesh, kernel, absorbingLayerOf(mesh));
    this.#rates = absorbingLayerOf(lower);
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
    for (let node = kept.length - 1; node >= groundNodes && kept[node] < 1; node--) {
      const at = node - groundNodes;
      if (node % stride === 0) {
        re[node / stride] += (1 - kept[node]) * lower.re[at];
        im[node / stride] += (1 - kept[node]) * lower.im[at];
      }
      lower.re[at] *= kept[node];
      lower.im[at] *= kept[node];
    }
  }
}

import type { ComplexArray } from '../../math/complex.ts';
import type { Mesh } from '../grid.ts';
import type { Kernel } from '../kernels/kernel.ts';

/** One march's field at one range, readable at any height. Under the ground and above its mesh it is zero. */
export class FieldInterpolator {
  readonly #mesh: Mesh;
  readonly #kernel: Kernel;

  constructor(mesh: Mesh, kernel: Kernel) {
    this.#mesh = mesh;
    this.#kernel = kernel;
  }

  /** The field is first continued under the surface, to give the lowest nodes their taps. */
  addTo(samples: Float64Array, count: number, phasePerNode: number, groundNodes: number): void {
    const { field, underField } = this.#kernel;
    const { firstNodeM, spacingM } = this.#mesh;
    this.#extend(field.re, underField.re, phasePerNode);
    this.#extend(field.im, underField.im, phasePerNode);
    this.#kernel.interpolate(samples, count, firstNodeM + groundNodes * spacingM, 1 / spacingM);
  }

  /** A wave and its reflection are an odd part plus a cosine, which the nodes at the surface fix. */
  #extend(part: ComplexArray['re'], under: ComplexArray['re'], phasePerNode: number): void {
    const { imageNode } = this.#mesh;
    const twiceCos = 2 * Math.cos(phasePerNode);
    // The cosine at each node in turn, by Chebyshev's recurrence.
    let even = part[0] + part[imageNode];
    let last = imageNode === 1 ? even : (even * twiceCos) / 2;
    for (let j = 1; j <= under.length; j++) {
      const next = twiceCos * even - last;
      last = even;
      even = next;
      under[under.length - j] = even - part[j + imageNode];
    }
  }
}

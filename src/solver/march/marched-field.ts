import type { Grid } from '../grid.ts';
import type { Problem } from '../problem.ts';
import { FieldInterpolator } from './field-interpolator.ts';
import type { Kernel, KernelFactory } from '../kernels/kernel.ts';
import { SplitStepMarcher } from './split-step.ts';
import { UpperMarcher } from './upper-march.ts';

interface March<Marcher> {
  readonly kernel: Kernel;
  readonly marcher: Marcher;
  readonly interpolator: FieldInterpolator;
}

/** All that is marched: the field near the sea and, where the grid has one, that of the upper march. */
export class MarchedField {
  readonly #lower: March<SplitStepMarcher>;
  readonly #upper: March<UpperMarcher> | undefined;
  #isEmpty = true;

  constructor(problem: Problem, grid: Grid, kernels: KernelFactory) {
    const kernel = kernels.createKernel(grid.intervals);
    const marcher = new SplitStepMarcher(problem, grid, kernel);
    this.#lower = { kernel, marcher, interpolator: new FieldInterpolator(grid, kernel) };
    if (!grid.upper) return;
    const upperKernel = kernels.createKernel(grid.upper.intervals);
    this.#upper = {
      kernel: upperKernel,
      marcher: new UpperMarcher(problem.refractivity, grid, grid.upper, upperKernel),
      interpolator: new FieldInterpolator(grid.upper, upperKernel),
    };
  }

  /** Marches out to `rangeM` in short slices, yielding the range reached before each. */
  *marchTo(rangeM: number): Generator<number, void> {
    const { kernel, marcher, interpolator } = this.#lower;
    const upper = this.#upper;
    while (marcher.rangeM < rangeM) {
      const stopM = upper?.marcher.nextStopM(rangeM) ?? rangeM;
      while (marcher.rangeM < stopM) {
        yield marcher.rangeM;
        marcher.advance(stopM);
      }
      upper?.marcher.catchUp(stopM, kernel.field, marcher.staircase.nodes);
    }
    interpolator.load(marcher.boundary.phasePerNode, marcher.staircase.nodes);
    upper?.interpolator.load(0, 0);
    this.#isEmpty = false;
  }

  /** Behind terrain that blocks the march. */
  clear(): void {
    this.#isEmpty = true;
  }

  /** Adds the field to each of the first `count` samples. */
  addTo(samples: Float64Array, count: number): void {
    if (this.#isEmpty) return;
    this.#lower.interpolator.addTo(samples, count);
    this.#upper?.interpolator.addTo(samples, count);
  }

  release(): void {
    this.#upper?.kernel.release();
    this.#lower.kernel.release();
  }
}

import type { Grid, Leg, Mesh } from '../grid.ts';
import type { Kernel, KernelFactory } from '../kernels/kernel.ts';
import type { Problem } from '../problem.ts';
import { SAMPLE_FIELDS } from '../sampler/row-sampler.ts';
import { Staircase } from './boundary.ts';
import { FieldInterpolator } from './field-interpolator.ts';
import { SplitStepMarcher } from './split-step.ts';
import { UpperMarcher } from './upper-march.ts';

interface March<Marcher> {
  readonly kernel: Kernel;
  readonly marcher: Marcher;
  readonly interpolator: FieldInterpolator;
}

/** How often the field is weighed, to see whether it has faded. */
const WEIGHING_M = 8000;
/** A new leg's field fades by this much through its absorbing layer, so that its top has no edge. */
const FADE_NEPERS = 12;

function shareUnder({ absorberBaseM, absorberM }: Mesh, heightM: number): number {
  const depth = (heightM - absorberBaseM) / absorberM;
  return depth <= 0 ? 1 : depth >= 1 ? 0 : Math.exp(-FADE_NEPERS * depth * depth * depth * depth);
}

/** All that is marched: the field near the sea and, on legs that have one, that of the upper march. */
export class MarchedField {
  readonly #problem: Problem;
  readonly #grid: Grid;
  readonly #kernels: KernelFactory;
  /** A field with no |u|² above this can be dropped at that range. */
  readonly #faintestAt: (rangeM: number) => number;
  #isOver: boolean;
  #weighedAtM = 0;
  #leg = -1;
  #lower: March<SplitStepMarcher> | undefined;
  #upper: March<UpperMarcher> | undefined;

  constructor(problem: Problem, grid: Grid, kernels: KernelFactory, faintestAt: (rangeM: number) => number) {
    this.#faintestAt = faintestAt;
    this.#isOver = grid.legs.length === 0;
    this.#problem = problem;
    this.#grid = grid;
    this.#kernels = kernels;
  }

  /** Marches some way towards `rangeM`, and returns the range reached. Past the last leg, or once faded, the field is zero. */
  advance(rangeM: number): number {
    const { legs } = this.#grid;
    this.#isOver ||= rangeM > legs[legs.length - 1].untilM || this.#hasFaded();
    if (this.#isOver) {
      this.release();
      return rangeM;
    }
    const marcher = this.#lower?.marcher;
    if (marcher?.rangeM === rangeM) return rangeM;
    if (!marcher || marcher.rangeM >= legs[this.#leg].untilM) {
      this.#start(legs[++this.#leg]);
      return marcher?.rangeM ?? 0;
    }
    const upper = this.#upper?.marcher;
    const targetM = Math.min(rangeM, legs[this.#leg].untilM);
    const stopM = upper?.nextStopM(targetM) ?? targetM;
    marcher.advance(stopM);
    if (marcher.rangeM === stopM) upper?.catchUp(stopM, this.#lower!.kernel.field, marcher.staircase.nodes);
    return marcher.rangeM;
  }

  /** Adds the field to each of the first `count` samples. */
  addTo(samples: Float64Array, count: number): void {
    if (!this.#lower || count === 0) return;
    const { marcher, interpolator } = this.#lower;
    interpolator.addTo(samples, count, marcher.boundary.phasePerNode, marcher.staircase.nodes);
    this.#upper?.interpolator.addTo(samples, count, 0, 0);
  }

  release(): void {
    this.#upper?.kernel.release();
    this.#lower?.kernel.release();
    this.#lower = this.#upper = undefined;
  }

  /** The field's power never grows, and its band limits how much of that can gather at one height. */
  #hasFaded(): boolean {
    if (!this.#lower || this.#upper || this.#lower.marcher.rangeM < this.#weighedAtM + WEIGHING_M)
      return false;
    this.#weighedAtM = this.#lower.marcher.rangeM;
    const { re, im } = this.#lower.kernel.field;
    const { legs } = this.#grid;
    let sum = 0;
    for (let j = 0; j < re.length; j++) sum += re[j] * re[j] + im[j] * im[j];
    const maxSine = Math.max(...legs.slice(this.#leg).map((leg) => leg.maxSine));
    return (
      (sum * legs[this.#leg].spacingM * this.#problem.wavenumber * maxSine) / Math.PI <
      this.#faintestAt(this.#weighedAtM)
    );
  }

  #start(leg: Leg): void {
    const last = this.#lower?.marcher;
    if (!last) {
      this.#createMarches(leg, 0, this.#problem.terrain.heightAt(0)).launch(this.#grid);
      return;
    }
    const { rangeM, staircase } = last;
    const { upper } = leg;
    this.#narrow(this.#grid.legs[this.#leg - 1], leg);
    const groundNodes = Staircase.nodesTo(leg, staircase.heightM);
    const lowerSamples = this.#samplesOn(leg, groundNodes);
    const upperSamples = upper && this.#samplesOn(upper, 0);
    this.release();
    this.#createMarches(leg, rangeM, staircase.heightM);

    const { field } = this.#lower!.kernel;
    write(field, lowerSamples, (heightM) => shareUnder(leg, heightM));
    // A backward difference's node 0 lies under the surface, and was sampled at it.
    if (leg.imageNode === 1) for (const part of [field.re, field.im]) part[0] = 2 * part[0] - part[1];
    if (upper && upperSamples)
      write(
        this.#upper!.kernel.field,
        upperSamples,
        (heightM) => shareUnder(upper, heightM) * (1 - shareUnder(leg, heightM)),
      );
  }

  /** Damps what a coarser grid would alias. */
  #narrow(last: Leg, next: Leg): void {
    const { maxSine } = next.upper ?? next;
    if (maxSine < last.maxSine) this.#lower!.marcher.narrow(maxSine);
    if (last.upper && maxSine < last.upper.maxSine) this.#upper!.marcher.narrow(maxSine);
  }

  #samplesOn({ intervals, firstNodeM, spacingM }: Mesh, groundNodes: number): Float64Array {
    const count = intervals + 1 - groundNodes;
    const samples = new Float64Array(SAMPLE_FIELDS * count);
    for (let j = 0; j < count; j++)
      samples[SAMPLE_FIELDS * j] = groundNodes * spacingM + Math.max(firstNodeM + j * spacingM, 0);
    this.addTo(samples, count);
    return samples;
  }

  #createMarches(leg: Leg, rangeM: number, groundM: number): SplitStepMarcher {
    const kernel = this.#kernels.createKernel(leg.intervals);
    const marcher = new SplitStepMarcher(this.#problem, leg, kernel, rangeM, groundM);
    this.#lower = { kernel, marcher, interpolator: new FieldInterpolator(leg, kernel) };
    if (leg.upper) {
      const upperKernel = this.#kernels.createKernel(leg.upper.intervals);
      this.#upper = {
        kernel: upperKernel,
        marcher: new UpperMarcher(this.#problem.refractivity, leg, leg.upper, upperKernel, rangeM),
        interpolator: new FieldInterpolator(leg.upper, upperKernel),
      };
    }
    return marcher;
  }
}

function write(
  { re, im }: Kernel['field'],
  samples: Float64Array,
  shareAt: (heightM: number) => number,
): void {
  for (let j = 0, at = 0; at < samples.length; j++, at += SAMPLE_FIELDS) {
    const share = shareAt(samples[at]);
    re[j] = share * samples[at + 1];
    im[j] = share * samples[at + 2];
  }
}

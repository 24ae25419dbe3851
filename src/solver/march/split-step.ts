import { ZERO } from '../../math/complex.ts';
import type { Reflector } from '../../sea/reflection.ts';
import type { Grid, Leg } from '../grid.ts';
import type { Problem } from '../problem.ts';
import { landBoundary, seaBoundary, Staircase, surfaceModeGain, type Boundary } from './boundary.ts';
import { writeInitialField } from './initial-field.ts';
import { MAX_STEPS, STEP_FIELDS, type Kernel } from '../kernels/kernel.ts';
import { absorbingLayerOf } from './operators.ts';
import { StepOperators } from './step-operators.ts';

/** Steps times nodes in one call to the kernel: about a millisecond, so that a solve can be cancelled. */
const WORK_PER_CALL = 100_000;
/** Near the ship, a step is at most this share of the range already covered. */
const STEP_GROWTH = 1 / 8;

/** Carries the field along one leg, giving the kernel each stretch's physics. */
export class SplitStepMarcher {
  rangeM: number;
  boundary: Boundary = { root: ZERO, phasePerNode: 0 };
  readonly staircase: Staircase;
  readonly #problem: Problem;
  readonly #leg: Leg;
  readonly #kernel: Kernel;
  readonly #steps = new Float64Array(MAX_STEPS * STEP_FIELDS);
  readonly #operators: StepOperators;
  #boundarySine = 0;
  #boundaryWindMps = 0;
  #modeGain = ZERO;
  #substepsLeft = 0;
  #substepsEndM = 0;

  /** The field is zero until it is launched, or written to the kernel. */
  constructor(problem: Problem, leg: Leg, kernel: Kernel, rangeM: number, groundM: number) {
    this.#problem = problem;
    this.#leg = leg;
    this.#kernel = kernel;
    this.rangeM = rangeM;
    // An upper march takes what would be absorbed.
    const absorption = leg.upper ? new Float64Array(leg.intervals + 1) : absorbingLayerOf(leg);
    this.#operators = new StepOperators(problem.refractivity, leg, kernel, absorption);
    this.staircase = new Staircase(leg, kernel.field);
    this.staircase.moveTo(groundM);
  }

  /** Starts the first leg with the antenna's field. */
  launch(grid: Grid): void {
    const [problem, { maxSine, spacingM }] = [this.#problem, this.#leg];
    // The image in the initial field stands for flat waves, which the sea's roughness does not touch.
    const flatM = (5 * problem.clearanceM) / maxSine;
    this.boundary = this.#boundaryAt(flatM, { ...problem.sea, windSpeedMps: 0 });
    writeInitialField(this.#kernel.field, problem, grid, this.boundary.root, this.staircase.nodes * spacingM);
  }

  /** Ends the leg by damping the waves steeper than `maxSine`. */
  narrow(maxSine: number): void {
    this.#operators.prepareFilter(maxSine);
    this.#boundarySine = 0;
    this.#march(1);
  }

  /** Marches some way towards `targetM`. Call it until `rangeM` is there. */
  advance(targetM: number): void {
    if (this.#substepsLeft > 0) return this.#staircaseStep();
    const { firstStepM, longestStepM, intervals, staircaseSteps, maxSine } = this.#leg;
    const { terrain } = this.#problem;
    let limitM = firstStepM;
    while (limitM < longestStepM && 2 * limitM <= this.rangeM * STEP_GROWTH * (1 + 1e-9)) limitM *= 2;
    const doublesAtM = limitM < longestStepM ? (2 * limitM) / STEP_GROWTH : Infinity;
    const endM = Math.min(targetM, doublesAtM);
    const needed = Math.max(Math.ceil((endM - this.rangeM) / Math.min(limitM, longestStepM) - 1e-6), 1);
    const stepM = (endM - this.rangeM) / needed;
    const after = (count: number): number => (count === needed ? endM : this.rangeM + count * stepM);

    const levelSteps = Math.floor((terrain.levelUntilM(this.rangeM) - this.rangeM) / stepM);
    if (levelSteps === 0) {
      // Steep land reflects beyond the marched angles, however it is cut.
      const isSteep = terrain.isSteep(this.rangeM - stepM / 2, after(1) + stepM / 2, maxSine);
      this.#substepsLeft = isSteep ? 1 : staircaseSteps;
      this.#substepsEndM = after(1);
      return this.#staircaseStep();
    }
    this.#prepare(stepM, terrain.heightAt(this.rangeM + stepM / 2));
    const screenSteps = Math.max(Math.ceil((this.#operators.screenUntilM - this.rangeM) / stepM - 0.5), 1);
    const count = Math.min(needed, levelSteps, screenSteps, MAX_STEPS, Math.ceil(WORK_PER_CALL / intervals));
    this.#march(count);
    this.rangeM = after(count);
  }

  /** One short step over uneven land: a level staircase step, and knife edges for what stands higher. */
  #staircaseStep(): void {
    const { terrain } = this.#problem;
    const fromM = this.rangeM;
    const toM =
      this.#substepsLeft === 1
        ? this.#substepsEndM
        : fromM + (this.#substepsEndM - fromM) / this.#substepsLeft;
    const middleM = (fromM + toM) / 2;
    this.#substepsLeft--;
    // A gentle staircase acts at its mean height, and a steep one at its corners.
    const riseM = Math.abs(terrain.heightAt(toM) - terrain.heightAt(fromM));
    const steepness = (riseM * Math.sqrt(this.#problem.wavenumber / (toM - fromM))) / 3;
    this.#prepare(toM - fromM, terrain.lowestM(fromM, toM) + riseM / (2 * (1 + steepness)));
    this.staircase.maskBelow(terrain.highestVertexM(fromM, middleM));
    this.#march(1);
    this.staircase.maskBelow(terrain.highestVertexM(middleM, toM));
    this.rangeM = toM;
  }

  #prepare(stepM: number, groundM: number): void {
    if (this.#operators.prepare(this.rangeM, stepM)) this.#boundarySine = 0;
    if (groundM === this.staircase.heightM) return;
    this.staircase.moveTo(groundM);
    this.#boundarySine = 0;
  }

  #march(count: number): void {
    for (let step = 0; step < count; step++) this.#describeStep(step);
    this.#kernel.march(this.#steps, count, this.staircase.nodes);
  }

  #boundaryAt(rangeM: number, sea: Reflector): Boundary {
    return this.staircase.heightM > 0
      ? landBoundary(this.#problem, this.#leg, rangeM, this.staircase)
      : seaBoundary(this.#problem, this.#leg, sea, rangeM, this.#operators.gridded.surfaceAt(rangeM));
  }

  #describeStep(step: number): void {
    const middleM = this.rangeM + (step + 0.5) * this.#operators.stepM;
    const sea = this.#problem.seaAt(middleM);
    const sine =
      this.staircase.heightM > 0 ? this.#problem.clearanceM / middleM : this.#leg.grazingSine(middleM);
    if (
      Math.abs(sine - this.#boundarySine) > 1e-3 * sine ||
      Math.abs(sea.windSpeedMps - this.#boundaryWindMps) > 0.005
    ) {
      this.#boundarySine = sine;
      this.#boundaryWindMps = sea.windSpeedMps;
      this.boundary = this.#boundaryAt(middleM, sea);
      // A boundary between nodes has a surface mode of the grid's own making, which must not live.
      const isReal = Math.abs(this.staircase.offsetM) < 1e-6;
      this.#modeGain = isReal ? surfaceModeGain(this.#leg, this.boundary.root, this.#operators.stepM) : ZERO;
    }
    const at = step * STEP_FIELDS;
    this.#steps[at] = this.boundary.root.re;
    this.#steps[at + 1] = this.boundary.root.im;
    this.#steps[at + 2] = this.#modeGain.re;
    this.#steps[at + 3] = this.#modeGain.im;
  }
}

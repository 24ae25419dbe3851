import { ZERO, type ComplexArray } from '../../math/complex.ts';
import { mix } from '../../math/interpolate.ts';
import type { Reflector } from '../../sea/reflection.ts';
import type { Path } from '../path.ts';
import type { Plan } from '../plan.ts';
import { landBoundary, seaBoundary, surfaceModeGain, type Boundary } from './boundary.ts';
import { Footing } from './footing.ts';
import { GriddedAir } from './gridded-air.ts';
import { MAX_STEPS, STEP_FIELDS, type Kernel } from './kernel.ts';
import { absorptionOf, propagatorOf, screenOf } from './operators.ts';
import { writeSource } from './source.ts';

/** Steps times nodes in one call to the kernel: about a millisecond, so that a solve can be cancelled. */
const WORK_PER_CALL = 100_000;
/** Near the ship, a step is at most this share of the range already covered. */
const STEP_GROWTH = 1 / 8;

/** Carries the field outward from the antenna, giving the kernel each stretch's physics. */
export class Marcher {
  rangeM = 0;
  boundary: Boundary;
  readonly footing: Footing;
  readonly #path: Path;
  readonly #plan: Plan;
  readonly #kernel: Kernel;
  readonly #absorption: Float64Array;
  readonly #steps = new Float64Array(MAX_STEPS * STEP_FIELDS);
  readonly #air: GriddedAir;
  #stepM = 0;
  /** The kernel's screen is good up to this range, while the step stays the same. */
  #screenUntilM = 0;
  #boundarySine = 0;
  #boundaryWindMps = 0;
  #modeGain = ZERO;
  #treadsLeft = 0;
  #treadsEndM = 0;

  constructor(path: Path, plan: Plan, kernel: Kernel) {
    this.#path = path;
    this.#plan = plan;
    this.#kernel = kernel;
    this.#absorption = absorptionOf(plan);
    this.#air = new GriddedAir(path.air, plan);
    this.footing = new Footing(plan, kernel.field);
    this.footing.moveTo(path.relief.heightAt(0));
    // The image in the source stands for flat waves, which the sea's roughness does not touch.
    const flatM = (5 * path.clearanceM) / plan.bandSine;
    this.boundary = this.#boundaryAt(flatM, { ...path.sea, windSpeedMps: 0 });
    writeSource(kernel.field, path, plan, this.boundary.root, this.footing.nodes * plan.spacingM);
  }

  get field(): ComplexArray {
    return this.#kernel.field;
  }

  /** Marches some way towards `targetM`. Call it until `rangeM` is there. */
  advance(targetM: number): void {
    if (this.#treadsLeft > 0) return this.#tread();
    const { firstStepM, longestStepM, intervals, landSteps } = this.#plan;
    const { relief } = this.#path;
    let limitM = firstStepM;
    while (limitM < longestStepM && 2 * limitM <= this.rangeM * STEP_GROWTH * (1 + 1e-9)) limitM *= 2;
    const doublesAtM = limitM < longestStepM ? (2 * limitM) / STEP_GROWTH : Infinity;
    const endM = Math.min(targetM, doublesAtM);
    const needed = Math.max(Math.ceil((endM - this.rangeM) / Math.min(limitM, longestStepM) - 1e-6), 1);
    const stepM = (endM - this.rangeM) / needed;
    const after = (count: number): number => (count === needed ? endM : this.rangeM + count * stepM);

    const levelSteps = Math.floor((relief.levelUntilM(this.rangeM) - this.rangeM) / stepM);
    if (levelSteps === 0) {
      this.#treadsLeft = landSteps;
      this.#treadsEndM = after(1);
      return this.#tread();
    }
    this.#prepare(stepM, relief.heightAt(this.rangeM + stepM / 2));
    const screenSteps = Math.max(Math.ceil((this.#screenUntilM - this.rangeM) / stepM - 0.5), 1);
    const count = Math.min(needed, levelSteps, screenSteps, MAX_STEPS, Math.ceil(WORK_PER_CALL / intervals));
    this.#march(count);
    this.rangeM = after(count);
  }

  /** One short step over uneven land: a tread, and knife edges for what stands higher. */
  #tread(): void {
    const { relief } = this.#path;
    const fromM = this.rangeM;
    const toM =
      this.#treadsLeft === 1 ? this.#treadsEndM : fromM + (this.#treadsEndM - fromM) / this.#treadsLeft;
    const middleM = (fromM + toM) / 2;
    this.#treadsLeft--;
    // A gentle staircase acts at its mean height, and a steep one at its corners.
    const riseM = Math.abs(relief.heightAt(toM) - relief.heightAt(fromM));
    const steepness = (riseM * Math.sqrt(this.#path.wavenumber / (toM - fromM))) / 3;
    this.#prepare(toM - fromM, relief.lowestM(fromM, toM) + riseM / (2 * (1 + steepness)));
    this.footing.screenBelow(relief.highestVertexM(fromM, middleM));
    this.#march(1);
    this.footing.screenBelow(relief.highestVertexM(middleM, toM));
    this.rangeM = toM;
  }

  #prepare(stepM: number, groundM: number): void {
    this.#setStep(stepM);
    if (this.rangeM + this.#stepM / 2 >= this.#screenUntilM) this.#setScreen();
    if (groundM === this.footing.heightM) return;
    this.footing.moveTo(groundM);
    this.#boundarySine = 0;
  }

  #march(count: number): void {
    for (let step = 0; step < count; step++) this.#describeStep(step);
    this.#kernel.march(this.#steps, count, this.footing.nodes);
  }

  #boundaryAt(rangeM: number, sea: Reflector): Boundary {
    return this.footing.heightM > 0
      ? landBoundary(this.#path, this.#plan, rangeM, this.footing)
      : seaBoundary(this.#path, this.#plan, sea, rangeM, this.#air.surfaceAt(rangeM));
  }

  #setStep(stepM: number): void {
    if (Math.abs(stepM - this.#stepM) <= 1e-7 * stepM) return;
    this.#stepM = stepM;
    this.#kernel.setPropagator(propagatorOf(this.#path, this.#plan, stepM));
    this.#screenUntilM = 0;
    this.#boundarySine = 0;
  }

  #setScreen(): void {
    const { air, wavenumber } = this.#path;
    const halfM = this.#stepM / 2;
    const middleM = this.rangeM + halfM;
    const { from, to, fraction } = air.blendAt(middleM);
    this.#screenUntilM = air.rangesM.find((rangeM) => rangeM > middleM) ?? Infinity;
    if (middleM < air.rangesM[0] || this.#screenUntilM === Infinity) {
      const m = this.#air.byNode(fraction === 0 ? from : to);
      this.#kernel.setScreen(screenOf(m, wavenumber * halfM, this.#absorption, halfM));
      return;
    }
    // m is linear in range, so each step's screen is the last one times a fixed drift.
    const [near, far] = [this.#air.byNode(from), this.#air.byNode(to)];
    const fractionPerStep = this.#stepM / (air.rangesM[to] - air.rangesM[from]);
    const m = near.map((value, j) => mix(value, far[j], fraction));
    const change = near.map((value, j) => (far[j] - value) * fractionPerStep);
    this.#kernel.setScreen(
      screenOf(m, wavenumber * halfM, this.#absorption, halfM),
      screenOf(change, wavenumber * halfM, this.#absorption, 0),
    );
    // Rounding builds up in the drift, so start afresh now and then.
    this.#screenUntilM = Math.min(this.#screenUntilM, middleM + 128 * this.#stepM);
  }

  #describeStep(step: number): void {
    const middleM = this.rangeM + (step + 0.5) * this.#stepM;
    const sea = this.#path.seaAt(middleM);
    const sine = this.footing.heightM > 0 ? this.#path.clearanceM / middleM : this.#plan.grazingSine(middleM);
    if (
      Math.abs(sine - this.#boundarySine) > 1e-3 * sine ||
      Math.abs(sea.windSpeedMps - this.#boundaryWindMps) > 0.005
    ) {
      this.#boundarySine = sine;
      this.#boundaryWindMps = sea.windSpeedMps;
      this.boundary = this.#boundaryAt(middleM, sea);
      // A boundary between nodes has a surface mode of the grid's own making, which must not live.
      const isReal = Math.abs(this.footing.offsetM) < 1e-6;
      this.#modeGain = isReal
        ? surfaceModeGain(this.#path, this.#plan, this.boundary.root, this.#stepM)
        : ZERO;
    }
    const at = step * STEP_FIELDS;
    this.#steps[at] = this.boundary.root.re;
    this.#steps[at + 1] = this.boundary.root.im;
    this.#steps[at + 2] = this.#modeGain.re;
    this.#steps[at + 3] = this.#modeGain.im;
  }
}

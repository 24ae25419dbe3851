import { absorptionDbPerM } from '../absorption/along-path.ts';
import { freeSpaceLossDb, wavelengthMOf } from '../antenna/free-space.ts';
import { distinctSorted, intervalOf } from '../math/interpolate.ts';
import { roughnessFactor } from '../sea/reflection.ts';
import { seaState } from '../sea/sea-state.ts';
import type { Grid } from './grid.ts';
import { LIMITS } from './limits.ts';
import { apertureMOf, type Problem } from './problem.ts';
import type { LossInputs, LossRequest } from './types.ts';

/** Loss more than this above free space and absorption is reported as the floor. */
const FLOOR_EXCESS_DB = 70;

/** Turns the field's power into loss, on the request's own axes. */
export class LossWriter {
  readonly rangesM: Float64Array;
  readonly heightsM: Float64Array;
  readonly lossDb: Float32Array;
  readonly floorDb: Float32Array;
  /** The distinct heights, ascending. */
  readonly levelsM: Float64Array;
  readonly #inputs: LossInputs;
  readonly #levelOfRow: Int32Array;
  readonly #absorptionDbPerM: Float64Array;
  readonly #leastDbPerM: number;

  constructor({ inputs, rangesM, heightsM }: LossRequest) {
    this.#inputs = inputs;
    this.rangesM = Float64Array.from(rangesM);
    this.heightsM = Float64Array.from(heightsM);
    this.lossDb = new Float32Array(rangesM.length * heightsM.length);
    this.floorDb = new Float32Array(rangesM.length);
    this.levelsM = distinctSorted(heightsM);
    this.#levelOfRow = Int32Array.from(this.heightsM, (heightM) => {
      const level = intervalOf(this.levelsM, heightM);
      return this.levelsM[level] === heightM ? level : level + 1;
    });
    this.#absorptionDbPerM = absorptionDbPerM(inputs, this.levelsM);
    this.#leastDbPerM = this.#absorptionDbPerM.reduce((least, rate) => Math.min(least, rate));
  }

  /** `powers` is |u|² by level. `resolvedDb` may lower the floor. */
  write(column: number, powers: Float64Array, resolvedDb: number): void {
    const { frequencyMHz, antennaHeightM } = this.#inputs;
    const { lossDb, levelsM } = this;
    const rangeM = this.rangesM[column];
    const freeDb = freeSpaceLossDb(frequencyMHz, rangeM);
    const floorDb = freeDb + Math.min(resolvedDb, FLOOR_EXCESS_DB) + this.#leastDbPerM * rangeM;
    this.floorDb[column] = floorDb;
    // In free space on boresight, |u|² = 1 / (λ x).
    const unitDb = freeDb - 10 * Math.log10(wavelengthMOf(frequencyMHz) * rangeM);
    const rows = this.heightsM.length;
    for (let row = 0; row < rows; row++) {
      const level = this.#levelOfRow[row];
      const riseM = levelsM[level] - antennaHeightM;
      const absorbedDb = this.#absorptionDbPerM[level] * Math.sqrt(rangeM * rangeM + riseM * riseM);
      lossDb[column * rows + row] = Math.min(
        unitDb - (10 / Math.LN10) * Math.log(powers[level]) + absorbedDb,
        floorDb,
      );
    }
  }
}

/** Where this path strains the model, in words for an operator. */
export function notesOn(problem: Problem, grid: Grid): string[] {
  const { refractivity, antennaHeightM, clearanceM, sea } = problem;
  const notes: string[] = [];
  const wavesM = seaState(sea.windSpeedMps).significantWaveHeightM;
  if (antennaHeightM < 2 * wavesM) {
    notes.push(
      `Waves of about ${wavesM.toFixed(1)} m are large beside the antenna’s height. Shadowing by their crests is not modelled, so results may be several dB off.`,
    );
  }
  const apertureM = apertureMOf(problem);
  if (apertureM > clearanceM) {
    notes.push(
      `A beam this narrow at this frequency needs an antenna about ${apertureM.toFixed(0)} m tall, more than its height above the surface. Check the beamwidth.`,
    );
  }
  // A layer that traps rays from above this height is no evaporation duct.
  const lowM = LIMITS.ductHeightM.max;
  const isTrappedAloft =
    grid.absorberBaseM > lowM &&
    refractivity.extremes(lowM + 1, grid.absorberBaseM).least < refractivity.extremes(0, lowM).least;
  if (isTrappedAloft && roughnessFactor(sea, grid.trappedSine) < 0.9) {
    notes.push(
      'In a deep duct the rough sea is taken to weaken every bounce as it does the steepest, so loss far out may be overstated.',
    );
  }
  if (grid.blockedAtM < Infinity) {
    notes.push(
      'Behind high land the little that bends over the top is not solved. Loss there is given as the least it can be.',
    );
  }
  return notes;
}

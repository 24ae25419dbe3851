import type { Grid } from './grid.ts';
import type { MarchedField } from './march/marched-field.ts';
import type { Extent, Problem } from './problem.ts';
import { steepRays, type RayFamily } from './rays/steep-rays.ts';
import { seaHorizonSine, standardLaunchSine, TerrainMask } from './terrain-diffraction.ts';

/** Averaging over less than this much of a lobe's phase changes nothing. */
const NEGLIGIBLE_PHASE = 0.04;
/** Two samples this share of a cell either side of its centre stand for the whole cell. */
const CELL_SHARE = 0.35;

/** Adds the marched field and the steep rays, at points or over cells. */
export class FieldSampler {
  /** |u|² by height, as of the last `sample`. */
  readonly powers: Float64Array;
  readonly #marched: MarchedField;
  readonly #problem: Problem;
  readonly #families: readonly RayFamily[];
  readonly #heightsM: Float64Array;
  /** One or two samples for each row: its height, its row, and the field there. */
  readonly #sampleM: Float64Array;
  readonly #sampleRow: Int32Array;
  readonly #re: Float64Array;
  readonly #im: Float64Array;
  /** By row, the farthest that any ray reaches. */
  readonly #reachM: Float64Array;
  /** The march carries a share of every launch flatter than this. */
  readonly #marchedSine: number;
  #mask: TerrainMask | undefined;

  constructor(problem: Problem, grid: Grid, extent: Extent, marched: MarchedField) {
    const { heightsM } = extent;
    const families = steepRays(problem, grid.window, extent);
    this.powers = new Float64Array(heightsM.length);
    this.#problem = problem;
    this.#marched = marched;
    this.#families = families;
    this.#marchedSine = grid.window.edgeSine + 3 * grid.window.taperSine;
    this.#heightsM = heightsM;
    [this.#sampleM, this.#re, this.#im] = [0, 1, 2].map(() => new Float64Array(2 * heightsM.length));
    this.#sampleRow = new Int32Array(2 * heightsM.length);
    this.#reachM = heightsM.map((_, row) => Math.max(0, ...families.map((family) => family.reachM[row])));
  }

  /**
   * Ranges must not descend from call to call. Unless `depthM` is 0, power is averaged over cells that
   * long: near the ship the sea's interference lobes are finer than the cells, and points would show
   * moiré. Lobes fan out from the ship, so the average can be taken in height alone; and two samples
   * half a lobe apart cancel them exactly.
   */
  sample(rangeM: number, depthM: number): void {
    this.#sampleRows(rangeM, depthM, 0, this.#heightsM.length);
  }

  /** As `sample` would if this were the only row, leaving the other powers as they were. -1 is no row. */
  sampleRow(rangeM: number, depthM: number, row: number): void {
    if (row >= 0) this.#sampleRows(rangeM, depthM, row, row + 1);
  }

  /**
   * Where the march has stopped, its share of the field is missing. If a sampled row is in plain sight at
   * such an angle, this gives it the whole direct ray's power. Returns whether it is in plain sight.
   */
  restoreDirectRay(rangeM: number, row: number): boolean {
    const problem = this.#problem;
    if (row < 0 || this.#heightsM[row] < problem.terrain.heightAt(rangeM)) return false;
    const mask = (this.#mask ??= new TerrainMask(problem, 0));
    const sine = standardLaunchSine(problem, rangeM, this.#heightsM[row]);
    if (sine <= seaHorizonSine(problem) || !mask.clears(sine, rangeM)) return false;
    if (sine < this.#marchedSine) {
      const amplitude = problem.pattern.amplitude(sine) * mask.transmission(sine, rangeM);
      this.powers[row] = (amplitude ** 2 * (1 - sine * sine)) / (problem.wavelengthM * rangeM);
    }
    return true;
  }

  #sampleRows(rangeM: number, depthM: number, firstRow: number, endRow: number): void {
    const { wavenumber, antennaHeightM, clearanceM, terrain } = this.#problem;
    const heightsM = this.#heightsM;
    const groundM = terrain.heightAt(rangeM);
    const lobingSine = (2 * (groundM === 0 ? antennaHeightM : clearanceM)) / rangeM;
    const sweep = depthM / rangeM;
    const cellShare = depthM === 0 ? 0 : CELL_SHARE;
    this.#re.fill(0, 0, 2 * (endRow - firstRow));
    this.#im.fill(0, 0, 2 * (endRow - firstRow));
    this.powers.fill(0, firstRow, endRow);
    let count = 0;
    for (let row = firstRow; row < endRow; row++) {
      const heightM = heightsM[row];
      if (heightM < groundM) continue;
      const hasRays = rangeM <= this.#reachM[row];
      const beatPerM = wavenumber * ((hasRays && this.#readRays(rangeM, row)) || lobingSine);
      const tallM = row === firstRow ? 0 : heightM - heightsM[row - 1];
      const cellM = Math.min(Math.sqrt(tallM * tallM + heightM * sweep * heightM * sweep), heightM - groundM);
      const phase = Math.min(cellShare * cellM * beatPerM, Math.PI / 2);
      const offsetM = phase < NEGLIGIBLE_PHASE ? 0 : phase / beatPerM;
      if (hasRays) this.#addRays(rangeM, row, count, offsetM);
      this.#sampleRow[count] = row;
      this.#sampleM[count++] = heightM + offsetM;
      if (offsetM === 0) continue;
      this.#sampleRow[count] = row;
      this.#sampleM[count++] = heightM - offsetM;
    }
    this.#marched.addAt(this.#sampleM, count, this.#re, this.#im);
    this.#gather(count);
  }

  /** Returns the spread of their angles, which sets the spacing of the lobes. */
  #readRays(rangeM: number, row: number): number {
    let lowestSine = 1;
    let highestSine = -1;
    for (const family of this.#families) {
      if (rangeM > family.reachM[row]) continue;
      family.read(rangeM, row);
      lowestSine = Math.min(lowestSine, family.sine);
      highestSine = Math.max(highestSine, family.sine);
    }
    return highestSine - lowestSine;
  }

  #addRays(rangeM: number, row: number, at: number, offsetM: number): void {
    for (const { re, im, sine, reachM } of this.#families) {
      if (rangeM > reachM[row]) continue;
      const cos = Math.cos(this.#problem.wavenumber * sine * offsetM);
      const sin = Math.sin(this.#problem.wavenumber * sine * offsetM);
      this.#re[at] += re * cos - im * sin;
      this.#im[at] += im * cos + re * sin;
      if (offsetM === 0) continue;
      this.#re[at + 1] += re * cos + im * sin;
      this.#im[at + 1] += im * cos - re * sin;
    }
  }

  #gather(count: number): void {
    const { powers } = this;
    for (let i = 0, lastRow = -1; i < count; i++) {
      const row = this.#sampleRow[i];
      const power = this.#re[i] * this.#re[i] + this.#im[i] * this.#im[i];
      powers[row] = row === lastRow ? (powers[row] + power) / 2 : power;
      lastRow = row;
    }
  }
}

import type { Column } from './march/column.ts';
import type { Path } from './path.ts';
import type { RayFamily } from './rays/steep-rays.ts';

/** Averaging over less than this much of a lobe's phase changes nothing. */
const NEGLIGIBLE_PHASE = 0.04;
/** Two samples this share of a cell either side of its centre stand for the whole cell. */
const CELL_SHARE = 0.35;

/** Adds the marched field and the steep rays, at points or over cells. */
export class Sampler {
  readonly #path: Path;
  readonly #column: Column;
  readonly #families: readonly RayFamily[];
  readonly #heightsM: Float64Array;
  /** The families that reach the current cell. */
  readonly #arriving: RayFamily[] = [];
  #arrivals = 0;

  constructor(path: Path, column: Column, families: readonly RayFamily[], heightsM: Float64Array) {
    this.#path = path;
    this.#column = column;
    this.#families = families;
    this.#heightsM = heightsM;
  }

  /** |u|² at a point. Ranges must not descend from call to call. */
  pointPower(rangeM: number, row: number): number {
    this.#readRays(rangeM, row);
    return this.#power(this.#heightsM[row], 0);
  }

  /**
   * |u|² averaged over a cell `depthM` long. Near the ship the sea's interference lobes are finer
   * than the cells, and point samples would show moiré. Lobes fan out from the ship, so the average
   * can be taken in height alone; and two samples half a lobe apart cancel them exactly.
   */
  cellPower(rangeM: number, row: number, depthM: number): number {
    const heightsM = this.#heightsM;
    const heightM = heightsM[row];
    this.#readRays(rangeM, row);
    const direct = this.#arriving[0];
    const reflected = this.#arriving[1];
    const beatSine =
      this.#arrivals === 2 && direct.sine !== 0
        ? Math.abs(reflected.sine - direct.sine)
        : (2 * this.#path.antennaHeightM) / rangeM;
    const beatPerM = this.#path.wavenumber * beatSine;
    const tallM = heightM - heightsM[Math.max(row - 1, 0)];
    const sweptM = (heightM * depthM) / rangeM;
    const cellM = Math.min(Math.sqrt(tallM * tallM + sweptM * sweptM), heightM);
    const offsetM = Math.min(CELL_SHARE * cellM, Math.PI / (2 * beatPerM));
    if (offsetM * beatPerM < NEGLIGIBLE_PHASE) return this.#power(heightM, 0);
    return (this.#power(heightM, offsetM) + this.#power(heightM, -offsetM)) / 2;
  }

  #readRays(rangeM: number, row: number): void {
    this.#arrivals = 0;
    for (let i = 0; i < this.#families.length; i++) {
      const family = this.#families[i];
      if (family.read(rangeM, row)) this.#arriving[this.#arrivals++] = family;
    }
  }

  #power(heightM: number, offsetM: number): number {
    this.#column.read(heightM + offsetM);
    let { re, im } = this.#column;
    for (let i = 0; i < this.#arrivals; i++) {
      const ray = this.#arriving[i];
      const phase = this.#path.wavenumber * ray.sine * offsetM;
      const cos = Math.cos(phase);
      const sin = Math.sin(phase);
      re += ray.re * cos - ray.im * sin;
      im += ray.re * sin + ray.im * cos;
    }
    return re * re + im * im;
  }
}

import type { Column } from './march/column.ts';
import type { Path } from './path.ts';
import type { RayFamily } from './rays/steep-rays.ts';

/** Averaging over less than this much of a lobe's phase changes nothing. */
const NEGLIGIBLE_PHASE = 0.04;
/** Two samples this share of a cell either side of its centre stand for the whole cell. */
const CELL_SHARE = 0.35;

/** Adds the marched field and the steep rays, at points or over cells. */
export class Sampler {
  /** |u|² by height, as of the last `sample`. */
  readonly powers: Float64Array;
  readonly #path: Path;
  readonly #column: Column;
  readonly #families: readonly RayFamily[];
  readonly #heightsM: Float64Array;

  constructor(path: Path, column: Column, families: readonly RayFamily[], heightsM: Float64Array) {
    this.powers = new Float64Array(heightsM.length);
    this.#path = path;
    this.#column = column;
    this.#families = families;
    this.#heightsM = heightsM;
  }

  /**
   * Ranges must not descend from call to call. With `depthM`, power is averaged over cells that long:
   * near the ship the sea's interference lobes are finer than the cells, and points would show moiré.
   * Lobes fan out from the ship, so the average can be taken in height alone; and two samples half a
   * lobe apart cancel them exactly.
   */
  sample(rangeM: number, depthM?: number): void {
    const { wavenumber, antennaHeightM, clearanceM, relief } = this.#path;
    const groundM = relief.heightAt(rangeM);
    const mirroredM = groundM === 0 ? antennaHeightM : clearanceM;
    const [column, families, heightsM] = [this.#column, this.#families, this.#heightsM];
    const cellShare = depthM === undefined ? 0 : CELL_SHARE;
    const sweep = (depthM ?? 0) / rangeM;
    for (let row = 0; row < heightsM.length; row++) {
      const heightM = heightsM[row];
      this.powers[row] = 0;
      if (heightM < groundM) continue;
      let arrivals = 0;
      let lowestSine = 1;
      let highestSine = -1;
      for (let i = 0; i < families.length; i++) {
        if (rangeM > families[i].reachM[row]) continue;
        families[i].read(rangeM, row);
        lowestSine = Math.min(lowestSine, families[i].sine);
        highestSine = Math.max(highestSine, families[i].sine);
        arrivals++;
      }
      const beatSine = arrivals > 1 ? highestSine - lowestSine : (2 * mirroredM) / rangeM;
      const beatPerM = wavenumber * beatSine;
      const tallM = row === 0 ? 0 : heightM - heightsM[row - 1];
      const cellM = Math.min(Math.sqrt(tallM * tallM + heightM * sweep * heightM * sweep), heightM - groundM);
      const phase = Math.min(cellShare * cellM * beatPerM, Math.PI / 2);
      const offsetM = phase < NEGLIGIBLE_PHASE ? 0 : phase / beatPerM;

      column.read(heightM + offsetM);
      let { re: upperRe, im: upperIm } = column;
      if (offsetM > 0) column.read(heightM - offsetM);
      let { re: lowerRe, im: lowerIm } = column;
      for (let i = 0; arrivals > 0 && i < families.length; i++) {
        const { re, im, sine, reachM } = families[i];
        if (rangeM > reachM[row]) continue;
        const cos = Math.cos(wavenumber * sine * offsetM);
        const sin = Math.sin(wavenumber * sine * offsetM);
        upperRe += re * cos - im * sin;
        upperIm += im * cos + re * sin;
        lowerRe += re * cos + im * sin;
        lowerIm += im * cos - re * sin;
      }
      this.powers[row] = (upperRe * upperRe + upperIm * upperIm + lowerRe * lowerRe + lowerIm * lowerIm) / 2;
    }
  }
}

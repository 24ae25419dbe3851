import { interpolate, intervalOf } from '../math/interpolate.ts';
import type { Terrain } from '../terrain/types.ts';

/** The surface along a path: 0 at sea, and the land's height elsewhere. */
export class TerrainProfile {
  /** From range 0, with a vertex at every shore. */
  readonly rangesM: readonly number[];
  readonly heightsM: readonly number[];
  readonly hasLand: boolean;
  /** By vertex, the range from which the surface is next not level. */
  readonly #unevenFromM: Float64Array;

  constructor(terrain: Terrain = { rangesM: [0], heightsM: [0] }) {
    const rangesM = [0];
    const heightsM = [interpolate(terrain.rangesM, terrain.heightsM, 0)];
    terrain.rangesM.forEach((rangeM, i) => {
      const lastM = rangesM[rangesM.length - 1];
      const belowM = heightsM[heightsM.length - 1];
      const heightM = terrain.heightsM[i];
      if (rangeM <= lastM) return;
      const shoreM = lastM + ((rangeM - lastM) * belowM) / (belowM - heightM);
      if (shoreM > lastM && shoreM < rangeM) {
        rangesM.push(shoreM);
        heightsM.push(0);
      }
      rangesM.push(rangeM);
      heightsM.push(heightM);
    });
    this.rangesM = rangesM;
    this.heightsM = heightsM.map((heightM) => Math.max(heightM, 0));
    this.hasLand = heightsM.some((heightM) => heightM > 0);
    this.#unevenFromM = new Float64Array(rangesM.length);
    for (let i = rangesM.length - 1, fromM = Infinity; i >= 0; i--) {
      if (i < rangesM.length - 1 && this.heightsM[i] !== this.heightsM[i + 1]) fromM = rangesM[i];
      this.#unevenFromM[i] = fromM;
    }
  }

  heightAt(rangeM: number): number {
    return this.hasLand ? interpolate(this.rangesM, this.heightsM, rangeM) : 0;
  }

  /** The range up to which the surface stays as it is at `rangeM`. */
  levelUntilM(rangeM: number): number {
    if (rangeM >= this.rangesM[this.rangesM.length - 1]) return Infinity;
    return Math.max(this.#unevenFromM[intervalOf(this.rangesM, rangeM)], rangeM);
  }

  /** The highest vertex after `fromM` and up to `toM`, or 0 if there is none. */
  highestVertexM(fromM: number, toM: number): number {
    let highestM = 0;
    for (let i = intervalOf(this.rangesM, fromM); this.rangesM[i] <= toM; i++) {
      if (this.rangesM[i] > fromM) highestM = Math.max(highestM, this.heightsM[i]);
    }
    return highestM;
  }

  /** The highest point from `fromM` to `toM`. */
  highestM(fromM: number, toM: number): number {
    return Math.max(this.heightAt(fromM), this.highestVertexM(fromM, toM), this.heightAt(toM));
  }

  /** The length that is not level, from `fromM` to `toM`. */
  unevenM(fromM: number, toM: number): number {
    const { rangesM, heightsM } = this;
    let unevenM = 0;
    for (let i = intervalOf(rangesM, fromM) + 1; i < rangesM.length && rangesM[i - 1] < toM; i++) {
      if (heightsM[i] !== heightsM[i - 1])
        unevenM += Math.max(Math.min(rangesM[i], toM) - Math.max(rangesM[i - 1], fromM), 0);
    }
    return unevenM;
  }

  /** Whether from `fromM` to `toM` the land has no summit, and is everywhere steeper than `slope`. */
  isSteep(fromM: number, toM: number, slope: number): boolean {
    const { rangesM, heightsM } = this;
    let isRising = false;
    for (let i = intervalOf(rangesM, fromM) + 1; rangesM[i - 1] < toM; i++) {
      const riseM = heightsM[i] - heightsM[i - 1];
      if (!(Math.abs(riseM) > slope * (rangesM[i] - rangesM[i - 1])) || (isRising && riseM < 0)) return false;
      isRising = riseM > 0;
    }
    return true;
  }

  /** The lowest point from `fromM` to `toM`. */
  lowestM(fromM: number, toM: number): number {
    let lowestM = Math.min(this.heightAt(fromM), this.heightAt(toM));
    for (let i = intervalOf(this.rangesM, fromM) + 1; this.rangesM[i] < toM; i++) {
      if (this.rangesM[i] > fromM) lowestM = Math.min(lowestM, this.heightsM[i]);
    }
    return lowestM;
  }
}

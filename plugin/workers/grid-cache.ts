import type { LossGrid } from '../../src/solver/types.ts';

function bytesOf(key: string, { lossDb, floorDb, groundM, rangesM, heightsM }: LossGrid): number {
  const arrays = [lossDb, floorDb, groundM, rangesM, heightsM];
  return arrays.reduce((bytes, array) => bytes + array.byteLength, 2 * key.length);
}

/** When full, forgets the grid that has gone unused the longest. */
export class GridCache {
  /** A map keeps the order of insertion, so the least recently used comes first. */
  readonly #grids = new Map<string, LossGrid>();
  readonly #limitBytes: number;
  #bytes = 0;

  constructor(limitBytes: number) {
    this.#limitBytes = limitBytes;
  }

  get(key: string): LossGrid | undefined {
    const grid = this.#grids.get(key);
    if (grid) this.set(key, grid);
    return grid;
  }

  set(key: string, grid: LossGrid): void {
    this.#forget(key);
    this.#grids.set(key, grid);
    this.#bytes += bytesOf(key, grid);
    for (const oldest of this.#grids.keys()) {
      if (this.#bytes <= this.#limitBytes) break;
      this.#forget(oldest);
    }
  }

  clear(): void {
    this.#grids.clear();
    this.#bytes = 0;
  }

  #forget(key: string): void {
    const grid = this.#grids.get(key);
    if (grid) this.#bytes -= bytesOf(key, grid);
    this.#grids.delete(key);
  }
}

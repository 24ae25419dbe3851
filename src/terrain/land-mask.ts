import type { Shore } from './shores.ts';

const CELLS_PER_DEG = 16;
const MAX_CELLS = 20_000;

/** What one polygon does in one cell. */
interface Patch {
  /** Whether it holds the cell's reference point. */
  inside: boolean;
  /** Those that may touch the cell, as x₁ y₁ x₂ y₂. */
  readonly edges: number[];
}

interface Cell {
  readonly x: number;
  readonly y: number;
  readonly patches: readonly Patch[];
}

function isLeftOf(x1: number, y1: number, x2: number, y2: number, x: number, y: number): boolean {
  return (x2 - x1) * (y - y1) > (y2 - y1) * (x - x1);
}

/**
 * Point in polygon for a whole world's coastlines. Each small cell learns once whether a reference
 * point in it is on land; other points then count only the shores between themselves and it.
 */
export class LandMask {
  readonly #shores: readonly Shore[];
  /** By whole degree of longitude, the edges that reach it, as polygon x₁ y₁ x₂ y₂. */
  readonly #strips = new Map<number, number[]>();
  readonly #cells = new Map<number, Cell>();

  constructor(shores: readonly Shore[]) {
    this.#shores = shores;
  }

  has(x: number, y: number): boolean {
    const cell = this.#cell(Math.floor(x * CELLS_PER_DEG), Math.floor(y * CELLS_PER_DEG));
    for (const patch of cell.patches) {
      const { edges } = patch;
      let { inside } = patch;
      for (let i = 0; i < edges.length; i += 4) {
        const [x1, y1, x2, y2] = [edges[i], edges[i + 1], edges[i + 2], edges[i + 3]];
        if (
          isLeftOf(cell.x, cell.y, x, y, x1, y1) !== isLeftOf(cell.x, cell.y, x, y, x2, y2) &&
          isLeftOf(x1, y1, x2, y2, x, y) !== isLeftOf(x1, y1, x2, y2, cell.x, cell.y)
        ) {
          inside = !inside;
        }
      }
      if (inside) return true;
    }
    return false;
  }

  #cell(column: number, row: number): Cell {
    const key = row * 360 * CELLS_PER_DEG + column;
    const known = this.#cells.get(key);
    if (known) return known;
    const sizeDeg = 1 / CELLS_PER_DEG;
    const [west, south] = [column * sizeDeg, row * sizeDeg];
    // Irrational fractions keep the reference off any shore drawn in round numbers.
    const [x, y] = [west + sizeDeg * Math.SQRT1_2, south + sizeDeg * Math.LOG10E];
    const patches = new Map<number, Patch>();
    const strip = this.#strip(Math.floor(west));
    for (let i = 0; i < strip.length; i += 5) {
      const [x1, y1, x2, y2] = [strip[i + 1], strip[i + 2], strip[i + 3], strip[i + 4]];
      if (Math.max(x1, x2) < west || Math.min(x1, x2) > west + sizeDeg || Math.max(y1, y2) < south) continue;
      const patch = patches.get(strip[i]) ?? { inside: false, edges: [] };
      patches.set(strip[i], patch);
      const passesNorth = x1 > x !== x2 > x && y1 + ((y2 - y1) * (x - x1)) / (x2 - x1) > y;
      if (passesNorth) patch.inside = !patch.inside;
      if (Math.min(y1, y2) <= south + sizeDeg) patch.edges.push(x1, y1, x2, y2);
    }
    const cell = {
      x,
      y,
      patches: [...patches.values()].filter(({ inside, edges }) => inside || edges.length),
    };
    if (this.#cells.size >= MAX_CELLS) this.#cells.clear();
    this.#cells.set(key, cell);
    return cell;
  }

  #strip(west: number): number[] {
    const known = this.#strips.get(west);
    if (known) return known;
    const strip: number[] = [];
    for (const { polygon, longitudesDeg: xs, latitudesDeg: ys, westDeg, eastDeg } of this.#shores) {
      for (let shift = 360 * Math.ceil((west - eastDeg) / 360); westDeg + shift <= west + 1; shift += 360) {
        for (let i = 1; i < xs.length; i++) {
          const x1 = xs[i - 1] + shift;
          const x2 = xs[i] + shift;
          if ((x1 < west && x2 < west) || (x1 > west + 1 && x2 > west + 1)) continue;
          strip.push(polygon, x1, ys[i - 1], x2, ys[i]);
        }
      }
    }
    this.#strips.set(west, strip);
    return strip;
  }
}

import type { Profile } from '../../atmosphere/profile.ts';
import type { LossGrid } from '../../solver/types.ts';
import { memoised } from '../../support/cache.ts';

/** What has been solved along one bearing. Bearings with equal paths share the same grid objects. */
export interface PathResult {
  readonly bearingDeg: number;
  readonly frequencyMHz: number;
  /** Above sea level, with the ground that it stands on. */
  readonly antennaHeightM: number;
  /** The air as solved, by range. */
  readonly profiles: readonly Profile[];
  /** What was missing, failed or only assumed of land and weather on this bearing. */
  readonly caveats: readonly string[];
  /** In a blind sector. Every loss and floor of its grids is then `Infinity`. */
  readonly blind: boolean;
  /** With the scenario's wind, and with what a fixed antenna loses off its axis. */
  readonly grid: LossGrid;
  /** Over a smooth sea. Solved for the selected bearing, and for all when roughness is shown. */
  readonly smoothGrid?: LossGrid;
  /** The pinned scenario on this bearing, on the same cells as `grid`. Absent until it is solved. */
  readonly pinned?: PathResult;
}

export function areEqual(a: PathResult, b: PathResult): boolean {
  return (
    a.grid === b.grid &&
    a.smoothGrid === b.smoothGrid &&
    a.pinned === b.pinned &&
    haveSameItems(a.caveats, b.caveats)
  );
}

export function haveSameItems<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}

/** `next`, unless `shown` holds the same. */
export function steady<Item>(shown: readonly Item[], next: readonly Item[]): readonly Item[] {
  return haveSameItems(shown, next) ? shown : next;
}

export function byBearing<Item extends { readonly bearingDeg: number }>(
  items: readonly Item[],
): Map<number, Item> {
  return new Map(items.map((item) => [item.bearingDeg, item]));
}

/** The newest result for each bearing that has one. What has not changed keeps its identity. */
export function revised(
  shown: readonly PathResult[],
  bearingsDeg: readonly number[],
  newest: ReadonlyMap<number, PathResult>,
): readonly PathResult[] {
  const before = byBearing(shown);
  const results = bearingsDeg.flatMap((bearingDeg) => {
    const [old, result] = [before.get(bearingDeg), newest.get(bearingDeg)];
    return old && result && areEqual(old, result) ? old : (result ?? []);
  });
  return steady(shown, results);
}

/** By solved grid, then by dB added. Weak, so that turning the ship leaves nothing behind. */
const derived = new WeakMap<LossGrid, Map<number, WeakRef<LossGrid>>>();

function derive(grid: LossGrid, addedDb: number): LossGrid {
  const raise = (valueDb: number): number => valueDb + addedDb;
  let lossDb: Float32Array | undefined;
  return {
    ...grid,
    floorDb: grid.floorDb.map(raise),
    // Put off until it is read: hundreds of bearings change at once, but are drawn a few to a frame.
    get lossDb() {
      return (lossDb ??= grid.lossDb.map(raise));
    },
  };
}

/** The same loss added to every cell and floor. Equal arguments give the identical grid. */
export function withAddedLoss(grid: LossGrid, addedDb: number): LossGrid {
  if (addedDb === 0) return grid;
  const byLoss = memoised(derived, grid, () => new Map());
  const known = byLoss.get(addedDb)?.deref();
  if (known) return known;
  for (const [key, reference] of byLoss) if (!reference.deref()) byLoss.delete(key);
  const raised = derive(grid, addedDb);
  byLoss.set(addedDb, new WeakRef(raised));
  return raised;
}

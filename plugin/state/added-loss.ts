import type { LossGrid } from '../../src/solver/types.ts';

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
  const byLoss = derived.get(grid) ?? new Map<number, WeakRef<LossGrid>>();
  derived.set(grid, byLoss);
  const known = byLoss.get(addedDb)?.deref();
  if (known) return known;
  for (const [key, reference] of byLoss) if (!reference.deref()) byLoss.delete(key);
  const raised = derive(grid, addedDb);
  byLoss.set(addedDb, new WeakRef(raised));
  return raised;
}

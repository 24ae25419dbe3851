import type { Profile } from '../../atmosphere/profile.ts';
import type { Question } from '../../radar/equipment.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { LossGrid, LossInputs } from '../../solver/types.ts';
import { memoised } from '../../support/cache.ts';
import { gravestFirst, textsOf, type Finding } from '../../support/findings.ts';
import { haveSameItems, steady } from '../../support/same-items.ts';

/** A grid behind an answer: the low rows, or the height cut of a question's target or receiver. */
export type AnswerRole = 'lowRows' | Question;

/** What answers are read from on one bearing. It owes nothing to the picture's range or ceiling. */
export interface AnswerField {
  /** Those that the questions asked need. Bearings with equal paths share them. */
  readonly grids: Readonly<Partial<Record<AnswerRole, LossGrid>>>;
  /** The antenna, air and land that they were solved for. */
  readonly inputs: LossInputs;
  readonly landKnownToM: number;
  /** What a fixed antenna loses off its axis, one way. It is not in the grids. `Infinity` if blind. */
  readonly offAxisDb: number;
}

/** What has been solved along one bearing. */
export interface BearingResult {
  readonly bearingDeg: number;
  /** Above sea level, with the ground that it stands on. */
  readonly antennaHeightM: number;
  /** What was missing, failed or only assumed of land and weather on this bearing. */
  readonly findings: readonly Finding[];
  /** In a blind sector. Every loss and floor of its curtain is then `Infinity`. */
  readonly blind: boolean;
  readonly answer: AnswerField;
  /** Over a smooth sea, for a sweep. */
  readonly smoothAnswer?: AnswerField;
  /** The pinned scenario on this bearing. Absent until it is solved. */
  readonly pinned?: BearingResult;
}

/** A bearing that has its curtain too. Bearings with equal paths share the same grid objects. */
export interface PathResult extends BearingResult {
  readonly frequencyMHz: number;
  /** The air as solved, by range. */
  readonly profiles: readonly Profile[];
  /** With the scenario's wind, and with what a fixed antenna loses off its axis. */
  readonly grid: LossGrid;
  /** Over a smooth sea. Solved for the selected bearing, and for all when roughness is shown. */
  readonly smoothGrid?: LossGrid;
}

export const hasCurtain = (result: BearingResult | undefined): result is PathResult =>
  result !== undefined && 'grid' in result;

/** Where the solver says that the answer strains its model. */
export const strainsOf = ({ grids }: AnswerField): Finding[] =>
  gravestFirst(Object.values(grids).flatMap(({ findings }) => findings));

export function areSameAnswers(a: AnswerField, b: AnswerField): boolean {
  const partsOf = ({ grids, landKnownToM, offAxisDb }: AnswerField): unknown[] => [
    landKnownToM,
    offAxisDb,
    ...Object.entries(grids).flat(),
  ];
  return haveSameItems(partsOf(a), partsOf(b));
}

export function areEqual(a: BearingResult, b: BearingResult): boolean {
  const partsOf = (result: BearingResult): unknown[] => [
    result.pinned,
    ...textsOf(result.findings),
    ...(hasCurtain(result) ? [result.grid, result.smoothGrid] : []),
  ];
  return haveSameItems(partsOf(a), partsOf(b)) && areSameAnswers(a.answer, b.answer);
}

export function byBearing<Item extends { readonly bearingDeg: number }>(
  items: readonly Item[],
): Map<number, Item> {
  return new Map(items.map((item) => [item.bearingDeg, item]));
}

/** The one on the selected bearing, once it has come. */
export function selectedOf<Item extends { readonly bearingDeg: number }>(
  { coverage }: Scenario,
  items: readonly Item[],
): Item | undefined {
  return items.find(({ bearingDeg }) => bearingDeg === coverage.selectedBearingDeg);
}

/** The newest result for each bearing that has one. What has not changed keeps its identity. */
export function revised<Result extends BearingResult>(
  shown: readonly Result[],
  bearingsDeg: readonly number[],
  newest: ReadonlyMap<number, Result>,
): readonly Result[] {
  const before = byBearing(shown);
  const results = bearingsDeg.flatMap((bearingDeg): Result | [] => {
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

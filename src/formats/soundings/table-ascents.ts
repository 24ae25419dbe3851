import type { Table } from '../tables/layout.ts';
import { cellReader } from '../tables/values.ts';
import { timesOf } from '../tables/when-and-where.ts';

/** No sonde is silent so long, so such a gap between rows parts two ascents. */
const ASCENT_GAP_MS = 30 * 60_000;
/** A leg ends where the height turns back by this share of the table's span, or by this much. */
const TURN = { share: 0.2, m: 300 };
/** A sonde that has risen this far, or by `TURN.share`, has left the deck. */
const CLIMB_M = 30;

/** The rows of one profile, by their indices. */
export interface Ascent {
  readonly rows: readonly number[];
  /** Whether they run upward. Otherwise their order means nothing. */
  readonly isOrdered: boolean;
  /** Tells it from the table's other profiles, where nothing else does. */
  readonly name?: string;
  readonly notes: readonly string[];
}

type Indices = readonly number[];

/** In the order of their first rows. A blank key continues the one above. */
function groupsOf(rows: Indices, keyOf: (row: number) => string): number[][] {
  const groups = new Map<string, number[]>();
  let current = rows.map(keyOf).find(Boolean) ?? '';
  for (const row of rows) {
    current = keyOf(row) || current;
    if (!groups.has(current)) groups.set(current, []);
    groups.get(current)!.push(row);
  }
  return [...groups.values()];
}

function extentOf(
  rows: Indices,
  heightsM: readonly number[],
): { footM: number; topM: number; spanM: number } {
  let [footM, topM] = [Infinity, -Infinity];
  for (const row of rows) {
    if (heightsM[row] < footM) footM = heightsM[row];
    if (heightsM[row] > topM) topM = heightsM[row];
  }
  return { footM, topM, spanM: topM - footM };
}

/** A column tells profiles apart only if each of its values covers some of the same heights. */
function partedBy(rows: Indices, keyOf: (row: number) => string, heightsM: readonly number[]): Indices[] {
  const groups = groupsOf(rows, keyOf);
  const extents = groups.map((group) => extentOf(group, heightsM));
  const lowestTopM = extents.reduce((least, { topM }) => Math.min(least, topM), Infinity);
  // The seconds of a clock come round again too, but as many groups of a few scattered rows.
  const isKey = groups.length ** 2 <= rows.length || groups.flat().every((row, i) => row === rows[i]);
  return isKey && extents.every(({ footM }) => footM < lowestTopM) ? groups : [rows];
}

function partedInTime(
  rows: Indices,
  times: ReturnType<typeof timesOf>,
  heightsM: readonly number[],
): Indices[] {
  const timesMs = rows.map((row) => times[row].timeMs).filter(Number.isFinite);
  if (timesMs.length === 0) return partedBy(rows, (row) => times[row].text, heightsM);
  const startOf = new Map<number, string>();
  let [start, lastMs] = ['', -Infinity];
  for (const ms of timesMs.sort((a, b) => a - b)) {
    if (ms - lastMs > ASCENT_GAP_MS) start = String(ms);
    startOf.set(ms, start);
    lastMs = ms;
  }
  return groupsOf(rows, (row) => startOf.get(times[row].timeMs) ?? '');
}

interface Leg {
  readonly rows: Indices;
  readonly isRising: boolean;
}

/** Runs of rows that go one way. The jump from the top of one profile to the foot of the next is no leg. */
function legsOf(rows: Indices, heightsM: readonly number[]): Leg[] {
  const turnM = Math.min(TURN.m, TURN.share * extentOf(rows, heightsM).spanM);
  const known = [...rows.keys()].filter((i) => !Number.isNaN(heightsM[rows[i]]));
  const at = (i: number): number => heightsM[rows[i]];
  const legs: Leg[] = [];
  let [start, lowest, highest, direction] = [0, known[0], known[0], 0];
  for (const i of known) {
    if (at(i) < at(lowest)) lowest = i;
    if (at(i) > at(highest)) highest = i;
    const turned =
      direction <= 0 && at(i) - at(lowest) > turnM
        ? 1
        : direction >= 0 && at(highest) - at(i) > turnM
          ? -1
          : 0;
    if (turned === 0) continue;
    if (direction !== 0) {
      const end = direction > 0 ? highest : lowest;
      legs.push({ rows: rows.slice(start, end + 1), isRising: direction > 0 });
      start = end;
    }
    [lowest, highest, direction] = [i, i, turned];
  }
  return [...legs, { rows: rows.slice(start), isRising: direction >= 0 }];
}

/** From the last row before the climb, upward. */
function fromLaunch({ rows, isRising }: Leg, heightsM: readonly number[]): Indices {
  const upward = isRising ? rows : rows.toReversed();
  const { footM, spanM } = extentOf(rows, heightsM);
  const lowest = upward.findIndex((row) => heightsM[row] === footM);
  const aloftM = footM + Math.min(CLIMB_M, TURN.share * spanM);
  let launch = Math.max(
    0,
    upward.findIndex((row, i) => i > lowest && heightsM[row] > aloftM),
  );
  while (launch > 0 && !(heightsM[upward[launch - 1]] >= heightsM[upward[launch]])) launch--;
  return upward.slice(launch);
}

/** The legs that are profiles, or undefined if the rows are in no order. */
function profilesAmong(legs: readonly Leg[], heightsM: readonly number[]): Leg[] | undefined {
  const spanOf = ({ rows }: Leg): number => extentOf(rows, heightsM).spanM;
  const widestM = legs.reduce((most, leg) => Math.max(most, spanOf(leg)), 0);
  const real = legs.length === 1 ? legs : legs.filter(({ rows }) => rows.length > 2);
  // A descent that follows an ascent is of a sonde that is wet, or far away.
  const isRising = real.some((leg) => leg.isRising && spanOf(leg) >= widestM / 2);
  const kept = real.filter((leg) => leg.isRising === isRising);
  if (legs.length === 1) return kept;
  const inLegs = new Set(real.flatMap(({ rows }) => rows));
  if (kept.length === 0 || legs.some(({ rows }) => rows.some((row) => !inLegs.has(row)))) return undefined;
  // Shuffled rows fall into short runs by chance, but hardly into runs that start level.
  const feetM = kept.map(({ rows }) => extentOf(rows, heightsM).footM);
  const startLevel = kept.length > 1 && feetM.every((footM) => Math.abs(footM - feetM[0]) <= 0.02 * widestM);
  return startLevel || kept.every(({ rows }) => rows.length > (real.length > kept.length ? 4 : 3))
    ? kept
    : undefined;
}

function ascentsIn(
  rows: Indices,
  heightsM: readonly number[],
  name: string | undefined,
  waits: boolean,
): Ascent[] {
  const legs = legsOf(rows, heightsM);
  const kept = profilesAmong(legs, heightsM);
  const sorted = {
    rows,
    isOrdered: false,
    name,
    notes: ['Its rows are in no order, and were sorted by height as one profile.'],
  };
  if (!kept) return [sorted];
  const hasDescent = legs.some((leg) => leg.rows.length > 2 && !kept.includes(leg));
  return kept.map((leg, i) => {
    const climb = waits ? fromLaunch(leg, heightsM) : leg.rows;
    const waited = leg.rows.length - climb.length;
    // Only a sonde waits, and it does so near the foot.
    const { footM, spanM } = extentOf(leg.rows, heightsM);
    if (
      extentOf(climb, heightsM).footM > footM + Math.min(CLIMB_M, 0.02 * spanM + 5) ||
      (waited > 0 && climb.length < 4)
    )
      return { ...sorted, rows: leg.rows };
    return {
      rows: climb,
      isOrdered: true,
      name: kept.length > 1 ? `${name ?? 'Profile'} ${name ? `(${i + 1})` : i + 1}` : name,
      notes: [
        ...(hasDescent
          ? [leg.isRising ? 'The descent is left out.' : 'The climb before the descent is left out.']
          : []),
        ...(waited > 0
          ? [
              `Left out, as on the surface ${leg.isRising ? 'before launch' : 'after landing'}: ${waited === 1 ? '1 row' : `${waited} rows`}.`,
            ]
          : []),
      ],
    };
  });
}

/**
 * Parts the rows by station, by time, by a column such as range, and where the height turns back. Two profiles
 * sorted into one would zigzag, and make ducts that neither has. `waits` is true of a sonde's own readings.
 */
export function splitAscents(table: Table, heightsM: readonly number[], waits: boolean): Ascent[] {
  const station = cellReader(table, 'station');
  const times = timesOf(table);
  let parts: { rows: Indices; name?: string }[] = groupsOf([...table.rows.keys()], (row) =>
    station(table.rows[row]),
  )
    .flatMap((rows) => partedInTime(rows, times, heightsM))
    .map((rows) => ({ rows }));
  for (const [index, { quantity, label }] of table.columns.entries()) {
    if (quantity !== 'profile') continue;
    const keyOf = (row: number): string => table.rows[row].cells[index] ?? '';
    parts = parts.flatMap((part) => {
      const groups = partedBy(part.rows, keyOf, heightsM);
      return groups.length > 1
        ? groups.map((rows) => ({ rows, name: `${label} ${keyOf(rows[0])}`.slice(0, 80) }))
        : part;
    });
  }
  return parts.flatMap(({ rows, name }) => ascentsIn(rows, heightsM, name, waits));
}

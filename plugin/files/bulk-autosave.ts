import { tileName, type Tile } from '../../src/terrain/tile.ts';
import type { OpenForecast } from '../state/sources.ts';
import type { State, Store } from '../state/store.ts';

const DATABASE = 'cesium-seaduct';
const TABLE = 'files';

/** Opens the database for one transaction, so that nothing is held between them. */
async function transact<Value>(
  mode: IDBTransactionMode,
  work: (table: IDBObjectStore) => IDBRequest<Value> | void,
): Promise<Value | undefined> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open(DATABASE);
    opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return new Promise<Value | undefined>((resolve, reject) => {
    const transaction = database.transaction(TABLE, mode);
    const request = work(transaction.objectStore(TABLE));
    transaction.oncomplete = () => resolve(request?.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

type Item = { readonly tile: Tile } | { readonly forecast: OpenForecast };
type Bulk = Pick<State, 'tiles' | 'forecasts'>;

/** By the names under which they are kept, which also keep the forecasts in their order. */
function itemsOf({ tiles, forecasts }: Bulk): Map<string, Item> {
  return new Map<string, Item>([
    ...tiles.map((tile) => [tileName(tile), { tile }] as const),
    ...forecasts.map((forecast, i) => [`forecast ${String(i).padStart(4, '0')}`, { forecast }] as const),
  ]);
}

const isSame = (a: Item | undefined, b: Item): boolean => Object.values(a ?? {})[0] === Object.values(b)[0];

/** Keeps in IndexedDB what is too large for `localStorage`: the terrain and forecasts that have been opened. */
export class BulkAutosave {
  /** Whether what was kept has yet to come back. */
  isRestoring = false;
  /** Whether the last write was refused. */
  hasFailed = false;
  readonly #store: Store;
  readonly #onSettled: () => void;
  #slot: string | null = null;
  #restoredSlot: string | null = null;
  #kept = new Map<string, Item>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(store: Store, onSettled: () => void) {
    this.#store = store;
    this.#onSettled = onSettled;
    store.subscribe((state, previous) => {
      if (state.tiles !== previous.tiles || state.forecasts !== previous.forecasts)
        this.#enqueue((slot) => this.#write(slot));
    });
  }

  use(slot: string | null): void {
    this.#slot = typeof indexedDB === 'undefined' ? null : slot;
    if (this.#slot === null) return;
    if (slot !== this.#restoredSlot) {
      [this.#restoredSlot, this.isRestoring] = [slot, true];
      this.#enqueue((each) => this.#restore(each).finally(() => (this.isRestoring = false)));
    }
    this.#enqueue((each) => this.#write(each));
  }

  #enqueue(work: (slot: string) => Promise<void>): void {
    const slot = this.#slot;
    if (slot === null) return;
    // A failure to read shows as tiles that are missing, and one to write as `hasFailed`.
    this.#queue = this.#queue.then(() => work(slot)).then(this.#onSettled, this.#onSettled);
  }

  /** What has been opened meanwhile stands. */
  async #restore(slot: string): Promise<void> {
    this.#kept = new Map();
    const items =
      (await transact<Item[]>('readonly', (table) => table.getAll(IDBKeyRange.bound([slot], [slot, []])))) ??
      [];
    const { state } = this.#store;
    const open = itemsOf(state);
    const tiles = items.flatMap((item) =>
      'tile' in item && !open.has(tileName(item.tile)) ? item.tile : [],
    );
    const kept = items.flatMap((item) => ('forecast' in item ? { ...item.forecast, isRestored: true } : []));
    this.#kept = itemsOf({ tiles, forecasts: kept });
    if (tiles.length > 0) this.#store.update({ tiles: [...tiles, ...state.tiles] });
    if (kept.length > 0 && state.forecasts.length === 0) this.#store.update({ forecasts: kept });
  }

  async #write(slot: string): Promise<void> {
    const items = itemsOf(this.#store.state);
    const gone = [...this.#kept.keys()].filter((name) => !items.has(name));
    const changed = [...items].filter(([name, item]) => !isSame(this.#kept.get(name), item));
    try {
      if (gone.length + changed.length > 0) {
        await transact('readwrite', (table) => {
          for (const name of gone) table.delete([slot, name]);
          for (const [name, item] of changed) table.put(item, [slot, name]);
        });
      }
      [this.#kept, this.hasFailed] = [items, false];
    } catch {
      this.hasFailed = true;
    }
  }
}

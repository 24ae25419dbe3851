import { tileName, type Tile } from '../../src/terrain/tile.ts';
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

type Item = { readonly tile: Tile };

/** By the names under which they are kept. */
const itemsOf = ({ tiles }: State): Map<string, Item> =>
  new Map(tiles.map((tile) => [tileName(tile), { tile }]));

const isSame = (a: Item | undefined, b: Item): boolean => Object.values(a ?? {})[0] === Object.values(b)[0];

/** Keeps in IndexedDB what is too large for `localStorage`: the terrain that the operator has opened. */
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
      if (state.tiles !== previous.tiles) this.#enqueue((slot) => this.#write(slot));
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
    const tiles = items.map(({ tile }) => tile).filter((tile) => !open.has(tileName(tile)));
    this.#kept = itemsOf({ ...state, tiles });
    if (tiles.length > 0) this.#store.update({ tiles: [...tiles, ...state.tiles] });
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

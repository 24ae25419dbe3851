import * as v from 'valibot';
import { fileOf, scenarioIn } from '../../src/scenario/file.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { reasonOf } from '../../src/support/errors.ts';
import { tileName } from '../../src/terrain/tile.ts';
import { authorOf, signed } from '../state/author.ts';
import { changedFields } from '../state/history.ts';
import type { AutosaveNotice } from '../state/sources.ts';
import type { State, Store } from '../state/store.ts';
import { BulkAutosave } from './bulk-autosave.ts';
import { saveScenarioText } from './download.ts';

/** What stands under an autosave key: a scenario file with these beside it. */
export interface SavedWork {
  readonly scenario: Scenario;
  readonly pinned: Scenario | null;
  /** The fields that the operator, and nobody since, has set. */
  readonly edited: readonly string[];
  /** The names of the terrain tiles in use, which are kept apart. */
  readonly tiles: readonly string[];
  /** The text of other work, kept until the operator has restored or discarded it. */
  readonly aside: readonly string[];
}

const texts = v.optional(v.array(v.string()), []);
const stored = v.looseObject({ pinned: v.optional(v.unknown()), edited: texts, tiles: texts, aside: texts });

export function textOf({ scenario, pinned, ...rest }: SavedWork): string {
  return JSON.stringify({ ...fileOf(scenario), pinned: pinned && fileOf(pinned), ...rest });
}

/** The work, or why it cannot be read. */
function workIn(text: string): SavedWork | string {
  try {
    const { pinned, edited, tiles, aside, ...file } = v.parse(stored, JSON.parse(text));
    return { scenario: scenarioIn(file), pinned: pinned ? scenarioIn(pinned) : null, edited, tiles, aside };
  } catch (error) {
    return error instanceof SyntaxError || v.isValiError(error) ? 'It is damaged.' : reasonOf(error);
  }
}

/** The scenario file within, as far as it can be told, for software that may read it. */
function fileTextIn(text: string): string {
  try {
    const { format, version, scenario } = JSON.parse(text) as Record<string, unknown>;
    return scenario ? JSON.stringify({ format, version, scenario }, null, 2) : text;
  } catch {
    return text;
  }
}

export const DEFAULT_KEY = 'cesium-seaduct';
const MAX_UNREADABLE = 3;
const ADVICE = 'Save the scenario under Share, or a reload will lose your changes.';
const BLOCKED = `Autosave is not working: the browser blocks storage. ${ADVICE}`;
const FULL = `Autosave is not working: the browser’s storage is full. ${ADVICE}`;

const BULK_REFUSED =
  'The browser has no room for the files that you opened. After a reload, drop them here again.';

/** The keys that panels on this page are using. */
const claimed = new Set<string>();

function claim(key: string): string {
  let slot = key;
  for (let n = 2; claimed.has(slot); n++) slot = `${key}#${n}`;
  claimed.add(slot);
  return slot;
}

/**
 * Writes every change to `localStorage` at once, so there is no moment at which a reload loses one.
 * Work that it finds and cannot use is set aside, and offered to the operator.
 */
export class Autosave {
  readonly #store: Store;
  readonly #bulk: BulkAutosave;
  /** Work is restored only over this: what the host has set stands. */
  #untouched: Scenario;
  #key: string | null = null;
  #slot: string | null = null;
  #loadedKey: string | null = null;
  /** What was last read from the slot or written to it. Anything else there is another window's. */
  #known: string | null = null;
  /** Until the operator's first change. */
  #restored?: SavedWork;
  #edited = new Set<string>();
  #aside: readonly string[] = [];
  #lostTiles: readonly string[] = [];
  #problem: string | null = null;
  #dismissedProblem: string | null = null;

  constructor(store: Store) {
    this.#store = store;
    this.#bulk = new BulkAutosave(store, () => this.#publishNotices());
    this.#untouched = store.state.scenario;
    store.subscribe((state, previous) => this.#onChange(state, previous));
  }

  /** Saves under `key` from now on, or nowhere. */
  use(key: string | null): void {
    if (key === this.#key) return;
    if (this.#slot !== null) claimed.delete(this.#slot);
    this.#key = key;
    this.#slot = key === null ? null : claim(key);
    this.#bulk.use(this.#slot);
    if (this.#slot !== null && key !== this.#loadedKey) {
      this.#loadedKey = key;
      this.#load(this.#slot);
    }
    if (this.#store.state.scenario !== this.#untouched) this.#save();
    this.#publishNotices();
  }

  #load(slot: string): void {
    [this.#known, this.#restored, this.#aside, this.#problem] = [null, undefined, [], null];
    let work: SavedWork | undefined;
    try {
      work = this.#readIfChanged(slot);
    } catch {
      this.#problem = BLOCKED;
    }
    if (!work) return;
    const { state } = this.#store;
    if (state.scenario !== this.#untouched || authorOf(state) === 'host') return this.#keepIfDisplaced(work);
    this.#untouched = reviseScenario(state.scenario, work.scenario);
    [this.#restored, this.#edited, this.#lostTiles] = [work, new Set(work.edited), work.tiles];
    this.#store.update({
      ...signed('autosave', this.#untouched),
      pinned: work.pinned && { scenario: work.pinned, weatherAt: null, results: [], error: null },
    });
  }

  /** The work in the slot, if it is new to this panel and can be read. Throws if storage is blocked. */
  #readIfChanged(slot: string): SavedWork | undefined {
    const text = localStorage.getItem(slot);
    if (text === null || text === this.#known) return undefined;
    this.#known = text;
    const work = workIn(text);
    this.#setAside(typeof work === 'string' ? [text] : work.aside);
    return typeof work === 'string' ? undefined : work;
  }

  /** Readable work supersedes older readable work. */
  #setAside(texts: readonly string[]): void {
    const all = [...new Set([...this.#aside, ...texts])];
    const unreadable = all.filter((text) => typeof workIn(text) === 'string');
    const readable = all.filter((text) => !unreadable.includes(text));
    this.#aside = [...unreadable.slice(-MAX_UNREADABLE), ...readable.slice(-1)];
  }

  #keepIfDisplaced(work: SavedWork, fields = changedFields(work.scenario, this.#store.state.scenario)): void {
    if (!fields.some((field) => work.edited.includes(field))) return;
    this.#setAside([textOf({ ...work, pinned: null, aside: [] })]);
  }

  #onChange(state: State, previous: State): void {
    const author = authorOf(state);
    if (state.scenario !== previous.scenario) {
      if (author === 'autosave') return;
      const fields = changedFields(previous.scenario, state.scenario);
      const isOperators = author === 'operator' || author === 'history';
      if (isOperators) this.#restored = undefined;
      if (author === 'host' && this.#restored) {
        this.#keepIfDisplaced(
          this.#restored,
          fields.filter((field) => this.#edited.has(field)),
        );
      }
      for (const field of fields) this.#edited[isOperators ? 'add' : 'delete'](field);
    } else if (state.tiles === previous.tiles && state.pinned?.scenario === previous.pinned?.scenario) {
      return;
    }
    this.#save();
  }

  #save(): void {
    if (this.#slot === null) return;
    const { scenario, pinned } = this.#store.state;
    const tiles = this.#store.state.tiles.map(tileName);
    this.#lostTiles = this.#lostTiles.filter((name) => !tiles.includes(name));
    try {
      const other = this.#readIfChanged(this.#slot);
      if (other) this.#keepIfDisplaced(other);
      const text = textOf({
        scenario,
        // The host's weather of that time cannot be had again.
        pinned: pinned && !pinned.weatherAt ? pinned.scenario : null,
        edited: [...this.#edited],
        tiles: [...tiles, ...this.#lostTiles],
        aside: this.#aside,
      });
      localStorage.setItem(this.#slot, text);
      this.#known = text;
      this.#problem = this.#dismissedProblem = null;
    } catch (error) {
      this.#problem = (error as Error).name === 'QuotaExceededError' ? FULL : BLOCKED;
    }
    this.#publishNotices();
  }

  #asideNotice(text: string): AutosaveNotice {
    const discard = (): void => {
      this.#aside = this.#aside.filter((other) => other !== text);
      this.#save();
    };
    const work = workIn(text);
    if (typeof work === 'string') {
      return {
        text: `Your autosaved work was not restored. ${work}`,
        actions: { 'Save a copy': () => saveScenarioText(fileTextIn(text), 'autosave'), Discard: discard },
      };
    }
    const restore = (): void => {
      this.#lostTiles = work.tiles;
      this.#store.update({ scenario: reviseScenario(this.#store.state.scenario, work.scenario) });
      discard();
    };
    return {
      text: 'Your autosaved work differs from what is shown: the map or another window changed it.',
      actions: { Restore: restore, Discard: discard },
    };
  }

  #notices(): AutosaveNotice[] {
    const dismissible = (text: string, forget: () => void): AutosaveNotice => ({
      text,
      actions: {
        Dismiss: () => {
          forget();
          this.#save();
        },
      },
    });
    const notices = this.#aside.slice(-1).map((text) => this.#asideNotice(text));
    if (this.#lostTiles.length > 0 && !this.#bulk.isRestoring) {
      const text = `The browser did not keep some terrain tiles. Drop them here again: ${this.#lostTiles.join(', ')}.`;
      notices.push(dismissible(text, () => (this.#lostTiles = [])));
    }
    if (this.#bulk.hasFailed) notices.push(dismissible(BULK_REFUSED, () => (this.#bulk.hasFailed = false)));
    if (this.#problem !== null && this.#problem !== this.#dismissedProblem) {
      notices.push(dismissible(this.#problem, () => (this.#dismissedProblem = this.#problem)));
    }
    return notices;
  }

  #publishNotices(): void {
    const autosaveNotices = this.#slot === null ? [] : this.#notices();
    if (autosaveNotices.length + this.#store.state.autosaveNotices.length > 0) {
      this.#store.update({ autosaveNotices });
    }
  }
}

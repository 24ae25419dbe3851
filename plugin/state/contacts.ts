import type { Contact } from '../../src/engine/contacts/contact.ts';
import { needsPath, reportOn, sightingOf, type ContactReport } from '../../src/engine/contacts/report.ts';
import { situationOf } from '../../src/engine/paths/paths.ts';
import { deepFreeze } from '../../src/scenario/schema-parts.ts';
import { inTurns } from '../../src/support/time-slicing.ts';
import type { Pool } from '../workers/pool.ts';
import { ContactTrack } from './contacts-track.ts';
import type { State, Store } from './store.ts';

const INPUTS = ['hostContacts', 'scenario', 'land', 'weatherAt'] as const;
/** Paths that arrive within this time are reported together. */
const GATHER_MS = 30;

function calledFor(state: State, previous: State): boolean {
  return (
    INPUTS.some((part) => state[part] !== previous[part]) || (state.progress === 1 && previous.progress < 1)
  );
}

function isSame(report: ContactReport, shown?: ContactReport): boolean {
  return (
    report.detect.marginDb === shown?.detect.marginDb && JSON.stringify(report) === JSON.stringify(shown)
  );
}

/** Keeps the store's reports in step with the host's contacts. Paths wait for the main result. */
export class ContactSolving {
  readonly #store: Store;
  readonly #pool: Pool;
  readonly #unsubscribe: () => void;
  readonly #alive = new AbortController();
  /** By id, for the contacts that need a path. */
  #tracks = new Map<string, ContactTrack>();
  #gathering?: ReturnType<typeof setTimeout>;

  constructor(store: Store, pool: Pool) {
    this.#store = store;
    this.#pool = pool;
    this.#unsubscribe = store.subscribe((state, previous) => {
      if (calledFor(state, previous)) this.#refresh();
    });
    this.#refresh();
  }

  destroy(): void {
    this.#unsubscribe();
    this.#alive.abort();
    clearTimeout(this.#gathering);
    for (const track of this.#tracks.values()) track.cancel();
    this.#tracks.clear();
  }

  readonly #refreshSoon = (): void => {
    this.#gathering ??= setTimeout(() => {
      this.#gathering = undefined;
      this.#refresh();
    }, GATHER_MS);
  };

  #refresh(): void {
    const { state } = this.#store;
    const setting = situationOf(state);
    const before = this.#tracks;
    const work: (() => Promise<void>)[] = [];
    this.#tracks = new Map();
    const report = (contact: Contact): ContactReport => {
      const sighting = sightingOf(state.scenario, contact);
      if (!sighting || !needsPath(state.scenario, contact, sighting))
        return reportOn(state.scenario, contact);
      const track = before.get(contact.id) ?? new ContactTrack(this.#pool, this.#refreshSoon);
      this.#tracks.set(contact.id, track);
      const path = track.revise(setting, sighting);
      const build = state.progress === 1 && track.plan(setting, sighting);
      if (build) work.push(build);
      return reportOn(state.scenario, contact, path);
    };
    const reports = state.hostContacts.map(report);
    for (const [id, track] of before) if (!this.#tracks.has(id)) track.cancel();
    if (work.length > 0)
      void inTurns(
        work,
        this.#alive.signal,
        (build) => build(),
        () => {},
      );
    this.#publish(reports);
  }

  /** What has not changed keeps its identity. */
  #publish(reports: readonly ContactReport[]): void {
    const shown = this.#store.state.contacts;
    const contacts = reports.map((report, i) => (isSame(report, shown[i]) ? shown[i] : deepFreeze(report)));
    if (contacts.length === shown.length && contacts.every((report, i) => report === shown[i])) return;
    this.#store.update({ contacts: Object.freeze(contacts) });
  }
}

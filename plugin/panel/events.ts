import { assessmentOf, withGrids, type Assessment, type BearingLoss } from '../../src/engine/assessment.ts';
import type { ContactReport } from '../../src/engine/contacts/report.ts';
import type { PublicScenario, Scenario } from '../../src/scenario/types.ts';
import { feedFindings } from '../feeds/warnings.ts';
import { authorOf } from '../state/author.ts';
import type { State, Store } from '../state/store.ts';

/** The operator, the autosave or a live source changed the scenario. Setting `scenario` from script does not fire it. */
export type SeaductChangeEvent = CustomEvent<{ readonly scenario: PublicScenario }>;

/** The fraction of the current scenario that is solved, from 0 to 1. */
export type SeaductProgressEvent = CustomEvent<{ readonly fraction: number }>;

/** The whole of the current scenario is solved. */
export type SeaductResultEvent = CustomEvent<Assessment<BearingLoss>>;

/** Solving or drawing failed. The panel shows the same message. */
export type SeaductErrorEvent = CustomEvent<{ readonly message: string }>;

/** A contact's loss or verdict changed. `contacts` is frozen, and in the order that the host gave. */
export type SeaductContactsEvent = CustomEvent<{ readonly contacts: readonly ContactReport[] }>;

export interface SeaductEventMap {
  'seaduct-contacts': SeaductContactsEvent;
  'seaduct-change': SeaductChangeEvent;
  'seaduct-progress': SeaductProgressEvent;
  'seaduct-result': SeaductResultEvent;
  'seaduct-error': SeaductErrorEvent;
  /** A change has left the picture off the map's view, or a speck in it. `frame()` mends that. */
  'seaduct-misframed': CustomEvent<null>;
}

declare global {
  // The events bubble, so every element and the document may listen for them.
  interface GlobalEventHandlersEventMap extends SeaductEventMap {}
}

/** What a result answers. New land or weather is a new question, even in the same scenario. */
const QUESTION = ['scenario', 'land', 'weatherAt'] as const;

/** Tells the host what happens in the store, as DOM events. */
export function announce(target: EventTarget, store: Store, isSolving: () => boolean): void {
  new Announcer(target, store).listen(isSolving);
}

class Announcer {
  readonly #target: EventTarget;
  readonly #store: Store;
  #knownScenario: Scenario;
  #knownContacts: State['contacts'];
  #knownProgress = 1;
  #knownError: string | null = null;
  #wasMisframed = false;
  #answered: readonly unknown[] = [];
  #queued = false;

  constructor(target: EventTarget, store: Store) {
    this.#target = target;
    this.#store = store;
    this.#knownScenario = store.state.scenario;
    this.#knownContacts = store.state.contacts;
  }

  listen(isSolving: () => boolean): void {
    let isHosts = true;
    // Wait for the store to settle: until the solver has reacted, a new scenario sits beside old results.
    this.#store.subscribe((state, previous) => {
      if (state.scenario !== previous.scenario) {
        if (authorOf(state) !== 'extent') isHosts = authorOf(state) === 'host';
        // The host needs no word of its own scenario, nor of the picture and the weather that follow from it.
        if (isHosts) this.#knownScenario = state.scenario;
      }
      if (this.#queued) return;
      this.#queued = true;
      queueMicrotask(() => {
        this.#queued = false;
        this.#announceNews();
        if (isSolving()) this.#announceResult();
      });
    });
  }

  // A listener may set the scenario, so the state is read afresh after each event.
  #announceNews(): void {
    const { scenario } = this.#store.state;
    if (scenario !== this.#knownScenario) {
      this.#knownScenario = scenario;
      this.#dispatch('seaduct-change', { scenario });
    }
    const { progress } = this.#store.state;
    if (progress !== this.#knownProgress) {
      this.#knownProgress = progress;
      this.#dispatch('seaduct-progress', { fraction: progress });
    }
    const { contacts } = this.#store.state;
    if (contacts !== this.#knownContacts) {
      this.#knownContacts = contacts;
      this.#dispatch('seaduct-contacts', { contacts });
    }
    const [wasMisframed, { isMisframed }] = [this.#wasMisframed, this.#store.state];
    this.#wasMisframed = isMisframed;
    if (isMisframed && !wasMisframed) this.#dispatch('seaduct-misframed', null);
    const { error } = this.#store.state;
    if (error !== this.#knownError) {
      this.#knownError = error;
      if (error !== null) this.#dispatch('seaduct-error', { message: error });
    }
  }

  #announceResult(): void {
    const { state } = this.#store;
    const { scenario, results, progress } = state;
    if (progress < 1 || results.length < scenario.coverage.bearingsDeg.length) return;
    const question = QUESTION.map((part) => state[part]);
    if (question.every((part, i) => part === this.#answered[i])) return;
    this.#answered = question;
    this.#dispatch(
      'seaduct-result',
      withGrids(assessmentOf({ ...state, reported: feedFindings(state) }), results),
    );
  }

  #dispatch<Type extends keyof SeaductEventMap>(type: Type, detail: SeaductEventMap[Type]['detail']): void {
    this.#target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}

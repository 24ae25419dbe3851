import { LitElement, type ReactiveController, type ReactiveControllerHost } from 'lit';
import { property } from 'lit/decorators.js';
import { reviseScenario } from '../../../src/scenario/schema.ts';
import type { Scenario } from '../../../src/scenario/types.ts';
import type { State, Store } from '../../state/store.ts';

/** Does nothing where the name is taken, as when two bundles hold the plugin, or there is no DOM. */
export function defineElement(name: string, constructor: CustomElementConstructor): void {
  if (typeof customElements === 'undefined' || customElements.get(name)) return;
  customElements.define(name, constructor);
}

type Host = ReactiveControllerHost & { readonly store: Store };

/** Renders its host again when one of the watched parts of the store's state changes. */
export class StoreController implements ReactiveController {
  readonly #host: Host;
  readonly #watched: () => readonly (keyof State)[];
  #unsubscribe?: () => void;

  constructor(host: Host, watched: () => readonly (keyof State)[]) {
    this.#host = host;
    this.#watched = watched;
    host.addController(this);
  }

  hostConnected(): void {
    this.#unsubscribe = this.#host.store.subscribe((state, previous) => {
      if (this.#watched().some((key) => state[key] !== previous[key])) this.#host.requestUpdate();
    });
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#unsubscribe?.();
  }
}

/** An element that shows parts of the store's state, and edits its scenario. */
export abstract class StoreElement extends LitElement {
  @property({ attribute: false }) store!: Store;

  /** The parts of the state that it shows. */
  protected readonly watched: readonly (keyof State)[] = ['scenario'];

  constructor() {
    super();
    new StoreController(this, () => this.watched);
  }

  protected get scenario(): Scenario {
    return this.store.state.scenario;
  }

  /** Throws, and changes nothing, if the result is not a valid scenario. */
  protected setScenario(next: Scenario): void {
    const scenario = reviseScenario(this.scenario, next);
    if (scenario !== this.scenario) this.store.update({ scenario });
  }

  protected edit<Part extends Exclude<keyof Scenario, 'question'>>(
    part: Part,
    change: Partial<Scenario[Part]>,
  ): void {
    this.setScenario({ ...this.scenario, [part]: { ...this.scenario[part], ...change } });
  }

  /** For when the operator sets this element's values by other means than typing. */
  protected discardDrafts(): void {
    this.renderRoot
      .querySelectorAll<Element & { discardDraft(): void }>(
        'seaduct-text-field, seaduct-slider-field, seaduct-gain-table-field',
      )
      .forEach((field) => field.discardDraft());
  }

  protected focusOn(selector: string): void {
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus();
  }
}

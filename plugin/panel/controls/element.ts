import { LitElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Scenario } from '../../../src/scenario/types.ts';
import type { State, Store } from '../../state/store.ts';

/** Does nothing where the name is taken, as when two bundles hold the plugin, or there is no DOM. */
export function defineElement(name: string, constructor: CustomElementConstructor): void {
  if (typeof customElements === 'undefined' || customElements.get(name)) return;
  customElements.define(name, constructor);
}

/** An element that shows parts of the store's state, and edits its scenario. */
export abstract class StoreElement extends LitElement {
  @property({ attribute: false }) store!: Store;

  /** The parts of the state that it shows. It renders again when one changes. */
  protected readonly watched: readonly (keyof State)[] = ['scenario'];
  #unsubscribe?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  /** An element that is defined after it was made has no store until its first update. */
  protected override update(changed: PropertyValues): void {
    if (this.isConnected)
      this.#unsubscribe ??= this.store.subscribe((state, previous) => {
        if (this.watched.some((key) => state[key] !== previous[key])) this.requestUpdate();
      });
    super.update(changed);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }

  protected get scenario(): Scenario {
    return this.store.state.scenario;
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

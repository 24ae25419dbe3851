import { LitElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Scenario } from '../../../src/scenario/types.ts';
import type { State, Store } from '../../state/store.ts';

/** Does nothing where the name is taken, as when two bundles hold the plugin, or there is no DOM. */
export function defineElement(name: string, constructor: CustomElementConstructor): void {
  if (typeof customElements === 'undefined' || customElements.get(name)) return;
  customElements.define(name, constructor);
}

export function pageOf(element: Element): Element | null {
  const root = element.getRootNode();
  return element.closest('[role=tabpanel]') ?? (root instanceof ShadowRoot ? pageOf(root.host) : null);
}

/** Fired at a page when it may have come into view. */
export const PAGE_SHOWN = 'page-shown';

/** An element that shows parts of the store's state, and edits its scenario. */
export abstract class StoreElement extends LitElement {
  @property({ attribute: false }) store!: Store;

  /** The parts of the state that it shows. It renders again when one changes, as soon as its page is shown. */
  protected readonly watched: readonly (keyof State)[] = ['scenario'];
  /** Whether it must keep up even while its page is away, as one that may turn to it must. */
  protected readonly isAlwaysAwake: boolean = false;
  #unsubscribe?: () => void;
  readonly #wake = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  /** An element that is defined after it was made has no store until its first update. */
  protected override update(changed: PropertyValues): void {
    if (this.isConnected)
      this.#unsubscribe ??= this.store.subscribe((state, previous) => {
        if (this.watched.some((key) => state[key] !== previous[key])) this.#updateWhenShown();
      });
    super.update(changed);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }

  #updateWhenShown(): void {
    const page = this.isAlwaysAwake ? null : pageOf(this);
    if (page?.classList.contains('away')) page.addEventListener(PAGE_SHOWN, this.#wake, { once: true });
    else this.requestUpdate();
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

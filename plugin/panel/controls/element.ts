import type { ReactiveController, ReactiveControllerHost } from 'lit';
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

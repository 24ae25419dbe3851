import { html, nothing, type TemplateResult } from 'lit';
import { until } from 'lit/directives/until.js';

export const NOT_LOADED = 'This could not be loaded. Check the connection to the map’s server, and reload.';

/** Starts to load an element that the first view seldom needs. Put it beside that element, to say if it fails. */
export function loading(name: string, load: () => Promise<unknown>): unknown {
  if (customElements.get(name)) return nothing;
  const failure = (): TemplateResult => html`<p class="hint warning">${NOT_LOADED}</p>`;
  return until(load().then(() => nothing, failure));
}

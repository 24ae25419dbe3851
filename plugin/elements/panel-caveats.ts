import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { caveatsOf } from '../../src/scenario/caveats.ts';
import { soundingWarnings } from '../files/sounding-warnings.ts';
import { instrumentWarnings } from '../instruments/warnings.ts';
import type { Store } from '../state/store.ts';
import { baseStyles } from './controls/base-styles.ts';
import { defineElement } from './define.ts';
import { StoreController } from './store-controller.ts';

/**
 * What was missing, failed or assumed, and on which bearings. It never scrolls out of sight, and
 * stands under the controls, so that it moves none of them in a drag.
 */
class PanelCaveats extends LitElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        flex: none;
      }
      ul {
        display: grid;
        gap: 3px;
        max-height: 96px;
        margin: -1px 0 0;
        padding: 5px 12px 6px;
        overflow: hidden auto;
        border-top: 1px solid var(--_border);
        background: color-mix(in srgb, var(--_warning) 8%, var(--_background));
        font-size: 11.5px;
        list-style: none;
        outline-offset: -2px;
        overflow-wrap: anywhere;
        scrollbar-width: thin;
      }
    `,
  ];

  @property({ attribute: false }) store!: Store;

  constructor() {
    super();
    new StoreController(this, () => ['results', 'ring', 'scenario', 'instrumentFile', 'feed']);
  }

  protected override render(): TemplateResult | typeof nothing {
    const { results, ring, scenario } = this.store.state;
    const caveats = caveatsOf([...results, ...ring]);
    const onSources = [...instrumentWarnings(this.store.state), ...soundingWarnings(scenario)];
    if (caveats.length + onSources.length === 0) return nothing;
    return html`
      <ul aria-label="Caveats" tabindex="0">
        ${onSources.map((text) => html`<li class="warning">${text}</li>`)}
        ${caveats.map(({ text, bearings }) => html`<li><span class="warning">${text}:</span> ${bearings}</li>`)}
      </ul>
    `;
  }
}

defineElement('seaduct-panel-caveats', PanelCaveats);

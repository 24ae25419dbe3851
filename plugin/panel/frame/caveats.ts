import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { caveatsOf } from '../../../src/engine/answers/caveats.ts';
import { soundingWarnings } from '../../../src/engine/weather/warnings.ts';
import { instrumentWarnings } from '../../feeds/warnings.ts';
import { icon } from '../controls/buttons.ts';
import { defineElement, StoreElement } from '../controls/element.ts';
import { baseStyles } from '../controls/styles.ts';

/**
 * What was missing, failed or assumed, and on which bearings. It never scrolls out of sight, and
 * stands under the controls, so that it moves none of them in a drag. Folded, it shows two lines and a count.
 */
class PanelCaveats extends StoreElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        flex: none;
      }
      div {
        display: flex;
        align-items: start;
        margin-top: -1px;
        border-top: 1px solid var(--_border);
        background: color-mix(in srgb, var(--_warning) 8%, var(--_background));
        font-size: 11.5px;
      }
      ul {
        max-height: 140px;
        margin: 4px 0 5px 12px;
        padding: 0;
        overflow: hidden auto;
        list-style: none;
        overflow-wrap: anywhere;
        scrollbar-width: thin;
      }
      ul.folded {
        display: -webkit-box;
        overflow: hidden;
        -webkit-box-orient: vertical;
        -webkit-line-clamp: 2;
      }
      /* Of several, each gets one line, so that a long one hides no other. */
      .folded li:not(:only-child) {
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      button {
        gap: 2px;
        border: 0;
        background: none;
        outline-offset: -2px;
      }
      .icon {
        width: 10px;
      }
      [aria-expanded='true'] .icon {
        rotate: 90deg;
      }
    `,
  ];

  @state() private open = false;

  protected override readonly watched = ['results', 'ring', 'scenario', 'instrumentFile', 'feed'] as const;

  protected override render(): TemplateResult | typeof nothing {
    const { results, ring, scenario } = this.store.state;
    const caveats = caveatsOf([...results, ...ring]);
    const onSources = [...instrumentWarnings(this.store.state), ...soundingWarnings(scenario)];
    const count = caveats.length + onSources.length;
    if (count === 0) return nothing;
    return html`
      <div>
        <ul
          class="grow ${this.open ? '' : 'folded'}"
          aria-label="Caveats"
          tabindex=${this.open ? 0 : nothing}
        >
          ${onSources.map((text) => html`<li class="warning">${text}</li>`)}
          ${caveats.map(({ text, bearings }) => html`<li><span class="warning">${text}:</span> ${bearings}</li>`)}
        </ul>
        <button
          class="warning"
          aria-label="Caveats in full: ${count}"
          title="Caveats in full"
          aria-expanded=${this.open}
          @click=${() => (this.open = !this.open)}
        >
          ${count} ${icon('next')}
        </button>
      </div>
    `;
  }
}

defineElement('seaduct-panel-caveats', PanelCaveats);

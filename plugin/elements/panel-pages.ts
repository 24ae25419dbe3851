import { css, html, LitElement, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Globe } from '../globe/globe.ts';
import type { Store } from '../state/store.ts';
import { baseStyles } from './controls/base-styles.ts';
import { defineElement } from './define.ts';
import { PAGES } from './sections/index.ts';

/** The tabs and their sections. Every page stays alive, so that leaving one loses nothing typed or open. */
class PanelPages extends LitElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        position: relative;
        display: flex;
        flex: 0 1 auto;
        flex-direction: column;
        min-height: 0;
      }
      [role='tablist'] {
        display: flex;
        flex: none;
        border-bottom: 1px solid var(--_border);
      }
      [role='tab'] {
        flex: 1;
        min-height: calc(var(--_control-height) + 2px);
        border: 0;
        border-radius: 0;
        background: none;
        color: var(--_muted);
        outline-offset: -2px;
      }
      [role='tab']:hover {
        background: var(--_surface);
      }
      [aria-selected='true'] {
        box-shadow: inset 0 -2px var(--_accent);
        color: var(--_text);
        font-weight: 600;
      }
      [role='tabpanel'] {
        position: relative;
        overflow: hidden auto;
        overscroll-behavior: contain;
        scrollbar-width: thin;
      }
      /* Not display: none, which would also take away a window that a section has opened. */
      [role='tabpanel'].away {
        position: absolute;
        inset: 0;
        visibility: hidden;
      }
      @media (forced-colors: active) {
        [aria-selected='true'] {
          border-bottom: 2px solid Highlight;
        }
      }
    `,
  ];

  @property({ attribute: false }) store!: Store;
  /** Absent while the panel is attached to no map. */
  @property({ attribute: false }) globe?: Globe;
  @state() private shown = 0;

  #onKeyDown(event: KeyboardEvent): void {
    const { shown } = this;
    const next = { ArrowLeft: shown - 1, ArrowRight: shown + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    this.shown = (next + PAGES.length) % PAGES.length;
    this.renderRoot.querySelector<HTMLElement>(`#tab-${this.shown}`)?.focus();
  }

  protected override render(): TemplateResult {
    const { store, globe, shown } = this;
    return html`
      <div role="tablist" aria-label="Pages" @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}>
        ${PAGES.map(
          ({ name }, index) => html`
            <button
              id="tab-${index}"
              role="tab"
              aria-selected=${index === shown}
              aria-controls="page-${index}"
              tabindex=${index === shown ? 0 : -1}
              @click=${() => (this.shown = index)}
            >
              ${name}
            </button>
          `,
        )}
      </div>
      ${PAGES.map(
        ({ render }, index) => html`
          <div
            id="page-${index}"
            role="tabpanel"
            class=${index === shown ? '' : 'away'}
            aria-labelledby="tab-${index}"
            @reveal=${() => (this.shown = index)}
          >
            ${render({ store, globe, away: index !== shown })}
          </div>
        `,
      )}
    `;
  }
}

defineElement('seaduct-panel-pages', PanelPages);

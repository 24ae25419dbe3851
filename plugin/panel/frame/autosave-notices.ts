import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Store } from '../../state/store.ts';
import { baseStyles } from '../controls/base-styles.ts';
import { defineElement, StoreController } from '../controls/element.ts';

class AutosaveNotices extends LitElement {
  static override styles = [
    baseStyles,
    css`
      .row {
        flex-wrap: wrap;
        padding: 7px 12px;
        border-bottom: 1px solid var(--_border);
        background: var(--_surface);
        font-size: 12px;
      }
      p {
        flex: 1 1 200px;
        max-height: 110px;
        overflow-y: auto;
        overflow-wrap: anywhere;
      }
    `,
  ];

  @property({ attribute: false }) store!: Store;

  constructor() {
    super();
    new StoreController(this, () => ['autosaveNotices']);
  }

  protected override render(): TemplateResult {
    const notices = this.store.state.autosaveNotices.map(
      ({ text, actions }) => html`
        <div class="row">
          <p class="warning">${text}</p>
          <div>
            ${Object.entries(actions).map(([label, act]) => html`<button @click=${act}>${label}</button> `)}
          </div>
        </div>
      `,
    );
    return html`<div aria-live="polite">${notices}</div>`;
  }
}

defineElement('seaduct-autosave-notices', AutosaveNotices);

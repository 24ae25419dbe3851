import { css, html, type TemplateResult } from 'lit';
import { defineElement, StoreElement } from '../controls/element.ts';
import { baseStyles } from '../controls/styles.ts';

class AutosaveNotices extends StoreElement {
  static override styles = [
    baseStyles,
    css`
      .notice {
        flex-wrap: wrap;
      }
      p {
        flex: 1 1 200px;
        max-height: 110px;
        overflow-y: auto;
      }
    `,
  ];

  protected override readonly watched = ['autosaveNotices'] as const;

  protected override render(): TemplateResult {
    const notices = this.store.state.autosaveNotices.map(
      ({ text, actions }) => html`
        <div class="notice row">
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

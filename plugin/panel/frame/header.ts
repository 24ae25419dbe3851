import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { defineElement, StoreElement } from '../controls/element.ts';
import { baseStyles } from '../controls/styles.ts';
import './undo-buttons.ts';

const STATUS_TEXT = { failed: 'Failed', busy: 'Computing', unplaced: 'Not placed', ready: 'Up to date' };

/** The title, whether the picture matches the settings, and what went wrong if it does not. */
class PanelHeader extends StoreElement {
  static override styles = [
    baseStyles,
    css`
      .title {
        padding: 6px 12px 4px;
      }
      h2 {
        font-size: 14px;
        font-weight: 600;
      }
      [role='status']::before {
        content: '';
        display: inline-block;
        width: 7px;
        height: 7px;
        margin-right: 6px;
        border: 1px solid;
        border-radius: 50%;
      }
      [role='status'].ready::before {
        border-color: var(--_accent);
        background: var(--_accent);
      }
      .busy {
        color: var(--_warning);
      }
      .failed {
        color: var(--_error);
      }
      .track {
        height: 2px;
        background: var(--_border);
      }
      progress {
        display: block;
        width: 100%;
        height: 100%;
        border: 0;
        background: none;
        appearance: none;
      }
      progress::-webkit-progress-bar {
        background: none;
      }
      progress::-webkit-progress-value {
        background: var(--_warning);
      }
      progress::-moz-progress-bar {
        background: var(--_warning);
      }
      .notice {
        padding-block: 8px;
        background: color-mix(in srgb, var(--_error) 12%, var(--_background));
      }
    `,
  ];

  protected override readonly watched = ['scenario', 'progress', 'error', 'fileNotices'] as const;
  @property({ attribute: false }) retry: () => void = () => {};

  get #status(): keyof typeof STATUS_TEXT {
    const { error, progress, scenario, fileNotices } = this.store.state;
    if (error !== null) return 'failed';
    if (progress < 1 || fileNotices.some(({ outcome }) => outcome === 'reading')) return 'busy';
    return scenario.position ? 'ready' : 'unplaced';
  }

  protected override render(): TemplateResult {
    const { error, progress } = this.store.state;
    const status = this.#status;
    const busy = status === 'busy';
    return html`
      <div class="title row">
        <h2 class="grow ellipsis">Radio propagation</h2>
        <span class="hint ${status}" role="status">${STATUS_TEXT[status]}</span>
        <seaduct-undo-buttons .store=${this.store}></seaduct-undo-buttons>
      </div>
      <div class="track">
        ${busy ? html`<progress aria-label="Computing" value=${progress}></progress>` : nothing}
      </div>
      ${
        error === null
          ? nothing
          : html`<div class="notice row">
              <p class="failed grow" role="alert">${error}</p>
              <button @click=${() => this.retry()}>Try again</button>
            </div>`
      }
    `;
  }
}

defineElement('seaduct-panel-header', PanelHeader);

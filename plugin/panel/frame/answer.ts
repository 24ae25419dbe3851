import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { overflowOf } from '../../../src/engine/answers/extent.ts';
import { headlineOf } from '../../../src/engine/answers/sentence.ts';
import type { Globe } from '../../globe/globe.ts';
import { RESULT_PARTS, resultIn } from '../../result/result.ts';
import { defineElement, StoreElement } from '../controls/element.ts';
import { baseStyles } from '../controls/styles.ts';
import { unbroken } from '../controls/text.ts';

/** The answer in one sentence. It stands under every page, so that its changing length moves no control. */
class PanelAnswer extends StoreElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        position: relative;
        flex: none;
        margin-top: -1px;
        padding: 5px 12px 4px;
        border-block: 1px solid var(--_border);
        background: color-mix(in srgb, var(--_accent) 11%, var(--_background));
        box-shadow: inset 3px 0 var(--_accent);
      }
      #sentence {
        min-height: 32px;
        margin-bottom: 2px;
        font-size: 14px;
        line-height: 16px;
      }
      .hint,
      button.link {
        font-size: 11px;
        line-height: 13px;
      }
      strong {
        color: var(--_accent);
        font-size: 16px;
        line-height: 1;
        white-space: nowrap;
      }
      .doubtful {
        color: var(--_error);
      }
      [aria-busy='true'],
      [aria-busy='true'] strong {
        color: var(--_muted);
      }
      button.link {
        min-height: 0;
        padding: 0;
      }
      @media (pointer: coarse) {
        button.link {
          min-height: 24px;
        }
      }
      /* On the upper edge, where it covers nothing and moves nothing. */
      .mark {
        position: absolute;
        top: -9px;
        right: 12px;
        padding: 0 6px;
        border: 1px solid;
        border-radius: 8px;
        background: var(--_background);
        font-size: 11px;
      }
    `,
  ];

  @property({ attribute: false }) globe?: Globe;

  protected override readonly watched = [...RESULT_PARTS, 'progress', 'error', 'isMisframed'] as const;

  #sentence(): TemplateResult | string {
    const { state } = this.store;
    const { lead, figure, rest, doubt } = headlineOf(resultIn(state));
    if (!lead) return state.error !== null ? 'No answer: the computation failed.' : 'Working it out…';
    const stressed = figure && html`<strong class=${doubt ? 'doubtful' : nothing}>${figure}</strong>`;
    return html`${unbroken(lead)}${stressed}${unbroken(rest)}${doubt && html` <b class="doubtful">${doubt}</b>`}`;
  }

  #renderOverflow(updating: boolean): TemplateResult | typeof nothing {
    const overflow = overflowOf(this.store.state);
    if (!overflow) return nothing;
    const apply = (): void => {
      if (!updating) this.store.edit('coverage', overflow.change);
    };
    return html`<p class="hint">
      ${overflow.text} <button class="link" aria-disabled=${updating} @click=${apply}>Fit the picture</button>
    </p>`;
  }

  #renderReframe(): TemplateResult | typeof nothing {
    if (!this.store.state.isMisframed || !this.globe) return nothing;
    return html`<p class="hint">
      The picture no longer fits the view.
      <button class="link" @click=${() => this.globe?.frame()}>Reframe</button>
    </p>`;
  }

  protected override render(): TemplateResult {
    const { results, progress, error } = this.store.state;
    const updating = progress < 1 && error === null;
    return html`
      ${updating && results.length > 0 ? html`<span class="mark warning">Updating…</span>` : nothing}
      <p id="sentence" role="note" aria-label="Answer" aria-live="polite" aria-busy=${updating}>
        ${this.#sentence()}
      </p>
      ${this.#renderOverflow(updating)} ${this.#renderReframe()}
    `;
  }
}

defineElement('seaduct-panel-answer', PanelAnswer);

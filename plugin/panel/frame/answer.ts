import { css, html, nothing, type TemplateResult } from 'lit';
import { answerWarnings } from '../../../src/engine/answers/caveats.ts';
import { answerSentence, QUESTION_CAVEATS } from '../../../src/engine/answers/sentence.ts';
import { UNPLACED_ANSWER } from '../../../src/engine/assessment.ts';
import { likelyBand } from '../../../src/engine/studies/band.ts';
import { defineElement, StoreElement } from '../controls/element.ts';
import { baseStyles } from '../controls/styles.ts';
import { remedyOf } from './remedy.ts';

/** The first range in a sentence. */
const FIGURE = /((?:at least )?(?:beyond )?[\d.]+ (?:NM|km))(.*)/;

function emphasised(sentence: string): TemplateResult {
  // Where the selected bearing has no range, the first figure is another bearing's.
  const [claim, figure, rest] = sentence.split(FIGURE);
  if (!figure || claim.includes(';')) return html`${sentence}`;
  return html`${claim}<strong>${figure}</strong>${rest}`;
}

/** The answer in one sentence. It stands under every page, so that its changing length moves no control. */
class PanelAnswer extends StoreElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        position: relative;
        flex: none;
        margin-top: -1px;
        padding: 6px 12px 5px;
        border-block: 1px solid var(--_border);
        background: color-mix(in srgb, var(--_accent) 11%, var(--_background));
        box-shadow: inset 3px 0 var(--_accent);
      }
      #sentence {
        min-height: 40px;
        margin-bottom: 3px;
        font-size: 14px;
        line-height: 20px;
      }
      strong {
        color: var(--_accent);
        font-size: 16px;
        line-height: 1;
        white-space: nowrap;
      }
      [aria-busy='true'],
      [aria-busy='true'] strong {
        color: var(--_muted);
      }
      button.link {
        margin: -2px 0 -4px;
        padding: 0;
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

  protected override readonly watched = ['scenario', 'results', 'band', 'progress', 'error', 'site'] as const;

  #sentence(): TemplateResult | string {
    const { state } = this.store;
    const { scenario, results, error } = state;
    if (!scenario.position) return UNPLACED_ANSWER;
    if (results.length === 0)
      return error !== null ? 'No answer: the computation failed.' : 'Working it out…';
    return emphasised(
      answerSentence(scenario, results, { bandOf: (bearingDeg) => likelyBand(state, bearingDeg) }),
    );
  }

  #renderRemedy(updating: boolean): TemplateResult | typeof nothing {
    const { scenario, results } = this.store.state;
    const remedy = remedyOf(scenario, results);
    if (!remedy) return nothing;
    const apply = (): void => {
      if (!updating) this.store.edit('coverage', remedy.change);
    };
    return html`<button class="link" aria-disabled=${updating} @click=${apply}>${remedy.label}</button>`;
  }

  protected override render(): TemplateResult {
    const { scenario, results, progress, error, site } = this.store.state;
    const updating = progress < 1 && error === null;
    return html`
      ${updating && results.length > 0 ? html`<span class="mark warning">Updating…</span>` : nothing}
      <p id="sentence" role="note" aria-label="Answer" aria-live="polite" aria-busy=${updating}>
        ${this.#sentence()}
      </p>
      ${answerWarnings(scenario, site).map((text) => html`<p class="hint warning">${text}</p>`)}
      <p class="hint">${QUESTION_CAVEATS[scenario.question]}</p>
      ${this.#renderRemedy(updating)}
    `;
  }
}

defineElement('seaduct-panel-answer', PanelAnswer);

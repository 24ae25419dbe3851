import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { rankedWarnings, type Warning } from '../../../src/engine/answers/warnings.ts';
import { likelyBand } from '../../../src/engine/studies/band.ts';
import { soundingWarnings } from '../../../src/engine/weather/warnings.ts';
import { instrumentWarnings } from '../../feeds/warnings.ts';
import { defineElement, StoreElement } from '../controls/element.ts';
import { baseStyles } from '../controls/styles.ts';
import { unbroken } from '../controls/text.ts';

const PHONE_PX = 720;
const LINE_CHARACTERS = 52;
/** By rank, the line by which a warning must end to be shown unasked. More would push the controls off a small screen. */
const LAST_LINE = { meaning: Infinity, data: 4, assumption: 3, model: 3 };

/** The gravest, each of them whole. */
function leading(warnings: readonly Warning[]): readonly Warning[] {
  // A tall window has room for more, and a phone for fewer.
  let lines = innerWidth <= PHONE_PX ? 1 : -Math.max(0, Math.floor((innerHeight - 800) / 40));
  const end = warnings.findIndex(
    ({ rank, text }, i) => (lines += Math.ceil(text.length / LINE_CHARACTERS)) > LAST_LINE[rank] && i > 0,
  );
  return end < 0 ? warnings : warnings.slice(0, end);
}

/** All that must be known with the answer. It stands under the controls, so that it moves none of them in a drag. */
class PanelCaveats extends StoreElement {
  static override styles = [
    baseStyles,
    css`
      ul {
        max-height: 32dvh;
        margin: 0;
        padding: 3px 12px;
        overflow: hidden auto;
        color: var(--_muted);
        font-size: 11px;
        line-height: 13px;
        list-style: none;
        overflow-wrap: anywhere;
        scrollbar-width: thin;
      }
      li + li {
        margin-top: 2px;
      }
      .meaning,
      .data {
        color: var(--_warning);
      }
      .meaning {
        font-weight: 600;
      }
      button.link {
        min-height: 0;
        padding: 0;
        font-size: inherit;
      }
      @media (pointer: coarse) {
        button.link {
          min-height: 24px;
        }
      }
    `,
  ];

  @state() private open = false;

  protected override readonly watched = [
    'results',
    'ring',
    'band',
    'site',
    'weatherAt',
    'scenario',
    'instrumentFile',
    'feed',
  ] as const;

  /** The button stays with the last of the leading ones, so that it keeps the focus. */
  protected override render(): TemplateResult | typeof nothing {
    const shown = this.store.state;
    const { scenario } = shown;
    const onSources = [...instrumentWarnings(shown), ...soundingWarnings(scenario)];
    const warnings = rankedWarnings(
      shown,
      onSources,
      likelyBand(shown, scenario.coverage.selectedBearingDeg),
    );
    if (warnings.length === 0) return nothing;
    const { length } = leading(warnings);
    const label = this.open ? 'Fewer' : `${warnings.length - length} more`;
    const toggle = html`<button
      class="link"
      aria-label="${label} warnings"
      aria-expanded=${this.open}
      @click=${() => (this.open = !this.open)}
    >
      ${label}
    </button>`;
    return html`<ul aria-label="Warnings" tabindex=${this.open ? 0 : nothing}>
      ${(this.open ? warnings : warnings.slice(0, length)).map(
        ({ rank, text }, i) =>
          html`<li class=${rank}>
            <span>${unbroken(text)}</span> ${i === length - 1 && length < warnings.length ? toggle : nothing}
          </li>`,
      )}
    </ul>`;
  }
}

defineElement('seaduct-panel-caveats', PanelCaveats);

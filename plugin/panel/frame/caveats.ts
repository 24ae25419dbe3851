import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { SEVERITIES, type Finding } from '../../../src/support/findings.ts';
import { RESULT_PARTS, resultIn } from '../../result/result.ts';
import { defineElement, StoreElement } from '../controls/element.ts';
import { baseStyles } from '../controls/styles.ts';
import { unbroken } from '../controls/text.ts';

const renderFinding = ({ severity, text }: Finding, after: unknown = nothing): TemplateResult =>
  html`<li class=${severity}><span>${unbroken(text)}</span> ${after}</li>`;

/** All that must be known with the answer. It stands under the controls, so that it moves none of them in a drag. */
class PanelCaveats extends StoreElement {
  static override styles = [
    baseStyles,
    css`
      ul {
        margin: 0;
        padding: 3px 12px;
        color: var(--_muted);
        font-size: 11px;
        line-height: 13px;
        list-style: none;
        overflow-wrap: anywhere;
      }
      .lesser {
        max-height: 24dvh;
        overflow: hidden auto;
        scrollbar-width: thin;
      }
      ul + ul {
        padding-top: 0;
      }
      li + li {
        margin-top: 2px;
      }
      .caution {
        color: var(--_warning);
      }
      .danger {
        padding-left: 6px;
        border-left: 2px solid;
        color: var(--_error);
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

  protected override readonly watched = RESULT_PARTS;

  #renderToggle(count: number): TemplateResult {
    const notes = count === 1 ? '1 note' : `${count} notes`;
    return html`<button class="link" aria-expanded=${this.open} @click=${() => (this.open = !this.open)}>
      ${this.open ? `Hide ${notes}` : notes}
    </button>`;
  }

  /** Dangers have a list of their own, which never scrolls. */
  protected override render(): TemplateResult {
    // The picture's own hint says this one, beside the button that mends it.
    const findings = resultIn(this.store.state).findings.filter(({ code }) => code !== 'cover-off-picture');
    const [dangers, cautions, notes] = SEVERITIES.map((each) =>
      findings.filter(({ severity }) => severity === each),
    );
    const toggle = notes.length > 0 ? this.#renderToggle(notes.length) : nothing;
    const lesser = html`<ul class="lesser" aria-label="Warnings" tabindex="0">
      ${cautions.length > 0 ? cautions.map((each) => renderFinding(each, each === cautions.at(-1) ? toggle : nothing)) : html`<li>${toggle}</li>`}
      ${this.open ? notes.map((each) => renderFinding(each)) : nothing}
    </ul>`;
    return html`
      ${
        dangers.length > 0
          ? html`<ul aria-label="Dangers">
              ${dangers.map((each) => renderFinding(each))}
            </ul>`
          : nothing
      }
      ${cautions.length + notes.length > 0 ? lesser : nothing}
    `;
  }
}

defineElement('seaduct-panel-caveats', PanelCaveats);

import { css, html, LitElement, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { GainTable } from '../../../src/antenna/types.ts';
import { formatGainTable, parseGainTable } from '../../../src/formats/gain-table.ts';
import { baseStyles } from './base-styles.ts';
import { defineElement } from './element.ts';

/** A gain table, typed or pasted, and taken on leaving the box. Refused text stays, with the reason. */
export class GainTableField extends LitElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: grid;
        gap: 4px;
      }
      textarea {
        width: 100%;
        padding: 4px 7px;
        border: 1px solid var(--_outline);
        border-radius: 4px;
        background: var(--_surface);
        color: inherit;
        font: inherit;
        resize: vertical;
        tab-size: 14;
      }
      [aria-invalid='true'] {
        border-color: var(--_error);
        outline-color: var(--_error);
      }
      #message {
        color: var(--_error);
        font-size: 12px;
        overflow-wrap: anywhere;
      }
    `,
  ];

  @property({ attribute: false }) table!: GainTable;
  @property({ attribute: false }) set: (table: GainTable) => void = () => {};

  @state() private draft: string | null = null;
  @state() private refusal = '';

  discardDraft(): void {
    this.draft = null;
    this.refusal = '';
  }

  #commit(): void {
    if (this.draft === null) return;
    try {
      this.set(parseGainTable(this.draft));
      this.discardDraft();
    } catch (error) {
      this.refusal = error instanceof Error ? error.message : String(error);
    }
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) this.#commit();
    if (event.key === 'Escape' && this.draft !== null) {
      event.stopPropagation();
      this.discardDraft();
    }
  }

  protected override render(): TemplateResult {
    const { elevationsDeg } = this.table;
    const extent = `${elevationsDeg.length} rows in use, from ${elevationsDeg[0]}° to ${elevationsDeg.at(-1)}°`;
    const partial = elevationsDeg[0] > -90 || elevationsDeg.at(-1)! < 90;
    return html`
      <label class="hint" for="rows">Elevation in degrees and gain in dB, a pair to a line</label>
      <textarea
        id="rows"
        rows="4"
        spellcheck="false"
        aria-invalid=${this.refusal ? 'true' : 'false'}
        aria-describedby="message extent"
        .value=${live(this.draft ?? formatGainTable(this.table))}
        @input=${(event: Event) => (this.draft = (event.target as HTMLTextAreaElement).value)}
        @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
        @blur=${() => this.shadowRoot?.activeElement || this.#commit()}
      ></textarea>
      ${this.refusal && html`<p id="message" role="alert">${this.refusal}</p>`}
      <div class="row">
        <p id="extent" class="hint grow">${extent}.${partial ? ' The end gains hold beyond.' : ''}</p>
        <button ?disabled=${this.draft === null} @click=${() => this.#commit()}>Apply</button>
      </div>
    `;
  }
}

defineElement('seaduct-gain-table-field', GainTableField);

import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { GainTable } from '../../../src/antenna/types.ts';
import { formatGainTable, parseGainTable } from '../../../src/formats/gain-table.ts';
import { defineElement } from './element.ts';
import { baseStyles } from './styles.ts';
import { DraftField } from './text-field.ts';

/** A gain table, typed or pasted, and taken on leaving the box. Refused text stays, with the reason. */
class GainTableField extends DraftField {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: grid;
        gap: 4px;
      }
      textarea {
        width: 100%;
        tab-size: 14;
      }
    `,
  ];

  @property({ attribute: false }) table!: GainTable;
  @property({ attribute: false }) set: (table: GainTable) => void = () => {};

  protected take(text: string): void {
    this.set(parseGainTable(text));
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) this.commit();
    this.discardOnEscape(event);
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
        @blur=${() => this.shadowRoot?.activeElement || this.commit()}
      ></textarea>
      ${this.refusal && html`<p id="message" class="refusal" role="alert">${this.refusal}</p>`}
      <div class="row">
        <p id="extent" class="hint grow">${extent}.${partial ? ' The end gains hold beyond.' : ''}</p>
        <button ?disabled=${this.draft === null} @click=${() => this.commit()}>Apply</button>
      </div>
    `;
  }
}

defineElement('seaduct-gain-table-field', GainTableField);

import { css, html, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { MAX_BRIEFING_CHARACTERS } from '../../../src/scenario/limits.ts';
import type { Briefing } from '../../../src/scenario/types.ts';
import { reasonOf } from '../../../src/support/errors.ts';
import type { ExportKind } from '../../exports/take-snapshot.ts';
import { download } from '../../files/download.ts';
import type { Globe } from '../../globe/globe.ts';
import { defineElement } from '../controls/element.ts';
import { PlainSection } from '../controls/section.ts';
import '../controls/text-field.ts';

const EXPORTS: readonly (readonly [kind: ExportKind, label: string, title: string])[] = [
  ['png', 'Slide', 'A 16:9 PNG of the map, with its legend and the answer'],
  ['csv', 'CSV', 'The loss at every range and height on the selected bearing'],
  ['geojson', 'GeoJSON', 'Cover, for a GIS'],
  ['kml', 'KML', 'Cover, for Google Earth'],
];

interface Status {
  readonly outcome: 'idle' | 'working' | 'refused';
  readonly text: string;
}

class BriefingSection extends PlainSection {
  static override styles = [
    PlainSection.styles,
    css`
      .row {
        flex-wrap: wrap;
      }
      .row button {
        flex: auto;
      }
      button.primary {
        margin-top: 3px;
      }
      [aria-disabled='true'] {
        cursor: progress;
      }
      [role='status'] {
        overflow-wrap: anywhere;
      }
      .working {
        color: var(--_warning);
      }
    `,
  ];

  @property({ attribute: false }) globe?: Globe;

  @state() private status: Status = {
    outcome: 'idle',
    text: 'The briefing and the slide give the answer, your ship’s fit, a plan and the chart.',
  };

  protected readonly heading = 'Briefing and exports';

  #renderField(field: keyof Briefing, label: string, placeholder: string): TemplateResult {
    const accept = (typed: string): void => {
      const [text, most] = [typed.trim(), MAX_BRIEFING_CHARACTERS[field]];
      if (text.length > most)
        throw new RangeError(`${label} must be at most ${most} characters, not ${text.length}.`);
      this.store.edit('briefing', { [field]: text });
    };
    return html`<seaduct-text-field
      label=${label}
      placeholder=${placeholder}
      .value=${this.scenario.briefing[field]}
      .accept=${accept}
    ></seaduct-text-field>`;
  }

  async #save(kind: ExportKind): Promise<void> {
    if (this.status.outcome === 'working') return;
    this.status = { outcome: 'working', text: 'Waiting for the whole result…' };
    try {
      const { exportFile } = await import('./export-file.ts');
      const file = await exportFile(kind, {
        store: this.store,
        isSolving: () => this.isConnected,
        globe: () => this.globe,
      });
      download(file);
      this.status = {
        outcome: 'idle',
        text: `Saved ${file.name}.${kind === 'briefing' ? ' Open it to print it.' : ''}`,
      };
    } catch (error) {
      this.status = {
        outcome: 'refused',
        text: `Not saved. ${reasonOf(error)}`,
      };
    }
  }

  protected renderBody(): TemplateResult {
    const { outcome, text } = this.status;
    // Not disabled outright, which would take the focus from the button just pressed.
    const busy = outcome === 'working';
    return html`
      ${this.#renderField('title', 'Title', 'Radio propagation briefing')}
      ${this.#renderField('author', 'Author', 'Optional')}
      ${this.#renderField('marking', 'Marking', 'Optional, on every page')}
      <button class="primary" aria-disabled=${busy} @click=${() => this.#save('briefing')}>
        Save briefing
      </button>
      <div class="row" role="group" aria-label="Export">
        ${EXPORTS.map(([kind, label, title]) => html`<button title=${title} aria-disabled=${busy} @click=${() => this.#save(kind)}>${label}</button>`)}
      </div>
      <p class="hint ${outcome}" role="status">${text}</p>
    `;
  }
}

defineElement('seaduct-briefing-section', BriefingSection);

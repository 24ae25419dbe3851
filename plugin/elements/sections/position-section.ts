import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { formatPosition, parsePosition } from '../../../src/geo/position-text.ts';
import type { Globe } from '../../globe/globe.ts';
import { icon } from '../controls/icons.ts';
import '../controls/text-field.ts';
import { defineElement } from '../define.ts';
import { Section } from './section.ts';

class PositionSection extends Section {
  /** Absent while the panel is attached to no map. */
  @property({ attribute: false }) globe?: Globe;

  protected readonly heading = 'Position';
  protected override readonly watched = ['scenario', 'placing'] as const;

  get #placing(): boolean {
    return this.store.state.placing === 'antenna';
  }

  #type(text: string): void {
    this.edit('position', parsePosition(text));
    this.store.update({ placing: false });
  }

  #togglePlacing(): void {
    this.discardDrafts();
    this.store.update({ placing: this.#placing ? false : 'antenna' });
  }

  #hint(): string {
    if (this.#placing) return 'Click the map where the antenna stands. Esc cancels.';
    if (this.scenario.position) return '';
    return this.globe
      ? 'Press Place and click the map, or type a position.'
      : 'Type a latitude and longitude.';
  }

  protected renderSummary(): string {
    return this.scenario.position ? formatPosition(this.scenario.position) : 'Not placed';
  }

  protected renderBody(): TemplateResult {
    const { position } = this.scenario;
    const placing = this.#placing;
    const hint = this.#hint();
    return html`
      <seaduct-text-field
        bare
        label="Latitude and longitude"
        placeholder="e.g. 36 08.5N 5 21W"
        .value=${position ? formatPosition(position) : ''}
        .accept=${(text: string) => this.#type(text)}
      >
        <button
          slot="after"
          class=${placing || (this.globe && !position) ? 'primary' : ''}
          title="Place the antenna by clicking the map. Its marker can also be dragged."
          ?disabled=${!this.globe}
          @click=${() => this.#togglePlacing()}
        >
          ${icon('place')} ${placing ? 'Cancel' : 'Place'}
        </button>
        <button
          slot="after"
          class="square"
          title="Zoom to the curtains"
          aria-label="Zoom to the curtains"
          ?disabled=${!this.globe || !position}
          @click=${() => this.globe?.frame()}
        >
          ${icon('frame')}
        </button>
      </seaduct-text-field>
      <p class=${hint ? 'hint' : 'unseen'} aria-live="polite">${hint}</p>
    `;
  }
}

defineElement('seaduct-position-section', PositionSection);

import { css, html, nothing, type TemplateResult } from 'lit';
import { sectorWidthDeg } from '../../../src/antenna/azimuth.ts';
import type { BlindSector } from '../../../src/antenna/types.ts';
import { MAX_BLIND_SECTORS, SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import { DEGREES } from '../../../src/units/measures.ts';
import { formatBearing, formatNumber } from '../../../src/units/units.ts';
import { iconButton } from '../controls/buttons.ts';
import { defineElement } from '../controls/element.ts';
import { Section } from '../controls/section.ts';
import { slider } from '../controls/slider-field.ts';
import { angleField } from '../controls/angle-field.ts';

/** Behind the funnel, where most ships have one. */
const ASTERN: BlindSector = { fromDeg: 170, toDeg: 190 };

class ShipSection extends Section {
  static override styles = [
    Section.styles,
    css`
      .sector .row {
        align-items: start;
        gap: 10px;
        --_label-width: auto;
      }
      .sector .grow:first-child {
        flex-grow: 1.6;
      }
    `,
  ];

  protected readonly heading = 'Ship';

  #change(index: number, change: Partial<BlindSector>): void {
    const { blindSectors } = this.scenario.ship;
    this.store.edit('ship', {
      blindSectors: blindSectors.map((sector, i) => (i === index ? { ...sector, ...change } : sector)),
    });
  }

  #remove(index: number): void {
    this.discardDrafts();
    const blindSectors = this.scenario.ship.blindSectors.filter((_, i) => i !== index);
    this.store.edit('ship', { blindSectors });
    if (index === blindSectors.length) this.focusHeading();
  }

  #renderSector(sector: BlindSector, index: number): TemplateResult {
    const [from, to] = [sector.fromDeg, sector.toDeg].map((angleDeg) =>
      formatBearing(angleDeg + this.scenario.ship.headingDeg),
    );
    return html`
      <div class="sector" role="group" aria-label="Blind sector ${index + 1}">
        <div class="row">
          ${angleField('Blind from', sector.fromDeg, (fromDeg) => this.#change(index, { fromDeg }))}
          ${angleField('to', sector.toDeg, (toDeg) => this.#change(index, { toDeg }))}
          ${iconButton('close', `Remove blind sector ${index + 1}`, () => this.#remove(index))}
        </div>
        <p class="hint">${formatNumber(sectorWidthDeg(sector), 2)}° wide, now ${from}T to ${to}T</p>
      </div>
    `;
  }

  protected renderSummary(): string {
    const {
      headingDeg,
      blindSectors: { length },
    } = this.scenario.ship;
    const blind = length === 0 ? '' : ` · ${length} blind sector${length === 1 ? '' : 's'}`;
    return `Heading ${formatBearing(headingDeg)}T${blind}`;
  }

  protected renderBody(): TemplateResult {
    const { headingDeg, blindSectors } = this.scenario.ship;
    return html`
      ${slider({
        label: 'Heading',
        value: headingDeg,
        limit: SCENARIO_LIMITS.bearingDeg,
        measure: DEGREES,
        spacing: 1,
        hint: 'True; turns sectors and beam',
        set: (turnedDeg) => this.store.edit('ship', { headingDeg: turnedDeg }),
      })}
      ${blindSectors.map((sector, index) => this.#renderSector(sector, index))}
      <button
        ?disabled=${blindSectors.length >= MAX_BLIND_SECTORS}
        @click=${() => this.store.edit('ship', { blindSectors: [...blindSectors, ASTERN] })}
      >
        Add a blind sector
      </button>
      ${blindSectors.length > 0 ? html`<p class="hint">Clockwise from the bow: 090 is starboard, 270 port.</p>` : nothing}
    `;
  }
}

defineElement('seaduct-ship-section', ShipSection);

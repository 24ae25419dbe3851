import { css, html, nothing, svg, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { BACK_LOBE_DB, offBowDeg } from '../../../src/antenna/azimuth.ts';
import { PREVIEW_DEPTH_DB, sampledPattern, tableLike } from '../../../src/antenna/preview.ts';
import type { Antenna, FixedBeam, GainTable } from '../../../src/antenna/types.ts';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import { DEGREES, FREQUENCY } from '../../../src/units/measures.ts';
import { formatBearing, formatFrequency, formatNumber } from '../../../src/units/units.ts';
import { pickFiles } from '../controls/buttons.ts';
import { choice } from '../controls/choices.ts';
import { defineElement } from '../controls/element.ts';
import '../controls/gain-table-field.ts';
import { Section } from '../controls/section.ts';
import { slider } from '../controls/slider-field.ts';

const STEPS = 240;
const PLOT = { left: 30, width: 150, top: 5, height: 60 };

/** The beam seen from the side: elevation upward, gain to the right. */
function patternPreview(antenna: Antenna): TemplateResult {
  const { elevationsDeg, gainsDb } = sampledPattern(antenna, STEPS);
  const { left, width, top, height } = PLOT;
  const xOf = (gainDb: number): string => (left + width * (1 + gainDb / PREVIEW_DEPTH_DB)).toFixed(1);
  const outline = gainsDb.map((gainDb, i) => `L${xOf(gainDb)} ${top + height * (1 - i / STEPS)}`).join('');
  const span = formatNumber(elevationsDeg[STEPS], 0);
  const lostDb = -gainsDb[STEPS / 2];
  const lost = `${lostDb >= PREVIEW_DEPTH_DB ? 'over ' : ''}${formatNumber(lostDb, 1)} dB under the peak`;
  return html`
    <svg
      class="pattern"
      viewBox="0 0 192 80"
      role="img"
      aria-label="Gain by elevation, to ${span}° either side of the horizon"
    >
      <path class="lobe" d="M${left} ${top + height}${outline}L${left} ${top}" />
      <path class="axis" d="M${left} ${top}v${height}h${width}M${left} ${top + height / 2}h${width}" />
      ${[`+${span}°`, '0°', `−${span}°`].map(
        (text, i) => svg`<text class="elevation" x=${left - 3} y=${top + (i * height) / 2}>${text}</text>`,
      )}
      ${[-30, -20, -10, 0].map(
        (gainDb) =>
          svg`<text x=${xOf(gainDb)} y=${top + height + 9}>${gainDb ? `−${-gainDb}` : '0 dB'}</text>`,
      )}
    </svg>
    ${lostDb > 3.05 ? html`<p class="hint warning">The horizon is ${lost}.</p>` : ''}
  `;
}

const patternPreviewStyles = css`
  .pattern {
    width: 192px;
    margin-left: calc(var(--_label-width) + 6px);
  }
  .pattern .lobe {
    fill: color-mix(in srgb, var(--_accent) 25%, transparent);
    stroke: var(--_accent);
    stroke-linejoin: round;
  }
  .pattern .axis {
    fill: none;
    stroke: var(--_outline);
  }
  .pattern text {
    fill: var(--_muted);
    font-size: 10px;
    text-anchor: middle;
    dominant-baseline: central;
  }
  .pattern .elevation {
    text-anchor: end;
  }
`;

const PATTERNS = {
  gaussian: 'Gaussian beam',
  sinc: 'sin(x)/x, with side lobes',
  cosecantSquared: 'Cosecant-squared',
  omni: 'Omnidirectional',
  table: 'Table of gain',
};
const FIRST_FIXED_BEAMWIDTH_DEG = 30;

class AntennaSection extends Section {
  static override styles = [Section.styles, patternPreviewStyles];

  protected readonly heading = 'Antenna';

  // Kept so that trying another choice loses nothing.
  #table?: GainTable;
  #fixedBeam?: FixedBeam;

  #choosePattern(event: Event): void {
    const { antenna } = this.scenario;
    const name = (event.target as HTMLSelectElement).value as keyof typeof PATTERNS;
    if (typeof antenna.pattern === 'object') this.#table = antenna.pattern;
    this.store.edit('antenna', { pattern: name === 'table' ? (this.#table ?? tableLike(antenna)) : name });
  }

  #setFixed(fixed: boolean): void {
    const { ship, coverage, antenna } = this.scenario;
    const trained = {
      directionDeg: offBowDeg(ship, coverage.selectedBearingDeg),
      beamwidthDeg: FIRST_FIXED_BEAMWIDTH_DEG,
    };
    this.#fixedBeam = antenna.fixedBeam ?? this.#fixedBeam;
    this.store.edit('antenna', { fixedBeam: fixed ? (this.#fixedBeam ?? trained) : null });
  }

  #renderPattern(): TemplateResult {
    const { antenna } = this.scenario;
    const { pattern } = antenna;
    const current = typeof pattern === 'object' ? 'table' : pattern;
    const setTable = (table: GainTable): void => this.store.edit('antenna', { pattern: table });
    const beamwidth = slider({
      label: 'Beamwidth',
      value: antenna.beamwidthDeg,
      limit: SCENARIO_LIMITS.beamwidthDeg,
      measure: DEGREES,
      spacing: 'log',
      hint: 'Vertical, between half-power points',
      set: (beamwidthDeg) => this.store.edit('antenna', { beamwidthDeg }),
    });
    const table = html`<seaduct-gain-table-field
      .table=${pattern}
      .set=${setTable}
    ></seaduct-gain-table-field>`;
    const tilt = slider({
      label: 'Tilt up',
      value: antenna.elevationDeg,
      limit: SCENARIO_LIMITS.elevationDeg,
      measure: DEGREES,
      spacing: 0.5,
      set: (elevationDeg) => this.store.edit('antenna', { elevationDeg }),
    });
    return html`
      <div class="row">
        <label class="label" for="pattern">Pattern</label>
        <select id="pattern" class="grow" @change=${(event: Event) => this.#choosePattern(event)}>
          ${Object.entries(PATTERNS).map(
            ([name, text]) =>
              html`<option value=${name} .selected=${live(name === current)}>${text}</option>`,
          )}
        </select>
      </div>
      ${this.open ? patternPreview(antenna) : nothing}
      ${current === 'omni' ? nothing : [current === 'table' ? table : beamwidth, tilt]}
    `;
  }

  #renderAzimuth(): TemplateResult {
    const { fixedBeam } = this.scenario.antenna;
    return html`
      <div class="row">
        <span class="label">Beam</span>
        ${choice({
          label: 'Beam',
          value: fixedBeam ? 'fixed' : 'rotating',
          choices: { rotating: 'Rotating or all round', fixed: 'Fixed' },
          set: (kind) => this.#setFixed(kind === 'fixed'),
        })}
      </div>
      ${fixedBeam ? this.#renderFixedBeam(fixedBeam) : nothing}
    `;
  }

  #renderFixedBeam(beam: FixedBeam): TemplateResult {
    const change = (part: Partial<FixedBeam>): void =>
      this.store.edit('antenna', { fixedBeam: { ...beam, ...part } });
    const { pattern: _, ...plain } = beam;
    const fromFile = html`<div class="row">
      <span class="label">Width</span>
      <span class="grow">${formatNumber(beam.beamwidthDeg, 1)}°, by its table</span>
      <button @click=${() => this.store.edit('antenna', { fixedBeam: plain })}>Drop the table</button>
    </div>`;
    return html`
      ${slider({
        label: 'Direction',
        value: beam.directionDeg,
        limit: SCENARIO_LIMITS.bearingDeg,
        measure: DEGREES,
        spacing: 1,
        hint: `Clockwise from the bow, now ${formatBearing(beam.directionDeg + this.scenario.ship.headingDeg)}T`,
        set: (directionDeg) => change({ directionDeg }),
      })}
      ${
        beam.pattern
          ? fromFile
          : slider({
              label: 'Width',
              value: beam.beamwidthDeg,
              limit: SCENARIO_LIMITS.azimuthBeamwidthDeg,
              measure: DEGREES,
              spacing: 'log',
              hint: `Horizontal; ${BACK_LOBE_DB} dB weaker behind`,
              set: (beamwidthDeg) => change({ beamwidthDeg }),
            })
      }
    `;
  }

  protected renderSummary(): string {
    const { antenna, ship } = this.scenario;
    const polarization = antenna.polarization === 'H' ? 'horizontal' : 'vertical';
    const { fixedBeam } = antenna;
    const last = fixedBeam
      ? `fixed on ${formatBearing(fixedBeam.directionDeg + ship.headingDeg)}T`
      : polarization;
    return `${formatFrequency(antenna.frequencyMHz)} · ${last}`;
  }

  protected renderBody(): TemplateResult {
    const { antenna } = this.scenario;
    return html`
      ${slider({
        label: 'Frequency',
        value: antenna.frequencyMHz,
        limit: SCENARIO_LIMITS.frequencyMHz,
        measure: FREQUENCY,
        spacing: 'log',
        set: (frequencyMHz) => this.store.edit('antenna', { frequencyMHz }),
      })}
      <div class="row">
        <span class="label">Polarisation</span>
        ${choice({
          label: 'Polarisation',
          value: antenna.polarization,
          choices: { H: 'Horizontal', V: 'Vertical' },
          set: (polarization) => this.store.edit('antenna', { polarization }),
        })}
      </div>
      ${this.#renderPattern()} ${this.#renderAzimuth()}
      <div class="row">
        ${pickFiles(this.store, 'Open pattern…')}<span class="hint grow">MSI or Planet file</span>
      </div>
    `;
  }
}

defineElement('seaduct-antenna-section', AntennaSection);

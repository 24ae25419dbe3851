import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import { presetOf, PRESETS, withPreset } from '../../../src/scenario/presets.ts';
import { DEGREES, FREQUENCY, heightMeasure } from '../../../src/units/measures.ts';
import { formatFrequency, formatHeight } from '../../../src/units/units.ts';
import { choice } from '../controls/choice.ts';
import { slider } from '../controls/slider-field.ts';
import { defineElement } from '../define.ts';
import { Section } from './section.ts';

class AntennaSection extends Section {
  protected readonly heading = 'Antenna';

  #choosePreset(event: Event): void {
    const preset = PRESETS.find(({ name }) => name === (event.target as HTMLSelectElement).value);
    if (!preset) return;
    this.discardDrafts();
    this.setScenario(withPreset(this.scenario, preset));
  }

  #renderPresets(): TemplateResult {
    const current = presetOf(this.scenario.antenna);
    return html`
      <div class="row">
        <label class="label" for="preset">Preset</label>
        <select id="preset" class="grow" @change=${(event: Event) => this.#choosePreset(event)}>
          <option disabled hidden .selected=${live(!current)}>Custom</option>
          ${PRESETS.map((preset) => html`<option .selected=${live(preset === current)}>${preset.name}</option>`)}
        </select>
      </div>
    `;
  }

  protected renderSummary(): string {
    const { antenna, view } = this.scenario;
    const height = formatHeight(antenna.heightM, view.units);
    const polarization = antenna.polarization === 'H' ? 'horizontal' : 'vertical';
    return `${formatFrequency(antenna.frequencyMHz)} · ${height} high · ${polarization}`;
  }

  protected renderBody(): TemplateResult {
    const { antenna, view } = this.scenario;
    return html`
      ${this.#renderPresets()}
      ${slider({
        label: 'Height',
        value: antenna.heightM,
        limit: SCENARIO_LIMITS.antennaHeightM,
        measure: heightMeasure(view.units),
        spacing: 'log',
        hint: 'Above sea level',
        set: (heightM) => this.edit('antenna', { heightM }),
      })}
      ${slider({
        label: 'Frequency',
        value: antenna.frequencyMHz,
        limit: SCENARIO_LIMITS.frequencyMHz,
        measure: FREQUENCY,
        spacing: 'log',
        set: (frequencyMHz) => this.edit('antenna', { frequencyMHz }),
      })}
      <div class="row">
        <span class="label">Polarisation</span>
        ${choice({
          label: 'Polarisation',
          value: antenna.polarization,
          choices: { H: 'Horizontal', V: 'Vertical' },
          set: (polarization) => this.edit('antenna', { polarization }),
        })}
      </div>
      ${slider({
        label: 'Beamwidth',
        value: antenna.beamwidthDeg,
        limit: SCENARIO_LIMITS.beamwidthDeg,
        measure: DEGREES,
        spacing: 'log',
        hint: 'Vertical, between half-power points',
        set: (beamwidthDeg) => this.edit('antenna', { beamwidthDeg }),
      })}
      ${slider({
        label: 'Tilt up',
        value: antenna.elevationDeg,
        limit: SCENARIO_LIMITS.elevationDeg,
        measure: DEGREES,
        spacing: 0.5,
        set: (elevationDeg) => this.edit('antenna', { elevationDeg }),
      })}
    `;
  }
}

defineElement('seaduct-antenna-section', AntennaSection);

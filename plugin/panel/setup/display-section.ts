import { html, type TemplateResult } from 'lit';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import { TIMES } from '../../../src/units/measures.ts';
import { formatNumber, type Units } from '../../../src/units/units.ts';
import { exaggerationOf } from '../../../src/views/axes.ts';
import { checkbox, choice } from '../controls/choices.ts';
import { defineElement } from '../controls/element.ts';
import { Section } from '../controls/section.ts';
import { slider } from '../controls/slider-field.ts';

class DisplaySection extends Section {
  protected readonly heading = 'Scale and units';

  #setUnits(change: Partial<Units>): void {
    this.store.edit('view', { units: { ...this.scenario.view.units, ...change } });
  }

  #toggleAutomatic(): void {
    const automatic = this.scenario.view.exaggeration === 'auto';
    this.discardDrafts();
    this.store.edit('view', { exaggeration: automatic ? exaggerationOf(this.scenario) : 'auto' });
  }

  protected renderSummary(): string {
    const { range, speed, height } = this.scenario.view.units;
    return `×${formatNumber(exaggerationOf(this.scenario), 1)} · ${range}, ${speed}, ${height}`;
  }

  protected renderBody(): TemplateResult {
    const { units, exaggeration } = this.scenario.view;
    return html`
      ${slider({
        label: 'Exaggeration',
        value: exaggerationOf(this.scenario),
        limit: SCENARIO_LIMITS.exaggeration,
        measure: TIMES,
        spacing: 'log',
        hint: 'Of the curtains’ height on the globe',
        set: (times) => this.store.edit('view', { exaggeration: times }),
      })}
      ${checkbox({ label: 'Fit to range and ceiling', checked: exaggeration === 'auto', toggle: () => this.#toggleAutomatic(), indented: true })}
      <div class="row">
        <span class="label">Units</span>
        ${choice({
          label: 'Range unit',
          value: units.range,
          choices: { NM: 'NM', km: 'km' },
          set: (range) => this.#setUnits({ range }),
        })}
        ${choice({
          label: 'Speed unit',
          value: units.speed,
          choices: { kn: 'kn', 'm/s': 'm/s' },
          set: (speed) => this.#setUnits({ speed }),
        })}
        ${choice({
          label: 'Height unit',
          value: units.height,
          choices: { m: 'm', ft: 'ft' },
          set: (height) => this.#setUnits({ height }),
        })}
      </div>
    `;
  }
}

defineElement('seaduct-display-section', DisplaySection);

import { html, type TemplateResult } from 'lit';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import { seaState } from '../../../src/sea/sea-state.ts';
import { heightMeasure, speedMeasure } from '../../../src/units/measures.ts';
import { formatHeight, formatSpeed } from '../../../src/units/units.ts';
import { slider } from '../controls/slider-field.ts';
import { defineElement } from '../define.ts';
import { Section } from './section.ts';

class WeatherSection extends Section {
  protected readonly heading = 'Weather';

  #ductHint(): string {
    const { weather, antenna } = this.scenario;
    if (weather.ductHeightM === 0) return 'No evaporation duct';
    return `Evaporation duct, antenna ${antenna.heightM <= weather.ductHeightM ? 'inside' : 'above'} it`;
  }

  protected renderSummary(): string {
    const { weather, view } = this.scenario;
    const duct = weather.ductHeightM ? `duct ${formatHeight(weather.ductHeightM, view.units)}` : 'no duct';
    return `Wind ${formatSpeed(weather.windSpeedMps, view.units)} · ${duct}`;
  }

  protected renderBody(): TemplateResult {
    const { weather, view } = this.scenario;
    const sea = seaState(weather.windSpeedMps);
    const waves = formatHeight(sea.significantWaveHeightM, view.units);
    return html`
      ${slider({
        label: 'Wind',
        value: weather.windSpeedMps,
        limit: SCENARIO_LIMITS.windSpeedMps,
        measure: speedMeasure(view.units),
        spacing: view.units.speed === 'kn' ? 1 : 0.5,
        hint: `Sea state ${sea.code}, ${sea.name.toLowerCase()}, waves ${waves}`,
        set: (windSpeedMps) => this.edit('weather', { windSpeedMps }),
      })}
      ${slider({
        label: 'Duct height',
        value: weather.ductHeightM,
        limit: SCENARIO_LIMITS.ductHeightM,
        measure: heightMeasure(view.units),
        spacing: view.units.height === 'ft' ? 1 : 0.5,
        hint: this.#ductHint(),
        set: (ductHeightM) => this.edit('weather', { ductHeightM }),
      })}
    `;
  }
}

defineElement('seaduct-weather-section', WeatherSection);

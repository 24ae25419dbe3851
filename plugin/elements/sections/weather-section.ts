import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { formatConditions } from '../../../src/scenario/weather-text.ts';
import { conditionsSliders } from '../controls/conditions-sliders.ts';
import { defineElement } from '../define.ts';
import { Section } from './section.ts';

class WeatherSection extends Section {
  protected readonly heading = 'Weather';
  protected override readonly watched = ['scenario', 'weatherAt', 'site'] as const;

  get #fromHost(): boolean {
    return this.store.state.weatherAt !== null && this.scenario.weather.fromHost;
  }

  #ductHint(): string {
    const { weather, antenna } = this.scenario;
    if (this.#fromHost) return '';
    if (weather.ductHeightM === 0) return 'No evaporation duct';
    const aboveSeaM = this.store.state.site.groundM + antenna.heightM;
    return `Evaporation duct, antenna ${aboveSeaM <= weather.ductHeightM ? 'inside' : 'above'} it`;
  }

  #renderHostSwitch(): TemplateResult {
    return html`
      <label class="row check">
        <input
          type="checkbox"
          .checked=${live(this.#fromHost)}
          @change=${() => this.edit('weather', { fromHost: !this.#fromHost })}
        />
        Use the map’s weather
      </label>
      ${this.#fromHost ? html`<p class="hint">The values below count only where the map has none.</p>` : nothing}
    `;
  }

  protected renderSummary(): string {
    const { weather, view } = this.scenario;
    return this.#fromHost ? 'From the map' : `Wind ${formatConditions(weather, view.units)}`;
  }

  protected renderBody(): TemplateResult {
    const { weather, view } = this.scenario;
    return html`
      ${this.store.state.weatherAt ? this.#renderHostSwitch() : nothing}
      ${conditionsSliders({
        conditions: weather,
        units: view.units,
        ductHint: this.#ductHint(),
        set: (change) => this.edit('weather', change),
      })}
      ${weather.stations.length > 0 && !this.#fromHost ? html`<p class="hint">At the antenna. Further out, the stations take over.</p>` : nothing}
    `;
  }
}

defineElement('seaduct-weather-section', WeatherSection);

import { css, html, nothing, type TemplateResult } from 'lit';
import { query } from 'lit/decorators.js';
import { conditionsOf, type AirConditions } from '../../../src/engine/weather/conditions.ts';
import { isPlanned, takesHostWeather } from '../../../src/engine/weather/sampled-air.ts';
import { describeSampledWeather } from '../../../src/engine/weather/sampled-source.ts';
import { waveHeightOf } from '../../../src/engine/weather/own-air.ts';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import type { Conditions, Origin, UpperAir, Weather } from '../../../src/scenario/weather-types.ts';
import { isSeldomFullyDeveloped } from '../../../src/sea/sea-state.ts';
import { heightMeasure, parseMeasured, showMeasured, type Measure } from '../../../src/units/measures.ts';
import { formatHeight, formatNumber, formatSpeed } from '../../../src/units/units.ts';
import { dayAndClockOf } from '../../feeds/records.ts';
import type { State } from '../../state/store.ts';
import { checkbox, choice } from '../controls/choices.ts';
import { defineElement } from '../controls/element.ts';
import '../controls/fold.ts';
import type { Fold } from '../controls/fold.ts';
import { ductSlider, windSlider } from '../controls/scenario-sliders.ts';
import { PlainSection } from '../controls/section.ts';
import { slider } from '../controls/slider-field.ts';
import '../controls/text-field.ts';
import type { TextField } from '../controls/text-field.ts';
import { unbroken } from '../controls/text.ts';
import { loading } from '../controls/when-loaded.ts';
import './weather/observations-form.ts';

const rainOf = ({ rainRateMmPerH }: Weather): string => `rain ${formatNumber(rainRateMmPerH, 1)} mm/h`;

function summariseUpperAir({ kind, layers, sounding }: UpperAir): string {
  if (kind === 'none') return 'None';
  if (kind === 'sounding' && sounding) return ['Sounding', sounding.station].filter(Boolean).join(', ');
  if (kind !== 'layers' || layers.length === 0) return 'Standard';
  return `${layers.length} ${layers.length === 1 ? 'layer' : 'layers'} by hand`;
}

/** As "Standard · no rain". Gases are named only when they are off. */
function summariseAirAndRain(weather: Weather): string {
  const rain = weather.rainRateMmPerH > 0 ? rainOf(weather) : 'no rain';
  return `${summariseUpperAir(weather.upperAir)} · ${rain}${weather.gases ? '' : ' · gases off'}`;
}

/** The operator may have typed over some of the values since. */
export function describeOrigin({ name, time }: Origin): string {
  const when = time === null ? '' : `, ${dayAndClockOf(Date.parse(time))}`;
  return `First filled from: ${name}${when}.`;
}

/** The usual classes of rain, by its rate. */
function describeRain(rateMmPerH: number): string {
  if (rateMmPerH === 0) return 'No rain';
  const name =
    rateMmPerH < 2.5 ? 'Light' : rateMmPerH < 10 ? 'Moderate' : rateMmPerH < 50 ? 'Heavy' : 'Violent';
  return `${name}, over the whole of every path`;
}

const RAIN_RATE: Measure = { unit: 'mm/h', scale: 1, decimals: 1, typedUnits: { 'in/h': 25.4 } };

class WeatherSection extends PlainSection {
  static override styles = [
    PlainSection.styles,
    css`
      /* It stays in sight when a long answer takes room from the form. */
      .sentence {
        position: sticky;
        bottom: 0;
        background: var(--_background);
        color: var(--_muted);
        font-size: 11.5px;
        line-height: 14px;
      }
      .sentence.doubtful {
        color: var(--_warning);
      }

      .enter-waves {
        justify-self: start;
        height: auto;
        min-height: 0;
        margin: -5px 0 0 calc(var(--_label-width) + 6px);
        padding: 0;
      }
      #waves {
        --_box-flex: 0 0 84px;
        --_unit-width: 30px;
      }
      seaduct-fold + seaduct-fold {
        margin-top: 0;
      }
      seaduct-fold {
        margin: -3px 0 -3px;
      }
    `,
  ];

  protected override readonly isAlwaysAwake = true;
  protected readonly heading = 'Weather';
  protected override readonly watched = [
    'scenario',
    'weatherAt',
    'site',
    'instrumentFile',
    'feed',
    'soundingFile',
  ] as const;

  @query('#upper-air') private upperAirFold!: Fold;
  @query('#waves') private wavesField!: TextField;
  #shownSounding: UpperAir['sounding'] = null;
  #shownFile: State['soundingFile'] = null;

  get #fromHost(): boolean {
    return this.store.state.weatherAt !== null && takesHostWeather(this.scenario.weather);
  }

  #setConditions(change: Partial<Conditions>): void {
    const { observations } = this.scenario.weather;
    const windMissing = observations.windMissing && change.windSpeedMps === undefined;
    this.store.edit('weather', { ...change, observations: { ...observations, windMissing } });
  }

  #renderHostSwitch(): TemplateResult {
    return html`
      ${checkbox({ label: 'Use the map’s weather', checked: this.#fromHost, toggle: () => this.store.edit('weather', { fromHost: !this.#fromHost }), indented: true })}
      ${this.#fromHost ? html`<p class="hint">The wind and duct below count only where the map has none.</p>` : nothing}
    `;
  }

  #renderSurface({ windAt10Mps, missing }: AirConditions): TemplateResult {
    const { weather, view } = this.scenario;
    const observed = weather.source === 'observations';
    const sliders = {
      conditions: weather,
      units: view.units,
      set: (change: Partial<Conditions>) => this.#setConditions(change),
    };
    const wind = {
      at10Mps: windAt10Mps,
      missing: missing.includes('wind'),
      observedWavesM: weather.waveHeightM,
    };
    const asksForWaves = weather.waveHeightM === null && !wind.missing && isSeldomFullyDeveloped(windAt10Mps);
    return html`
      ${windSlider(sliders, wind)}
      ${asksForWaves ? html`<button class="link enter-waves" @click=${() => this.#goToWaves()}>Enter the observed waves</button>` : nothing}
      <div class="row">
        <span class="label" aria-hidden="true">Duct from</span>
        ${choice({
          label: 'Duct from',
          value: observed ? 'observations' : 'height',
          choices: { height: 'Set height', observations: 'Observations' },
          set: (source) => this.store.edit('weather', { source }),
        })}
      </div>
      ${observed ? html`<seaduct-observations .store=${this.store}></seaduct-observations>` : ductSlider(sliders)}
    `;
  }

  /** A forecast or the climatology leaves nothing to set here. */
  #renderSampledWeather({ windAt10Mps }: AirConditions): TemplateResult {
    const { weather, view } = this.scenario;
    const { outlook } = weather;
    const sea = `Wind ${formatSpeed(windAt10Mps, view.units)}, waves ${formatHeight(waveHeightOf(weather).heightM, view.units)}`;
    return html`<div class="row">
      <div class="grow">
        <p>${outlook ? sea : 'The weather is taken where the antenna is.'}</p>
        ${outlook?.air ? html`<p class="hint">${describeSampledWeather(outlook)}.</p>` : nothing}
      </div>
      <button @click=${() => this.turnToPage('Plan')}>Change…</button>
    </div>`;
  }

  /** The rest of the observations, and where they come from. A file or a feed in use is never folded away. */
  #renderSources(): TemplateResult {
    const { source, observations } = this.scenario.weather;
    const { instrumentFile, feed } = this.store.state;
    const { origin, pressureHPa, windHeightM, temperatureHeightM } = observations;
    if (source !== 'observations' && !instrumentFile && !feed) return html``;
    const instruments = html`${loading('seaduct-instruments', () => import('./weather/instruments.ts'))}<seaduct-instruments
        .store=${this.store}
      ></seaduct-instruments>`;
    if (source !== 'observations') return instruments;
    const assumed = [pressureHPa, windHeightM, temperatureHeightM].filter((value) => value === null).length;
    return html`
      ${origin && !instrumentFile && !feed?.following ? html`<p class="hint">${describeOrigin(origin)}</p>` : nothing}
      <seaduct-fold heading="Pressure, sensors, files" .summary=${assumed > 0 ? `${assumed} assumed` : ''}>
        <seaduct-observations further .store=${this.store}></seaduct-observations>
        ${instrumentFile || feed ? nothing : instruments}
      </seaduct-fold>
      ${instrumentFile || feed ? instruments : nothing}
    `;
  }

  async #goToWaves(): Promise<void> {
    this.upperAirFold.open = true;
    await this.upperAirFold.updateComplete;
    this.wavesField.shadowRoot?.querySelector('input')?.focus();
  }

  #renderWaves(): TemplateResult {
    const { weather, view } = this.scenario;
    const [label, measure] = ['Wave height', heightMeasure(view.units)];
    const accept = (text: string): void =>
      this.store.edit('weather', {
        waveHeightM: text.trim() ? parseMeasured(text, label, measure, SCENARIO_LIMITS.waveHeightM) : null,
      });
    return html`
      <seaduct-text-field
        id="waves"
        .label=${label}
        .value=${weather.waveHeightM === null ? '' : showMeasured(weather.waveHeightM, measure)}
        .unit=${measure.unit}
        .accept=${accept}
      >
        <span class="hint grow"
          >${weather.waveHeightM === null ? 'Significant, if seen' : 'Clear to follow wind'}</span
        >
      </seaduct-text-field>
    `;
  }

  #renderAbsorption(): TemplateResult {
    const { gases, rainRateMmPerH } = this.scenario.weather;
    return html`
      ${checkbox({ label: 'Oxygen and water vapour absorb', checked: gases, toggle: () => this.store.edit('weather', { gases: !gases }) })}
      ${slider({
        label: 'Rain',
        value: rainRateMmPerH,
        limit: SCENARIO_LIMITS.rainRateMmPerH,
        measure: RAIN_RATE,
        spacing: 1,
        hint: describeRain(rainRateMmPerH),
        set: (rate) => this.store.edit('weather', { rainRateMmPerH: rate }),
      })}
    `;
  }

  /** Below the sliders, so that its changing length moves none of them in a drag. */
  #renderConditions({ sentence, findings, reliable, evaporationDuctHeightM }: AirConditions): TemplateResult {
    const { position, weather } = this.scenario;
    const doubtful = !reliable || evaporationDuctHeightM === null;
    // Once the antenna is placed, the answer's own warnings carry these.
    const shown = position || isPlanned(weather) ? [] : findings;
    return html`
      <p class="sentence ${doubtful ? 'doubtful' : ''}" role="note" aria-label="Conditions">
        ${this.#fromHost ? 'Where the map has no weather: ' : nothing}${unbroken(sentence)}
      </p>
      ${shown.map(({ text }) => html`<p class="hint warning">${text}</p>`)}
      ${weather.stations.length > 0 && !this.#fromHost && !isPlanned(weather) ? html`<p class="hint">At the antenna. Further out, the stations take over.</p>` : nothing}
    `;
  }

  /** A sounding may be dropped anywhere on the panel, and must then be seen. */
  protected override updated(): void {
    const { kind, sounding } = this.scenario.weather.upperAir;
    const { soundingFile } = this.store.state;
    const isNew =
      (sounding && sounding !== this.#shownSounding) || (soundingFile && soundingFile !== this.#shownFile);
    if (kind === 'sounding' && isNew) {
      this.upperAirFold.open = true;
      this.turnToPage();
    }
    [this.#shownSounding, this.#shownFile] = [sounding, soundingFile];
  }

  protected renderBody(): TemplateResult {
    const { weather, antenna } = this.scenario;
    const { weatherAt, site } = this.store.state;
    const conditions = conditionsOf(this.scenario, site.groundM);
    return html`
      ${weatherAt && !isPlanned(weather) ? this.#renderHostSwitch() : nothing}
      ${isPlanned(weather) ? this.#renderSampledWeather(conditions) : this.#renderSurface(conditions)}
      ${this.#renderConditions(conditions)} ${this.#renderSources()}
      <seaduct-fold
        id="upper-air"
        heading="Upper air, rain, waves"
        .summary=${summariseAirAndRain(weather)}
        @unfold=${() => this.requestUpdate()}
      >
        ${this.upperAirFold?.open ? loading('seaduct-upper-air', () => import('./weather/upper-air.ts')) : nothing}
        <seaduct-upper-air
          .store=${this.store}
          .antennaHeightM=${site.groundM + antenna.heightM}
        ></seaduct-upper-air>
        ${this.#renderAbsorption()} ${this.#renderWaves()}
      </seaduct-fold>
    `;
  }
}

defineElement('seaduct-weather-section', WeatherSection);

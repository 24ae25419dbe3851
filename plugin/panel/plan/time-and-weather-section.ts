import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { asObserved, sampledWeatherIn } from '../../../src/engine/weather/sampled-air.ts';
import { describeSampledWeather } from '../../../src/engine/weather/sampled-source.ts';
import { parseTimeMs } from '../../../src/formats/time-text.ts';
import { typedAirOf, withTypedAir } from '../../../src/engine/planning/typed-air.ts';
import { CELSIUS, HUMIDITY_NAMES, parseHumidity, parseTemperatureC, PERCENT } from '../controls/readings.ts';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import { withDeparture } from '../../../src/scenario/route-edits.ts';
import type { Observations, SampledWeather } from '../../../src/scenario/weather-types.ts';
import { reasonOf } from '../../../src/support/errors.ts';
import { showMeasured, type Measure } from '../../../src/units/measures.ts';
import { formatTime, isoOf } from '../../../src/units/time.ts';
import { timesMsOf } from '../../../src/forecast/field.ts';
import { describeForecast } from '../../files/plan-choice.ts';
import type { Globe } from '../../globe/globe.ts';
import type { OpenForecast } from '../../state/sources.ts';
import { iconButton, pickFiles } from '../controls/buttons.ts';
import { checkbox, choice } from '../controls/choices.ts';
import { defineElement } from '../controls/element.ts';
import { PlainSection } from '../controls/section.ts';
import { timeField } from './time-field.ts';

/** As download services name the fields. */
const TO_REQUEST = {
  wind: 'wind at 10 m (UGRD and VGRD)',
  'air temperature': 'temperature at 2 m (TMP or 2t)',
  'sea temperature': 'sea or surface temperature (WTMP, sst or skt)',
  humidity: 'humidity or dew point at 2 m (RH or 2d)',
} as const;

/** The time that is planned for, and the weather then: a forecast's, or the climatology's. */
class TimeAndWeatherSection extends PlainSection {
  @property({ attribute: false }) globe?: Globe;

  protected readonly heading = 'Time and weather';
  protected override readonly watched = [
    'scenario',
    'forecasts',
    'followsClock',
    'timeline',
    'docked',
    'isChartOpen',
  ] as const;
  #hasYear = false;

  protected override willUpdate(): void {
    const { weather } = this.scenario;
    if (weather.source !== 'climatology' || this.#hasYear) return;
    this.#hasYear = true;
    import('./typical-year.ts').catch((cause: unknown) =>
      this.store.update({ error: `The climatology could not be loaded: ${reasonOf(cause)}` }),
    );
  }

  #setTime(text: string): void {
    const { scenario } = this;
    const isNow = /^\s*(now)?\s*$/i.test(text);
    const needsTime = scenario.weather.source === 'forecast' || scenario.route?.isFollowed;
    const timeMs = isNow ? Date.now() : parseTimeMs(text, Date.parse(scenario.time ?? '') || Date.now());
    this.store.setScenario({ ...scenario, time: isNow && !needsTime ? null : isoOf(timeMs) });
  }

  #remove(forecast: OpenForecast): void {
    const forecasts = this.store.state.forecasts.filter((each) => each !== forecast);
    if (forecasts.length === 0) this.#choose('own');
    this.store.update({ forecasts });
    this.focusOn('[type=radio]:checked');
  }

  /** The weather as set is for now, unless a route gives the time. */
  #choose(source: 'own' | 'forecast' | 'climatology'): void {
    const { scenario } = this;
    const time = source === 'own' && !scenario.route ? null : scenario.time;
    this.store.setScenario({
      ...scenario,
      time,
      weather: { ...scenario.weather, source: source === 'own' ? this.store.state.ownSource : source },
    });
  }

  #renderGap(
    label: string,
    value: number | null,
    measure: Measure,
    changeFor: (text: string) => Partial<Observations>,
  ): TemplateResult {
    const accept = (text: string): void =>
      this.store.edit('weather', { observations: withTypedAir(this.scenario, changeFor(text.trim())) });
    return html`<seaduct-text-field
      .label=${label}
      .value=${value === null ? '' : showMeasured(value, measure)}
      .unit=${measure.unit}
      placeholder="Monthly mean"
      .accept=${accept}
    ></seaduct-text-field>`;
  }

  #renderGaps({ sources, model }: SampledWeather): TemplateResult | typeof nothing {
    const lacking = (Object.keys(TO_REQUEST) as (keyof typeof TO_REQUEST)[]).filter(
      (name) => sources[name] !== 'forecast',
    );
    if (model === null || lacking.length === 0) return nothing;
    const typed = typedAirOf(this.scenario);
    const { humidity } = typed;
    const kind = humidity?.kind ?? 'relativeHumidityPercent';
    const temperature = (label: string, name: 'airTemperatureC' | 'seaTemperatureC'): TemplateResult =>
      this.#renderGap(label, typed[name], CELSIUS, (text) => ({
        [name]: text ? parseTemperatureC(text, label, SCENARIO_LIMITS[name]) : null,
      }));
    const fields = {
      wind: nothing,
      'air temperature': temperature('Air temp.', 'airTemperatureC'),
      'sea temperature': temperature('Sea temp.', 'seaTemperatureC'),
      humidity: this.#renderGap(
        kind === 'relativeHumidityPercent' ? 'Humidity' : HUMIDITY_NAMES[kind],
        humidity?.value ?? null,
        kind === 'relativeHumidityPercent' ? PERCENT : CELSIUS,
        (text) => ({
          humidity: text ? parseHumidity(text, kind, asObserved(this.scenario.weather).observations) : null,
        }),
      ),
    };
    return html`<p class="hint warning">
        Request with the next one: ${lacking.map((name) => TO_REQUEST[name]).join('; ')}.
      </p>
      ${lacking.map((name) => fields[name])}`;
  }

  /** One press mends a time that lies outside the forecast. */
  #renderWayBack(): TemplateResult | typeof nothing {
    const { scenario, forecasts } = this.store.state;
    const timesMs = forecasts.flatMap(({ fields }) => timesMsOf(fields));
    const [firstMs, timeMs] = [Math.min(...timesMs), Date.parse(scenario.time ?? '')];
    if (timesMs.length === 0 || !(timeMs < firstMs || timeMs > Math.max(...timesMs))) return nothing;
    const departs = scenario.route?.isFollowed && Date.parse(scenario.route.departure) !== firstMs;
    const go = (): void =>
      this.store.setScenario({
        ...(departs ? withDeparture(scenario, firstMs) : scenario),
        time: isoOf(firstMs),
      });
    return html`<button @click=${go}>
      ${departs ? 'Depart at' : 'Go to'} its start, ${formatTime(firstMs)}
    </button>`;
  }

  #renderForecast(sampled: SampledWeather | null): TemplateResult {
    const files = this.store.state.forecasts.map(
      (forecast) =>
        html`<div class="row">
          <div class="grow">
            <p class="ellipsis">${forecast.name}</p>
            <p class="hint">${describeForecast(forecast)}</p>
          </div>
          ${iconButton('close', `Remove ${forecast.name}`, () => this.#remove(forecast))}
        </div>`,
    );
    return html`
      ${files} ${sampled?.model ? html`<p class="hint">${describeSampledWeather(sampled)}.</p>` : nothing}
      ${this.#renderWayBack()} ${sampled ? this.#renderGaps(sampled) : nothing}
    `;
  }

  protected renderBody(): TemplateResult {
    const { store, scenario } = this;
    const { weather, view, time, position } = scenario;
    const { followsClock, timeline, docked, isChartOpen } = store.state;
    const showsTimeline = isChartOpen && docked === 'timeline';
    const source = weather.source === 'forecast' || weather.source === 'climatology' ? weather.source : 'own';
    return html`
      ${timeField('Time', time, (text) => this.#setTime(text))}
      ${this.globe ? checkbox({ label: 'Follow the map’s clock', checked: followsClock, toggle: () => store.update({ followsClock: !followsClock }), indented: true }) : nothing}
      <div class="row">
        <span class="label" aria-hidden="true">Weather</span>
        ${choice({ label: 'Weather from', value: source, choices: { own: 'As set', forecast: 'Forecast', climatology: 'Typical' }, set: (each) => this.#choose(each) })}
      </div>
      ${source === 'forecast' ? this.#renderForecast(sampledWeatherIn(weather)) : nothing}
      ${source === 'climatology' ? html`<seaduct-typical-year .store=${store}></seaduct-typical-year>` : nothing}
      ${source !== 'own' && !position ? html`<p class="hint warning">Place the antenna, or give it a route, to get the weather there.</p>` : nothing}
      <div class="row">
        ${pickFiles(store, 'Open GRIB…')}
        ${timeline ? html`<button aria-pressed=${showsTimeline} @click=${() => store.update({ isChartOpen: !showsTimeline, docked: showsTimeline ? 'chart' : 'timeline' })}>Timeline</button>` : nothing}
        ${source === 'own' ? nothing : checkbox({ label: 'Duct map', checked: view.ductLayer, toggle: () => store.edit('view', { ductLayer: !view.ductLayer }) })}
      </div>
    `;
  }
}

defineElement('seaduct-time-and-weather-section', TimeAndWeatherSection);

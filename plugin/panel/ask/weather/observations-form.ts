import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Humidity } from '../../../../src/atmosphere/humidity.ts';
import { AIR_LIMITS, REFERENCE_HEIGHT_M, STANDARD_PRESSURE_HPA } from '../../../../src/atmosphere/limits.ts';
import type { Observations } from '../../../../src/scenario/weather-types.ts';
import { heightMeasure, parseMeasured, showMeasured, type Measure } from '../../../../src/units/measures.ts';
import { defineElement, StoreElement } from '../../controls/element.ts';
import { baseStyles } from '../../controls/styles.ts';
import '../../controls/text-field.ts';
import type { TextField } from '../../controls/text-field.ts';
import {
  CELSIUS,
  HECTOPASCALS,
  HUMIDITY_NAMES,
  humidityAs,
  parseHumidity,
  parsePressure,
  parseTemperatureC,
  PERCENT,
  type TypedPressure,
} from '../../controls/readings.ts';

interface Reading {
  readonly label: string;
  readonly value: number | null;
  readonly measure: Measure;
  /** Used while the value is missing. Without one, the value is needed. */
  readonly assumed?: number;
  /** Stands in place of the label. */
  readonly chooser?: TemplateResult;
  /** Takes the typed text, or `null` if the box was emptied. */
  readonly set: (text: string | null) => void;
}

/** What a bridge measures: the three readings that a duct needs, or with `further` the rest. An empty box is a missing value. */
class ObservationsForm extends StoreElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: grid;
        gap: 5px;
        --_label-width: auto;
        --_box-flex: 0 0 96px;
        --_unit-width: 30px;
      }
      :host(:not([further])) {
        grid-template-columns: repeat(3, minmax(0, 1fr));
        gap: 0 6px;
        margin-top: -3px;
        --_caption-height: 24px;
      }
      .state {
        text-align: right;
      }
      select {
        min-height: 0;
        height: var(--_caption-height);
        padding: 0;
        border: 0;
        background: var(--_background);
        color: var(--_muted);
        font-size: 11.5px;
      }
    `,
  ];

  @property({ type: Boolean }) further = false;
  /** The measure of humidity to ask for, while there is no value. */
  @state() private askedKind: Humidity['kind'] = 'relativeHumidityPercent';
  @state() private typedPressure?: TypedPressure;

  get #observations(): Observations {
    return this.scenario.weather.observations;
  }

  #set(change: Partial<Observations>): void {
    this.store.edit('weather', { observations: { ...this.#observations, ...change } });
  }

  #renderReading({ label, value, measure, assumed, chooser, set }: Reading): TemplateResult {
    const isNeeded = assumed === undefined;
    return html`
      <seaduct-text-field
        .label=${label}
        .bare=${chooser !== undefined}
        ?stacked=${isNeeded}
        .required=${isNeeded}
        .placeholder=${isNeeded ? 'needed' : ''}
        .value=${value === null ? '' : showMeasured(value, measure)}
        .unit=${measure.unit}
        .accept=${(text: string) => set(text.trim() || null)}
      >
        ${chooser}
        ${isNeeded ? nothing : html`<span class="state hint grow">${value === null ? `${showMeasured(assumed, measure)} assumed` : nothing}</span>`}
      </seaduct-text-field>
    `;
  }

  #renderTemperature(label: string, field: 'airTemperatureC' | 'seaTemperatureC'): TemplateResult {
    return this.#renderReading({
      label,
      value: this.#observations[field],
      measure: CELSIUS,
      set: (text) => this.#set({ [field]: text && parseTemperatureC(text, label, AIR_LIMITS[field]) }),
    });
  }

  #chooseHumidity(select: HTMLSelectElement): void {
    this.askedKind = select.value as Humidity['kind'];
    (select.parentElement as TextField).discardDraft();
    this.#set({ humidity: humidityAs(this.askedKind, this.#observations) });
  }

  #renderHumidity(): TemplateResult {
    const { humidity } = this.#observations;
    const kind = humidity?.kind ?? this.askedKind;
    return this.#renderReading({
      label: HUMIDITY_NAMES[kind],
      value: humidity?.value ?? null,
      measure: kind === 'relativeHumidityPercent' ? PERCENT : CELSIUS,
      chooser: html`
        <select
          aria-label="Measure of humidity"
          @change=${(event: Event) => this.#chooseHumidity(event.target as HTMLSelectElement)}
        >
          ${Object.entries(HUMIDITY_NAMES).map(
            ([each, name]) =>
              html`<option value=${each} .selected=${live(each === kind)}>
                ${name.replace('Relative h', 'H')}
              </option>`,
          )}
        </select>
      `,
      set: (text) => {
        this.askedKind = kind;
        this.#set({ humidity: text === null ? null : parseHumidity(text, kind, this.#observations) });
      },
    });
  }

  #renderPressure(): TemplateResult {
    const { pressureHPa } = this.#observations;
    const conversion = this.typedPressure?.pressureHPa === pressureHPa && this.typedPressure.conversion;
    return html`
      ${this.#renderReading({
        label: 'Pressure',
        value: pressureHPa,
        measure: HECTOPASCALS,
        assumed: STANDARD_PRESSURE_HPA,
        set: (text) => {
          this.typedPressure = text === null ? undefined : parsePressure(text);
          this.#set({ pressureHPa: this.typedPressure?.pressureHPa ?? null });
        },
      })}
      ${conversion ? html`<p class="state hint warning" role="status">${conversion}</p>` : nothing}
    `;
  }

  #renderHeight(label: string, field: 'windHeightM' | 'temperatureHeightM'): TemplateResult {
    const measure = heightMeasure(this.scenario.view.units);
    return this.#renderReading({
      label,
      value: this.#observations[field],
      measure,
      assumed: REFERENCE_HEIGHT_M,
      set: (text) =>
        this.#set({ [field]: text && parseMeasured(text, label, measure, AIR_LIMITS.sensorHeightM) }),
    });
  }

  protected override render(): TemplateResult[] {
    if (!this.further)
      return [
        this.#renderTemperature('Air temperature', 'airTemperatureC'),
        this.#renderTemperature('Sea temperature', 'seaTemperatureC'),
        this.#renderHumidity(),
      ];
    return [
      this.#renderPressure(),
      this.#renderHeight('Anemometer height', 'windHeightM'),
      this.#renderHeight('Thermometer height', 'temperatureHeightM'),
    ];
  }
}

defineElement('seaduct-observations', ObservationsForm);

import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { TYPICAL_LAYERS, type Layer } from '../../../../src/atmosphere/ducts.ts';
import { AIR_LIMITS } from '../../../../src/atmosphere/limits.ts';
import { conditionsOf } from '../../../../src/engine/weather/conditions.ts';
import { MAX_LAYERS } from '../../../../src/scenario/limits.ts';
import type { UpperAir } from '../../../../src/scenario/weather-types.ts';
import type { Limit } from '../../../../src/support/checks.ts';
import { heightMeasure, parseMeasured, showMeasured, type Measure } from '../../../../src/units/measures.ts';
import { iconButton } from '../../controls/buttons.ts';
import { choice, choiceStyles } from '../../controls/choices.ts';
import { defineElement, StoreElement } from '../../controls/element.ts';
import { baseStyles, stackStyles } from '../../controls/styles.ts';
import '../../controls/text-field.ts';
import './air-chart.ts';
import type { AirChartOptions } from './air-chart.ts';
import './sounding.ts';

const UPPER_AIR_NAMES: Readonly<Record<UpperAir['kind'], string>> = {
  none: 'None',
  standard: 'Standard',
  layers: 'By hand',
  sounding: 'Sounding',
};
const LAYER_NAMES: Readonly<Record<keyof typeof TYPICAL_LAYERS, string>> = {
  surface: 'Surface',
  'surface-based': 'Surface-based',
  elevated: 'Elevated',
};
const M_UNITS: Measure = { unit: 'M', scale: 1, decimals: 1 };

/** The air above the evaporation duct: none, standard, layers by hand, or a sounding. */
class UpperAirEditor extends StoreElement {
  static override styles = [
    baseStyles,
    stackStyles,
    choiceStyles,
    css`
      .layer {
        display: grid;
        grid-template-columns: 10px repeat(3, minmax(0, 1fr)) var(--_control-height);
        gap: 5px;
        align-items: start;
      }
      .number {
        line-height: var(--_control-height);
      }
      .selected .number {
        color: var(--_accent);
        font-weight: 600;
      }
      .add {
        flex-wrap: wrap;
      }
      .add button {
        flex: auto;
        padding: 0 5px;
      }
    `,
  ];

  /** Above the sea. */
  @property({ attribute: false }) antennaHeightM = 0;
  @state() private selectedIndex = 0;

  get #upperAir(): UpperAir {
    return this.scenario.weather.upperAir;
  }

  #set(change: Partial<UpperAir>): void {
    this.store.edit('weather', { upperAir: { ...this.#upperAir, ...change } });
  }

  #setLayer(index: number, layer: Layer): void {
    this.#set({ layers: this.#upperAir.layers.map((each, i) => (i === index ? layer : each)) });
  }

  async #add(layer: Layer): Promise<void> {
    const { layers } = this.#upperAir;
    this.#set({ layers: [...layers, layer] });
    this.selectedIndex = layers.length;
    await this.updateComplete;
    // The button just pressed is disabled by the last layer, and would drop the focus.
    if (layers.length + 1 === MAX_LAYERS) this.focusOn('.layer.selected button');
  }

  async #remove(index: number): Promise<void> {
    this.discardDrafts();
    this.#set({ layers: this.#upperAir.layers.filter((_, i) => i !== index) });
    this.selectedIndex = 0;
    await this.updateComplete;
    this.focusOn('.add button');
  }

  #renderChart(layers: readonly Layer[]): TemplateResult {
    const { profile, ducts } = conditionsOf(this.scenario);
    const options: AirChartOptions = {
      profile,
      ducts,
      layers,
      antennaHeightM: this.antennaHeightM,
      units: this.scenario.view.units,
      selectedIndex: this.selectedIndex,
      select: (index) => (this.selectedIndex = index),
      set: (index, layer) => {
        this.discardDrafts();
        this.#setLayer(index, layer);
      },
    };
    return html`<seaduct-air-chart .options=${options}></seaduct-air-chart>`;
  }

  #renderLayer(layer: Layer, index: number): TemplateResult {
    const height = heightMeasure(this.scenario.view.units);
    const field = (label: string, key: keyof Layer, measure: Measure, limit: Limit): TemplateResult => html`
      <seaduct-text-field
        bare
        .label=${label}
        .value=${showMeasured(layer[key], measure)}
        .unit=${measure.unit}
        .accept=${(text: string) => this.#setLayer(index, { ...layer, [key]: parseMeasured(text, label, measure, limit) })}
      ></seaduct-text-field>
    `;
    return html`
      <div
        class="layer ${index === this.selectedIndex ? 'selected' : ''}"
        role="group"
        aria-label="Layer ${index + 1}"
        @focusin=${() => (this.selectedIndex = index)}
      >
        <span class="number hint" aria-hidden="true">${index + 1}</span>
        ${field('Base', 'baseM', height, AIR_LIMITS.layerBaseM)}
        ${field('Thickness', 'thicknessM', height, AIR_LIMITS.layerThicknessM)}
        ${field('M deficit', 'mDeficit', M_UNITS, AIR_LIMITS.layerMDeficit)}
        ${iconButton('close', `Remove layer ${index + 1}`, () => this.#remove(index))}
      </div>
    `;
  }

  #renderLayers(): TemplateResult {
    const { layers } = this.#upperAir;
    const table = html`
      ${this.#renderChart(layers)}
      <p class="hint">Drag a square to move a layer, a dot to shape it.</p>
      <div class="layer hint" aria-hidden="true">
        <span></span><span>Layer base</span><span>Thickness</span><span>M deficit</span>
      </div>
      ${layers.map((layer, index) => this.#renderLayer(layer, index))}
    `;
    return html`
      ${layers.length > 0 ? table : html`<p class="hint">A standard atmosphere, until you add a duct.</p>`}
      <div class="add row">
        ${(Object.keys(LAYER_NAMES) as (keyof typeof LAYER_NAMES)[]).map(
          (kind) => html`
            <button
              aria-label="Add ${kind} duct"
              ?disabled=${layers.length >= MAX_LAYERS}
              @click=${() => this.#add(TYPICAL_LAYERS[kind])}
            >
              + ${LAYER_NAMES[kind]}
            </button>
          `,
        )}
      </div>
    `;
  }

  #renderKind(): TemplateResult {
    const { kind, sounding } = this.#upperAir;
    if (kind === 'layers') return this.#renderLayers();
    if (kind === 'none')
      return html`<p class="hint">The evaporation duct’s own profile continues upward.</p>`;
    if (kind === 'standard')
      return html`<p class="hint">Normal refraction above the evaporation duct, with no duct aloft.</p>`;
    return html`
      <seaduct-sounding .store=${this.store}></seaduct-sounding>
      ${sounding ? this.#renderChart([]) : nothing}
    `;
  }

  protected override render(): TemplateResult {
    return html`
      ${choice({
        label: 'Upper air',
        value: this.#upperAir.kind,
        choices: UPPER_AIR_NAMES,
        set: (kind) => this.#set({ kind }),
      })}
      ${this.#renderKind()}
    `;
  }
}

defineElement('seaduct-upper-air', UpperAirEditor);

import { css, html, type TemplateResult } from 'lit';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import type { ScaledQuantity, ScaleLimits } from '../../../src/scenario/types.ts';
import { parseMeasured, showMeasured, type Measure } from '../../../src/units/measures.ts';
import { colourScaleOf } from '../../../src/views/colour-scale.ts';
import { QUANTITY_NAMES } from '../../../src/views/quantity.ts';
import { checkbox, choice } from '../controls/choices.ts';
import { defineElement } from '../controls/element.ts';
import { Section } from '../controls/section.ts';
import '../controls/text-field.ts';

const DECIBELS: Measure = { unit: 'dB', scale: 1, decimals: 1 };
const LEAST_SPAN_DB = 0.1;

/** The ends of the curtains' scale, and what the footprint shows. */
class ColoursSection extends Section {
  static override styles = [
    Section.styles,
    css`
      .ends {
        align-items: start;
        --_label-width: auto;
      }
    `,
  ];

  protected readonly heading = 'Colours';
  protected override readonly watched = ['scenario', 'results'] as const;

  get #quantity(): ScaledQuantity | undefined {
    const { quantity, scales } = this.scenario.view;
    return quantity in scales ? (quantity as ScaledQuantity) : undefined;
  }

  #set(quantity: ScaledQuantity, limits: ScaleLimits | null): void {
    this.store.edit('view', { scales: { ...this.scenario.view.scales, [quantity]: limits } });
  }

  #renderScale(quantity: ScaledQuantity): TemplateResult {
    const { minDb, maxDb } = colourScaleOf(this.store.state);
    const { min, max } = SCENARIO_LIMITS.scaleDb;
    const field = (
      label: string,
      valueDb: number,
      least: number,
      most: number,
      limitsOf: (typedDb: number) => ScaleLimits,
    ): TemplateResult =>
      html`<seaduct-text-field
        class="grow"
        unit="dB"
        .label=${label}
        .value=${showMeasured(valueDb, DECIBELS)}
        .accept=${(text: string) => this.#set(quantity, limitsOf(parseMeasured(text, label, DECIBELS, { min: least, max: most, unit: 'dB' })))}
      ></seaduct-text-field>`;
    const ends =
      quantity === 'loss' || quantity === 'factor'
        ? [
            field('From', minDb, min, maxDb - LEAST_SPAN_DB, (typedDb) => ({ minDb: typedDb, maxDb })),
            field('To', maxDb, minDb + LEAST_SPAN_DB, max, (typedDb) => ({ minDb, maxDb: typedDb })),
          ]
        : field('Either side of zero', maxDb, LEAST_SPAN_DB, -min, (typedDb) => ({
            minDb: -typedDb,
            maxDb: typedDb,
          }));
    const checked = this.scenario.view.scales[quantity] === null;
    return html`
      <p class="hint">${QUANTITY_NAMES[quantity]}</p>
      <div class="row ends">${ends}</div>
      ${checkbox({ label: 'Automatic scale', checked, toggle: () => this.#set(quantity, checked ? { minDb, maxDb } : null) })}
      <div class="row">
        <span class="label" aria-hidden="true">Footprint of</span>
        ${choice({
          label: 'Footprint of',
          value: this.scenario.view.footprintShows,
          choices: { answer: 'The answer', curtains: 'These colours' },
          set: (footprintShows) => this.store.edit('view', { footprintShows }),
        })}
      </div>
    `;
  }

  protected renderSummary(): string {
    const quantity = this.#quantity;
    const limits = quantity && this.scenario.view.scales[quantity];
    return limits
      ? `${showMeasured(limits.minDb, DECIBELS)} to ${showMeasured(limits.maxDb, DECIBELS)} dB`
      : 'Automatic';
  }

  protected renderBody(): TemplateResult {
    if (!this.open) return html``;
    const quantity = this.#quantity;
    return quantity
      ? this.#renderScale(quantity)
      : html`<p class="hint">An answer’s colours are fixed. Show Loss to set a scale.</p>`;
  }
}

defineElement('seaduct-colours-section', ColoursSection);

import { css, html, LitElement, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Limit } from '../../../src/support/checks.ts';
import {
  nearestStopIndex,
  parseMeasured,
  showMeasured,
  sliderStops,
  type Measure,
  type Spacing,
} from '../../../src/units/measures.ts';
import { defineElement } from './element.ts';
import { baseStyles } from './styles.ts';
import './text-field.ts';
import type { TextField } from './text-field.ts';

export interface SliderOptions {
  readonly label: string;
  /** In stored units, as `limit` and what `set` receives. */
  readonly value: number;
  /** Leaves the box empty, for a value that is only a leftover. */
  readonly missing?: boolean;
  readonly limit: Limit;
  readonly measure: Measure;
  readonly spacing: Spacing;
  /** What the value means, shown under it. */
  readonly hint?: string;
  readonly set: (value: number) => void;
}

/** A number, by slider or typed. */
class SliderField extends LitElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        --_unit-width: 30px;
      }
      input {
        flex: 1;
        min-width: 0;
        height: var(--_control-height);
        margin: 0 2px 0 0;
        background: none;
        appearance: none;
        cursor: pointer;
        touch-action: pan-y;
        --_thumb: calc(var(--_control-height) / 2);
        --_track: linear-gradient(to right, var(--_accent) var(--_filled), var(--_outline) 0);
      }
      input::-webkit-slider-runnable-track {
        height: 3px;
        border-radius: 2px;
        background: var(--_track);
      }
      input::-moz-range-track {
        height: 3px;
        border-radius: 2px;
        background: var(--_track);
      }
      input::-webkit-slider-thumb {
        width: var(--_thumb);
        height: var(--_thumb);
        margin-top: calc((3px - var(--_thumb)) / 2);
        border-radius: 50%;
        background: var(--_text);
        appearance: none;
      }
      input::-moz-range-thumb {
        width: var(--_thumb);
        height: var(--_thumb);
        border: 0;
        border-radius: 50%;
        background: var(--_text);
      }
      @media (forced-colors: active) {
        input {
          appearance: auto;
        }
      }
      .hint {
        margin: 1px 0 1px calc(var(--_label-width) + 6px);
      }
    `,
  ];

  @property({ attribute: false }) options!: SliderOptions;
  @query('seaduct-text-field') private field!: TextField;
  @query('input') private slider!: HTMLInputElement;
  /** Every slider renders at each move of any. */
  #known?: { key: string; stops: number[]; digits: number };

  discardDraft(): void {
    this.field.discardDraft();
  }

  protected override updated(): void {
    const filled = this.slider.valueAsNumber / Math.max(1, Number(this.slider.max));
    this.slider.style.setProperty('--_filled', `${100 * filled}%`);
    // Sized for the longest stop, so that no number is cut and the slider keeps its length in a drag.
    const digits = Math.max(this.#known!.digits, this.field.value.length);
    const unitPx = Math.max(30, 7 * this.field.unit.length + 8);
    this.style.setProperty('--_box-flex', `0 0 max(84px, ${digits}ch + ${unitPx + 10}px)`);
  }

  protected override render(): TemplateResult {
    const { label, value, missing, limit, measure, spacing, hint, set } = this.options;
    const key = [limit.min, limit.max, measure.scale, measure.decimals, spacing].join();
    if (key !== this.#known?.key) {
      const stops = sliderStops(limit, measure, spacing);
      this.#known = {
        key,
        stops,
        digits: Math.max(...stops.map((stop) => showMeasured(stop, measure).length)),
      };
    }
    const { stops } = this.#known;
    const shown = missing ? '' : showMeasured(value, measure);
    const slide = (): void => {
      this.discardDraft();
      set(stops[this.slider.valueAsNumber]);
    };
    return html`
      <seaduct-text-field
        .label=${label}
        .value=${shown}
        .unit=${measure.unit}
        .accept=${(text: string) => set(parseMeasured(text, label, measure, limit))}
      >
        <input
          type="range"
          max=${stops.length - 1}
          .value=${live(String(nearestStopIndex(stops, value)))}
          aria-label=${label}
          aria-valuetext=${missing ? 'missing' : `${shown} ${measure.unit}`}
          aria-describedby="hint"
          @input=${slide}
        />
      </seaduct-text-field>
      ${hint && html`<p id="hint" class="hint ${missing ? 'warning' : ''}">${hint}</p>`}
    `;
  }
}

defineElement('seaduct-slider-field', SliderField);

export function slider(options: SliderOptions): TemplateResult {
  return html`<seaduct-slider-field .options=${options}></seaduct-slider-field>`;
}

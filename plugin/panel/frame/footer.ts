import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import { reviseScenario } from '../../../src/scenario/schema.ts';
import type { Quantity, View } from '../../../src/scenario/types.ts';
import { heightMeasure } from '../../../src/units/measures.ts';
import type { Store } from '../../state/store.ts';
import '../charts/index.ts';
import { baseStyles } from '../controls/base-styles.ts';
import { defineElement, StoreController } from '../controls/element.ts';
import { select } from '../controls/select.ts';
import { slider } from '../controls/slider-field.ts';

const QUANTITY_NAMES: Record<Quantity, string> = {
  answer: 'The answer',
  detection: 'Detection',
  intercept: 'Seen and heard',
  margin: 'Link margin',
  loss: 'Loss',
  factor: 'Propagation factor',
  roughness: 'Rough − smooth',
  difference: 'Now − pinned',
};
/** The others are shown at the height of their target or receiver. */
const AT_ANY_HEIGHT: readonly Quantity[] = ['loss', 'factor', 'roughness', 'difference'];

/** What the colours show and where, and their legend. It never scrolls out of sight. */
class PanelFooter extends LitElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 4px;
        margin-top: -1px;
        padding: 6px 12px 6px;
        border-top: 1px solid var(--_border);
      }
      .toggle {
        gap: 3px;
        min-height: var(--_control-height);
        font-size: 12px;
        cursor: pointer;
      }
      .toggle input {
        margin: 0;
        accent-color: var(--_accent);
      }
      select {
        padding: 0 4px;
      }
    `,
  ];

  @property({ attribute: false }) store!: Store;

  constructor() {
    super();
    new StoreController(this, () => ['scenario', 'pinned']);
  }

  #show(change: Partial<View>): void {
    const { scenario } = this.store.state;
    this.store.update({
      scenario: reviseScenario(scenario, { ...scenario, view: { ...scenario.view, ...change } }),
    });
  }

  protected override render(): TemplateResult {
    const { scenario, pinned } = this.store.state;
    const { quantity, footprint, cutHeightM, units } = scenario.view;
    const height = slider({
      label: 'Footprint at',
      value: cutHeightM,
      limit: { ...SCENARIO_LIMITS.cutHeightM, max: scenario.coverage.ceilingM },
      measure: heightMeasure(units),
      spacing: 'log',
      set: (heightM) => this.#show({ cutHeightM: heightM }),
    });
    const toggle = (part: 'footprint' | 'outlines', label: string, title: string): TemplateResult => html`
      <label class="row toggle" title=${title}>
        <input
          type="checkbox"
          .checked=${live(scenario.view[part])}
          @change=${() => this.#show({ [part]: !scenario.view[part] })}
        />
        ${label}
      </label>
    `;
    return html`
      <div class="row">
        ${select({
          label: 'Show',
          bare: true,
          value: quantity,
          choices: (Object.keys(QUANTITY_NAMES) as Quantity[]).filter(
            (each) => each !== 'difference' || pinned || each === quantity,
          ),
          nameOf: (each) => QUANTITY_NAMES[each],
          set: (each) => this.#show({ quantity: each }),
        })}
        ${toggle('footprint', 'Footprint', 'Colour the map all round')}
        ${toggle('outlines', 'Outlines', 'Draw the ranges and the radio horizon on the map')}
      </div>
      ${footprint && AT_ANY_HEIGHT.includes(quantity) ? height : nothing}
      <seaduct-legend .scenario=${scenario}></seaduct-legend>
    `;
  }
}

defineElement('seaduct-panel-footer', PanelFooter);

import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { SCENARIO_LIMITS } from '../../src/scenario/limits.ts';
import { reviseScenario } from '../../src/scenario/revise.ts';
import type { Quantity, View } from '../../src/scenario/types.ts';
import { heightMeasure } from '../../src/units/measures.ts';
import '../charts/index.ts';
import type { Store } from '../state/store.ts';
import { baseStyles } from './controls/base-styles.ts';
import { choice, choiceStyles } from './controls/choice.ts';
import { slider } from './controls/slider-field.ts';
import { defineElement } from './define.ts';
import { StoreController } from './store-controller.ts';

const QUANTITY_NAMES: Record<Quantity, string> = {
  loss: 'Loss',
  factor: 'Propagation factor',
  roughness: 'Rough − smooth',
};

/** What the colours show and where, and their legend. It never scrolls out of sight. */
class PanelFooter extends LitElement {
  static override styles = [
    baseStyles,
    choiceStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 8px;
        margin-top: -1px;
        padding: 6px 12px 10px;
        border-top: 1px solid var(--_border);
      }
      label {
        min-height: 24px;
        cursor: pointer;
      }
      label input {
        margin: 0;
        accent-color: var(--_accent);
      }
      .choice {
        font-size: 12px;
      }
    `,
  ];

  @property({ attribute: false }) store!: Store;

  constructor() {
    super();
    new StoreController(this, () => ['scenario']);
  }

  #show(change: Partial<View>): void {
    const { scenario } = this.store.state;
    this.store.update({
      scenario: reviseScenario(scenario, { ...scenario, view: { ...scenario.view, ...change } }),
    });
  }

  protected override render(): TemplateResult {
    const { scenario } = this.store.state;
    const { footprint, cutHeightM, units } = scenario.view;
    const height = slider({
      label: 'Footprint at',
      value: cutHeightM,
      limit: { ...SCENARIO_LIMITS.cutHeightM, max: scenario.coverage.ceilingM },
      measure: heightMeasure(units),
      spacing: 'log',
      set: (heightM) => this.#show({ cutHeightM: heightM }),
    });
    return html`
      <div>
        <label class="row">
          <input
            type="checkbox"
            .checked=${live(footprint)}
            @change=${() => this.#show({ footprint: !footprint })}
          />
          Footprint on the map, all round
        </label>
        ${footprint ? height : nothing}
      </div>
      ${choice({
        label: 'Show',
        value: scenario.view.quantity,
        choices: QUANTITY_NAMES,
        set: (quantity) => this.#show({ quantity }),
      })}
      <seaduct-legend .scenario=${scenario}></seaduct-legend>
    `;
  }
}

defineElement('seaduct-panel-footer', PanelFooter);

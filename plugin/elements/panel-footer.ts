import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { reviseScenario } from '../../src/scenario/revise.ts';
import type { Quantity } from '../../src/scenario/types.ts';
import '../charts/index.ts';
import type { Store } from '../state/store.ts';
import { baseStyles } from './controls/base-styles.ts';
import { choice, choiceStyles } from './controls/choice.ts';
import { defineElement } from './define.ts';
import { StoreController } from './store-controller.ts';

const QUANTITY_NAMES: Record<Quantity, string> = {
  loss: 'Loss',
  factor: 'Propagation factor',
  roughness: 'Rough − smooth',
};

/** What the colours show, and their legend. It never scrolls out of sight. */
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
        padding: 10px 12px;
        border-top: 1px solid var(--_border);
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

  #show(quantity: Quantity): void {
    const { scenario } = this.store.state;
    this.store.update({
      scenario: reviseScenario(scenario, { ...scenario, view: { ...scenario.view, quantity } }),
    });
  }

  protected override render(): TemplateResult {
    const { scenario } = this.store.state;
    return html`
      ${choice({
        label: 'Show',
        value: scenario.view.quantity,
        choices: QUANTITY_NAMES,
        set: (quantity) => this.#show(quantity),
      })}
      <seaduct-legend .scenario=${scenario}></seaduct-legend>
    `;
  }
}

defineElement('seaduct-panel-footer', PanelFooter);

import { css, html, nothing, type TemplateResult } from 'lit';
import { footprintShowsAnswer } from '../../../src/engine/answers/criterion.ts';
import { closeLookCeilingM } from '../../../src/engine/answers/extent.ts';
import { needsPlanning } from '../../../src/engine/weather/sampled-air.ts';
import type { Coverage, Quantity } from '../../../src/scenario/types.ts';
import '../charts/seaduct-legend.ts';
import { checkbox, select } from '../controls/choices.ts';
import { defineElement, StoreElement } from '../controls/element.ts';
import { cutHeightSlider } from '../controls/scenario-sliders.ts';
import { baseStyles } from '../controls/styles.ts';
import { loading } from '../controls/when-loaded.ts';

const QUANTITY_NAMES: Record<Quantity, string> = {
  loss: 'Loss',
  answer: 'The answer',
  detection: 'Detection',
  intercept: 'Seen and heard',
  margin: 'Link margin',
  factor: 'Propagation factor',
  roughness: 'Rough − smooth',
  difference: 'Now − pinned',
};

/** What the colours show and where, and their legend. It never scrolls out of sight. */
export class PanelFooter extends StoreElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        flex: none;
        gap: 3px;
        padding: 5px 12px 4px;
        border-top: 1px solid var(--_border);
      }
      .check {
        gap: 3px;
        font-size: 12px;
      }
      button {
        min-height: max(20px, var(--_control-height) - 6px);
        padding: 0 7px;
        color: var(--_text);
      }
      select {
        padding: 0 4px;
      }
    `,
  ];

  protected override readonly watched = ['scenario', 'pinned', 'isChartOpen', 'docked', 'timeline'] as const;

  /** What the close look replaced. */
  #before?: Pick<Coverage, 'ceilingM' | 'autoCeilingM'>;
  #closeCeilingM?: number;

  get #isLookingClose(): boolean {
    const { ceilingM, autoCeilingM } = this.scenario.coverage;
    return autoCeilingM === null && ceilingM === this.#closeCeilingM;
  }

  focusChartButton(): void {
    this.focusOn('#chart');
  }

  #toggleCloseLook(): void {
    const { ceilingM, autoCeilingM } = this.scenario.coverage;
    const isLeaving = this.#isLookingClose;
    if (!isLeaving) this.#before = { ceilingM, autoCeilingM };
    this.#closeCeilingM = isLeaving ? undefined : closeLookCeilingM(this.scenario);
    this.store.edit(
      'coverage',
      isLeaving ? this.#before! : { ceilingM: this.#closeCeilingM, autoCeilingM: null },
    );
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { scenario, pinned, isChartOpen, timeline, docked } = this.store.state;
    const showsChart = isChartOpen && (docked === 'chart' || !timeline);
    const { quantity, footprint } = scenario.view;
    const height = cutHeightSlider('Footprint at', scenario, (change) => this.store.edit('view', change));
    const toggle = (part: 'footprint' | 'outlines', label: string, title: string): TemplateResult =>
      checkbox({
        label,
        title,
        checked: scenario.view[part],
        toggle: () => this.store.edit('view', { [part]: !scenario.view[part] }),
      });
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
          set: (each) => this.store.edit('view', { quantity: each }),
        })}
        ${toggle('footprint', 'Footprint', 'Colour the map all round')}
        ${toggle('outlines', 'Outlines', 'Draw the ranges and the radio horizon on the map')}
      </div>
      ${footprint && !footprintShowsAnswer(scenario) ? height : nothing}
      <seaduct-legend .store=${this.store}>
        <button
          aria-pressed=${this.#isLookingClose}
          title="Show only the lowest tens of metres, where the evaporation duct lies"
          @click=${() => this.#toggleCloseLook()}
        >
          Close look
        </button>
        <button
          id="chart"
          aria-pressed=${showsChart}
          title="Range and height along the selected bearing"
          @click=${() => this.store.update({ isChartOpen: !showsChart, docked: 'chart' })}
        >
          Chart
        </button>
      </seaduct-legend>
      ${needsPlanning(scenario) ? html`${loading('seaduct-plan-legend', () => import('../plan/plan-legend.ts'))}<seaduct-plan-legend .store=${this.store}></seaduct-plan-legend>` : nothing}
    `;
  }
}

defineElement('seaduct-panel-footer', PanelFooter);

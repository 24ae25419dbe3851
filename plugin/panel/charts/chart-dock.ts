import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { formatBearing } from '../../../src/units/units.ts';
import { iconButton } from '../controls/buttons.ts';
import { defineElement, StoreElement } from '../controls/element.ts';
import { cutHeightSlider } from '../controls/scenario-sliders.ts';
import { baseStyles, rootStyles, theme } from '../controls/styles.ts';
import './seaduct-charts.ts';

/** The strip's height, as a share of the window's and within limits. */
const HEIGHT = { share: 0.235, leastPx: 165, mostPx: 290 };

/** The selected bearing's charts and their controls, as a strip to stand under the map. */
export class ChartDock extends StoreElement {
  static override styles = [
    baseStyles,
    rootStyles,
    theme,
    css`
      :host {
        --_label-width: auto;
        padding: 4px 12px 3px;
        border-top: 1px solid var(--_border);
      }
      header {
        flex-wrap: wrap;
        gap: 2px 10px;
        margin-bottom: 2px;
      }
      h2 {
        flex: 1;
        font-weight: 600;
        white-space: nowrap;
      }
      .height {
        flex: 0 1 400px;
        justify-content: end;
      }
      seaduct-slider-field {
        flex: 0 1 260px;
      }
      @media (max-width: 900px) {
        .height {
          flex: 1 0 100%;
          order: 1;
        }
      }
    `,
  ];

  @state() private showsRays = false;
  readonly #onResize = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener('resize', this.#onResize);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener('resize', this.#onResize);
  }

  protected override render(): TemplateResult {
    const { store, scenario } = this;
    const { cutHeightM, autoCutHeightM } = scenario.view;
    const follow = html`<button
      class="link"
      @click=${() => store.edit('view', { autoCutHeightM: cutHeightM })}
    >
      At the answer’s height
    </button>`;
    const heightPx = Math.round(
      Math.min(Math.max(HEIGHT.share * innerHeight, HEIGHT.leastPx), HEIGHT.mostPx),
    );
    return html`
      <section aria-labelledby="heading">
        <header class="row">
          <h2 id="heading">Chart along ${formatBearing(scenario.coverage.selectedBearingDeg)}T</h2>
          <div class="row height">
            ${autoCutHeightM === null ? follow : nothing}
            ${cutHeightSlider('Chart height', scenario, (change) => store.edit('view', change))}
          </div>
          <button aria-pressed=${this.showsRays} @click=${() => (this.showsRays = !this.showsRays)}>
            Rays
          </button>
          ${iconButton('close', 'Close the chart', () => store.update({ isChartOpen: false }))}
        </header>
        <seaduct-charts .store=${store} .showsRays=${this.showsRays} .heightPx=${heightPx}></seaduct-charts>
      </section>
    `;
  }
}

defineElement('seaduct-chart-dock', ChartDock);

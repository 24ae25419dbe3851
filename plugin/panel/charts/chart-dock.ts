import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { formatTime } from '../../../src/units/time.ts';
import { formatBearing } from '../../../src/units/units.ts';
import { iconButton } from '../controls/buttons.ts';
import { choice, choiceStyles } from '../controls/choices.ts';
import { defineElement, StoreElement } from '../controls/element.ts';
import { cutHeightSlider } from '../controls/scenario-sliders.ts';
import { baseStyles, rootStyles, theme } from '../controls/styles.ts';
import '../plan/seaduct-timeline.ts';
import './seaduct-charts.ts';

/** The strip's height, as a share of the window's and within limits. */
const HEIGHT = { share: 0.235, leastPx: 165, mostPx: 290 };

/** The selected bearing's charts or its timeline, with their controls, as a strip to stand under the map. */
export class ChartDock extends StoreElement {
  static override styles = [
    baseStyles,
    choiceStyles,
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
      .choice {
        flex: none;
      }
      .choice label {
        padding: 0 8px;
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

  protected override readonly watched = ['scenario', 'timeline', 'docked'] as const;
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

  #renderChartControls(): TemplateResult {
    const { store, scenario } = this;
    const { cutHeightM, autoCutHeightM } = scenario.view;
    const follow = html`<button
      class="link"
      @click=${() => store.edit('view', { autoCutHeightM: cutHeightM })}
    >
      At the answer’s height
    </button>`;
    return html`
      <div class="row height">
        ${autoCutHeightM === null ? follow : nothing}
        ${cutHeightSlider('Chart height', scenario, (change) => store.edit('view', change))}
      </div>
      <button aria-pressed=${this.showsRays} @click=${() => (this.showsRays = !this.showsRays)}>Rays</button>
    `;
  }

  protected override render(): TemplateResult {
    const { store, scenario } = this;
    const { timeline, docked } = store.state;
    const showsTimeline = timeline !== null && docked === 'timeline';
    const heightPx = Math.round(
      Math.min(Math.max(HEIGHT.share * innerHeight, HEIGHT.leastPx), HEIGHT.mostPx),
    );
    const when = scenario.time === null ? '' : ` · ${formatTime(Date.parse(scenario.time))}`;
    const choices = { chart: 'Chart', timeline: 'Timeline' };
    return html`
      <section aria-labelledby="heading">
        <header class="row">
          <h2 id="heading">
            ${showsTimeline ? 'Timeline' : 'Chart'} along
            ${formatBearing(scenario.coverage.selectedBearingDeg)}T${when}
          </h2>
          ${showsTimeline ? nothing : this.#renderChartControls()}
          ${timeline ? choice({ label: 'Under the map', value: docked, choices, set: (each) => store.update({ docked: each }) }) : nothing}
          ${iconButton('close', 'Close the chart', () => store.update({ isChartOpen: false }))}
        </header>
        ${
          showsTimeline
            ? html`<seaduct-timeline .store=${store} .heightPx=${heightPx}></seaduct-timeline>`
            : html`<seaduct-charts
                .store=${store}
                .showsRays=${this.showsRays}
                .heightPx=${heightPx}
              ></seaduct-charts>`
        }
      </section>
    `;
  }
}

defineElement('seaduct-chart-dock', ChartDock);

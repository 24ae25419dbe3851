import { html, LitElement, nothing, svg, type PropertyValues, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { selectedOf } from '../../../src/engine/paths/results.ts';
import { clamp } from '../../../src/math/interpolate.ts';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import { formatHeight, formatRange, metresPerHeightUnit } from '../../../src/units/units.ts';
import { curtainMarksOf } from '../../../src/views/marks.ts';
import { describeRays, raysOf, type Ray } from '../../../src/views/rays.ts';
import { describeAt, type Cursor } from '../../../src/views/reading.ts';
import { resultIn } from '../../result/result.ts';
import type { Store } from '../../state/store.ts';
import { defineElement } from '../controls/element.ts';
import { contains } from './axes.ts';
import { cursorAfterKey, cursorAtPixel, cursorOn, renderCursor } from './cursor.ts';
import { renderCutChart, renderCutKey } from './cut-chart.ts';
import { renderFieldChart } from './field-chart.ts';
import { paintField } from './paint-field.ts';
import { chartLayoutOf, LEAST_STRIP_PX, plotOf, type Plot } from './plot.ts';
import { renderProfileChart } from './profile-chart.ts';
import { chartStyles } from './seaduct-charts.styles.ts';

const MIN_WIDTH_PX = 240;
const READOUT_PX = 16;
const LABEL =
  'Charts along the selected bearing. Arrow keys move the cursor, faster with Shift. ' +
  'Enter charts the loss at its height.';

/** The selected bearing's field, M profile and loss against range, with the cursor that the globe shares. */
class SeaductCharts extends LitElement {
  static override styles = chartStyles;

  @property({ attribute: false }) store?: Store;
  @property({ type: Boolean }) showsRays = false;
  /** Of a strip. */
  @property({ type: Number }) heightPx = 190;
  @state() private widthPx = 0;
  /** Readings are spoken only then, or a screen reader would chatter as the pointer moves. */
  @state() private focused = false;
  @query('canvas') private canvas!: HTMLCanvasElement | null;

  #plot?: Plot;
  #painted?: Plot;
  #rays: readonly Ray[] = [];
  #unsubscribe?: () => void;
  #resizeFrame = 0;
  // Redrawing changes the height, which must wait until the observer's round is over.
  readonly #resizes = new ResizeObserver(([{ contentRect }]) => {
    cancelAnimationFrame(this.#resizeFrame);
    this.#resizeFrame = requestAnimationFrame(() => (this.widthPx = Math.floor(contentRect.width)));
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes.observe(this);
    this.#subscribe();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
    cancelAnimationFrame(this.#resizeFrame);
    this.#unsubscribe?.();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('store') && this.isConnected) this.#subscribe();
    const plot = this.#currentPlot();
    if (plot !== this.#plot || changed.has('showsRays'))
      this.#rays =
        this.showsRays && plot?.result && !plot.result.blind
          ? raysOf(plot.result, plot.scenario.coverage)
          : [];
    this.#plot = plot;
  }

  protected override render(): TemplateResult | typeof nothing {
    const plot = this.#plot;
    if (!plot) return nothing;
    const cursor = this.#cursor;
    const { width, height } = plot.layout;
    return html`
      <div
        class="charts ${width >= LEAST_STRIP_PX ? 'strip' : ''}"
        role="application"
        tabindex="0"
        aria-label=${LABEL}
        @pointerdown=${this.#onPoint}
        @pointermove=${this.#onPoint}
        @pointerleave=${this.#onLeave}
        @click=${this.#onClick}
        @keydown=${this.#onKey}
        @focus=${this.#onFocusChange}
        @blur=${this.#onFocusChange}
      >
        <canvas></canvas>
        <svg width=${width} height=${height} aria-hidden="true">
          ${guard([plot, this.#rays], () => svg`${renderFieldChart(plot, this.#rays)}${renderProfileChart(plot)}${renderCutChart(plot)}`)}
          ${renderCutKey(plot, cursor?.rangeM)} ${renderCursor(plot, cursor)}
        </svg>
      </div>
      <p class="readout" aria-live=${this.focused ? 'polite' : 'off'} aria-atomic="true">
        <span class="status">${this.#status(plot)}</span> ${this.#renderReadout(plot, cursor)}
      </p>
    `;
  }

  protected override updated(): void {
    if (this.canvas && this.#plot && this.#plot !== this.#painted) paintField(this.canvas, this.#plot);
    this.#painted = this.#plot;
  }

  #renderReadout({ scenario, result }: Plot, cursor: Cursor | null): TemplateResult {
    if (!cursor && result && this.showsRays)
      return html`${describeRays(this.#rays, curtainMarksOf(scenario, result).ductTops.length > 0)}`;
    if (!cursor || !result)
      return html`Point to read values. Click the colours to chart the loss at another height.`;
    const { units } = scenario.view;
    const { rangeM, heightM } = cursor;
    return html`<strong>${describeAt(result, scenario, { rangeM, heightM })}</strong> at
      ${formatRange(rangeM, units)}, height ${formatHeight(heightM, units)}`;
  }

  #status({ result }: Plot): string {
    if (this.store!.state.progress < 1) return result ? 'Updating…' : 'Solving…';
    return result ? '' : 'Not solved';
  }

  #subscribe(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = this.store?.subscribe(() => this.requestUpdate());
  }

  /** The same object while only the cursor or progress changes, and none while hidden. */
  #currentPlot(): Plot | undefined {
    if (!this.store || this.widthPx === 0) return undefined;
    const { scenario, results } = this.store.state;
    const result = selectedOf(scenario, results);
    const widthPx = Math.max(this.widthPx, MIN_WIDTH_PX);
    const plot = this.#plot;
    const layout = chartLayoutOf(widthPx, this.heightPx - READOUT_PX);
    const isSameSize = plot?.layout.width === layout.width && plot.layout.height === layout.height;
    return isSameSize && plot.scenario === scenario && plot.result === result
      ? plot
      : plotOf(resultIn(this.store.state), result, layout);
  }

  get #cursor(): Cursor | null {
    const { scenario, cursor } = this.store!.state;
    return cursorOn(scenario, cursor);
  }

  #setCursor(cursor: Cursor | null): void {
    if (cursor !== this.store?.state.cursor) this.store?.update({ cursor });
  }

  /** In whole units of the operator's, or tenths under a low ceiling. */
  #cutAt(heightM: number): void {
    const { scenario } = this.store!.state;
    const { ceilingM } = scenario.coverage;
    const stepM = metresPerHeightUnit(scenario.view.units) / (ceilingM < 50 ? 10 : 1);
    const cutHeightM = clamp(Math.round(heightM / stepM) * stepM, SCENARIO_LIMITS.cutHeightM.min, ceilingM);
    this.store!.edit('view', { cutHeightM, autoCutHeightM: null });
  }

  #pixelOf(event: MouseEvent): [x: number, y: number] {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  readonly #onPoint = (event: PointerEvent): void => {
    this.#setCursor(cursorAtPixel(this.#plot!, ...this.#pixelOf(event), this.#cursor));
  };

  /** A lifted finger leaves the cursor, so that its reading can be read. */
  readonly #onLeave = (event: PointerEvent): void => {
    if (event.pointerType !== 'touch') this.#setCursor(null);
  };

  readonly #onClick = (event: MouseEvent): void => {
    const { layout, height } = this.#plot!;
    const [x, y] = this.#pixelOf(event);
    if (contains(layout.field, x, y)) this.#cutAt(height.valueAt(y));
  };

  readonly #onFocusChange = (event: FocusEvent): void => {
    this.focused = event.type === 'focus';
    if (!this.focused) this.#setCursor(null);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const cursor = this.#cursor;
    const moved = cursorAfterKey(this.store!.state.scenario, event, cursor);
    if (moved) this.#setCursor(moved);
    else if (cursor && event.key === 'Enter') this.#cutAt(cursor.heightM);
    else if (cursor && event.key === 'Escape') this.#setCursor(null);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
}

defineElement('seaduct-charts', SeaductCharts);

import { css, html, LitElement, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { ANSWER_RANGE_M } from '../../../src/engine/paths/axes.ts';
import { describeSwept, type SweptRange } from '../../../src/engine/studies/sweep-ranges.ts';
import type { Sweep } from '../../../src/engine/studies/sweep.ts';
import type { Scenario } from '../../../src/scenario/types.ts';
import { formatNumber, metresPerHeightUnit, metresPerRangeUnit } from '../../../src/units/units.ts';
import { niceTicks } from '../../../src/views/axes.ts';
import { Axis, lineThrough, plotStyles } from '../charts/axes.ts';
import { defineElement } from '../controls/element.ts';
import { baseStyles } from '../controls/styles.ts';

const sweepChartStyles = css`
  svg {
    display: block;
    width: 100%;
    font-size: 11px;
    font-variant-numeric: tabular-nums;
    user-select: none;
  }
  :host([outdated]) svg {
    opacity: 0.5;
  }
  path {
    stroke-linejoin: round;
  }
  .grid {
    opacity: 0.2;
  }
  .rough {
    stroke: var(--_accent);
    stroke-width: 2;
  }
  .smooth {
    stroke: var(--_text);
    stroke-dasharray: 4 3;
  }
  .cost {
    fill: var(--_warning);
    opacity: 0.22;
  }
  .now,
  .edge {
    stroke: var(--_muted);
    stroke-dasharray: 1 2;
  }
  .point {
    outline: none;
    cursor: pointer;
  }
  .point rect {
    fill: transparent;
  }
  .point:hover rect,
  .point:focus-visible rect {
    fill: color-mix(in srgb, var(--_accent) 20%, transparent);
  }
  .point:focus-visible rect {
    stroke: var(--_accent);
  }
  circle {
    fill: var(--_accent);
  }
  circle.best {
    stroke: var(--_text);
    stroke-width: 1.5;
  }
  .reading {
    min-height: 2.7em;
  }
`;

const [WIDTH, HEIGHT] = [320, 166];
const BOX = { left: 30, top: 20, width: 282, height: 114 };
const BOTTOM = BOX.top + BOX.height;

/** Round values for a logarithmic axis. */
function ticksBetween(from: number, to: number): number[] {
  if (to / from < 8) return niceTicks(from, to, 5);
  return [0.1, 1, 10, 100, 1000]
    .flatMap((decade) => [1, 2, 5].map((figure) => figure * decade))
    .filter((tick) => tick >= from && tick <= to);
}

/** Range against the swept value, over rough and smooth sea. Each point is a button that applies its value. */
class SweepChart extends LitElement {
  static override styles = [baseStyles, plotStyles, sweepChartStyles];

  @property({ attribute: false }) sweep!: Sweep;
  @property({ attribute: false }) ranges: readonly SweptRange[] = [];
  @property({ attribute: false }) best?: SweptRange;
  @property({ attribute: false }) scenario!: Scenario;
  @property({ attribute: false }) apply!: (value: number) => void;
  @property({ attribute: false }) label = '';
  /** The value under the pointer or the focus. */
  @state() private pointed?: number;

  protected override render(): TemplateResult {
    const { field, points } = this.sweep;
    const { units } = this.scenario.view;
    const ranges = this.ranges.filter(({ rough }) => rough.status === 'computed');
    const [from, to] = [points[0].value, points.at(-1)!.value];
    const logAxis = Axis.across(BOX, Math.log(from) - 0.01, Math.log(to) + 0.01);
    const x = (value: number): number => logAxis.pixelOf(Math.log(value));
    const edgeM = ANSWER_RANGE_M;
    const longestM = Math.max(0, ...ranges.flatMap(({ rough, smooth }) => [rough.rangeM, smooth.rangeM]));
    const y = Axis.up(BOX, 0, 1.12 * (longestM || 10_000), metresPerRangeUnit(units));
    const [rough, smooth] = (['rough', 'smooth'] as const).map((sea) =>
      ranges.map((range) => [x(range.value), y.pixelOf(range[sea].rangeM)] as const),
    );
    const now = this.scenario.antenna[field];
    const read =
      ranges.find(({ value }) => value === this.pointed) ?? ranges.find(({ value }) => value === now);
    return html`
      <p>${this.label}</p>
      <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="group" aria-label=${this.label}>
        ${this.#renderAxes(x, y)}
        ${
          longestM >= edgeM
            ? svg`<path class="edge" d="M${BOX.left} ${y.pixelOf(edgeM)}h${BOX.width}" />
              <text x=${BOX.left + 3} y=${y.pixelOf(edgeM) - 4}>or beyond</text>`
            : nothing
        }
        ${
          now >= from && now <= to
            ? svg`<path class="now" d="M${x(now)} ${BOX.top}V${BOTTOM}" />
              <text x=${x(now) - 3} y=${BOTTOM - 4} text-anchor="end">${x(now) > BOX.left + 26 ? 'now' : ''}</text>`
            : nothing
        }
        <path class="cost" d=${lineThrough([...rough, ...[...smooth].reverse()])} />
        <path class="smooth" d=${lineThrough(smooth)} />
        <path class="rough" d=${lineThrough(rough)} />
        ${ranges.map((range, i) => this.#renderPoint(range, i, rough, range === (read ?? ranges[0])))}
      </svg>
      <p class="reading hint">
        ${read ? describeSwept(field, read, units) : nothing} Click a point to use it.
      </p>
    `;
  }

  #renderAxes(x: (value: number) => number, y: Axis): SVGTemplateResult {
    const { field, points } = this.sweep;
    const { units } = this.scenario.view;
    const [from, to] = [points[0].value, points.at(-1)!.value];
    const [scale, title] =
      field === 'heightM'
        ? [metresPerHeightUnit(units), `Antenna height, ${units.height}`]
        : to < 2000
          ? [1, 'Frequency, MHz']
          : [1000, 'Frequency, GHz'];
    const columns = from < to ? ticksBetween(from / scale, to / scale) : [from / scale];
    const rows = y.ticks(28);
    const grid = [
      ...columns.map((tick) => `M${x(tick * scale)} ${BOX.top}V${BOTTOM + 3}`),
      ...rows.map(({ pixel }) => `M${BOX.left - 3} ${pixel}h${BOX.width + 3}`),
    ];
    return svg`
      <g aria-hidden="true">
        <path class="grid" d=${grid.join('')} />
        ${columns.map((tick) => svg`<text x=${x(tick * scale)} y=${BOTTOM + 14} text-anchor="middle">${formatNumber(tick, 3)}</text>`)}
        ${rows.map(({ pixel, label }) => svg`<text x=${BOX.left - 5} y=${pixel + 3.5} text-anchor="end">${label}</text>`)}
        <text x=${BOX.left + BOX.width / 2} y=${HEIGHT - 4} text-anchor="middle">${title}</text>
        <text x=${BOX.left - 5} y="12" text-anchor="end">${units.range}</text>
        <path class="rough" d="M44 8h16" /><text x="64" y="12">This sea</text>
        <path class="smooth" d="M124 8h18" /><text x="146" y="12">Smooth</text>
        <path class="cost" d="M200 3h16v10h-16z" /><text x="220" y="12">Waves’ effect</text>
      </g>
    `;
  }

  #renderPoint(
    range: SweptRange,
    index: number,
    pixels: readonly (readonly [x: number, y: number])[],
    isTabStop: boolean,
  ): SVGTemplateResult {
    const [x, y] = pixels[index];
    const left = (x + (pixels[index - 1]?.[0] ?? x - 12)) / 2;
    const right = (x + (pixels[index + 1]?.[0] ?? x + 12)) / 2;
    const isBest = range === this.best;
    const point = (): number => (this.pointed = range.value);
    const leave = (): undefined => (this.pointed = undefined);
    return svg`
      <g
        class="point"
        role="button"
        tabindex=${isTabStop ? 0 : -1}
        aria-label=${describeSwept(this.sweep.field, range, this.scenario.view.units)}
        @click=${() => this.apply(range.value)}
        @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, range.value, index)}
        @pointerenter=${point}
        @pointerleave=${leave}
        @focus=${point}
        @blur=${leave}
      >
        <rect x=${left} y=${BOX.top} width=${right - left} height=${BOX.height} />
        <circle class=${isBest ? 'best' : ''} cx=${x} cy=${y} r=${isBest ? 4.5 : 2.2} />
      </g>
    `;
  }

  #onKeyDown(event: KeyboardEvent, value: number, index: number): void {
    const step = { ArrowLeft: -1, ArrowRight: 1, Enter: 0, ' ': 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    if (step === 0) this.apply(value);
    else this.renderRoot.querySelectorAll<SVGElement>('.point')[index + step]?.focus();
  }
}

defineElement('seaduct-sweep-chart', SweepChart);

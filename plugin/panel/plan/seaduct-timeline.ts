import { css, html, nothing, svg, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { Timeline } from '../../../src/engine/planning/timeline-types.ts';
import { describeGrounding, describeMarks, describeWindows } from '../../../src/engine/planning/windows.ts';
import { clamp, mix } from '../../../src/math/interpolate.ts';
import { formatTime, isoOf } from '../../../src/units/time.ts';
import { defineElement, StoreElement } from '../controls/element.ts';
import { baseStyles } from '../controls/styles.ts';
import { unbroken } from '../controls/text.ts';
import { renderStrip, rowsOf, stripLayoutOf, stripStyles, xOf, type StripLayout } from './strip.ts';

const NAMES_PX = 118;
const WORDS_PX = 36;
const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -6,
  PageUp: 6,
  Home: -Infinity,
  End: Infinity,
};

function nearestIndex({ timesMs }: Timeline, timeMs: number): number {
  return timesMs.reduce(
    (best, each, i) => (Math.abs(each - timeMs) < Math.abs(timesMs[best] - timeMs) ? i : best),
    0,
  );
}

/** The timeline, as a slider of the scenario's time, and its windows in words. */
class SeaductTimeline extends StoreElement {
  static override styles = [
    baseStyles,
    stripStyles,
    css`
      :host {
        font-size: 11px;
      }
      [role='slider'] {
        cursor: ew-resize;
        touch-action: pan-y;
        user-select: none;
      }
      svg {
        display: block;
      }
      .now {
        fill: var(--_text);
        stroke: var(--_text);
        stroke-width: 1.5;
      }
      .words {
        min-height: ${WORDS_PX}px;
        padding-top: 4px;
        box-sizing: border-box;
        font-size: 11.5px;
      }
    `,
  ];

  @property({ type: Number }) heightPx = 190;
  @state() private widthPx = 0;

  protected override readonly watched = ['scenario', 'timeline', 'timelineError'] as const;
  readonly #resizes = new ResizeObserver(
    ([{ contentRect }]) => (this.widthPx = Math.floor(contentRect.width)),
  );

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  get #layout(): StripLayout {
    return stripLayoutOf(Math.max(this.widthPx, 240), this.heightPx - WORDS_PX, NAMES_PX);
  }

  get #timeMs(): number {
    return Date.parse(this.scenario.time ?? '');
  }

  #goTo({ timesMs }: Timeline, index: number): void {
    this.store.setScenario({ ...this.scenario, time: isoOf(timesMs[clamp(index, 0, timesMs.length - 1)]) });
  }

  #onPointer(event: PointerEvent, timeline: Timeline): void {
    const slider = event.currentTarget as Element;
    if (event.type === 'pointerdown' && event.button === 0) slider.setPointerCapture(event.pointerId);
    if (!slider.hasPointerCapture(event.pointerId)) return;
    const { left, right } = this.#layout;
    const share = (event.clientX - slider.getBoundingClientRect().left - left) / (right - left);
    this.#goTo(timeline, nearestIndex(timeline, mix(timeline.timesMs[0], timeline.timesMs.at(-1)!, share)));
  }

  #onKey(event: KeyboardEvent, timeline: Timeline): void {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    this.#goTo(timeline, nearestIndex(timeline, this.#timeMs) + step);
  }

  #renderWords(timeline: Timeline): TemplateResult {
    const { timelineError } = this.store.state;
    if (timelineError) return html`<p class="warning">${timelineError}</p>`;
    const [own, heard] = (['own', 'heard'] as const).map((series) =>
      describeWindows(timeline, series, this.scenario.view.units),
    );
    if (!own) return html`<p class="hint">Working it out…</p>`;
    const marks = html`<span class="warning"
        ><b>${describeGrounding(timeline)}</b> ${describeMarks(timeline)}</span
      >
      <span class="hint">Go to an hour for its likely band.</span>`;
    return html`<p>${unbroken(own)}</p>
      <p>${unbroken(heard)} ${marks}</p>`;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { timeline } = this.store.state;
    if (!timeline) return nothing;
    const { units } = this.scenario.view;
    const [layout, timeMs] = [this.#layout, this.#timeMs];
    const index = nearestIndex(timeline, timeMs);
    const now = timeline.timesMs[index] === timeMs ? timeline.moments[index] : undefined;
    const x = xOf(layout, timeline, timeMs);
    const reading = now ? rowsOf(timeline, units).map((row) => `${row.name} ${row.textOf(now)}`) : [];
    const onPointer = (event: PointerEvent): void => this.#onPointer(event, timeline);
    return html`
      <div
        role="slider"
        tabindex="0"
        aria-label="Time"
        aria-valuemin="0"
        aria-valuemax=${timeline.timesMs.length - 1}
        aria-valuenow=${index}
        aria-valuetext=${[formatTime(timeMs || timeline.timesMs[0]), ...reading].join(', ')}
        @pointerdown=${onPointer}
        @pointermove=${onPointer}
        @keydown=${(event: KeyboardEvent) => this.#onKey(event, timeline)}
      >
        <svg width="100%" height=${layout.height} aria-hidden="true">
          ${guard([timeline, units, layout.width, layout.height, now], () => renderStrip(timeline, units, layout, now))}
          ${x >= layout.left && x <= layout.right ? svg`<path class="now" d="M${x} ${layout.height - 15}V5l-4-5h8l-4 5" />` : nothing}
        </svg>
      </div>
      <div class="words">${this.#renderWords(timeline)}</div>
    `;
  }
}

defineElement('seaduct-timeline', SeaductTimeline);

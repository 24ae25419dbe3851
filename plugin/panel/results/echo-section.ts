import { css, html, nothing, svg, type TemplateResult } from 'lit';
import type { Cover } from '../../../src/engine/answers/cover.ts';
import { criterionOf } from '../../../src/engine/answers/criterion.ts';
import { describeCover } from '../../../src/engine/answers/remarks.ts';
import { describeSubject, QUESTION_NAMES } from '../../../src/engine/answers/sentence.ts';
import { describeReach } from '../../../src/engine/answers/words.ts';
import { selectedOf } from '../../../src/engine/paths/results.ts';
import { formatBearing, metresPerRangeUnit, type Units } from '../../../src/units/units.ts';
import { echoLevelsOf, type EchoLevels } from '../../../src/views/echo-levels.ts';
import { BLIND_READING } from '../../../src/views/reading.ts';
import { resultIn } from '../../result/result.ts';
import { Axis, crisp, lineThrough, plotStyles, renderFrame } from '../charts/axes.ts';
import { defineElement } from '../controls/element.ts';
import { Section } from '../controls/section.ts';

const BOX = { left: 30, top: 22, width: 282, height: 150 };
const SIZE = { width: 314, height: 206 };
const LEVELS_DB = { least: -20, most: 80 };
/** In the order of the key. They are drawn in reverse, so that the first lies on top. */
const SERIES = [
  { name: 'Echo', style: 'echo', values: 'echoDb' },
  { name: 'Needed', style: 'needed', values: 'requiredDb' },
  { name: 'Sea clutter', style: 'sea', values: 'seaDb' },
  { name: 'Rain', style: 'rain', values: 'rainDb' },
] as const;

/** As "0.07 µs, then 0.8 µs from 2.1 NM", without the flicker between two that do equally well. */
function describePulses({ rangesM, pulseWidthsUs }: EchoLevels, units: Units): string {
  const last = pulseWidthsUs.at(-1)!;
  const from = pulseWidthsUs.findLastIndex((widthUs) => widthUs !== last) + 1;
  if (from === 0) return `The ${last} µs pulse does best throughout.`;
  return `The ${last} µs pulse does best beyond ${describeReach(rangesM[from], Infinity, units)}; each step before that is a change of pulse.`;
}

/** Echo, clutter and noise against range, on the selected bearing. */
class EchoSection extends Section {
  static override styles = [
    Section.styles,
    plotStyles,
    css`
      svg {
        font-size: 11px;
      }
      .chart {
        width: 100%;
        max-width: 480px;
      }
      .echo {
        stroke: var(--_accent);
        stroke-width: 2;
      }
      .needed {
        stroke: var(--_text);
        stroke-dasharray: 4 3;
      }
      .sea {
        stroke: var(--_warning);
        stroke-width: 1.5;
      }
      .rain {
        stroke: var(--_error);
        stroke-width: 2;
        stroke-dasharray: 2 2;
      }
      .noise {
        stroke: var(--_muted);
      }
      .cover {
        fill: var(--_accent);
        opacity: 0.13;
      }
      .key {
        display: flex;
        flex-wrap: wrap;
        gap: 0 9px;
      }
      .key span {
        white-space: nowrap;
      }
    `,
  ];

  protected readonly heading = 'Echo and clutter';
  protected override readonly watched = ['scenario', 'results'] as const;

  protected renderSummary(): string {
    return `${formatBearing(this.scenario.coverage.selectedBearingDeg)}T`;
  }

  #renderChart(levels: EchoLevels, cover: Cover, edgeM: number): TemplateResult {
    const { units } = this.scenario.view;
    const range = Axis.across(BOX, 0, edgeM, metresPerRangeUnit(units));
    const level = Axis.up(BOX, LEVELS_DB.least, LEVELS_DB.most);
    const { left, top, width, height } = BOX;
    const series = SERIES.filter(({ values }) => levels[values].some(Number.isFinite));
    const lines = series.toReversed().map(({ style, values }) => {
      const points = levels.rangesM.map(
        (rangeM, i) => [range.pixelOf(rangeM), level.pixelOf(levels[values][i])] as const,
      );
      return svg`<path class=${style} d=${lineThrough(points)} />`;
    });
    const covered = cover.intervals.map(
      ({ fromM, toM }) => `M${range.pixelOf(fromM)} ${top}v${height}H${range.pixelOf(toM)}V${top}z`,
    );
    return html`
      <svg
        class="chart"
        viewBox="0 0 ${SIZE.width} ${SIZE.height}"
        role="img"
        aria-label="Echo, clutter and noise against range. Cover: ${describeCover(cover, units)}."
      >
        ${renderFrame(BOX, `Above noise (dB), on ${this.renderSummary()}`, range, level)}
        <svg x=${left} y=${top} width=${width} height=${height} viewBox="${left} ${top} ${width} ${height}">
          <path class="cover" d=${covered.join('')} />
          <path class="noise" d="M${left} ${crisp(level.pixelOf(0))}h${width}" />
          ${lines}
        </svg>
        <text x=${left + width / 2} y=${SIZE.height - 3} text-anchor="middle">Range (${units.range})</text>
      </svg>
      <p class="key hint">
        ${[...series, { name: 'Noise', style: 'noise' }].map(
          ({ name, style }) =>
            html`<span
              ><svg width="14" height="8" aria-hidden="true"><path class=${style} d="M0 4h14" /></svg>
              ${name}</span
            >`,
        )}
      </p>
      <p class="hint">
        Shaded where the echo of ${describeSubject(this.scenario)} is as strong as needed.
        ${describePulses(levels, units)}
      </p>
    `;
  }

  protected renderBody(): TemplateResult {
    if (!this.open) return html``;
    const { scenario, results } = this.store.state;
    const criterion = criterionOf(scenario);
    if (criterion.question !== 'detect')
      return html`<p class="hint">Ask “${QUESTION_NAMES.detect}” to chart an echo.</p>`;
    if (!criterion.radar)
      return html`<p class="hint">Clutter is not counted for a radar given only by its free-space range.</p>`;
    const { cover, withoutClutter } = selectedOf(scenario, resultIn(this.store.state).paths) ?? {};
    if (cover?.status !== 'computed')
      return html`<p class="hint">${cover?.status === 'blind' ? BLIND_READING : 'No echo yet'}.</p>`;
    // All of the cover, with or without clutter, whatever the picture shows.
    const farthestM = Math.max(cover.farthestM, withoutClutter?.farthestM ?? 0, 2000);
    const edgeM = Math.min(1.3 * farthestM, cover.edgeM);
    const levels = echoLevelsOf(selectedOf(scenario, results)!.answer, criterion, edgeM);
    return html`${levels ? this.#renderChart(levels, cover, edgeM) : nothing}`;
  }
}

defineElement('seaduct-echo-section', EchoSection);

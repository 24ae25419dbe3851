import { css, nothing, svg, unsafeCSS, type SVGTemplateResult } from 'lit';
import type { Moment, Span, Timeline } from '../../../src/engine/planning/timeline-types.ts';
import { verbOf, windowsOf, type Series } from '../../../src/engine/planning/windows.ts';
import { formatClock, formatDay, HOUR_MS, isoOf } from '../../../src/units/time.ts';
import {
  formatNumber,
  metresPerHeightUnit,
  metresPerRangeUnit,
  mpsPerSpeedUnit,
  type Units,
} from '../../../src/units/units.ts';
import { INKS } from '../../../src/views/inks.ts';

const AXIS_PX = 15;
const GAP_PX = 4;
const TICK_ROOM_PX = 46;
const TICKS_H = [1, 2, 3, 6, 12, 24, 48, 120, 240, 480, 2400, 24_000];
/** Ticks this far apart name the month and year. */
const MONTH_TICK_MS = 2400 * HOUR_MS;

export const stripStyles = css`
  .strip text {
    fill: var(--_muted);
  }
  .strip .name,
  .strip .day {
    fill: var(--_text);
    font-weight: 600;
  }
  .strip .rule {
    stroke: var(--_border);
  }
  .strip .trace {
    fill: none;
    stroke: var(--_accent);
    stroke-width: 1.5;
    stroke-linejoin: round;
  }
  .strip .under {
    fill: var(--_accent);
    opacity: 0.14;
  }
  .strip .best {
    fill: ${unsafeCSS(INKS.best.night)};
    opacity: 0.3;
  }
  .strip .worst {
    fill: ${unsafeCSS(INKS.worst.night)};
    opacity: 0.3;
  }
  .strip .hatch {
    stroke: var(--_warning);
    opacity: 0.7;
  }
  .strip .outside {
    fill: var(--_muted);
    opacity: 0.22;
  }
`;

interface Row {
  readonly name: string;
  readonly unit: string;
  /** In `unit`. NaN if it is not known. */
  valueOf(moment: Moment): number;
  textOf(moment: Moment): string;
  readonly series?: Series;
}

export function rowsOf(timeline: Timeline, units: Units): Row[] {
  const weather = (name: string, unit: string, valueOf: Row['valueOf']): Row => ({
    name,
    unit,
    valueOf,
    textOf: (moment) =>
      Number.isNaN(valueOf(moment)) ? 'unknown' : `${formatNumber(valueOf(moment), 0)} ${unit}`,
  });
  const range = (series: Series): Row => ({
    name: verbOf(timeline, series),
    unit: units.range,
    valueOf: (moment) => moment[series].rangeM / metresPerRangeUnit(units),
    textOf: (moment) => moment[series].text.replace(/^(beyond|at least) /, '≥ '),
    series,
  });
  return [
    weather('Duct', units.height, ({ ductHeightM }) => (ductHeightM ?? NaN) / metresPerHeightUnit(units)),
    weather('Wind', units.speed, ({ windSpeedMps }) => windSpeedMps / mpsPerSpeedUnit(units)),
    range('own'),
    range('heard'),
  ];
}

export interface StripLayout {
  readonly width: number;
  readonly height: number;
  /** The edges of the time axis. */
  readonly left: number;
  readonly right: number;
}

/** `left` is the room for each row's name. */
export const stripLayoutOf = (width: number, height: number, left: number): StripLayout => ({
  width,
  height,
  left,
  right: width - 58,
});

export function xOf({ left, right }: StripLayout, { timesMs }: Timeline, timeMs: number): number {
  return left + ((right - left) * (timeMs - timesMs[0])) / (timesMs.at(-1)! - timesMs[0]);
}

function renderAxis(timeline: Timeline, layout: StripLayout): SVGTemplateResult[] {
  const [fromMs, toMs] = [timeline.timesMs[0], timeline.timesMs.at(-1)!];
  const stepMs =
    HOUR_MS *
    (TICKS_H.find((hours) => xOf(layout, timeline, fromMs + hours * HOUR_MS) - layout.left >= TICK_ROOM_PX) ??
      TICKS_H.at(-1)!);
  const ticks: SVGTemplateResult[] = [];
  for (let ms = stepMs * Math.ceil(fromMs / stepMs); ms <= toMs; ms += stepMs) {
    const [x, isDay] = [xOf(layout, timeline, ms), ms % (24 * HOUR_MS) === 0];
    const label = stepMs >= MONTH_TICK_MS ? isoOf(ms).slice(0, 7) : isDay ? formatDay(ms) : formatClock(ms);
    ticks.push(svg`<path class="rule" d="M${x} 0V${layout.height - AXIS_PX + 3}" />
      <text class=${isDay ? 'day' : ''} x=${x} y=${layout.height - 2} text-anchor="middle">${label}</text>`);
  }
  return ticks;
}

/** Duct, wind and both ranges against time, with the best and worst windows shaded. `now` is read out beside each name. */
export function renderStrip(
  timeline: Timeline,
  units: Units,
  layout: StripLayout,
  now?: Moment,
): SVGTemplateResult {
  const { moments, timesMs } = timeline;
  const { left, right, height } = layout;
  const rows = rowsOf(timeline, units);
  const rowPx = (height - AXIS_PX) / rows.length;
  const xs = timesMs.map((timeMs) => xOf(layout, timeline, timeMs));
  /** From halfway to the time before, to halfway to the time after. */
  const cellOf = (i: number): [number, number] => [
    (xs[i] + (xs[i - 1] ?? left)) / 2,
    (xs[i] + (xs[i + 1] ?? right)) / 2,
  ];
  const box = (fromX: number, toX: number, top: number, down: number): string =>
    `M${fromX} ${top}H${toX}v${down}H${fromX}z`;
  const where = (test: (moment: Moment) => boolean): [number, number][] =>
    moments.flatMap((moment, i) => (moment && test(moment) ? [cellOf(i)] : []));

  const renderRow = ({ name, unit, series, ...row }: Row, index: number): SVGTemplateResult => {
    const [top, foot] = [index * rowPx + GAP_PX / 2, (index + 1) * rowPx - GAP_PX / 2];
    const values = moments.map((moment) => (moment ? row.valueOf(moment) : NaN));
    const most = Math.max(0, ...values.filter(Number.isFinite));
    const isPastEdge =
      series && moments.some((moment) => moment && moment[series].rangeM >= moment[series].edgeM);
    // The line passes over times that are not solved yet, and breaks where the value is unknown.
    const runs: string[][] = [];
    let isBroken = true;
    values.forEach((value, i) => {
      if (!moments[i]) return;
      if (isBroken && !Number.isNaN(value)) runs.push([]);
      if ((isBroken = Number.isNaN(value))) return;
      runs.at(-1)!.push(`${xs[i].toFixed(1)} ${(foot - ((foot - top) * value) / (most || 1)).toFixed(1)}`);
    });
    const windows = series ? windowsOf(timeline, series, units) : [];
    const shadeOf = ({ fromMs, toMs }: Span): string =>
      box(cellOf(timesMs.indexOf(fromMs))[0], cellOf(timesMs.indexOf(toMs))[1], top, foot - top);
    return svg`
      ${windows.map(({ spells, isBest }) => svg`<path class=${isBest ? 'best' : 'worst'} d=${spells.map(shadeOf).join('')} />`)}
      <path class="outside" d=${where(
        (moment) => series !== undefined && moment[series].isByLand && !moment.isOutside,
      )
        .map((cell) => box(...cell, top, foot - top))
        .join('')} />
      <path class="under" d=${runs.map((run) => `M${run.join('L')}V${foot}H${run[0].split(' ')[0]}z`).join('')} />
      <path class="rule" d="M${left} ${foot}H${right}" />
      <path class="trace" d=${runs.map((run) => `M${run.join('L')}`).join('')} />
      <text class="name" x="0" y=${(top + foot) / 2 + 4}>${name}</text>
      ${now ? svg`<text class="name" x=${left - 8} y=${(top + foot) / 2 + 4} text-anchor="end">${row.textOf(now)}</text>` : nothing}
      ${most > 0 ? svg`<text x=${right + 4} y=${top + 8}>${isPastEdge ? '≥' : ''}${formatNumber(most, most < 10 ? 1 : 0)} ${unit}</text>` : nothing}`;
  };

  const hatches = where(({ isReliable }) => !isReliable).flatMap(([fromX, toX]) => {
    const first = 6 * Math.ceil(fromX / 6);
    return Array.from(
      { length: Math.ceil((toX - first) / 6) },
      (_, i) => `M${first + 6 * i - 3} ${rowPx - GAP_PX / 2}l6 ${GAP_PX - rowPx}`,
    );
  });
  return svg`<g class="strip">
    <path class="outside" d=${where(({ isOutside }) => isOutside)
      .map((cell) => box(...cell, 0, height - AXIS_PX))
      .join('')} />
    ${renderAxis(timeline, layout)}<path class="hatch" d=${hatches.join('')} />${rows.map(renderRow)}
  </g>`;
}

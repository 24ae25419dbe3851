import { css, svg, type SVGTemplateResult } from 'lit';
import { niceTicks } from '../../../src/views/axes.ts';

/** Maps a value to a pixel. Ticks are round numbers of `unit`, the operator's unit in the value's own. */
export class Axis {
  readonly #from: number;
  readonly #to: number;
  readonly #fromPx: number;
  readonly #lengthPx: number;
  readonly #unit: number;
  readonly #unitName: string;

  private constructor(
    [from, to]: readonly number[],
    fromPx: number,
    lengthPx: number,
    unit: number,
    unitName = '',
  ) {
    this.#unitName = unitName;
    this.#from = from;
    this.#to = to;
    this.#fromPx = fromPx;
    this.#lengthPx = lengthPx;
    this.#unit = unit;
  }

  /** `unitName` follows the last tick. */
  static across(box: Box, left: number, right: number, unit = 1, unitName = ''): Axis {
    return new Axis([left, right], box.left, box.width, unit, unitName);
  }

  static up(box: Box, bottom: number, top: number, unit = 1): Axis {
    return new Axis([bottom, top], box.top + box.height, -box.height, unit);
  }

  pixelOf(value: number): number {
    return this.#fromPx + ((value - this.#from) / (this.#to - this.#from)) * this.#lengthPx;
  }

  valueAt(pixel: number): number {
    return this.#from + ((pixel - this.#fromPx) / this.#lengthPx) * (this.#to - this.#from);
  }

  ticks(spacingPx: number): { pixel: number; label: string }[] {
    const ends = [this.#from / this.#unit, this.#to / this.#unit];
    return niceTicks(Math.min(...ends), Math.max(...ends), Math.abs(this.#lengthPx) / spacingPx).map(
      (tick, i, { length }) => ({
        pixel: crisp(this.pixelOf(tick * this.#unit)),
        label:
          String(tick).replace('-', '−') + (this.#unitName && i === length - 1 ? ` ${this.#unitName}` : ''),
      }),
    );
  }
}

/** The middle of a pixel, where a line one pixel wide is sharp. */
export function crisp(pixel: number): number {
  return Math.round(pixel) + 0.5;
}

export function renderFrame(
  box: Box,
  title: string,
  x: Axis,
  y: Axis,
  { labelY = true } = {},
): SVGTemplateResult {
  const { left, top, width, height } = box;
  const [columns, rows] = [x.ticks(width < 160 ? 42 : 76), y.ticks(32)];
  const grid = [
    ...columns.map(({ pixel }) => `M${pixel} ${top}v${height + 4}`),
    ...rows.map(({ pixel }) => `M${left - 3} ${pixel}h${width + 3}`),
  ];
  // Centred, a label at the right edge would run into its neighbour or off the page.
  const anchorOf = (pixel: number): string => (pixel > left + width - 8 ? 'end' : 'middle');
  const last = columns.at(-1)!;
  const lastLeftPx = last.pixel - (anchorOf(last.pixel) === 'end' ? 7 : 3.5) * last.label.length;
  const labelled = columns.filter(
    (each) => each === last || each.pixel + 3.5 * each.label.length + 4 < lastLeftPx,
  );
  return svg`
    <text class="title" x=${labelY ? Math.max(left - 44, 0) : left} y=${top - 9}>${title}</text>
    <path class="grid" d=${grid.join('')} />
    <rect class="frame" x=${left + 0.5} y=${top + 0.5} width=${width} height=${height} />
    ${labelled.map(({ pixel, label }) => svg`<text x=${pixel} y=${top + height + 15} text-anchor=${anchorOf(pixel)}>${label}</text>`)}
    ${(labelY ? rows : []).map(({ pixel, label }) => svg`<text x=${left - 5} y=${pixel + 3.5} text-anchor="end">${label}</text>`)}
  `;
}

/** SVG path data. The line breaks at a NaN. */
export function lineThrough(points: Iterable<readonly [x: number, y: number]>): string {
  let data = '';
  let drawing = false;
  for (const [x, y] of points) {
    const known = Number.isFinite(x + y);
    if (known) data += `${drawing ? 'L' : 'M'}${x.toFixed(1)} ${y.toFixed(1)}`;
    drawing = known;
  }
  return data;
}

/** In CSS pixels, from the top left of the charts. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export function contains(box: Box, x: number, y: number): boolean {
  return x >= box.left && x <= box.left + box.width && y >= box.top && y <= box.top + box.height;
}

/** The frame, grid and captions of every SVG plot. */
export const plotStyles = css`
  text {
    fill: var(--_muted);
  }
  .title {
    fill: var(--_text);
  }
  .caption {
    font-size: 10px;
    stroke: var(--_background);
    stroke-width: 3;
    stroke-linejoin: round;
    paint-order: stroke;
  }
  path,
  .frame {
    fill: none;
  }
  .frame {
    stroke: var(--_border);
  }
  .grid {
    stroke: var(--_muted);
    opacity: 0.18;
  }
`;

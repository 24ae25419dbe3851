import type { Scenario } from '../../src/scenario/types.ts';
import { legendTitleOf, outcomeKeyOf, scaleKeyOf, type ScaleKey } from '../../src/views/colour-scale.ts';
import type { LineStyle } from '../../src/views/outlines.ts';
import { curtainNoteOf } from '../../src/views/reading.ts';
import { newCanvas, PALETTE, setText, type Context } from './canvas.ts';

/** A colour for an area, or the style of a line. */
export type KeyEntry = readonly [name: string, mark: string | LineStyle];

export interface Legend {
  readonly title: string;
  readonly remark?: string;
  readonly scale?: ScaleKey;
  readonly entries: readonly KeyEntry[];
}

export const LEGEND_WIDTH_PX = 1320;
const MARGIN_PX = 24;
const INNER_PX = LEGEND_WIDTH_PX - 2 * MARGIN_PX;
const ROW_PX = 30;
const MARK_PX = 40;
const TEXT_PX = 19;

/** What the scenario's colours mean. */
export function colourLegendOf(scenario: Scenario): Legend {
  const scale = scaleKeyOf(scenario);
  return {
    title: legendTitleOf(scenario),
    remark: curtainNoteOf(scenario),
    scale,
    entries: scale ? [] : outcomeKeyOf(scenario),
  };
}

function drawScale(context: Context, { ramp, ticks, ends }: ScaleKey, top: number): number {
  const strip = newCanvas(256, 1);
  strip.putImageData(new ImageData(ramp.slice(), 256), 0, 0);
  context.drawImage(strip.canvas, MARGIN_PX, top, INNER_PX, 18);
  context.strokeStyle = PALETTE.line;
  context.strokeRect(MARGIN_PX, top, INNER_PX, 18);
  const write = (text: string, share: number, y: number, colour: string): void => {
    setText(context, TEXT_PX, colour, { align: share < 0.02 ? 'left' : share > 0.98 ? 'right' : 'center' });
    context.fillText(text, MARGIN_PX + share * INNER_PX, y);
  };
  for (const { share, label } of ticks) {
    write(label, share, top + 27, PALETTE.text);
    context.fillRect(MARGIN_PX + share * (INNER_PX - 1), top + 18, 1, 6);
  }
  ends?.forEach((meaning, share) => write(meaning, share, top + 50, PALETTE.muted));
  return top + (ends ? 80 : 58);
}

function drawMark(context: Context, mark: KeyEntry[1], x: number, y: number): void {
  context.save();
  if (typeof mark === 'string') {
    context.fillStyle = mark;
    context.fillRect(x, y, MARK_PX, 18);
  } else {
    context.strokeStyle = mark.colour;
    context.lineWidth = 1.5 * mark.widthPx;
    context.setLineDash(mark.dashPx.map((lengthPx) => 1.5 * lengthPx));
    context.stroke(new Path2D(`M${x} ${y + 9}h${MARK_PX}`));
  }
  context.restore();
}

function drawEntries(context: Context, entries: readonly KeyEntry[], top: number): number {
  let [x, y] = [MARGIN_PX, top];
  setText(context, TEXT_PX, PALETTE.text);
  for (const [name, mark] of entries) {
    const widthPx = MARK_PX + 8 + context.measureText(name).width;
    if (x + widthPx > MARGIN_PX + INNER_PX) [x, y] = [MARGIN_PX, y + ROW_PX];
    drawMark(context, mark, x, y);
    context.fillText(name, x + MARK_PX + 8, y);
    x += widthPx + 26;
  }
  return entries.length > 0 ? y + ROW_PX : top;
}

/** As tall as it needs. */
export function drawLegend({ title, remark = '', scale, entries }: Legend): HTMLCanvasElement {
  const context = newCanvas(LEGEND_WIDTH_PX, 300);
  setText(context, TEXT_PX + 1, PALETTE.text, { bold: true });
  context.fillText(title, MARGIN_PX, 14, INNER_PX * 0.6);
  setText(context, TEXT_PX + 1, PALETTE.text, { align: 'right' });
  context.fillText(remark, MARGIN_PX + INNER_PX, 14, INNER_PX * 0.38);
  const bottom = drawEntries(context, entries, scale ? drawScale(context, scale, 44) : 48);
  const cropped = newCanvas(LEGEND_WIDTH_PX, bottom + 2);
  cropped.drawImage(context.canvas, 0, 0);
  return cropped.canvas;
}

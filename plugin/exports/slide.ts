import {
  contextOf,
  formatUtc,
  systemOf,
  titleOf,
  validTimeOf,
  weatherOf,
} from '../../src/briefing/summary.ts';
import { fitGridOf, type FitGrid, type GridCell } from '../../src/briefing/fit-grid.ts';
import { windowsInWords } from '../../src/briefing/planning.ts';
import type { Snapshot } from '../../src/briefing/snapshot.ts';
import { resultOf } from '../../src/engine/assessment.ts';
import { dangersIn } from '../../src/engine/studies/fit-table.ts';
import { formatPosition } from '../../src/geo/position-text.ts';
import { isDanger, isNote, type Finding } from '../../src/support/findings.ts';
import type { Brief } from './brief.ts';
import { newCanvas, PALETTE, setText, wrapText, type Context } from './canvas.ts';
import { paintFigure, type Figure } from './figure.ts';

const [WIDTH_PX, HEIGHT_PX] = [1920, 1080];
const MARGIN_PX = 32;
const BANNER_PX = 38;
const HEADING_PX = 108;
const PLAN_PX = 540;
const CHART_PX = 1130;
const LEFT = { leftPx: MARGIN_PX, widthPx: 1170 };
const RIGHT = { leftPx: 1250, widthPx: WIDTH_PX - 1250 - MARGIN_PX };
const ROW_PX = 50;

function drawBanners(context: Context, marking: string): void {
  for (const top of [0, HEIGHT_PX - BANNER_PX]) {
    context.fillStyle = PALETTE.text;
    context.fillRect(0, top, WIDTH_PX, BANNER_PX);
    setText(context, 24, PALETTE.background, { bold: true, align: 'center' });
    context.fillText(marking, WIDTH_PX / 2, top + 8, WIDTH_PX - 2 * MARGIN_PX);
  }
}

function drawHeading(context: Context, { scenario, position, timeMs }: Snapshot, top: number): void {
  const valid = validTimeOf(scenario);
  const facts = [
    valid && `Valid ${valid}`,
    `Prepared ${formatUtc(timeMs)}`,
    formatPosition(position),
    scenario.briefing.author,
  ];
  const title = titleOf(scenario);
  setText(context, title.length > 75 ? 28 : 40, PALETTE.text, { bold: true });
  context.fillText(title, MARGIN_PX, top + 18, WIDTH_PX - 2 * MARGIN_PX);
  setText(context, 22, PALETTE.muted);
  context.fillText(facts.filter(Boolean).join('  ·  '), MARGIN_PX, top + 68, WIDTH_PX - 2 * MARGIN_PX);
}

/** Paragraphs, one under another. */
class Column {
  constructor(
    readonly context: Context,
    readonly place: typeof LEFT,
    public y: number,
  ) {}

  /** Writes nothing, and says so, if it would pass `limit`. */
  write(text: string, sizePx: number, colour: string, { bold = false, limit = Infinity } = {}): boolean {
    const { leftPx, widthPx } = this.place;
    setText(this.context, sizePx, colour, { bold });
    const lines = text ? wrapText(this.context, text, widthPx) : [];
    const linePx = Math.round(1.25 * sizePx);
    if (this.y + lines.length * linePx > limit) return false;
    lines.forEach((line, i) => this.context.fillText(line, leftPx, this.y + i * linePx, widthPx));
    this.y += lines.length * linePx + 8;
    return true;
  }
}

function drawRow(context: Context, cells: readonly GridCell[], y: number): void {
  const namePx = cells.length > 6 ? 220 : 330;
  const cellPx = (LEFT.widthPx - namePx) / (cells.length - 1);
  cells.forEach(({ text, detail, isAsked }, i) => {
    const [x, widthPx] = i === 0 ? [LEFT.leftPx, namePx] : [LEFT.leftPx + namePx + (i - 1) * cellPx, cellPx];
    context.fillStyle = PALETTE.tint;
    if (isAsked) context.fillRect(x - 6, y, widthPx, ROW_PX);
    setText(context, 21, PALETTE.text, { bold: true });
    context.fillText(text, x, y + 4, widthPx - 12);
    setText(context, 18, PALETTE.muted);
    context.fillText(detail, x, y + 28, widthPx - 12);
  });
  context.fillStyle = PALETTE.line;
  context.fillRect(LEFT.leftPx, y + ROW_PX - 1, LEFT.widthPx, 1);
}

/** Systems that do not fit are counted. The one in use is never among them. */
function drawFit(column: Column, { caption, rows: [headings, ...rows] }: FitGrid, bottom: number): void {
  const room = Math.max(1, Math.floor((bottom - column.y - 30) / ROW_PX) - 1);
  const isInUse = (row: readonly GridCell[]): number => Number(row.some(({ isAsked }) => isAsked));
  const shown = rows.length > room ? rows.toSorted((a, b) => isInUse(b) - isInUse(a)).slice(0, room) : rows;
  for (const row of [headings, ...shown]) drawRow(column.context, row, (column.y += ROW_PX) - ROW_PX);
  column.y += 6;
  const rest = rows.length - shown.length;
  column.write(caption + (rest > 0 ? ` ${rest} more in the briefing.` : ''), 18, PALETTE.muted);
}

/** What does not fit is counted, never dropped in silence. */
function drawLesserFindings(column: Column, findings: readonly Finding[], bottom: number): void {
  const unfitted = findings.findIndex(
    (finding) =>
      !column.write(finding.text, 19, isNote(finding) ? PALETTE.muted : PALETTE.warning, {
        limit: bottom - 36,
      }),
  );
  if (unfitted < 0) return;
  const left = findings.slice(unfitted);
  const isRoutine = left.every(isNote);
  const text = `${isRoutine ? 'Notes' : 'Warnings'} not shown: ${left.length}. See the briefing.`;
  column.write(text, 19, isRoutine ? PALETTE.muted : PALETTE.warning, { bold: !isRoutine });
}

/** A 16:9 PNG of the briefing's first page. */
export async function slidePng(
  { snapshot, fit, timeline }: Brief,
  { plan, rangeHeight }: Record<'plan' | 'rangeHeight', Figure>,
): Promise<Blob> {
  const { scenario } = snapshot;
  const context = newCanvas(WIDTH_PX, HEIGHT_PX);
  const marking = scenario.briefing.marking.trim();
  const top = marking ? BANNER_PX : 0;
  const bottom = HEIGHT_PX - top - 8;
  drawHeading(context, snapshot, top);

  const column = new Column(context, LEFT, top + HEADING_PX);
  const { answer, findings } = resultOf(snapshot);
  column.write(answer, answer.length > 180 ? 25 : 31, PALETTE.accent, { bold: true });
  for (const { text } of [...findings.filter(isDanger), ...dangersIn(fit, findings)])
    column.write(text, 20, PALETTE.danger, { bold: true });
  column.write(contextOf(snapshot), 18, PALETTE.muted);
  if (timeline)
    column.write(windowsInWords(timeline, scenario.view.units).join(' '), 20, PALETTE.text, { bold: true });
  column.write(`${systemOf(scenario)}. ${weatherOf(snapshot)}`, 21, PALETTE.text);
  const heightPerWidth = rangeHeight.height / rangeHeight.width;
  drawFit(column, fitGridOf(scenario, fit), bottom - 0.85 * CHART_PX * heightPerWidth);
  const chartPx = Math.min(CHART_PX, (bottom - column.y) / heightPerWidth);
  // Dangers come before the chart.
  if (chartPx > 0) paintFigure(context, rangeHeight, LEFT.leftPx, bottom - chartPx * heightPerWidth, chartPx);

  const planTop = top + HEADING_PX - 20;
  const planPx = paintFigure(context, plan, RIGHT.leftPx + (RIGHT.widthPx - PLAN_PX) / 2, planTop, PLAN_PX);
  const lesser = findings.filter((finding) => !isDanger(finding));
  drawLesserFindings(new Column(context, RIGHT, planTop + planPx + 14), lesser, bottom);
  if (marking) drawBanners(context, marking);
  const blob = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve, 'image/png'));
  if (!blob) throw new Error('The browser could not make the picture.');
  return blob;
}

import {
  airOf,
  conclusionOf,
  formatUtc,
  provisoOf,
  titleOf,
  warningsOf,
} from '../../src/briefing/findings.ts';
import type { Snapshot } from '../../src/briefing/snapshot.ts';
import { QUESTION_NAMES } from '../../src/engine/answers/sentence.ts';
import { conditionsOf } from '../../src/engine/weather/conditions.ts';
import { formatPosition } from '../../src/geo/position-text.ts';
import { presetOf } from '../../src/scenario/presets.ts';
import { formatFrequency, formatHeight, formatSpeed } from '../../src/units/units.ts';
import { newCanvas, PALETTE, setText, wrapText, type Context } from './canvas.ts';
import { LEGEND_WIDTH_PX } from './legend.ts';
import type { Picture } from './picture.ts';

const [WIDTH_PX, HEIGHT_PX] = [1920, 1080];
const MARGIN_PX = 24;
const BANNER_PX = 38;
const HEADING_PX = 108;
const CAPTION_PX = 50;
const COLUMN = { left: LEGEND_WIDTH_PX + 28, width: WIDTH_PX - LEGEND_WIDTH_PX - 60 };

function drawBanners(context: Context, marking: string): void {
  for (const top of [0, HEIGHT_PX - BANNER_PX]) {
    context.fillStyle = '#fff';
    context.fillRect(0, top, WIDTH_PX, BANNER_PX);
    setText(context, 24, '#000', { bold: true, align: 'center' });
    context.fillText(marking, WIDTH_PX / 2, top + 8, WIDTH_PX - 2 * MARGIN_PX);
  }
}

function drawHeading(context: Context, { scenario, position, timeMs }: Snapshot, top: number): void {
  const facts = [formatUtc(timeMs), formatPosition(position), scenario.briefing.author];
  const title = titleOf(scenario);
  setText(context, title.length > 75 ? 28 : 40, PALETTE.text, { bold: true });
  context.fillText(title, MARGIN_PX, top + 18, WIDTH_PX - 2 * MARGIN_PX);
  setText(context, 22, PALETTE.muted);
  context.fillText(facts.filter(Boolean).join('  ·  '), MARGIN_PX, top + 68, WIDTH_PX - 2 * MARGIN_PX);
}

/** The whole view is kept, since any edge of it may hold cover. */
function drawPicture(
  context: Context,
  { view, legend, caption }: Picture,
  top: number,
  bottom: number,
): void {
  const legendTop = bottom - CAPTION_PX - legend.height;
  const scale = Math.min((LEGEND_WIDTH_PX - 2 * MARGIN_PX) / view.width, (legendTop - top) / view.height);
  const [width, height] = [scale * view.width, scale * view.height];
  context.imageSmoothingQuality = 'high';
  context.drawImage(view, (LEGEND_WIDTH_PX - width) / 2, (top + legendTop - height) / 2, width, height);
  context.drawImage(legend, 0, legendTop);
  setText(context, 16, PALETTE.muted);
  const widthPx = LEGEND_WIDTH_PX - 2 * MARGIN_PX;
  const [first, ...rest] = wrapText(context, caption, widthPx);
  [first, rest.join(' ')].forEach((line, i) =>
    context.fillText(line, MARGIN_PX, bottom - CAPTION_PX + 2 + 21 * i, widthPx),
  );
}

function describeSetting({ scenario }: Snapshot): string {
  const { antenna, view } = scenario;
  const system = [presetOf(antenna)?.name, formatFrequency(antenna.frequencyMHz)].filter(Boolean).join(', ');
  return `${system}, at ${formatHeight(antenna.heightM, view.units)}. Wind ${formatSpeed(conditionsOf(scenario).windAt10Mps, view.units)}.`;
}

/** Warnings that do not fit are counted, never dropped in silence. */
function drawFindings(context: Context, snapshot: Snapshot, top: number, bottom: number): void {
  let y = top;
  const write = (
    text: string,
    sizePx: number,
    colour: string,
    { bold = false, limit = Infinity } = {},
  ): boolean => {
    setText(context, sizePx, colour, { bold });
    const lines = wrapText(context, text, COLUMN.width);
    const linePx = Math.round(1.3 * sizePx);
    if (y + lines.length * linePx > limit) return false;
    lines.forEach((line, i) => context.fillText(line, COLUMN.left, y + i * linePx, COLUMN.width));
    y += lines.length * linePx + 16;
    return true;
  };
  const conclusion = conclusionOf(snapshot);
  write(QUESTION_NAMES[snapshot.scenario.question], 24, PALETTE.accent, { bold: true });
  write(conclusion, conclusion.length > 180 ? 26 : 32, PALETTE.text, { bold: true });
  write(provisoOf(snapshot), 20, PALETTE.muted);
  write(`${describeSetting(snapshot)} ${airOf(snapshot)}`, 22, PALETTE.text);
  const warnings = warningsOf(snapshot);
  const unfitted = warnings.findIndex(
    (warning) => !write(warning, 20, PALETTE.warning, { limit: bottom - 60 }),
  );
  if (unfitted >= 0)
    write(`Warnings not shown: ${warnings.length - unfitted}. See the briefing.`, 20, PALETTE.warning, {
      bold: true,
    });
}

/** A 16:9 PNG that stands on its own. */
export async function slidePng(picture: Picture): Promise<Blob> {
  const { snapshot } = picture;
  const context = newCanvas(WIDTH_PX, HEIGHT_PX);
  const marking = snapshot.scenario.briefing.marking.trim();
  const top = marking ? BANNER_PX : 0;
  drawHeading(context, snapshot, top);
  drawPicture(context, picture, top + HEADING_PX, HEIGHT_PX - top);
  drawFindings(context, snapshot, top + HEADING_PX, HEIGHT_PX - top);
  if (marking) drawBanners(context, marking);
  const blob = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve, 'image/png'));
  if (!blob) throw new Error('The browser could not make the picture.');
  return blob;
}

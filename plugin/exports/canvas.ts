/** For paper and for slides, whatever the panel's theme. */
export const PALETTE = {
  background: '#ffffff',
  text: '#14202b',
  muted: '#4a5866',
  line: '#9fadba',
  accent: '#0a6d99',
  tint: '#dceef7',
  warning: '#834d00',
  danger: '#a3170c',
} as const;

export const FONT_FAMILY = "system-ui, 'Segoe UI', Roboto, Arial, sans-serif";

export type Context = CanvasRenderingContext2D;

export function newCanvas(width: number, height: number): Context {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser has no room for another picture.');
  context.fillStyle = PALETTE.background;
  context.fillRect(0, 0, width, height);
  return context;
}

export function setText(
  context: Context,
  sizePx: number,
  colour: string,
  { bold = false, align = 'left' }: { bold?: boolean; align?: CanvasTextAlign } = {},
): void {
  context.font = `${bold ? 600 : 400} ${sizePx}px ${FONT_FAMILY}`;
  context.fillStyle = colour;
  context.textAlign = align;
  context.textBaseline = 'top';
}

/** In the context's font. A word wider than the width gets a line of its own. */
export function wrapText(context: Context, text: string, widthPx: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/ (?!(?:NM|km|m|ft|kn|GHz|MHz)\b)/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && context.measureText(longer).width <= widthPx) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

import { Markup } from '../../src/briefing/markup.ts';
import type { Context } from './canvas.ts';
import { paintSvg } from './paint-svg.ts';

/** A drawing for paper, which a briefing holds as SVG and a slide paints. */
export interface Figure {
  readonly label: string;
  readonly root: SVGElement;
  readonly styles: string;
  /** The part of it that is shown, in its own pixels. */
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** What lies under the drawing. */
  readonly image?: {
    readonly canvas: HTMLCanvasElement;
    readonly box: readonly [x: number, y: number, width: number, height: number];
  };
}

export function markupOf({ label, root, top, width, height, image }: Figure): Markup {
  const [x, y, across, down] = image?.box ?? [];
  // Added as text: a live element would load its image, which the host's policy may forbid.
  const under = image
    ? `<image x="${x}" y="${y}" width="${across}" height="${down}" preserveAspectRatio="none" href="${image.canvas.toDataURL()}"/>`
    : '';
  const content = root.innerHTML.replace(/<!--.*?-->/g, '');
  return new Markup(
    `<svg class="${root.classList.value}" viewBox="0 ${top} ${width} ${height}" role="img" aria-label="${label}">${under}${content}</svg>`,
  );
}

/** Returns the height that it took. */
export function paintFigure(
  context: Context,
  figure: Figure,
  leftPx: number,
  topPx: number,
  widthPx: number,
): number {
  const { root, styles, top, width, height, image } = figure;
  context.save();
  context.translate(leftPx, topPx);
  context.scale(widthPx / width, widthPx / width);
  context.translate(0, -top);
  if (image) context.drawImage(image.canvas, ...image.box);
  paintSvg(context, root, styles);
  context.restore();
  return (height * widthPx) / width;
}

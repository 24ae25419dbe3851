import type { Context } from './canvas.ts';

const ALIGNMENTS: Record<string, CanvasTextAlign> = { start: 'left', middle: 'center', end: 'right' };

function pathOf(element: Element): Path2D {
  const at = (name: string): number => Number(element.getAttribute(name));
  const path = new Path2D(element.getAttribute('d') ?? '');
  if (element.localName === 'rect') path.rect(at('x'), at('y'), at('width'), at('height'));
  if (element.localName === 'circle') path.arc(at('cx'), at('cy'), at('r'), 0, 2 * Math.PI);
  return path;
}

function paintElement(context: Context, element: Element): void {
  const style = getComputedStyle(element);
  const [isFilled, isStroked] = [style.fill !== 'none', style.stroke !== 'none'];
  context.save();
  Object.assign(context, {
    globalAlpha: Number(style.opacity),
    fillStyle: style.fill,
    strokeStyle: style.stroke,
    lineWidth: parseFloat(style.strokeWidth),
    lineJoin: 'round',
    font: `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`,
    textAlign: ALIGNMENTS[style.textAnchor],
    textBaseline: 'alphabetic',
  });
  context.setLineDash(style.strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? []);
  if (element.localName === 'text') {
    const text = [
      element.textContent.trim(),
      Number(element.getAttribute('x')),
      Number(element.getAttribute('y')),
    ] as const;
    if (isStroked) context.strokeText(...text);
    context.fillText(...text);
  } else {
    if (isFilled) context.fill(pathOf(element), 'evenodd');
    if (isStroked) context.stroke(pathOf(element));
  }
  context.restore();
}

/**
 * Paints the paths, rectangles, circles and text of a figure that has no transforms. Loading it as an image
 * would need a `data:` or `blob:` URL, which the host's policy may forbid.
 */
export function paintSvg(context: Context, figure: SVGElement, styles: string): void {
  const host = document.createElement('div');
  const [root, sheet] = [host.attachShadow({ mode: 'closed' }), new CSSStyleSheet()];
  sheet.replaceSync(styles);
  root.adoptedStyleSheets = [sheet];
  root.append(figure);
  host.style.display = 'none';
  // Styles are computed only within a document.
  document.documentElement.append(host);
  try {
    for (const element of figure.querySelectorAll('path, rect, circle, text')) paintElement(context, element);
  } finally {
    host.remove();
  }
}

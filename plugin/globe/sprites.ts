import type { Verdict } from '../../src/engine/contacts/report.ts';

/** Sprites are drawn at this many pixels to a CSS pixel, to stay sharp on dense screens. */
export const SPRITE_DENSITY = 2;

export const LABEL_HEIGHT_PX = 18;
export const MARKER_RADIUS_PX = 14;

const FONT = '600 12px system-ui, sans-serif';
const HALO = 'rgba(5, 12, 22, 0.9)';

/** Light text in a dark halo, legible on any map. Far cheaper to make than a Cesium label's glyphs. */
export function labelSprite(text: string): HTMLCanvasElement {
  const ruler = createContext(1, 1);
  const context = createContext(2 * Math.ceil(ruler.measureText(text).width / 2) + 6, LABEL_HEIGHT_PX);
  Object.assign(context, {
    textAlign: 'center',
    textBaseline: 'middle',
    lineJoin: 'round',
    lineWidth: 3.5,
    strokeStyle: HALO,
    fillStyle: '#f2f7fc',
  });
  context.strokeText(text, 0, 0.5);
  context.fillText(text, 0, 0.5);
  return context.canvas;
}

export function markerSprite(): HTMLCanvasElement {
  const context = createContext(2 * MARKER_RADIUS_PX, 2 * MARKER_RADIUS_PX);
  const disc = (radiusPx: number, colour: string): void => {
    context.beginPath();
    context.arc(0, 0, radiusPx, 0, 2 * Math.PI);
    context.fillStyle = colour;
    context.fill();
  };
  disc(11, HALO);
  disc(9.5, '#f2f7fc');
  disc(7.5, HALO);
  disc(3.5, '#4cc9f0');
  return context.canvas;
}

/** A numbered diamond, lit while its station is being edited. */
export function stationSprite(number: number, lit: boolean): HTMLCanvasElement {
  const context = createContext(2 * MARKER_RADIUS_PX, 2 * MARKER_RADIUS_PX);
  const diamond = (radiusPx: number, colour: string): void => {
    context.fillStyle = colour;
    context.fill(new Path2D(`M0 ${-radiusPx}L${radiusPx} 0L0 ${radiusPx}L${-radiusPx} 0z`));
  };
  diamond(MARKER_RADIUS_PX, HALO);
  diamond(MARKER_RADIUS_PX - 2, lit ? '#4cc9f0' : '#f2f7fc');
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle', fillStyle: HALO });
  context.fillText(String(number), 0, 0.5);
  return context.canvas;
}

const VERDICT_RINGS: Record<Verdict, { colour: string; dashPx: number[]; struck?: boolean }> = {
  yes: { colour: '#ffe45e', dashPx: [] },
  no: { colour: '#c3ceda', dashPx: [], struck: true },
  unknown: { colour: '#ffb454', dashPx: [4.5, 3.4] },
  pending: { colour: '#c3ceda', dashPx: [1.5, 3.7] },
};

/** A ring: whole for yes, struck through for no, broken while it is not known. */
export function contactSprite(verdict: Verdict): HTMLCanvasElement {
  const context = createContext(2 * MARKER_RADIUS_PX, 2 * MARKER_RADIUS_PX);
  const { colour, dashPx, struck } = VERDICT_RINGS[verdict];
  const shape = new Path2D(struck ? 'M-10 10L-4.5 4.5M10 -10L4.5 -4.5M10 0' : '');
  shape.arc(0, 0, 10, 0, 2 * Math.PI);
  const lineWidth = verdict === 'yes' ? 2.5 : 1.5;
  Object.assign(context, { lineWidth: lineWidth + 2, strokeStyle: HALO }).stroke(shape);
  context.setLineDash(dashPx);
  Object.assign(context, { lineWidth, strokeStyle: colour }).stroke(shape);
  return context.canvas;
}

/** In CSS pixels, with the origin at the centre. */
function createContext(widthPx: number, heightPx: number): CanvasRenderingContext2D {
  const canvas = document.createElement('canvas');
  canvas.width = widthPx * SPRITE_DENSITY;
  canvas.height = heightPx * SPRITE_DENSITY;
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.setTransform(SPRITE_DENSITY, 0, 0, SPRITE_DENSITY, canvas.width / 2, canvas.height / 2);
  context.font = FONT;
  return context;
}

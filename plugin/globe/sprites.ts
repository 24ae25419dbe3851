import type { Verdict } from '../../src/engine/contacts/report.ts';
import { INKS, type Ink, type Theme } from '../../src/views/inks.ts';

/** Sprites are drawn at this many pixels to a CSS pixel, to stay sharp on dense screens. */
export const SPRITE_DENSITY = 2;

const LINE_PX = 16;
export const MARKER_RADIUS_PX = 14;

const FONT = '600 12px system-ui, sans-serif';
const HALO = 'rgba(5, 12, 22, 0.9)';

const DETAIL_FONT = '11px system-ui, sans-serif';

export interface LabelText {
  readonly text: string;
  /** A second, quieter line. */
  readonly detail?: string;
  readonly ink?: Ink;
}

/** Text on a plate, legible on any map or curtain. Far cheaper to make than a Cesium label's glyphs. */
export function labelSprite({ text, detail, ink = 'text' }: LabelText, theme: Theme): HTMLCanvasElement {
  const lines = [
    { text, font: FONT, colour: INKS[ink][theme] },
    ...(detail ? [{ text: detail, font: DETAIL_FONT, colour: INKS.quiet[theme] }] : []),
  ];
  const ruler = createContext(1, 1);
  const widthsPx = lines.map(
    (line) => Object.assign(ruler, { font: line.font }).measureText(line.text).width,
  );
  const [widthPx, heightPx] = [
    2 * Math.ceil(Math.max(...widthsPx) / 2) + 6,
    detail ? 2 * LINE_PX - 2 : LINE_PX,
  ];
  const context = createContext(widthPx, heightPx);
  context.roundRect(-widthPx / 2, -heightPx / 2, widthPx, heightPx, 3);
  Object.assign(context, {
    fillStyle: `${INKS.ground[theme]}cc`,
    textAlign: 'center',
    textBaseline: 'middle',
  }).fill();
  lines.forEach((line, i) => {
    Object.assign(context, { font: line.font, fillStyle: line.colour });
    context.fillText(line.text, 0, (detail ? (i - 0.5) * (LINE_PX - 2) : 0) + 0.5);
  });
  return context.canvas;
}

function outlined(
  context: CanvasRenderingContext2D,
  shape: Path2D,
  colour: string,
  lineWidth: number,
  dashPx: number[] = [],
): void {
  context.setLineDash([]);
  Object.assign(context, { lineWidth: lineWidth + 2, strokeStyle: HALO }).stroke(shape);
  context.setLineDash(dashPx);
  Object.assign(context, { lineWidth, strokeStyle: colour }).stroke(shape);
}

/** Where the operator has asked for the verdict. */
export function pointSprite(): HTMLCanvasElement {
  const context = createContext(2 * MARKER_RADIUS_PX, 2 * MARKER_RADIUS_PX);
  outlined(context, new Path2D('M-11 0h8M11 0h-8M0 -11v8M0 11v-8'), '#ffffff', 2);
  return context.canvas;
}

/** At the end of a curtain, which it turns. */
export function handleSprite(isSelected: boolean): HTMLCanvasElement {
  const context = createContext(16, 16);
  const shape = new Path2D();
  shape.arc(0, 0, isSelected ? 5 : 4, 0, 2 * Math.PI);
  outlined(context, shape, '#f2f7fc', 1.5);
  context.fillStyle = isSelected ? INKS.selected.night : HALO;
  context.fill(shape);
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
  yes: { colour: '#8be0ff', dashPx: [] },
  no: { colour: '#a5b1be', dashPx: [], struck: true },
  unknown: { colour: '#f2f7fc', dashPx: [4.5, 3.4] },
  pending: { colour: '#a5b1be', dashPx: [1.5, 3.7] },
};

/**
 * A ring for seeing or reaching it: whole for yes, struck through for no, broken while it is not known. If it
 * hears the ship, amber waves stand on either side, broken where that is not known.
 */
export function contactSprite(verdict: Verdict, heard?: Verdict): HTMLCanvasElement {
  const context = createContext(3 * MARKER_RADIUS_PX, 2 * MARKER_RADIUS_PX);
  const { colour, dashPx, struck } = VERDICT_RINGS[verdict];
  const shape = new Path2D(struck ? 'M-10 10L-4.5 4.5M10 -10L4.5 -4.5M10 0' : '');
  shape.arc(0, 0, 10, 0, 2 * Math.PI);
  outlined(context, shape, colour, verdict === 'yes' ? 2.5 : 1.5, dashPx);
  const waves = new Path2D('M12 -7q4 7 0 14M16 -10q5 10 0 20M-12 -7q-4 7 0 14M-16 -10q-5 10 0 20');
  if (heard === 'yes' || heard === 'unknown')
    outlined(context, waves, INKS.heard.night, 1.8, heard === 'yes' ? [] : [2, 3]);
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

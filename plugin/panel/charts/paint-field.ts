import { blend, groundAtM, isBuried, placeOn } from '../../../src/engine/paths/sample.ts';
import { mix } from '../../../src/math/interpolate.ts';
import {
  colourScaleOf,
  CONTOUR_ROOM_PX,
  CROWDED_CONTOUR_STRENGTH,
  rampEntryOf,
} from '../../../src/views/colour-scale.ts';
import { fieldOf } from '../../../src/views/field.ts';
import type { Plot } from './plot.ts';

/** A few times the field's own cells. More pixels would cost time and show nothing new. */
const MAX_COLUMNS = 1200;
const MAX_ROWS = 400;
/** A grey that shows by day and by night, as alpha, blue, green and red. */
const DOT_PIXEL = 0xff_9e_8f_82;
/** Of the answer's own threshold, and of being heard. */
const CONTOUR_COLOURS = [
  [255, 255, 255, 255],
  [255, 180, 84, 255],
];
const PAPER_CONTOUR_COLOUR = [0, 0, 0, 255];

/** `lossesDb` is by pixel, and NaN where the loss is not known. */
function drawContour(
  { data, width }: ImageData,
  lossesDb: Float32Array,
  contourDb: number,
  colour: readonly number[],
): void {
  const sideOf = (at: number): number => Math.sign(lossesDb[at] - contourDb);
  for (let at = 0; at < lossesDb.length; at++) {
    const side = sideOf(at);
    const step = sideOf(at - width) === -side ? width : at % width > 0 && sideOf(at - 1) === -side ? 1 : 0;
    if (step === 0) continue;
    let strength = 1;
    for (let px = 1; px < CONTOUR_ROOM_PX - 1; px++)
      if (sideOf(at + px * step) === -side || sideOf(at - (px + 1) * step) === side)
        strength = CROWDED_CONTOUR_STRENGTH;
    colour.forEach(
      (level, channel) => (data[4 * at + channel] = mix(data[4 * at + channel], level, strength)),
    );
  }
}

/** Places the canvas under the field's frame, and colours it as the curtain is coloured, with its contours. */
export function paintField(
  canvas: HTMLCanvasElement,
  { scenario, result, layout }: Plot,
  { density = devicePixelRatio, isOnPaper = false } = {},
): void {
  const box = layout.field;
  for (const side of ['left', 'top', 'width', 'height'] as const) canvas.style[side] = `${box[side]}px`;
  const width = (canvas.width = Math.min(Math.ceil(box.width * density), MAX_COLUMNS));
  const height = (canvas.height = Math.min(Math.ceil(box.height * density), MAX_ROWS));
  const field = result && fieldOf(result, scenario.view.quantity);
  if (!field) return;

  const { rangeM, ceilingM } = scenario.coverage;
  const { rangesM, heightsM, valuesDb, floorDb } = field;
  const scale = colourScaleOf({ scenario, results: [result] });
  const colours = new Uint32Array(scale.ramp.buffer, scale.ramp.byteOffset, 256);
  const greatestThresholdDb = Math.max(...(scale.thresholdsDb ?? []));
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const heightOf = (y: number): number => ceilingM * (1 - (y + 0.5) / height);
  const rows = Array.from({ length: height }, (_, y) => placeOn(heightsM, heightOf(y)));
  const lossesDb = new Float32Array(width * height).fill(NaN);
  for (let x = 0; x < width; x++) {
    const column = placeOn(rangesM, (rangeM * (x + 0.5)) / width);
    const groundM = groundAtM(field, column);
    // As on the curtain, a bound is never cover, and is dotted where it may be.
    const floorAtDb = floorDb
      ? mix(floorDb[column.index], floorDb[column.index + 1], column.weight) - 0.01
      : Infinity;
    const boundDb = scale.thresholdsDb ? floorAtDb : Infinity;
    for (let y = 0; y < height && !isBuried(heightOf(y), groundM); y++) {
      const valueDb = blend(field, valuesDb, column, rows[y]);
      if (valueDb < boundDb) pixels[y * width + x] = colours[rampEntryOf(scale, valueDb)];
      else if (valueDb <= greatestThresholdDb && x % 6 < 2 && y % 6 < 2) pixels[y * width + x] = DOT_PIXEL;
      if (valueDb < floorAtDb) lossesDb[y * width + x] = valueDb;
    }
  }
  scale.contoursDb?.forEach((contourDb, i) =>
    drawContour(image, lossesDb, contourDb, isOnPaper && i === 0 ? PAPER_CONTOUR_COLOUR : CONTOUR_COLOURS[i]),
  );
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}

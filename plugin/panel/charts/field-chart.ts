import { nothing, svg, type SVGTemplateResult } from 'lit';
import { blend, groundAtM, isBuried, placeOn } from '../../../src/engine/paths/sample.ts';
import { mix } from '../../../src/math/interpolate.ts';
import { formatBearing } from '../../../src/units/units.ts';
import { colourScaleOf, rampEntryOf } from '../../../src/views/colour-scale.ts';
import { fieldOf } from '../../../src/views/field.ts';
import { BLIND_READING } from '../../../src/views/reading.ts';
import { crisp, lineThrough, renderFrame } from './axes.ts';
import type { Plot } from './plot.ts';

/** Twice the field's own cells. More pixels would cost time and show nothing new. */
const MAX_COLUMNS = 800;
const MAX_ROWS = 400;
/** A grey that shows by day and by night, as alpha, blue, green and red. */
const DOT_PIXEL = 0xff_9e_8f_82;

export function renderFieldChart(plot: Plot): SVGTemplateResult {
  const { scenario, result, layout, range, height } = plot;
  const { antenna, coverage, view } = scenario;
  const { left, top, width } = layout.field;
  const antennaM = result?.antennaHeightM ?? antenna.heightM;
  const title = `Height (${view.units.height}) along ${formatBearing(coverage.selectedBearingDeg)}`;
  const [cutY, antennaY] = [view.cutHeightM, antennaM].map((heightM) => crisp(height.pixelOf(heightM)));
  return svg`
    ${renderLand(plot)}
    ${renderFrame(layout.field, title, range, height)}
    ${result?.blind ? svg`<text class="caption" x=${left + width / 2} y=${top + 30} text-anchor="middle">${BLIND_READING}</text>` : nothing}
    ${view.cutHeightM <= coverage.ceilingM ? svg`<path class="cut-height" d="M${left} ${cutY}h${width}" />` : nothing}
    ${antennaM <= coverage.ceilingM ? svg`<circle class="antenna" cx=${left + 0.5} cy=${antennaY} r="3"><title>Antenna</title></circle>` : nothing}
  `;
}

/** One shape for each stretch of land, from shore to shore. */
function renderLand({ scenario, result, range, height }: Plot): SVGTemplateResult | typeof nothing {
  if (!result?.grid.groundM.some((groundM) => groundM > 0)) return nothing;
  const { rangeM, ceilingM } = scenario.coverage;
  const rangesM = [0, 0, ...result.grid.rangesM, result.grid.rangesM.at(-1)!];
  const groundsM = [0, result.grid.groundM[0], ...result.grid.groundM, 0];
  const outline = groundsM.map((groundM, i): [number, number] => {
    const ashore = groundM > 0 || groundsM[i - 1] > 0 || groundsM[i + 1] > 0;
    const x = range.pixelOf(Math.min(rangesM[i], rangeM));
    return [ashore ? x : NaN, height.pixelOf(Math.min(groundM, ceilingM))];
  });
  return svg`<path class="land" d=${lineThrough(outline)} />`;
}

/** Places the canvas under the field's frame, and colours it as the curtain is coloured. */
export function paintField(canvas: HTMLCanvasElement, { scenario, result, layout }: Plot): void {
  const box = layout.field;
  for (const side of ['left', 'top', 'width', 'height'] as const) canvas.style[side] = `${box[side]}px`;
  const width = (canvas.width = Math.min(Math.ceil(box.width * devicePixelRatio), MAX_COLUMNS));
  const height = (canvas.height = Math.min(Math.ceil(box.height * devicePixelRatio), MAX_ROWS));
  const field = result && fieldOf(result, scenario.view.quantity);
  if (!field) return;

  const { rangeM, ceilingM } = scenario.coverage;
  const { rangesM, heightsM, valuesDb, floorDb } = field;
  const scale = colourScaleOf(scenario);
  const colours = new Uint32Array(scale.ramp.buffer, scale.ramp.byteOffset, 256);
  const greatestThresholdDb = Math.max(...(scale.thresholdsDb ?? []));
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const heightOf = (y: number): number => ceilingM * (1 - (y + 0.5) / height);
  const rows = Array.from({ length: height }, (_, y) => placeOn(heightsM, heightOf(y)));
  for (let x = 0; x < width; x++) {
    const column = placeOn(rangesM, (rangeM * (x + 0.5)) / width);
    const groundM = groundAtM(field, column);
    // As on the curtain, a bound is never cover, and is dotted where it may be.
    const boundDb =
      scale.thresholdsDb && floorDb
        ? mix(floorDb[column.index], floorDb[column.index + 1], column.weight) - 0.01
        : Infinity;
    for (let y = 0; y < height && !isBuried(heightOf(y), groundM); y++) {
      const valueDb = blend(field, valuesDb, column, rows[y]);
      if (valueDb < boundDb) pixels[y * width + x] = colours[rampEntryOf(scale, valueDb)];
      else if (valueDb <= greatestThresholdDb && x % 6 < 2 && y % 6 < 2) pixels[y * width + x] = DOT_PIXEL;
    }
  }
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}

import { nothing, svg, type SVGTemplateResult } from 'lit';
import { formatBearing } from '../../src/units/units.ts';
import { colourScaleOf, rampEntryOf } from '../../src/views/colour-scale.ts';
import { fieldOf } from '../../src/views/field.ts';
import { blend, placeOn } from '../../src/views/sample.ts';
import { crisp, renderFrame } from './axes.ts';
import type { Plot } from './plot.ts';

/** Twice the field's own cells. More pixels would cost time and show nothing new. */
const MAX_COLUMNS = 800;
const MAX_ROWS = 400;

export function renderFieldChart({ scenario, layout, range, height }: Plot): SVGTemplateResult {
  const { antenna, coverage, view } = scenario;
  const { left, width } = layout.field;
  const title = `Height (${view.units.height}) along ${formatBearing(coverage.selectedBearingDeg)}`;
  const [cutY, antennaY] = [view.cutHeightM, antenna.heightM].map((heightM) =>
    crisp(height.pixelOf(heightM)),
  );
  return svg`
    ${renderFrame(layout.field, title, range, height)}
    ${view.cutHeightM <= coverage.ceilingM ? svg`<path class="cut-height" d="M${left} ${cutY}h${width}" />` : nothing}
    ${antenna.heightM <= coverage.ceilingM ? svg`<circle class="antenna" cx=${left + 0.5} cy=${antennaY} r="3"><title>Antenna</title></circle>` : nothing}
  `;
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
  const { rangesM, heightsM, valuesDb } = field;
  const scale = colourScaleOf(scenario);
  const colours = new Uint32Array(scale.ramp.buffer, scale.ramp.byteOffset, 256);
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const rows = Array.from({ length: height }, (_, y) =>
    placeOn(heightsM, ceilingM * (1 - (y + 0.5) / height)),
  );
  for (let x = 0; x < width; x++) {
    const column = placeOn(rangesM, (rangeM * (x + 0.5)) / width);
    for (let y = 0; y < height; y++) {
      const valueDb = blend(valuesDb, heightsM.length, column, rows[y]);
      if (!Number.isNaN(valueDb)) pixels[y * width + x] = colours[rampEntryOf(scale, valueDb)];
    }
  }
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}

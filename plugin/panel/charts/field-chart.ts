import { nothing, svg, type SVGTemplateResult } from 'lit';
import { formatBearing } from '../../../src/units/units.ts';
import { curtainMarksOf, type Mark } from '../../../src/views/marks.ts';
import type { Ray } from '../../../src/views/rays.ts';
import { BLIND_READING } from '../../../src/views/reading.ts';
import { crisp, lineThrough, renderFrame } from './axes.ts';
import type { Plot } from './plot.ts';

export function renderFieldChart(plot: Plot, rays: readonly Ray[] = []): SVGTemplateResult {
  const { scenario, result, layout, range, height } = plot;
  const { antenna, coverage, view } = scenario;
  const { left, top, width } = layout.field;
  const antennaM = result?.antennaHeightM ?? antenna.heightM;
  const title = `Height (${view.units.height}) along ${formatBearing(coverage.selectedBearingDeg)}`;
  const [cutY, antennaY] = [view.cutHeightM, antennaM].map((heightM) => crisp(height.pixelOf(heightM)));
  return svg`
    ${rays.map((ray) => svg`<path class="ray ${ray.isTrapped ? 'trapped' : ''}" d=${pathOf(plot, ray)} />`)}
    ${renderLand(plot)}
    ${renderFrame(layout.field, title, range, height)}
    ${result?.blind ? svg`<text class="caption" x=${left + width / 2} y=${top + 30} text-anchor="middle">${BLIND_READING}</text>` : nothing}
    ${view.cutHeightM <= coverage.ceilingM ? svg`<path class="cut-height" d="M${left} ${cutY}h${width}" />` : nothing}
    ${renderCover(plot)}${renderMarks(plot)}
    ${antennaM <= coverage.ceilingM ? svg`<circle class="antenna" cx=${left + 0.5} cy=${antennaY} r="3"><title>Antenna</title></circle>` : nothing}
  `;
}

function pathOf({ range, height }: Plot, { points }: Pick<Mark, 'points'>): string {
  return lineThrough(points.map(([rangeM, heightM]) => [range.pixelOf(rangeM), height.pixelOf(heightM)]));
}

/** A bar under the chart, wherever the answer is yes. */
function renderCover({
  scenario,
  cover,
  layout: { field },
  range,
}: Plot): SVGTemplateResult | typeof nothing {
  if (!cover) return nothing;
  const { rangeM } = scenario.coverage;
  const bars = cover.intervals
    .filter(({ fromM }) => fromM < rangeM)
    .map(
      ({ fromM, toM }) =>
        `M${range.pixelOf(fromM).toFixed(1)} ${field.top + field.height + 3}H${range.pixelOf(Math.min(toM, rangeM)).toFixed(1)}`,
    );
  const name = { detect: 'seen', intercept: 'heard', communicate: 'in contact' }[scenario.question];
  const [keyX, keyY] = [field.left + field.width, field.top - 9];
  return svg`
    <path class="cover ${scenario.question}" d="${bars.join('')}M${keyX - 14} ${keyY - 4}h14" />
    <text x=${keyX - 18} y=${keyY} text-anchor="end">${name}</text>`;
}

function renderMarks(plot: Plot): SVGTemplateResult | typeof nothing {
  const { scenario, result, layout, range, height } = plot;
  if (!result || result.blind) return nothing;
  const { left, top, width } = layout.field;
  const { ductTops, horizon } = curtainMarksOf(scenario, result);
  const renderHorizon = (mark: Mark): SVGTemplateResult => {
    const x = range.pixelOf(mark.points[0][0]);
    const isLate = x > left + width - 100;
    return svg`
      <path class="horizon" d=${pathOf(plot, mark)} />
      <text class="mark" x=${x + (isLate ? -4 : 4)} y=${top + 13} text-anchor=${isLate ? 'end' : 'start'}>${mark.text}</text>`;
  };
  // The horizon's name has the top line, and two ducts' names keep a line apart.
  let freeY = top + 28;
  const ducts = ductTops.toReversed().map((mark) => {
    const y = Math.max(height.pixelOf(mark.points.at(-1)![1]) - 5, freeY);
    freeY = y + 14;
    return svg`
      <path class="duct-top" d=${pathOf(plot, mark)} />
      <text class="mark" x=${left + width - 5} y=${y} text-anchor="end">${mark.text}</text>`;
  });
  return svg`${ducts}${horizon ? renderHorizon(horizon) : nothing}`;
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

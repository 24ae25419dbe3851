import { nothing, svg, type SVGTemplateResult } from 'lit';
import { freeSpaceLossDb } from '../../../src/antenna/free-space.ts';
import { criteriaOf, criterionOf } from '../../../src/engine/answers/criterion.ts';
import type { PathResult } from '../../../src/engine/paths/results.ts';
import { formatHeight } from '../../../src/units/units.ts';
import { answerCutDb, cutOf, freeSpaceAtDb, type Cut } from '../../../src/views/field.ts';
import { BLIND_READING, readingAt } from '../../../src/views/reading.ts';
import { Axis, crisp, lineThrough, renderFrame } from './axes.ts';
import type { Plot } from './plot.ts';

/** In the order of the key. They are drawn in reverse, so that the first lies on top. */
const SERIES = [
  { name: 'Rough sea', style: 'rough', values: 'roughDb' },
  { name: 'Smooth sea', style: 'smooth', values: 'smoothDb' },
  { name: 'Free space', style: 'free', values: 'freeSpaceDb' },
] as const;

const THRESHOLD_NAMES = { detect: 'Detected', intercept: 'Heard', communicate: 'In contact' };
/** The axis stretches this far past free space to take in a threshold. */
const THRESHOLD_REACH_DB = 80;

/** Loss grows downward, so that a stronger signal stands higher. Steps of 20 dB keep it steady in a drag. */
function lossAxisOf({ scenario, layout }: Plot, cut: Cut | undefined): Axis {
  const farDb = freeSpaceLossDb(scenario.antenna.frequencyMHz, scenario.coverage.rangeM);
  const valuesDb = cut ? [...cut.roughDb, ...cut.smoothDb].filter(Number.isFinite) : [];
  const thresholdsDb = criteriaOf(scenario).map(({ thresholdLossDb }) =>
    Math.min(thresholdLossDb + 2, farDb + THRESHOLD_REACH_DB),
  );
  const deepestDb = Math.min(Math.max(...valuesDb), Math.max(...thresholdsDb) + 30);
  const bottomDb = 20 * Math.ceil(Math.max(farDb + 10, deepestDb, ...thresholdsDb) / 20);
  return Axis.up(layout.cut, bottomDb, 10 * Math.floor((farDb - 40) / 10));
}

/** The answer is yes wherever the loss's line runs above a threshold's. */
function renderThresholds({ scenario, layout }: Plot, loss: Axis): SVGTemplateResult[] {
  const { left, top, width, height } = layout.cut;
  const criteria = criteriaOf(scenario).toSorted((a, b) => b.thresholdLossDb - a.thresholdLossDb);
  let freeY = top + height;
  return criteria.map(({ question, thresholdLossDb }) => {
    const y = crisp(loss.pixelOf(thresholdLossDb));
    const textY = Math.max(Math.min(y + 12, freeY - 4), top + 11);
    freeY = textY - 8;
    return svg`
      <path class="threshold ${question}" d="M${left} ${y}h${width}" />
      <text class="caption" x=${left + 4} y=${textY}>${THRESHOLD_NAMES[question]} up to ${thresholdLossDb.toFixed(0)} dB</text>`;
  });
}

/** An echo's answer is not the loss at one point, and has a line of its own. */
function isAnswerCharted({ scenario }: Plot): boolean {
  return scenario.question === 'detect' && criterionOf(scenario).heightM === scenario.view.cutHeightM;
}

function remarkOn({ scenario, result }: Plot, cut: Cut | undefined): string | undefined {
  if (scenario.view.cutHeightM > scenario.coverage.ceilingM) return 'This height is above the ceiling';
  if (result?.blind) return BLIND_READING;
  const solved = result && scenario.view.cutHeightM <= result.grid.heightsM.at(-1)!;
  if (!solved || !cut) return undefined;
  const weak = cut.roughDb.some((lossDb, i) => Number.isNaN(lossDb) && !cut.land[i]);
  if (cut.land.includes(true)) return weak ? 'No line: land, or too weak' : 'No line: land';
  if (weak) return 'No line: too weak to resolve';
  const { heightM } = criteriaOf(scenario).at(-1)!;
  if (heightM === scenario.view.cutHeightM) return undefined;
  return `The answer is for ${formatHeight(heightM, scenario.view.units)}`;
}

export function renderCutChart(plot: Plot): SVGTemplateResult {
  const { scenario, result, layout, cutRange: range } = plot;
  const { cutHeightM, units } = scenario.view;
  const { left, top, width, height } = layout.cut;
  const cut = result && cutOf(result, cutHeightM);
  const loss = lossAxisOf(plot, cut);
  const lines = [...SERIES].reverse().map(({ style, values }) => {
    const points = cut?.rangesM.map(
      (rangeM, i) => [range.pixelOf(rangeM), loss.pixelOf(cut[values][i])] as const,
    );
    return svg`<path class="line ${style}" d=${lineThrough(points ?? [])} />`;
  });
  const answerDb = result && isAnswerCharted(plot) ? answerCutDb(scenario, result) : undefined;
  const answer = lineThrough(
    answerDb?.map((lossDb, i) => [range.pixelOf(cut!.rangesM[i]), loss.pixelOf(lossDb)] as const) ?? [],
  );
  const land = cut?.rangesM.map((rangeM, i) => {
    if (!cut.land[i] || cut.land[i - 1]) return '';
    const end = cut.land.indexOf(false, i);
    return `M${range.pixelOf(rangeM)} ${top}v${height}H${range.pixelOf(cut.rangesM.at(end)!)}V${top}z`;
  });
  return svg`
    ${renderFrame(layout.cut, `Loss (dB) at ${formatHeight(cutHeightM, units)}`, range, loss)}
    <svg x=${left} y=${top} width=${width} height=${height} viewBox="${left} ${top} ${width} ${height}"><path class="land band" d=${land?.join('') ?? ''} />${lines}<path class="line answered" d=${answer} />${renderThresholds(plot, loss)}</svg>
    <text class="caption" x=${left + width - 4} y=${top + 13} text-anchor="end">${remarkOn(plot, cut) ?? nothing}</text>
  `;
}

function readingsOf(result: PathResult, rangeM: number, heightM: number): string[] {
  const { smoothGrid } = result;
  return [
    readingAt(result, 'loss', rangeM, heightM),
    smoothGrid ? readingAt({ ...result, grid: smoothGrid }, 'loss', rangeM, heightM) : 'not solved',
    `${freeSpaceAtDb(result, rangeM, heightM).toFixed(1)} dB`,
  ];
}

/** Names the lines and, given the cursor's range, reads them there. */
export function renderCutKey(plot: Plot, rangeM: number | undefined): SVGTemplateResult {
  const { scenario, result, layout } = plot;
  const { left, top, height } = layout.key;
  const readings = result && rangeM !== undefined ? readingsOf(result, rangeM, scenario.view.cutHeightM) : [];
  const entries = SERIES.map(({ name, style }, i) => [name, style, readings[i]]);
  const counted = criterionOf(scenario).radar ? 'with clutter' : 'in noise';
  if (isAnswerCharted(plot)) entries.unshift(['The answer', 'answered', counted]);
  const rowPx = Math.min(38, (height + 8) / entries.length);
  return svg`${entries.map(([name, style, reading], i) => {
    const y = crisp(top + rowPx * i);
    return svg`
      <path class="line ${style}" d="M${left} ${y + 5}h12" />
      <text x=${left + 16} y=${y + 9}>${name}</text>
      <text class="reading" x=${left + 16} y=${y + 21}>${reading ?? nothing}</text>`;
  })}`;
}

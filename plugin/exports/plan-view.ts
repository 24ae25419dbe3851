import type { Snapshot } from '../../src/briefing/snapshot.ts';
import { describeSubject } from '../../src/engine/answers/sentence.ts';
import { sectorsOf } from '../../src/exports/sectors.ts';
import { formatBearing, metresPerRangeUnit } from '../../src/units/units.ts';
import { niceTicks } from '../../src/views/axes.ts';
import { newCanvas, PALETTE, setText } from './canvas.ts';
import { LEGEND_WIDTH_PX, type Legend } from './legend.ts';

const HEIGHT_PX = 800;
const RADIUS_PX = 350;
const SOLVED_LINE = { colour: PALETTE.muted, widthPx: 1, dashPx: [2, 3] } as const;
/** Being heard is a danger, and must not look like cover. */
const YES = {
  detect: ['Detected', '#3f9f74'],
  intercept: ['It hears me', '#c8742b'],
  communicate: ['In contact', '#3f9f74'],
} as const;

const angleOf = (bearingDeg: number): number => ((bearingDeg - 90) * Math.PI) / 180;

export function planLegendOf({ scenario }: Snapshot): Legend {
  return {
    title: `Cover for ${describeSubject(scenario)}`,
    remark: 'From above, north up',
    entries: [YES[scenario.question], ['Solved bearing', SOLVED_LINE]],
  };
}

/** Cover by range and bearing, for when the map cannot be pictured. */
export function drawPlanView(snapshot: Snapshot): HTMLCanvasElement {
  const { question, coverage, view } = snapshot.scenario;
  const context = newCanvas(LEGEND_WIDTH_PX, HEIGHT_PX);
  context.translate(LEGEND_WIDTH_PX / 2, HEIGHT_PX / 2);
  const radiusOf = (rangeM: number): number => RADIUS_PX * Math.min(rangeM / coverage.rangeM, 1);
  const pointAt = (bearingDeg: number, radiusPx: number): [x: number, y: number] => [
    radiusPx * Math.cos(angleOf(bearingDeg)),
    radiusPx * Math.sin(angleOf(bearingDeg)),
  ];

  const [cover, spokes, rings] = [new Path2D(), new Path2D(), new Path2D()];
  for (const { result, patches } of sectorsOf(snapshot)) {
    spokes.moveTo(0, 0);
    spokes.lineTo(...pointAt(result.bearingDeg, RADIUS_PX));
    for (const { fromDeg, toDeg, fromM, toM } of patches) {
      cover.moveTo(...pointAt(fromDeg, radiusOf(toM)));
      cover.arc(0, 0, radiusOf(toM), angleOf(fromDeg), angleOf(toDeg));
      cover.arc(0, 0, radiusOf(fromM), angleOf(toDeg), angleOf(fromDeg), true);
    }
  }
  const unitM = metresPerRangeUnit(view.units);
  const ranges = niceTicks(0, coverage.rangeM / unitM, 4).slice(1);
  for (const radiusPx of [...ranges.map((range) => radiusOf(range * unitM)), RADIUS_PX]) {
    rings.moveTo(radiusPx, 0);
    rings.arc(0, 0, radiusPx, 0, 2 * Math.PI);
  }
  context.strokeStyle = SOLVED_LINE.colour;
  context.setLineDash(SOLVED_LINE.dashPx);
  context.stroke(spokes);
  context.setLineDash([]);
  context.fillStyle = YES[question][1];
  context.fill(cover);
  context.strokeStyle = PALETTE.line;
  context.stroke(rings);

  setText(context, 19, PALETTE.text, { align: 'center' });
  Object.assign(context, {
    textBaseline: 'middle',
    strokeStyle: PALETTE.background,
    lineWidth: 4,
    lineJoin: 'round',
  });
  const write = (text: string, bearingDeg: number, radiusPx: number): void => {
    context.strokeText(text, ...pointAt(bearingDeg, radiusPx));
    context.fillText(text, ...pointAt(bearingDeg, radiusPx));
  };
  for (const range of ranges) write(`${range} ${view.units.range}`, 15, radiusOf(range * unitM));
  for (let bearingDeg = 0; bearingDeg < 360; bearingDeg += 30)
    write(formatBearing(bearingDeg), bearingDeg, RADIUS_PX + 30);
  return context.canvas;
}

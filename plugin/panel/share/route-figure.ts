import type { Position as Point } from 'geojson';
import { svg, type SVGTemplateResult } from 'lit';
import type { Timeline } from '../../../src/engine/planning/timeline-types.ts';
import { coastField } from '../../../src/forecast/climatology.ts';
import { valueAt } from '../../../src/forecast/field.ts';
import type { Position } from '../../../src/geo/geodesic.ts';
import type { Route } from '../../../src/geo/route-types.ts';
import { lengthMOf, trackOf } from '../../../src/geo/route.ts';
import { radians } from '../../../src/math/special.ts';
import type { Scenario } from '../../../src/scenario/types.ts';
import { finished } from '../../../src/support/time-slicing.ts';
import { metresPerRangeUnit } from '../../../src/units/units.ts';
import { niceTicks } from '../../../src/views/axes.ts';
import { INKS } from '../../../src/views/inks.ts';
import { routeKeyOf } from '../../../src/views/plan-key.ts';
import { boxOfPoints, piecesOf, runOnDeg, swathOf } from '../../../src/views/swath.ts';
import { newCanvas } from '../../exports/canvas.ts';
import type { Figure } from '../../exports/figure.ts';
import { lineThrough } from '../charts/axes.ts';
import { figureOf } from './figures.ts';

const [WIDTH_PX, HEIGHT_PX] = [320, 240];
const KEY_PX = 46;
const DEGREE_M = 111_195;
const LEAST_SPAN_DEG = 0.5;

/** North up, and true to scale at its middle latitude. */
interface Sheet {
  readonly pxPerDeg: number;
  readonly pixelOf: (point: Point) => [number, number];
  placeOf(x: number, y: number): Position;
}

function sheetOf(points: readonly Point[]): Sheet {
  const { southDeg, northDeg, westDeg, eastDeg } = boxOfPoints(points);
  const [eastOfMiddleDeg, middleDeg] = [(westDeg + eastDeg) / 2, (southDeg + northDeg) / 2];
  const narrowing = Math.max(0.05, Math.cos(radians(middleDeg)));
  const pxPerDeg =
    0.9 *
    Math.min(
      WIDTH_PX / (narrowing * (eastDeg - westDeg)),
      HEIGHT_PX / Math.max(northDeg - southDeg, LEAST_SPAN_DEG),
    );
  return {
    pxPerDeg,
    pixelOf: ([longitudeDeg, latitudeDeg]) => [
      WIDTH_PX / 2 + pxPerDeg * narrowing * (longitudeDeg - eastOfMiddleDeg),
      HEIGHT_PX / 2 - pxPerDeg * (latitudeDeg - middleDeg),
    ],
    placeOf: (x, y) => ({
      longitudeDeg: runOnDeg(eastOfMiddleDeg + (x - WIDTH_PX / 2) / (pxPerDeg * narrowing), 0),
      latitudeDeg: middleDeg - (y - HEIGHT_PX / 2) / pxPerDeg,
    }),
  };
}

function landOn(sheet: Sheet): HTMLCanvasElement {
  const [context, coast] = [newCanvas(WIDTH_PX, HEIGHT_PX), coastField()];
  context.fillStyle = '#d9cfae';
  for (let y = 0; y < HEIGHT_PX; y++)
    for (let x = 0; x < WIDTH_PX; x++)
      if (valueAt(coast, sheet.placeOf(x, y)) >= 0.5) context.fillRect(x, y, 1, 1);
  return context.canvas;
}

function renderScale({ pxPerDeg }: Sheet, { view: { units } }: Scenario): SVGTemplateResult {
  const pxPerUnit = (pxPerDeg * metresPerRangeUnit(units)) / DEGREE_M;
  const [, length] = niceTicks(0, WIDTH_PX / pxPerUnit, 5);
  return svg`<path class="radial" d="M6 ${HEIGHT_PX - 6}h${length * pxPerUnit}" />
    <text class="place" x="6" y=${HEIGHT_PX - 10}>${length} ${units.range}</text>`;
}

function renderKey(scenario: Scenario, timeline: Timeline): SVGTemplateResult {
  const { verb, entries } = routeKeyOf(timeline, scenario);
  const y = HEIGHT_PX + 5;
  return svg`<text x="0" y=${y + 9}>${verb}</text>
    ${entries.map(([name, ink], i) => svg`<rect x=${46 + 90 * i} y=${y + 3} width="10" height="4" fill=${INKS[ink].day} /><text x=${59 + 90 * i} y=${y + 9}>${name}</text>`)}
    <path class="area intercept" d="M0 ${y + 14}h14v10h-14z" /><text x="18" y=${y + 23}>Heard on the passage, were there no land</text>`;
}

/** The route, coloured by the answer, in the swath within which the ship is heard. */
export function routeFigureOf(scenario: Scenario, route: Route, timeline: Timeline | null): Figure {
  const stepM = Math.max(lengthMOf(route) / 100, 1000);
  let lastDeg = route.waypoints[0].longitudeDeg;
  const pieces = (timeline ? piecesOf(timeline, stepM) : [trackOf(route, stepM)]).map((piece) =>
    piece.map(({ longitudeDeg, latitudeDeg }) => [(lastDeg = runOnDeg(longitudeDeg, lastDeg)), latitudeDeg]),
  );
  const rings = timeline ? finished(swathOf(timeline)).flat() : [];
  const track = pieces.flat();
  const sheet = sheetOf([...track, ...rings.flat()]);
  const inks = timeline && routeKeyOf(timeline, scenario).inks;
  const pathOf = (line: readonly Point[]): string => lineThrough(line.map(sheet.pixelOf));
  const mark = (name: string, point: Point, downPx: number): SVGTemplateResult => {
    const [x, y] = sheet.pixelOf(point);
    return svg`<circle class="contact" cx=${x} cy=${y} r="3" /><text class="place" x=${x} y=${y + downPx} text-anchor="middle">${name}</text>`;
  };
  const { longitudeDeg, latitudeDeg } = scenario.position!;
  const ship = [runOnDeg(longitudeDeg, (track[0][0] + lastDeg) / 2), latitudeDeg];
  const content = svg`
    <path class="area intercept" opacity="0.6" fill-rule="evenodd" d=${rings.map(pathOf).join('')} />
    <path class="border intercept" fill="none" d=${rings.map(pathOf).join('')} />
    ${pieces.map((piece, i) => svg`<path fill="none" stroke-width="3" stroke=${INKS[inks?.[i] ?? 'quiet'].day} d=${pathOf(piece)} />`)}
    ${mark('Start', track[0], -7)}${mark('End', track.at(-1)!, -7)}${route.isFollowed ? mark('Ship', ship, 15) : ''}
    <rect class="ring" x="0.5" y="0.5" width=${WIDTH_PX - 1} height=${HEIGHT_PX - 1} />
    ${renderScale(sheet, scenario)}${timeline ? renderKey(scenario, timeline) : ''}
    <text x="0" y=${HEIGHT_PX + (timeline ? KEY_PX - 4 : 14)}>North up. Coarse coast, without small islands.</text>`;
  return figureOf('The route, north up', content, {
    top: 0,
    width: WIDTH_PX,
    height: HEIGHT_PX + KEY_PX,
    image: { canvas: landOn(sheet), box: [0, 0, WIDTH_PX, HEIGHT_PX] },
  });
}

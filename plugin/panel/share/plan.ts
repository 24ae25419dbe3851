import { css, nothing, svg, unsafeCSS, type SVGTemplateResult } from 'lit';
import { everyResultOf, selectedResultOf, type Snapshot } from '../../../src/briefing/snapshot.ts';
import { criteriaOf, criterionOf } from '../../../src/engine/answers/criterion.ts';
import { radioHorizonM } from '../../../src/engine/answers/limits.ts';
import { describeSubject } from '../../../src/engine/answers/sentence.ts';
import { outlinedAreaOf } from '../../../src/exports/sectors.ts';
import { allRoundBearingsDeg } from '../../../src/geo/bearings.ts';
import { stretchesUnder } from '../../../src/terrain/profile.ts';
import { formatBearing, metresPerRangeUnit } from '../../../src/units/units.ts';
import { niceTicks } from '../../../src/views/axes.ts';
import { bordersOf, coverAreaOf, type CoverArea } from '../../../src/views/cover-area.ts';
import { INKS } from '../../../src/views/inks.ts';
import { planePointOf, type PlanePoint } from '../../../src/views/polar.ts';
import { placeLabels, type Side, type Unplaced } from '../../globe/label-places.ts';
import { lineThrough } from '../charts/axes.ts';

export const PLAN_WIDTH_PX = 320;
export const PLAN_HEIGHT_PX = 352;
const CENTRE_PX = PLAN_WIDTH_PX / 2;
const RADIUS_PX = 132;
const CHARACTER_PX = 6.3;
const MOST_CONTACTS_NAMED = 12;

export const planStyles = css`
  .area {
    fill: #b9d8f2;
  }
  .area.intercept {
    fill: #fbd9ac;
  }
  .border {
    fill: none;
    stroke: ${unsafeCSS(INKS.cover.day)};
    stroke-linejoin: round;
  }
  .border.intercept {
    stroke: ${unsafeCSS(INKS.heard.day)};
    stroke-dasharray: 6 3;
  }
  .shore {
    fill: #d9cfae;
    stroke: #857a58;
    stroke-width: 0.5;
  }
  .ring {
    fill: none;
    stroke: #9fadba;
    stroke-width: 0.6;
  }
  .sight {
    fill: none;
    stroke: #14202b;
    stroke-dasharray: 1.5 3;
  }
  .radial {
    stroke: #14202b;
    stroke-width: 1.2;
  }
  .north,
  .contact {
    fill: #14202b;
  }
  .place {
    fill: #14202b;
    stroke: #fff;
    stroke-width: 3;
    stroke-linejoin: round;
    paint-order: stroke;
  }
`;

/** The land on the solved bearings, out to a range. */
function landOf(snapshot: Snapshot, edgeM: number): CoverArea {
  const reaches = everyResultOf(snapshot).map(({ bearingDeg, answer }) => {
    const endsM = [
      0,
      ...stretchesUnder(answer.inputs.terrain, 0, edgeM).flatMap(({ fromM, toM }) => [fromM, toM]),
      edgeM,
    ];
    const stretches = endsM.flatMap((fromM, i) =>
      i % 2 === 0 && endsM[i + 1] > fromM ? { fromM, toM: endsM[i + 1] } : [],
    );
    return { bearingDeg, stretches };
  });
  return coverAreaOf(reaches, undefined, true);
}

function renderKey(entries: readonly (readonly [style: string, name: string])[]): SVGTemplateResult[] {
  let [x, y] = [2, PLAN_WIDTH_PX + 4];
  return entries.map(([style, name]) => {
    const widthPx = 26 + CHARACTER_PX * name.length;
    if (x > 2 && x + widthPx > PLAN_WIDTH_PX) [x, y] = [2, y + 15];
    const left = (x += widthPx) - widthPx;
    return svg`<path class=${style} d=${style === 'sight' ? `M${left} ${y + 5}h14` : `M${left} ${y}h14v10h-14z`} />
      <text x=${left + 18} y=${y + 9}>${name}</text>`;
  });
}

/** Cover from above, north up, with the land, the horizon, the contacts and the charted bearing. */
export function renderPlan(snapshot: Snapshot): SVGTemplateResult {
  const { scenario, contacts } = snapshot;
  const { question, coverage, view } = scenario;
  // The question's own area is filled. Beside being heard, seeing is only outlined.
  const criteria =
    question === 'intercept'
      ? [criterionOf(scenario), ...criteriaOf(scenario).slice(0, -1)]
      : [criterionOf(scenario)];
  const areas = criteria.map((criterion) => ({
    question: criterion.question,
    ...outlinedAreaOf(snapshot, criterion),
  }));
  const edgeM = areas
    .flatMap(({ polygons }) => polygons.flat(2))
    .reduce((mostM, point) => Math.max(mostM, Math.hypot(...point)), coverage.rangeM);
  const pxPerM = RADIUS_PX / edgeM;
  const pixelOf = ([eastM, northM]: PlanePoint): [number, number] => [
    CENTRE_PX + pxPerM * eastM,
    CENTRE_PX - pxPerM * northM,
  ];
  const at = (bearingDeg: number, rangeM: number): [number, number] =>
    pixelOf(planePointOf([bearingDeg, rangeM]));
  const pathOf = (lines: readonly (readonly PlanePoint[])[]): string =>
    lines.map((line) => lineThrough(line.map(pixelOf))).join('');
  const circle = (style: string, rangeM: number): SVGTemplateResult =>
    svg`<circle class=${style} cx=${CENTRE_PX} cy=${CENTRE_PX} r=${pxPerM * rangeM} />`;

  const unitM = metresPerRangeUnit(view.units);
  const ranges = niceTicks(0, edgeM / unitM, 3).slice(1);
  const horizonM = radioHorizonM(selectedResultOf(snapshot).antennaHeightM, criteria[0].topM);
  const land = landOf(snapshot, edgeM);
  const { selectedBearingDeg } = coverage;
  const placed = contacts.filter(({ rangeM }) => rangeM !== null && rangeM <= edgeM);
  const label = (text: string, [x, y]: [number, number], ...sides: Side[]): Unplaced & { text: string } => ({
    text,
    x,
    y,
    sides,
    widthPx: CHARACTER_PX * text.length + 6,
    heightPx: 12,
    gapPx: 4,
  });
  const labels = [
    label('N', [CENTRE_PX, 6], 'centre'),
    label(
      `Chart ${formatBearing(selectedBearingDeg)}`,
      at(selectedBearingDeg, 0.62 * edgeM),
      'above',
      'below',
      'right',
    ),
    ...ranges.map((range) =>
      label(`${range} ${view.units.range}`, at(selectedBearingDeg + 105, range * unitM), 'centre'),
    ),
    ...placed
      .slice(0, MOST_CONTACTS_NAMED)
      .map(({ contact, bearingDeg, rangeM, label: verdict }) =>
        label(
          `${(contact.name || contact.id).slice(0, 16)}: ${verdict.toLowerCase()}`,
          at(bearingDeg!, rangeM!),
          'below',
          'above',
          'left',
          'right',
        ),
      ),
    ...allRoundBearingsDeg(30)
      .slice(1)
      .map((bearingDeg) =>
        label(formatBearing(bearingDeg).replace('°', ''), at(bearingDeg, 1.105 * edgeM), 'centre'),
      ),
  ];
  const boxes = placeLabels(labels, [], { widthPx: PLAN_WIDTH_PX, heightPx: PLAN_WIDTH_PX });
  const names = { detect: 'Seen', intercept: 'Heard', communicate: 'Reached' };
  const subjects = areas.map(
    (each, i) =>
      [
        `${i === 0 ? 'area' : 'border'} ${each.question}`,
        `${names[each.question]}: ${describeSubject(scenario, each.question).replace(/^an? /, '')}${i === 0 && criteria[0].kind === 'aircraft' ? ' (gaps filled in)' : ''}`,
      ] as const,
  );

  return svg`
    <path class="area ${question}" fill-rule="evenodd" d=${pathOf(areas[0].polygons.flat())} />
    <path class="shore" fill-rule="evenodd" opacity="0.8" d=${pathOf(land.polygons.flat())} />
    ${[...ranges.map((range) => range * unitM), edgeM].map((rangeM) => circle('ring', rangeM))}
    <path class="ring" d=${allRoundBearingsDeg(10)
      .map((each) => lineThrough([at(each, edgeM), at(each, 1.025 * edgeM)]))
      .join('')} />
    <path class="north" d="M${CENTRE_PX} 15l4 12h-8z" />
    ${horizonM < edgeM ? circle('sight', horizonM) : nothing}
    ${areas.map((each) => svg`<path class="border ${each.question}" d=${pathOf(bordersOf(each))} />`)}
    <path class="radial" d=${lineThrough([at(0, 0), at(selectedBearingDeg, edgeM)])} />
    ${[at(0, 0), ...placed.map(({ bearingDeg, rangeM }) => at(bearingDeg!, rangeM!))].map(([x, y]) => svg`<circle class="contact" cx=${x} cy=${y} r="2.5" />`)}
    ${boxes.map((box, i) => (box ? svg`<text class="place" x=${box.x} y=${box.y + 4} text-anchor="middle">${labels[i].text}</text>` : nothing))}
    ${renderKey([...subjects, ...(land.polygons.length > 0 ? [['shore', 'Land'] as const] : []), ...(horizonM < edgeM ? [['sight', 'Horizon'] as const] : [])])}
  `;
}

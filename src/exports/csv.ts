import { assumptionsOf, formatUtc, titleOf } from '../briefing/summary.ts';
import { inputsOf } from '../briefing/inputs.ts';
import { selectedResultOf, type Snapshot } from '../briefing/snapshot.ts';
import { resultOf } from '../engine/assessment.ts';
import type { PathResult } from '../engine/paths/results.ts';
import { isBuried } from '../engine/paths/sample.ts';
import { geodesicFrom } from '../geo/geodesic.ts';
import { formatNumber } from '../units/units.ts';

const COLUMNS = 'bearing_deg,range_m,height_m,latitude_deg,longitude_deg,loss_db,loss_above_db,status';
const READING =
  'One-way loss, averaged in power over each cell. Heights are above sea level. Where the status is bound, the loss is only known to be above loss_above_db.';
/** Tells a spreadsheet that the file is UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';
/** Also after a semicolon, where a spreadsheet set for a decimal comma starts a cell. */
const FORMULA_START = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

/** A quoted cell on one line, which no spreadsheet takes for a formula. */
export function textCell(text: string): string {
  return `"${text
    .replace(/\p{Cc}/gu, ' ')
    .replace(FORMULA_START, "$1'")
    .replaceAll('"', '""')}"`;
}

const FINDING_LABELS = { danger: 'Danger', caution: 'Warning', note: 'Note' };

function preambleOf(snapshot: Snapshot): string[] {
  const { scenario, timeMs } = snapshot;
  const entries = [
    ['Marking', scenario.briefing.marking],
    ['Title', titleOf(scenario)],
    ['Author', scenario.briefing.author],
    ['Prepared', formatUtc(timeMs)],
    ['Values', READING],
    ...inputsOf(snapshot).flatMap(({ name, rows }) =>
      rows.map(([input, value]) => [`${name}: ${input}`, value]),
    ),
    ...resultOf(snapshot).findings.map(({ severity, text }) => [FINDING_LABELS[severity], text]),
    ...assumptionsOf(snapshot).map((assumption) => ['Assumed', assumption]),
  ];
  return entries.filter(([, text]) => text).map(([name, text]) => `# ${name},${textCell(text)}`);
}

function lossCells({ grid, blind }: PathResult, column: number, row: number): string {
  if (isBuried(grid.heightsM[row], grid.groundM[column])) return ',,land';
  if (blind) return ',,blind';
  const [lossDb, floorDb] = [grid.lossDb[column * grid.heightsM.length + row], grid.floorDb[column]];
  return lossDb >= floorDb ? `,${Math.floor(floorDb)},bound` : `${lossDb.toFixed(2)},,solved`;
}

/** The selected bearing's grid, a row for each cell, under comment lines that say what it is. */
export function gridCsv(snapshot: Snapshot): string {
  const result = selectedResultOf(snapshot);
  const { bearingDeg, grid } = result;
  const positionAt = geodesicFrom(snapshot.position, bearingDeg);
  const heights = Array.from(grid.heightsM, (heightM) => formatNumber(heightM, 5));
  const rows = Array.from(grid.rangesM).flatMap((rangeM, column) => {
    const { latitudeDeg, longitudeDeg } = positionAt(rangeM);
    const along = `${formatNumber(bearingDeg, 4)},${formatNumber(rangeM, 2)}`;
    const where = `${formatNumber(latitudeDeg, 5)},${formatNumber(longitudeDeg, 5)}`;
    return heights.map((height, row) => `${along},${height},${where},${lossCells(result, column, row)}`);
  });
  return BYTE_ORDER_MARK + [...preambleOf(snapshot), COLUMNS, ...rows, ''].join('\r\n');
}

// The five-figure groups of WMO FM 35 TEMP, after the station's identity.
import type { Measurements } from './levels.ts';

export interface Part {
  /** The surface first, if it is reported. */
  readonly levels: Measurements[];
  readonly surfaceHPa: number;
  /** The group at which the report stopped making sense. */
  readonly garbledAt?: string;
}

/** The code drops a height's leading figure, so it is the one nearest to the usual height. */
const STANDARD_LEVELS = [
  { code: '00', pressureHPa: 1000, usualM: 100 },
  { code: '92', pressureHPa: 925, usualM: 650 },
  { code: '85', pressureHPa: 850, usualM: 1350 },
  { code: '70', pressureHPa: 700, usualM: 2850 },
  { code: '50', pressureHPa: 500, usualM: 5500 },
  { code: '40', pressureHPa: 400, usualM: 7200 },
  { code: '30', pressureHPa: 300, usualM: 9200 },
  { code: '25', pressureHPa: 250, usualM: 10_400 },
  { code: '20', pressureHPa: 200, usualM: 11_800 },
  { code: '15', pressureHPa: 150, usualM: 13_600 },
  { code: '10', pressureHPa: 100, usualM: 16_200 },
];
/** The groups that open the sections on wind, the sonde, cloud, and regional and national matters. */
const LATER_SECTION = /^(21212|31313|41414|5(\d)5\2[5]|6(\d)6\3[6])$/;
const GROUP = /^[\d/]{5}$/;

function pressureIn(group: string): number {
  const hPa = Number(group.slice(2));
  return hPa < 100 ? hPa + 1000 : hPa;
}

/** An odd tenth is below zero. A depression is in tenths up to 50, and in degrees plus 50 from 56. */
function airIn(group: string): Measurements {
  const [tenths, code] = [Number(group.slice(0, 3)), Number(group.slice(3))];
  const temperatureC = (tenths % 2 ? -tenths : tenths) / 10;
  const depressionC = code <= 50 ? code / 10 : code >= 56 ? code - 50 : NaN;
  return { temperatureC, dewPointC: temperatureC - depressionC };
}

function heightIn(group: string, { pressureHPa, usualM }: (typeof STANDARD_LEVELS)[number]): number {
  const figures = Number(group.slice(2));
  if (pressureHPa === 1000) return figures < 500 ? figures : 500 - figures;
  const unitM = pressureHPa > 500 ? 1 : 10;
  return unitM * (figures + 1000 * Math.round((usualM / unitM - figures) / 1000));
}

/** Part A: the surface and the standard levels. `windFigure` names the last level that has a wind group. */
export function readStandardLevels(groups: readonly string[], windFigure: string): Part {
  const levels: Measurements[] = [];
  const isPair = (at: number): boolean => GROUP.test(groups[at] ?? '') && GROUP.test(groups[at + 1] ?? '');
  if (!isPair(0) || !groups[0].startsWith('99')) return { levels, surfaceHPa: NaN };
  const surfaceHPa = pressureIn(groups[0]);
  levels.push({ pressureHPa: surfaceHPa, ...airIn(groups[1]) });

  const windTopHPa = windFigure === '0' ? 1000 : 100 * Number(windFigure);
  let at = 3;
  for (const [i, standard] of STANDARD_LEVELS.entries()) {
    if (!isPair(at) || !groups[at].startsWith(standard.code)) continue;
    const { pressureHPa } = standard;
    levels.push({ pressureHPa, heightM: heightIn(groups[at], standard), ...airIn(groups[at + 1]) });
    at += 2;
    // Some stations send wind groups that they have not announced.
    const next = STANDARD_LEVELS[i + 1]?.code ?? '88';
    const hasWind = !groups[at]?.startsWith(next) && !/^(88|77|66|31313|51515)/.test(groups[at] ?? '');
    if (pressureHPa >= windTopHPa || hasWind) at++;
  }
  const isWhole = at >= groups.length || /^(88|77|66)/.test(groups[at]) || LATER_SECTION.test(groups[at]);
  for (; isPair(at) && /^88(?!999)/.test(groups[at]); at += 3) {
    const pressureHPa = Number(groups[at].slice(2));
    levels.push({ pressureHPa, ...airIn(groups[at + 1]) });
  }
  return { levels, surfaceHPa, garbledAt: isWhole ? undefined : groups[at] };
}

/** Part B: the levels at which temperature or humidity turns, numbered 00, 11 … 99, 11. It has no heights. */
export function readSignificantLevels(groups: readonly string[]): Part {
  const levels: Measurements[] = [];
  const surfaceHPa = /^00\d{3}$/.test(groups[0] ?? '') ? pressureIn(groups[0]) : NaN;
  let [figure, lastHPa] = [groups[0]?.startsWith('11') ? 1 : 0, Infinity];
  for (let at = 0; at + 1 < groups.length; at += 2, figure = (figure % 9) + 1) {
    const [group, air] = [groups[at], groups[at + 1]];
    const pressureHPa = pressureIn(group);
    const isNumbered = group.startsWith(`${figure}${figure}`) || group === '/////';
    if (!isNumbered || !GROUP.test(group) || !GROUP.test(air) || pressureHPa > lastHPa) {
      return { levels, surfaceHPa, garbledAt: LATER_SECTION.test(group) ? undefined : group };
    }
    if (Number.isNaN(pressureHPa)) continue;
    levels.push({ pressureHPa, ...airIn(air) });
    lastHPa = pressureHPa;
  }
  return { levels, surfaceHPa };
}

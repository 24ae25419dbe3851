// The five-figure groups of WMO FM 35 TEMP, after the station's identity.
import type { Position } from '../../geo/geodesic.ts';
import { quote } from '../tables/cells.ts';
import { positionOf, timeOf } from '../plausible.ts';
import {
  levelOf,
  soundingFrom,
  type Format,
  type Level,
  type Measurements,
  type Origin,
  type Outcome,
} from './sounding.ts';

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
function readStandardLevels(groups: readonly string[], windFigure: string): Part {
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
function readSignificantLevels(groups: readonly string[]): Part {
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

/** From a land station, a ship, a dropsonde or a mobile station. Some archives put the full date first. */
const REPORT = /(?:\b(\d{12})\s{1,9})?\b(TT|UU|XX|II|PP|QQ|EE)(AA|BB|CC|DD)\b/g;

interface Ascent {
  readonly origin: Origin;
  A?: Part;
  B?: Part;
}

/** 99LaLaLa QcLoLoLoLo: tenths of a degree, with the quadrant of the globe. */
function positionIn(latitude = '', longitude = ''): Position | null {
  if (!/^99\d{3} [1357]\d{4}$/.test(`${latitude} ${longitude}`)) return null;
  const [south, west] = ['35', '57'].map((quadrants) => (quadrants.includes(longitude[0]) ? -1 : 1));
  return positionOf((south * Number(latitude.slice(2))) / 10, (west * Number(longitude.slice(1))) / 10);
}

/** Takes the groups that say who and when off the front of `groups`. */
function takeIdentity(
  kind: string,
  groups: string[],
  date = '',
): { origin: Origin; windFigure: string } | undefined {
  const callSign = kind === 'UU' || kind === 'II' ? groups.shift() : 'Dropsonde';
  const when = /^(\d\d)([01]\d|2[0-3])([\d/])$/.exec(groups.shift() ?? '');
  const where = groups.splice(0, kind === 'TT' ? 1 : kind === 'II' ? 4 : 3);
  if (!when || !/^\d{5}$/.test(where[0] ?? '')) return undefined;
  // Fifty is added to the day where winds are in knots.
  const [day, hour] = [Number(when[1]) % 50, Number(when[2])];
  if (day < 1 || day > 31) return undefined;
  const origin = {
    station: kind === 'TT' ? where[0] : callSign?.slice(0, 20),
    dayAndHour: { day, hour },
    time: Number(date.slice(6, 8)) === day ? timeOf(+date.slice(0, 4), +date.slice(4, 6), day, hour) : null,
    position: positionIn(where[0], where[1]),
  };
  return { origin, windFigure: when[3] };
}

function merge(a: Level, b: Level | undefined): Level {
  if (!b) return a;
  const heightM = Number.isNaN(a.heightM) ? b.heightM : a.heightM;
  return { ...(Number.isNaN(a.vapourHPa) && !Number.isNaN(b.temperatureC) ? b : a), heightM };
}

function outcomeOf({ origin, A, B }: Ascent): Outcome {
  if (!A) {
    return B
      ? `Station ${origin.station} has only part B (TTBB), which gives no heights. Add part A (TTAA).`
      : `Station ${origin.station} reports no ascent: its TEMP message holds no levels.`;
  }
  const surfaceHPa = A.surfaceHPa || B?.surfaceHPa || Infinity;
  const byPressure = new Map<number, Level>();
  for (const level of [...(B?.levels ?? []), ...A.levels].map(levelOf)) {
    const { pressureHPa } = level;
    if (pressureHPa <= surfaceHPa) byPressure.set(pressureHPa, merge(level, byPressure.get(pressureHPa)));
  }
  const notes = Object.entries({ A, B }).flatMap(([name, part]) =>
    part?.garbledAt
      ? [`Part ${name} is garbled from ${quote(part.garbledAt)} on. The rest of it was left out.`]
      : [],
  );
  if (!B)
    notes.push('Part B (TTBB) is missing. The standard levels alone are too far apart to show most ducts.');
  return soundingFrom([...byPressure.values()], { ...origin, notes });
}

function read(file: string): Outcome[] {
  const pieces = file.toUpperCase().split(REPORT);
  const ascents = new Map<string, Ascent>();
  for (let i = 1; i < pieces.length; i += 4) {
    const [date, kind, part, body] = pieces.slice(i, i + 4);
    if (!/TT|UU|XX|II/.test(kind) || (part !== 'AA' && part !== 'BB')) continue;
    const groups: string[] = body.split('=', 1)[0].match(/[A-Z\d/]+/g) ?? [];
    const identity = takeIdentity(kind, groups, date);
    if (!identity) continue;
    const { origin, windFigure } = identity;
    const key = JSON.stringify([origin.station, origin.dayAndHour, origin.position, origin.time]);
    const ascent = ascents.get(key) ?? { origin };
    ascents.set(key, ascent);
    const name = part === 'AA' ? 'A' : 'B';
    const report = name === 'A' ? readStandardLevels(groups, windFigure) : readSignificantLevels(groups);
    // A later report is a repeat or a correction, unless it is the poorer one.
    if (report.levels.length >= (ascent[name]?.levels.length ?? 1)) ascent[name] = report;
  }
  if (ascents.size === 0)
    return ['Its WMO reports hold no ascent: they are NIL, or not parts A and B of TEMP.'];
  return [...ascents.values()].map(outcomeOf);
}

/** WMO TEMP, TEMP SHIP, TEMP DROP and TEMP MOBIL, alone or in a feed of bulletins. */
export const temp: Format = {
  recognises: (text) =>
    /\b(?:TT|UU|XX|II|PP)(?:AA|BB|CC|DD)\s{1,20}(?:\w{3,9}\s{1,20})?\d{4}[\d/]/i.test(text),
  read,
};

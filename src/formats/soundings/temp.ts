import type { Position } from '../../geo/geodesic.ts';
import { quote } from '../table-cells.ts';
import { positionOf, timeOf } from './fields.ts';
import { levelOf, soundingFrom } from './levels.ts';
import { readSignificantLevels, readStandardLevels, type Part } from './temp-groups.ts';
import type { Format, Level, Origin, Outcome } from './types.ts';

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

import { quote } from '../tables/cells.ts';
import { positionOf, timeOf } from '../plausible.ts';
import {
  levelOf,
  numberIn,
  soundingFrom,
  type Format,
  type Level,
  type Origin,
  type Outcome,
} from './sounding.ts';

/** Two-digit years from this one on are of the last century, when the archives begin. */
const FIRST_YEAR = 46;

function originOf(title: string): Origin {
  const match = /^(.*?) ?(\d{4}|\d\d)(\d\d)(\d\d)\/(\d\d)(\d\d)(?: (-?[\d.]+) ?, ?(-?[\d.]+))?/.exec(title);
  if (!match) return { station: title || null };
  const [year, month, day, hour, minute, latitudeDeg, longitudeDeg] = match.slice(2).map(numberIn);
  const century = year > 99 ? 0 : year < FIRST_YEAR ? 2000 : 1900;
  return {
    station: match[1] || null,
    time: timeOf(century + year, month, day, hour, minute),
    position: positionOf(latitudeDeg, longitudeDeg),
  };
}

function read(text: string): Outcome[] {
  const ascents: { title: string; levels: Level[] }[] = [];
  let [part, title] = ['', ''];
  const lines = text.trimEnd().split('\n');
  for (const [i, raw] of lines.entries()) {
    const line = raw.trim();
    const mark = /^%(TITLE|RAW|END)%/i.exec(line)?.[1].toUpperCase();
    if (mark) {
      part = mark;
      if (mark === 'RAW') ascents.push({ title, levels: [] });
      title = '';
    } else if (part === 'TITLE') title ||= line.replace(/\s+/g, ' ').slice(0, 80);
    else if (part === 'RAW' && /\d/.test(line)) {
      const cells = line.split(line.includes(',') ? ',' : /\s+/);
      if (cells.length < 6 && i === lines.length - 1) break;
      if (cells.length < 4 || cells.length > 8) {
        throw new RangeError(`Line ${i + 1} does not hold the six values of an SPC level: ${quote(line)}.`);
      }
      const [pressureHPa, heightM, temperatureC, dewPointC] = cells.map(numberIn);
      ascents.at(-1)!.levels.push(levelOf({ pressureHPa, heightM, temperatureC, dewPointC }));
    }
  }
  return ascents.map(({ title, levels }) => soundingFrom(levels, originOf(title)));
}

/** The Storm Prediction Center's format, which SHARPpy also writes. */
export const spc: Format = { recognises: (text) => /^[ \t]{0,40}%RAW%/im.test(text), read };

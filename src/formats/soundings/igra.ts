import { KELVIN } from '../../atmosphere/refractivity.ts';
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

const HEADER = /^[ \t]{0,40}#([A-Z\d]{11}) (\d{4}) (\d\d) (\d\d) (\d\d) ([ \d]{4})([ \d]{5})/im;
const MISSING = new Set([-8888, -9999, -99_999]);

/** Columns count from 1 and include both ends, as in NOAA's description of the format. */
function fieldsOf(line: string): (first: number, last: number) => number {
  return (first, last) => {
    const value = numberIn(line.slice(first - 1, last));
    return MISSING.has(value) ? NaN : value;
  };
}

function observedLevel(line: string): Level | undefined {
  if (!/^[123][012] [ \d-]{5} [ \d-]{5}\d[ AB]([ \d-]{4}\d[ AB]){2}[ \d-]{4}\d [ \d-]{4}\d/i.test(line))
    return undefined;
  const field = fieldsOf(line);
  const temperatureC = field(23, 27) / 10;
  return levelOf({
    pressureHPa: field(10, 15) / 100,
    heightM: field(17, 21),
    temperatureC,
    humidityPercent: field(29, 33) / 10,
    dewPointC: temperatureC - field(35, 39) / 10,
  });
}

function derivedLevel(line: string): Level | undefined {
  const values = line.split(/\s+/).map(Number);
  if (values.length !== 19 || values.some(Number.isNaN)) return undefined;
  return levelOf({
    pressureHPa: values[0] / 100,
    heightM: MISSING.has(values[1]) ? values[2] : values[1],
    temperatureC: values[3] / 10 - KELVIN,
    vapourHPa: values[9] / 1000,
  });
}

function originOf(header: string): Origin {
  const field = fieldsOf(header);
  // Without a nominal hour there is the time of release, whose minutes may be missing too.
  const [hour, minute] = field(25, 26) === 99 ? [field(28, 29), field(30, 31) % 99] : [field(25, 26), 0];
  const isDerived = header.length > 100;
  return {
    station: header.slice(1, 12),
    time: timeOf(field(14, 17), field(19, 20), field(22, 23), hour, minute),
    position: isDerived ? null : positionOf(field(56, 62) / 1e4, field(64, 71) / 1e4),
  };
}

function read(text: string): Outcome[] {
  const ascents: { header: string; levels: Level[] }[] = [];
  const lines = text.trimEnd().split('\n');
  for (const [i, raw] of lines.entries()) {
    const line = raw.trim();
    if (HEADER.test(line)) ascents.push({ header: line, levels: [] });
    else if (ascents.length > 0 && line !== '') {
      const level = observedLevel(line) ?? derivedLevel(line);
      if (level) ascents.at(-1)!.levels.push(level);
      else if (i < lines.length - 1) {
        throw new RangeError(`Line ${i + 1} does not keep the columns of IGRA2: ${quote(line)}.`);
      }
    }
  }
  return ascents.map(({ header, levels }) => {
    const declared = fieldsOf(header)(32, 36);
    const notes =
      levels.length < declared ? [`The file holds ${levels.length} of its ${declared} levels.`] : [];
    return soundingFrom(levels, { ...originOf(header), notes });
  });
}

/** NOAA's Integrated Global Radiosonde Archive, version 2: observed or derived. */
export const igra: Format = { recognises: (text) => HEADER.test(text), read };

import { quote } from '../tables/cells.ts';
import { PLAUSIBLE, positionOf, timeOf, within } from '../plausible.ts';
import { levelOf, numberIn, soundingFrom, type Format, type Level, type Outcome } from './sounding.ts';

const WIDTH = 7;
/** The same names over other units are a plain table. */
const HEADER = /^ {0,40}PRES {1,9}HGHT {1,9}TEMP {1,9}DWPT (?!.{0,200}\n.{0,40}\b(?:ft|feet|F)\b)/im;
const ERROR = /(?:Can't get|Unable to retrieve|Sorry, (?:the server|unable))[^\n<]{0,120}/i;
const TITLE = /Observations (?:at|for) /i;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

interface Ascent {
  /** The lines that are not in the table. */
  readonly about: string[];
  readonly levels: Level[];
  columns?: string[];
}

/** Every row begins with a pressure, so the columns count from its end, however the row is indented. */
function cellsOf(row: string, count: number): string[] | undefined {
  const words = row.split(/\s+/);
  if (words.length === count) return words;
  const aligned = row.padStart(row.length + WIDTH - words[0].length);
  if (aligned.length % WIDTH !== 0) return undefined;
  const cells = aligned.match(/.{7}/g) ?? [];
  return cells.every((cell) => /^ *\S*$/.test(cell)) ? cells : undefined;
}

function outcomeOf({ about, levels }: Ascent): Outcome {
  const text = about.join('\n');
  const field = (name: string): number =>
    numberIn(new RegExp(`${name}: {0,9}(-?[\\d.]+)`, 'i').exec(text)?.[1]);
  const title = TITLE.test(about[0] ?? '') ? about[0] : '';
  const date = /(\d\d):?(\d\d)? ?(?:Z|UTC) (\d\d?) ([a-z]{3})[a-z]* (\d{4})/i.exec(title);
  const month = MONTHS.indexOf(date?.[4].toLowerCase() ?? '') + 1;
  // The new layout has the station's name on a line of its own.
  const number = /for Station (\S+)/i.exec(title)?.[1];
  const name = /^[a-z][^:]*$/i.test(about[1] ?? '') && !/^hPa/i.test(about[1]) ? about[1] : '';
  const station = number ? `${number} ${name}` : title.split(TITLE)[0];
  const elevationM = within(field('elevation'), PLAUSIBLE.heightM);
  return soundingFrom(levels, {
    station: station.replace(/\s+/g, ' ').trim().slice(0, 80) || null,
    time: date && timeOf(+date[5], month, +date[3], +date[1], +(date[2] ?? 0)),
    position: positionOf(field('latitude'), field('longitude')),
    elevationM: Number.isNaN(elevationM) ? undefined : elevationM,
  });
}

function read(text: string): Outcome[] {
  const lines = text
    .replace(/<[^<>\n]*>/g, '')
    .trimEnd()
    .split('\n');
  const ascents: Ascent[] = [{ about: [], levels: [] }];
  let inTable = false;
  for (const [i, raw] of lines.entries()) {
    const line = raw.trim().slice(0, 300);
    const isHeader = HEADER.test(line);
    if (TITLE.test(line) || (isHeader && ascents.at(-1)!.columns)) {
      ascents.push({ about: [], levels: [] });
      inTable = false;
    }
    const ascent = ascents.at(-1)!;
    if (isHeader) {
      ascent.columns = line.toUpperCase().split(/\s+/);
      inTable = true;
    } else if (inTable && /^\d{1,4}([.,]\d{1,2})?(\s|$)/.test(line)) {
      const columns = ascent.columns!;
      const cells = cellsOf(line.replaceAll(',', '.'), columns.length);
      if (!cells) {
        // A download or a copy may stop within the last row.
        if (i === lines.length - 1) break;
        throw new RangeError(
          `Line ${i + 1} does not keep Wyoming's columns of 7 characters: ${quote(line)}.`,
        );
      }
      const [pressureHPa, heightM, temperatureC, dewPointC, humidityPercent] = [
        0,
        1,
        2,
        3,
        columns.indexOf('RELH'),
      ].map((column) => numberIn(cells[column]));
      ascent.levels.push(levelOf({ pressureHPa, heightM, temperatureC, dewPointC, humidityPercent }));
    } else if (line !== '') {
      if (/^Station information/i.test(line)) inTable = false;
      ascent.about.push(line);
    }
  }
  return ascents.filter(({ columns }) => columns).map(outcomeOf);
}

/** The University of Wyoming's list, old or new, as text or as a page. Its CSV is a plain table. */
export const wyoming: Format = { recognises: (text) => HEADER.test(text), read };

/** What the archive sends in place of data. */
export const wyomingError: Format = {
  recognises: (text) => ERROR.test(text),
  read: (text) => [`It is an error page from the archive, with no data: “${ERROR.exec(text)![0].trim()}”`],
};

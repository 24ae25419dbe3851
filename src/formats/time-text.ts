import { HOUR_MS } from '../units/time.ts';
import { timeOf } from './plausible.ts';

const MONTHS = 'janfebmaraprmayjunjulaugsepoctnovdec';
const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?';
const YEAR_FIRST = /(?<!\d)(\d{4})(?:[-/.]|, *)(\d\d?)(?:[-/.]|, *)(\d\d?)(?!\d)/;
const YEAR_LAST = /(?<![\d.])(\d\d?)([-/.])(\d\d?)\2(\d{4})(?!\d)/;
const NAMED_MONTH = new RegExp(`(?:(\\d\\d?)[ .-]*${MONTH}|${MONTH} +(\\d\\d?),?)[ -]+(\\d{4})(?!\\d)`, 'i');
const CLOCK =
  /(?<![\d:])(\d\d?):(\d\d)(?::[\d.]+)? ?(?:([ap])m\b)? ?(?:(?:Z|UTC|GMT)? ?([+-])(\d\d?)(?::?(\d\d))?(?![\d.]))?/i;
/** As a log has it: "0600" or "0600Z". */
const BARE_CLOCK = /^[\sT,]*(\d\d)(\d\d)(?:\d\d)?Z?\s*$/i;

type DateOrder = 'day first' | 'month first';

/** Which of "03/04/2025" is the day, if the text proves it. Dots are written only with the day first. */
export function orderIn(text: string): DateOrder | undefined {
  const [, first, mark, second] = YEAR_LAST.exec(text) ?? [];
  if (mark === '.' || Number(first) > 12) return 'day first';
  return Number(second) > 12 ? 'month first' : undefined;
}

function dateIn(text: string, order = orderIn(text)): { parts: number[]; written: string } | undefined {
  const [iso, named, last] = [YEAR_FIRST, NAMED_MONTH, YEAR_LAST].map((form) => form.exec(text));
  if (iso) return { parts: iso.slice(1).map(Number), written: iso[0] };
  if (named) {
    const month = MONTHS.indexOf((named[2] ?? named[3]).toLowerCase()) / 3 + 1;
    return { parts: [Number(named[5]), month, Number(named[1] ?? named[4])], written: named[0] };
  }
  if (!last || (!order && Number(last[1]) !== Number(last[3]))) return undefined;
  const [day, month] = order === 'month first' ? [last[3], last[1]] : [last[1], last[3]];
  return { parts: [last[4], month, day].map(Number), written: last[0] };
}

/** A date with a time of day, in UTC unless it says otherwise. NaN where it could be misread. */
export function timeMsIn(text: string, order?: DateOrder): number {
  const date = dateIn(text, order);
  const rest = date ? text.replace(date.written, ' ') : '';
  const clock = CLOCK.exec(rest) ?? BARE_CLOCK.exec(rest);
  if (!date || !clock) return NaN;
  const [, hours, minutes, half, sign, offsetHours, offsetMinutes = 0] = clock;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const aheadMinutes = sign ? Number(`${sign}1`) * (60 * Number(offsetHours) + Number(offsetMinutes)) : 0;
  const [year, month, day] = date.parts;
  const isDayEnd = hour === 24 && Number(minutes) === 0;
  const written = timeOf(year, month, day, isDayEnd ? 0 : hour, Number(minutes));
  return Date.parse(written ?? '') + (isDayEnd ? 24 * HOUR_MS : 0) - 60_000 * aheadMinutes;
}

/** As in a signal: "210600Z DEC 26". */
const DATE_TIME_GROUP = /^(\d\d)(\d{4})Z? *([a-z]{3})[a-z]* *(\d\d|\d{4})?$/i;

/** The nearest date that is this day of its month. */
function nearestDate(day: number, nearMs: number): string | undefined {
  return Array.from({ length: 63 }, (_, i) => new Date(nearMs + (-1) ** i * Math.ceil(i / 2) * 86_400_000))
    .find((date) => date.getUTCDate() === day)
    ?.toISOString()
    .slice(0, 10);
}

/** What an operator types. The year, the month or the whole date, may be left out, and is then that of `nearMs`. */
export function parseTimeMs(typed: string, nearMs: number): number {
  const near = new Date(nearMs).toISOString();
  const text = typed
    .slice(0, 60)
    .trim()
    .replace(/^(\d\d)(\d{4})Z$/i, (whole, day: string, clock: string) => {
      const date = nearestDate(Number(day), nearMs);
      return date ? `${date} ${clock}Z` : whole;
    })
    .replace(
      DATE_TIME_GROUP,
      (_, day: string, clock: string, month: string, year?: string) =>
        `${day} ${month} ${year ? year.padStart(4, '20') : ''} ${clock}`,
    )
    .replace(/ *(UTC|GMT)$/i, 'Z')
    .replace(/ +/g, ' ');
  const isBareClock = /^\d\d?:?\d\d ?Z?$/i.test(text);
  const withYear = (year: number): string => text.replace(/^\d\d? ?[a-z]{3,}(?= )/i, `$& ${year}`);
  const years = [0, 1, -1].map((step) => Number(near.slice(0, 4)) + step);
  const readings = [
    isBareClock ? `${near.slice(0, 10)} ${text}` : text,
    ...years.map(withYear),
    `${text} 00:00`,
  ].map((each) => timeMsIn(each));
  const [inFull, ...rest] = readings;
  const yearless = rest
    .slice(0, years.length)
    .filter(Number.isFinite)
    .sort((a, b) => Math.abs(a - nearMs) - Math.abs(b - nearMs));
  const timeMs = [inFull, ...yearless, /:|\d{4}Z$|\d{4} \d/i.test(text) ? NaN : rest.at(-1)].find(
    Number.isFinite,
  );
  if (timeMs === undefined || /\b(local|lt)\b|\d{4} ?[a-y]$/i.test(text))
    throw new RangeError('Type a date and a time in UTC, such as 2026-03-21 06:00 or 210600Z MAR.');
  return timeMs;
}

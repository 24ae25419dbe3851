export const HOUR_MS = 3_600_000;

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

/** `month` counts from 0. */
export const monthName = (month: number): string => MONTHS[month];
export const monthOf = (timeMs: number): number => new Date(timeMs).getUTCMonth();

/** To the minute, as a scenario holds a time. */
export const isoOf = (timeMs: number): string =>
  `${new Date(Math.round(timeMs / 60_000) * 60_000).toISOString().slice(0, 16)}:00Z`;

/** As "0600Z". */
export const formatClock = (timeMs: number): string => `${isoOf(timeMs).slice(11, 16).replace(':', '')}Z`;

/** As "21 Dec". */
export function formatDay(timeMs: number): string {
  const date = new Date(isoOf(timeMs));
  return `${date.getUTCDate()} ${monthName(date.getUTCMonth()).slice(0, 3)}`;
}

/** As "21 Dec 0600Z". */
export const formatTime = (timeMs: number): string => `${formatDay(timeMs)} ${formatClock(timeMs)}`;

/** As "21 Dec 0300Z to 0900Z". The second day is named if it is another. */
export function formatPeriod(fromMs: number, toMs: number): string {
  if (fromMs === toMs) return formatTime(fromMs);
  return `${formatTime(fromMs)} to ${isoOf(fromMs).slice(0, 10) === isoOf(toMs).slice(0, 10) ? formatClock(toMs) : formatTime(toMs)}`;
}

/** A period, with the year of its end unless that is the year of `seenFromMs`. */
export function formatDatedPeriod(fromMs: number, toMs: number, seenFromMs: number): string {
  const year = new Date(toMs).getUTCFullYear();
  return `${formatPeriod(fromMs, toMs)}${year === new Date(seenFromMs).getUTCFullYear() ? '' : ` ${year}`}`;
}

/** A scenario's time, which is now if it has none. */
export const timeMsOf = ({ time }: { readonly time: string | null }, nowMs = Date.now()): number =>
  time === null ? nowMs : Date.parse(time);

/** `null` for anything but a plain decimal number, so that an empty field never reads as 0. */
export function numberIn(field: string | undefined): number | null {
  return field !== undefined && field.length < 24 && /^[+-]?(?:\d+\.?\d*|\.\d+)$/.test(field)
    ? Number(field)
    : null;
}

export function within(value: number | null, min: number, max: number): number | null {
  return value !== null && value >= min && value <= max ? value : null;
}

/** `null` for a date that is not in the calendar. Years in two digits run from 1970 to 2069. */
export function utcMs(parts: readonly (number | null)[]): number | null {
  if (parts.some((part) => part === null || part < 0)) return null;
  const [written, month, day, hour = 0, minute = 0, second = 0] = parts as number[];
  const year = written >= 100 ? written : written + (written < 70 ? 2000 : 1900);
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  if (!exists || year < 1900 || year > 2200 || hour > 23 || minute > 59 || second >= 61) return null;
  return date.getTime() + Math.round(((hour * 60 + minute) * 60 + second) * 1000);
}

/** The note on lines that were left out, if any were. */
export function damageNotes(lineNumbers: readonly number[], why: string): string[] {
  const [first] = lineNumbers;
  if (lineNumbers.length === 0) return [];
  return lineNumbers.length === 1
    ? [`Line ${first} is left out: ${why}.`]
    : [`${lineNumbers.length} lines are left out. The first is line ${first}: ${why}.`];
}

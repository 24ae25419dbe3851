/** For display only: a scenario always holds metres and metres per second. */
export interface Units {
  readonly range: 'NM' | 'km';
  readonly speed: 'kn' | 'm/s';
  readonly height: 'm' | 'ft';
}

export const NAUTICAL_MILE_M = 1852;
export const KNOT_MPS = NAUTICAL_MILE_M / 3600;
export const FOOT_M = 0.3048;

export function metresPerRangeUnit(units: Units): number {
  return units.range === 'NM' ? NAUTICAL_MILE_M : 1000;
}

export function metresPerHeightUnit(units: Units): number {
  return units.height === 'ft' ? FOOT_M : 1;
}

export function mpsPerSpeedUnit(units: Units): number {
  return units.speed === 'kn' ? KNOT_MPS : 1;
}

/** At most `decimals` places, without trailing zeros or a negative zero. */
export function formatNumber(value: number, decimals: number): string {
  return String(Number(value.toFixed(decimals)));
}

export function formatRange(rangeM: number, units: Units): string {
  const range = rangeM / metresPerRangeUnit(units);
  return `${formatNumber(range, range < 10 ? 2 : 1)} ${units.range}`;
}

export function formatHeight(heightM: number, units: Units): string {
  const height = heightM / metresPerHeightUnit(units);
  return `${formatNumber(height, height < 100 ? 1 : 0)} ${units.height}`;
}

export function formatSpeed(speedMps: number, units: Units): string {
  return `${formatNumber(speedMps / mpsPerSpeedUnit(units), 1)} ${units.speed}`;
}

export function formatFrequency(frequencyMHz: number): string {
  return frequencyMHz < 1000
    ? `${formatNumber(frequencyMHz, 3)} MHz`
    : `${formatNumber(frequencyMHz / 1000, 3)} GHz`;
}

/** In three figures, as "045°" or "022.5°". */
export function formatBearing(bearingDeg: number): string {
  const hundredths = ((Math.round(bearingDeg * 100) % 36_000) + 36_000) % 36_000;
  return `${String(hundredths / 100).replace(/^\d+/, (whole) => whole.padStart(3, '0'))}°`;
}

export function formatAge(ageMs: number): string {
  const minutes = Math.round(ageMs / 60_000);
  if (minutes < -5) return 'dated in the future';
  if (minutes < 120) return `${Math.max(0, minutes)} min old`;
  if (minutes < 48 * 60) return `${Math.round(minutes / 60)} h old`;
  const days = Math.round(minutes / 1440);
  return days < 730 ? `${days} days old` : `${Math.floor(days / 365.25)} years old`;
}

/** As "wind, humidity and pressure". */
export function listInWords(names: readonly string[]): string {
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names.join('');
}

export const capitalised = (text: string): string => text.replace(/^./, (first) => first.toUpperCase());

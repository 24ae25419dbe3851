import {
  CURVATURE_PER_M,
  KELVIN,
  refractivityN,
  saturationPressureHPa,
} from '../../atmosphere/refractivity.ts';
import type { Position } from '../../geo/geodesic.ts';
import { PLAUSIBLE, within } from '../plausible.ts';

/** One ascent. Whatever its file does not say is `null`. */
export interface Sounding {
  /** Above sea level as measured, strictly ascending. At least two. */
  readonly heightsM: readonly number[];
  /** Modified refractivity at each height. */
  readonly M: readonly number[];
  readonly station: string | null;
  /** ISO 8601, in UTC. */
  readonly time: string | null;
  /** In UTC, from a WMO TEMP report, which gives neither month nor year. */
  readonly dayAndHour: { readonly day: number; readonly hour: number } | null;
  readonly position: Position | null;
  /** Of the station, or else of the lowest level with a temperature. */
  readonly elevationM: number;
  /** What was assumed or left out in reading it, in words for the operator. */
  readonly notes: readonly string[];
}

/** A row of a file. NaN is missing. */
export interface Level {
  readonly pressureHPa: number;
  readonly heightM: number;
  readonly temperatureC: number;
  readonly vapourHPa: number;
}

export type Origin = Partial<Omit<Sounding, 'heightsM' | 'M'>>;

/** A sounding, or why an ascent in the file yields none. */
export type Outcome = Sounding | string;

export interface Format {
  recognises(text: string): boolean;
  /** Throws, with the cause, if the file is damaged or ambiguous. */
  read(text: string): Outcome[];
}

/** NaN for a blank, which `Number` would read as 0. */
export function numberIn(field: string | undefined): number {
  return field?.trim() ? Number(field) : NaN;
}

/** The gas constant of dry air over gravity. */
const METRES_PER_KELVIN = 287.05 / 9.80665;
/** The molar mass of water over that of dry air. */
export const MASS_RATIO = 0.622;
/** Missing humidity matters below this height, where nearly all ducts lie. */
const MOIST_TOP_M = 4000;

export interface Measurements extends Partial<Level> {
  readonly dewPointC?: number;
  readonly humidityPercent?: number;
}

/** Humidity is the first there is of vapour pressure, dew point and relative humidity. */
export function levelOf(measured: Measurements): Level {
  const take = (name: keyof typeof PLAUSIBLE): number => within(measured[name] ?? NaN, PLAUSIBLE[name]);
  const [pressureHPa, temperatureC] = [take('pressureHPa'), take('temperatureC')];
  const saturatedHPa = saturationPressureHPa(temperatureC, pressureHPa);
  const vapourHPa = [
    measured.vapourHPa ?? NaN,
    saturationPressureHPa(take('dewPointC'), pressureHPa),
    // No air is quite dry: a zero is a dead sensor, and would make a duct.
    (saturatedHPa * (take('humidityPercent') || NaN)) / 100,
  ].find((hPa) => hPa >= 0 && hPa < Math.min(pressureHPa, 1.2 * saturatedHPa + 0.1));
  return { pressureHPa, heightM: take('heightM'), temperatureC, vapourHPa: vapourHPa ?? NaN };
}

function virtualKelvin({ temperatureC, vapourHPa, pressureHPa }: Level): number {
  return (temperatureC + KELVIN) / (1 - ((1 - MASS_RATIO) * (vapourHPa || 0)) / pressureHPa);
}

/** The hypsometric equation. */
export function riseM(from: Level, to: Level): number {
  const meanKelvin = (virtualKelvin(from) + virtualKelvin(to)) / 2;
  return METRES_PER_KELVIN * meanKelvin * Math.log(from.pressureHPa / to.pressureHPa);
}

/** Steps down from the first reported height, and up from each level to the next. */
function fillHeights(levels: readonly Level[], firstReported: number): number[] {
  const heightsM = levels.map(({ heightM }) => heightM);
  const step = (from: number, to: number): void => {
    if (Number.isNaN(heightsM[to])) heightsM[to] = heightsM[from] + riseM(levels[from], levels[to]);
  };
  for (let i = firstReported; i > 0; i--) step(i, i - 1);
  for (let i = firstReported + 1; i < levels.length; i++) step(i - 1, i);
  return heightsM;
}

const nameOf = ({ station }: Origin): string => (station ? `The ascent at ${station}` : 'The ascent');

export function soundingOf(heightsM: number[], M: number[], origin: Origin): Outcome {
  if (heightsM.length < 2) return `${nameOf(origin)} has fewer than two complete levels.`;
  return {
    heightsM,
    M,
    station: origin.station ?? null,
    time: origin.time ?? null,
    dayAndHour: origin.dayAndHour ?? null,
    position: origin.position ?? null,
    elevationM: origin.elevationM ?? heightsM[0],
    notes: origin.notes ?? [],
  };
}

/** A level without humidity is left out: taken as dry, it would make a duct. */
export function soundingFrom(rows: readonly Level[], origin: Origin): Outcome {
  const levels = rows
    .filter(({ pressureHPa, temperatureC }) => !Number.isNaN(pressureHPa + temperatureC))
    .sort((a, b) => b.pressureHPa - a.pressureHPa);
  if (levels.length === 0) return `${nameOf(origin)} has no levels with pressure and temperature.`;
  const firstReported = levels.findIndex(({ heightM }) => !Number.isNaN(heightM));
  if (firstReported < 0) return `${nameOf(origin)} gives no heights.`;
  if (levels.every(({ vapourHPa }) => Number.isNaN(vapourHPa))) {
    return `${nameOf(origin)} gives no humidity, without which ducts cannot be found.`;
  }

  const filledM = fillHeights(levels, firstReported);
  const [heightsM, M]: number[][] = [[], []];
  let [computed, dry] = [0, 0];
  for (const [i, { pressureHPa, temperatureC, vapourHPa, heightM }] of levels.entries()) {
    if (Number.isNaN(vapourHPa)) {
      if (filledM[i] < MOIST_TOP_M) dry++;
    } else if (filledM[i] > (heightsM.at(-1) ?? -Infinity)) {
      if (Number.isNaN(heightM)) computed++;
      heightsM.push(filledM[i]);
      M.push(refractivityN(temperatureC, pressureHPa, vapourHPa) + CURVATURE_PER_M * filledM[i]);
    }
  }
  const notes = [...(origin.notes ?? [])];
  const count = (n: number): string => (n === 1 ? '1 level' : `${n} levels`);
  if (dry > 0) notes.push(`Left out for lack of humidity: ${count(dry)}. A duct there would be missed.`);
  if (computed > 0) notes.push(`The height of ${count(computed)} was worked out from pressure.`);
  return soundingOf(heightsM, M, { ...origin, elevationM: origin.elevationM ?? filledM[0], notes });
}

import { HPA_PER_UNIT } from '../../atmosphere/pressure.ts';
import { KELVIN } from '../../atmosphere/refractivity.ts';
import type { Position } from '../../geo/geodesic.ts';
import { KNOT_MPS } from '../../units/units.ts';
import { numberIn, utcMs, within } from './fields.ts';
import type { Sentence } from './nmea-sentence.ts';

/** All that sentences can say. One quantity has several entries where its sources differ in worth. */
export interface Values {
  dateTimeMs: number;
  timeOfDayMs: number;
  position: Position;
  trueHeadingDeg: number;
  magneticHeadingDeg: number;
  /** East is positive. */
  variationDeg: number;
  courseDeg: number;
  groundSpeedMps: number;
  waterSpeedMps: number;
  /** The angle is clockwise from the bow. */
  apparentWind: { angleDeg: number; speedMps: number };
  /** From MWD and MDA. */
  trueWindMps: number;
  /** From MWV and VWT. */
  theoreticalWindMps: number;
  airTemperatureC: number;
  seaTemperatureC: number;
  relativeHumidityPercent: number;
  dewPointC: number;
  pressureHPa: number;
}

/** `null` was not sent. NaN was sent, and cannot be true. */
type Said = { [Name in keyof Values]?: Values[Name] | null };
type Fields = readonly string[];

/** What one sensor says in one sentence. */
export interface Report {
  /** As "WIMDA", or "IIXDR AIRTEMP". */
  readonly sensor: string;
  readonly values: Partial<Values>;
  /** What it sent that cannot be true. */
  readonly impossible: readonly (keyof Values)[];
  /** Whether it is a thermometer whose name does not say that it is in the air or the sea. */
  readonly isUnplaced?: boolean;
}

const SPEED_UNITS = new Map([
  ['N', KNOT_MPS],
  ['M', 1],
  ['K', 1 / 3.6],
  ['S', 0.44704],
]);
const HPA_PER_SENT_UNIT = [HPA_PER_UNIT.bar, HPA_PER_UNIT.Pa, HPA_PER_UNIT.inHg, HPA_PER_UNIT.hPa];

// Instruments send 999.9 and the like for a failed sensor. These bounds are what cannot be, not the model's.
const possible = (value: number | null, min: number, max: number): number | null =>
  value === null ? null : (within(value, min, max) ?? NaN);
const best = (...values: (number | null)[]): number | null =>
  values.find(Number.isFinite) ?? values.find(Number.isNaN) ?? null;
const angle = (field: string): number | null => within(numberIn(field), 0, 360);
/** No air is quite dry: a zero is a dead sensor, and would make a duct. */
const humidity = (field: string): number | null => possible(numberIn(field), 0.001, 105);

/** The number at `i`, in the unit that follows it. */
function speed(fields: Fields, i: number): number | null {
  const [value, scale] = [numberIn(fields[i]), SPEED_UNITS.get(fields[i + 1])];
  return value === null || scale === undefined ? null : possible(value * scale, 0, 120);
}

function pressure(fields: Fields, i: number): number | null {
  // Some barometers send hPa or Pa under another unit's letter. Only one reading can be the air's.
  const value = numberIn(fields[i]);
  if (value === null) return null;
  const readings = HPA_PER_SENT_UNIT.map((scale) => value * scale);
  return readings.find((hPa) => hPa >= 800 && hPa <= 1100) ?? NaN;
}

function temperature(fields: Fields, i: number): number | null {
  const value = numberIn(fields[i]);
  if (value === null) return null;
  const celsius = { C: value, F: (value - 32) / 1.8, K: value - KELVIN }[fields[i + 1]];
  return possible(celsius ?? null, -80, 70);
}

function eastward(fields: Fields, i: number): number | null {
  const value = within(numberIn(fields[i]), 0, 180);
  if (value === null || value === 0) return value;
  return { E: value, W: -value }[fields[i + 1]] ?? null;
}

/** Degrees and minutes run together, with or without leading zeros. */
function coordinate(fields: Fields, i: number, hemispheres: string, maxDeg: number): number | null {
  const value = numberIn(fields[i]);
  const side = hemispheres.split('').indexOf(fields[i + 1]);
  if (value === null || value < 0 || value % 100 >= 60 || side < 0) return null;
  return within((Math.floor(value / 100) + (value % 100) / 60) * (side ? -1 : 1), -maxDeg, maxDeg);
}

function position(fields: Fields, i: number): Position | null {
  const latitudeDeg = coordinate(fields, i, 'NS', 90);
  const longitudeDeg = coordinate(fields, i + 2, 'EW', 180);
  return latitudeDeg === null || longitudeDeg === null ? null : { latitudeDeg, longitudeDeg };
}

const inPairs = (field: string): (number | null)[] =>
  (/^(\d\d)(\d\d)(\d\d(?:\.\d*)?)$/.exec(field)?.slice(1) ?? ['', '', '']).map(numberIn);
const timeOfDay = (field: string): number | null => utcMs([1970, 1, 1, ...inPairs(field)]);

function apparent(angleDeg: number | null, speedMps: number | null): Said {
  if (Number.isNaN(speedMps)) return { theoreticalWindMps: NaN };
  return angleDeg === null || speedMps === null ? {} : { apparentWind: { angleDeg, speedMps } };
}

const anySpeed = (fields: Fields, ...places: number[]): number | null =>
  best(...places.map((i) => speed(fields, i)));

/** Only by its name is the air told from an engine, a cabin or the wind chill. */
const ELSEWHERE =
  /ENG|CABIN|INSIDE|INDOOR|INTERN|SALOON|ROOM|CHILL|^WCH|HEAT|INTAKE|CHARGE|EXH|COND|COOL|FRESH|TANK|HOT|OIL|FUEL|BATT|FRIDGE|FREEZ|WET|OUTLET/;

/** `isBesideHumidity`: a weather station numbers its transducers, and its thermometer shares the hygrometer's number. */
function transducer([kind, value, unit, label]: Fields, isBesideHumidity: boolean): Said | 'unplaced' {
  const name = label.replace(/[^A-Z]/g, '').replace(/^ENV/, '');
  if (ELSEWHERE.test(name)) return {};
  if (kind === 'P')
    return /BARO|ATM|AIRP|^PRESS(?:URE)?$|^$/.test(name) ? { pressureHPa: pressure([value], 0) } : {};
  if (kind === 'H')
    return unit === 'P' && /OUT|AIR|HUM|^RH|^$/.test(name)
      ? { relativeHumidityPercent: humidity(value) }
      : {};
  if (kind !== 'C') return {};
  const celsius = temperature([value, unit], 0);
  if (name.includes('DEW')) return { dewPointC: celsius };
  if (/SEA|WATER|SST|WTHI/.test(name)) return { seaTemperatureC: celsius };
  if (/AIR|OUT|AMBIENT/.test(name) || (/^(TEMP(ERATURE)?)?$/.test(name) && isBesideHumidity))
    return { airTemperatureC: celsius };
  return 'unplaced';
}

/** Transducers come in fours: kind, value, unit, name. Some instruments add stray fields, so each is sought. */
function transducerReports({ address, fields }: Sentence): Report[] {
  const fours = fields
    .map((_, i) => [fields[i], fields[i + 1], fields[i + 2], fields[i + 3] ?? ''])
    .filter(([kind, value, unit]) => /^[CPH]$/.test(kind) && numberIn(value) !== null && unit !== undefined);
  const numberOf = (four: Fields): string => four[3].replace(/\D/g, '');
  return fours.map((four): Report => {
    const said = transducer(
      four,
      fours.some((other) => other[0] === 'H' && numberOf(other) === numberOf(four)),
    );
    const sensor = `${address} ${four[3].slice(0, 20)}`.trim();
    return said === 'unplaced'
      ? { sensor, values: {}, impossible: [], isUnplaced: true }
      : reportOf(sensor, said);
  });
}

function reportOf(sensor: string, said: Said): Report {
  const sent = Object.entries(said).filter(([, value]) => value !== null);
  return {
    sensor,
    values: Object.fromEntries(sent.filter(([, value]) => !Number.isNaN(value))),
    impossible: sent.flatMap(([name, value]) => (Number.isNaN(value) ? (name as keyof Values) : [])),
  };
}

/** By type: the fields that a whole sentence has at least, and what they say. */
const DECODERS = new Map<string, readonly [number, (fields: Fields) => Said]>(
  Object.entries({
    RMC: [
      11,
      (f) =>
        f[1] !== 'A' || f[11] === 'N'
          ? {}
          : {
              timeOfDayMs: timeOfDay(f[0]),
              dateTimeMs: utcMs([...inPairs(f[8]).reverse(), ...inPairs(f[0])]),
              position: position(f, 2),
              groundSpeedMps: speed([f[6], 'N'], 0),
              courseDeg: angle(f[7]),
              variationDeg: eastward(f, 9),
            },
    ],
    GGA: [6, (f) => (numberIn(f[5]) ? { timeOfDayMs: timeOfDay(f[0]), position: position(f, 1) } : {})],
    GNS: [6, (f) => (/[^N]/.test(f[5]) ? { timeOfDayMs: timeOfDay(f[0]), position: position(f, 1) } : {})],
    GLL: [
      4,
      (f) =>
        f[5] === 'V' || f[6] === 'N' ? {} : { timeOfDayMs: timeOfDay(f[4] ?? ''), position: position(f, 0) },
    ],
    ZDA: [
      5,
      (f) => ({
        timeOfDayMs: timeOfDay(f[0]),
        dateTimeMs: utcMs([...[f[3], f[2], f[1]].map(numberIn), ...inPairs(f[0])]),
      }),
    ],
    VTG: [8, (f) => (f[8] === 'N' ? {} : { courseDeg: angle(f[0]), groundSpeedMps: anySpeed(f, 4, 6) })],
    HDT: [2, (f) => ({ trueHeadingDeg: angle(f[0]) })],
    THS: [2, (f) => (f[1] === 'V' ? {} : { trueHeadingDeg: angle(f[0]) })],
    HDM: [2, (f) => ({ magneticHeadingDeg: angle(f[0]) })],
    HDG: [
      5,
      (f) => {
        const compassDeg = angle(f[0]);
        return {
          magneticHeadingDeg: compassDeg === null ? null : compassDeg + (eastward(f, 1) ?? 0),
          variationDeg: eastward(f, 3),
        };
      },
    ],
    VHW: [
      8,
      (f) => ({
        trueHeadingDeg: angle(f[0]),
        magneticHeadingDeg: angle(f[2]),
        waterSpeedMps: anySpeed(f, 4, 6),
      }),
    ],
    MWV: [
      4,
      (f) => {
        if (f[4] === 'V') return {};
        if (f[1] === 'T') return { theoreticalWindMps: speed(f, 2) };
        return f[1] === 'R' ? apparent(angle(f[0]), speed(f, 2)) : {};
      },
    ],
    VWR: [4, (f) => apparent(eastward([f[0], { R: 'E', L: 'W' }[f[1]] ?? ''], 0), anySpeed(f, 2, 4, 6))],
    VWT: [4, (f) => ({ theoreticalWindMps: anySpeed(f, 2, 4, 6) })],
    MWD: [6, (f) => ({ trueWindMps: anySpeed(f, 4, 6) })],
    MTW: [2, (f) => ({ seaTemperatureC: temperature(f, 0) })],
    MTA: [2, (f) => ({ airTemperatureC: temperature(f, 0) })],
    MMB: [4, (f) => ({ pressureHPa: best(pressure(f, 2), pressure(f, 0)) })],
    MHU: [4, (f) => ({ relativeHumidityPercent: humidity(f[0]), dewPointC: temperature(f, 2) })],
    MDA: [
      10,
      (f) => ({
        pressureHPa: best(pressure(f, 2), pressure(f, 0)),
        airTemperatureC: temperature(f, 4),
        seaTemperatureC: temperature(f, 6),
        relativeHumidityPercent: humidity(f[8]),
        dewPointC: temperature(f, 10),
        trueWindMps: anySpeed(f, 16, 18),
      }),
    ],
  } satisfies Record<string, readonly [number, (fields: Fields) => Said]>),
);

export const isRead = ({ type }: Sentence): boolean => type === 'XDR' || DECODERS.has(type);

/** None for a sentence of another type, one flagged as not valid, or one that may have been cut short. */
export function reportsIn(sentence: Sentence): Report[] {
  const { address, type, fields, checked } = sentence;
  const decoder = DECODERS.get(type);
  let reports = type === 'XDR' ? transducerReports(sentence) : [];
  if (decoder && (checked || fields.length >= decoder[0])) {
    const padded = [...fields, ...Array<string>(Math.max(0, decoder[0] - fields.length)).fill('')];
    reports = [reportOf(address, decoder[1](padded))];
  }
  return reports.filter(
    ({ values, impossible, isUnplaced }) => isUnplaced || Object.keys(values).length + impossible.length > 0,
  );
}

import { separationDeg } from '../../geo/bearings.ts';
import { distanceM } from '../../geo/geodesic.ts';
import { radians } from '../../math/special.ts';
import type { Measurements } from './measurements.ts';
import { MEAN_MS, Sensors, WEATHER_LIFE_MS, type Quantity } from './nmea-sensors.ts';
import type { Report, Values } from './nmea-values.ts';

/** Slower than this, a receiver gives no course, and the ship's motion hardly counts. */
const STOPPED_MPS = 0.25;

export interface Motion {
  readonly headingDeg: number | null;
  readonly courseDeg: number | null;
  readonly groundSpeedMps: number | null;
  readonly waterSpeedMps: number | null;
}

/** The apparent wind less the wind of the ship's own motion. `null` if that motion is unknown. */
export function trueWindMps(
  { angleDeg, speedMps }: Values['apparentWind'],
  { headingDeg, courseDeg, groundSpeedMps, waterSpeedMps }: Motion,
): number | null {
  const tracked = groundSpeedMps !== null && courseDeg !== null && headingDeg !== null;
  // Without both course and heading, the ship is taken to move along its keel.
  const shipMps = tracked ? groundSpeedMps : (waterSpeedMps ?? groundSpeedMps);
  if (shipMps === null) return null;
  const driftDeg = tracked && shipMps > STOPPED_MPS ? courseDeg - headingDeg : 0;
  const offTrack = radians(angleDeg - driftDeg);
  return Math.hypot(speedMps * Math.cos(offTrack) - shipMps, speedMps * Math.sin(offTrack));
}

/** Position, heading and speed are missing after this much silence. */
const MOTION_LIFE_MS = 60_000;
/** Of two receivers or compasses, the first to speak is used until it is silent for this long. */
const TAKEOVER_MS = 5000;
const DISAGREE = { positionM: 1000, headingDeg: 15 };

const WIND: Quantity = { name: 'winds', unit: 'm/s', tolerance: 2.5, isWind: true };
const AVERAGED = {
  trueWindMps: WIND,
  theoreticalWindMps: WIND,
  workedWindMps: WIND,
  airTemperatureC: { name: 'air temperatures', unit: '°C', tolerance: 1 },
  seaTemperatureC: { name: 'sea temperatures', unit: '°C', tolerance: 1 },
  relativeHumidityPercent: { name: 'humidities', unit: '%', tolerance: 8 },
  dewPointC: { name: 'dew points', unit: '°C', tolerance: 1.5 },
  pressureHPa: { name: 'pressures', unit: 'hPa', tolerance: 5 },
} satisfies Record<string, Quantity>;
type Averaged = keyof typeof AVERAGED;
/** The surest first. */
const WINDS = ['trueWindMps', 'theoreticalWindMps', 'workedWindMps'] as const;

interface Heard {
  readonly sensor: string;
  readonly atMs: number;
}

/** Whether a second receiver or compass is too far from the first. */
function differ(name: keyof Values, a: Partial<Values>, b: Partial<Values>): boolean {
  if (name === 'position') return distanceM(a.position!, b.position!) > DISAGREE.positionM;
  if (name !== 'trueHeadingDeg' && name !== 'magneticHeadingDeg') return false;
  return separationDeg(a[name]!, b[name]!) > DISAGREE.headingDeg;
}

/** A ship's instruments, as the sentences so far describe them. Times are on any one clock. */
export class NmeaInstruments {
  readonly #latest: Partial<Values> = {};
  readonly #heard = new Map<keyof Values, Heard>();
  /** What was last sent and not used, and by which sensor. */
  readonly #rejected = new Map<keyof Values | 'unplaced', Heard>();
  readonly #sensors = Object.fromEntries(
    Object.entries(AVERAGED).map(([name, quantity]) => [name, new Sensors(quantity)]),
  ) as Record<Averaged, Sensors>;

  hear({ sensor, values, impossible, isUnplaced }: Report, atMs: number): void {
    for (const name of impossible) this.#rejected.set(name, { sensor, atMs });
    if (isUnplaced) this.#rejected.set('unplaced', { sensor, atMs });
    for (const name of Object.keys(values) as (keyof Values)[]) {
      const last = this.#heard.get(name);
      const isSecond = last && last.sensor !== sensor && Math.abs(atMs - last.atMs) <= TAKEOVER_MS;
      if (name in AVERAGED) this.#sensors[name as Averaged].add(sensor, values[name] as number, atMs);
      else if (isSecond && differ(name, this.#latest, values)) this.#rejected.set(name, { sensor, atMs });
      else {
        Object.assign(this.#latest, { [name]: values[name] });
        this.#heard.set(name, { sensor, atMs });
      }
    }
    if (!values.apparentWind) return;
    // Sample by sample, since a mean of apparent wind through a turn means nothing.
    const windMps = trueWindMps(values.apparentWind, {
      headingDeg: this.#headingDeg(atMs),
      courseDeg: this.#recent('courseDeg', atMs),
      groundSpeedMps: this.#recent('groundSpeedMps', atMs),
      waterSpeedMps: this.#recent('waterSpeedMps', atMs),
    });
    if (windMps !== null) this.#sensors.workedWindMps.add(sensor, windMps, atMs);
  }

  read(atMs: number): Measurements {
    const notes: string[] = [];
    const mean = (name: Averaged): number | null => this.#sensors[name].read(atMs, notes);
    const measurements = {
      position: this.#recent('position', atMs),
      headingDeg: this.#headingDeg(atMs),
      windSpeedMps: this.#windMps(atMs, notes),
      airTemperatureC: mean('airTemperatureC'),
      seaTemperatureC: mean('seaTemperatureC'),
      relativeHumidityPercent: mean('relativeHumidityPercent'),
      dewPointC: mean('dewPointC'),
      pressureHPa: mean('pressureHPa'),
    };
    return { ...measurements, notes: [...notes, ...this.#unusedNotes(measurements, atMs)] };
  }

  /** A better source of wind that has fallen silent yields to one that still speaks. */
  #windMps(atMs: number, notes: string[]): number | null {
    const newestMs = Math.max(...WINDS.map((name) => this.#sensors[name].lastMs));
    const current = WINDS.filter((name) => newestMs - this.#sensors[name].lastMs <= MEAN_MS);
    const windMps = current.length > 0 ? this.#sensors[current[0]].read(atMs, notes) : null;
    if (windMps === null) return null;
    for (const name of current.slice(1)) {
      if (Math.abs(windMps - (this.#sensors[name].read(atMs) ?? windMps)) <= WIND.tolerance) continue;
      const other =
        name === 'workedWindMps' ? 'the apparent wind and the ship’s speed' : 'that of MWV or VWT';
      notes.push(`The true wind, which is used, does not fit ${other}. Check it.`);
    }
    return windMps;
  }

  /** Why something that was sent is not among the measurements. */
  #unusedNotes(found: Omit<Measurements, 'notes'>, atMs: number): string[] {
    const rejected = (...names: (keyof Values | 'unplaced')[]): string | undefined =>
      names
        .map((name) => this.#rejected.get(name))
        .find((each) => each && Math.abs(atMs - each.atMs) <= MEAN_MS)?.sensor;
    const impossible = Object.entries({
      wind: found.windSpeedMps === null && rejected('trueWindMps', 'theoreticalWindMps'),
      'air temperature': found.airTemperatureC === null && rejected('airTemperatureC'),
      'sea temperature': found.seaTemperatureC === null && rejected('seaTemperatureC'),
      humidity:
        (found.relativeHumidityPercent ?? found.dewPointC) === null &&
        rejected('relativeHumidityPercent', 'dewPointC'),
      pressure: found.pressureHPa === null && rejected('pressureHPa'),
    }).map(([name, sensor]) => sensor && `The ${name} from ${sensor} cannot be true, and is not used.`);
    const unplaced =
      (found.airTemperatureC === null || found.seaTemperatureC === null) && rejected('unplaced');
    const [position, heading] = [rejected('position'), rejected('trueHeadingDeg', 'magneticHeadingDeg')];
    return [
      found.headingDeg === null &&
        this.#recent('magneticHeadingDeg', atMs) !== null &&
        'The heading is magnetic and no variation is sent, so it is not used.',
      found.windSpeedMps === null &&
        this.#recent('apparentWind', atMs) &&
        'The wind is apparent and the ship’s speed is not sent, so it is not used.',
      ...impossible,
      unplaced && `The temperature from ${unplaced} is not used: its name says neither air nor sea.`,
      position && `Two positions disagree. That from ${position} is not used.`,
      heading && `Two headings disagree. That from ${heading} is not used.`,
    ].filter((note) => typeof note === 'string');
  }

  #recent<Name extends keyof Values>(name: Name, atMs: number): Values[Name] | null {
    const ageMs = Math.abs(atMs - (this.#heard.get(name)?.atMs ?? -Infinity));
    const lifeMs = name === 'variationDeg' ? WEATHER_LIFE_MS : MOTION_LIFE_MS;
    return ageMs <= lifeMs ? (this.#latest[name] as Values[Name]) : null;
  }

  #headingDeg(atMs: number): number | null {
    const magneticDeg = this.#recent('magneticHeadingDeg', atMs);
    const variationDeg = this.#recent('variationDeg', atMs);
    const corrected = magneticDeg === null || variationDeg === null ? null : magneticDeg + variationDeg;
    const headingDeg = this.#recent('trueHeadingDeg', atMs) ?? corrected;
    return headingDeg === null ? null : (headingDeg + 360) % 360;
  }
}

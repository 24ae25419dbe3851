import { radians } from '../../math/special.ts';
import type { Measurements } from './measurements.ts';
import type { Values } from './nmea-values.ts';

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

/** Weather is the mean over this long, up to its sensor's last word. */
const MEAN_MS = 120_000;
/** A weather sensor that is silent for longer is missing. */
const WEATHER_LIFE_MS = 600_000;
/** Likewise for position, heading and speed, which change faster. */
const MOTION_LIFE_MS = 60_000;
/** Bounds the memory where sentences come fast, or with no clock. */
const MAX_SAMPLES = 1200;
const WINDS_DISAGREE_MPS = 2.5;

const AVERAGED = [
  'trueWindMps',
  'theoreticalWindMps',
  'airTemperatureC',
  'seaTemperatureC',
  'relativeHumidityPercent',
  'dewPointC',
  'pressureHPa',
] as const;
type Averaged = (typeof AVERAGED)[number] | 'workedWindMps';

/** A ship's instruments, as the sentences so far describe them. Times are on any one clock. */
export class NmeaInstruments {
  readonly #latest: Partial<Values> = {};
  readonly #heardMs = new Map<string, number>();
  readonly #samples = new Map<Averaged, { atMs: number; value: number }[]>();

  hear(values: Partial<Values>, atMs: number): void {
    Object.assign(this.#latest, values);
    for (const name of Object.keys(values)) this.#heardMs.set(name, atMs);
    for (const name of AVERAGED) this.#sample(name, values[name] ?? null, atMs);
    if (values.apparentWind) {
      // Sample by sample, since a mean of apparent wind through a turn means nothing.
      const motion = {
        headingDeg: this.#headingDeg(atMs),
        courseDeg: this.#recent('courseDeg', atMs),
        groundSpeedMps: this.#recent('groundSpeedMps', atMs),
        waterSpeedMps: this.#recent('waterSpeedMps', atMs),
      };
      this.#sample('workedWindMps', trueWindMps(values.apparentWind, motion), atMs);
    }
  }

  read(atMs: number): Measurements {
    const headingDeg = this.#headingDeg(atMs);
    const winds = (['trueWindMps', 'theoreticalWindMps', 'workedWindMps'] as const).map((name) =>
      this.#isCurrentWind(name) ? this.#mean(name, atMs) : null,
    );
    const windSpeedMps = winds.find((wind) => wind !== null) ?? null;
    const notes: string[] = [];
    if (headingDeg === null && this.#recent('magneticHeadingDeg', atMs) !== null) {
      notes.push('The heading is magnetic and no variation is sent, so it is not used.');
    }
    if (windSpeedMps === null && this.#recent('apparentWind', atMs)) {
      notes.push('The wind is apparent and the ship’s speed is not sent, so it is not used.');
    }
    if (
      windSpeedMps !== null &&
      winds[2] !== null &&
      Math.abs(windSpeedMps - winds[2]) > WINDS_DISAGREE_MPS
    ) {
      notes.push(
        'The true wind, which is used, does not fit the apparent wind and the ship’s speed. Check it.',
      );
    }
    return {
      position: this.#recent('position', atMs),
      headingDeg,
      windSpeedMps,
      airTemperatureC: this.#mean('airTemperatureC', atMs),
      seaTemperatureC: this.#mean('seaTemperatureC', atMs),
      relativeHumidityPercent: this.#mean('relativeHumidityPercent', atMs),
      dewPointC: this.#mean('dewPointC', atMs),
      pressureHPa: this.#mean('pressureHPa', atMs),
      notes,
    };
  }

  #recent<Name extends keyof Values>(name: Name, atMs: number): Values[Name] | null {
    const ageMs = Math.abs(atMs - (this.#heardMs.get(name) ?? -Infinity));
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

  /** A better source of wind that has fallen silent yields to one that still speaks. */
  #isCurrentWind(name: Averaged): boolean {
    const lastMs = (source: Averaged): number => this.#samples.get(source)?.at(-1)?.atMs ?? -Infinity;
    const newestMs = Math.max(lastMs('trueWindMps'), lastMs('theoreticalWindMps'), lastMs('workedWindMps'));
    return newestMs - lastMs(name) <= MEAN_MS;
  }

  #sample(name: Averaged, value: number | null, atMs: number): void {
    if (value === null) return;
    const samples = this.#samples.get(name) ?? [];
    samples.push({ atMs, value });
    while (samples.length > MAX_SAMPLES || Math.abs(atMs - samples[0].atMs) >= MEAN_MS) samples.shift();
    this.#samples.set(name, samples);
  }

  #mean(name: Averaged, atMs: number): number | null {
    const samples = this.#samples.get(name);
    if (!samples || Math.abs(atMs - samples.at(-1)!.atMs) > WEATHER_LIFE_MS) return null;
    return samples.reduce((sum, { value }) => sum + value, 0) / samples.length;
  }
}

import { formatNumber, listInWords } from '../../units/units.ts';

/** Weather is the mean over this long, up to its sensor's last word. */
export const MEAN_MS = 120_000;
/** A weather sensor that is silent for longer is missing. */
export const WEATHER_LIFE_MS = 600_000;
/** Bounds the memory where sentences come fast. */
const MAX_SAMPLES = 1200;
/** While the clock stands still nothing says how old a reading is, so only the last few count. */
export const UNTIMED_SAMPLES = 10;
const MAX_SENSORS = 16;

export interface Quantity {
  /** In the plural. */
  readonly name: string;
  readonly unit: string;
  /** Sensors further apart than this disagree. */
  readonly tolerance: number;
  /** Of anemometers that disagree, the lower stands in the lee. Gusts part one's own readings too. */
  readonly isWind?: boolean;
}

interface Sample {
  readonly atMs: number;
  readonly value: number;
}

/** Two sensors that send under one name swing between their readings. */
function swingOf(samples: readonly Sample[], tolerance: number): number[] | undefined {
  const jumps = samples.filter(({ value }, i) => i > 0 && Math.abs(value - samples[i - 1].value) > tolerance);
  if (jumps.length < Math.max(3, samples.length / 10)) return undefined;
  return jumps.slice(-2).map(({ value }) => value);
}

/** The recent readings of every sensor of one quantity. */
export class Sensors {
  readonly #quantity: Quantity;
  readonly #samples = new Map<string, Sample[]>();
  lastMs = -Infinity;

  constructor(quantity: Quantity) {
    this.#quantity = quantity;
  }

  add(sensor: string, value: number, atMs: number): void {
    const samples = this.#samples.get(sensor) ?? [];
    samples.push({ atMs, value });
    if (samples.at(-1 - UNTIMED_SAMPLES)?.atMs === atMs) samples.splice(0, samples.length - UNTIMED_SAMPLES);
    while (samples.length > MAX_SAMPLES || Math.abs(atMs - samples[0].atMs) >= MEAN_MS) samples.shift();
    this.#samples.delete(sensor);
    this.#samples.set(sensor, samples);
    if (this.#samples.size > MAX_SENSORS) this.#samples.delete(this.#samples.keys().next().value!);
    this.lastMs = atMs;
  }

  /** Sensors that disagree are never averaged: `notes` is told of them. */
  read(atMs: number, notes: string[] = []): number | null {
    if (Math.abs(atMs - this.lastMs) > WEATHER_LIFE_MS) return null;
    const { name, unit, tolerance, isWind } = this.#quantity;
    const readings = [...this.#samples]
      .filter(([, samples]) => Math.abs(this.lastMs - samples.at(-1)!.atMs) <= MEAN_MS)
      .flatMap(([sensor, samples]) => {
        const mean = samples.reduce((sum, { value }) => sum + value, 0) / samples.length;
        return ((!isWind && swingOf(samples, tolerance)) || [mean]).map((value) => ({ sensor, value }));
      })
      .sort((a, b) => b.value - a.value);
    const agree = (some: typeof readings): boolean => some[0].value - some.at(-1)!.value <= tolerance;
    const meanOf = (some: typeof readings): number =>
      some.reduce((sum, { value }) => sum + value, 0) / some.length;
    if (agree(readings)) return meanOf(readings);

    // An input with nothing connected to it reads exactly 0.
    const live = readings.filter(({ value }) => value !== 0);
    const chosen = isWind ? readings[0].value : agree(live) ? meanOf(live) : null;
    const show = (value: number): string => `${formatNumber(value, 1)} ${unit}`;
    const each = listInWords(readings.map(({ sensor, value }) => `${show(value)} from ${sensor}`));
    const outcome = chosen === null ? 'None is used: type the right one' : `${show(chosen)} is used`;
    notes.push(`${readings.length === 2 ? 'Two' : 'The'} ${name} disagree: ${each}. ${outcome}.`);
    return chosen;
  }
}

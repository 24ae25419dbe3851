import type { Ship } from '../../src/antenna/types.ts';
import { hasAir, type Measurements } from '../../src/formats/instruments/measurements.ts';
import { distanceM, type Position } from '../../src/geo/geodesic.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import type { Humidity, Weather } from '../../src/scenario/weather-types.ts';
import { sensorHeightsFor, SHIPS_FEED, usableOf, type Usable } from './observations.ts';

/** The least change from the scenario that is worth solving again. */
const LEAST_CHANGE = {
  positionM: 200,
  headingDeg: 2,
  /** Without a fixed beam or a blind sector, the heading only turns the ship on the compass rose. */
  idleHeadingDeg: 15,
  windSpeedMps: 0.5,
  airTemperatureC: 0.2,
  seaTemperatureC: 0.2,
  relativeHumidityPercent: 2,
  dewPointC: 0.3,
  wetBulbC: 0.2,
  pressureHPa: 2,
} as const;
/** Steady weather gets a new time this often, so that it is not taken for old. */
const RESTAMP_MS = 1_800_000;

const FIELDS = ['windSpeedMps', 'airTemperatureC', 'seaTemperatureC', 'humidity', 'pressureHPa'] as const;
type Field = (typeof FIELDS)[number];
type Value = number | Humidity | null;

function differs(field: Field, old: Value, now: Value): boolean {
  if (old === null || now === null) return old !== now;
  // Rounded, since 20.2 - 20 falls just short of 0.2.
  const apart = (a: number, b: number): number => Number(Math.abs(a - b).toFixed(6));
  if (field !== 'humidity') return apart(old as number, now as number) >= LEAST_CHANGE[field];
  const [a, b] = [old as Humidity, now as Humidity];
  return a.kind !== b.kind || apart(a.value, b.value) >= LEAST_CHANGE[b.kind];
}

export function positionAfter(old: Position | null, now: Position | null): Position | null {
  return now && (!old || distanceM(old, now) >= LEAST_CHANGE.positionM) ? now : old;
}

export function shipAfter({ ship, antenna }: Scenario, headingDeg: number | null, first: boolean): Ship {
  if (headingDeg === null) return ship;
  const turnDeg = Math.abs(((headingDeg - ship.headingDeg + 540) % 360) - 180);
  const counts = first || antenna.fixedBeam !== null || ship.blindSectors.length > 0;
  return turnDeg >= (counts ? LEAST_CHANGE.headingDeg : LEAST_CHANGE.idleHeadingDeg)
    ? { ...ship, headingDeg: Number(headingDeg.toFixed(1)) }
    : ship;
}

/** Carries live measurements into a scenario. What the instruments never sent is the operator's to type. */
export class InstrumentFollower {
  /** What the instruments have sent, and so must turn missing when they stop. */
  readonly #sent = new Set<Field>();
  #hasCleared = false;
  #hasSwitched = false;
  #hasTurned = false;

  /** The operator has chosen the feed afresh. */
  resume(): void {
    this.#hasSwitched = this.#hasTurned = false;
  }

  /** `scenario` itself, unless something has changed enough to matter. */
  follow(scenario: Scenario, measurements: Measurements, nowMs: number): Scenario {
    const position = positionAfter(scenario.position, measurements.position);
    const ship = shipAfter(scenario, measurements.headingDeg, !this.#hasTurned);
    this.#hasTurned ||= measurements.headingDeg !== null;
    const weather = this.#weatherAfter(scenario, measurements, nowMs);
    const same = position === scenario.position && ship === scenario.ship && weather === scenario.weather;
    return same ? scenario : { ...scenario, position, ship, weather };
  }

  #weatherAfter({ weather, view }: Scenario, measurements: Measurements, nowMs: number): Weather {
    const now = usableOf(measurements, view.units);
    for (const field of FIELDS) if (now[field] !== null) this.#sent.add(field);
    if (this.#sent.size === 0) return weather;

    const { observations } = weather;
    const { origin } = observations;
    // Older observations must not fill the gaps in the feed. But an anemometer alone leaves the typed air be.
    const foreign = origin !== null && origin.name !== SHIPS_FEED;
    const clear = foreign || (!this.#hasCleared && hasAir(measurements));
    const takeOver = !this.#hasSwitched && hasAir(measurements);
    this.#hasCleared ||= clear;
    this.#hasSwitched ||= takeOver;

    const old = { ...observations, windSpeedMps: observations.windMissing ? null : weather.windSpeedMps };
    const changed = [...this.#sent].some((field) => differs(field, old[field], now[field]));
    const dated = this.#hasCleared && Math.abs(nowMs - Date.parse(origin?.time ?? '')) >= RESTAMP_MS;
    if (!clear && !takeOver && !changed && !dated) return weather;

    const { windSpeedMps, ...air } = Object.fromEntries(
      FIELDS.map((field) => [field, clear || this.#sent.has(field) ? now[field] : old[field]]),
    ) as Pick<Usable, Field>;
    return {
      ...weather,
      source: takeOver ? 'observations' : weather.source,
      windSpeedMps: windSpeedMps ?? weather.windSpeedMps,
      observations: {
        ...observations,
        ...air,
        ...(clear ? sensorHeightsFor(SHIPS_FEED, observations) : {}),
        windMissing: windSpeedMps === null,
        // No position, since the instruments are wherever the ship is.
        origin: this.#hasCleared
          ? { name: SHIPS_FEED, time: new Date(nowMs).toISOString(), position: null }
          : origin,
      },
    };
  }
}

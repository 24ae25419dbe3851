import { distinctSorted, mix } from '../math/interpolate.ts';
import type { Profile } from '../solver/types.ts';
import { hostWeatherAlong, type HostAnswer } from './host-weather.ts';
import { StationBlend } from './station-blend.ts';
import type { Conditions, Scenario, WeatherAt } from './types.ts';

/** With a range abeam of each station, this stays within the solver's 200 profiles. */
const INTERVALS = 128;
/** A sample is left out if its neighbours give it this closely, in metres of duct and m/s of wind. */
const TOLERANCE = 0.02;
const FIELDS = ['ductHeightM', 'windSpeedMps'] as const;

interface Sample extends Conditions {
  readonly rangeM: number;
}

export interface AirAlong {
  /** Each with its wind. Only one if the air is uniform. */
  readonly profiles: Profile[];
  /** In words that read well before a list of bearings. */
  readonly caveats: string[];
}

/** To a hundredth, so that equal air gives equal paths. The antenna's own values stay as they were set. */
function rounded(rangeM: number, conditions: Conditions, own: Conditions): Sample {
  const [ductHeightM, windSpeedMps] = FIELDS.map((field) =>
    Math.abs(conditions[field] - own[field]) < 0.005 ? own[field] : Math.round(conditions[field] * 100) / 100,
  );
  return { rangeM, ductHeightM, windSpeedMps };
}

/** Douglas-Peucker, in both fields at once. */
function simplified(samples: readonly Sample[]): Sample[] {
  const [first, last] = [samples[0], samples[samples.length - 1]];
  const errors = samples.map((sample) => {
    const fraction = (sample.rangeM - first.rangeM) / (last.rangeM - first.rangeM);
    return Math.max(
      ...FIELDS.map((field) => Math.abs(sample[field] - mix(first[field], last[field], fraction))),
    );
  });
  const worst = errors.indexOf(Math.max(...errors));
  if (errors[worst] <= TOLERANCE) return [first, last];
  return [...simplified(samples.slice(0, worst + 1)), ...simplified(samples.slice(worst)).slice(1)];
}

/** The log-linear duct's M is linear in its height, so the solver's blend of two is the duct between them. */
function profilesOf(samples: readonly Sample[]): Profile[] {
  const knots = samples.length > 1 ? simplified(samples) : [...samples];
  // The last profile holds beyond its range.
  while (knots.length > 1 && FIELDS.every((field) => knots.at(-1)![field] === knots.at(-2)![field]))
    knots.pop();
  return knots.map(({ rangeM, ductHeightM, windSpeedMps }) => ({
    rangeM,
    evaporationDuctHeightM: ductHeightM,
    windSpeedMps,
  }));
}

function blendRangesM(blend: StationBlend, bearingDeg: number, rangeM: number): number[] {
  const evenM = Array.from({ length: INTERVALS + 1 }, (_, i) => (rangeM * i) / INTERVALS);
  const abeamM = blend.abeamM(bearingDeg).filter((atM) => atM > 0 && atM < rangeM);
  return [...distinctSorted([...evenM, ...abeamM].map(Math.round))];
}

function hostCaveats(answers: readonly HostAnswer[]): string[] {
  const gaps = answers.filter(({ conditions }) => !conditions);
  if (gaps.length === 0) return [];
  const fault = gaps.find((gap) => gap.fault)?.fault ?? 'is missing';
  const where = gaps.length === answers.length ? 'all' : 'part';
  return [`The map’s weather ${fault}, so the panel’s wind and duct are used on ${where} of the path`];
}

/** The weather along a true bearing, as the solver takes it. Rejects only if `signal` aborts. */
export async function profilesAlong(
  { position: origin, weather, coverage: { rangeM } }: Scenario,
  bearingDeg: number,
  weatherAt: WeatherAt | null = null,
  signal?: AbortSignal,
): Promise<AirAlong> {
  signal?.throwIfAborted();
  const host = weather.fromHost ? weatherAt : null;
  if (!origin || (!host && weather.stations.length === 0)) {
    return { profiles: profilesOf([rounded(0, weather, weather)]), caveats: [] };
  }

  const blend = new StationBlend(origin, weather);
  const answers = host ? await hostWeatherAlong(host, { origin, bearingDeg, rangeM }, signal) : [];
  const places: readonly HostAnswer[] = answers.some(({ conditions }) => conditions)
    ? answers
    : blendRangesM(blend, bearingDeg, rangeM).map((atM) => ({ rangeM: atM }));
  const samples = places.map((place) =>
    rounded(place.rangeM, place.conditions ?? blend.at(bearingDeg, place.rangeM), weather),
  );
  const ignored = blend.ignored.map(
    (index) => `Weather station ${index + 1} is ignored, as it stands on the antenna or on another station`,
  );
  return { profiles: profilesOf(samples), caveats: [...hostCaveats(answers), ...ignored] };
}

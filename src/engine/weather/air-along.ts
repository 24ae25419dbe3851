import type { Stability } from '../../atmosphere/duct-shape.ts';
import { refractivityOf, type Profile } from '../../atmosphere/profile.ts';
import { joined } from '../../atmosphere/table.ts';
import { distinctSorted, interpolate, mix } from '../../math/interpolate.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { Outlook, Weather, WeatherAt } from '../../scenario/weather-types.ts';
import { windRaisingMps } from '../../sea/sea-state.ts';
import { LIMITS } from '../../solver/limits.ts';
import { caution, note, textsOf, type Finding } from '../../support/findings.ts';
import { haveSameItems } from '../../support/same-items.ts';
import { hostWeatherAlong, type HostAnswer } from './host-weather.ts';
import { isPlanned, knotsAlong, outlookIn, takesHostWeather } from './outlook-air.ts';
import { ownAirOf, profileOf, type OwnAir } from './own-air.ts';
import { StationBlend, type Blended } from './stations.ts';

export type { Stability };

/** With a range abeam of each station, this stays within the solver's 200 profiles. */
const INTERVALS = 128;
/** A sample is left out if its neighbours give it this closely, in metres of duct, m/s of wind and share. */
const TOLERANCE = 0.02;
const FIELDS = ['ductHeightM', 'windSpeedMps', 'ownShare'] as const;
const HOST_REPLACES = note(
  'host-weather-used',
  'The map’s wind and duct are used in place of the observations',
);

interface Sample extends Blended {
  readonly rangeM: number;
}

export interface AirAlong {
  /** Each with the wind that raises its sea: not the true wind, if waves are observed. Only one if the air is uniform. */
  readonly profiles: Profile[];
  /** In words that read well before a list of bearings. */
  readonly findings: readonly Finding[];
}

/** To a hundredth, so that equal air gives equal paths. The antenna's own values stay as they were set. */
function rounded(rangeM: number, blended: Blended, own: OwnAir): Sample {
  const hundredths = (value: number): number => Math.round(value * 100) / 100;
  const [ductHeightM, windSpeedMps] = (['ductHeightM', 'windSpeedMps'] as const).map((field) =>
    Math.abs(blended[field] - own[field]) < 0.005 ? own[field] : hundredths(blended[field]),
  );
  // Only an observed profile has a shape of its own to share.
  return {
    rangeM,
    ductHeightM,
    windSpeedMps,
    ownShare: own.observed?.duct ? hundredths(blended.ownShare) : 0,
  };
}

/** Douglas-Peucker, in all fields at once. */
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
function profilesOf(samples: readonly Sample[], weather: Weather, stability?: Stability): Profile[] {
  const own = ownAirOf(weather);
  // The solver and the clutter model know the sea only by the wind that would raise it.
  const seaWindMps = weather.waveHeightM === null ? null : windRaisingMps(weather.waveHeightM);
  const knots = samples.length > 1 ? simplified(samples) : [...samples];
  // The last profile holds beyond its range.
  while (knots.length > 1 && FIELDS.every((field) => knots.at(-1)![field] === knots.at(-2)![field]))
    knots.pop();
  return knots.map(({ rangeM, ductHeightM, windSpeedMps, ownShare }) => ({
    rangeM,
    ...profileOf(own, ductHeightM, ownShare, stability && { stability, windAt10Mps: windSpeedMps }),
    windSpeedMps: seaWindMps ?? windSpeedMps,
  }));
}

/** Each place has the bulk model's own profile, and the forecast's waves where it has them. */
function outlookProfiles(outlook: Outlook, weather: Weather, bearingDeg: number, rangeM: number): Profile[] {
  const { upper } = ownAirOf(weather);
  return knotsAlong(outlook, bearingDeg)
    .filter((_, i, knots) => i === 0 || knots[i - 1].rangeM < rangeM)
    .map(({ rangeM: atM, air, surface }) => {
      const wavesM = air.waveHeightM >= 0 ? air.waveHeightM : weather.waveHeightM;
      const seaWindMps = wavesM === null ? air.windSpeedMps : windRaisingMps(wavesM);
      return {
        rangeM: atM,
        ...(upper ? joined(surface, upper) : surface),
        windSpeedMps: Math.min(seaWindMps, LIMITS.windSpeedMps.max),
      };
    });
}

function blendRangesM(blend: StationBlend, bearingDeg: number, rangeM: number): number[] {
  const evenM = Array.from({ length: INTERVALS + 1 }, (_, i) => (rangeM * i) / INTERVALS);
  const abeamM = blend.abeamM(bearingDeg).filter((atM) => atM > 0 && atM < rangeM);
  return [...distinctSorted([...evenM, ...abeamM].map(Math.round))];
}

function hostFindings(answers: readonly HostAnswer[]): Finding[] {
  const gaps = answers.filter(({ conditions }) => !conditions);
  if (gaps.length === 0) return [];
  const fault = gaps.find((gap) => gap.fault)?.fault ?? 'is missing';
  const where = gaps.length === answers.length ? 'all' : 'part';
  return [
    caution(
      'host-weather-missing',
      `The map’s weather ${fault}, so the panel’s wind and duct are used on ${where} of the path`,
    ),
  ];
}

export interface AirQuery {
  readonly bearingDeg: number;
  readonly rangeM: number;
  readonly weatherAt?: WeatherAt | null;
  /** Shapes every duct that is given only by its height. Default: neutral air. */
  readonly stability?: Stability;
  readonly signal?: AbortSignal;
}

/** The weather along a true bearing, as the solver takes it. Rejects only if `signal` aborts. */
export async function profilesAlong(
  { position: origin, weather }: Scenario,
  { bearingDeg, rangeM, weatherAt = null, stability, signal }: AirQuery,
): Promise<AirAlong> {
  signal?.throwIfAborted();
  const host = takesHostWeather(weather) ? weatherAt : null;
  const [own, outlook] = [ownAirOf(weather), outlookIn(weather)];
  if (outlook?.air)
    return { profiles: outlookProfiles(outlook, weather, bearingDeg, rangeM), findings: own.findings };
  if (!origin || isPlanned(weather) || (!host && weather.stations.length === 0)) {
    const sample = rounded(0, { ...own, ownShare: 1 }, own);
    return { profiles: profilesOf([sample], weather, stability), findings: own.findings };
  }

  const blend = new StationBlend(origin, own, weather.stations);
  const answers = host ? await hostWeatherAlong(host, { origin, bearingDeg, rangeM }, signal) : [];
  const places: readonly HostAnswer[] = answers.some(({ conditions }) => conditions)
    ? answers
    : blendRangesM(blend, bearingDeg, rangeM).map((atM) => ({ rangeM: atM }));
  const samples = places.map((place) =>
    rounded(
      place.rangeM,
      place.conditions ? { ...place.conditions, ownShare: 0 } : blend.at(bearingDeg, place.rangeM),
      own,
    ),
  );
  const ignored = blend.ignored.map((index) =>
    caution(
      'station-ignored',
      `Weather station ${index + 1} is ignored, as it stands on the antenna or on another station`,
    ),
  );
  const replaced = own.observed && answers.some(({ conditions }) => conditions) ? [HOST_REPLACES] : [];
  return {
    profiles: profilesOf(samples, weather, stability),
    findings: [...own.findings, ...replaced, ...hostFindings(answers), ...ignored],
  };
}

/** What tells one air from another, each with the difference that cannot be seen in cover. */
const TRAITS: readonly (readonly [of: (profile: Profile) => number, slight: number])[] = [
  // That of a quarter of a metre of duct.
  [(profile) => refractivityOf(profile)(40) - refractivityOf(profile)(1), 0.12],
  [({ windSpeedMps = 0 }) => windSpeedMps, 0.25],
];

/** Whether either may stand for the air on the bearings between them. */
export function areAlike(a: AirAlong, b: AirAlong): boolean {
  const [nearM, farM] = [a, b].map(({ profiles }) => profiles.map(({ rangeM = 0 }) => rangeM));
  return (
    haveSameItems(textsOf(a.findings), textsOf(b.findings)) &&
    TRAITS.every(([of, slight]) => {
      const [near, far] = [a.profiles.map(of), b.profiles.map(of)];
      return [...nearM, ...farM].every(
        (atM) => Math.abs(interpolate(nearM, near, atM) - interpolate(farM, far, atM)) <= slight,
      );
    })
  );
}

import type { Stability } from '../../atmosphere/duct-shape.ts';
import { refractivityOf, type Profile } from '../../atmosphere/profile.ts';
import { interpolate, mix } from '../../math/interpolate.ts';
import type { Weather } from '../../scenario/weather-types.ts';
import { windRaisingMps } from '../../sea/sea-state.ts';
import { textsOf, type Finding } from '../../support/findings.ts';
import { haveSameItems } from '../../support/same-items.ts';
import { ownAirOf, profileOf, type OwnAir } from './own-air.ts';
import type { Blended } from './stations.ts';

/** A sample is left out if its neighbours give it this closely, in metres of duct, m/s of wind and share. */
const TOLERANCE = 0.02;
const FIELDS = ['ductHeightM', 'windSpeedMps', 'ownShare'] as const;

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
export function sampleOf(rangeM: number, blended: Blended, own: OwnAir): Sample {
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
export function profilesOf(samples: readonly Sample[], weather: Weather, stability?: Stability): Profile[] {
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

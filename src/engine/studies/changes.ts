import { formatPosition } from '../../geo/position-text.ts';
import type { Scenario } from '../../scenario/types.ts';
import { formatTime } from '../../units/time.ts';
import {
  formatBearing,
  formatFrequency,
  formatHeight,
  formatNumber,
  formatSpeed,
  type Units,
} from '../../units/units.ts';
import { describeTarget } from '../answers/sentence.ts';
import type { Situation } from '../paths/paths.ts';
import { isPlanned, sampledWeatherIn } from '../weather/sampled-air.ts';
import { knownDuctHeightM, ownAirOf } from '../weather/own-air.ts';

/** Words for how one setting differs, or nothing if it does not. */
type Check = (before: Scenario, after: Scenario) => string | undefined;
type Compared = Pick<Situation, 'scenario' | 'weatherAt'>;

function check<Value>(
  label: string,
  pick: (scenario: Scenario) => Value,
  show?: (value: Value, units: Units) => string,
): Check {
  return (before, after) => {
    const [old, value] = [pick(before), pick(after)];
    if (old === value || JSON.stringify(old) === JSON.stringify(value)) return undefined;
    const [from, to] = [old, value].map((each) => show?.(each, after.view.units));
    return from === to ? `${label} changed` : `${label}: ${from} → ${to}`;
  };
}

const inUnit = (unit: string) => (value: number) => `${formatNumber(value, 2)}${unit}`;

const PATH_CHECKS: readonly Check[] = [
  check(
    'Position',
    (s) => s.position,
    (position) => (position ? formatPosition(position) : 'not placed'),
  ),
  check(
    'Time',
    (s) => s.time,
    (time) => (time === null ? 'now' : formatTime(Date.parse(time))),
  ),
  check('Heading', (s) => s.ship.headingDeg, formatBearing),
  check('Blind sectors', (s) => s.ship.blindSectors),
  check('Antenna height', (s) => s.antenna.heightM, formatHeight),
  check('Frequency', (s) => s.antenna.frequencyMHz, formatFrequency),
  check(
    'Polarisation',
    (s) => s.antenna.polarization,
    (kind) => (kind === 'H' ? 'horizontal' : 'vertical'),
  ),
  check('Antenna pattern', (s) => s.antenna.pattern),
  check('Beamwidth', (s) => s.antenna.beamwidthDeg, inUnit('°')),
  check('Tilt', (s) => s.antenna.elevationDeg, inUnit('°')),
  check('Fixed beam', (s) => s.antenna.fixedBeam),
  check(
    'Wind',
    ({ weather }) => (isPlanned(weather) ? ownAirOf(weather) : weather).windSpeedMps,
    formatSpeed,
  ),
  check('Weather further out', (s) => sampledWeatherIn(s.weather)?.air),
  check(
    'Duct height',
    (s) => knownDuctHeightM(s.weather),
    (heightM, units) => (heightM === null ? 'not known' : formatHeight(heightM, units)),
  ),
  check(
    'Duct from',
    (s) => s.weather.source,
    (source) => (source === 'height' ? 'its height' : source),
  ),
  (before, after) =>
    [before, after].every(({ weather }) => weather.source === 'observations')
      ? check('Observations', (s) => s.weather.observations)(before, after)
      : undefined,
  check(
    'Upper air',
    (s) => s.weather.upperAir,
    ({ kind }) => kind,
  ),
  check(
    'Absorption by gases',
    (s) => s.weather.gases,
    (on) => (on ? 'on' : 'off'),
  ),
  check(
    'Waves',
    (s) => s.weather.waveHeightM,
    (heightM, units) => (heightM === null ? 'from the wind' : formatHeight(heightM, units)),
  ),
  check('Rain', (s) => s.weather.rainRateMmPerH, inUnit(' mm/h')),
  check(
    'Weather stations',
    (s) => s.weather.stations,
    ({ length }) => String(length),
  ),
];

const BUDGET_CHECKS: readonly Check[] = [
  check(
    'Power',
    (s) => s.transmitter.powerW,
    (w) => (w < 1000 ? inUnit(' W')(w) : inUnit(' kW')(w / 1000)),
  ),
  check('Gain', (s) => s.transmitter.gainDbi, inUnit(' dBi')),
  check('Radar', (s) => s.radar),
  check('Target', (s) => s.target, describeTarget),
  check('Intercept receiver', (s) => s.interceptor),
  check('Link', (s) => s.link),
];

const BEARING_CHECK = check('Bearing', (s) => s.coverage.selectedBearingDeg, formatBearing);

const hostWeatherOf = ({ scenario, weatherAt }: Compared): unknown =>
  scenario.weather.fromHost ? weatherAt : null;

function changesIn(checks: readonly Check[], before: Compared, after: Compared): string[] {
  const changes = checks.flatMap((each) => each(before.scenario, after.scenario) ?? []);
  return hostWeatherOf(before) === hostWeatherOf(after) ? changes : [...changes, 'The map’s weather changed'];
}

/** Whatever can change an answer, as "Duct height: 14 m → 20 m". Bearings are not listed. */
export function answerChanges(before: Compared, after: Compared): string[] {
  return changesIn([...PATH_CHECKS, ...BUDGET_CHECKS], before, after);
}

/** Whatever can change the loss on the selected bearing. */
export function lossChanges(before: Situation, after: Situation): string[] {
  const changes = changesIn([...PATH_CHECKS, BEARING_CHECK], before, after);
  return before.land === after.land ? changes : [...changes, 'The land changed'];
}

import { ASSUMPTIONS } from '../engine/answers/assumptions.ts';
import { coverAlong, type Cover } from '../engine/answers/cover.ts';
import { criterionOf } from '../engine/answers/criterion.ts';
import { COARSE_STEP_DEG } from '../engine/answers/requests.ts';
import { systemNameOf } from '../engine/answers/sentence.ts';
import { describeRange } from '../engine/answers/words.ts';
import { BAND_CAVEAT, describeBandBasis } from '../engine/studies/band.ts';
import { conditionsOf } from '../engine/weather/conditions.ts';
import { isPlanned, sampledWeatherIn, takesHostWeather } from '../engine/weather/sampled-air.ts';
import { describeSampledWeather } from '../engine/weather/sampled-source.ts';
import { waveHeightOf } from '../engine/weather/own-air.ts';
import type { Scenario } from '../scenario/types.ts';
import { seaStateOfWaves } from '../sea/sea-state.ts';
import { monthName, monthOf } from '../units/time.ts';
import { formatFrequency, formatHeight, formatSpeed } from '../units/units.ts';
import { figure, powerFigure } from './input-rows.ts';
import type { Snapshot } from './snapshot.ts';

const DEFAULT_TITLE = 'Radio propagation briefing';

export const titleOf = ({ briefing }: Scenario): string => briefing.title.trim() || DEFAULT_TITLE;

/** As "2026-03-01 14:05 UTC". */
export function formatUtc(timeMs: number): string {
  return `${new Date(timeMs).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

/** The time that is planned for. Empty for the weather as it is now. */
export function validTimeOf({ time, weather }: Scenario): string {
  const sampled = sampledWeatherIn(weather);
  if (sampled?.air && sampled.model === null && time === null)
    return monthName(monthOf(Date.parse(sampled.time)));
  return time === null ? '' : formatUtc(Date.parse(time));
}

/** The footprint's radials that a briefing lists. */
export function allRoundOf({ scenario, allRound }: Snapshot): { bearingDeg: number; cover: Cover }[] {
  return allRound
    .filter(({ bearingDeg }) => bearingDeg % COARSE_STEP_DEG === 0)
    .map(({ bearingDeg, answer }) => ({ bearingDeg, cover: coverAlong(answer, criterionOf(scenario)) }));
}

/** The conclusion speaks of the chosen bearings alone. This spans the rest, and says what its brackets are. */
export function contextOf(snapshot: Snapshot): string {
  const { scenario, band } = snapshot;
  const covers = allRoundOf(snapshot)
    .map(({ cover }) => cover)
    .sort((a, b) => a.rangeM - b.rangeM);
  const [least, most] = [covers[0], covers.at(-1)].map(
    (cover) => cover && describeRange(cover, scenario.view.units),
  );
  return [
    least && `All round, the range is ${least === most ? least : `from ${least} to ${most}`}.`,
    band.length > 0 && `Brackets give the likely band, for ${describeBandBasis(snapshot)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** As "X-band navigation radar: 9.41 GHz, 25 kW, antenna at 20 m". */
export function systemOf(scenario: Scenario): string {
  const { antenna, transmitter, view } = scenario;
  const facts = [
    formatFrequency(antenna.frequencyMHz),
    powerFigure(transmitter.powerW),
    `antenna at ${formatHeight(antenna.heightM, view.units)}`,
  ];
  return `${systemNameOf(scenario)}: ${facts.join(', ')}`;
}

export const usesHostWeather = ({ scenario, weatherAt }: Snapshot): boolean =>
  weatherAt !== null && takesHostWeather(scenario.weather);

/** Wind and sea, the ducts at the antenna, what changes them further out, and any rain, in words. */
export function weatherOf(snapshot: Snapshot): string {
  const { weather, view } = snapshot.scenario;
  const { sentence, windAt10Mps } = conditionsOf(snapshot.scenario, snapshot.site.groundM);
  const wavesM = waveHeightOf(weather).heightM;
  const sea = `Wind ${formatSpeed(windAt10Mps, view.units)}, sea state ${seaStateOfWaves(wavesM).code}, waves ${formatHeight(wavesM, view.units)}. `;
  const stations =
    weather.stations.length > 0 && !isPlanned(weather)
      ? ' Further out, weather stations set the wind and duct.'
      : '';
  const host = usesHostWeather(snapshot)
    ? 'The map’s own weather is used wherever it has any. Elsewhere: '
    : '';
  const { rainRateMmPerH } = snapshot.scenario.weather;
  const rain =
    rainRateMmPerH > 0 ? ` Rain of ${figure(rainRateMmPerH, 'mm/h', 2)} falls on the whole path.` : '';
  const sampled = sampledWeatherIn(weather);
  const source = sampled?.air ? `${describeSampledWeather(sampled, snapshot.timeMs)}. ` : '';
  return source + host + sea + sentence + stations + rain;
}

/** What holds for every result. */
export function assumptionsOf({ band }: Snapshot): string[] {
  return [...ASSUMPTIONS, ...(band.length > 0 ? [BAND_CAVEAT] : [])];
}

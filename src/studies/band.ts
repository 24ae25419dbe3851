import { coverAlong } from '../answers/cover.ts';
import type { Criterion } from '../answers/criterion.ts';
import type { RangeBand } from '../answers/words.ts';
import { ownAirOf } from '../scenario/own-air.ts';
import type { Scenario } from '../scenario/types.ts';
import { formatHeight, formatNumber, formatSpeed } from '../units/units.ts';
import type { PathResult } from '../views/types.ts';
import type { Spread } from './types.ts';

export const BAND_CAVEAT =
  'The band spans six reruns within these limits. It is not a probability, and weather between the reruns can fall outside it. ' +
  'It leaves out errors in the upper air, rain, land, the equipment, the target and the model.';

/**
 * The least and greatest range on a result's bearing, over the result itself and its reruns. Nothing
 * until they are solved, and where the bearing is blind or the height is above the ceiling.
 */
export function bandOf(
  { bearingDeg, grid }: Pick<PathResult, 'bearingDeg' | 'grid'>,
  band: readonly Spread[],
  criterion: Criterion,
): RangeBand | undefined {
  const spread = band.find((each) => each.bearingDeg === bearingDeg);
  if (!spread) return undefined;
  const covers = [grid, ...spread.grids].map((each) => coverAlong(each, criterion));
  if (covers.some(({ status }) => status !== 'computed')) return undefined;
  const rangesM = covers.map(({ rangeM }) => rangeM);
  return { lowM: Math.min(...rangesM), highM: Math.max(...rangesM) };
}

/** Whether the duct is to come from observations that cannot give one. */
export const isDuctUnknown = ({ weather }: Scenario): boolean => ownAirOf(weather).observed?.duct === null;

/** With the duct unknown, every rerun would have none, and their agreement would pass for certainty. */
export const wantsBand = (scenario: Scenario): boolean =>
  scenario.uncertainty.enabled && !isDuctUnknown(scenario);

/** Which of the uncertainty's fields bear on this weather. The wind's always does. */
export function uncertainParts(
  { weather }: Scenario,
  hasHostWeather: boolean,
): { readonly duct: boolean; readonly observations: boolean } {
  const { observed } = ownAirOf(weather);
  return {
    duct: !observed || weather.stations.length > 0 || (hasHostWeather && weather.fromHost),
    observations: Boolean(observed?.duct),
  };
}

/** As "duct ±2 m, wind ±3 kn". */
export function describeUncertainty(scenario: Scenario, hasHostWeather: boolean): string {
  const { uncertainty, view } = scenario;
  const { duct, observations } = uncertainParts(scenario, hasHostWeather);
  return [
    duct && `duct ±${formatHeight(uncertainty.ductHeightM, view.units)}`,
    observations && `air against sea ±${formatNumber(uncertainty.airSeaDifferenceC, 1)} °C`,
    observations && `humidity ±${formatNumber(uncertainty.relativeHumidityPercent, 1)} %`,
    `wind ±${formatSpeed(uncertainty.windSpeedMps, view.units)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** The uncertainty, or why there is no band. */
export function describeBandSetting(scenario: Scenario, hasHostWeather: boolean): string {
  if (wantsBand(scenario)) return describeUncertainty(scenario, hasHostWeather);
  return scenario.uncertainty.enabled ? 'None: duct not known' : 'Off';
}

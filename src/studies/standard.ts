import { ownAirOf } from '../scenario/own-air.ts';
import type { Setting } from '../scenario/paths.ts';
import { reviseScenario } from '../scenario/revise.ts';

/**
 * The same ship, land and rain, with no duct anywhere and the antenna's wind everywhere. What is equal
 * to `previous` keeps its identity, so that a change of duct is seen to leave it as it was.
 */
export function standardSetting({ scenario, land }: Setting, previous?: Setting): Setting {
  const { gases, rainRateMmPerH } = scenario.weather;
  const { windSpeedMps } = ownAirOf(scenario.weather);
  const weather = { windSpeedMps, ductHeightM: 0, upperAir: { kind: 'standard' }, gases, rainRateMmPerH };
  const view = { ...scenario.view, quantity: 'loss', footprint: false };
  return {
    scenario: reviseScenario(previous?.scenario ?? scenario, { ...scenario, weather, view }),
    land,
    weatherAt: null,
  };
}

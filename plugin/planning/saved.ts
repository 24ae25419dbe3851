import type { Scenario } from '../../src/scenario/types.ts';
import { fieldsIn, type OpenForecast } from '../state/sources.ts';

/** The scenario for a file or a briefing, with the part of the forecast that it uses. */
export async function scenarioToSave(
  scenario: Scenario,
  forecasts: readonly OpenForecast[],
): Promise<Scenario> {
  if (scenario.weather.source !== 'forecast') return scenario;
  const { withKeptForecast } = await import('../../src/engine/planning/kept-forecast.ts');
  return withKeptForecast(scenario, fieldsIn(forecasts));
}

import { unpackExcerpt } from '../../forecast/excerpt.ts';
import type { Field } from '../../forecast/field.ts';
import { fieldsOf } from '../../forecast/forecast.ts';
import type { Forecast } from '../../forecast/types.ts';
import { parseScenario } from '../../scenario/schema.ts';
import type { Scenario } from '../../scenario/types.ts';
import { wrongType } from '../../support/checks.ts';
import { planned } from './sample-weather.ts';
import { NO_FORECAST } from './sea-weather.ts';

export { solveTimeline } from './timeline.ts';

/** For `assess`: the scenario at its time, in the forecast that is given, or else in any that it has kept. */
export function planFor(
  scenario: Scenario,
  forecast?: Forecast | null,
): { scenario: Scenario; fields: readonly Field[] } {
  const { keptForecast } = scenario.weather;
  if (!forecast) {
    const fields = keptForecast ? unpackExcerpt(keptForecast) : NO_FORECAST;
    return { scenario: parseScenario(planned(scenario, fields)), fields };
  }
  const fields = fieldsOf(forecast);
  if (!fields) throw wrongType('options.forecast', forecast, 'what readForecast resolved to');
  const asked: Scenario = { ...scenario, weather: { ...scenario.weather, source: 'forecast' } };
  return { scenario: parseScenario(planned(asked, fields, { isForecastNew: true })), fields };
}

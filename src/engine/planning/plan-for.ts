import { unpackExcerpt } from '../../forecast/excerpt.ts';
import { fieldsOf } from '../../forecast/forecast.ts';
import type { Forecast } from '../../forecast/types.ts';
import { parseScenario } from '../../scenario/schema.ts';
import type { Scenario } from '../../scenario/types.ts';
import { wrongType } from '../../support/checks.ts';
import { planned } from './outlook.ts';
import { NO_FORECAST } from './sea-weather.ts';

/** For `assess`: the scenario at its time, in the forecast that is given, or else in any that it has kept. */
export function planFor(scenario: Scenario, forecast?: Forecast | null): Scenario {
  const { keptForecast } = scenario.weather;
  if (!forecast)
    return parseScenario(planned(scenario, keptForecast ? unpackExcerpt(keptForecast) : NO_FORECAST));
  const fields = fieldsOf(forecast);
  if (!fields) throw wrongType('options.forecast', forecast, 'what readForecast resolved to');
  return parseScenario(
    planned({ ...scenario, weather: { ...scenario.weather, source: 'forecast' } }, fields, {
      isForecastNew: true,
    }),
  );
}

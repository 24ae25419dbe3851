import { packExcerpt } from '../../forecast/excerpt.ts';
import { cropped, type Field } from '../../forecast/field.ts';
import { boxesRead } from '../../forecast/passage.ts';
import { MAX_KEPT_FORECAST_CHARACTERS } from '../../scenario/limits.ts';
import type { Scenario } from '../../scenario/types.ts';
import { HOUR_MS, timeMsOf } from '../../units/time.ts';
import { spanOf } from './timeline.ts';

/** No forecast is read between times that lie further apart. */
const MARGIN_MS = 24 * HOUR_MS;
/** About what a value takes, packed. It spares the first tries. */
const LEAST_CHARACTERS_PER_VALUE = 0.5;

/** The scenario as it is saved: with the forecast that its timeline reads, or as many of the nearest times as fit. */
export function withKeptForecast(scenario: Scenario, fields: readonly Field[]): Scenario {
  const [span, boxes] = [spanOf(scenario, fields), boxesRead(fields, scenario)];
  if (scenario.weather.source !== 'forecast' || !span || !boxes) return scenario;
  const nowMs = timeMsOf(scenario);
  const offMs = ({ quantity, timeMs }: Field): number =>
    quantity === 'landShare' ? 0 : Math.abs(timeMs - nowMs);
  let kept = fields.flatMap((field, i) =>
    offMs(field) <= MARGIN_MS ||
    (field.timeMs >= span.fromMs - MARGIN_MS && field.timeMs <= span.toMs + MARGIN_MS)
      ? cropped(field, boxes[i])
      : [],
  );
  while (kept.length > 0) {
    const count = kept.reduce((sum, { values }) => sum + values.length, 0);
    const keptForecast =
      count * LEAST_CHARACTERS_PER_VALUE <= MAX_KEPT_FORECAST_CHARACTERS ? packExcerpt(kept) : null;
    if (keptForecast && keptForecast.length <= MAX_KEPT_FORECAST_CHARACTERS)
      return { ...scenario, weather: { ...scenario.weather, keptForecast } };
    const reachMs = 0.7 * Math.max(...kept.map(offMs));
    kept = kept.filter((field) => offMs(field) < reachMs);
  }
  return scenario;
}

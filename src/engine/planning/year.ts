import { ductTopOver } from '../../atmosphere/evaporation-duct.ts';
import type { Scenario } from '../../scenario/types.ts';
import { surfaceAirOf } from '../weather/sampled-air.ts';
import { NO_FORECAST, seaWeatherOf } from './sea-weather.ts';

/** The duct of a month's mean weather, which is not the mean of its ducts. */
export interface TypicalMonth {
  /** `null` if it has no top. */
  readonly ductHeightM: number | null;
  readonly windSpeedMps: number;
  readonly isReliable: boolean;
}

/** From January, at the ship. Undefined for a month that the climatology lacks there. */
export function typicalYearAt({ position, weather }: Scenario): (TypicalMonth | undefined)[] {
  return Array.from({ length: 12 }, (_, month) => {
    const { atShip, temperatureHeightM } = seaWeatherOf({
      fields: NO_FORECAST,
      position: position!,
      timeMs: Date.UTC(2001, month, 15),
      typed: weather.observations,
    });
    if (!atShip) return undefined;
    const { heightM, reliable } = ductTopOver(surfaceAirOf(atShip, temperatureHeightM));
    return { ductHeightM: heightM, windSpeedMps: atShip.windSpeedMps, isReliable: reliable };
  });
}

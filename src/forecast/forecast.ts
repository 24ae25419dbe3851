import { ductTopOver } from '../atmosphere/evaporation-duct.ts';
import { REFERENCE_HEIGHT_M, STANDARD_PRESSURE_HPA } from '../atmosphere/limits.ts';
import { saturationPressureHPa } from '../atmosphere/refractivity.ts';
import type { Position } from '../geo/geodesic.ts';
import { checkedNumber, wrongType } from '../support/checks.ts';
import { FieldSet } from './field-set.ts';
import type { Field, Quantity } from './field.ts';
import {
  FROZEN_C,
  GIVEN_BY,
  isLandsOwn,
  relativeHumidityFrom,
  SCREEN_HEIGHT_M,
  type Need,
} from './sea-air.ts';
import type { Forecast, ForecastValues } from './types.ts';

const fieldsBehind = new WeakMap<Forecast, readonly Field[]>();

/** Undefined unless `readForecast` made it. */
export const fieldsOf = (forecast: Forecast): readonly Field[] | undefined => fieldsBehind.get(forecast);

function checkedTimeMs(isoTime: string): number {
  const isIso = typeof isoTime === 'string' && /^\d{4}-\d\d-\d\dT\d\d:\d\d/.test(isoTime);
  const timeMs = isIso ? Date.parse(/(Z|[+-]\d\d:?\d\d)$/i.test(isoTime) ? isoTime : `${isoTime}Z`) : NaN;
  if (Number.isNaN(timeMs)) throw wrongType('isoTime', isoTime, 'a time such as "2025-06-01T12:00:00Z"');
  return timeMs;
}

function valuesAt(fields: FieldSet, position: Position, timeMs: number): ForecastValues {
  const read = (need: Need): { quantity?: Quantity; value: number } =>
    fields
      .slices(GIVEN_BY[need], timeMs)
      .map(({ quantity, atSea, anywhere }) => {
        const value = atSea(position);
        return { quantity, value: Number.isNaN(value) && !isLandsOwn(quantity) ? anywhere(position) : value };
      })
      .find(({ value }) => !Number.isNaN(value)) ?? { value: NaN };
  const [windSpeedMps, airTemperatureC, surfaceC, pressureHPa, waveHeightM] = (
    ['wind', 'air temperature', 'sea temperature', 'pressure', 'waves'] as const
  ).map((need) => read(need).value);
  const seaTemperatureC = surfaceC < FROZEN_C ? NaN : surfaceC;
  const usedHPa = pressureHPa || STANDARD_PRESSURE_HPA;
  const humidity = read('humidity');
  const percent = humidity.quantity
    ? relativeHumidityFrom(humidity.quantity, humidity.value, airTemperatureC, usedHPa)
    : NaN;
  const duct = Number.isNaN(windSpeedMps + airTemperatureC + seaTemperatureC + percent)
    ? undefined
    : ductTopOver({
        windSpeedMps,
        windHeightM: REFERENCE_HEIGHT_M,
        airTemperatureC,
        vapourHPa: (percent / 100) * saturationPressureHPa(airTemperatureC, usedHPa),
        temperatureHeightM: SCREEN_HEIGHT_M,
        seaTemperatureC,
        pressureHPa: usedHPa,
      });
  const known = (value: number): number | null => (Number.isNaN(value) ? null : value);
  return {
    windSpeedMps: known(windSpeedMps),
    airTemperatureC: known(airTemperatureC),
    seaTemperatureC: known(seaTemperatureC),
    relativeHumidityPercent: known(percent),
    pressureHPa: known(pressureHPa),
    waveHeightM: known(waveHeightM),
    ductHeightM: duct?.heightM ?? null,
  };
}

export function forecastOf(fields: readonly Field[]): Forecast {
  const set = new FieldSet(fields);
  const forecast: Forecast = Object.freeze({
    times: Object.freeze(set.timesMs.map((timeMs) => new Date(timeMs).toISOString())),
    at(position: Position, isoTime: string) {
      const latitudeDeg = checkedNumber('position.latitudeDeg', position?.latitudeDeg, {
        min: -90,
        max: 90,
        unit: 'degrees',
      });
      const longitudeDeg = checkedNumber('position.longitudeDeg', position.longitudeDeg, {
        min: -180,
        max: 360,
        unit: 'degrees',
      });
      return valuesAt(set, { latitudeDeg, longitudeDeg }, checkedTimeMs(isoTime));
    },
  });
  fieldsBehind.set(forecast, fields);
  return forecast;
}

import * as v from 'valibot';
import type { Humidity } from '../atmosphere/humidity.ts';
import { REFERENCE_HEIGHT_M } from '../atmosphere/limits.ts';
import { KNOT_MPS } from '../units/units.ts';
import {
  MAX_KEPT_FORECAST_CHARACTERS,
  MAX_LAYERS,
  MAX_SOUNDING_LEVELS,
  SCENARIO_LIMITS as LIMITS,
  UNCERTAINTY_LIMITS,
} from './limits.ts';
import { SAMPLED_BYTES } from './sampled-layout.ts';
import { ascending, either, group, listOf, oneOf, position, within, zonedTime } from './schema-parts.ts';

const MAX_CHARACTERS = 500;
const MAX_NOTES = 50;

const TEXT = `text of at most ${MAX_CHARACTERS} characters`;
const text = v.pipe(v.string(TEXT), v.maxLength(MAX_CHARACTERS, TEXT));
const TIME = 'a time such as "2025-06-01T12:00:00Z"';
const time = v.pipe(
  v.string(TIME),
  v.check(
    (value) => value.length <= 40 && /^\d{4}-\d\d-\d\d/.test(value) && !Number.isNaN(Date.parse(value)),
    TIME,
  ),
);

const HUMIDITY_KINDS = ['relativeHumidityPercent', 'dewPointC', 'wetBulbC'] as const;
const KIND = HUMIDITY_KINDS.map((kind) => `"${kind}"`).join(' or ');
const humidity = either(
  HUMIDITY_KINDS.map((kind) => group({ kind: v.literal(kind, KIND), value: within(LIMITS[kind]) })),
  (value) =>
    Math.max(
      0,
      HUMIDITY_KINDS.findIndex((kind) => kind === (value as Partial<Humidity> | undefined)?.kind),
    ),
);

const observations = group({
  airTemperatureC: v.nullish(within(LIMITS.airTemperatureC), null),
  seaTemperatureC: v.nullish(within(LIMITS.seaTemperatureC), null),
  humidity: v.nullish(humidity, null),
  pressureHPa: v.nullish(within(LIMITS.pressureHPa), null),
  windMissing: v.optional(v.boolean('true or false'), false),
  windHeightM: v.optional(v.nullable(within(LIMITS.sensorHeightM)), REFERENCE_HEIGHT_M),
  temperatureHeightM: v.optional(v.nullable(within(LIMITS.sensorHeightM)), REFERENCE_HEIGHT_M),
  origin: v.nullish(
    group({ name: text, time: v.nullish(time, null), position: v.nullish(position, null) }),
    null,
  ),
});

const layer = group({
  baseM: within(LIMITS.layerBaseM),
  thicknessM: within(LIMITS.layerThicknessM),
  mDeficit: within(LIMITS.layerMDeficit),
});

const sounding = v.pipe(
  group({
    heightsM: v.pipe(listOf(within(LIMITS.soundingHeightM), 2, MAX_SOUNDING_LEVELS, 'heights'), ascending),
    M: listOf(within(LIMITS.soundingM), 2, MAX_SOUNDING_LEVELS, 'values'),
    station: v.nullish(text, null),
    time: v.nullish(time, null),
    position: v.nullish(position, null),
    elevationM: v.nullish(within(LIMITS.soundingHeightM), null),
    notes: v.optional(listOf(text, 0, MAX_NOTES, 'notes'), []),
  }),
  v.forward(
    v.check(({ heightsM, M }) => heightsM.length === M.length, 'as long as heightsM'),
    ['M'],
  ),
);

const upperAir = group({
  kind: v.optional(oneOf('none', 'standard', 'layers', 'sounding'), 'none'),
  layers: v.optional(listOf(layer, 0, MAX_LAYERS, 'layers'), []),
  sounding: v.nullish(sounding, null),
});

const AS_SAVED = 'as the panel saved it';
const AIR = new RegExp(`^(?:[A-Za-z0-9+/]{${Math.ceil((4 * SAMPLED_BYTES) / 3)}}={0,2})?$`);
const inputSource = oneOf('forecast', 'typed', 'climatology', 'none');

const outlook = group({
  key: text,
  time: zonedTime,
  model: v.nullable(text),
  run: v.nullable(zonedTime),
  sources: group({
    wind: inputSource,
    'air temperature': inputSource,
    'sea temperature': inputSource,
    humidity: inputSource,
  }),
  fault: v.nullable(text),
  notes: listOf(text, 0, MAX_NOTES, 'notes'),
  errors: group({
    seaTemperatureC: within(UNCERTAINTY_LIMITS.airSeaDifferenceC),
    relativeHumidityPercent: within(UNCERTAINTY_LIMITS.relativeHumidityPercent),
    windSpeedMps: within(UNCERTAINTY_LIMITS.windSpeedMps),
  }),
  temperatureHeightM: within(LIMITS.sensorHeightM),
  air: v.pipe(v.string(AS_SAVED), v.regex(AIR, AS_SAVED)),
});

/** The weather's fields that describe the air over the antenna. Each is optional. */
export const airFields = {
  source: v.optional(oneOf('height', 'observations', 'forecast', 'climatology'), 'height'),
  outlook: v.nullish(outlook, null),
  keptForecast: v.nullish(
    v.pipe(v.string(AS_SAVED), v.maxLength(MAX_KEPT_FORECAST_CHARACTERS, AS_SAVED)),
    null,
  ),
  observations: v.optional(observations, {}),
  upperAir: v.optional(upperAir, {}),
  waveHeightM: v.nullish(within(LIMITS.waveHeightM), null),
  gases: v.optional(v.boolean('true or false'), true),
  rainRateMmPerH: v.optional(within(LIMITS.rainRateMmPerH), 0),
};

export const uncertainty = v.optional(
  group({
    enabled: v.optional(v.boolean('true or false'), true),
    ductHeightM: v.optional(within(UNCERTAINTY_LIMITS.ductHeightM), 2),
    windSpeedMps: v.optional(within(UNCERTAINTY_LIMITS.windSpeedMps), 3 * KNOT_MPS),
    airSeaDifferenceC: v.optional(within(UNCERTAINTY_LIMITS.airSeaDifferenceC), 0.5),
    relativeHumidityPercent: v.optional(within(UNCERTAINTY_LIMITS.relativeHumidityPercent), 5),
  }),
  {},
);

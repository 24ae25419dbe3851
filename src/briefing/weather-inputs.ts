import { conditionsOf, formatConditions } from '../engine/weather/conditions.ts';
import { asObserved, sampledWeatherIn } from '../engine/weather/sampled-air.ts';
import { waveHeightOf } from '../engine/weather/own-air.ts';
import { formatPosition } from '../geo/position-text.ts';
import type {
  Observations,
  InputSource,
  Origin,
  SampledWeather,
  ScenarioSounding,
  UpperAir,
  Weather,
} from '../scenario/weather-types.ts';
import { seaStateOfWaves } from '../sea/sea-state.ts';
import { capitalised, formatHeight, formatSpeed, mpsPerSpeedUnit, type Units } from '../units/units.ts';
import { formatUtc, usesHostWeather } from './summary.ts';
import { figure, groupOf, type InputGroup, type InputRow } from './input-rows.ts';
import type { Snapshot } from './snapshot.ts';

const MISSING = 'Missing';
const HUMIDITIES = {
  relativeHumidityPercent: ['Relative humidity', '%'],
  dewPointC: ['Dew point', '°C'],
  wetBulbC: ['Wet bulb', '°C'],
} as const;

function describeOrigin({ name, time, position }: Origin): string {
  const timeMs = Date.parse(time ?? '');
  return [name, Number.isNaN(timeMs) ? time : formatUtc(timeMs), position && formatPosition(position)]
    .filter(Boolean)
    .join(', ');
}

function observationGroup(observed: Observations, windSpeedMps: number, units: Units): InputGroup {
  const { humidity, origin } = observed;
  const reading = (value: number | null, unit: string): string =>
    value === null ? MISSING : figure(value, unit, 2);
  const height = (heightM: number | null): string =>
    heightM === null ? MISSING : formatHeight(heightM, units);
  const [humidityName, humidityUnit] = HUMIDITIES[humidity?.kind ?? 'relativeHumidityPercent'];
  return groupOf('Observations', [
    ['Wind', observed.windMissing ? MISSING : formatSpeed(windSpeedMps, units)],
    ['Air temperature', reading(observed.airTemperatureC, '°C')],
    ['Sea temperature', reading(observed.seaTemperatureC, '°C')],
    [humidityName, reading(humidity?.value ?? null, humidityUnit)],
    ['Pressure', reading(observed.pressureHPa, 'hPa')],
    ['Anemometer height', height(observed.windHeightM)],
    ['Thermometer height', height(observed.temperatureHeightM)],
    origin ? ['First filled from', describeOrigin(origin)] : ['Source', 'Typed'],
  ]);
}

const SOURCE_NAMES: Readonly<Record<InputSource, string>> = {
  forecast: 'forecast',
  typed: 'typed',
  climatology: 'monthly mean (COADS)',
  none: 'not known',
};

function sampledGroup(weather: Weather, { sources, model, run }: SampledWeather, units: Units): InputGroup {
  const { windSpeedMps, observations } = asObserved(weather);
  const row = (
    name: keyof SampledWeather['sources'],
    value: number | null | undefined,
    unit: string,
  ): InputRow => [
    capitalised(name),
    `${typeof value === 'number' ? `${figure(value, unit, unit === '%' ? 0 : 1)}, ` : ''}${SOURCE_NAMES[sources[name]]}`,
  ];
  return groupOf('Air at the ship', [
    model !== null && run !== null && ['Forecast', `${model}, run ${formatUtc(Date.parse(run))}`],
    row('wind', windSpeedMps / mpsPerSpeedUnit(units), units.speed),
    row('air temperature', observations.airTemperatureC, '°C'),
    row('sea temperature', observations.seaTemperatureC, '°C'),
    row('humidity', observations.humidity?.value, '%'),
  ]);
}

function soundingRows(sounding: ScenarioSounding, units: Units): InputRow[] {
  const { heightsM, station, elevationM, notes } = sounding;
  const [foot, top] = [heightsM[0], heightsM.at(-1)!].map((heightM) => formatHeight(heightM, units));
  return [
    ['Sounding', describeOrigin({ ...sounding, name: station ?? 'No station named' })],
    ...(elevationM === null ? [] : [['Station elevation', formatHeight(elevationM, units)] as const]),
    ['Levels', `${heightsM.length}, from ${foot} to ${top}`],
    ...notes.map((note): InputRow => ['Note', note]),
  ];
}

function upperAirRows({ kind, layers, sounding }: UpperAir, units: Units): InputRow[] {
  if (kind === 'none') return [['Upper air', 'The evaporation duct’s profile, continued']];
  if (kind === 'sounding' && sounding) return soundingRows(sounding, units);
  return [
    ['Upper air', 'Standard atmosphere'],
    ...(kind === 'layers' ? layers : []).map(({ baseM, thicknessM, mDeficit }, i): InputRow => [
      `Trapping layer ${i + 1}`,
      `Base ${formatHeight(baseM, units)}, ${formatHeight(thicknessM, units)} thick, M falls ${figure(mDeficit, 'units', 1)}`,
    ]),
  ];
}

export function weatherGroups(snapshot: Snapshot): InputGroup[] {
  const { scenario } = snapshot;
  const { weather } = scenario;
  const { units } = scenario.view;
  const { windAt10Mps, evaporationDuctHeightM: ductM } = conditionsOf(scenario);
  const waves = waveHeightOf(weather);
  const { code, name } = seaStateOfWaves(waves.heightM);
  const observed = weather.source === 'observations';
  const sampled = sampledWeatherIn(weather);
  const duct = ductM === null ? 'Not known' : ductM === 0 ? 'None' : formatHeight(ductM, units);
  const general = groupOf('Weather', [
    usesHostWeather(snapshot) && ['The map’s weather', 'Overrides wind and duct wherever it has any'],
    ['Wind at 10 m', formatSpeed(windAt10Mps, units)],
    [
      'Sea state',
      `${code}, ${name}, waves ${formatHeight(waves.heightM, units)} ${waves.isObserved ? (sampled ? 'as forecast or set' : 'as observed') : 'if fully developed'}`,
    ],
    [
      'Evaporation duct',
      `${duct}, ${observed ? 'from observations' : sampled ? 'from the air at the ship' : 'as set'}`,
    ],
    ...upperAirRows(weather.upperAir, units),
    ['Gases absorb', weather.gases ? 'Yes' : 'No'],
    ['Rain', weather.rainRateMmPerH > 0 ? figure(weather.rainRateMmPerH, 'mm/h', 2) : 'None'],
    ...(sampled ? [] : weather.stations).map((station, i): InputRow => [
      `Station ${i + 1}`,
      `${formatPosition(station.position)}: ${formatConditions(station, units)}`,
    ]),
  ]);
  if (sampled) return [general, sampledGroup(weather, sampled, units)];
  return observed
    ? [general, observationGroup(weather.observations, weather.windSpeedMps, units)]
    : [general];
}

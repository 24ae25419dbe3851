import { vapourPressureHPa } from '../../atmosphere/humidity.ts';
import { STANDARD_PRESSURE_HPA } from '../../atmosphere/limits.ts';
import { saturationPressureHPa } from '../../atmosphere/refractivity.ts';
import { SCENARIO_LIMITS as LIMITS } from '../../scenario/limits.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { AirErrors, Conditions, Outlook, Uncertainty, Weather } from '../../scenario/weather-types.ts';
import { clampTo } from '../../support/checks.ts';
import { formatHeight, formatNumber, formatSpeed } from '../../units/units.ts';
import { coverAlong } from '../answers/cover.ts';
import { criterionOf, type Criterion } from '../answers/criterion.ts';
import type { RangeBand } from '../answers/words.ts';
import { situationOf, type Situation } from '../paths/paths.ts';
import type { AnswerField, BearingResult } from '../paths/results.ts';
import { adjustedWeatherAt } from '../weather/host-weather.ts';
import { isPlanned, outlookIn } from '../weather/outlook-air.ts';
import { isDuctUnknown, ownAirOf } from '../weather/own-air.ts';

/** One bearing, solved in each variation of the weather. `bandOf` turns it into ranges. */
export interface Spread {
  readonly bearingDeg: number;
  readonly answers: readonly AnswerField[];
}

const SIGNS = [-1, 1];
/**
 * Of the uncertainty in duct and in wind: the four corners, and the duct halfway out, since range
 * rises and falls with the duct's height as modes are trapped.
 */
const SHARES = [
  [-1, -1],
  [-1, 1],
  [1, -1],
  [1, 1],
  [-0.5, 0],
  [0.5, 0],
];
/** A height does not fix a duct's shape, so one that is given by its height is also tried in these airs. */
const STABILITIES = ['unstable', 'stable'] as const;

export const VARIATION_COUNT = SHARES.length + STABILITIES.length;

/** The weather with its observations off by `share` of their uncertainty, in four ways. Empty without their duct. */
function misread(weather: Weather, uncertainty: Uncertainty, share: number): Weather[] {
  const { airTemperatureC: airC, humidity, pressureHPa: observedHPa } = weather.observations;
  if (!ownAirOf(weather).observed?.duct || airC === null || humidity === null) return [];
  const pressureHPa = observedHPa ?? STANDARD_PRESSURE_HPA;
  const percent =
    (100 * vapourPressureHPa(humidity, airC, pressureHPa)) / saturationPressureHPa(airC, pressureHPa);
  return SIGNS.flatMap((warmer) =>
    SIGNS.map((wetter) => ({
      ...weather,
      observations: {
        ...weather.observations,
        airTemperatureC: clampTo(
          airC + warmer * share * uncertainty.airSeaDifferenceC,
          LIMITS.airTemperatureC,
        ),
        humidity: {
          kind: 'relativeHumidityPercent',
          value: clampTo(
            percent + wetter * share * uncertainty.relativeHumidityPercent,
            LIMITS.relativeHumidityPercent,
          ),
        },
      },
    })),
  );
}

/** The operator's uncertainty, and what the outlook's sources add to it. */
function errorsOf({ errors }: Outlook, uncertainty: Uncertainty): AirErrors {
  return {
    seaTemperatureC: uncertainty.airSeaDifferenceC + errors.seaTemperatureC,
    relativeHumidityPercent: uncertainty.relativeHumidityPercent + errors.relativeHumidityPercent,
    windSpeedMps: uncertainty.windSpeedMps + errors.windSpeedMps,
  };
}

/** As `misread`, with the outlook off alike everywhere. */
function misforecast(
  weather: Weather,
  outlook: Outlook,
  errors: AirErrors,
  share: number,
  windier: number,
): Weather[] {
  return SIGNS.flatMap((warmer) =>
    SIGNS.map((wetter) => {
      const bias = {
        seaTemperatureC: warmer * share * errors.seaTemperatureC,
        relativeHumidityPercent: wetter * share * errors.relativeHumidityPercent,
        windSpeedMps: windier * errors.windSpeedMps,
      };
      return { ...weather, outlook: { ...outlook, bias } };
    }),
  );
}

function variationOf(situation: Situation, deeper: number, windier: number): Situation {
  const { scenario, land, weatherAt } = situation;
  const { weather, uncertainty } = scenario;
  const shifted = ({ ductHeightM, windSpeedMps }: Conditions): Conditions => ({
    ductHeightM: clampTo(ductHeightM + deeper * uncertainty.ductHeightM, LIMITS.ductHeightM),
    windSpeedMps: clampTo(windSpeedMps + windier * uncertainty.windSpeedMps, LIMITS.windSpeedMps),
  });
  const stations = weather.stations.map((station) => ({ ...station, ...shifted(station) }));
  const given = { ...weather, ...shifted(weather), stations };
  // Which errors deepen the duct depends on the air's stability, so the model is asked.
  const outlook = outlookIn(weather);
  const tried = outlook
    ? misforecast(weather, outlook, errorsOf(outlook, uncertainty), Math.abs(deeper), windier)
    : misread(given, uncertainty, Math.abs(deeper));
  const [extreme = given] = tried.sort(
    (a, b) => deeper * (ownAirOf(b).ductHeightM - ownAirOf(a).ductHeightM),
  );
  return {
    scenario: { ...scenario, weather: extreme },
    land,
    weatherAt: weatherAt && adjustedWeatherAt(weatherAt, shifted),
  };
}

/** One of the weathers over which the likely band is taken. */
export function variationAt(situation: Situation, index: number): Situation {
  if (index >= SHARES.length)
    return { ...situationOf(situation), stability: STABILITIES[index - SHARES.length] };
  return variationOf(situation, SHARES[index][0], SHARES[index][1]);
}

export const BAND_CAVEAT =
  'The band spans reruns within these limits, with a duct that is given by its height also in unstable and stable air, and with sea clutter up to 10 dB weaker and stronger. It is not a probability, and weather between the reruns can fall outside it. ' +
  'It leaves out errors in the upper air, rain, land, the equipment, the target and the model.';

/**
 * The least and greatest range on a result's bearing, over the result itself, its reruns and the error
 * of its sea clutter. Nothing until they are solved, and where the bearing is blind.
 */
export function bandOf(
  { bearingDeg, answer }: Pick<BearingResult, 'bearingDeg' | 'answer'>,
  band: readonly Spread[],
  criterion: Criterion,
): RangeBand | undefined {
  const spread = band.find((each) => each.bearingDeg === bearingDeg);
  if (!spread) return undefined;
  const covers = [
    ...[answer, ...spread.answers].map((each) => coverAlong(each, criterion)),
    ...(criterion.radar ? [-1, 1] : []).map((errorSign) => coverAlong(answer, criterion, errorSign)),
  ];
  if (covers.some(({ status }) => status !== 'computed')) return undefined;
  const rangesM = covers.map(({ rangeM }) => rangeM);
  return { lowM: Math.min(...rangesM), highM: Math.max(...rangesM) };
}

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
    duct:
      !isPlanned(weather) &&
      (!observed || weather.stations.length > 0 || (hasHostWeather && weather.fromHost)),
    observations: Boolean(observed?.duct),
  };
}

/** As "duct ±2 m, wind ±3 kn". */
export function describeUncertainty(scenario: Scenario, hasHostWeather: boolean): string {
  const { uncertainty, view, weather } = scenario;
  const outlook = outlookIn(weather);
  const errors = outlook
    ? errorsOf(outlook, uncertainty)
    : { ...uncertainty, seaTemperatureC: uncertainty.airSeaDifferenceC };
  const { duct, observations } = uncertainParts(scenario, hasHostWeather);
  return [
    duct && `duct ±${formatHeight(uncertainty.ductHeightM, view.units)}`,
    observations && `air against sea ±${formatNumber(errors.seaTemperatureC, 1)} °C`,
    observations && `humidity ±${formatNumber(errors.relativeHumidityPercent, 1)} %`,
    `wind ±${formatSpeed(errors.windSpeedMps, view.units)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** All that the band allows for, as "duct ±2 m, wind ±3 kn, the air’s stability, clutter". */
export function describeBandBasis(scenario: Scenario, hasHostWeather: boolean): string {
  const others = [
    uncertainParts(scenario, hasHostWeather).duct && 'the air’s stability',
    criterionOf(scenario).radar && 'clutter',
  ];
  return [describeUncertainty(scenario, hasHostWeather), ...others.filter(Boolean)].join(', ');
}

/** The uncertainty, or why there is no band. */
export function describeBandSetting(scenario: Scenario, hasHostWeather: boolean): string {
  if (wantsBand(scenario)) return describeUncertainty(scenario, hasHostWeather);
  return scenario.uncertainty.enabled ? 'None: duct not known' : 'Off';
}

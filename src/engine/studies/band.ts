import type { Scenario } from '../../scenario/types.ts';
import { formatHeight, formatNumber, formatSpeed } from '../../units/units.ts';
import { coverAlong } from '../answers/cover.ts';
import { criterionOf, type Criterion } from '../answers/criterion.ts';
import type { RangeBand } from '../answers/words.ts';
import { situationOf, type Situation } from '../paths/paths.ts';
import type { AnswerField, BearingResult } from '../paths/results.ts';
import { isDuctUnknown } from '../weather/own-air.ts';
import { weatherSourceOf } from '../weather/sources/source-of.ts';

/** One bearing, solved in each variation of the weather. `bandOf` turns it into ranges. */
export interface Spread {
  readonly bearingDeg: number;
  readonly answers: readonly AnswerField[];
}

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

/** One of the weathers over which the likely band is taken. */
export function variationAt(situation: Situation, index: number): Situation {
  if (index >= SHARES.length)
    return { ...situationOf(situation), stability: STABILITIES[index - SHARES.length] };
  const [deeper, windier] = SHARES[index];
  const { weather, weatherAt } = weatherSourceOf(situation).varied({ deeper, windier });
  return { scenario: { ...situation.scenario, weather }, land: situation.land, weatherAt };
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

type Weathered = Pick<Situation, 'scenario' | 'weatherAt'>;

/** As "duct ±2 m, wind ±3 kn". */
export function describeUncertainty(weathered: Weathered): string {
  const { units } = weathered.scenario.view;
  const { ductHeightM, seaTemperatureC, relativeHumidityPercent, windSpeedMps } =
    weatherSourceOf(weathered).errors;
  return [
    ductHeightM !== undefined && `duct ±${formatHeight(ductHeightM, units)}`,
    seaTemperatureC !== undefined && `air against sea ±${formatNumber(seaTemperatureC, 1)} °C`,
    relativeHumidityPercent !== undefined && `humidity ±${formatNumber(relativeHumidityPercent, 1)} %`,
    `wind ±${formatSpeed(windSpeedMps, units)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** All that the band allows for, as "duct ±2 m, wind ±3 kn, the air’s stability, clutter". */
export function describeBandBasis(weathered: Weathered): string {
  const others = [
    'ductHeightM' in weatherSourceOf(weathered).errors && 'the air’s stability',
    criterionOf(weathered.scenario).radar && 'clutter',
  ];
  return [describeUncertainty(weathered), ...others.filter(Boolean)].join(', ');
}

/** The uncertainty, or why there is no band. */
export function describeBandSetting(weathered: Weathered): string {
  if (wantsBand(weathered.scenario)) return describeUncertainty(weathered);
  return weathered.scenario.uncertainty.enabled ? 'None: duct not known' : 'Off';
}

import { checkedNumber, checkedObject, type Limit } from '../support/checks.ts';
import { danger, textsOf, type Finding } from '../support/findings.ts';
import { humidityFault, humidityRemarks, vapourPressureHPa } from './humidity.ts';
import { AIR_LIMITS, REFERENCE_HEIGHT_M, STANDARD_PRESSURE_HPA, VERY_STABLE_LENGTH_M } from './limits.ts';
import { seaLevelPressure } from './pressure.ts';
import { saturationPressureHPa } from './refractivity.ts';
import { surfaceLayerOf, type Radiation, type SurfaceAir, type SurfaceLayer } from './surface-layer.ts';
import { extendedUpward, SURFACE_HEIGHTS_M, SURFACE_LAYER_TOP_M, surfaceHeightsM } from './table.ts';

/** Give exactly one of relative humidity, dew point and wet bulb. */
export interface EvaporationDuctInputs {
  readonly windSpeedMps: number;
  readonly airTemperatureC: number;
  readonly seaTemperatureC: number;
  readonly relativeHumidityPercent?: number;
  readonly dewPointC?: number;
  readonly wetBulbC?: number;
  /** At sea level. Default 1013.25. A value in Pa, kPa, bar, inHg or mmHg is converted, with a warning. */
  readonly pressureHPa?: number;
  /** Default 10. */
  readonly windHeightM?: number;
  /** Also that of the humidity. Default 10. */
  readonly temperatureHeightM?: number;
  /** The radiation falling on the sea, if its skin is to be cooler than `seaTemperatureC`. Default: no cool skin. */
  readonly coolSkin?: Radiation;
}

/** It can be passed to `computeLoss` as a profile. */
export interface EvaporationDuct {
  /** The height of least M: 0 if M rises from the sea, and `null` if it is still falling at 100 m. */
  readonly heightM: number | null;
  /** From the sea up. Above 100 m the air is standard. */
  readonly heightsM: readonly number[];
  readonly M: readonly number[];
  /** The wind at 10 m, which `computeLoss` takes for the sea's roughness. */
  readonly windAt10Mps: number;
  /** False where bulk models disagree widely, or half a degree moves the duct greatly. `warnings` says why. */
  readonly reliable: boolean;
  /** In words for an operator. */
  readonly warnings: readonly string[];
}

const HUMIDITIES = ['relativeHumidityPercent', 'dewPointC', 'wetBulbC'] as const;
const FIELDS = [
  'windSpeedMps',
  'airTemperatureC',
  'seaTemperatureC',
  ...HUMIDITIES,
  'pressureHPa',
  'windHeightM',
  'temperatureHeightM',
  'coolSkin',
];
const WIND = { ...AIR_LIMITS.windSpeedMps, max: 40 };
const RADIATION = { min: 0, max: 1400, unit: 'W/m²' };
const LIGHT_WIND_MPS = 6;
/** Few measured evaporation ducts are higher. */
const RARE_HEIGHT_M = 40;
/** About the error of a ship's thermometers. */
const THERMOMETER_ERROR_K = 0.5;
/** A duct moves greatly if it moves by more than both. */
const GREAT_MOVE = { share: 0.25, heightM: 3 };

/** To a centimetre. */
function heightOfLeastM({ refractivityAt }: SurfaceLayer): number | null {
  const M = SURFACE_HEIGHTS_M.map(refractivityAt);
  const least = M.indexOf(Math.min(...M));
  if (least === 0) return 0;
  let [lowM, highM] = [SURFACE_HEIGHTS_M[least - 1], SURFACE_HEIGHTS_M[least + 1] ?? SURFACE_LAYER_TOP_M];
  while (highM - lowM > 1e-3) {
    const thirdM = (highM - lowM) / 3;
    if (refractivityAt(lowM + thirdM) < refractivityAt(highM - thirdM)) highM -= thirdM;
    else lowM += thirdM;
  }
  const heightM = Math.round(lowM * 100) / 100;
  return heightM < SURFACE_LAYER_TOP_M ? heightM : null;
}

/** At the same relative humidity, so that an operator who retypes the temperature sees the same height. */
function heightIfWarmerM(air: SurfaceAir, warmerK: number): number | null {
  const airTemperatureC = air.airTemperatureC + warmerK;
  const saturation = air.vapourHPa / saturationPressureHPa(air.airTemperatureC, air.pressureHPa);
  const vapourHPa = saturation * saturationPressureHPa(airTemperatureC, air.pressureHPa);
  return heightOfLeastM(surfaceLayerOf({ ...air, airTemperatureC, vapourHPa }));
}

/** A warning if a thermometer's error would move the duct greatly, or take away its top. */
function sensitivityDoubts(air: SurfaceAir, heightM: number): Finding[] {
  const othersM = [-1, 1].map((sign) => heightIfWarmerM(air, sign * THERMOMETER_ERROR_K));
  const greatM = Math.max(GREAT_MOVE.share * heightM, GREAT_MOVE.heightM);
  if (othersM.every((otherM) => otherM !== null && Math.abs(otherM - heightM) <= greatM)) return [];
  const topsM = [heightM, ...othersM].filter((topM) => topM !== null);
  const highest = othersM.includes(null) ? `over ${SURFACE_LAYER_TOP_M}` : Math.round(Math.max(...topsM));
  return [
    danger(
      'duct-height-sensitive',
      `The duct’s height is uncertain: air half a degree warmer or cooler puts it anywhere from ${Math.round(Math.min(...topsM))} to ${highest} m.`,
    ),
  ];
}

function doubtsOn(air: SurfaceAir, layer: SurfaceLayer, heightM: number | null): Finding[] {
  const doubts: Finding[] = [];
  const isWarmer = air.airTemperatureC > air.seaTemperatureC;
  if (isWarmer && Math.min(air.windSpeedMps, layer.windAt10Mps) < LIGHT_WIND_MPS) {
    doubts.push(
      danger(
        'stable-air',
        'Stable air with light wind: the air is warmer than the sea, and the duct model is unreliable. Use a sounding if you can.',
      ),
    );
  } else if (layer.stabilityPerM > 1 / VERY_STABLE_LENGTH_M) {
    doubts.push(
      danger('stable-air', 'Very stable air: the duct model is unreliable. Use a sounding if you can.'),
    );
  }
  if (heightM === null) {
    doubts.push(
      danger(
        'duct-without-top',
        `The model finds no top to the duct below ${SURFACE_LAYER_TOP_M} m and is cut off there, so long ranges may be much overstated.`,
      ),
    );
  } else if (heightM > RARE_HEIGHT_M) {
    doubts.push(
      danger(
        'duct-too-high',
        `Evaporation ducts over ${RARE_HEIGHT_M} m are rare, and the model is unreliable for them. Check the temperatures and humidity.`,
      ),
    );
  }
  if (layer.windAt10Mps > AIR_LIMITS.windSpeedMps.max) {
    doubts.push(
      danger(
        'wind-past-model',
        `The duct model is unreliable in wind over ${AIR_LIMITS.windSpeedMps.max} m/s, as it ignores spray.`,
      ),
    );
  }
  return doubts;
}

/** The height alone, for maps and timelines. Whether it is reliable is judged without the thermometers' error. */
export function ductTopOver(
  air: SurfaceAir,
): Pick<EvaporationDuct, 'heightM' | 'reliable'> & { readonly layer: SurfaceLayer } {
  const layer = surfaceLayerOf(air);
  const heightM = heightOfLeastM(layer);
  return { heightM, reliable: doubtsOn(air, layer, heightM).length === 0, layer };
}

export interface ModelledDuct extends Omit<EvaporationDuct, 'warnings'> {
  readonly findings: readonly Finding[];
}

/** As `evaporationDuct`, for air that is already checked. */
export function ductOver(air: SurfaceAir): ModelledDuct {
  const layer = surfaceLayerOf(air);
  const heightM = heightOfLeastM(layer);
  const heightsM = surfaceHeightsM(heightM ?? 0);
  const findings = [
    ...doubtsOn(air, layer, heightM),
    ...(heightM === null ? [] : sensitivityDoubts(air, heightM)),
  ];
  return {
    heightM,
    ...extendedUpward({ heightsM, M: heightsM.map(layer.refractivityAt) }),
    windAt10Mps: layer.windAt10Mps,
    reliable: findings.length === 0,
    findings,
  };
}

function checkedRadiation(value: unknown): Radiation | undefined {
  if (value === undefined || value === false) return undefined;
  const { solarWPerM2, infraredWPerM2 } = checkedObject('coolSkin', value, ['solarWPerM2', 'infraredWPerM2']);
  return {
    solarWPerM2: checkedNumber('coolSkin.solarWPerM2', solarWPerM2, RADIATION),
    infraredWPerM2: checkedNumber('coolSkin.infraredWPerM2', infraredWPerM2, RADIATION),
  };
}

/**
 * The evaporation duct and its M profile from a ship's observations, by COARE 3.6 and ITU-R P.453.
 * Throws an error that names any field that is missing or out of range.
 */
export function evaporationDuct(inputs: EvaporationDuctInputs): EvaporationDuct {
  const given = checkedObject('observations', inputs, FIELDS);
  const number = (field: string, limit: Limit, fallback?: number): number =>
    checkedNumber(field, given[field] === undefined ? fallback : given[field], limit);
  const remarks: string[] = [];

  const reading = typeof given.pressureHPa === 'number' ? seaLevelPressure(given.pressureHPa) : null;
  const pressureHPa =
    reading?.pressureHPa ?? number('pressureHPa', AIR_LIMITS.pressureHPa, STANDARD_PRESSURE_HPA);
  if (reading && reading.unit !== 'hPa') {
    remarks.push(
      `A pressure of ${inputs.pressureHPa} is taken as ${reading.unit}: ${pressureHPa.toFixed(1)} hPa.`,
    );
  }

  const kinds = HUMIDITIES.filter((kind) => given[kind] !== undefined && given[kind] !== null);
  if (kinds.length !== 1) {
    const found = kinds.length ? `${kinds.join(' and ')} are given` : 'Humidity is missing';
    throw new TypeError(`${found}: give exactly one of ${HUMIDITIES.join(', ')}.`);
  }
  const humidity = { kind: kinds[0], value: number(kinds[0], AIR_LIMITS[kinds[0]]) };
  const airTemperatureC = number('airTemperatureC', AIR_LIMITS.airTemperatureC);
  const fault = humidityFault(humidity, airTemperatureC, pressureHPa);
  if (fault) throw new RangeError(`${humidity.kind}: ${fault}.`);
  remarks.push(...textsOf(humidityRemarks(humidity)));

  const { findings, ...duct } = ductOver({
    windSpeedMps: number('windSpeedMps', WIND),
    windHeightM: number('windHeightM', AIR_LIMITS.sensorHeightM, REFERENCE_HEIGHT_M),
    airTemperatureC,
    vapourHPa: vapourPressureHPa(humidity, airTemperatureC, pressureHPa),
    temperatureHeightM: number('temperatureHeightM', AIR_LIMITS.sensorHeightM, REFERENCE_HEIGHT_M),
    seaTemperatureC: number('seaTemperatureC', AIR_LIMITS.seaTemperatureC),
    pressureHPa,
    radiation: checkedRadiation(given.coolSkin),
  });
  return { ...duct, warnings: [...textsOf(findings), ...remarks] };
}

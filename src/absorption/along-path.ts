import type { Polarization } from '../antenna/types.ts';
import { STANDARD_PRESSURE_HPA } from '../atmosphere/limits.ts';
import { KELVIN } from '../atmosphere/refractivity.ts';
import { STANDARD_GRADIENT_PER_M } from '../atmosphere/table.ts';
import { clamp, interpolate, mix } from '../math/interpolate.ts';
import { gasDbPerKm, vapourPressureHPa, type Gas } from './gases.ts';
import { RAIN_TOP_M, rainDbPerKm } from './rain.ts';

/** The air at sea level. What is left out is that of the ITU's standard atmosphere. */
export interface Gases {
  /** Default 1013.25. */
  readonly pressureHPa?: number;
  /** Default 15. */
  readonly temperatureC?: number;
  /** Default 7.5. */
  readonly vapourDensityGPerM3?: number;
}

const STANDARD_GASES: Required<Gases> = {
  pressureHPa: STANDARD_PRESSURE_HPA,
  temperatureC: 15,
  vapourDensityGPerM3: 7.5,
};

const LAPSE_K_PER_M = 0.0065;
const VAPOUR_SCALE_M = 2000;
const TROPOPAUSE_M = 11_000;
/** Of pressure, above the tropopause. */
const PRESSURE_SCALE_M = 6342;
/** Gases are worked out line by line at heights this far apart, and paths at lengths this far apart. */
const LEVEL_STEP_M = 1000;
const KNOT_STEP_M = 25_000;
const POINTS_ALONG_PATH = 12;

/** The air at sea level, carried up as ITU-R P.835's standard atmosphere is. */
function gasAt(seaLevel: Required<Gases>, heightM: number): Gas {
  const seaLevelK = seaLevel.temperatureC + KELVIN;
  const temperatureK = seaLevelK - LAPSE_K_PER_M * Math.min(heightM, TROPOPAUSE_M);
  const vapourDensityGPerM3 = seaLevel.vapourDensityGPerM3 * Math.exp(-heightM / VAPOUR_SCALE_M);
  const pressureHPa =
    seaLevel.pressureHPa *
    (temperatureK / seaLevelK) ** 5.2559 *
    Math.exp(-Math.max(heightM - TROPOPAUSE_M, 0) / PRESSURE_SCALE_M);
  return {
    temperatureK,
    vapourDensityGPerM3,
    dryPressureHPa: pressureHPa - vapourPressureHPa(vapourDensityGPerM3, temperatureK),
  };
}

interface AbsorptionInputs {
  readonly frequencyMHz: number;
  readonly antennaHeightM: number;
  readonly polarization: Polarization;
  readonly gases?: boolean | Gases;
  readonly rainRateMmPerH?: number;
}

/** The gases' dB per kilometre by height, up to `topM`. */
function gasRatesOf({ gases, frequencyMHz }: AbsorptionInputs, topM: number): (heightM: number) => number {
  const seaLevel = { ...STANDARD_GASES, ...(gases === true ? {} : gases) };
  const levelsM = Array.from({ length: Math.floor(topM / LEVEL_STEP_M) + 2 }, (_, i) => i * LEVEL_STEP_M);
  const logRates = levelsM.map((levelM) =>
    Math.log(gasDbPerKm(frequencyMHz / 1000, gasAt(seaLevel, levelM))),
  );
  return (heightM) => Math.exp(interpolate(levelsM, logRates, heightM));
}

/** The share of a ray that is in the rain. At a share t of the way, its height is fromM + t riseM - t (1 - t) sagM. */
function shareInRain(fromM: number, riseM: number, sagM: number): number {
  if (Math.min(fromM, fromM + riseM) >= RAIN_TOP_M) return 0;
  const slope = riseM - sagM;
  const root = Math.sqrt(slope ** 2 + 4 * sagM * (RAIN_TOP_M - fromM));
  return clamp((root - slope) / (2 * sagM), 0, 1) - clamp((-root - slope) / (2 * sagM), 0, 1);
}

/**
 * By range, the mean absorption from the antenna to each of the ascending heights. Zeros unless asked for. The
 * path is a ray in standard air, but no lower than its lower end. The array is reused from call to call.
 */
export function absorptionByRange(
  inputs: AbsorptionInputs,
  heightsM: Float64Array,
): (rangeM: number) => Float64Array {
  const { gases, rainRateMmPerH = 0, polarization, antennaHeightM } = inputs;
  const frequencyGHz = inputs.frequencyMHz / 1000;
  const rain = rainDbPerKm({ frequencyGHz, rainRateMmPerH, tiltDeg: polarization === 'H' ? 0 : 90 });
  const gasRateAt = gases && gasRatesOf(inputs, Math.max(heightsM[heightsM.length - 1], antennaHeightM));
  const meanDbPerM = (heightM: number, rangeM: number): number => {
    const riseM = heightM - antennaHeightM;
    const sagM = Math.max((1e-6 * STANDARD_GRADIENT_PER_M * rangeM ** 2) / 2, 1e-3);
    const lowEndRate = gasRateAt ? gasRateAt(Math.min(heightM, antennaHeightM)) : 0;
    let gas = 0;
    for (let point = 0; gasRateAt && point < POINTS_ALONG_PATH; point++) {
      const t = (point + 0.5) / POINTS_ALONG_PATH;
      const aboveM = t * (riseM - (1 - t) * sagM);
      gas += aboveM > Math.min(riseM, 0) ? gasRateAt(antennaHeightM + aboveM) : lowEndRate;
    }
    return (rain * shareInRain(antennaHeightM, riseM, sagM) + gas / POINTS_ALONG_PATH) / 1000;
  };
  const knots: Float64Array[] = [];
  const atKnot = (knot: number): Float64Array =>
    (knots[knot] ??= heightsM.map((heightM) => meanDbPerM(heightM, knot * KNOT_STEP_M)));
  const rates = new Float64Array(heightsM.length);
  if (!gasRateAt && rain === 0) return () => rates;
  return (rangeM) => {
    const knot = Math.floor(rangeM / KNOT_STEP_M);
    const near = atKnot(knot);
    const far = atKnot(knot + 1);
    const fraction = rangeM / KNOT_STEP_M - knot;
    for (let i = 0; i < rates.length; i++) rates[i] = mix(near[i], far[i], fraction);
    return rates;
  };
}

/** The same, for one point. */
export function absorptionDbPerM(inputs: AbsorptionInputs, heightM: number, rangeM = 0): number {
  return absorptionByRange(inputs, Float64Array.of(heightM))(rangeM)[0];
}

import type { Polarization } from '../antenna/types.ts';
import { STANDARD_PRESSURE_HPA } from '../atmosphere/limits.ts';
import { KELVIN } from '../atmosphere/refractivity.ts';
import { interpolate } from '../math/interpolate.ts';
import { gasDbPerKm, vapourPressureHPa, type Gas } from './gases.ts';
import { rainDbPerKm } from './rain.ts';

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
const LEVELS = 5;

/** The air at sea level, carried up as ITU-R P.835's standard atmosphere is. */
function gasAt(seaLevel: Required<Gases>, heightM: number): Gas {
  const seaLevelK = seaLevel.temperatureC + KELVIN;
  const temperatureK = seaLevelK - LAPSE_K_PER_M * heightM;
  const vapourDensityGPerM3 = seaLevel.vapourDensityGPerM3 * Math.exp(-heightM / VAPOUR_SCALE_M);
  const pressureHPa = seaLevel.pressureHPa * (temperatureK / seaLevelK) ** 5.2559;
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

/** For each of the ascending heights, the mean absorption from the antenna to it. Zeros unless asked for. */
export function absorptionDbPerM(inputs: AbsorptionInputs, heightsM: Float64Array): Float64Array {
  const { gases, rainRateMmPerH = 0, polarization, antennaHeightM } = inputs;
  const frequencyGHz = inputs.frequencyMHz / 1000;
  const rain = rainDbPerKm({ frequencyGHz, rainRateMmPerH, tiltDeg: polarization === 'H' ? 0 : 90 });
  if (!gases) return heightsM.map(() => rain / 1000);

  const seaLevel = { ...STANDARD_GASES, ...(gases === true ? {} : gases) };
  const topM = Math.max(heightsM[heightsM.length - 1], antennaHeightM);
  const levelsM = Array.from({ length: LEVELS }, (_, i) => (topM * i) / (LEVELS - 1));
  const logRates = levelsM.map((levelM) => Math.log(gasDbPerKm(frequencyGHz, gasAt(seaLevel, levelM))));
  const rateAt = (heightM: number): number => Math.exp(interpolate(levelsM, logRates, heightM));
  // Simpson's rule, with height taken as linear in range.
  return heightsM.map(
    (heightM) =>
      (rain + (rateAt(antennaHeightM) + 4 * rateAt((antennaHeightM + heightM) / 2) + rateAt(heightM)) / 6) /
      1000,
  );
}

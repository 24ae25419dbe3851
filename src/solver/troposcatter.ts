// The main thread calls this module, so it must not import the march.
import { absorptionDbPerM } from '../absorption/along-path.ts';
import { gasDbPerKm, type Gas } from '../absorption/gases.ts';
import { patternOf } from '../antenna/pattern.ts';
import { Horizons } from './horizons.ts';
import type { LossInputs } from './types.ts';

/** The top of VHF. Up to here low antennas couple poorly to the scattering air. */
export const VHF_TOP_MHZ = 300;

const EARTH_RADIUS_M = 6_371_000;
/** The lapse of refractivity, in N-units per km, at which a ray follows the earth. */
const TRAPPING_LAPSE_PER_KM = 157;
/** P.452 takes this air for the whole scatter path, which runs high above the moist sea surface. */
const SCATTER_PATH_GAS: Gas = { dryPressureHPa: 1013, temperatureK: 288.15, vapourDensityGPerM3: 3 };
const LOSS_DB_PER_RADIAN = 573;
const DB_PER_NEPER = 10 / Math.LN10;

/** The loss of two signals' summed powers. Either may be Infinity, for no signal. */
export function addPowersDb(aDb: number, bDb: number): number {
  const leastDb = Math.min(aDb, bDb);
  if (aDb === Infinity || bDb === Infinity) return leastDb;
  return leastDb - DB_PER_NEPER * Math.log(1 + Math.exp(-Math.abs(aDb - bDb) / DB_PER_NEPER));
}

/** ITU-R P.452's Lf. */
function frequencyLossDb(frequencyGHz: number): number {
  return 25 * Math.log10(frequencyGHz) - 2.5 * Math.log10(frequencyGHz / 2) ** 2;
}

/** ITU-R P.452's Lc: narrow beams light only part of the volume that scatters. */
function couplingLossDb([ownDbi, otherDbi]: readonly [number, number]): number {
  return 0.051 * Math.exp(0.055 * (ownDbi + otherDbi));
}

/**
 * The median loss by troposcatter alone (ITU-R P.452-18), with the pattern's loss towards the horizon, gases
 * and rain. It is Infinity in plain sight and under the ground. `inputs` must be valid, and the defaults
 * stand in unless `inputs.scatter` is an object. Ranges must not descend from call to call.
 */
export function scatterLossOf(inputs: LossInputs): (rangeM: number, heightM: number) => number {
  const scatter = typeof inputs.scatter === 'object' ? inputs.scatter : {};
  const { gainsDbi = [0, 0], surfaceRefractivity = 325, lapsePerKm = 40 } = scatter;
  const frequencyGHz = inputs.frequencyMHz / 1000;
  const horizons = new Horizons(
    inputs,
    (EARTH_RADIUS_M * TRAPPING_LAPSE_PER_KM) / (TRAPPING_LAPSE_PER_KM - lapsePerKm),
  );
  const pattern = patternOf(inputs);
  const rainDbPerM = absorptionDbPerM({ ...inputs, gases: false }, 0);
  const dbPerM = rainDbPerM + (inputs.gases ? gasDbPerKm(frequencyGHz, SCATTER_PATH_GAS) / 1000 : 0);
  const fixedDb = 190 + frequencyLossDb(frequencyGHz) - 0.15 * surfaceRefractivity + couplingLossDb(gainsDbi);

  let lastM = NaN;
  let atRangeDb = NaN;
  return (rangeM, heightM) => {
    if (rangeM !== lastM) {
      horizons.moveTo(rangeM);
      const patternDb = -20 * Math.log10(Math.abs(pattern.amplitude(Math.sin(horizons.antennaAngle))));
      atRangeDb = fixedDb + 20 * Math.log10(rangeM / 1000) + patternDb + dbPerM * rangeM;
      lastM = rangeM;
    }
    const angle = horizons.angularDistance(heightM);
    return angle > 0 ? atRangeDb + LOSS_DB_PER_RADIAN * angle : Infinity;
  };
}

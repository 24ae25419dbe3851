import { absorptionDbPerM } from '../../absorption/along-path.ts';
import { freeSpaceLossDb, wavelengthMOf } from '../../antenna/free-space.ts';
import { patternOf } from '../../antenna/pattern.ts';
import { interpolate } from '../../math/interpolate.ts';
import { degrees } from '../../math/special.ts';
import { decibels } from '../../radar/budgets.ts';
import { requiredSnrInClutter } from '../../radar/clutter-detection.ts';
import type { Radar, Swerling } from '../../radar/equipment.ts';
import { litHeightOf, rainReflectivityPerM } from '../../radar/rain-clutter.ts';
import {
  clutterCellAreaM2,
  kShape,
  scattererHeightsM,
  seaClutterGeometry,
  type SeaClutterGeometry,
} from '../../radar/sea-clutter.ts';
import type { Reflector } from '../../sea/reflection.ts';
import { seaWater } from '../../sea/surface.ts';
import type { LossGrid, LossInputs } from '../../solver/types.ts';
import { LruCache, memoised } from '../../support/cache.ts';
import { windsMpsOf } from '../paths/paths.ts';
import { placeOn, type AxisPlace } from '../paths/sample.ts';
import { leastLossesDb, meanLossDb } from './low-rows.ts';

/** A radar whose power is known, so that its clutter can be. */
export interface ClutteredRadar extends Radar {
  readonly swerling: Swerling;
  /** In noise alone. */
  readonly requiredSnrDb: number;
  /** Of 1 m² with no loss, on the long pulse. */
  readonly unitSnrDb: number;
}

/** One range cell, on the pulse that does best there. Levels are above noise, after Doppler processing. */
export interface ClutterCell {
  readonly pulseWidthUs: number;
  readonly seaDb: number;
  readonly rainDb: number;
  /** The echo that a target needs. */
  readonly requiredDb: number;
  /** How much stronger a target must be than in noise alone on the long pulse. */
  readonly costDb: number;
}

export interface ClutterOptions {
  /** −1 or 1 for the least or most sea clutter that is likely. */
  readonly errorSign?: number;
  /** To tell which of the two limits cover. */
  readonly without?: 'sea' | 'rain';
}

/** At one column, what the sea and the rain send back for each square metre of the cell, less two-way loss. */
interface Backscatter {
  readonly grazingDeg: number;
  readonly seaDb: number;
  readonly rainDb: number;
}

type ByColumn<Value> = (column: number) => Value;

/** Where the beam meets the sea steeply, the error is that of the reflectivity. Further out it is the duct's coupling. */
const SEA_ERROR = { grazingDeg: [0.1, 0.3], errorDb: [10, 3] };
/** The middle of the rain that a level beam lights, for its absorption. */
const RAIN_HEIGHT_M = 500;
/** Clutter this far under noise costs less than 0.05 dB, however spiky. */
const NEGLIGIBLE_DB = -35;
/** Along a path the wind is taken in these steps, so that neighbouring columns share their sea. */
const WIND_STEP_MPS = 0.05;
const METRES_PER_US = 149.896;

/** What the sea is like at one column, whatever the field over it. */
interface SeaCell extends SeaClutterGeometry {
  readonly places: readonly AxisPlace[];
}

/** A footprint's bearings nearly all have the same. */
const seaCells = new LruCache<ByColumn<SeaCell>>(8);

function seaCellsOf({ rangesM, heightsM }: LossGrid, inputs: LossInputs): ByColumn<SeaCell> {
  const { frequencyMHz, antennaHeightM, polarization, profiles } = inputs;
  const profileRangesM = profiles.map(({ rangeM = 0 }) => rangeM);
  const windsMps = windsMpsOf(inputs);
  const key = JSON.stringify([
    frequencyMHz,
    antennaHeightM,
    polarization,
    profileRangesM,
    windsMps,
    rangesM.length,
    heightsM.length,
  ]);
  return memoised(seaCells, key, () => {
    let sea: Reflector | undefined;
    let places: AxisPlace[] = [];
    const cellAt = (rangeM: number): SeaCell => {
      const changeMps = interpolate(profileRangesM, windsMps, rangeM) - windsMps[0];
      const windSpeedMps = Math.max(windsMps[0] + WIND_STEP_MPS * Math.round(changeMps / WIND_STEP_MPS), 0);
      if (windSpeedMps !== sea?.windSpeedMps) {
        sea = seaOf(inputs, windSpeedMps);
        places = scattererHeightsM(windSpeedMps).map((heightM) => placeOn(heightsM, heightM));
      }
      return { ...seaClutterGeometry(sea, antennaHeightM, rangeM), places };
    };
    const cells = Array<SeaCell | undefined>(rangesM.length);
    return (column) => (cells[column] ??= cellAt(rangesM[column]));
  });
}

function seaOf({ frequencyMHz, polarization }: LossInputs, windSpeedMps: number): Reflector {
  return {
    surface: seaWater(frequencyMHz),
    polarization,
    wavelengthM: wavelengthMOf(frequencyMHz),
    windSpeedMps,
  };
}

function rainDbOf({ rangesM }: LossGrid, inputs: LossInputs): ByColumn<number> {
  const { frequencyMHz, antennaHeightM, rainRateMmPerH = 0 } = inputs;
  if (rainRateMmPerH === 0) return () => -Infinity;
  const litHeightM = litHeightOf(patternOf(inputs), seaOf(inputs, windsMpsOf(inputs)[0]), antennaHeightM);
  const reflectivityPerM = rainReflectivityPerM(frequencyMHz, rainRateMmPerH);
  const dbPerM = absorptionDbPerM(inputs, RAIN_HEIGHT_M);
  return (column) => {
    const rangeM = rangesM[column];
    const lossDb = freeSpaceLossDb(frequencyMHz, rangeM) + dbPerM * rangeM;
    return decibels(reflectivityPerM * litHeightM(rangeM)) - 2 * lossDb;
  };
}

/** Each column is worked out when it is first read. Most lie past all cover, and never are. */
function backscatterOf(grid: LossGrid, inputs: LossInputs): ByColumn<Backscatter> {
  const [grazingDeg, seaDb, rainDb] = [0, 1, 2].map(() => new Float32Array(grid.rangesM.length).fill(NaN));
  const [cellAt, rainDbAt, leastDb] = [seaCellsOf(grid, inputs), rainDbOf(grid, inputs), leastLossesDb(grid)];
  return (column) => {
    if (Number.isNaN(grazingDeg[column])) {
      const cell = cellAt(column);
      const isLit = grid.groundM[column] === 0 && leastDb[column] < grid.floorDb[column];
      grazingDeg[column] = cell.grazingDeg;
      seaDb[column] = isLit
        ? decibels(cell.reflectivity) - 2 * meanLossDb(grid, column, cell.places)
        : -Infinity;
      rainDb[column] = rainDbAt(column);
    }
    return { grazingDeg: grazingDeg[column], seaDb: seaDb[column], rainDb: rainDb[column] };
  };
}

const known = new WeakMap<LossGrid, ByColumn<Backscatter>>();

/** More than a cell of the roughest sea sends back, in dB over 1 m², with room for its spikes. */
const STRONGEST_SEA_DB = 40;

/** The one-way loss, just over the sea, past which its clutter is lost in noise. */
export function clutterlessLossDb({ unitSnrDb, dopplerImprovementDb }: ClutteredRadar): number {
  return (unitSnrDb + STRONGEST_SEA_DB - dopplerImprovementDb) / 2;
}

/** From the longest down, each once. */
function pulseWidthsUsOf({ pulseWidthUs, mediumPulseWidthUs, shortPulseWidthUs }: Radar): number[] {
  const widthsUs = [pulseWidthUs, mediumPulseWidthUs, shortPulseWidthUs].filter(
    (widthUs) => widthUs <= pulseWidthUs,
  );
  return [...new Set(widthsUs)].sort((a, b) => b - a);
}

/** By column of the low rows, the clutter that a target competes with. */
export function clutterOf(
  grid: LossGrid,
  inputs: LossInputs,
  radar: ClutteredRadar,
  { errorSign = 0, without }: ClutterOptions = {},
): (column: number) => ClutterCell {
  const backscatterAt = memoised(known, grid, () => backscatterOf(grid, inputs));
  const requiredSnrAt = requiredSnrInClutter(radar);
  const widthsUs = pulseWidthsUsOf(radar);
  return (column) => {
    const rangeM = grid.rangesM[column];
    const { grazingDeg, ...backscatter } = backscatterAt(column);
    const geometricDeg = degrees(inputs.antennaHeightM / rangeM);
    const errorDb =
      errorSign && errorSign * interpolate(SEA_ERROR.grazingDeg, SEA_ERROR.errorDb, geometricDeg);
    let best: ClutterCell | undefined;
    for (const pulseWidthUs of widthsUs) {
      // The receiver is deaf while a pulse is being sent.
      if (rangeM < pulseWidthUs * METRES_PER_US && pulseWidthUs !== widthsUs.at(-1)) continue;
      const shorterDb = decibels(radar.pulseWidthUs / pulseWidthUs);
      if (best && best.costDb <= shorterDb) break;
      const compressedUs = Math.min(pulseWidthUs, radar.compressedPulseWidthUs ?? Infinity);
      const areaM2 = clutterCellAreaM2(rangeM, radar.azimuthBeamwidthDeg, compressedUs, grazingDeg);
      const gainDb = radar.unitSnrDb - shorterDb + decibels(areaM2) - radar.dopplerImprovementDb;
      const seaDb = without === 'sea' ? -Infinity : gainDb + backscatter.seaDb + errorDb;
      const rainDb = without === 'rain' ? -Infinity : gainDb + backscatter.rainDb;
      // Rain counts as more noise.
      const noiseDb = decibels(1 + 10 ** (rainDb / 10));
      const requiredDb =
        noiseDb +
        (seaDb - noiseDb < NEGLIGIBLE_DB
          ? radar.requiredSnrDb
          : requiredSnrAt(seaDb - noiseDb, kShape(grazingDeg, areaM2, inputs.polarization)));
      const costDb = requiredDb - radar.requiredSnrDb + shorterDb;
      if (!best || costDb < best.costDb) best = { pulseWidthUs, seaDb, rainDb, requiredDb, costDb };
    }
    return best!;
  };
}

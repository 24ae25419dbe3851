import { absorptionDbPerM } from '../../absorption/along-path.ts';
import { freeSpaceLossDb, wavelengthMOf } from '../../antenna/free-space.ts';
import { patternOf } from '../../antenna/pattern.ts';
import { refractivityOf } from '../../atmosphere/profile.ts';
import type { LossInputs } from '../../solver/types.ts';
import { groundMOf, stretchesUnder, type Stretch } from '../../terrain/profile.ts';
import type { AnswerField } from '../paths/results.ts';
import { ductsOf } from '../weather/conditions.ts';
import type { Criterion } from './criterion.ts';
import { readingAtRange, signalOf, type Signal } from './signal.ts';

/**
 * Why there is no cover. `'duct'`, `'scatter'` and `'highGround'` name what carried it past the horizon
 * until it faded, `'noise'` is a signal that fades short of the horizon, and `'null'` is multipath.
 */
export type Cause =
  | 'land'
  | 'seaClutter'
  | 'rain'
  | 'beam'
  | 'offAxis'
  | 'subrefraction'
  | 'null'
  | 'skipZone'
  | 'noise'
  | 'horizon'
  | 'duct'
  | 'scatter'
  | 'highGround';

export interface CoverLimit {
  readonly cause: Cause;
  /** For land, where it stands in the way. */
  readonly landAtM?: number;
  /** For high ground, how far cover reaches over the water. */
  readonly atSeaM?: number;
}

const EFFECTIVE_EARTH_RADIUS_M = (4 / 3) * 6_371_000;
/** Clutter or rain that takes less than this from the margin is not named. */
const NAMED_COST_DB = 3;
/** A fixed beam that loses more than this on a bearing is what limits it. */
const OFF_AXIS_DB = 6;
/** M rises this fast where rays run straight. Faster, they bend away from the sea. */
const STRAIGHT_GRADIENT_PER_M = 0.157;
/** Cover of a shore may begin this far out to sea, between two columns. */
const SHORE_M = 1000;
/** The amplitude of the pattern 10 dB down. */
const BEAM_EDGE = 0.32;
/** From this share of the way to the horizon, a signal this far under free space is faded by the earth's bulge. */
const NEAR_HORIZON = { share: 0.5, fadeDb: 6 };
/** Diffraction alone may carry a signal this many times as far as the horizon. */
const PAST_HORIZON = 1.15;
/**
 * A lobe this many times as far out, and this near to giving cover, is cut off by the null before it. A deep
 * duct has lobes past the horizon too, which count up to `ductedRatio`.
 */
const NEXT_LOBE = { ratio: 1.3, ductedRatio: 2, shortDb: 3 };
/** A signal this much stronger than standard air would give is the duct's doing. */
const DUCTED_DB = 10;

/** How far apart two heights above a smooth sea stay in radio sight, in a standard atmosphere. */
export function radioHorizonM(antennaHeightM: number, targetHeightM: number): number {
  return Math.sqrt(2 * EFFECTIVE_EARTH_RADIUS_M) * (Math.sqrt(antennaHeightM) + Math.sqrt(targetHeightM));
}

/** Of a point, seen from the antenna in a standard atmosphere. */
function elevationOf({ antennaHeightM }: LossInputs, rangeM: number, heightM: number): number {
  return Math.atan((heightM - antennaHeightM) / rangeM) - rangeM / (2 * EFFECTIVE_EARTH_RADIUS_M);
}

/** Roughly, past the horizon in standard air: 13 dB at it, then 17.6 dB for each unit of ITU-R P.526's X. */
function diffractionLossDb({ frequencyMHz }: LossInputs, rangeM: number, horizonM: number): number {
  const unitM = Math.cbrt((wavelengthMOf(frequencyMHz) * EFFECTIVE_EARTH_RADIUS_M ** 2) / Math.PI);
  return freeSpaceLossDb(frequencyMHz, rangeM) + 13 + (17.6 * (rangeM - horizonM)) / unitM;
}

/**
 * The crest that shades a point at this elevation, if there is one. Land much lower than a Fresnel zone is
 * as the sea, and past the sea's horizon only land that stands above that counts.
 */
function maskingCrestM(inputs: LossInputs, rangeM: number, elevation: number): number | undefined {
  const { rangesM = [], heightsM = [] } = inputs.terrain ?? {};
  const zoneM = (crestM: number): number =>
    Math.sqrt(wavelengthMOf(inputs.frequencyMHz) * crestM * (1 - crestM / rangeM));
  const seaHorizonM = radioHorizonM(inputs.antennaHeightM, 0);
  let highest = rangeM > seaHorizonM ? elevationOf(inputs, seaHorizonM, 0) : -Infinity;
  let crestM: number | undefined;
  for (let i = 1; rangesM[i] < rangeM; i++) {
    const angle = elevationOf(inputs, rangesM[i], heightsM[i]);
    if (heightsM[i] > zoneM(rangesM[i]) / 4 && angle > highest) [highest, crestM] = [angle, rangesM[i]];
  }
  return crestM !== undefined && highest + zoneM(crestM) / (2 * crestM) > elevation ? crestM : undefined;
}

const hasLayerAloft = ({ profiles }: LossInputs): boolean =>
  ductsOf(profiles[0]).some(({ kind }) => kind === 'surface-based' || kind === 'elevated');

function isSubrefractive({ profiles, antennaHeightM }: LossInputs): boolean {
  const refractivityAt = refractivityOf(profiles[0]);
  return (
    refractivityAt(antennaHeightM + 1) - refractivityAt(0.1) > STRAIGHT_GRADIENT_PER_M * (antennaHeightM + 1)
  );
}

/** Sea clutter or rain, if the answer at this range would be yes without them. */
export function weatherLimitAt(field: AnswerField, criterion: Criterion, rangeM: number): Cause | undefined {
  const [reading, noSea, noRain] = ([undefined, 'sea', 'rain'] as const).map((without) =>
    readingAtRange(signalOf(field, criterion, { without })!, rangeM),
  );
  if (!reading || !noSea || !noRain || reading.atFloor) return undefined;
  const absorbedDb = absorptionDbPerM({ ...field.inputs, gases: false }, criterion.topM, rangeM) * rangeM;
  const fairMarginDb = criterion.marginDb(reading.lossDb - absorbedDb);
  if (fairMarginDb < 0 || fairMarginDb - criterion.marginDb(reading.effectiveLossDb) < NAMED_COST_DB)
    return undefined;
  const seaDb = reading.effectiveLossDb - noSea.effectiveLossDb;
  const rainDb = reading.effectiveLossDb - noRain.effectiveLossDb + absorbedDb;
  return seaDb > rainDb ? 'seaClutter' : rainDb > 0 ? 'rain' : undefined;
}

/** One question on one bearing, with the cover that was found. */
export interface Finding {
  readonly field: AnswerField;
  readonly criterion: Criterion;
  readonly signal: Signal;
  readonly intervals: readonly Stretch[];
}

/** The ground under the target or receiver, for one that follows it. */
function liftM({ field, criterion: { kind } }: Finding, rangeM: number): number {
  return kind === 'receiver' || kind === 'lowFlier' ? groundMOf(field.inputs.terrain, rangeM) : 0;
}

const elevationAt = (finding: Finding, rangeM: number): number =>
  elevationOf(finding.field.inputs, rangeM, finding.criterion.topM + liftM(finding, rangeM));

function landLimitAt(finding: Finding, rangeM: number): CoverLimit | undefined {
  const { field, criterion, signal } = finding;
  const crestM = maskingCrestM(field.inputs, rangeM, elevationAt(finding, rangeM));
  if (crestM === undefined) return undefined;
  const coastM = signal.places.findLast(({ toM }) => toM <= crestM)?.toM ?? 0;
  return {
    cause: 'land',
    landAtM: criterion.kind === 'vessel' || criterion.kind === 'reflector' ? coastM : crestM,
  };
}

/** Land that rises shortly before this range. It stops a duct even where it lies under the horizon and casts no shadow. */
function shoreLimitAt({ field, criterion }: Finding, rangeM: number): CoverLimit | undefined {
  const nearM = rangeM / PAST_HORIZON;
  const clear = stretchesUnder(field.inputs.terrain, criterion.topM / 2, Infinity).find(
    ({ fromM, toM }) => fromM < nearM && toM > nearM && toM < rangeM,
  );
  return clear && criterion.kind !== 'aircraft' ? { cause: 'land', landAtM: clear.toM } : undefined;
}

/** What has carried the signal to this column, if that is well past the horizon. */
export function carrierTo(finding: Finding, column: number): CoverLimit | undefined {
  const { field, criterion, signal, intervals } = finding;
  const { inputs } = field;
  const [rangeM, { byScatter, lossDb }] = [signal.rangesM[column], signal.at(column)];
  const horizonM = radioHorizonM(inputs.antennaHeightM, criterion.topM);
  if (byScatter) return { cause: 'scatter' };
  if (rangeM > horizonM && liftM(finding, rangeM) > 0) {
    const waters = stretchesUnder(inputs.terrain, 0, rangeM);
    const endsM = intervals.flatMap((cover) =>
      waters.flatMap(({ fromM, toM }) => {
        const endM = Math.min(toM, cover.toM);
        return endM - Math.max(fromM, cover.fromM) > SHORE_M ? endM : [];
      }),
    );
    const atSeaM = Math.max(0, ...endsM);
    if (atSeaM < rangeM / PAST_HORIZON) return { cause: 'highGround', atSeaM };
  }
  const isDucted = lossDb - field.offAxisDb < diffractionLossDb(inputs, rangeM, horizonM) - DUCTED_DB;
  return isDucted && rangeM > PAST_HORIZON * horizonM ? { cause: 'duct' } : undefined;
}

/** Why a signal that nothing blocks is too weak in these columns, which follow all cover. */
function fadeOver(finding: Finding, columns: readonly number[], fromM: number): Cause {
  const { field, criterion, signal } = finding;
  const { inputs, offAxisDb } = field;
  const { rangesM, at } = signal;
  const horizonM = radioHorizonM(inputs.antennaHeightM, criterion.topM);
  const isNextLobe = (column: number): boolean =>
    rangesM[column] > NEXT_LOBE.ratio * fromM &&
    (rangesM[column] < horizonM ||
      (rangesM[column] < NEXT_LOBE.ductedRatio * fromM && liftM(finding, rangesM[column]) === 0)) &&
    criterion.marginDb(at(column).lossDb) > -NEXT_LOBE.shortDb &&
    at(column).lossDb < at(column - 1).lossDb;
  if (fromM === 0) return 'noise';
  if (columns.some(isNextLobe)) return 'null';
  const [first] = columns;
  const fadeDb = at(first).lossDb - offAxisDb - freeSpaceLossDb(inputs.frequencyMHz, rangesM[first]);
  // Past the horizon, only a duct keeps a signal near its strength in free space.
  if (fadeDb < NEAR_HORIZON.fadeDb) return fromM > horizonM && liftM(finding, fromM) === 0 ? 'duct' : 'noise';
  if (isSubrefractive(inputs)) return 'subrefraction';
  return fromM > NEAR_HORIZON.share * horizonM ? 'horizon' : 'noise';
}

/** Why a stretch has no cover. It `resumes` if it is a gap, with cover behind it. */
export function limitOver(finding: Finding, { fromM, toM }: Stretch, resumes: boolean): CoverLimit {
  const { field, criterion, signal } = finding;
  const { inputs } = field;
  const { rangesM, places, at } = signal;
  const isNone = fromM === 0 && !resumes;
  const place = isNone ? places[0] : places.find((each) => fromM >= each.fromM && fromM < each.toM);
  if (!place) return { cause: 'land', landAtM: fromM };
  const [startM, endM] = [Math.max(fromM, place.fromM), Math.min(toM, place.toM)];
  const columns = [...rangesM.keys()].filter((i) => rangesM[i] >= startM && rangesM[i] <= endM);
  if (columns.length === 0) return { cause: 'land', landAtM: place.toM };

  // The end of cover is judged just past it, a gap in its middle, and no cover where noise alone would give some.
  const inNoise = isNone
    ? columns.filter((i) => !at(i).atFloor && at(i).lossDb <= criterion.thresholdLossDb)
    : [];
  const judged = resumes ? columns : inNoise;
  const rangeM = rangesM[judged[judged.length >> 1] ?? columns[0]];
  const weather = weatherLimitAt(field, criterion, rangeM);
  if (weather) return { cause: weather };
  const carrier = fromM > 0 ? carrierTo(finding, Math.max(columns[0] - 1, 0)) : undefined;
  if (carrier?.cause === 'scatter' && !resumes) return carrier;
  const lostAtM = fromM > 0 ? rangesM[columns[0]] : rangeM;
  const land = landLimitAt(finding, lostAtM) ?? (!resumes && !isNone && shoreLimitAt(finding, lostAtM));
  if (land && !(carrier?.cause === 'highGround' && !resumes)) return land;
  if (field.offAxisDb > OFF_AXIS_DB && !resumes) return { cause: 'offAxis' };

  const isInBeam = (atM: number): boolean =>
    Math.abs(patternOf(inputs).amplitude(Math.sin(elevationAt(finding, atM)))) >= BEAM_EDGE;
  if (!isInBeam(isNone ? Math.min(criterion.freeSpaceRangeM, endM) : rangeM)) return { cause: 'beam' };
  if (!resumes || liftM(finding, rangesM[columns.at(-1)! + 1]) > 0)
    return carrier ?? { cause: fadeOver(finding, columns, fromM) };
  const isSkip = toM > radioHorizonM(inputs.antennaHeightM, criterion.topM) && hasLayerAloft(inputs);
  return { cause: isSkip ? 'skipZone' : 'null' };
}

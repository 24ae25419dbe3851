// Detection in K-distributed clutter: docs/clutter.md. Powers are in units of one pulse's noise.
import { clamp, mix } from '../math/interpolate.ts';
import { normalBelow } from '../math/error-function.ts';
import { LruCache, memoised } from '../support/cache.ts';
import {
  detectionKey,
  logGammaAbove,
  logGammaBelow,
  logPoisson,
  requiredSnrDb,
  type DetectionInputs,
  type Detector,
} from './detection.ts';
import { K_SHAPE_LIMITS } from './sea-clutter.ts';

/** With frequency agility the clutter's speckle is new in each pulse. Without, it is frozen over them all. */
interface Agility {
  readonly frequencyAgile: boolean;
}

export interface ClutterDetector extends Detector, Agility {}

const fromDb = (db: number): number => Math.exp((db * Math.LN10) / 10);

/** Q(n, y). Far from the mean, Chernoff's bound puts it within 1e-21 of 0 or 1. */
function gammaAbove(n: number, y: number): number {
  if ((y - n) * (y - n) > 100 * Math.max(n, y)) return y > n ? 0 : 1;
  return Math.exp(logGammaAbove(n, y));
}

/** Swerling's case 1 for a summed echo of mean `scale`, blended by `share` with case 3 for twice that mean. */
function slowEchoAbove(pulses: number, threshold: number, scale: number, share = 0): number {
  const noise = gammaAbove(pulses, threshold);
  if (scale === 0) return noise;
  const reduced = (threshold * scale) / (1 + scale);
  const echo = Math.exp(
    (pulses - 1) * Math.log1p(1 / scale) - threshold / (1 + scale) + logGammaBelow(pulses, reduced),
  );
  if (share === 0) return noise + echo;
  const case3 = echo * (reduced - pulses + 1) + reduced * Math.exp(logPoisson(pulses - 1, threshold));
  return noise + echo + (share * case3) / (1 + scale);
}

/** Σ wₖ Q(N + k, T), for a count k of this mean: binomial in `trials`, or Poisson if they are infinite. */
function mixtureAbove(pulses: number, threshold: number, mean: number, trials: number): number {
  const chance = mean / trials;
  let weight = Math.exp(chance === 0 ? -mean : trials * Math.log1p(-chance));
  let above = gammaAbove(pulses, threshold);
  let term = Math.exp(logPoisson(pulses - 1, threshold));
  let sum = 0;
  for (let k = 0; k <= trials && (k < mean || weight > 1e-10); k++) {
    sum += weight * above;
    above += term *= threshold / (pulses + k);
    weight *= (mean * (1 - k / trials)) / ((1 - chance) * (k + 1));
  }
  return sum;
}

/**
 * Lugannani and Rice's saddlepoint formula, for a sum whose moment generating function is
 * exp(steady t / (1 − v₀t)) Π (1 − vᵢt)^−nᵢ, with the `scales` v, the largest first, and the `orders` n.
 */
function saddlepointAbove(threshold: number, scales: number[], orders: number[], steady = 0): number {
  const largest = scales[0];
  // Newton's method in pole = 1 / (1 − v₀t), in which the tilted mean is nearly linear.
  let pole = 1;
  let low = 0;
  let high = Infinity;
  let deviation = 0;
  for (let step = 0; step < 60; step++) {
    let excess = steady * pole * pole - threshold;
    let variance = 2 * steady * largest * pole * pole * pole;
    for (let i = 0; i < scales.length; i++) {
      const tilted = scales[i] / (1 - (scales[i] / largest) * (1 - 1 / pole));
      excess += orders[i] * tilted;
      variance += orders[i] * tilted * tilted;
    }
    deviation = Math.sqrt(variance);
    if (step === 0 && excess > 8 * deviation) return 1;
    if (step === 0 && excess < -30 * deviation) return 0;
    if (Math.abs(excess) < 1e-5 * deviation) break;
    if (excess < 0) low = pole;
    else high = pole;
    pole -= (excess * largest * pole * pole) / variance;
    if (!(pole > low && pole < high)) pole = (low + high) / 2;
  }

  // The formula is 0 / 0 at the mean, so step just off it.
  let tilt = (1 - 1 / pole) / largest;
  if (Math.abs(tilt) * deviation < 3e-5) tilt = 3e-5 / deviation;
  const stretched = tilt / (1 - largest * tilt);
  let exponent = steady * largest * stretched * stretched;
  let curvature = (2 * exponent) / (1 - largest * tilt);
  for (let i = 0; i < scales.length; i++) {
    const growth = (scales[i] * tilt) / (1 - scales[i] * tilt);
    exponent += orders[i] * (growth - Math.log1p(growth));
    curvature += orders[i] * growth * growth;
  }
  const root = Math.sqrt(2 * exponent);
  const density = Math.exp(-exponent) / Math.sqrt(2 * Math.PI);
  const tail = normalBelow(-root, density) + density * (1 / Math.sqrt(curvature) - 1 / root);
  return tilt > 0 ? tail : 1 - tail;
}

/** Where a series would have more terms than this, the saddlepoint formula is within 1e-4 of it. */
const LONGEST_SERIES = 16;
/** Above this SNR the first term of case 4's series may underflow, and noise no longer counts. */
const GREATEST_SERIES_SNR = 1e9;

/** Marcum's and Swerling's Pd in noise alone, at any threshold. */
function inNoise({ pulses, swerling }: Detector, threshold: number, snr: number): number {
  const energy = pulses * snr;
  if (snr === 0 || swerling === 2) return gammaAbove(pulses, threshold / (1 + snr));
  if (swerling === 1) return slowEchoAbove(pulses, threshold, energy);
  if (swerling === 3) return slowEchoAbove(pulses, threshold, energy / 2, 1);
  if (swerling === 0) {
    if (pulses + energy > LONGEST_SERIES) return saddlepointAbove(threshold, [1], [pulses], energy);
    return mixtureAbove(pulses, threshold, energy, Infinity);
  }
  const scale = 1 + snr / 2;
  if (pulses > LONGEST_SERIES) return saddlepointAbove(threshold, [scale, 1], [2 * pulses, -pulses]);
  if (snr > GREATEST_SERIES_SNR) return gammaAbove(2 * pulses, threshold / scale);
  return mixtureAbove(pulses, threshold / scale, energy / 2 / scale, pulses);
}

/** Derived: frozen speckle falls wholly in one of the N orthogonal components of the pulse train, their mean. */
function inFrozenSpeckle(detector: Detector, threshold: number, snr: number, clutter: number): number {
  const { pulses, swerling } = detector;
  if (snr === 0 || swerling === 1) return slowEchoAbove(pulses, threshold, pulses * (clutter + snr));
  if (swerling === 2) return slowEchoAbove(pulses, threshold / (1 + snr), (pulses * clutter) / (1 + snr));
  const half = snr / 2;
  if (swerling === 3)
    return slowEchoAbove(pulses, threshold, pulses * (clutter + half), half / (clutter + half));
  const cluttered = 1 + pulses * clutter;
  // A steady echo falls in that same component.
  if (swerling === 0) return saddlepointAbove(threshold, [cluttered, 1], [1, pulses - 1], pulses * snr);
  // Each component is taken to fluctuate as a pulse does, which keeps the sum's mean and variance exact.
  const scales = [cluttered + half, cluttered, 1 + half, 1];
  return saddlepointAbove(threshold, scales, [2, -1, 2 * (pulses - 1), 1 - pulses]);
}

/** The gamma distribution of local clutter power, as shares of its mean and their probabilities. */
interface Texture {
  readonly powers: number[];
  readonly weights: number[];
  readonly neglected: number;
}

interface Accuracy {
  /** Of the average over the texture, in widths of the narrowest peak that it can meet. */
  readonly relativeStep: number;
  /** A weight under this share of the chance sought is left out. */
  readonly neglected: number;
  /** Of a root, in the log of the odds. */
  readonly tolerance: number;
}

const EXACT: Accuracy = { relativeStep: 0.5, neglected: 1e-6, tolerance: 1e-7 };
const QUICK: Accuracy = { relativeStep: 2.2, neglected: 1e-3, tolerance: 0.02 };

/** The trapezoid rule in t, with ln(ν power) = t − exp(bend − t): even in the tail, and widening towards no clutter. */
function textureOf(
  { pulses, frequencyAgile }: ClutterDetector,
  shape: number,
  { relativeStep, neglected }: Accuracy,
): Texture {
  const step = relativeStep / Math.sqrt(30 + shape + (frequencyAgile ? pulses : 0));
  const bend = Math.log(1 + shape) - 2;
  const powers = [0];
  const weights = [0];
  let total = 0;
  for (let t = Math.log(shape + 10 * Math.sqrt(shape) + 50); ; t -= step) {
    const widening = Math.exp(bend - t);
    const logPower = t - widening - Math.log(shape);
    const power = Math.exp(logPower);
    const weight = Math.exp(shape * (logPower - power + 1)) * (1 + widening);
    if (power < 1 && weight < 1e-10) break;
    total += weight;
    if (power < 1e-6) weights[0] += weight;
    else {
      powers.push(power);
      weights.push(weight);
    }
  }
  return { powers, weights: weights.map((weight) => weight / total), neglected };
}

/** Ward, Tough and Watts's compound model: Pd given the local clutter power, averaged over that power. */
function chanceAbove(
  detector: ClutterDetector,
  { powers, weights, neglected }: Texture,
  cnr: number,
  threshold: number,
  snr: number,
): number {
  const negligible = neglected * (snr === 0 ? detector.falseAlarmProbability : 0.01);
  let sum = 0;
  for (let i = 0; i < powers.length; i++) {
    if (weights[i] < negligible) continue;
    const clutter = cnr * powers[i];
    const chance = detector.frequencyAgile
      ? inNoise(detector, threshold / (1 + clutter), snr / (1 + clutter))
      : inFrozenSpeckle(detector, threshold, snr, clutter);
    sum += weights[i] * chance;
  }
  return sum;
}

/** Where a rising function of decibels is within `tolerance` of zero: secants, kept inside what brackets the root. */
function rootNear(rising: (db: number) => number, guessDb: number, tolerance: number): number {
  let low = -Infinity;
  let high = Infinity;
  let db = guessDb;
  let lastDb = NaN;
  let lastValue = NaN;
  for (let step = 0; step < 100 && high - low > tolerance / 100; step++) {
    const value = rising(db);
    if (value < 0) low = db;
    else high = db;
    const slope = step === 0 ? 2 : (value - lastValue) / (db - lastDb);
    const changeDb = slope > 0 ? -value / slope : -Math.sign(value) * 10;
    if (Math.abs(value) < tolerance) return step > 0 && Math.abs(changeDb) < 0.1 ? db + changeDb : db;
    lastDb = db;
    lastValue = value;
    db += clamp(changeDb, -10, 10);
    const isStalled = step > 6 && step % 2 === 1 && high - low < Infinity;
    if (isStalled || !(db > low && db < high)) db = (low + high) / 2;
  }
  return db;
}

/** The log of the odds, which is nearly linear in decibels, and finite. */
function logOdds(probability: number): number {
  const held = clamp(probability, 1e-300, 1 - 1e-15);
  return Math.log(held / (1 - held));
}

/** The threshold is sought by its excess over the noise's mean, which keeps the scale even for many pulses. */
const thresholdOf = ({ pulses }: Detector, excessDb: number): number => pulses * (1 + fromDb(excessDb));

function thresholdExcessDb(
  detector: ClutterDetector,
  texture: Texture,
  cnr: number,
  guessDb: number,
  tolerance: number,
): number {
  const wanted = logOdds(detector.falseAlarmProbability);
  const shortfall = (db: number): number =>
    wanted - logOdds(chanceAbove(detector, texture, cnr, thresholdOf(detector, db), 0));
  return rootNear(shortfall, guessDb, tolerance);
}

function neededSnrDb(
  detector: DetectionInputs & Agility,
  texture: Texture,
  cnr: number,
  threshold: number,
  guessDb: number,
  tolerance: number,
): number {
  const wanted = logOdds(detector.detectionProbability);
  const surplus = (db: number): number =>
    logOdds(chanceAbove(detector, texture, cnr, threshold, fromDb(db))) - wanted;
  return rootNear(surplus, guessDb, tolerance);
}

/** The threshold on the sum of the pulses that holds the false-alarm rate, knowing the clutter exactly. */
export function kThreshold(detector: ClutterDetector, cnrDb: number, shape: number): number {
  const texture = textureOf(detector, shape, EXACT);
  const guessDb = Math.max(cnrDb, 0) + 10;
  return thresholdOf(detector, thresholdExcessDb(detector, texture, fromDb(cnrDb), guessDb, EXACT.tolerance));
}

/** Pd at that threshold, for one pulse's SNR against noise alone. */
export function kDetectionProbability(
  detector: ClutterDetector,
  cnrDb: number,
  shape: number,
  snrDb: number,
): number {
  const texture = textureOf(detector, shape, EXACT);
  return chanceAbove(detector, texture, fromDb(cnrDb), kThreshold(detector, cnrDb, shape), fromDb(snrDb));
}

/** The SNR, against noise alone, that each pulse needs at that threshold. */
export function kRequiredSnrDb(detector: DetectionInputs & Agility, cnrDb: number, shape: number): number {
  const texture = textureOf(detector, shape, EXACT);
  const threshold = kThreshold(detector, cnrDb, shape);
  const guessDb = 10 * Math.log10(threshold / detector.pulses);
  return neededSnrDb(detector, texture, fromDb(cnrDb), threshold, guessDb, EXACT.tolerance);
}

/** Above this CNR noise no longer counts, and the SNR needed rises dB for dB. */
const TOP_CNR_DB = 22;
/** Below this, clutter no longer counts. */
const BOTTOM_CNR_DB = -80;
const CNR_STEP_DB = 1.5;
const LAST_ROW = (TOP_CNR_DB - BOTTOM_CNR_DB) / CNR_STEP_DB;
const LAST_COLUMN = 16;
const LOG_SHAPE_STEP = Math.log(K_SHAPE_LIMITS.max / K_SHAPE_LIMITS.min) / LAST_COLUMN;
/** A loss this small is taken to fall in proportion to the clutter's power. */
const SLIGHT_LOSS_DB = 0.05;

/** The next of a smooth series, from its last three values. */
function nextOf(series: readonly number[], first: number): number {
  const n = series.length;
  if (n < 3) return n === 0 ? first : series[n - 1] - CNR_STEP_DB;
  return 3 * (series[n - 1] - series[n - 2]) + series[n - 3];
}

/**
 * How much more SNR one shape needs than noise does, by row. Rows are filled from the top down, so that each
 * starts from a close guess, never exceeds the one above, and does not depend on the order of the questions.
 */
function lossColumn(
  detector: DetectionInputs & Agility,
  inNoiseDb: number,
  shape: number,
): (row: number) => number {
  const texture = textureOf(detector, shape, QUICK);
  const excessesDb: number[] = [];
  const snrsDb: number[] = [];
  const lossesDb: number[] = [];
  const lossDbAt = (row: number): number => {
    const aboveDb = row === 0 ? Infinity : lossesDb[row - 1];
    if (row === LAST_ROW) return 0;
    if (aboveDb < SLIGHT_LOSS_DB) return aboveDb * fromDb(-CNR_STEP_DB);
    const cnr = fromDb(TOP_CNR_DB - row * CNR_STEP_DB);
    const excessDb = thresholdExcessDb(
      detector,
      texture,
      cnr,
      nextOf(excessesDb, TOP_CNR_DB + 10),
      QUICK.tolerance,
    );
    const threshold = thresholdOf(detector, excessDb);
    const snrDb = neededSnrDb(detector, texture, cnr, threshold, nextOf(snrsDb, excessDb), QUICK.tolerance);
    excessesDb.push(excessDb);
    snrsDb.push(snrDb);
    return clamp(snrDb - inNoiseDb, 0, aboveDb);
  };
  return (row) => {
    while (lossesDb.length <= row) lossesDb.push(lossDbAt(lossesDb.length));
    return lossesDb[row];
  };
}

type SnrInClutter = (cnrDb: number, shape: number) => number;

function tabulate(detector: DetectionInputs & Agility): SnrInClutter {
  const inNoiseDb = requiredSnrDb(detector);
  const columns = Array.from({ length: LAST_COLUMN + 1 }, (_, column) =>
    lossColumn(detector, inNoiseDb, K_SHAPE_LIMITS.min * Math.exp(column * LOG_SHAPE_STEP)),
  );
  return (cnrDb, shape) => {
    if (cnrDb <= BOTTOM_CNR_DB) return inNoiseDb;
    const down = Math.max(TOP_CNR_DB - cnrDb, 0) / CNR_STEP_DB;
    const across = clamp(Math.log(shape / K_SHAPE_LIMITS.min) / LOG_SHAPE_STEP, 0, LAST_COLUMN);
    if (Number.isNaN(down + across)) return NaN;
    const row = Math.min(down | 0, LAST_ROW - 1);
    const column = Math.min(across | 0, LAST_COLUMN - 1);
    const left = columns[column];
    const right = columns[column + 1];
    const lossDb = mix(
      mix(left(row), left(row + 1), down - row),
      mix(right(row), right(row + 1), down - row),
      across - column,
    );
    return inNoiseDb + lossDb + Math.max(cnrDb - TOP_CNR_DB, 0);
  };
}

const tables = new LruCache<SnrInClutter>(8);

/**
 * `kRequiredSnrDb` from a table that fills as it is read. Shapes are clamped to `K_SHAPE_LIMITS`, and NaN gives
 * NaN. It is never below the SNR needed in noise, though at a low Pd weak frozen clutter can help a slow echo.
 */
export function requiredSnrInClutter(
  detector: DetectionInputs & { readonly frequencyAgile: boolean },
): (cnrDb: number, shape: number) => number {
  const { detectionProbability, falseAlarmProbability, pulses, swerling, frequencyAgile } = detector;
  // The table outlives this call, so it keeps its own copy.
  return memoised(tables, `${detectionKey(detector)},${frequencyAgile}`, () =>
    tabulate({ detectionProbability, falseAlarmProbability, pulses, swerling, frequencyAgile }),
  );
}

import { mix } from '../math/interpolate.ts';
import { LruCache, memoised } from '../support/cache.ts';
import type { Swerling } from './equipment.ts';

/** A square-law detector that sums its pulses, in noise alone. */
export interface Detector {
  readonly falseAlarmProbability: number;
  readonly pulses: number;
  /** 0 is a steady echo; 1 and 3 change from scan to scan, 2 and 4 from pulse to pulse. */
  readonly swerling: Swerling;
}

export interface DetectionInputs extends Detector {
  readonly detectionProbability: number;
}

const MAX_PULSES = 100_000;

/** Where a rising function passes zero. */
function rootOf(rising: (x: number) => number, low: number, high: number): number {
  for (let step = 0; step < 56; step++) {
    const middle = (low + high) / 2;
    if (rising(middle) < 0) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

const logFactorials = [0];

/** The log of the chance that a Poisson count has this value. */
export function logPoisson(count: number, mean: number): number {
  for (let n = logFactorials.length; n <= count; n++) logFactorials.push(logFactorials[n - 1] + Math.log(n));
  return count * Math.log(mean) - mean - logFactorials[count];
}

/** ln Q(n, y), for whole n: the chance that noise summed over n pulses exceeds y. */
export function logGammaAbove(n: number, y: number): number {
  if (y < n - 1) return Math.log1p(-Math.exp(logGammaBelow(n, y)));
  let sum = 1;
  for (let j = n - 1, term = 1; j > 0 && term > 1e-17; j--) sum += term *= j / y;
  return logPoisson(n - 1, y) + Math.log(sum);
}

/** ln P(n, y), where P = 1 − Q. Far above the mean, Q is under 1e-21. */
export function logGammaBelow(n: number, y: number): number {
  if (y >= n) return (y - n) * (y - n) > 100 * y ? 0 : Math.log1p(-Math.exp(logGammaAbove(n, y)));
  let sum = 1;
  for (let j = n + 1, term = 1; term > 1e-17; j++) sum += term *= y / j;
  return logPoisson(n, y) + Math.log(sum);
}

/**
 * Entry k is the chance that a gamma variate of shape N + k stays under the detector's threshold Y.
 * That is the chance that a Poisson count of mean Y reaches N + k, so it is negligible after O(√N) entries.
 */
function missChances({ falseAlarmProbability, pulses }: Detector): Float64Array {
  const threshold = rootOf(
    (y) => Math.log(falseAlarmProbability) - logGammaAbove(pulses, y),
    pulses - 0.5,
    pulses + 12 * Math.sqrt(pulses) + 60,
  );

  const chances = new Float64Array(Math.ceil(threshold - pulses + 10 * Math.sqrt(threshold) + 30));
  for (let k = 0, term = Math.exp(logPoisson(pulses - 1, threshold)); k < chances.length; k++) {
    chances[k] = term *= threshold / (pulses + k);
  }
  for (let k = chances.length - 2; k >= 0; k--) chances[k] += chances[k + 1];
  return chances;
}

/**
 * The exact probability of detection, by signal-to-noise ratio of one pulse. The summed output is a
 * mixture of gamma variates, with Poisson weights for a steady echo and negative binomial ones otherwise.
 */
export function detectionCurve(detector: Detector): (snrDb: number) => number {
  const { pulses, swerling } = detector;
  const chances = missChances(detector);
  const shape = [Infinity, 1, pulses, 2, 2 * pulses][swerling];
  const logSteps = chances.map((_, k) => Math.log((1 + k / shape) / (k + 1)));
  return (snrDb) => {
    const energy = pulses * 10 ** (snrDb / 10);
    const logRatio = Math.log(energy / (1 + energy / shape));
    let logWeight = swerling === 0 ? -energy : -shape * Math.log1p(energy / shape);
    let miss = 0;
    for (let k = 0; k < chances.length; k++) {
      miss += Math.exp(logWeight) * chances[k];
      logWeight += logRatio + logSteps[k];
    }
    return Math.max(1 - miss, 0);
  };
}

function check(field: string, value: unknown, min: number, max: number, whole = false): void {
  const isNumber = typeof value === 'number';
  if (isNumber && value >= min && value <= max && (!whole || Number.isInteger(value))) return;
  const found = isNumber ? value : value === undefined ? 'missing' : `of type ${typeof value}`;
  const message = `${field} is ${found}, but must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}.`;
  throw isNumber ? new RangeError(message) : new TypeError(message);
}

/** The signal-to-noise ratio that each pulse needs, with square-law detection and non-coherent integration. */
export function requiredSnrDb(inputs: DetectionInputs): number {
  const { detectionProbability, falseAlarmProbability, pulses, swerling } = inputs ?? {};
  check('detectionProbability', detectionProbability, 0.001, 0.999999);
  check('falseAlarmProbability', falseAlarmProbability, 1e-20, 0.5);
  check('pulses', pulses, 1, MAX_PULSES, true);
  check('swerling', swerling, 0, 4, true);
  if (detectionProbability <= falseAlarmProbability) {
    throw new RangeError(
      `detectionProbability is ${detectionProbability}, but must be above falseAlarmProbability, ${falseAlarmProbability}: noise alone gives that.`,
    );
  }
  const curve = detectionCurve(inputs);
  return rootOf((snrDb) => curve(snrDb) - detectionProbability, -150, 150);
}

export interface DetectionTable {
  readonly requiredSnrDb: number;
  /** By how far the signal exceeds the required one. NaN gives NaN. */
  readonly probabilityAt: (excessDb: number) => number;
}

const STEPS_PER_DB = 8;
const SPAN_DB = 64;
const LAST = 2 * SPAN_DB * STEPS_PER_DB;

const tables = new LruCache<DetectionTable>(16);

function tabulate(inputs: DetectionInputs): DetectionTable {
  const neededDb = requiredSnrDb(inputs);
  const curve = detectionCurve(inputs);
  const values = Float64Array.from({ length: LAST + 1 }, (_, i) =>
    curve(neededDb - SPAN_DB + i / STEPS_PER_DB),
  );
  return {
    requiredSnrDb: neededDb,
    probabilityAt: (excessDb) => {
      const place = (excessDb + SPAN_DB) * STEPS_PER_DB;
      if (place <= 0) return 0;
      if (place >= LAST) return 1;
      const i = place | 0;
      return mix(values[i], values[i + 1], place - i);
    },
  };
}

export function detectionKey(inputs: DetectionInputs): string {
  return [inputs.detectionProbability, inputs.falseAlarmProbability, inputs.pulses, inputs.swerling].join();
}

/** Fast enough for every cell of a curtain. Power and cross-section only shift it, so a few are kept. */
export function detectionTable(inputs: DetectionInputs): DetectionTable {
  return memoised(tables, detectionKey(inputs), () => tabulate(inputs));
}

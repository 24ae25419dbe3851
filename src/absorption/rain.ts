// ITU-R P.838-3.
import { radians } from '../math/special.ts';

/** A straight line plus Gaussians, in the logarithm of frequency. */
interface Fit {
  /** Each Gaussian's height, centre and width. */
  readonly terms: readonly (readonly number[])[];
  readonly slope: number;
  readonly offset: number;
}

const LOG_K_HORIZONTAL: Fit = {
  terms: [
    [-5.3398, -0.10008, 1.13098],
    [-0.35351, 1.2697, 0.454],
    [-0.23789, 0.86036, 0.15354],
    [-0.94158, 0.64552, 0.16817],
  ],
  slope: -0.18961,
  offset: 0.71147,
};
const LOG_K_VERTICAL: Fit = {
  terms: [
    [-3.80595, 0.56934, 0.81061],
    [-3.44965, -0.22911, 0.51059],
    [-0.39902, 0.73042, 0.11899],
    [0.50167, 1.07319, 0.27195],
  ],
  slope: -0.16398,
  offset: 0.63297,
};
const ALPHA_HORIZONTAL: Fit = {
  terms: [
    [-0.14318, 1.82442, -0.55187],
    [0.29591, 0.77564, 0.19822],
    [0.32177, 0.63773, 0.13164],
    [-5.3761, -0.9623, 1.47828],
    [16.1721, -3.2998, 3.4399],
  ],
  slope: 0.67849,
  offset: -1.95537,
};
const ALPHA_VERTICAL: Fit = {
  terms: [
    [-0.07771, 2.3384, -0.76284],
    [0.56727, 0.95545, 0.54039],
    [-0.20238, 1.1452, 0.26809],
    [-48.2991, 0.791669, 0.116226],
    [48.5833, 0.791459, 0.116479],
  ],
  slope: -0.053739,
  offset: 0.83433,
};

function evaluate({ terms, slope, offset }: Fit, frequencyGHz: number): number {
  const x = Math.log10(frequencyGHz);
  return terms.reduce((sum, [a, b, c]) => sum + a * Math.exp(-(((x - b) / c) ** 2)), slope * x + offset);
}

export interface RainPath {
  readonly frequencyGHz: number;
  readonly rainRateMmPerH: number;
  /** Of the polarisation from horizontal. */
  readonly tiltDeg: number;
  readonly elevationDeg?: number;
}

/** The fits start at 1 GHz. Below it, where rain hardly absorbs, loss is taken to fall as frequency squared. */
export function rainDbPerKm({ frequencyGHz, rainRateMmPerH, tiltDeg, elevationDeg = 0 }: RainPath): number {
  const fittedGHz = Math.max(frequencyGHz, 1);
  const lean = Math.cos(radians(elevationDeg)) ** 2 * Math.cos(radians(2 * tiltDeg));
  const horizontal = (10 ** evaluate(LOG_K_HORIZONTAL, fittedGHz) * (1 + lean)) / 2;
  const vertical = (10 ** evaluate(LOG_K_VERTICAL, fittedGHz) * (1 - lean)) / 2;
  const k = horizontal + vertical;
  const alpha =
    (horizontal * evaluate(ALPHA_HORIZONTAL, fittedGHz) + vertical * evaluate(ALPHA_VERTICAL, fittedGHz)) / k;
  return k * rainRateMmPerH ** alpha * (frequencyGHz / fittedGHz) ** 2;
}

/** Rain is taken to fill the air up to this height, and no higher. */
export const RAIN_TOP_M = 3000;

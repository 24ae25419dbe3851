import { freeSpaceLossDb } from '../antenna/free-space.ts';
import { clamp } from '../math/interpolate.ts';
import type { Scenario } from '../scenario/types.ts';
import { memoised } from '../support/cache.ts';
import { answerScaleOf } from './answer-scales.ts';
import { outcomeOf, quantityOf, showsAnswer } from './quantity.ts';
import { rampOf, type Rgba } from './ramp.ts';
import type { ColourScale } from './types.ts';

/** An earth colour that no scale uses, and a lighter one for the skyline. */
export const LAND_COLOUR: Rgba = [112, 94, 74, 255];
export const SKYLINE_COLOUR: Rgba = [226, 204, 168, 255];

/** A scale of differences runs this far either side of zero. */
export const DIFFERENCE_SPAN_DB = 20;
const LOSS_SPAN_DB = 70;
/** The loss scale ends about this far past the free-space loss at full range. */
const LOSS_MARGIN_DB = 35;

/** Viridis (CC0), weak to strong. Lightness rises all the way, so it reads with any colour vision. */
const SIGNAL: readonly Rgba[] = [
  [68, 1, 84, 0],
  [71, 45, 123, 170],
  [59, 82, 139, 235],
  [44, 114, 142, 255],
  [33, 145, 140, 255],
  [40, 174, 128, 255],
  [94, 201, 98, 255],
  [173, 220, 48, 255],
  [253, 231, 37, 255],
];

/** Blue for less loss and orange for more, from a faint grey for no difference. */
const DIFFERENCE: readonly Rgba[] = [
  [190, 228, 255, 255],
  [96, 176, 240, 255],
  [52, 120, 200, 245],
  [84, 92, 104, 110],
  [190, 96, 36, 245],
  [244, 152, 56, 255],
  [255, 222, 160, 255],
];

const FACTOR_SCALE: ColourScale = { minDb: -40, maxDb: 20, ramp: rampOf(SIGNAL) };
const DIFFERENCE_SCALE: ColourScale = {
  minDb: -DIFFERENCE_SPAN_DB,
  maxDb: DIFFERENCE_SPAN_DB,
  ramp: rampOf(DIFFERENCE),
};
const LOSS_RAMP = rampOf([...SIGNAL].reverse());
/** By `maxDb`. Steps of 10 dB allow about a dozen. */
const lossScales = new Map<number, ColourScale>();

/** Equal ramps are one object. Weather plays no part, so colours hold still while it changes. */
export function colourScaleOf(scenario: Scenario): ColourScale {
  const { antenna, coverage } = scenario;
  const quantity = quantityOf(scenario);
  if (showsAnswer(scenario)) return answerScaleOf(scenario);
  if (quantity !== 'loss') return quantity === 'factor' ? FACTOR_SCALE : DIFFERENCE_SCALE;
  const maxDb =
    10 * Math.round((freeSpaceLossDb(antenna.frequencyMHz, coverage.rangeM) + LOSS_MARGIN_DB) / 10);
  return memoised(lossScales, maxDb, () => ({ minDb: maxDb - LOSS_SPAN_DB, maxDb, ramp: LOSS_RAMP }));
}

/** Which of the ramp's 256 entries shows a value. */
export function rampEntryOf({ minDb, maxDb, thresholdsDb }: ColourScale, valueDb: number): number {
  if (thresholdsDb?.length === 2) return outcomeOf(valueDb <= thresholdsDb[0], valueDb <= thresholdsDb[1]);
  return (clamp((valueDb - minDb) / (maxDb - minDb), 0, 1) * 255 + 0.5) | 0;
}

/** Each from 0 to 255. NaN is transparent. */
export function colourAt(scale: ColourScale, valueDb: number): Rgba {
  if (Number.isNaN(valueDb)) return [0, 0, 0, 0];
  const at = 4 * rampEntryOf(scale, valueDb);
  return [scale.ramp[at], scale.ramp[at + 1], scale.ramp[at + 2], scale.ramp[at + 3]];
}

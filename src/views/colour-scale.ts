import type { Quantity, Scenario } from '../scenario/types.ts';
import { freeSpaceLossDb } from '../solver/free-space.ts';
import type { ColourScale } from './types.ts';

export type Rgba = [red: number, green: number, blue: number, alpha: number];

/** An earth colour that no scale uses, and a lighter one for the skyline. */
export const LAND_COLOUR: Rgba = [112, 94, 74, 255];
export const SKYLINE_COLOUR: Rgba = [226, 204, 168, 255];

/** The roughness scale runs this far either side of zero. */
export const ROUGHNESS_SPAN_DB = 20;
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

function rampOf(stops: readonly Rgba[]): Uint8ClampedArray {
  return Uint8ClampedArray.from({ length: 256 * 4 }, (_, at) => {
    const position = ((at >> 2) / 255) * (stops.length - 1);
    const stop = Math.min(Math.floor(position), stops.length - 2);
    const [from, to] = [stops[stop][at % 4], stops[stop + 1][at % 4]];
    return from + (to - from) * (position - stop);
  });
}

const FIXED_SCALES: Record<Exclude<Quantity, 'loss'>, ColourScale> = {
  factor: { minDb: -40, maxDb: 20, ramp: rampOf(SIGNAL) },
  roughness: { minDb: -ROUGHNESS_SPAN_DB, maxDb: ROUGHNESS_SPAN_DB, ramp: rampOf(DIFFERENCE) },
};
const LOSS_RAMP = rampOf([...SIGNAL].reverse());
/** By `maxDb`. Steps of 10 dB allow about a dozen. */
const lossScales = new Map<number, ColourScale>();

/** Equal scales are one object. Weather plays no part, so colours hold still while it changes. */
export function colourScaleOf({ view, antenna, coverage }: Scenario): ColourScale {
  if (view.quantity !== 'loss') return FIXED_SCALES[view.quantity];
  const maxDb =
    10 * Math.round((freeSpaceLossDb(antenna.frequencyMHz, coverage.rangeM) + LOSS_MARGIN_DB) / 10);
  const scale = lossScales.get(maxDb) ?? { minDb: maxDb - LOSS_SPAN_DB, maxDb, ramp: LOSS_RAMP };
  lossScales.set(maxDb, scale);
  return scale;
}

/** Which of the ramp's 256 entries shows a value. */
export function rampEntryOf({ minDb, maxDb }: ColourScale, valueDb: number): number {
  return (Math.min(Math.max((valueDb - minDb) / (maxDb - minDb), 0), 1) * 255 + 0.5) | 0;
}

/** Each from 0 to 255. NaN is transparent. */
export function colourAt(scale: ColourScale, valueDb: number): Rgba {
  if (Number.isNaN(valueDb)) return [0, 0, 0, 0];
  const at = 4 * rampEntryOf(scale, valueDb);
  return [scale.ramp[at], scale.ramp[at + 1], scale.ramp[at + 2], scale.ramp[at + 3]];
}

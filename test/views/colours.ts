import { rampEntryOf, type ColourScale, type Rgba } from '../../src/views/colour-scale.ts';

/** Each from 0 to 255. NaN is transparent. */
export function colourAt(scale: ColourScale, valueDb: number): Rgba {
  if (Number.isNaN(valueDb)) return [0, 0, 0, 0];
  const at = 4 * rampEntryOf(scale, valueDb);
  return [scale.ramp[at], scale.ramp[at + 1], scale.ramp[at + 2], scale.ramp[at + 3]];
}

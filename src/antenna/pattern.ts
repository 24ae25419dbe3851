import { radians } from '../math/special.ts';
import type { LossInputs } from '../solver/types.ts';

/** An antenna's vertical pattern, by the sine of elevation. */
export interface Pattern {
  /** Field amplitude, 1 on boresight. */
  amplitude(sine: number): number;
  /** The amplitude is negligible where the sine's magnitude is above this. */
  readonly reachSine: number;
  /** Set where the amplitude is exp(-sharpness (sine - centreSine)²), whose near field is known. */
  readonly gaussian?: { readonly centreSine: number; readonly sharpness: number };
  /** The width in sine of the pattern's finest detail. */
  readonly detailSine: number;
}

/** Natural log of the amplitude, 90 dB down, below which a beam is taken to end. */
const NEGLIGIBLE_LOG = 10.4;

export function patternOf({ beamwidthDeg = 180, elevationDeg = 0 }: LossInputs): Pattern {
  const centreSine = Math.sin(radians(elevationDeg));
  const halfWidthSine = Math.sin(radians(beamwidthDeg / 2));
  const sharpness = Math.LN2 / 2 / halfWidthSine ** 2;
  return {
    amplitude: (sine) => Math.exp(-sharpness * (sine - centreSine) ** 2),
    reachSine: Math.abs(centreSine) + Math.sqrt(NEGLIGIBLE_LOG / sharpness),
    gaussian: { centreSine, sharpness },
    detailSine: halfWidthSine,
  };
}

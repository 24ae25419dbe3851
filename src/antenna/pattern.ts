import { interpolate } from '../math/interpolate.ts';
import { radians } from '../math/special.ts';
import type { Antenna, GainTable } from './types.ts';

/** An antenna's vertical pattern, by the sine of elevation. */
export interface Pattern {
  /** Field amplitude, 1 at the peak. Negative in a side lobe of opposite phase. */
  amplitude(sine: number): number;
  /** The amplitude is negligible where the sine's magnitude is above this. */
  readonly reachSine: number;
  /** Half the width, in sine, between the half-power points. */
  readonly halfWidthSine: number;
  /** Set where the amplitude is exp(-sharpness (sine - centreSine)²), whose near field is known. */
  readonly gaussian?: { readonly centreSine: number; readonly sharpness: number };
}

/** Natural log of the amplitude, 90 dB down, below which a beam is taken to end. */
const NEGLIGIBLE_LOG = 10.4;
/** Where sin(x) / x is at half power. */
const SINC_HALF_POWER = 1.3915573782515;
const NARROWEST_HALF_WIDTH_DEG = 0.1;

function gaussian(centreSine: number, halfWidthSine: number): Pattern {
  const sharpness = Math.LN2 / 2 / halfWidthSine ** 2;
  return {
    amplitude: (sine) => Math.exp(-sharpness * (sine - centreSine) ** 2),
    reachSine: Math.abs(centreSine) + Math.sqrt(NEGLIGIBLE_LOG / sharpness),
    halfWidthSine,
    gaussian: { centreSine, sharpness },
  };
}

/** An evenly lit aperture. */
function sinc(centreSine: number, halfWidthSine: number): Pattern {
  const amplitude = (sine: number): number => {
    const x = (SINC_HALF_POWER * (sine - centreSine)) / halfWidthSine;
    return x === 0 ? 1 : Math.sin(x) / x;
  };
  return { amplitude, reachSine: 1, halfWidthSine };
}

/** Gaussian up to its upper half-power point, where the power goes on as csc² of elevation. */
function cosecantSquared(centreSine: number, halfWidthSine: number): Pattern {
  const main = gaussian(centreSine, halfWidthSine);
  const shoulderSine = centreSine + halfWidthSine;
  // A beam tilted down takes its fan with it.
  const originSine = Math.min(centreSine, 0);
  const amplitude = (sine: number): number =>
    sine <= shoulderSine
      ? main.amplitude(sine)
      : (Math.SQRT1_2 * (shoulderSine - originSine)) / (sine - originSine);
  return { amplitude, reachSine: 1, halfWidthSine };
}

function tabulated({ elevationsDeg, gainsDb }: GainTable, tiltDeg: number): Pattern {
  const peakDb = Math.max(...gainsDb);
  const gainDb = (elevationDeg: number): number => interpolate(elevationsDeg, gainsDb, elevationDeg) - peakDb;
  let widthDeg = 0;
  for (let deg = -90; deg < 90; deg += NARROWEST_HALF_WIDTH_DEG)
    if (gainDb(deg) > -3) widthDeg += NARROWEST_HALF_WIDTH_DEG;
  return {
    amplitude: (sine) => 10 ** (gainDb((Math.asin(sine) * 180) / Math.PI - tiltDeg) / 20),
    reachSine: 1,
    halfWidthSine: Math.sin(radians(Math.max(widthDeg / 2, NARROWEST_HALF_WIDTH_DEG))),
  };
}

const BEAMS = { gaussian, sinc, cosecantSquared };

export function patternOf(
  antenna: Partial<Pick<Antenna, 'pattern' | 'beamwidthDeg' | 'elevationDeg'>>,
): Pattern {
  const { pattern = 'gaussian', beamwidthDeg = 180, elevationDeg = 0 } = antenna;
  if (pattern === 'omni') return { amplitude: () => 1, reachSine: 1, halfWidthSine: 1 };
  if (typeof pattern === 'object') return tabulated(pattern, elevationDeg);
  return BEAMS[pattern](Math.sin(radians(elevationDeg)), Math.sin(radians(beamwidthDeg / 2)));
}

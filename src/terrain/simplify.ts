import type { Terrain } from './types.ts';

const TOLERANCE_M = 0.25;

/** Drops the samples that a straight line passes within the tolerance. Shores stay where they are. */
export function simplify(samplesM: Float64Array, atM: Float64Array): Terrain {
  const rangesM = [0];
  const heightsM = [samplesM[0]];
  let anchor = 0;
  // The slopes from the anchor that pass close to every sample since.
  let [least, most] = [-Infinity, Infinity];
  for (let i = 1; i < samplesM.length; i++) {
    const riseM = samplesM[i] - samplesM[anchor];
    const runM = atM[i] - atM[anchor];
    least = Math.max(least, (riseM - TOLERANCE_M) / runM);
    most = Math.min(most, (riseM + TOLERANCE_M) / runM);
    const nextSlope = (samplesM[i + 1] - samplesM[anchor]) / (atM[i + 1] - atM[anchor]);
    const isLand = samplesM[i] > 0;
    const atShore = isLand !== samplesM[i - 1] > 0 || isLand !== samplesM[i + 1] > 0;
    if (!atShore && nextSlope >= least && nextSlope <= most) continue;
    rangesM.push(atM[i]);
    heightsM.push(samplesM[i]);
    anchor = i;
    least = -Infinity;
    most = Infinity;
  }
  return { rangesM, heightsM };
}

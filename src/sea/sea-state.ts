export interface SeaState {
  readonly code: number;
  readonly name: string;
  readonly significantWaveHeightM: number;
}

/** WMO code 3700: each state's name and its greatest significant wave height in metres. */
const STATES = [
  ['Calm (glassy)', 0.005],
  ['Calm (rippled)', 0.1],
  ['Smooth', 0.5],
  ['Slight', 1.25],
  ['Moderate', 2.5],
  ['Rough', 4],
  ['Very rough', 6],
  ['High', 9],
  ['Very high', 14],
  ['Phenomenal', Infinity],
] as const;

/** Zhao and Huang's eq. 10, σ_h: the standard deviation of a fully developed sea's elevation. */
export function rmsWaveHeightM(windSpeedMps: number): number {
  return 0.0051 * windSpeedMps ** 2;
}

/** The wind whose fully developed sea has this significant wave height. */
export function windRaisingMps(significantWaveHeightM: number): number {
  return Math.sqrt(significantWaveHeightM / (4 * rmsWaveHeightM(1)));
}

/** From a rough sea up, about 22 kn, the wind seldom has the time and the fetch to raise its full sea. */
export function isSeldomFullyDeveloped(windSpeedMps: number): boolean {
  return seaState(windSpeedMps).significantWaveHeightM > 2.5;
}

/** The sea that the solver assumes for this wind: fully developed, with no swell. */
export function seaState(windSpeedMps: number): SeaState {
  return seaStateOfWaves(4 * rmsWaveHeightM(windSpeedMps));
}

export function seaStateOfWaves(significantWaveHeightM: number): SeaState {
  const code = STATES.findIndex(([, greatestM]) => significantWaveHeightM <= greatestM);
  return { code, name: STATES[code][0], significantWaveHeightM };
}

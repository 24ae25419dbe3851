/** A sample of the weather holds the air at the ship, and at these ranges on a radial every 5°. */
export const SAMPLED_RANGES_M: readonly number[] = [
  5, 10, 15, 20, 30, 40, 50, 65, 80, 100, 125, 150, 175, 200, 240, 280, 320, 360, 400,
].map((km) => 1000 * km);
export const SAMPLED_RADIALS = 72;

/** Each node holds these as 16-bit counts of their steps, the low byte first. */
export const SAMPLED_STEPS = {
  windSpeedMps: 0.01,
  airTemperatureC: 0.01,
  seaTemperatureC: 0.01,
  relativeHumidityPercent: 0.1,
  pressureHPa: 0.1,
  /** Negative if not known. */
  waveHeightM: 0.01,
  /** 1 where the source has ended, and the last air that it gave is held. */
  heldShare: 1,
} as const;

export type SampledAir = Readonly<Record<keyof typeof SAMPLED_STEPS, number>>;

export const SAMPLED_BYTES =
  2 * Object.keys(SAMPLED_STEPS).length * (1 + SAMPLED_RADIALS * SAMPLED_RANGES_M.length);

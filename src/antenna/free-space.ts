export function wavelengthMOf(frequencyMHz: number): number {
  return 299.792458 / frequencyMHz;
}

/** One-way loss between isotropic antennas. */
export function freeSpaceLossDb(frequencyMHz: number, distanceM: number): number {
  return 20 * Math.log10((4 * Math.PI * distanceM) / wavelengthMOf(frequencyMHz));
}

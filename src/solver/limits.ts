export interface Limit {
  readonly min: number;
  readonly max: number;
  readonly unit: string;
}

/** Where the solver is valid. Both ends are allowed. */
export const LIMITS = {
  frequencyMHz: { min: 100, max: 20_000, unit: 'MHz' },
  antennaHeightM: { min: 1, max: 1000, unit: 'm' },
  beamwidthDeg: { min: 0.2, max: 180, unit: 'degrees' },
  elevationDeg: { min: -45, max: 45, unit: 'degrees' },
  windSpeedMps: { min: 0, max: 25, unit: 'm/s' },
  ductHeightM: { min: 0, max: 60, unit: 'm' },
  rainRateMmPerH: { min: 0, max: 150, unit: 'mm/h' },
  rangeM: { min: 1, max: 400_000, unit: 'm' },
  heightM: { min: 0, max: 5000, unit: 'm' },
} as const satisfies Record<string, Limit>;

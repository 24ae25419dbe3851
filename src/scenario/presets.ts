import type { Antenna, Coverage, Scenario, Weather } from './types.ts';

/** Typical of its kind, and no particular maker's equipment. */
export interface Preset {
  readonly name: string;
  readonly antenna: Antenna;
  /** Only a study case brings its own weather and extent. */
  readonly weather?: Weather;
  readonly extent?: Pick<Coverage, 'rangeM' | 'ceilingM'>;
}

export const X_BAND_RADAR: Preset = {
  name: 'X-band navigation radar',
  antenna: { heightM: 20, frequencyMHz: 9410, polarization: 'H', beamwidthDeg: 22, elevationDeg: 0 },
};

export const PRESETS: readonly Preset[] = [
  X_BAND_RADAR,
  {
    name: 'S-band navigation radar',
    antenna: { heightM: 25, frequencyMHz: 3050, polarization: 'H', beamwidthDeg: 25, elevationDeg: 0 },
  },
  {
    name: 'Marine VHF, channel 16',
    antenna: { heightM: 30, frequencyMHz: 156.8, polarization: 'V', beamwidthDeg: 78, elevationDeg: 0 },
  },
  {
    name: 'AIS',
    antenna: { heightM: 30, frequencyMHz: 162, polarization: 'V', beamwidthDeg: 78, elevationDeg: 0 },
  },
  {
    name: 'Paper’s case: 8 GHz in a 30 m duct',
    antenna: { heightM: 10, frequencyMHz: 8000, polarization: 'H', beamwidthDeg: 1, elevationDeg: 0 },
    weather: { windSpeedMps: 10, ductHeightM: 30 },
    extent: { rangeM: 100_000, ceilingM: 200 },
  },
];

/** The preset that an antenna is, at whatever height it is mounted. */
export function presetOf(antenna: Antenna): Preset | undefined {
  return PRESETS.find(
    ({ antenna: typical }) =>
      typical.frequencyMHz === antenna.frequencyMHz &&
      typical.polarization === antenna.polarization &&
      typical.beamwidthDeg === antenna.beamwidthDeg &&
      typical.elevationDeg === antenna.elevationDeg,
  );
}

export function withPreset(scenario: Scenario, preset: Preset): Scenario {
  return {
    ...scenario,
    antenna: preset.antenna,
    weather: preset.weather ?? scenario.weather,
    coverage: { ...scenario.coverage, ...preset.extent },
  };
}

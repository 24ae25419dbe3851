import { offBowDeg } from '../antenna/azimuth.ts';
import type { Antenna, GainTable } from '../antenna/types.ts';
import { radians } from '../math/special.ts';
import { SYSTEMS, type System } from './system-presets.ts';
import type { Scenario } from './types.ts';

/** Typical of its kind, and no particular maker's equipment. */
export interface Preset {
  readonly name: string;
  /** As it reads after "your". */
  readonly phrase: string;
  readonly antenna: Antenna;
  readonly system: System;
}

const LEVEL_BEAM = { pattern: 'gaussian', elevationDeg: 0, fixedBeam: null } as const;

/** A vertical half-wave dipole: cos(90° sin e) / cos e at elevation e, 78° between half-power points. */
const DIPOLE_ELEVATIONS_DEG = Array.from({ length: 37 }, (_, i) => 5 * i - 90);
const DIPOLE: GainTable = {
  elevationsDeg: DIPOLE_ELEVATIONS_DEG,
  gainsDb: DIPOLE_ELEVATIONS_DEG.map((elevationDeg) => {
    if (Math.abs(elevationDeg) === 90) return -40;
    const elevation = radians(elevationDeg);
    const amplitude = Math.cos((Math.PI / 2) * Math.sin(elevation)) / Math.cos(elevation);
    return Math.round(2000 * Math.log10(amplitude)) / 100 || 0;
  }),
};
const WHIP = { ...LEVEL_BEAM, heightM: 30, polarization: 'V', pattern: DIPOLE, beamwidthDeg: 78 } as const;

export const X_BAND_RADAR: Preset = {
  name: 'X-band navigation radar',
  phrase: 'X-band radar',
  system: SYSTEMS.xBandRadar,
  antenna: { ...LEVEL_BEAM, heightM: 20, frequencyMHz: 9410, polarization: 'H', beamwidthDeg: 22 },
};

export const PRESETS: readonly Preset[] = [
  X_BAND_RADAR,
  {
    name: 'S-band navigation radar',
    phrase: 'S-band radar',
    system: SYSTEMS.sBandRadar,
    antenna: { ...LEVEL_BEAM, heightM: 25, frequencyMHz: 3050, polarization: 'H', beamwidthDeg: 25 },
  },
  {
    name: 'S-band air search radar',
    phrase: 'air search radar',
    system: SYSTEMS.airSearchRadar,
    antenna: {
      heightM: 30,
      frequencyMHz: 3000,
      polarization: 'H',
      pattern: 'cosecantSquared',
      beamwidthDeg: 5,
      elevationDeg: 2,
      fixedBeam: null,
    },
  },
  {
    name: 'Microwave link, fixed dish',
    phrase: 'microwave link',
    system: SYSTEMS.microwaveLink,
    antenna: {
      heightM: 15,
      frequencyMHz: 7500,
      polarization: 'V',
      pattern: 'sinc',
      beamwidthDeg: 4.5,
      elevationDeg: 0,
      fixedBeam: { directionDeg: 0, beamwidthDeg: 4.5 },
    },
  },
  {
    name: 'Marine VHF, channel 16',
    phrase: 'VHF radio',
    system: SYSTEMS.vhf,
    antenna: { ...WHIP, frequencyMHz: 156.8 },
  },
  {
    name: 'AIS',
    phrase: 'AIS',
    system: SYSTEMS.ais,
    antenna: { ...WHIP, frequencyMHz: 162 },
  },
  {
    name: '8 GHz radar with a 1° beam',
    phrase: '8 GHz radar',
    system: SYSTEMS.narrowBeamRadar,
    antenna: { ...LEVEL_BEAM, heightM: 10, frequencyMHz: 8000, polarization: 'H', beamwidthDeg: 1 },
  },
];

/** The preset that an antenna is, at whatever height it is mounted and wherever it points. */
export function presetOf(antenna: Antenna): Preset | undefined {
  return PRESETS.find(
    ({ antenna: typical }) =>
      typical.frequencyMHz === antenna.frequencyMHz &&
      typical.polarization === antenna.polarization &&
      JSON.stringify(typical.pattern) === JSON.stringify(antenna.pattern) &&
      typical.fixedBeam?.beamwidthDeg === antenna.fixedBeam?.beamwidthDeg &&
      typical.beamwidthDeg === antenna.beamwidthDeg &&
      typical.elevationDeg === antenna.elevationDeg,
  );
}

/**
 * The weather, the picture and a mast height that somebody has set all stay, and so does the question of being
 * heard. A fixed beam comes trained on the selected bearing, where the operator is looking.
 */
export function withPreset(scenario: Scenario, preset: Preset): Scenario {
  const { antenna, ship, shipFit, coverage, question } = scenario;
  const { fixedBeam } = preset.antenna;
  const directionDeg = offBowDeg(ship, coverage.selectedBearingDeg);
  const isTypical =
    !shipFit.mastHeightTyped && antenna.heightM === (presetOf(antenna) ?? X_BAND_RADAR).antenna.heightM;
  return {
    ...scenario,
    ...preset.system,
    ...(question === 'intercept' && { question }),
    antenna: {
      ...preset.antenna,
      heightM: isTypical ? preset.antenna.heightM : antenna.heightM,
      fixedBeam: fixedBeam && { ...fixedBeam, directionDeg },
    },
    shipFit: { ...shipFit, chosen: null, mastHeightTyped: !isTypical },
  };
}

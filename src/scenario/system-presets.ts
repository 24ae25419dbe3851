import type { Link, Radar, Receiver, Target } from '../radar/equipment.ts';
import { NAUTICAL_MILE_M } from '../units/units.ts';
import type { Systems } from './types.ts';

// Every figure here is typical of its kind, and of no particular vessel or equipment.

export interface TargetPreset {
  readonly name: string;
  /** As it reads in a sentence. */
  readonly phrase: string;
  readonly target: Target;
}

const SHIP: Target = { heightM: 10, crossSectionM2: 1000, swerling: 1 };

export const TARGET_PRESETS: readonly TargetPreset[] = [
  { name: 'Small boat', phrase: 'a small boat', target: { heightM: 2, crossSectionM2: 5, swerling: 1 } },
  { name: 'Ship', phrase: 'a ship', target: SHIP },
  { name: 'Periscope', phrase: 'a periscope', target: { heightM: 1, crossSectionM2: 0.5, swerling: 1 } },
  { name: 'Low flier', phrase: 'a low flier', target: { heightM: 15, crossSectionM2: 1, swerling: 1 } },
  { name: 'Helicopter', phrase: 'a helicopter', target: { heightM: 150, crossSectionM2: 10, swerling: 1 } },
];

/** The preset that a target is, until it is edited. */
export function targetPresetOf({ heightM, crossSectionM2, swerling }: Target): TargetPreset | undefined {
  return TARGET_PRESETS.find(
    ({ target }) =>
      target.heightM === heightM && target.crossSectionM2 === crossSectionM2 && target.swerling === swerling,
  );
}

const NAVIGATION_RADAR: Radar = {
  source: 'budget',
  pulseWidthUs: 0.8,
  noiseFigureDb: 5,
  lossesDb: 6,
  pulses: 10,
  detectionProbability: 0.8,
  falseAlarmProbability: 1e-4,
  freeSpaceRangeM: 12 * NAUTICAL_MILE_M,
  referenceCrossSectionM2: 10,
};
const RADAR_WARNER: Receiver = { heightM: 20, sensitivityDbm: -60, gainDbi: 0 };
const RADIO_SCANNER: Receiver = { heightM: 20, sensitivityDbm: -100, gainDbi: 0 };
const MARINE_RADIO: Link = { heightM: 15, sensitivityDbm: -107, gainDbi: 2, lossesDb: 3, fadeMarginDb: 10 };

export const DEFAULT_SYSTEMS: Systems = {
  question: 'detect',
  transmitter: { powerW: 25_000, gainDbi: 30 },
  radar: NAVIGATION_RADAR,
  target: SHIP,
  interceptor: RADAR_WARNER,
  link: MARINE_RADIO,
};

/** What an antenna's preset brings with it. The target is the operator's, and stays. */
export type System = Pick<Systems, 'question' | 'transmitter' | 'interceptor'> &
  Partial<Pick<Systems, 'radar' | 'link'>>;

function radarOf(powerW: number, gainDbi: number, radar: Partial<Radar> = {}): System {
  return {
    question: 'detect',
    transmitter: { powerW, gainDbi },
    radar: { ...NAVIGATION_RADAR, ...radar },
    interceptor: RADAR_WARNER,
  };
}

function radioOf(powerW: number, gainDbi: number, link: Link): System {
  return { question: 'communicate', transmitter: { powerW, gainDbi }, link, interceptor: RADIO_SCANNER };
}

export const SYSTEMS = {
  xBandRadar: radarOf(DEFAULT_SYSTEMS.transmitter.powerW, DEFAULT_SYSTEMS.transmitter.gainDbi),
  sBandRadar: radarOf(30_000, 27, { freeSpaceRangeM: 16 * NAUTICAL_MILE_M }),
  airSearchRadar: radarOf(100_000, 33, {
    pulseWidthUs: 20,
    noiseFigureDb: 4,
    falseAlarmProbability: 1e-6,
    freeSpaceRangeM: 95 * NAUTICAL_MILE_M,
  }),
  microwaveLink: radioOf(1, 31, { ...MARINE_RADIO, sensitivityDbm: -80, gainDbi: 31, fadeMarginDb: 20 }),
  vhf: radioOf(25, 2, MARINE_RADIO),
  ais: radioOf(12.5, 2, MARINE_RADIO),
} as const satisfies Record<string, System>;

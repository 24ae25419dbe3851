import type { Link, Radar, Receiver, Target } from '../radar/equipment.ts';
import { kindOf } from '../radar/target.ts';
import { NAUTICAL_MILE_M } from '../units/units.ts';
import type { ShipFit, Systems } from './types.ts';

// Every figure here is typical of its kind, and of no particular vessel or equipment.

export interface TargetPreset {
  readonly name: string;
  /** As it reads in a sentence. */
  readonly phrase: string;
  readonly target: Target;
}

function targetOf(
  name: string,
  phrase: string,
  heightM: number,
  crossSectionM2: number,
  kind: Target['kind'] = 'auto',
): TargetPreset {
  return { name, phrase, target: { kind, heightM, crossSectionM2, swerling: 1 } };
}

const SHIP = targetOf('Ship', 'a ship', 10, 1000);
const SMALL_BOAT = targetOf('Small boat', 'a small boat', 2, 5);

export const TARGET_PRESETS: readonly TargetPreset[] = [
  targetOf('Periscope', 'a periscope', 1, 0.5),
  targetOf('RHIB', 'a RHIB', 1, 2),
  SMALL_BOAT,
  targetOf('Buoy with reflector', 'a buoy’s reflector', 3.5, 10, 'reflector'),
  targetOf('Fishing boat', 'a fishing boat', 4, 50),
  SHIP,
  targetOf('Large ship', 'a large ship', 18, 30_000),
  targetOf('Sea-skimmer', 'a sea-skimmer', 5, 0.1),
  targetOf('Low flier', 'a low flier', 15, 1),
  targetOf('Helicopter', 'a helicopter', 150, 10),
  targetOf('Patrol aircraft', 'a patrol aircraft', 1500, 30),
];

/** The preset that a target is, until it is edited. */
export function targetPresetOf(given: Target): TargetPreset | undefined {
  const { heightM, crossSectionM2, swerling } = given;
  return TARGET_PRESETS.find(
    ({ target }) =>
      target.heightM === heightM &&
      target.crossSectionM2 === crossSectionM2 &&
      target.swerling === swerling &&
      kindOf(target) === kindOf(given),
  );
}

export interface ListenerPreset {
  readonly name: string;
  readonly phrase: string;
  readonly receiver: Omit<Receiver, 'heightM'>;
}

export const LISTENER_PRESETS: readonly ListenerPreset[] = [
  { name: 'ESM (radar warner)', phrase: 'an ESM receiver', receiver: { sensitivityDbm: -60, gainDbi: 0 } },
  {
    name: 'Sensitive ESM',
    phrase: 'a sensitive ESM receiver',
    receiver: { sensitivityDbm: -90, gainDbi: 10 },
  },
  {
    name: 'Scanner (−100 dBm)',
    phrase: 'a scanning receiver',
    receiver: { sensitivityDbm: -100, gainDbi: 0 },
  },
];

/** The preset that a listener is, at whatever height. */
export function listenerPresetOf({ sensitivityDbm, gainDbi }: Receiver): ListenerPreset | undefined {
  return LISTENER_PRESETS.find(
    ({ receiver }) => receiver.sensitivityDbm === sensitivityDbm && receiver.gainDbi === gainDbi,
  );
}

const NAVIGATION_RADAR: Radar = {
  source: 'budget',
  pulseWidthUs: 0.8,
  mediumPulseWidthUs: 0.25,
  shortPulseWidthUs: 0.07,
  compressedPulseWidthUs: null,
  azimuthBeamwidthDeg: 1.2,
  frequencyAgile: false,
  dopplerImprovementDb: 0,
  noiseFigureDb: 5,
  lossesDb: 6,
  pulses: 10,
  detectionProbability: 0.8,
  falseAlarmProbability: 1e-4,
  freeSpaceRangeM: 12 * NAUTICAL_MILE_M,
  referenceCrossSectionM2: 10,
};
const RADAR_WARNER: Receiver = { heightM: 20, ...LISTENER_PRESETS[0].receiver };
const RADIO_SCANNER: Receiver = { heightM: 20, ...LISTENER_PRESETS[2].receiver };
const MARINE_RADIO: Link = { heightM: 15, sensitivityDbm: -107, gainDbi: 2, lossesDb: 3, fadeMarginDb: 10 };

export const DEFAULT_SYSTEMS: Systems = {
  question: 'detect',
  transmitter: { powerW: 25_000, gainDbi: 30 },
  radar: NAVIGATION_RADAR,
  target: SHIP.target,
  interceptor: RADAR_WARNER,
  link: MARINE_RADIO,
};

export const DEFAULT_FIT: ShipFit = {
  systems: [],
  chosen: null,
  targets: [SHIP.target, SMALL_BOAT.target],
  listeners: [RADAR_WARNER, RADIO_SCANNER],
  mastHeightTyped: false,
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
  narrowBeamRadar: radarOf(25_000, 30, { freeSpaceRangeM: 13 * NAUTICAL_MILE_M }),
  sBandRadar: radarOf(30_000, 27, { azimuthBeamwidthDeg: 1.9, freeSpaceRangeM: 16 * NAUTICAL_MILE_M }),
  airSearchRadar: radarOf(100_000, 33, {
    pulseWidthUs: 20,
    mediumPulseWidthUs: 5,
    shortPulseWidthUs: 1,
    compressedPulseWidthUs: 0.5,
    azimuthBeamwidthDeg: 2,
    frequencyAgile: true,
    dopplerImprovementDb: 35,
    noiseFigureDb: 4,
    falseAlarmProbability: 1e-6,
    freeSpaceRangeM: 95 * NAUTICAL_MILE_M,
  }),
  microwaveLink: radioOf(1, 31, { ...MARINE_RADIO, sensitivityDbm: -80, gainDbi: 31, fadeMarginDb: 20 }),
  vhf: radioOf(25, 2, MARINE_RADIO),
  ais: radioOf(12.5, 2, MARINE_RADIO),
} as const satisfies Record<string, System>;

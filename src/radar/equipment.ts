/** Can I see it? Can it hear me? Can I reach it? */
export type Question = 'detect' | 'intercept' | 'communicate';

/** How an echo fluctuates: 0 is steady; 1 and 3 change from scan to scan, 2 and 4 from pulse to pulse. */
export type Swerling = 0 | 1 | 2 | 3 | 4;

/** What the antenna radiates, whichever the question. */
export interface Transmitter {
  /** For a radar, the peak. */
  readonly powerW: number;
  /** At the beam's peak. A radar receives with the same gain. */
  readonly gainDbi: number;
}

export interface Radar {
  /** `'budget'` uses the transmitter, pulse, noise figure and losses; `'range'` the free-space range. */
  readonly source: 'budget' | 'range';
  /** The long pulse, before any compression. The receiver is taken to be matched to each pulse. */
  readonly pulseWidthUs: number;
  /** One that is set longer than the long pulse counts as that. So does the short one. */
  readonly mediumPulseWidthUs: number;
  readonly shortPulseWidthUs: number;
  /** What every longer pulse is compressed to, or `null` without pulse compression. */
  readonly compressedPulseWidthUs: number | null;
  /** One way, between the half-power points. A fixed beam has its own. */
  readonly azimuthBeamwidthDeg: number;
  /** Whether the frequency changes from pulse to pulse, which smooths clutter. */
  readonly frequencyAgile: boolean;
  /** How far Doppler processing lowers sea and rain clutter against the target. 0 without it. */
  readonly dopplerImprovementDb: number;
  readonly noiseFigureDb: number;
  /** All of the system's, out and back together. */
  readonly lossesDb: number;
  /** Integrated non-coherently. A whole number. */
  readonly pulses: number;
  /** What counts as detected, in one scan. */
  readonly detectionProbability: number;
  readonly falseAlarmProbability: number;
  /** Where `referenceCrossSectionM2`, fluctuating as the target does, is just detected in free space. */
  readonly freeSpaceRangeM: number;
  readonly referenceCrossSectionM2: number;
}

/**
 * A vessel's echo is spread over its height, and the others are points. A vessel or reflector is on the
 * water, an aircraft keeps its height above sea level, and a low flier its height above the ground.
 */
export type TargetKind = 'vessel' | 'reflector' | 'lowFlier' | 'aircraft';

export interface Target {
  /** `'auto'` follows from the height and cross-section. */
  readonly kind: TargetKind | 'auto';
  /** For a vessel, that of the middle of its echo. */
  readonly heightM: number;
  readonly crossSectionM2: number;
  readonly swerling: Swerling;
}

/** Someone else's receiver. */
export interface Receiver {
  /** Above the surface under it. */
  readonly heightM: number;
  readonly sensitivityDbm: number;
  readonly gainDbi: number;
}

/** The far end of a radio link. */
export interface Link extends Receiver {
  /** In cables and connectors, at both ends together. */
  readonly lossesDb: number;
  /** Held in reserve against fading: the link's margin is what remains after it. */
  readonly fadeMarginDb: number;
}

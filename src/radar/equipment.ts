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
  /** Before any compression. The receiver is taken to be matched to it. */
  readonly pulseWidthUs: number;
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

export interface Target {
  /** Above the surface under it. */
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

import type { Scenario } from '../scenario/types.ts';
import { criteriaOf } from './quantity.ts';
import { colourAlong, rampFrom, rampOf, type Rgba } from './ramp.ts';
import type { ColourScale } from './types.ts';

/** From a probability of 0 to 1. Lightness rises all the way. */
const PROBABILITY: readonly Rgba[] = [
  [50, 40, 110, 0],
  [66, 56, 140, 190],
  [52, 90, 156, 230],
  [34, 124, 156, 250],
  [36, 158, 148, 255],
  [84, 196, 140, 255],
];
export const PROBABILITY_RAMP = rampOf(PROBABILITY);

/** By `outcomeOf`. Blue against orange, and each of its own lightness, for any colour vision. */
export const OUTCOME_COLOURS: readonly Rgba[] = [
  [0, 0, 0, 0],
  [196, 232, 255, 255],
  [176, 92, 28, 255],
  [66, 156, 226, 255],
];
const OUTCOME_RAMP = rampFrom((share) => OUTCOME_COLOURS[Math.round(255 * share)] ?? OUTCOME_COLOURS[0]);

/** The scale of link margin. A sharp step at 0 dB parts contact from none. */
export const MARGIN_DB = { least: -10, most: 40 };
const IN_CONTACT: readonly Rgba[] = [
  [34, 130, 160, 255],
  [56, 180, 136, 255],
  [200, 230, 110, 255],
];
const OUT_OF_CONTACT: readonly Rgba[] = [
  [84, 52, 124, 200],
  [60, 30, 96, 0],
];

export function marginColourOf(marginDb: number): number[] {
  return marginDb >= 0
    ? colourAlong(IN_CONTACT, marginDb / MARGIN_DB.most)
    : colourAlong(OUT_OF_CONTACT, marginDb / MARGIN_DB.least);
}

const MARGIN_RAMP = rampFrom((share) =>
  marginColourOf(MARGIN_DB.most + share * (MARGIN_DB.least - MARGIN_DB.most)),
);

/** One-way loss this far either side of the threshold takes any detector from near 0 to near 1. */
const DETECTION_SPAN_DB = 20;
let detector: { key: string; ramp: Uint8ClampedArray } | undefined;

/** An answer is the loss in other colours, so a new power or target only slides the scale along it. */
export function answerScaleOf(scenario: Scenario): ColourScale {
  const criteria = criteriaOf(scenario);
  const thresholdsDb = criteria.map(({ thresholdLossDb }) => thresholdLossDb);
  const [{ question, probability, thresholdLossDb }] = criteria;
  if (criteria.length > 1) return { minDb: 0, maxDb: 1, ramp: OUTCOME_RAMP, thresholdsDb };
  if (question === 'communicate') {
    const [minDb, maxDb] = [thresholdLossDb - MARGIN_DB.most, thresholdLossDb - MARGIN_DB.least];
    return { minDb, maxDb, ramp: MARGIN_RAMP, thresholdsDb };
  }
  const [minDb, maxDb] = [thresholdLossDb - DETECTION_SPAN_DB, thresholdLossDb + DETECTION_SPAN_DB];
  const { radar, target } = scenario;
  const key = [radar.detectionProbability, radar.falseAlarmProbability, radar.pulses, target.swerling].join();
  if (key !== detector?.key) {
    // The last entry stands for all greater loss, where only false alarms are left.
    const colourOf = (share: number): number[] =>
      colourAlong(PROBABILITY, share === 1 ? 0 : probability(minDb + share * (maxDb - minDb)));
    detector = { key, ramp: rampFrom(colourOf) };
  }
  return { minDb, maxDb, ramp: detector.ramp, thresholdsDb };
}

import { freeSpaceLossDb } from '../antenna/free-space.ts';
import { criteriaOf, showsAnswer } from '../engine/answers/criterion.ts';
import { clamp, mix } from '../math/interpolate.ts';
import type { Scenario } from '../scenario/types.ts';
import { memoised } from '../support/cache.ts';
import { niceTicks } from './axes.ts';
import { outcomeNamesOf, outcomeOf, QUANTITY_NAMES, quantityOf, type ShownQuantity } from './quantity.ts';

/** Values beyond either end take that end's colour. */
export interface ColourScale {
  readonly minDb: number;
  readonly maxDb: number;
  /** 256 RGBA entries from `minDb` to `maxDb`, not premultiplied. Alpha fades out weak signal. */
  readonly ramp: Uint8ClampedArray;
  /**
   * For an answer, whose values are one-way loss: the most loss that still gives cover. With two, those of
   * detection and of intercept, the ramp holds one colour for each outcome, as `outcomeOf` numbers them.
   */
  readonly thresholdsDb?: readonly number[];
}

export type Rgba = [red: number, green: number, blue: number, alpha: number];

/** `share` of the way along evenly spaced stops. */
function colourAlong(stops: readonly Rgba[], share: number): number[] {
  const position = share * (stops.length - 1);
  const stop = Math.min(Math.floor(position), stops.length - 2);
  return stops[stop].map((from, channel) => mix(from, stops[stop + 1][channel], position - stop));
}

/** 256 entries, from a share of 0 to one of 1. */
function rampFrom(colourOf: (share: number) => readonly number[]): Uint8ClampedArray {
  const ramp = new Uint8ClampedArray(256 * 4);
  for (let entry = 0; entry < 256; entry++) ramp.set(colourOf(entry / 255), 4 * entry);
  return ramp;
}

function rampOf(stops: readonly Rgba[]): Uint8ClampedArray {
  return rampFrom((share) => colourAlong(stops, share));
}

/** From a probability of 0 to 1. Lightness rises all the way. */
const PROBABILITY: readonly Rgba[] = [
  [50, 40, 110, 0],
  [66, 56, 140, 190],
  [52, 90, 156, 230],
  [34, 124, 156, 250],
  [36, 158, 148, 255],
  [84, 196, 140, 255],
];
const PROBABILITY_RAMP = rampOf(PROBABILITY);

/** By `outcomeOf`. Blue against orange, and each of its own lightness, for any colour vision. */
export const OUTCOME_COLOURS: readonly Rgba[] = [
  [0, 0, 0, 0],
  [196, 232, 255, 255],
  [176, 92, 28, 255],
  [66, 156, 226, 255],
];
const OUTCOME_RAMP = rampFrom((share) => OUTCOME_COLOURS[Math.round(255 * share)] ?? OUTCOME_COLOURS[0]);

/** The scale of link margin. A sharp step at 0 dB parts contact from none. */
const MARGIN_DB = { least: -10, most: 40 };
const IN_CONTACT: readonly Rgba[] = [
  [34, 130, 160, 255],
  [56, 180, 136, 255],
  [200, 230, 110, 255],
];
const OUT_OF_CONTACT: readonly Rgba[] = [
  [84, 52, 124, 200],
  [60, 30, 96, 0],
];

function marginColourOf(marginDb: number): number[] {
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
function answerScaleOf(scenario: Scenario): ColourScale {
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

/** An earth colour that no scale uses, and a lighter one for the skyline. */
export const LAND_COLOUR: Rgba = [112, 94, 74, 255];
export const SKYLINE_COLOUR: Rgba = [226, 204, 168, 255];

/** A scale of differences runs this far either side of zero. */
export const DIFFERENCE_SPAN_DB = 20;
const LOSS_SPAN_DB = 70;
/** The loss scale ends about this far past the free-space loss at full range. */
const LOSS_MARGIN_DB = 35;

/** Viridis (CC0), weak to strong. Lightness rises all the way, so it reads with any colour vision. */
const SIGNAL: readonly Rgba[] = [
  [68, 1, 84, 0],
  [71, 45, 123, 170],
  [59, 82, 139, 235],
  [44, 114, 142, 255],
  [33, 145, 140, 255],
  [40, 174, 128, 255],
  [94, 201, 98, 255],
  [173, 220, 48, 255],
  [253, 231, 37, 255],
];

/** Blue for less loss and orange for more, from a faint grey for no difference. */
const DIFFERENCE: readonly Rgba[] = [
  [190, 228, 255, 255],
  [96, 176, 240, 255],
  [52, 120, 200, 245],
  [84, 92, 104, 110],
  [190, 96, 36, 245],
  [244, 152, 56, 255],
  [255, 222, 160, 255],
];

const FACTOR_SCALE: ColourScale = { minDb: -40, maxDb: 20, ramp: rampOf(SIGNAL) };
const DIFFERENCE_SCALE: ColourScale = {
  minDb: -DIFFERENCE_SPAN_DB,
  maxDb: DIFFERENCE_SPAN_DB,
  ramp: rampOf(DIFFERENCE),
};
const LOSS_RAMP = rampOf([...SIGNAL].reverse());
/** By `maxDb`. Steps of 10 dB allow about a dozen. */
const lossScales = new Map<number, ColourScale>();

/** Equal ramps are one object. Weather plays no part, so colours hold still while it changes. */
export function colourScaleOf(scenario: Scenario): ColourScale {
  const { antenna, coverage } = scenario;
  const quantity = quantityOf(scenario);
  if (showsAnswer(scenario)) return answerScaleOf(scenario);
  if (quantity !== 'loss') return quantity === 'factor' ? FACTOR_SCALE : DIFFERENCE_SCALE;
  const maxDb =
    10 * Math.round((freeSpaceLossDb(antenna.frequencyMHz, coverage.rangeM) + LOSS_MARGIN_DB) / 10);
  return memoised(lossScales, maxDb, () => ({ minDb: maxDb - LOSS_SPAN_DB, maxDb, ramp: LOSS_RAMP }));
}

/** Which of the ramp's 256 entries shows a value. */
export function rampEntryOf({ minDb, maxDb, thresholdsDb }: ColourScale, valueDb: number): number {
  if (thresholdsDb?.length === 2) return outcomeOf(valueDb <= thresholdsDb[0], valueDb <= thresholdsDb[1]);
  return (clamp((valueDb - minDb) / (maxDb - minDb), 0, 1) * 255 + 0.5) | 0;
}

/** A colour scale as a legend shows it, in the quantity's own unit. */
export interface ScaleKey {
  readonly unit: string;
  readonly ramp: Uint8ClampedArray;
  readonly ticks: readonly { readonly share: number; readonly label: string }[];
  /** What the low and high ends mean, where the name does not say. */
  readonly ends?: readonly [string, string];
}

const ENDS: Partial<Record<ShownQuantity, readonly [string, string]>> = {
  loss: ['Strong signal', 'Weak signal'],
  factor: ['Weaker than free space', 'Stronger'],
  roughness: ['Waves lessen the loss', 'Waves add loss'],
  difference: ['Stronger than pinned', 'Weaker than pinned'],
  margin: ['No contact below 0', 'Signal to spare'],
};

const MARGIN_KEY_RAMP = rampFrom((share) =>
  marginColourOf(MARGIN_DB.least + share * (MARGIN_DB.most - MARGIN_DB.least)),
);

/** `undefined` for counter-detection, which has outcomes and no scale. */
export function scaleKeyOf(scenario: Scenario): ScaleKey | undefined {
  const quantity = quantityOf(scenario);
  const key = (unit: string, ramp: Uint8ClampedArray, least: number, most: number): ScaleKey => ({
    unit,
    ramp,
    ticks: niceTicks(least, most, 6).map((tick) => ({
      share: (tick - least) / (most - least),
      label: String(tick).replace('-', '−'),
    })),
    ends: ENDS[quantity],
  });
  if (quantity === 'intercept') return undefined;
  if (quantity === 'detection') return key('%', PROBABILITY_RAMP, 0, 100);
  if (quantity === 'margin') return key('dB', MARGIN_KEY_RAMP, MARGIN_DB.least, MARGIN_DB.most);
  const { ramp, minDb, maxDb } = colourScaleOf(scenario);
  return key('dB', ramp, minDb, maxDb);
}

export function legendTitleOf(scenario: Scenario): string {
  const unit = scaleKeyOf(scenario)?.unit;
  return QUANTITY_NAMES[quantityOf(scenario)] + (unit ? ` (${unit})` : '');
}

/** What a legend of counter-detection shows in place of a scale. The colours are CSS. */
export function outcomeKeyOf(scenario: Scenario): [name: string, colour: string][] {
  const names = outcomeNamesOf(scenario);
  return [3, 2, 1].map((outcome) => [names[outcome], `rgb(${OUTCOME_COLOURS[outcome].slice(0, 3).join()})`]);
}

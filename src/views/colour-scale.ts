import { freeSpaceLossDb } from '../antenna/free-space.ts';
import { criteriaOf, showsAnswer } from '../engine/answers/criterion.ts';
import { selectedOf, type PathResult } from '../engine/paths/results.ts';
import type { Field } from '../engine/paths/sample.ts';
import { clamp } from '../math/interpolate.ts';
import type { ScaleLimits, Scenario } from '../scenario/types.ts';
import { memoised } from '../support/cache.ts';
import { niceTicks } from './axes.ts';
import { DIFFERENCE_SPAN_DB, fieldOf } from './field.ts';
import { outcomeNamesOf, outcomeOf, QUANTITY_NAMES, quantityOf, type ShownQuantity } from './quantity.ts';
import { colourAlong, cssOf, rampFrom, rampOf, type Rgba } from './ramps.ts';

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
  /** For loss: the thresholds that are drawn on it, in the order of `criteriaOf`. */
  readonly contoursDb?: readonly number[];
}

/** A scenario, with the curtains that its scale is fitted to. */
export interface Scaled {
  readonly scenario: Scenario;
  readonly results: readonly PathResult[];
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

/** A contour that meets itself within this many pixels is drawn faint, or a run of lobes would be all line. */
export const CONTOUR_ROOM_PX = 4;
export const CROWDED_CONTOUR_STRENGTH = 0.22;

/** What a curtain's colours fade into, so that they read alike on any map. */
export const BACKING_COLOUR: Rgba = [13, 16, 34, 255];

/** An earth colour that no scale uses, and a lighter one for the skyline. */
export const LAND_COLOUR: Rgba = [112, 94, 74, 255];
export const SKYLINE_COLOUR: Rgba = [226, 204, 168, 255];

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

const FACTOR_RAMP = rampOf(SIGNAL);
const DIFFERENCE_RAMP = rampOf(DIFFERENCE);
const LOSS_RAMP = rampOf(SIGNAL.toReversed());

const FACTOR_LIMITS = { minDb: -40, maxDb: 20 };
const LOSS_STEP_DB = 5;

/**
 * From the loss close to the ship to well past the answer's threshold. Weather plays no part, so that
 * colours hold still and a change in it is seen.
 */
function lossLimitsOf(scenario: Scenario): ScaleLimits {
  const farDb = freeSpaceLossDb(scenario.antenna.frequencyMHz, scenario.coverage.rangeM);
  const thresholdDb = criteriaOf(scenario).at(-1)!.thresholdLossDb;
  const [minDb, maxDb] = [
    Math.min(farDb - 30, thresholdDb - 10),
    clamp(thresholdDb + 18, farDb + 15, farDb + 70),
  ].map((limitDb) => LOSS_STEP_DB * Math.round(limitDb / LOSS_STEP_DB));
  return { minDb: Math.max(minDb, maxDb - 100), maxDb };
}

const DIFFERENCE_SPANS_DB = [0.2, 0.5, 1, 2, 5, 10, DIFFERENCE_SPAN_DB];
/** The greatest differences are in the nulls between lobes, which say little. */
const SHARE_OFF_SCALE = 0.04;
const differenceSpans = new WeakMap<Field, number>();

function differenceSpanDbOf({ valuesDb }: Field): number {
  const sizesDb = valuesDb.filter((valueDb, i) => i % 7 === 0 && !Number.isNaN(valueDb)).map(Math.abs);
  const sizeDb = sizesDb.sort()[Math.floor((1 - SHARE_OFF_SCALE) * sizesDb.length)];
  return DIFFERENCE_SPANS_DB.find((spanDb) => spanDb >= sizeDb) ?? DIFFERENCE_SPAN_DB;
}

/** Equal ramps are one object. A scale of differences is centred on zero, and fits the selected curtain. */
export function colourScaleOf({ scenario, results }: Scaled): ColourScale {
  const { quantity, scales } = scenario.view;
  if (showsAnswer(scenario)) return answerScaleOf(scenario);
  if (quantity === 'factor') return { ...(scales.factor ?? FACTOR_LIMITS), ramp: FACTOR_RAMP };
  if (quantity !== 'roughness' && quantity !== 'difference') {
    const contoursDb = criteriaOf(scenario).map(({ thresholdLossDb }) => thresholdLossDb);
    return { ...(scales.loss ?? lossLimitsOf(scenario)), ramp: LOSS_RAMP, contoursDb };
  }
  const [set, selected] = [scales[quantity], selectedOf(scenario, results)];
  const field = selected && fieldOf(selected, quantity);
  const fittedDb = field
    ? memoised(differenceSpans, field, () => differenceSpanDbOf(field))
    : DIFFERENCE_SPAN_DB;
  const spanDb = set ? Math.max(-set.minDb, set.maxDb) : fittedDb;
  return { minDb: -spanDb, maxDb: spanDb, ramp: DIFFERENCE_RAMP };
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
  /** Where the contours lie on it, from 0 to 1. One may lie off it. */
  readonly contourShares: readonly number[];
}

const ENDS: Partial<Record<ShownQuantity, readonly [string, string]>> = {
  loss: ['Strong', 'Weak'],
  factor: ['Weaker than free space', 'Stronger'],
  roughness: ['Waves lessen the loss', 'Waves add loss'],
  difference: ['Stronger than pinned', 'Weaker than pinned'],
  margin: ['No contact below 0', 'Signal to spare'],
};

const MARGIN_KEY_RAMP = rampFrom((share) =>
  marginColourOf(MARGIN_DB.least + share * (MARGIN_DB.most - MARGIN_DB.least)),
);

/** `undefined` for counter-detection, which has outcomes and no scale. */
export function scaleKeyOf(scaled: Scaled): ScaleKey | undefined {
  const quantity = quantityOf(scaled.scenario);
  const key = (
    unit: string,
    ramp: Uint8ClampedArray,
    least: number,
    most: number,
    contoursDb: readonly number[] = [],
  ): ScaleKey => ({
    unit,
    ramp,
    ticks: niceTicks(least, most, 6).map((tick) => ({
      share: (tick - least) / (most - least),
      label: String(tick).replace('-', '−'),
    })),
    ends: ENDS[quantity],
    contourShares: contoursDb.map((contourDb) => (contourDb - least) / (most - least)),
  });
  if (quantity === 'intercept') return undefined;
  if (quantity === 'detection') return key('%', PROBABILITY_RAMP, 0, 100);
  if (quantity === 'margin') return key('dB', MARGIN_KEY_RAMP, MARGIN_DB.least, MARGIN_DB.most);
  const { ramp, minDb, maxDb, contoursDb } = colourScaleOf(scaled);
  return key('dB', ramp, minDb, maxDb, contoursDb);
}

export function legendTitleOf(scenario: Scenario): string {
  const unit = scaleKeyOf({ scenario, results: [] })?.unit;
  return QUANTITY_NAMES[quantityOf(scenario)] + (unit ? ` (${unit})` : '');
}

/** What a legend of counter-detection shows in place of a scale. The colours are CSS. */
export function outcomeKeyOf(scenario: Scenario): [name: string, colour: string][] {
  const names = outcomeNamesOf(scenario);
  return [3, 2, 1].map((outcome) => [names[outcome], cssOf(OUTCOME_COLOURS[outcome])]);
}

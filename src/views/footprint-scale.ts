import { criteriaOf, footprintShowsAnswer } from '../engine/answers/criterion.ts';
import type { Scenario } from '../scenario/types.ts';
import { colourScaleOf, type ColourScale, type Scaled } from './colour-scale.ts';
import { outcomeNamesOf } from './quantity.ts';
import { cssOf, rampFrom, type Rgba } from './ramps.ts';

// The answer is one pale tint, in three strengths, so that it cannot be read against the curtains' scale.
// All are thin enough for a coastline to show through.

const NONE: Rgba = [0, 0, 0, 0];
const BANDS: readonly { leastMarginDb: number; colour: Rgba; detect: string; communicate: string }[] = [
  { leastMarginDb: 10, colour: [104, 158, 226, 116], detect: 'Seen well', communicate: 'Good contact' },
  { leastMarginDb: 0, colour: [104, 158, 226, 68], detect: 'Seen', communicate: 'In contact' },
  { leastMarginDb: -5, colour: [104, 158, 226, 26], detect: 'Almost', communicate: 'Almost' },
];
/** From the ramp's first entry to its last. Each band then ends halfway between two entries. */
const MARGINS_DB = { first: 15.05, last: -10.45 };
const BAND_RAMP = rampFrom((share) => {
  const marginDb = MARGINS_DB.first + share * (MARGINS_DB.last - MARGINS_DB.first);
  return BANDS.find(({ leastMarginDb }) => marginDb >= leastMarginDb)?.colour ?? NONE;
});

/** By `outcomeOf`. Being heard is a danger, and has the only warm colour. */
const OUTCOMES: readonly Rgba[] = [NONE, [104, 158, 226, 56], [240, 150, 60, 72], BANDS[0].colour];
const OUTCOME_RAMP = rampFrom((share) => OUTCOMES[Math.round(255 * share)] ?? NONE);

/** How much of the curtains' colours a footprint keeps, where it shows their quantity. */
const QUANTITY_OPACITY = 0.6;

export function footprintScaleOf(scaled: Scaled): ColourScale & { readonly opacity: number } {
  if (!footprintShowsAnswer(scaled.scenario)) return { ...colourScaleOf(scaled), opacity: QUANTITY_OPACITY };
  const criteria = criteriaOf(scaled.scenario);
  const thresholdsDb = criteria.map(({ thresholdLossDb }) => thresholdLossDb);
  const [{ thresholdLossDb, marginDb }] = criteria;
  const lossDbAt = (spareDb: number): number => thresholdLossDb - spareDb / marginDb(thresholdLossDb - 1);
  const [minDb, maxDb] = [MARGINS_DB.first, MARGINS_DB.last].map(lossDbAt);
  return { minDb, maxDb, ramp: criteria.length > 1 ? OUTCOME_RAMP : BAND_RAMP, thresholdsDb, opacity: 1 };
}

/** The bands by name, with CSS colours. Empty unless the footprint shows the answer. */
export function footprintKeyOf(scenario: Scenario): [name: string, colour: string][] {
  if (!scenario.view.footprint || !footprintShowsAnswer(scenario)) return [];
  const [{ question }, heard] = criteriaOf(scenario);
  if (heard) return [3, 2, 1].map((outcome) => [outcomeNamesOf(scenario)[outcome], cssOf(OUTCOMES[outcome])]);
  return BANDS.map((band) => [question === 'detect' ? band.detect : band.communicate, cssOf(band.colour)]);
}

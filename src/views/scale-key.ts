import type { Scenario } from '../scenario/types.ts';
import { MARGIN_DB, marginColourOf, OUTCOME_COLOURS, PROBABILITY_RAMP } from './answer-scales.ts';
import { colourScaleOf } from './colour-scale.ts';
import { outcomeNamesOf, QUANTITY_NAMES, quantityOf, type ShownQuantity } from './quantity.ts';
import { rampFrom } from './ramp.ts';
import { niceTicks } from './ticks.ts';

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

const MARGIN_RAMP = rampFrom((share) =>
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
  if (quantity === 'margin') return key('dB', MARGIN_RAMP, MARGIN_DB.least, MARGIN_DB.most);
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

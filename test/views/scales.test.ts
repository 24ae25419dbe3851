import { expect, test } from 'vitest';
import { criterionOf } from '../../src/engine/answers/criterion.ts';
import { colourScaleOf } from '../../src/views/colour-scale.ts';
import { footprintKeyOf, footprintScaleOf } from '../../src/views/footprint-scale.ts';
import { gridOf, scenarioWith } from '../engine/answers/grids.ts';
import { colourAt } from './colours.ts';

test('a new scenario shows loss, with the threshold as a contour on the scale', () => {
  for (const question of ['detect', 'intercept', 'communicate']) {
    const scenario = scenarioWith({ question });
    const { minDb, maxDb, contoursDb } = colourScaleOf({ scenario });
    expect(contoursDb.at(-1)).toBe(criterionOf(scenario).thresholdLossDb);
    expect(contoursDb.every((contourDb) => contourDb > minDb && contourDb < maxDb)).toBe(true);
  }
});

test('a scale of differences fits its data, and any scale can be set', () => {
  const spanDbOf = (differenceDb, scales = {}) => {
    const scenario = scenarioWith({ view: { quantity: 'roughness', scales } });
    const results = [
      { bearingDeg: 90, grid: gridOf(() => 120 + differenceDb), smoothGrid: gridOf(() => 120) },
    ];
    return colourScaleOf({ scenario, results }).maxDb;
  };
  expect([0.3, -1.5, 8, 90].map((differenceDb) => spanDbOf(differenceDb))).toEqual([0.5, 2, 10, 20]);
  expect(spanDbOf(0.3, { roughness: { minDb: -7, maxDb: 7 } })).toBe(7);
  const loss = { minDb: 100, maxDb: 140 };
  expect(colourScaleOf({ scenario: scenarioWith({ view: { scales: { loss } } }) })).toMatchObject(loss);
  expect(() => scenarioWith({ view: { scales: { loss: { minDb: 9, maxDb: 9 } } } })).toThrow(
    'view.scales.loss.maxDb is 9, but must be more than minDb',
  );
});

test.each([
  ['detect', 2],
  ['communicate', 1],
])(
  'the footprint for %s has three see-through bands, parted at 10, 0 and −5 dB to spare',
  (question, ways) => {
    const scenario = scenarioWith({ question, view: { footprint: true } });
    const alphas = [40, 10.1, 9.9, 0.02, -0.02, -4.9, -5.1, -90].map(
      (marginDb) =>
        colourAt(footprintScaleOf({ scenario }), criterionOf(scenario).thresholdLossDb - marginDb / ways)[3],
    );
    const [strong, , yes, , almost] = alphas;
    expect(alphas).toEqual([strong, strong, yes, yes, almost, almost, 0, 0]);
    expect(strong < 128 && yes < strong && almost < yes && almost > 0).toBe(true);
    expect(footprintKeyOf(scenario)).toHaveLength(3);
  },
);

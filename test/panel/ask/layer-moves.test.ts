import fc from 'fast-check';
import { expect, test } from 'vitest';
import { movedLayer } from '../../../plugin/panel/ask/weather/layer-moves.ts';
import { DEFAULT_SCENARIO } from '../../../src/scenario/defaults.ts';
import { parseScenario } from '../../../src/scenario/schema.ts';

const LAYER = { baseM: 103.3, thicknessM: 47.7, mDeficit: 12.3 };

test('a move rounds only what it changes', () => {
  expect(movedLayer(LAYER, 'base', { upM: 21, rightM: 9 }, 5)).toEqual({ ...LAYER, baseM: 125 });
  expect(movedLayer(LAYER, 'top', { upM: 1, rightM: -5 }, 5)).toEqual({ ...LAYER, mDeficit: 17.5 });
});

test('no drag, however far, makes a layer that the scenario refuses', () => {
  const far = fc.double({ min: -1e5, max: 1e5, noNaN: true });
  fc.assert(
    fc.property(
      fc.constantFrom('base', 'top'),
      far,
      far,
      fc.constantFrom(1, 3.048),
      (handle, upM, rightM, stepM) => {
        const upperAir = { kind: 'layers', layers: [movedLayer(LAYER, handle, { upM, rightM }, stepM)] };
        const weather = { ...DEFAULT_SCENARIO.weather, upperAir };
        expect(parseScenario({ ...DEFAULT_SCENARIO, weather }).weather.upperAir).toMatchObject(upperAir);
      },
    ),
    { seed: 5 },
  );
});

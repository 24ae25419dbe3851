import { expect, test } from 'vitest';
import { PRESETS, withPreset } from '../../src/scenario/presets.ts';
import { scenarioWith } from '../engine/answers/grids.ts';

const OBSERVING = scenarioWith({
  weather: {
    source: 'observations',
    observations: { airTemperatureC: 20, seaTemperatureC: 21, humidity: { kind: 'dewPointC', value: 15 } },
    upperAir: { kind: 'layers', layers: [{ baseM: 100, thicknessM: 50, mDeficit: 30 }] },
  },
});

const named = (start) => PRESETS.find(({ name }) => name.startsWith(start));

test('no preset touches the weather or the picture', () => {
  for (const preset of PRESETS) {
    const { weather, coverage } = withPreset(OBSERVING, preset);
    expect([weather, coverage]).toEqual([OBSERVING.weather, OBSERVING.coverage]);
  }
});

test('a preset brings its typical mast, unless somebody has set one', () => {
  const heightsM = (start) =>
    ['S-band nav', 'Marine VHF', 'X-band'].map(
      (name) => (start = withPreset(start, named(name))).antenna.heightM,
    );
  expect(heightsM(OBSERVING)).toEqual([25, 30, 20]);
  expect(heightsM(scenarioWith({ antenna: { heightM: 25 } }))).toEqual([25, 25, 25]);
  expect(heightsM(scenarioWith({ shipFit: { mastHeightTyped: true } }))).toEqual([20, 20, 20]);
});

import { expect, test } from 'vitest';
import { conditionsOf } from '../../src/engine/weather/conditions.ts';
import { PRESETS, withPreset, X_BAND_RADAR } from '../../src/scenario/presets.ts';
import { scenarioWith } from '../engine/answers/grids.ts';

const OBSERVING = scenarioWith({
  weather: {
    source: 'observations',
    observations: { airTemperatureC: 20, seaTemperatureC: 21, humidity: { kind: 'dewPointC', value: 15 } },
    upperAir: { kind: 'layers', layers: [{ baseM: 100, thicknessM: 50, mDeficit: 30 }] },
  },
});

test('the paper’s case solves its own duct, and keeps what was entered', () => {
  const scenario = withPreset(
    OBSERVING,
    PRESETS.find(({ weather }) => weather),
  );
  expect(conditionsOf(scenario).profile).toEqual({ evaporationDuctHeightM: 30 });
  expect(scenario.weather.observations).toEqual(OBSERVING.weather.observations);
  expect(scenario.weather.upperAir.layers).toHaveLength(1);
});

test('other presets leave the weather alone', () => {
  expect(withPreset(OBSERVING, X_BAND_RADAR).weather).toEqual(OBSERVING.weather);
});

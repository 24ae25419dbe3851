import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { presetOf, PRESETS, withPreset } from '../../src/scenario/presets.ts';
import { parseScenario, reviseScenario } from '../../src/scenario/schema.ts';

const edited = (part, change) => ({ ...DEFAULT_SCENARIO, [part]: { ...DEFAULT_SCENARIO[part], ...change } });

test('a scenario survives JSON as a deeply frozen copy', () => {
  const plain = JSON.parse(JSON.stringify(DEFAULT_SCENARIO));
  const scenario = parseScenario(plain);
  expect(scenario).toEqual(DEFAULT_SCENARIO);
  expect([scenario, scenario.coverage.bearingsDeg, scenario.view.units].every(Object.isFrozen)).toBe(true);
  expect(Object.isFrozen(plain.view.units)).toBe(false);
});

test.each([
  ['weather', { windSpeedMps: 26 }, 'weather.windSpeedMps is 26, but must be a number from 0 to 25 m/s.'],
  ['antenna', { heightM: NaN }, 'antenna.heightM is NaN, but must be a number from 1 to 1000 m.'],
  ['antenna', { frequencyMHz: '9410' }, 'antenna.frequencyMHz is "9410", but must be a number from 100'],
  ['antenna', { polarization: 'X' }, 'antenna.polarization is "X", but must be "H" or "V".'],
  ['weather', { windMps: 3 }, 'weather.windMps is not a known field: expected an object with windSpeedMps'],
  ['position', { latitudeDeg: 3 }, 'position.longitudeDeg is missing'],
  ['coverage', { bearingsDeg: [] }, 'coverage.bearingsDeg is a list of 0, but must be a list of 1 to 360'],
  ['coverage', { bearingsDeg: Array(1e7) }, 'coverage.bearingsDeg is a list of 10000000'],
  [
    'coverage',
    { bearingsDeg: [0, 400] },
    'coverage.bearingsDeg.1 is 400, but must be a number from 0 to 360',
  ],
  ['view', { exaggeration: 0 }, 'view.exaggeration is 0, but must be "auto" or a number from 1 to 2000'],
])('a bad %s is refused by name (%#)', (part, change, message) => {
  expect(() => parseScenario(edited(part, change))).toThrow(message);
});

test('any other value is refused with a message of ours', () => {
  fc.assert(
    fc.property(fc.anything(), (value) => {
      expect(() => parseScenario(value)).toThrow(/must be|is missing/);
    }),
    { seed: 1 },
  );
});

test('dependent fields follow the bearings and the ceiling', () => {
  const { coverage, view } = parseScenario({
    ...edited('coverage', { bearingsDeg: [200, 360, 20, 0], selectedBearingDeg: 350, ceilingM: 50 }),
    view: { ...DEFAULT_SCENARIO.view, cutHeightM: 80 },
  });
  expect(coverage).toMatchObject({ bearingsDeg: [0, 20, 200], selectedBearingDeg: 0 });
  expect(view.cutHeightM).toBe(50);
});

test('a revision keeps the identity of what did not change', () => {
  expect(reviseScenario(DEFAULT_SCENARIO, structuredClone(DEFAULT_SCENARIO))).toBe(DEFAULT_SCENARIO);
  const next = reviseScenario(DEFAULT_SCENARIO, edited('coverage', { bearingsDeg: [0, 90] }));
  expect(next.coverage.bearingsDeg).toEqual([0, 90]);
  expect(next.view).toBe(DEFAULT_SCENARIO.view);
  expect(Object.isFrozen(next.coverage.bearingsDeg)).toBe(true);
});

test.each(PRESETS)('the preset $name is valid and recognised at any height', (preset) => {
  const { antenna } = parseScenario(withPreset(DEFAULT_SCENARIO, preset));
  expect(presetOf({ ...antenna, heightM: 77 })).toBe(preset);
  expect(presetOf({ ...antenna, elevationDeg: 1 })).toBeUndefined();
});

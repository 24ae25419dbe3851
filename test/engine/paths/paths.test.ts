import { expect, test } from 'vitest';
import { haveSameTransects } from '../../../src/engine/paths/paths.ts';
import { DEFAULT_SCENARIO } from '../../../src/scenario/defaults.ts';
import { reviseScenario } from '../../../src/scenario/schema.ts';
import { curtainPaths, openSeaPaths } from './open-sea.ts';

const edited = (scenario, part, change) =>
  reviseScenario(scenario, { ...scenario, [part]: { ...scenario[part], ...change } });
const PLACED = edited(DEFAULT_SCENARIO, 'position', { latitudeDeg: 0, longitudeDeg: 0 });
const CLIFF = {
  siteAt: async () => ({ groundM: 120, seaLevelM: 45 }),
  along: async () => ({ terrain: { rangesM: [0, 50], heightsM: [120, 0] }, findings: [] }),
};

test('an antenna on land stands on the ground, whatever the sea’s level on the map', async () => {
  const { rough, smooth } = await curtainPaths({ scenario: PLACED, land: CLIFF, weatherAt: null });
  expect(rough.inputs).toMatchObject({ antennaHeightM: 140, terrain: { heightsM: [120, 0] } });
  expect(smooth.inputs.terrain).toBe(rough.inputs.terrain);
});

test('an antenna that is not placed says that land is ignored', async () => {
  const setting = { scenario: DEFAULT_SCENARIO, land: CLIFF, weatherAt: null };
  const { rough, caveats } = await curtainPaths(setting);
  expect(rough.inputs.terrain).toBeUndefined();
  expect(caveats).toEqual(['The antenna is not placed, so land is ignored']);
});

test('the smooth sea has no wind anywhere, and keeps the changing duct', async () => {
  const station = { position: { latitudeDeg: 0.5, longitudeDeg: 0 }, windSpeedMps: 15, ductHeightM: 30 };
  const { rough, smooth } = await openSeaPaths(edited(PLACED, 'weather', { stations: [station] }));
  const most = ({ inputs }, field) => Math.max(...inputs.profiles.map((air) => air[field] ?? inputs[field]));
  expect([most(rough, 'windSpeedMps'), most(smooth, 'windSpeedMps')]).toEqual([expect.closeTo(15, 1), 0]);
  expect(most(smooth, 'evaporationDuctHeightM')).toBeCloseTo(30, 1);
});

test('a calm sea is its own smooth sea', async () => {
  const { rough, smooth } = await openSeaPaths(edited(PLACED, 'weather', { windSpeedMps: 0 }));
  expect(rough.key).toBe(smooth.key);
});

test.each([
  ['antenna', { pattern: 'omni' }, false],
  ['antenna', { heightM: 21 }, false],
  ['weather', { ductHeightM: 3 }, false],
  ['coverage', { ceilingM: 300 }, false],
  ['coverage', { rangeM: 3000 }, false],
  ['antenna', { fixedBeam: { directionDeg: 0, beamwidthDeg: 10 } }, true],
  ['ship', { headingDeg: 10 }, true],
  ['position', { latitudeDeg: 10 }, true],
])('over open sea, a change of %s to %j keeps the paths: %s', async (part, change, same) => {
  const scenarios = [PLACED, edited(PLACED, part, change)];
  const [a, b] = await Promise.all(scenarios.map((scenario) => openSeaPaths(scenario)));
  expect(a.rough.key === b.rough.key).toBe(same);
  // The picture's extent is no part of the land and air.
  expect(haveSameTransects(...scenarios.map((scenario) => ({ scenario, land: null, weatherAt: null })))).toBe(
    same || part === 'coverage',
  );
});

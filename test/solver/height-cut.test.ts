import { expect, test } from 'vitest';
import { computeCellLoss } from '../../src/solver/compute-loss.ts';
import { TerrainProfile } from '../../src/solver/terrain-profile.ts';
import { computeHeightCutLoss, freeSpaceDb, steps } from './reference.ts';

const RADAR = {
  frequencyMHz: 9400,
  antennaHeightM: 20,
  polarization: 'H',
  pattern: 'omni',
  windSpeedMps: 7,
  profiles: [{ evaporationDuctHeightM: 10 }],
};
const land = (rangesKm, heightsM) => ({ rangesM: rangesKm.map((km) => 1000 * km), heightsM });
const air = (gradientPerM) => [{ heightsM: [0, 1000], M: [330, 330 + 1000 * gradientPerM] }];

/** For a listener 20 m above the ground, a function that gives the points between two ranges. */
async function listen(inputs, farthestKm) {
  const ground = new TerrainProfile(inputs.terrain);
  const rangesM = steps(farthestKm / 0.72, 1000 * farthestKm, 720);
  const heightsM = rangesM.map((rangeM) => ground.heightAt(rangeM) + 20);
  const { lossDb, floorDb } = await computeHeightCutLoss({ inputs, rangesM, heightsM });
  const points = rangesM.map((rangeM, i) => ({
    rangeM,
    excessDb: lossDb[i] - freeSpaceDb(inputs.frequencyMHz, Math.hypot(rangeM, heightsM[i] - 20)),
    isAtFloor: lossDb[i] >= floorDb[i],
  }));
  return (fromKm, toKm) => points.filter(({ rangeM }) => rangeM > 1000 * fromKm && rangeM < 1000 * toKm);
}

test.each([
  ['a mountainside', { terrain: land([20, 30, 40], [0, 1000, 0]) }, 100, [21, 30], [32, 100]],
  ['a slope that blocks the march', { terrain: land([2, 5, 8], [0, 2000, 0]) }, 10, [2.2, 5], [5.5, 10]],
  ['a low coast', { terrain: land([10, 10.2, 20, 22], [0, 5, 60, 0]) }, 30, [11, 20], [22, 25]],
  ['a cliff’s edge', { terrain: land([15, 15.05, 40], [0, 300, 300]) }, 40, [15.06, 15.8], [20, 40]],
  [
    'a far peak that blocks the march at a flat angle',
    { terrain: land([100, 110, 113, 116, 120], [0, 1600, 1800, 2000, 0]) },
    400,
    [107, 116],
    [118, 400],
  ],
  [
    'a far peak in air that bends more than the standard',
    { terrain: land([60, 63, 64, 65, 66, 70], [0, 2000, 2200, 2400, 2600, 0]), profiles: air(0.06) },
    200,
    [61.5, 66],
    [66.2, 200],
  ],
])(
  'a listener on %s hears free space, and one behind it does not',
  async (_, path, farthestKm, lit, dark) => {
    const between = await listen({ ...RADAR, ...path }, farthestKm);
    const litDb = between(...lit)
      .map(({ excessDb }) => excessDb)
      .sort((a, b) => a - b);
    expect(between(...lit).filter(({ isAtFloor }) => isAtFloor)).toEqual([]);
    // Reflections make lobes around free space.
    expect(Math.abs(litDb[litDb.length >> 1])).toBeLessThan(4);
    expect(litDb.at(-1)).toBeLessThan(25);
    expect(between(...dark).filter(({ excessDb, isAtFloor }) => excessDb < 15 && !isAtFloor)).toEqual([]);
  },
);

test.each([
  [30, undefined],
  [1500, land([10, 14, 18], [0, 2300, 0])],
])('a heightCut level at %d m is that row of cells', async (heightM, terrain) => {
  const request = { inputs: { ...RADAR, terrain, gases: true }, rangesM: steps(250, 50_000, 200) };
  const heightsM = request.rangesM.map(() => heightM);
  const row = await computeCellLoss({ ...request, heightsM: [heightM] });
  expect(await computeHeightCutLoss({ ...request, heightsM })).toEqual({
    ...row,
    heightsM: Float64Array.from(heightsM),
  });
});

test('points under the ground or above the solver’s limit hold the floor', async () => {
  const inputs = { ...RADAR, frequencyMHz: 1000, terrain: land([5, 6, 7], [0, 200, 0]) };
  const rangesM = [2000, 4000, 6000];
  const atFloor = async (heightsM) => {
    const { lossDb, floorDb } = await computeHeightCutLoss({ inputs, rangesM, heightsM });
    return Array.from(lossDb, (value, i) => value === floorDb[i]);
  };
  expect(await atFloor([50, 24_000, 100])).toEqual([false, true, true]);
  expect(await atFloor([16_000, 16_000, 16_000])).toEqual([true, true, true]);
});

test.each([
  [[2000, 1000], [5, 5], 'rangesM[1] is 1000; it must be above'],
  [[1000, 2000], [5], 'heightsM has 1 entries; it must have 2'],
  [[1000], [24_001], 'heightsM[0] is 24001; it must be from 0 to 24000 m.'],
])('heightCut refusal %# names the field', async (rangesM, heightsM, message) => {
  await expect(computeHeightCutLoss({ inputs: RADAR, rangesM, heightsM })).rejects.toThrow(message);
});

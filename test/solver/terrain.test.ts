import fc from 'fast-check';
import { expect, test } from 'vitest';
import { computeLoss } from '../../src/index.ts';
import { knifeEdgeDb, twoRayDb } from './closed-forms.ts';
import { differences, freeSpaceDb, steps } from './reference.ts';

const NO_AIR = [{ heightsM: [0, 1000], M: [0, 0] }];
const RADAR = {
  frequencyMHz: 9400,
  antennaHeightM: 20,
  polarization: 'H',
  beamwidthDeg: 20,
  profiles: [{ evaporationDuctHeightM: 14 }],
};
const ridge = (rangeM, heightM, halfWidthM = 0.5) => ({
  rangesM: [rangeM - halfWidthM, rangeM, rangeM + halfWidthM],
  heightsM: [0, heightM, 0],
});

test.each([
  [3000, 5037, 10_000],
  [10_000, 8011, 12_000],
  [1000, 3003, 6000],
])('a knife edge at %d MHz follows the Fresnel formula', async (frequencyMHz, edgeM, rangeM) => {
  // High above the sea, with a beam that does not light it.
  const inputs = {
    frequencyMHz,
    antennaHeightM: 900,
    polarization: 'H',
    beamwidthDeg: 6,
    profiles: NO_AIR,
    terrain: ridge(edgeM, 900),
  };
  const metresPerNu = Math.sqrt(((299.792458 / frequencyMHz) * rangeM * (rangeM - edgeM)) / (2 * edgeM));
  const nus = steps(-1, 5, 25);
  const { lossDb } = await computeLoss({
    inputs,
    rangesM: [rangeM],
    heightsM: nus.map((nu) => 900 - nu * metresPerNu),
  });
  const errorsDb = nus.map((nu, i) =>
    Math.abs(lossDb[i] - freeSpaceDb(frequencyMHz, rangeM) - knifeEdgeDb(nu)),
  );
  expect(Math.max(...errorsDb)).toBeLessThan(0.5);
});

test('a ridge a metre wide blocks wherever it falls between the steps', async () => {
  const request = { rangesM: [20_000], heightsM: [10] };
  const [open] = (await computeLoss({ ...request, inputs: RADAR })).lossDb;
  const lossesDb: number[] = [];
  for (const rangeM of steps(10_000, 10_130, 14)) {
    const { lossDb } = await computeLoss({
      ...request,
      heightsM: [10, 300],
      inputs: { ...RADAR, terrain: ridge(rangeM, 60) },
    });
    lossesDb.push(lossDb[0]);
  }
  expect(Math.min(...lossesDb)).toBeGreaterThan(open + 10);
});

test.each([
  [3000, 'H', 123.4],
  [9400, 'V', 7.7],
  [300, 'V', 1500],
])(
  'level land at %d MHz reflects with its own constants, whatever the wind',
  async (frequencyMHz, polarization, groundM) => {
    const surface = { relativePermittivity: 6, conductivitySPerM: 0.05 };
    const antenna = { frequencyMHz, polarization, beamwidthDeg: 60, profiles: NO_AIR };
    const terrain = { rangesM: [0], heightsM: [groundM], surface };
    const [rangesM, aboveM] = [steps(500, 8000, 16), steps(1, 200, 100)];
    const inputs = { ...antenna, antennaHeightM: groundM + 15, windSpeedMps: 20, terrain };
    const { lossDb } = await computeLoss({
      inputs,
      rangesM,
      heightsM: aboveM.map((heightM) => heightM + groundM),
    });
    const expectedDb = rangesM.flatMap((x) =>
      aboveM.map((z) => twoRayDb({ ...antenna, antennaHeightM: 15, surface }, x, z)),
    );
    const { medianDb, p95Db } = differences({ inputs, rangesM, heightsM: aboveM }, expectedDb, lossDb);
    expect(medianDb).toBeLessThan(0.05);
    expect(p95Db).toBeLessThan(0.5);
  },
);

test('an even slope reflects the antenna specularly', async () => {
  const slope = 0.02;
  const cos = Math.cos(Math.atan(slope));
  const antenna = {
    frequencyMHz: 1000,
    polarization: 'H',
    beamwidthDeg: 180,
    surface: 'pec',
    profiles: NO_AIR,
  };
  const inputs = {
    ...antenna,
    antennaHeightM: 40,
    terrain: { rangesM: [0, 10_000], heightsM: [10, 10 + slope * 10_000] },
  };
  const [rangesM, heightsM] = [steps(3000, 9000, 13), steps(200, 300, 60)];
  const expectedDb = rangesM.flatMap((x) =>
    heightsM.map((z) =>
      twoRayDb(
        { ...antenna, antennaHeightM: 30 * cos },
        (x + slope * (z - 40)) * cos,
        (z - 10 - slope * x) * cos,
      ),
    ),
  );
  const { medianDb, p95Db } = differences(
    { inputs, rangesM, heightsM },
    expectedDb,
    (await computeLoss({ inputs, rangesM, heightsM })).lossDb,
  );
  expect(medianDb).toBeLessThan(0.5);
  expect(p95Db).toBeLessThan(2);
});

test('a mountain leaves only a bound behind it, no field inside it, and the sea before it as it was', async () => {
  const request = { rangesM: [5000, 15_000, 60_000], heightsM: [10, 300] };
  const open = await computeLoss({ ...request, inputs: RADAR });
  const { lossDb, floorDb, groundM, notes } = await computeLoss({
    ...request,
    inputs: { ...RADAR, terrain: ridge(15_000, 2304, 6000) },
  });
  expect([...groundM]).toEqual([0, 2304, 0]);
  expect(lossDb[0]).toBeCloseTo(open.lossDb[0], 1);
  expect([...lossDb.subarray(2)]).toEqual([floorDb[1], floorDb[1], floorDb[2], floorDb[2]]);
  expect(floorDb[2]).toBeGreaterThan(freeSpaceDb(9400, 60_000) + 55);
  expect(notes.join()).toMatch(/Behind high land/);
});

test('a hill close by shadows the steep rays too', async () => {
  const request = { rangesM: [1000, 40_000], heightsM: [100, 600] };
  const { lossDb } = await computeLoss({
    ...request,
    inputs: { ...RADAR, beamwidthDeg: 180, terrain: ridge(500, 170, 100) },
  });
  expect(lossDb[0]).toBeGreaterThan(freeSpaceDb(9400, 1000) + 35);
  expect(Math.abs(lossDb[1] - freeSpaceDb(9400, 1155))).toBeLessThan(2);
});

test('a deep duct carries the field over a ridge that would otherwise block it', async () => {
  const profiles = [{ heightsM: [0, 700, 800, 1500], M: [340, 422, 320, 402] }];
  const inputs = { ...RADAR, profiles, terrain: ridge(75_000, 560, 2000) };
  const rangesM = steps(100_000, 170_000, 36);
  const { lossDb } = await computeLoss({ inputs, rangesM, heightsM: [20] });
  expect(Math.min(...lossDb)).toBeLessThan(freeSpaceDb(9400, 150_000) + 10);
});

test('seabed depths are sea', async () => {
  const request = { rangesM: [30_000], heightsM: [5, 50] };
  const seabed = { rangesM: [0, 9000, 50_000], heightsM: [-20, -3000, 0] };
  const { lossDb } = await computeLoss({ ...request, inputs: { ...RADAR, terrain: seabed } });
  expect(lossDb).toEqual((await computeLoss({ ...request, inputs: RADAR })).lossDb);
});

test.each([
  [{ rangesM: [0], heightsM: [50] }, 'antennaHeightM is 20; it must be from 51 to 1050 m above sea level'],
  [{ rangesM: [0, 9, 9], heightsM: [0, 1, 2] }, 'inputs.terrain.rangesM[2] is 9; it must be above'],
  [{ rangesM: [0, 9], heightsM: [0, NaN] }, 'inputs.terrain.heightsM[1] is NaN'],
])('bad terrain %# is refused with the cause', async (terrain, message) => {
  await expect(
    computeLoss({ inputs: { ...RADAR, terrain }, rangesM: [1000], heightsM: [1] }),
  ).rejects.toThrow(message);
});

test('any land gives finite loss, and never amplifies', async () => {
  const heights = fc.array(fc.oneof(fc.constant(0), fc.nat(60), fc.nat(2500)), {
    minLength: 2,
    maxLength: 12,
  });
  const antenna = fc.record({
    frequencyMHz: fc.constantFrom(100, 160, 900, 3000, 9400),
    polarization: fc.constantFrom('H', 'V'),
    windSpeedMps: fc.nat(25),
  });
  const property = fc.asyncProperty(
    heights,
    fc.integer({ min: 1, max: 3000 }),
    fc.integer({ min: 1, max: 80 }),
    antenna,
    async (heightsM, spacingM, mastM, any) => {
      const terrain = { rangesM: heightsM.map((_, i) => i * spacingM), heightsM };
      const inputs = { ...RADAR, ...any, antennaHeightM: heightsM[0] + mastM, terrain };
      const rangesM = steps(200, 20_000, 10);
      const { lossDb } = await computeLoss({ inputs, rangesM, heightsM: steps(0, 400, 10) });
      lossDb.forEach((value, at) =>
        expect(value).toBeGreaterThan(freeSpaceDb(any.frequencyMHz, rangesM[Math.floor(at / 10)]) - 25),
      );
      expect(lossDb.every(Number.isFinite)).toBe(true);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 50 });
});

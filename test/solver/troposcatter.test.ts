import fc from 'fast-check';
import { expect, test } from 'vitest';
import { computeLoss } from '../../src/index.ts';
import { Horizons } from '../../src/solver/horizons.ts';
import { TerrainProfile } from '../../src/solver/terrain-profile.ts';
import { addPowersDb, scatterLossOf } from '../../src/solver/troposcatter.ts';
import { sharedFile } from '../shared-files.ts';
import { computeHeightCutLoss, steps } from './reference.ts';

const LINK = {
  frequencyMHz: 1000,
  antennaHeightM: 20,
  polarization: 'H',
  pattern: 'omni',
  profiles: [{ evaporationDuctHeightM: 0 }],
};

test('scatter over open sea is P.452’s, with its gases and without', ({ skip }) => {
  const [header, ...lines] = sharedFile('reference/radar/troposcatter.csv', skip)
    .toString()
    .trim()
    .split('\n');
  const names = header.split(',');
  expect(lines).toHaveLength(500);
  for (const line of lines) {
    const row = Object.fromEntries(line.split(',').map((value, i) => [names[i], Number(value)]));
    const inputs = {
      ...LINK,
      frequencyMHz: row.frequencyMHz,
      antennaHeightM: row.height1M,
      scatter: {
        gainsDbi: [row.gain1Dbi, row.gain2Dbi],
        surfaceRefractivity: row.N0,
        lapsePerKm: row.deltaN,
      },
    };
    const lossDb = (gases) => scatterLossOf({ ...inputs, gases })(1000 * row.rangeKm, row.height2M);
    // Rows for other shares of the time are brought to the median by P.452's own term.
    const medianDb = row.p452Db + 10.1 * Math.log10(50 / row.timePercent) ** 0.7;
    expect(Math.abs(lossDb(false) - medianDb), line).toBeLessThan(0.01);
    expect(Math.abs(lossDb(true) - medianDb - row.p452GasDb), line).toBeLessThan(0.01);
  }
});

test('the measured paths are predicted within 7.5 dB rms', { timeout: 120_000 }, async ({ skip }) => {
  const { paths } = JSON.parse(sharedFile('reference/measured-sea-paths.json', skip).toString());
  expect(paths).toHaveLength(23);
  let sumOfSquares = 0;
  for (const path of paths) {
    const { frequencyMHz, antennaHeightM, terrain, gainsDbi, surfaceRefractivity, lapsePerKm } = path;
    const { lossDb, floorDb } = await computeLoss({
      inputs: {
        ...LINK,
        frequencyMHz,
        antennaHeightM,
        terrain,
        windSpeedMps: 7,
        gases: true,
        profiles: [{ heightsM: [0, 1000], M: [surfaceRefractivity, surfaceRefractivity + 157 - lapsePerKm] }],
        scatter: { gainsDbi, surfaceRefractivity, lapsePerKm },
      },
      rangesM: [terrain.rangesM.at(-1)],
      heightsM: [path.receiverHeightM],
    });
    expect(lossDb[0]).toBeLessThan(floorDb[0]);
    sumOfSquares += (lossDb[0] - path.measuredMedianDb) ** 2;
  }
  expect(Math.sqrt(sumOfSquares / paths.length)).toBeLessThanOrEqual(7.5);
});

test('powers add, and no signal adds nothing', () => {
  expect(addPowersDb(200, 200)).toBeCloseTo(196.9897, 4);
  expect([addPowersDb(200, Infinity), addPowersDb(Infinity, 200), addPowersDb(9000, 200)]).toEqual([
    200, 200, 200,
  ]);
  expect(addPowersDb(Infinity, Infinity)).toBe(Infinity);
});

test('scatter starts at the horizon, and takes the pattern’s loss towards it and the rain', () => {
  const lossDb = (change, rangeM = 100_000) =>
    scatterLossOf({ ...LINK, scatter: true, ...change })(rangeM, 20);
  // Each horizon is 18.49 km off, and 0.124° down.
  expect(lossDb({}, 36_900)).toBe(Infinity);
  expect(lossDb({}, 37_100)).toBeLessThan(Infinity);
  const tilted = { pattern: 'gaussian', beamwidthDeg: 2, elevationDeg: 1 - 0.124 };
  expect(lossDb(tilted) - lossDb({})).toBeCloseTo(3.01, 1);
  expect(lossDb({ frequencyMHz: 9400, rainRateMmPerH: 10 })).toBeGreaterThan(
    lossDb({ frequencyMHz: 9400 }) + 10,
  );
});

const anyTerrain = fc
  .array(fc.tuple(fc.integer({ min: 500, max: 20_000 }), fc.integer({ min: -300, max: 400 })), {
    maxLength: 10,
  })
  .map((legs) => {
    let rangeM = 0;
    return {
      rangesM: [0, ...legs.map(([lengthM]) => (rangeM += lengthM))],
      heightsM: [0, ...legs.map(([, heightM]) => heightM)],
    };
  });

test('the hull finds the horizons that a search of the whole path does', () => {
  const radiusM = 8.5e6;
  const property = fc.property(anyTerrain, fc.integer({ min: 5, max: 600 }), (terrain, clearanceM) => {
    const ground = new TerrainProfile(terrain);
    const horizons = new Horizons({ terrain, antennaHeightM: 20 }, radiusM);
    for (const rangeM of steps(7001, 150_001, 6)) {
      const heightM = ground.heightAt(rangeM) + clearanceM;
      const pointsM = [
        ...steps(10, rangeM - 10, 2000),
        ...ground.rangesM.filter((atM) => atM > 0 && atM < rangeM),
      ];
      const angle = (fromM, distanceOf) =>
        Math.atan(
          Math.max(
            ...pointsM.map(
              (atM) => (ground.heightAt(atM) - fromM) / distanceOf(atM) - distanceOf(atM) / (2 * radiusM),
            ),
          ),
        );
      const expected = rangeM / radiusM + angle(20, (atM) => atM) + angle(heightM, (atM) => rangeM - atM);
      horizons.moveTo(rangeM);
      // 0.02 mrad is 0.01 dB.
      expect(Math.abs(horizons.angularDistance(heightM) - Math.max(expected, 0))).toBeLessThan(2e-5);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
});

test('scatter never raises a resolved loss nor reads as a bound, and off changes nothing', async () => {
  const rangesM = [300_000, 5000, 60_000, 25_000, 60_000, 150_000];
  const heightsM = [300, 0, 10, 60, 900];
  const anyPath = fc.record({
    terrain: anyTerrain,
    frequencyMHz: fc.integer({ min: 100, max: 600 }),
    beamwidthDeg: fc.integer({ min: 3, max: 40 }),
    gases: fc.boolean(),
  });
  const property = fc.asyncProperty(anyPath, async (path) => {
    const inputs = { ...LINK, ...path, pattern: 'gaussian' };
    const solved = (change) => computeLoss({ inputs: { ...inputs, ...change }, rangesM, heightsM });
    const [off, on] = [await solved({}), await solved({ scatter: true })];
    expect(await solved({ scatter: false })).toEqual(off);
    on.lossDb.forEach((lossDb, at) => {
      const [column, heightM] = [Math.floor(at / heightsM.length), heightsM[at % heightsM.length]];
      const scatterDb = scatterLossOf(inputs)(rangesM[column], heightM);
      if (heightM < on.groundM[column]) expect(lossDb).toBe(on.floorDb[column]);
      else if (scatterDb === Infinity) expect(lossDb).toBe(off.lossDb[at]);
      else {
        expect(lossDb).toBeLessThan(on.floorDb[column]);
        if (off.lossDb[at] < off.floorDb[column]) expect(lossDb).toBeLessThanOrEqual(off.lossDb[at]);
        else expect(lossDb).toBe(Math.fround(scatterDb));
      }
    });
  });
  await fc.assert(property, { seed: 4, numRuns: 15 });
});

test('a height cut has scatter at its own heights', async () => {
  const inputs = { ...LINK, scatter: true };
  const { lossDb } = await computeHeightCutLoss({ inputs, rangesM: [200_000, 300_000], heightsM: [10, 200] });
  const scatterDb = scatterLossOf(inputs);
  expect(lossDb).toEqual(Float32Array.of(scatterDb(200_000, 10), scatterDb(300_000, 200)));
});

test('warns of scatter at VHF', async () => {
  const notes = async (change) =>
    (await computeLoss({ inputs: { ...LINK, ...change }, rangesM: [50_000], heightsM: [10] })).notes.join();
  expect(await notes({ frequencyMHz: 160, scatter: true })).toMatch(/At VHF/);
  expect(await notes({ frequencyMHz: 160 })).toBe('');
  expect(await notes({ scatter: true })).toBe('');
});

test.each([
  [
    'yes',
    'inputs.scatter is "yes"; it must be true, false or { gainsDbi, surfaceRefractivity, lapsePerKm }.',
  ],
  [null, 'inputs.scatter is null'],
  [{ gains: [0, 0] }, 'inputs.scatter.gains is not a known field'],
  [{ gainsDbi: [30] }, 'inputs.scatter.gainsDbi has 1 entries'],
  [{ gainsDbi: [30, 61] }, 'inputs.scatter.gainsDbi[1] is 61; it must be from -20 to 60 dBi.'],
  [{ surfaceRefractivity: NaN }, 'inputs.scatter.surfaceRefractivity is NaN'],
  [{ lapsePerKm: -40 }, 'inputs.scatter.lapsePerKm is -40; it must be from 0 to 150'],
])('scatter refusal %# names the field', async (scatter, message) => {
  await expect(
    computeLoss({ inputs: { ...LINK, scatter }, rangesM: [1000], heightsM: [10] }),
  ).rejects.toThrow(message);
});

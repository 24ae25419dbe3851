import fc from 'fast-check';
import { expect, test } from 'vitest';
import { computeLoss } from '../../src/index.ts';
import { paperInputs } from './paper.ts';
import { differences, freeSpaceDb, steps } from './reference.ts';

const inputs = paperInputs({ windSpeedMps: 8 });
const request = { inputs, rangesM: [20_000], heightsM: [10] };
const withInputs = (change) => ({ ...request, inputs: { ...inputs, ...change } });

test.each([
  [withInputs({ frequencyMHz: 99 }), 'inputs.frequencyMHz is 99; it must be from 100 to 20000 MHz.'],
  [withInputs({ antennaHeightM: NaN }), 'inputs.antennaHeightM is NaN; it must be from 1 to 1000 m.'],
  [
    withInputs({ frequencyMHz: undefined }),
    'inputs.frequencyMHz is missing; it must be a number from 100 to 20000',
  ],
  [withInputs({ windSpeedMps: '5' }), 'inputs.windSpeedMps is "5"; it must be a number from 0 to 25 m/s.'],
  [withInputs({ windSpeed: 5 }), 'inputs.windSpeed is not a known field'],
  [withInputs({ polarization: 'h' }), 'inputs.polarization is "h"; it must be "H" or "V".'],
  [withInputs({ surface: 'sea' }), 'inputs.surface is "sea"; it must be "pec" or'],
  [withInputs({ profiles: [] }), 'inputs.profiles has 0 entries'],
  [
    withInputs({ profiles: [{ evaporationDuctHeightM: 61 }] }),
    'evaporationDuctHeightM is 61; it must be from 0 to 60 m.',
  ],
  [withInputs({ profiles: [{ heightsM: [0, 5, 5], M: [1, 2, 3] }] }), 'heightsM[2] is 5; it must be above'],
  [withInputs({ profiles: [{ heightsM: [0, 5], M: [1, 2, 3] }] }), 'M has 3 entries; it must have 2'],
  [{ ...request, rangesM: [1000, 400_001] }, 'rangesM[1] is 400001; it must be from 1 to 400000 m.'],
  [{ ...request, heightsM: [-1] }, 'heightsM[0] is -1; it must be from 0 to 15000 m.'],
  [{ ...request, heightsM: undefined }, 'heightsM is missing'],
  [
    { inputs, rangesM: steps(1, 9000, 3000), heightsM: steps(1, 90, 3000) },
    'is 9000000 points; ask for fewer',
  ],
  [
    { ...withInputs({ profiles: [{ heightsM: [0, 10], M: [400, 300] }] }), rangesM: [400_000] },
    'Reduce the range',
  ],
  [null, 'The request is null'],
])('refusal %# names the field and the cause', async (bad, message) => {
  await expect(computeLoss(bad)).rejects.toThrow(message);
});

test('answers keep the order asked, with repeats, and a single point agrees with a grid', async () => {
  const { lossDb } = await computeLoss({
    inputs,
    rangesM: [60_000, 20_000, 60_000],
    heightsM: Float32Array.of(150, 10, 150),
  });
  expect([lossDb[6], lossDb[7], lossDb[2]]).toEqual([lossDb[0], lossDb[1], lossDb[0]]);
  expect(Math.abs((await computeLoss(request)).lossDb[0] - lossDb[4])).toBeLessThan(0.2);
});

test('a table of the log-linear duct gives the duct’s own answer over a rough sea', async () => {
  const heightsM = [0, ...steps(0, 1, 150).map((share) => 1e-4 * 4e6 ** share)];
  const M = heightsM.map((z) => 330 + 0.125 * z - 3.75 * Math.log(1 + z / 1.5e-4));
  const grid = { inputs, rangesM: steps(2000, 60_000, 30), heightsM: steps(2, 60, 20) };
  const table = await computeLoss({ ...grid, inputs: { ...inputs, profiles: [{ heightsM, M }] } });
  expect(differences(grid, (await computeLoss(grid)).lossDb, table.lossDb).p95Db).toBeLessThan(0.2);
});

test('a duct far above the heights asked for still sends its energy down', async () => {
  const profiles = [{ heightsM: [0, 250, 300, 1000], M: [339, 368.5, 319, 401.6] }];
  const low = {
    inputs: { ...paperInputs({ frequencyMHz: 3000 }), profiles },
    rangesM: steps(80_000, 160_000, 40),
    heightsM: [10],
  };
  const tall = (await computeLoss({ ...low, heightsM: [10, 900] })).lossDb.filter((_, at) => at % 2 === 0);
  const { cells, p95Db } = differences(low, tall, (await computeLoss(low)).lossDb);
  expect(cells).toBeGreaterThan(30);
  expect(p95Db).toBeLessThan(0.3);
});

test('a long solve reports progress, and stops when aborted', async () => {
  const controller = new AbortController();
  const fractions: number[] = [];
  const onProgress = (fraction) => {
    if (fractions.push(fraction) === 3) controller.abort(new Error('enough'));
  };
  const long = { inputs, rangesM: [400_000], heightsM: [5000] };
  await expect(computeLoss(long, { signal: controller.signal, onProgress })).rejects.toThrow('enough');
  expect(fractions).toHaveLength(3);
  expect(fractions[2]).toBeGreaterThan(fractions[0]);
  expect(fractions[2]).toBeLessThan(1);
});

test('says when waves or the aperture dwarf the antenna’s height', async () => {
  expect((await computeLoss(request)).notes).toEqual([]);
  expect((await computeLoss(withInputs({ windSpeedMps: 20 }))).notes.join()).toMatch(/Waves of about 8.2 m/);
  expect((await computeLoss(withInputs({ frequencyMHz: 150 }))).notes.join()).toMatch(/Check the beamwidth/);
});

test('a rough conductor in vertical polarisation stays bounded for 400 km', async () => {
  const { inputs: rough } = withInputs({
    frequencyMHz: 835,
    antennaHeightM: 165,
    polarization: 'V',
    surface: 'pec',
    windSpeedMps: 23,
  });
  const { lossDb } = await computeLoss({ inputs: rough, rangesM: [400_000], heightsM: [20] });
  expect(lossDb[0]).toBeGreaterThan(freeSpaceDb(835, 400_000));
});

const between = (min, max) =>
  fc.oneof(
    fc.constantFrom(min, max),
    fc.nat(1000).map((n) => min + ((max - min) * n) / 1000),
  );
const ratio = (min, max) => between(0, 1).map((share) => Math.min(min * (max / min) ** share, max));

test('valid requests never give NaN, nor more power than a duct could focus', async () => {
  const layer = fc
    .tuple(ratio(1, 500), ratio(0.5, 200), between(-20, 50))
    .map(([baseM, thicknessM, deficit]) => ({
      heightsM: [0, baseM, baseM + thicknessM, 2000],
      M: [330, 330 + 0.118 * baseM, 330 + 0.118 * baseM - deficit, 560],
    }));
  const anyInputs = fc.record({
    frequencyMHz: ratio(100, 20_000),
    antennaHeightM: ratio(1, 1000),
    polarization: fc.constantFrom('H', 'V'),
    beamwidthDeg: ratio(0.2, 180),
    elevationDeg: fc.oneof(fc.constant(0), between(-45, 45)),
    surface: fc.constantFrom(undefined, undefined, 'pec', {
      relativePermittivity: 15,
      conductivitySPerM: 0.005,
    }),
    windSpeedMps: between(0, 25),
    profiles: fc.tuple(fc.oneof(fc.record({ evaporationDuctHeightM: between(0, 60) }), layer)),
  });
  const property = fc.asyncProperty(
    anyInputs,
    ratio(10, 400_000),
    ratio(1, 5000),
    async (any, farM, highM) => {
      // The largest corners take seconds each, so shorter waves get a smaller box.
      const reach = Math.min(1, 500 / any.frequencyMHz);
      const rangesM = steps(1, Math.min(farM, 400_000 * reach), 6);
      const { lossDb, floorDb } = await computeLoss({
        inputs: any,
        rangesM,
        heightsM: steps(0, Math.min(highM, 5000 * reach), 6),
      });
      lossDb.forEach((value, at) => {
        const column = Math.floor(at / 6);
        expect(value).toBeLessThanOrEqual(floorDb[column]);
        expect(value).toBeGreaterThan(freeSpaceDb(any.frequencyMHz, rangesM[column]) - 35);
      });
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 100 });
});

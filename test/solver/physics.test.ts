import { expect, test } from 'vitest';
import { computeLoss } from '../../src/index.ts';
import { computeCellLoss } from '../../src/solver/compute-loss.ts';
import { gaussianBeam, smoothEarthDb, twoRayDb } from './closed-forms.ts';
import { differences, freeSpaceDb, steps } from './reference.ts';

const NO_AIR = [{ heightsM: [0, 1000], M: [0, 0] }];
const SEA = { relativePermittivity: 70, conductivitySPerM: 5 };

async function against(request, answer, excessDb = 30) {
  const expectedDb = request.rangesM.flatMap((rangeM) =>
    request.heightsM.map((heightM) => answer(rangeM, heightM)),
  );
  return differences(request, expectedDb, (await computeLoss(request)).lossDb, excessDb);
}

test.each([
  [3000, 2, 0],
  [10_000, 1, 0.7],
  [9400, 3, 10],
  [1000, 10, 40],
])(
  'free space at %d MHz shows a %d° beam tilted by %d°',
  async (frequencyMHz, beamwidthDeg, elevationDeg) => {
    const inputs = {
      frequencyMHz,
      beamwidthDeg,
      elevationDeg,
      antennaHeightM: 800,
      polarization: 'H',
      profiles: NO_AIR,
    };
    const heightsM = steps(-1, 1, 21).map(
      (share) => 800 + 3000 * Math.tan(((elevationDeg + share * beamwidthDeg) * Math.PI) / 180),
    );
    const { worstDb } = await against({ inputs, rangesM: [3000], heightsM }, (rangeM, heightM) => {
      const distanceM = Math.hypot(rangeM, heightM - 800);
      return (
        freeSpaceDb(frequencyMHz, distanceM) -
        20 * Math.log10(gaussianBeam(inputs)((heightM - 800) / distanceM))
      );
    });
    expect(worstDb).toBeLessThan(0.05);
  },
);

test.each([
  { frequencyMHz: 9400, antennaHeightM: 20, polarization: 'H', surface: 'pec' },
  { frequencyMHz: 3000, antennaHeightM: 1, polarization: 'V', surface: 'pec' },
  { frequencyMHz: 3000, antennaHeightM: 15, polarization: 'V', surface: SEA },
  { frequencyMHz: 300, antennaHeightM: 300, polarization: 'H', surface: SEA },
  { frequencyMHz: 5000, antennaHeightM: 30, polarization: 'H', surface: SEA, windSpeedMps: 10 },
])('two rays hold from overhead to the horizon, with no seam: %j', async (antenna) => {
  const inputs = { ...antenna, beamwidthDeg: 90, profiles: NO_AIR };
  const request = {
    inputs,
    rangesM: [100, 250, 600, 1500, 3000, 6000, 12_000],
    heightsM: steps(1, 400, 300),
  };
  const { medianDb, p95Db } = await against(request, (rangeM, heightM) => twoRayDb(inputs, rangeM, heightM));
  expect(medianDb).toBeLessThan(0.03);
  expect(p95Db).toBeLessThan(0.3);
});

test.each([100, 160])('a low whip at %d MHz launches Norton’s surface wave', async (frequencyMHz) => {
  const inputs = {
    frequencyMHz,
    antennaHeightM: 2,
    polarization: 'V',
    beamwidthDeg: 78,
    surface: SEA,
    profiles: NO_AIR,
  };
  const request = { inputs, rangesM: steps(500, 8000, 16), heightsM: [0, 1, 3, 10, 30, 100] };
  const answer = (rangeM, heightM) => twoRayDb(inputs, rangeM, heightM, { surfaceWave: true });
  expect((await against(request, answer, 40)).p95Db).toBeLessThan(0.3);
});

test.each([
  [200, 60_000, 200_000],
  [3000, 40_000, 90_000],
  [15_000, 32_000, 60_000],
])(
  'deep shadow at %d MHz follows the residue series down to the floor',
  async (frequencyMHz, nearM, farM) => {
    const profiles = [{ heightsM: [0, 1000], M: [330, 448] }];
    const inputs = {
      frequencyMHz,
      antennaHeightM: 12,
      polarization: 'H',
      beamwidthDeg: 60,
      surface: 'pec',
      profiles,
    };
    const request = { inputs, rangesM: steps(nearM, farM, 30), heightsM: [2, 5, 10, 15] };
    const { cells, worstDb } = await against(request, (x, z) => smoothEarthDb(inputs, 0.118, x, z), 69.5);
    expect(cells).toBeGreaterThan(15);
    expect(worstDb).toBeLessThan(0.3);
    const { lossDb, floorDb } = await computeLoss(request);
    expect(lossDb.at(-1)).toBe(floorDb.at(-1));
  },
);

test.each([
  { frequencyMHz: 9400, polarization: 'H', profiles: [{ evaporationDuctHeightM: 20 }] },
  {
    frequencyMHz: 400,
    polarization: 'V',
    profiles: [{ heightsM: [0, 100, 150, 500], M: [340, 352, 325, 366] }],
  },
])('swapping antenna and receiver changes nothing at $frequencyMHz MHz', async (path) => {
  const rangesM = steps(1000, 80_000, 80);
  const request = (from, to) => ({
    inputs: { ...path, antennaHeightM: from, beamwidthDeg: 180 },
    rangesM,
    heightsM: [to],
  });
  const [out, back] = [await computeLoss(request(7, 45)), await computeLoss(request(45, 7))];
  const { medianDb, p95Db } = differences(request(7, 45), out.lossDb, back.lossDb);
  expect(medianDb).toBeLessThan(0.05);
  expect(p95Db).toBeLessThan(0.3);
});

test('cells coarser than the lobes show their mean power, not moiré', async () => {
  const inputs = {
    frequencyMHz: 9400,
    antennaHeightM: 60,
    polarization: 'H',
    beamwidthDeg: 180,
    surface: 'pec',
    profiles: NO_AIR,
  };
  const [rangesM, heightsM] = [steps(2000, 10_000, 9), steps(10, 300, 30)];
  const { lossDb } = await computeCellLoss({ inputs, rangesM, heightsM });
  const expectedDb = rangesM.flatMap((x) =>
    heightsM.map((z) => freeSpaceDb(9400, Math.hypot(x, z)) - 10 * Math.log10(2)),
  );
  expect(differences({ inputs, rangesM, heightsM }, expectedDb, lossDb).p95Db).toBeLessThan(0.2);
});

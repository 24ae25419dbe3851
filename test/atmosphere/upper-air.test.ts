import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ductsIn, layeredTable, TYPICAL_LAYERS } from '../../src/atmosphere/ducts.ts';
import { refractivityOf } from '../../src/atmosphere/profile.ts';
import { joined, soundingTable } from '../../src/atmosphere/table.ts';
import { logLinearTable } from '../../src/engine/weather/own-air.ts';
import { computeLoss, evaporationDuct } from '../../src/index.ts';

test.each(Object.entries(TYPICAL_LAYERS))(
  'a typical %s layer makes that duct, alone or on an evaporation duct',
  (kind, layer) => {
    const table = layeredTable([layer]);
    const topM = layer.baseM + layer.thicknessM;
    expect(ductsIn(table)).toMatchObject([
      { kind, topM, layerBaseM: layer.baseM, mDeficit: expect.closeTo(layer.mDeficit, 9) },
    ]);
    const ducts = ductsIn(joined(logLinearTable(14), table), 14);
    expect(ducts.map((duct) => duct.kind)).toEqual(kind === 'surface' ? [kind] : ['evaporation', kind]);
    expect(ducts.at(-1).topM).toBe(topM);
  },
);

test('an elevated duct reaches down to where M is that of its top', () => {
  expect(ductsIn(layeredTable([TYPICAL_LAYERS.elevated]))[0].baseM).toBeCloseTo(600 - 20 / 0.118, 6);
});

test('overlapping layers add their deficits, and standard air has no duct', () => {
  const layers = [100, 130].map((baseM) => ({ baseM, thicknessM: 60, mDeficit: 10 }));
  expect(ductsIn(layeredTable(layers))).toMatchObject([{ topM: 190, mDeficit: expect.closeTo(20, 9) }]);
  expect(ductsIn(layeredTable([]))).toEqual([]);
});

test('a linear surface duct has the textbook cut-off, λ = 2.5 mm × depth × √deficit', () => {
  const [{ lowestFrequencyMHz }] = ductsIn({ heightsM: [0, 50, 100], M: [330, 320, 326] });
  expect(299.79 / lowestFrequencyMHz / (2.514e-3 * 50 * Math.sqrt(10))).toBeCloseTo(1, 3);
});

test('the solver leaks well below the lowest frequency trapped, and holds well above it', async () => {
  const [{ lowestFrequencyMHz }] = ductsIn(logLinearTable(14), 14);
  const leakDb = async (frequencyMHz) => {
    const inputs = {
      frequencyMHz,
      antennaHeightM: 6,
      polarization: 'H',
      beamwidthDeg: 3,
      profiles: [{ evaporationDuctHeightM: 14 }],
    };
    const { lossDb } = await computeLoss({ inputs, rangesM: [40_000, 80_000], heightsM: [6] });
    // Less the 3 dB of cylindrical spreading.
    return lossDb[1] - lossDb[0] - 3;
  };
  expect(await leakDb(lowestFrequencyMHz / 2)).toBeGreaterThan(10);
  expect(Math.abs(await leakDb(lowestFrequencyMHz * 1.5))).toBeLessThan(1);
});

test('a sounding is standard below its first level and above its last', () => {
  const at = refractivityOf(soundingTable({ heightsM: [200, 300], M: [350, 330] }));
  expect([0, 250, 400].map(at)).toEqual([326.4, 340, 341.8].map((M) => expect.closeTo(M, 9)));
});

test('the join falls exactly where one of its parts does, whatever their values', () => {
  const steps = fc.array(
    fc.tuple(
      fc.integer({ min: 1, max: 120 }),
      fc.integer({ min: -400, max: 400 }).map((n) => (n + 0.5) / 1000),
    ),
    { minLength: 1, maxLength: 12 },
  );
  const soundings = fc
    .tuple(fc.integer({ min: -20, max: 150 }), fc.integer({ min: 250, max: 450 }), steps)
    .map(([firstM, first, rest]) => {
      const table = { heightsM: [firstM], M: [first] };
      for (const [depthM, gradient] of rest) {
        table.heightsM.push(table.heightsM.at(-1) + depthM);
        table.M.push(table.M.at(-1) + depthM * gradient);
      }
      return soundingTable(table);
    });
  const observed = fc.record({
    windSpeedMps: fc.integer({ min: 0, max: 25 }),
    airTemperatureC: fc.integer({ min: 14, max: 24 }),
    seaTemperatureC: fc.constant(20),
    relativeHumidityPercent: fc.integer({ min: 40, max: 100 }),
  });
  const surfaces = fc.oneof(
    fc.integer({ min: 1, max: 60 }).map(logLinearTable),
    observed.map(evaporationDuct),
  );
  fc.assert(
    fc.property(surfaces, soundings, (surface, upper) => {
      const table = joined(surface, upper);
      const wrongM = table.heightsM.slice(1).filter((heightM, i) => {
        const falls = (part) => refractivityOf(part)(heightM) < refractivityOf(part)(table.heightsM[i]);
        return falls(table) !== (falls(surface) || falls(upper));
      });
      expect(wrongM).toEqual([]);
      for (const heightM of [100, 333, 3000])
        expect(refractivityOf(table)(heightM)).toBeCloseTo(refractivityOf(upper)(heightM), 6);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('standard air aloft leaves the evaporation profile as it was', () => {
  const [table, alone] = [joined(logLinearTable(20), layeredTable([])), { evaporationDuctHeightM: 20 }].map(
    refractivityOf,
  );
  for (const heightM of [0.1, 5, 20, 90])
    expect(Math.abs(table(heightM) - table(0) - alone(heightM))).toBeLessThan(0.01);
});

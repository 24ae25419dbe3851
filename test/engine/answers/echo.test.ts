// The engine's echoes and clutter, from the real solver, against the independent tables.
import { expect, test } from 'vitest';
import { absorptionDbPerM } from '../../../src/absorption/along-path.ts';
import { clutterOf } from '../../../src/engine/answers/clutter.ts';
import { criterionOf } from '../../../src/engine/answers/criterion.ts';
import { spreadLossOf } from '../../../src/engine/answers/low-rows.ts';
import { freeSpaceLossDb } from '../../../src/antenna/free-space.ts';
import { pathSolving } from '../../../src/engine/paths/solve-path.ts';
import { sharedCsv } from '../../shared-files.ts';
import { scenarioWith } from './grids.ts';

const solved = new Map();

async function lowRowsFor({
  frequencyMHz,
  polarization,
  antennaHeightM,
  windSpeedMps,
  ductHeightM = 0,
  rangeM,
}) {
  const [relativePermittivity, conductivitySPerM] = frequencyMHz > 5000 ? [55, 17] : [70, 6];
  const inputs = {
    frequencyMHz,
    polarization,
    antennaHeightM,
    windSpeedMps,
    beamwidthDeg: 22,
    surface: { relativePermittivity, conductivitySPerM },
    profiles: [{ evaporationDuctHeightM: ductHeightM }],
  };
  const key = JSON.stringify(inputs);
  if (!solved.has(key))
    solved.set(key, await pathSolving()({ inputs, kind: 'lowRows', rangeM: 400_000 }, {}));
  const grid = solved.get(key);
  return { inputs, grid, column: grid.rangesM.indexOf(rangeM) };
}

function radarOf({ frequencyMHz, powerW, gainDbi, azimuthBeamwidthDeg, pulseWidthUs }, more = {}) {
  const pulses = { pulseWidthUs, mediumPulseWidthUs: pulseWidthUs, shortPulseWidthUs: pulseWidthUs };
  const radar = { ...pulses, azimuthBeamwidthDeg, ...more };
  return criterionOf(scenarioWith({ antenna: { frequencyMHz }, transmitter: { powerW, gainDbi }, radar }))
    .radar;
}

const worstOf = (errors) => Math.max(...errors.map(Math.abs));

test('the mean F⁴ over a vessel’s height is within 0.3 dB of the table', async ({ skip }) => {
  const errorsDb = [];
  for (const row of sharedCsv('reference/radar/tall-target.csv', skip)) {
    const { grid, column } = await lowRowsFor(row);
    const lossDb = spreadLossOf(grid, [row.bottomM, row.topM])(column);
    errorsDb.push(2 * (freeSpaceLossDb(row.frequencyMHz, row.rangeM) - lossDb) - row.meanF4Db);
  }
  expect(errorsDb).toHaveLength(184);
  expect(worstOf(errorsDb)).toBeLessThan(0.3);
});

test('sea clutter from the solved field is within 0.5 dB of the table', async ({ skip }) => {
  const errorsDb = [];
  for (const row of sharedCsv('reference/radar/sea-clutter-path.csv', skip)) {
    const { grid, inputs, column } = await lowRowsFor(row);
    errorsDb.push(clutterOf(grid, inputs, radarOf(row))(column).seaDb - row.cnrDb);
  }
  expect(errorsDb).toHaveLength(167);
  expect(worstOf(errorsDb)).toBeLessThan(0.5);
});

test('rain clutter is within 0.1 dB of the table, once its absorption is taken out', async ({ skip }) => {
  const errorsDb = [];
  // The engine's rain is 3,000 m deep. test/radar has the other rows.
  for (const row of sharedCsv('reference/radar/rain-path.csv', skip).filter(
    ({ rainTopM }) => rainTopM === 3000,
  )) {
    const { grid, inputs, column } = await lowRowsFor(row);
    const wet = { ...inputs, beamwidthDeg: row.beamwidthDeg, rainRateMmPerH: row.rainRateMmPerH };
    const absorbedDb = 2 * row.rangeM * absorptionDbPerM(wet, 0);
    errorsDb.push(clutterOf({ ...grid }, wet, radarOf(row))(column).rainDb + absorbedDb - row.cnrDb);
  }
  expect(errorsDb).toHaveLength(15);
  expect(worstOf(errorsDb)).toBeLessThan(0.1);
});

const ROUGH = {
  frequencyMHz: 9410,
  polarization: 'H',
  antennaHeightM: 20,
  windSpeedMps: 12,
  powerW: 25_000,
  gainDbi: 30,
  azimuthBeamwidthDeg: 1.2,
  pulseWidthUs: 0.8,
};

async function cellAt(rangeM, radar = {}, options = {}) {
  const { grid, inputs, column } = await lowRowsFor({ ...ROUGH, rangeM });
  return clutterOf(grid, inputs, radarOf(ROUGH, radar), options)(column);
}

test('the short pulse is used in clutter, and the long one beyond it', async () => {
  const three = { mediumPulseWidthUs: 0.25, shortPulseWidthUs: 0.07 };
  const [near, far] = [await cellAt(2000, three), await cellAt(40_000, three)];
  expect([near.pulseWidthUs, far.pulseWidthUs, far.costDb]).toEqual([0.07, 0.8, 0]);
  expect(near.costDb).toBeLessThan((await cellAt(2000)).costDb - 3);
});

test('compression shrinks the cell, Doppler processing lowers clutter, and agility smooths it', async () => {
  const plain = await cellAt(3000);
  expect((await cellAt(3000, { compressedPulseWidthUs: 0.08 })).seaDb).toBeCloseTo(plain.seaDb - 10, 3);
  expect((await cellAt(3000, { dopplerImprovementDb: 25 })).seaDb).toBeCloseTo(plain.seaDb - 25, 3);
  const agile = await cellAt(3000, { frequencyAgile: true });
  expect([agile.seaDb, agile.costDb < plain.costDb - 2]).toEqual([plain.seaDb, true]);
});

test('the likely error of sea clutter is 3 dB near the ship, and 10 dB far out', async () => {
  for (const [rangeM, errorDb] of [
    [2000, 3],
    [15_000, 10],
  ]) {
    const [plain, most] = [await cellAt(rangeM), await cellAt(rangeM, {}, { errorSign: 1 })];
    expect(most.seaDb - plain.seaDb).toBeCloseTo(errorDb, 3);
  }
});

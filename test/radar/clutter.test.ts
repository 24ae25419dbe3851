import { expect, test } from 'vitest';
import { wavelengthMOf } from '../../src/antenna/free-space.ts';
import { patternOf } from '../../src/antenna/pattern.ts';
import { litHeightM, litHeightOf, rainReflectivityPerM } from '../../src/radar/rain-clutter.ts';
import {
  clutterCellAreaM2,
  kShape,
  nrlReflectivityDb,
  nrlSeaState,
  referenceFactor,
  scattererHeightsM,
  seaClutterGeometry,
} from '../../src/radar/sea-clutter.ts';
import { seaWater } from '../../src/sea/surface.ts';
import { expectWithin, radarTable } from './tables.ts';

const decibels = (ratio) => 10 * Math.log10(ratio);

/** The sea of the path tables. */
const seaOf = ({ frequencyMHz, polarization, windSpeedMps }) => ({
  surface:
    frequencyMHz > 5000
      ? { relativePermittivity: 55, conductivitySPerM: 17 }
      : { relativePermittivity: 70, conductivitySPerM: 6 },
  polarization,
  wavelengthM: wavelengthMOf(frequencyMHz),
  windSpeedMps,
});

/** The radar equation, with the path tables' 5 dB of noise figure and 6 dB of losses. */
function cnrDbOf({ powerW, pulseWidthUs, gainDbi, frequencyMHz, rangeM }, crossSectionM2) {
  const echoJ =
    (powerW * pulseWidthUs * 1e-6 * wavelengthMOf(frequencyMHz) ** 2 * crossSectionM2) /
    ((4 * Math.PI) ** 3 * rangeM ** 4);
  return decibels(echoJ / (1.380649e-23 * 290)) + 2 * gainDbi - 11;
}

const nrlDbOf = (row) => nrlReflectivityDb(row.frequencyMHz, row.polarization, row.seaState, row.grazingDeg);

test('sea reflectivity agrees with the NRL table', ({ skip }) => {
  const rows = radarTable('sea-reflectivity', 300, skip);
  expectWithin('σ⁰, dB', 0.02, rows, (row) => nrlDbOf(row) - row.nrlDb);
});

test("sea reflectivity is within 3 dB of Nathanson's measurements on average", ({ skip }) => {
  const rows = radarTable('sea-measured', 415, skip);
  for (const polarization of ['H', 'V']) {
    const own = rows.filter((row) => row.polarization === polarization);
    const sumDb = own.reduce((sum, row) => sum + Math.abs(nrlDbOf(row) - row.sigma0Db), 0);
    expectWithin(`mean absolute error, ${polarization}, dB`, 3, [sumDb], () => sumDb / own.length);
  }
});

test('the K shape agrees with its table', ({ skip }) => {
  const rows = radarTable('k-shape', 96, skip);
  expectWithin(
    'shape, share',
    0.001,
    rows,
    (row) =>
      kShape(
        row.grazingDeg,
        row.areaM2,
        row.polarization,
        row.offSwellDeg === '' ? undefined : row.offSwellDeg,
      ) /
        row.shape -
      1,
  );
});

test('each step along a path agrees with its table, given the tabulated field', ({ skip }) => {
  const rows = radarTable('sea-clutter-path', 167, skip).map((row) => {
    const { grazingDeg, reflectivity } = seaClutterGeometry(seaOf(row), row.antennaHeightM, row.rangeM);
    const areaM2 = clutterCellAreaM2(row.rangeM, row.azimuthBeamwidthDeg, row.pulseWidthUs, grazingDeg);
    return { row, grazingDeg, reflectivity, areaM2 };
  });
  expectWithin('sea state', 0.001, rows, ({ row }) => nrlSeaState(row.windSpeedMps) - row.seaState);
  expectWithin('grazing angle, deg', 1e-4, rows, ({ row, grazingDeg }) => grazingDeg - row.grazingDeg);
  expectWithin(
    'Qref, dB',
    0.02,
    rows,
    ({ row, grazingDeg }) => decibels(referenceFactor(seaOf(row), grazingDeg)) - row.qRefDb,
  );
  expectWithin(
    'σ⁰ / Qref, dB',
    0.02,
    rows,
    ({ row, reflectivity }) => decibels(reflectivity) - row.sigma0Db + row.qRefDb,
  );
  expectWithin('area, share', 0.001, rows, ({ row, areaM2 }) => areaM2 / row.areaM2 - 1);
  expectWithin(
    'path shape',
    0.001,
    rows,
    ({ row, grazingDeg, areaM2 }) => kShape(grazingDeg, areaM2, row.polarization) - row.shape,
  );
  expectWithin(
    'sea CNR, dB',
    0.5,
    rows,
    ({ row, reflectivity, areaM2 }) => cnrDbOf(row, reflectivity * areaM2) + row.qDb - row.cnrDb,
  );
});

test('a calm sea still has scatterers up to 0.3 m', () => {
  expect(scattererHeightsM(0)).toHaveLength(8);
  expect(scattererHeightsM(0).at(-1)).toBeCloseTo(0.28125, 9);
  expect(scattererHeightsM(10)[0]).toBeCloseTo((0.7 * 2.04) / 16, 9);
});

test("stays finite outside NRL's fit, with σ⁰ under 0 dB", () => {
  for (const frequencyMHz of [100, 3000, 20_000])
    for (const polarization of ['H', 'V'])
      for (const windSpeedMps of [0, 1, 25])
        for (const heightM of [0.5, 20, 4000])
          for (const rangeM of [0, 1, 3000, 500_000]) {
            const sea = {
              ...seaOf({ frequencyMHz, polarization, windSpeedMps }),
              surface: seaWater(frequencyMHz),
            };
            const { grazingDeg, reflectivity } = seaClutterGeometry(sea, heightM, rangeM);
            const areaM2 = clutterCellAreaM2(rangeM, 1, 1, grazingDeg);
            expect(reflectivity).toBeGreaterThan(0);
            expect(reflectivity * referenceFactor(sea, grazingDeg)).toBeLessThan(1);
            expect(areaM2).toBeLessThanOrEqual(4 * rangeM);
            expect(kShape(grazingDeg, areaM2, polarization)).toBeGreaterThanOrEqual(0.1);
            const litM = litHeightM(patternOf({ beamwidthDeg: 20 }), sea, heightM, rangeM);
            expect(litM).toBeGreaterThanOrEqual(0);
            expect(litM).toBeLessThan(6 * 3000);
          }
});

test('rain reflectivity agrees with its table', ({ skip }) => {
  const rows = radarTable('rain-reflectivity', 30, skip);
  expectWithin(
    'η, dB',
    0.01,
    rows,
    (row) => decibels(rainReflectivityPerM(row.frequencyMHz, row.rainRateMmPerH)) - row.etaDb,
  );
});

test('rain along a path agrees with its table', ({ skip }) => {
  const rows = radarTable('rain-path', 25, skip);
  const litM = (row) => litHeightM(patternOf(row), seaOf(row), row.antennaHeightM, row.rangeM, row.rainTopM);
  expectWithin('lit height, dB', 0.1, rows, (row) => decibels(litM(row) / row.litHeightM));
  expectWithin('rain CNR, dB', 0.1, rows, (row) => {
    const volumeM3 = clutterCellAreaM2(row.rangeM, row.azimuthBeamwidthDeg, row.pulseWidthUs, 0) * litM(row);
    return cnrDbOf(row, rainReflectivityPerM(row.frequencyMHz, row.rainRateMmPerH) * volumeM3) - row.cnrDb;
  });
});

test('a 0.2° beam lights its own width of rain, and more where a mirror doubles it', () => {
  const mirror = { surface: 'pec', polarization: 'H', wavelengthM: 0.03, windSpeedMps: 0 };
  const rough = { ...mirror, windSpeedMps: 20 };
  const widths = (elevationDeg, sea, antennaHeightM) =>
    litHeightOf(patternOf({ beamwidthDeg: 0.2, elevationDeg }), sea, antennaHeightM)(10_000) /
    (0.7527 * 10_000 * 0.2 * (Math.PI / 180));
  expect(widths(3, mirror, 20)).toBeCloseTo(1, 2);
  expect(widths(0, mirror, 20)).toBeCloseTo(3, 2);
  expect(widths(-3, mirror, 20)).toBeCloseTo(1, 2);
  expect(widths(-3, rough, 20)).toBeLessThan(0.001);
  expect(widths(30, mirror, 20)).toBeLessThan(0.001);
  // From a hill the beam has not yet met the sea.
  expect(widths(-3, rough, 1000)).toBeCloseTo(1, 2);
});

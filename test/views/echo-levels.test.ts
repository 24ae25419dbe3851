import { expect, test } from 'vitest';
import { coverAlong } from '../../src/engine/answers/cover.ts';
import { criterionOf } from '../../src/engine/answers/criterion.ts';
import { echoLevelsOf } from '../../src/views/echo-levels.ts';
import { scenarioWith } from '../engine/answers/grids.ts';
import { freeSpaceIn, ISLAND } from './seas.ts';

const criterionWith = (changes = {}) =>
  criterionOf(scenarioWith({ target: { heightM: 2, crossSectionM2: 10 }, ...changes }));
const BOAT = criterionWith();
const ROUGH = freeSpaceIn({ windSpeedMps: 15 });

/**
 * The radar equation by hand, for 10 m² at 10 km: 25 kW for 0.8 µs is −16.99 dBJ, then 60 dB of gain, −29.93
 * for λ², 10 for the target, −32.98 for (4π)³, −160 for R⁴, 203.98 for kT, and 11 dB of noise figure and losses.
 */
const echoDbAt = (rangeM, pulseWidthUs = 0.8) =>
  23.08 - 40 * Math.log10(rangeM / 10_000) + 10 * Math.log10(pulseWidthUs / 0.8);

const at = (levels, series, rangeM) => levels[series][levels.rangesM.indexOf(rangeM)];

test('in a calm there is only the echo, on the long pulse, and it ends at the edge asked for', () => {
  const levels = echoLevelsOf(freeSpaceIn(), BOAT, 20_000);
  expect(levels.rangesM.at(-1)).toBe(20_000);
  expect(at(levels, 'echoDb', 10_000)).toBeCloseTo(echoDbAt(10_000), 1);
  expect(at(levels, 'requiredDb', 10_000)).toBe(BOAT.radar.requiredSnrDb);
  expect(at(levels, 'pulseWidthsUs', 10_000)).toBe(0.8);
  expect([...levels.seaDb, ...levels.rainDb].filter((levelDb) => !Number.isNaN(levelDb))).toEqual([]);
});

test('in clutter the echo is that of the pulse in use, and is as strong as needed just where there is cover', () => {
  const levels = echoLevelsOf(ROUGH, BOAT, 50_000);
  const { intervals } = coverAlong(ROUGH, BOAT);
  expect(new Set(levels.pulseWidthsUs)).toEqual(new Set([0.07, 0.25]));
  levels.rangesM.forEach((rangeM, i) => {
    expect(levels.echoDb[i]).toBeCloseTo(echoDbAt(rangeM, levels.pulseWidthsUs[i]), 1);
    expect(levels.requiredDb[i]).toBeGreaterThan(levels.seaDb[i]);
    expect(levels.echoDb[i] >= levels.requiredDb[i]).toBe(
      intervals.some(({ fromM, toM }) => rangeM >= fromM && rangeM <= toM),
    );
  });
});

test('Doppler processing lowers sea and rain alike, and leaves the echo', () => {
  const field = freeSpaceIn({ windSpeedMps: 15, rainRateMmPerH: 10 });
  const onePulse = { mediumPulseWidthUs: 0.8, shortPulseWidthUs: 0.8 };
  const [plain, doppler] = [0, 20].map((dopplerImprovementDb) =>
    echoLevelsOf(field, criterionWith({ radar: { ...onePulse, dopplerImprovementDb } }), 5000),
  );
  expect(
    ['seaDb', 'rainDb', 'echoDb'].map((series) => at(plain, series, 3000) - at(doppler, series, 3000)),
  ).toEqual([20, 20, 0].map((lowerDb) => expect.closeTo(lowerDb, 3)));
});

test('no echo or sea is drawn over land, and no echo where it is too weak to compute', () => {
  const floorAt = (rangeM) => (rangeM > 18_000 ? 120 : 300);
  const levels = echoLevelsOf(freeSpaceIn({ windSpeedMps: 15 }, { terrain: ISLAND, floorAt }), BOAT, 20_000);
  const isDrawn = (series) =>
    [9000, 12_000, 15_000, 19_000].map((rangeM) => !isNaN(at(levels, series, rangeM)));
  expect(isDrawn('echoDb')).toEqual([true, false, true, false]);
  expect(isDrawn('seaDb')).toEqual([true, false, true, false]);
});

test('there are no levels without a radar’s power, or before it is solved', () => {
  for (const changes of [{ radar: { source: 'range' } }, { question: 'intercept' }])
    expect(echoLevelsOf(ROUGH, criterionWith(changes), 20_000)).toBeUndefined();
  expect(echoLevelsOf({ ...ROUGH, grids: {} }, BOAT, 20_000)).toBeUndefined();
});

import fc from 'fast-check';
import geographiclib from 'geographiclib-geodesic';
import { afterEach, expect, test, vi } from 'vitest';
import { refractivityOf } from '../../../src/atmosphere/profile.ts';
import { weatherSourceOf } from '../../../src/engine/weather/sources/source-of.ts';
import { interpolate } from '../../../src/math/interpolate.ts';
import { DEFAULT_SCENARIO } from '../../../src/scenario/defaults.ts';
import { parseScenario } from '../../../src/scenario/schema.ts';
import { textsOf } from '../../../src/support/findings.ts';
import { saying } from '../../findings.ts';

const airOn = (scenario, bearingDeg, weatherAt?, signal?) =>
  Promise.resolve(
    weatherSourceOf({ scenario, weatherAt: weatherAt ?? null }).along({
      bearingDeg,
      rangeM: scenario.coverage.rangeM,
      signal,
    }),
  );

const SHIP = { latitudeDeg: 60, longitudeDeg: 179.8 };
const OWN = { rangeM: 0, evaporationDuctHeightM: 10, windSpeedMps: 4 };

function station(bearingDeg, rangeM, ductHeightM, windSpeedMps = 4) {
  const { lat2, lon2 } = geographiclib.Geodesic.WGS84.Direct(
    SHIP.latitudeDeg,
    SHIP.longitudeDeg,
    bearingDeg,
    rangeM,
  );
  return { position: { latitudeDeg: lat2, longitudeDeg: lon2 }, ductHeightM, windSpeedMps };
}

const among = (stations, fromHost = true) =>
  parseScenario({
    ...DEFAULT_SCENARIO,
    position: SHIP,
    weather: { ductHeightM: 10, windSpeedMps: 4, stations, fromHost },
    coverage: { ...DEFAULT_SCENARIO.coverage, rangeM: 100_000 },
  });

const ductAt = ({ profiles }, rangeM) =>
  interpolate(
    profiles.map((each) => each.rangeM),
    profiles.map((each) => each.evaporationDuctHeightM),
    rangeM,
  );

afterEach(() => vi.useRealTimers());

test('uniform air is one profile, with or without stations', async () => {
  for (const stations of [[], [station(10, 30_000, 10), station(200, 9000, 10)]]) {
    expect(await airOn(among(stations), 45)).toEqual({ profiles: [OWN], findings: [] });
  }
});

test('weather is linear to a station across the antimeridian, level beyond it, and the ship’s own behind', async () => {
  const scenario = among([station(90, 41_300, 30, 12)]);
  expect((await airOn(scenario, 90)).profiles).toEqual([
    OWN,
    { rangeM: 41_300, evaporationDuctHeightM: 30, windSpeedMps: 12 },
  ]);
  expect(ductAt(await airOn(scenario, 30), 41_300)).toBeCloseTo(20, 1);
  expect((await airOn(scenario, 250)).profiles).toEqual([OWN]);
});

test('the solver’s blend of two ducts is the one duct of the height between', () => {
  const [low, middle, high] = [10, 20, 30].map((evaporationDuctHeightM) =>
    refractivityOf({ evaporationDuctHeightM }),
  );
  for (const heightM of [0.1, 10, 20, 30, 200])
    expect((low(heightM) + high(heightM)) / 2).toBeCloseTo(middle(heightM), 9);
});

test('every station is met, and no value leaves their span', async () => {
  const whole = (min, max) => fc.integer({ min, max });
  const reports = fc.uniqueArray(fc.tuple(whole(0, 359), whole(1000, 99_000), whole(0, 60), whole(0, 25)), {
    minLength: 1,
    maxLength: 20,
    selector: ([bearingDeg]) => bearingDeg,
  });
  await fc.assert(
    fc.asyncProperty(reports, async (list) => {
      const [bearingDeg, rangeM, ductHeightM] = list.at(-1);
      const air = await airOn(among(list.map((each) => station(...each))), bearingDeg);
      const ductsM = [10, ...list.map((each) => each[2])];
      expect(air.profiles[0]).toEqual(OWN);
      expect(air.profiles.length).toBeLessThanOrEqual(200);
      expect(Math.abs(ductAt(air, rangeM) - ductHeightM)).toBeLessThan(0.03);
      for (const { evaporationDuctHeightM } of air.profiles) {
        expect(evaporationDuctHeightM).toBeGreaterThanOrEqual(Math.min(...ductsM));
        expect(evaporationDuctHeightM).toBeLessThanOrEqual(Math.max(...ductsM));
      }
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('a station on the antenna is ignored, and named', async () => {
  expect(await airOn(among([station(0, 0, 30)]), 0)).toEqual({
    profiles: [OWN],
    findings: [saying('station 1 is ignored')],
  });
});

test('the host’s weather is asked for once, and can be switched off', async () => {
  const weatherAt = vi.fn(async ({ latitudeDeg }) => ({
    ductHeightM: 20 + 10 * (latitudeDeg - 60),
    windSpeedMps: 7,
  }));
  const air = await airOn(among([]), 0, weatherAt);
  expect(textsOf(air.findings)).toEqual([]);
  expect(air.profiles[0]).toEqual({ rangeM: 0, evaporationDuctHeightM: 20, windSpeedMps: 7 });
  // A degree of latitude is 111.4 km here.
  expect(ductAt(air, 55_700)).toBeCloseTo(25, 1);
  weatherAt.mockClear();
  expect(await airOn(among([]), 0, weatherAt)).toEqual(air);
  expect((await airOn(among([], false), 90, weatherAt)).profiles).toEqual([OWN]);
  expect(weatherAt).not.toHaveBeenCalled();
});

test('the panel’s weather fills a gap in the host’s', async () => {
  const weatherAt = ({ latitudeDeg }) => (latitudeDeg < 60.5 ? { ductHeightM: 25, windSpeedMps: 4 } : null);
  const air = await airOn(among([]), 0, weatherAt);
  expect([ductAt(air, 50_000), ductAt(air, 60_000)]).toEqual([25, 10]);
  expect(textsOf(air.findings)).toEqual([expect.stringMatching(/is missing.* part of the path/)]);
});

test.each([
  [() => ({ ductHeightM: NaN, windSpeedMps: 3 }), 'ductHeightM that is not a number from 0 to 60 m'],
  [() => ({ ductHeightM: 5, windSpeedMps: '3' }), 'windSpeedMps that is not a number from 0 to 25 m/s'],
  [() => 14, 'ductHeightM that is not a number'],
  [() => Promise.reject(new Error('offline')), 'failed (offline)'],
  [() => JSON.parse('{'), 'failed ('],
])('a bad answer from the host becomes a caveat (%#)', async (weatherAt, words) => {
  expect(await airOn(among([]), 0, weatherAt)).toEqual({
    profiles: [OWN],
    findings: [saying(words)],
  });
});

test('a silent host is given up on, and an abort does not wait for it', async () => {
  vi.useFakeTimers();
  const signals = [];
  const silent = (_, { signal }) => new Promise(() => signals.push(signal));
  const controller = new AbortController();
  const aborted = airOn(among([]), 0, silent, controller.signal);
  controller.abort(new Error('superseded'));
  await expect(aborted).rejects.toThrow('superseded');
  expect(signals[0].aborted).toBe(true);

  const waiting = airOn(among([]), 0, silent);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(textsOf((await waiting).findings)[0]).toContain('did not answer in 10 s');
});

test('bad stations are refused by name', () => {
  expect(() => among([station(0, 1000, 61)])).toThrow('weather.stations.0.ductHeightM is 61');
  expect(() => among(Array(21))).toThrow('a list of 0 to 20 stations');
});

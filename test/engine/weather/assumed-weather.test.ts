import { expect, test } from 'vitest';
import { TYPICAL_LAYERS } from '../../../src/atmosphere/ducts.ts';
import { refractivityOf } from '../../../src/atmosphere/profile.ts';
import { seaFindings } from '../../../src/engine/findings/assumed.ts';
import { ductsOf } from '../../../src/engine/weather/conditions.ts';
import { waveHeightOf } from '../../../src/engine/weather/own-air.ts';
import { weatherSourceOf } from '../../../src/engine/weather/sources/source-of.ts';
import { computeLoss, evaporationDuct } from '../../../src/index.ts';
import { DEFAULT_SCENARIO } from '../../../src/scenario/defaults.ts';
import { parseScenario } from '../../../src/scenario/schema.ts';
import { textsOf } from '../../../src/support/findings.ts';
import { KNOT_MPS, NAUTICAL_MILE_M } from '../../../src/units/units.ts';

const STABILITIES = ['unstable', 'stable'];
const STATION = { position: { latitudeDeg: 0, longitudeDeg: 0.5 }, windSpeedMps: 12, ductHeightM: 30 };
const OBSERVED = {
  source: 'observations',
  observations: {
    airTemperatureC: 24,
    seaTemperatureC: 25,
    humidity: { kind: 'relativeHumidityPercent', value: 60 },
  },
};

const scenarioWith = (weather) =>
  parseScenario({
    ...DEFAULT_SCENARIO,
    position: { latitudeDeg: 0, longitudeDeg: 0 },
    weather: { windSpeedMps: 7, ductHeightM: 14, ...weather },
  });
const profilesOf = async (weather, query = {}) =>
  (
    await weatherSourceOf({ scenario: scenarioWith(weather), weatherAt: query?.weatherAt ?? null }).along({
      bearingDeg: 90,
      rangeM: 100_000,
      ...query,
    })
  ).profiles;
const shapeOf = async (weather, stability) => (await profilesOf(weather, { stability }))[0];

/** The mean of F⁴ from 2 to 18 m, for an X-band radar at 20 m. */
async function echoesDb(profile, windSpeedMps, rangesM) {
  const heightsM = [2, 4, 6, 8, 10, 12, 14, 16, 18];
  const radar = { frequencyMHz: 9410, polarization: 'H', antennaHeightM: 20, beamwidthDeg: 22 };
  const { lossDb } = await computeLoss({
    inputs: { ...radar, windSpeedMps, profiles: [profile] },
    rangesM,
    heightsM,
  });
  return rangesM.map((rangeM, i) => {
    const freeSpaceDb = 20 * Math.log10((4 * Math.PI * rangeM * 9410) / 299.792458);
    const powers = heightsM.map((_, j) => 10 ** ((freeSpaceDb - lossDb[i * heightsM.length + j]) / 5));
    return 10 * Math.log10(powers.reduce((sum, power) => sum + power) / heightsM.length);
  });
}

test('a shaped duct keeps its height in any wind, with a deficit on its own side of neutral', async () => {
  for (const stability of STABILITIES)
    for (const windSpeedMps of [0, 1, 4, 10, 25])
      for (const ductHeightM of [0.5, 5, 13.4, 30, 45]) {
        const profile = await shapeOf({ windSpeedMps, ductHeightM }, stability);
        const [neutral] = ductsOf({ evaporationDuctHeightM: ductHeightM });
        const ducts = ductsOf(profile, ductHeightM);
        expect(ducts).toMatchObject([{ kind: 'evaporation', topM: ductHeightM }]);
        expect(ducts[0].mDeficit > neutral.mDeficit).toBe(stability === 'unstable');
        expect(ducts[0].mDeficit).toBeLessThanOrEqual(80);
        expect(ducts[0].mDeficit).toBeGreaterThan(neutral.mDeficit / 5);
        expect(profile.heightsM.length).toBeLessThan(100);
      }
});

test.each(STABILITIES)('%s air shapes only the ducts that are given by a height', async (stability) => {
  for (const weather of [OBSERVED, { ductHeightM: 0 }])
    expect(await profilesOf(weather, { stability })).toEqual(await profilesOf(weather));

  const { windSpeedMps, ductHeightM } = STATION;
  const { M } = await shapeOf({ windSpeedMps, ductHeightM }, stability);
  const toStation = await profilesOf({ ...OBSERVED, stations: [STATION] }, { stability });
  expect(toStation).toMatchObject([await shapeOf(OBSERVED), { M }]);
  expect(await profilesOf({}, { stability, weatherAt: () => STATION })).toMatchObject([{ M }]);

  // Off to one side, the path ends only part of the way to the station.
  const oblique = await profilesOf({ ...OBSERVED, stations: [STATION] }, { stability, bearingDeg: 20 });
  const neutral = await profilesOf({ ...OBSERVED, stations: [STATION] }, { bearingDeg: 20 });
  const fall = (profiles) => refractivityOf(profiles.at(-1))(0) - refractivityOf(profiles.at(-1))(10);
  expect(fall(oblique) > fall(neutral)).toBe(stability === 'unstable');

  const layered = await shapeOf(
    { upperAir: { kind: 'layers', layers: [TYPICAL_LAYERS.elevated] } },
    stability,
  );
  expect(ductsOf(layered, 14)).toMatchObject([{ topM: 14 }, { kind: 'elevated', topM: 700 }]);
});

test('a set 13.4 m in unstable air loses as much as the observed 13.4 m, which neutral air does not', async () => {
  const windSpeedMps = 12 * KNOT_MPS;
  const duct = evaporationDuct({
    windSpeedMps,
    airTemperatureC: 27,
    seaTemperatureC: 28,
    relativeHumidityPercent: 70,
  });
  expect(duct.heightM).toBeCloseTo(13.4, 1);
  const rangesM = [19 * NAUTICAL_MILE_M, 50_000, 70_000, 100_000];
  const weather = { windSpeedMps, ductHeightM: 13.4 };
  const observedDb = await echoesDb(duct, windSpeedMps, rangesM);
  const unstableDb = await echoesDb(await shapeOf(weather, 'unstable'), windSpeedMps, rangesM);
  const neutralDb = await echoesDb(await shapeOf(weather), windSpeedMps, rangesM);
  observedDb.forEach((echoDb, i) => {
    expect(unstableDb[i]).toBeLessThan(echoDb + 1);
    expect(neutralDb[i]).toBeGreaterThan(echoDb + 10);
  });
});

test('the echo in ordinary observed air mostly lies within 1 dB of the span of the two shapes', async () => {
  const rangesM = [20_000, 35_000, 50_000, 70_000, 100_000];
  const missesDb = [];
  for (const warmerK of [-3, -2, -1, 0, 0.5])
    for (const windSpeedMps of [4, 8, 12])
      for (const relativeHumidityPercent of [60, 75, 90]) {
        const air = { airTemperatureC: 20 + warmerK, seaTemperatureC: 20, relativeHumidityPercent };
        const duct = evaporationDuct({ windSpeedMps, ...air });
        const weather = { windSpeedMps, ductHeightM: duct.heightM };
        const observedDb = await echoesDb(duct, windSpeedMps, rangesM);
        const unstableDb = await echoesDb(await shapeOf(weather, 'unstable'), windSpeedMps, rangesM);
        const stableDb = await echoesDb(await shapeOf(weather, 'stable'), windSpeedMps, rangesM);
        observedDb.forEach((echoDb, i) => {
          const endsDb = [unstableDb[i], stableDb[i]];
          missesDb.push(Math.max(Math.min(...endsDb) - echoDb, echoDb - Math.max(...endsDb), 0));
        });
      }
  const shareWithin = (marginDb) => missesDb.filter((missDb) => missDb <= marginDb).length / missesDb.length;
  expect(shareWithin(1)).toBeGreaterThan(0.75);
  expect(shareWithin(3)).toBeGreaterThan(0.85);
}, 60_000);

test('observed waves set the sea’s wind on the whole path, and leave the duct alone', async () => {
  const waveHeightM = 0.0204 * 10 ** 2;
  for (const weather of [{}, OBSERVED, { stations: [STATION] }])
    for (const query of [{}, { stability: 'unstable' }, { weatherAt: () => STATION }]) {
      const unobserved = await profilesOf(weather, query);
      expect(await profilesOf({ ...weather, waveHeightM }, query)).toEqual(
        unobserved.map((profile) => ({ ...profile, windSpeedMps: expect.closeTo(10, 9) })),
      );
    }
  expect(await profilesOf({ waveHeightM: 0 })).toMatchObject([{ windSpeedMps: 0 }]);
  expect((await shapeOf({ waveHeightM: 12.5 })).windSpeedMps).toBeLessThan(25);
});

test('the wave height is the observed one, or else the wind’s', () => {
  const wavesOf = (weather) => waveHeightOf(scenarioWith(weather).weather);
  expect(wavesOf({ windSpeedMps: 10 })).toEqual({ heightM: expect.closeTo(2.04, 9), isObserved: false });
  expect(wavesOf({ waveHeightM: 0 })).toEqual({ heightM: 0, isObserved: true });
});

const [NEUTRAL, FULL_SEA] = ['neutral air', 'fully developed'];

test.each([
  [{}, false, [NEUTRAL]],
  [{ ductHeightM: 0 }, false, []],
  [OBSERVED, false, []],
  [{ ...OBSERVED, fromHost: true }, true, [NEUTRAL]],
  [{ ...OBSERVED, fromHost: false }, true, []],
  [{ ...OBSERVED, stations: [STATION] }, false, [NEUTRAL, FULL_SEA]],
  [{ windSpeedMps: 21 * KNOT_MPS }, false, [NEUTRAL]],
  [{ windSpeedMps: 22 * KNOT_MPS }, false, [NEUTRAL, FULL_SEA]],
  [{ windSpeedMps: 20, waveHeightM: 4 }, false, [NEUTRAL]],
])('what is assumed is said (%#)', (weather, hasHostWeather, words) => {
  const scenario = scenarioWith(weather);
  const { assumptions } = weatherSourceOf({ scenario, weatherAt: hasHostWeather ? () => null : null });
  expect(textsOf([...assumptions, ...seaFindings(scenario)])).toEqual(
    words.map((each) => expect.stringContaining(each)),
  );
});

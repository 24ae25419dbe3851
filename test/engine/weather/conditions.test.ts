import { expect, test } from 'vitest';
import { TYPICAL_LAYERS } from '../../../src/atmosphere/ducts.ts';
import { refractivityOf } from '../../../src/atmosphere/profile.ts';
import { conditionsOf } from '../../../src/engine/weather/conditions.ts';
import { weatherSourceOf } from '../../../src/engine/weather/sources/source-of.ts';
import { computeLoss } from '../../../src/index.ts';
import { DEFAULT_SCENARIO } from '../../../src/scenario/defaults.ts';
import { parseScenario } from '../../../src/scenario/schema.ts';
import { textsOf } from '../../../src/support/findings.ts';
import { saying } from '../../findings.ts';
import { openSeaPaths } from '../paths/open-sea.ts';

const airOn = (scenario, bearingDeg, weatherAt?, signal?) =>
  Promise.resolve(
    weatherSourceOf({ scenario, weatherAt: weatherAt ?? null }).along({
      bearingDeg,
      rangeM: scenario.coverage.rangeM,
      signal,
    }),
  );

const humid = (value) => ({ kind: 'relativeHumidityPercent', value });
const SEEN = { airTemperatureC: 24, seaTemperatureC: 25, humidity: humid(60), pressureHPa: 1013.25 };

const scenarioWith = (weather, heightM = 25) =>
  parseScenario({
    ...DEFAULT_SCENARIO,
    position: { latitudeDeg: 0, longitudeDeg: 0 },
    antenna: { ...DEFAULT_SCENARIO.antenna, heightM },
    weather: { windSpeedMps: 7, ductHeightM: 14, ...weather },
  });
const observing = (change = {}, weather = {}) =>
  scenarioWith({ source: 'observations', observations: { ...SEEN, ...change }, ...weather });
const atFrequency = (frequencyMHz, weather) => {
  const scenario = scenarioWith(weather);
  return { ...scenario, antenna: { ...scenario.antenna, frequencyMHz } };
};
const layered = (...layers) => ({ upperAir: { kind: 'layers', layers } });

test.each([
  [scenarioWith({}), 'Evaporation duct 14 m: traps your 9.4 GHz. The antenna is higher than the duct.'],
  [atFrequency(3000, {}), '14 m: traps your 3 GHz only in part. The antenna'],
  [
    atFrequency(300, layered({ baseM: 600, thicknessM: 20, mDeficit: 3 })),
    '620 m: too weak to trap your 300 MHz. The antenna',
  ],
  [scenarioWith({}, 10), 'The antenna is inside the duct.'],
  [scenarioWith({ ductHeightM: 0 }), 'No duct'],
  [atFrequency(20_000, { ductHeightM: 3 }), 'too shallow to trap your 20 GHz'],
  [
    scenarioWith(layered(TYPICAL_LAYERS.elevated)),
    /^Evaporation duct 14 m.*Elevated duct 431 m to 700 m: .*lower than the duct\.$/,
  ],
  [
    scenarioWith({ ductHeightM: 0, ...layered(TYPICAL_LAYERS['surface-based']) }),
    /^Surface-based duct to 150 m: .*inside the duct\.$/,
  ],
  [observing(), 'Evaporation duct 15.3 m: traps'],
  [
    observing({ airTemperatureC: 21, seaTemperatureC: 20, humidity: humid(75) }, { windSpeedMps: 5 }),
    'uncertain, perhaps 50',
  ],
  [observing({ airTemperatureC: 28 }, { windSpeedMps: 3 }), /^Evaporation duct uncertain.*no top\.$/],
  [observing({ airTemperatureC: 28, humidity: humid(98) }), 'subrefraction'],
  [observing({ humidity: null, seaTemperatureC: null }), 'enter the sea temperature and humidity.'],
])('the sentence on conditions (%#)', (scenario, words) => {
  expect(conditionsOf(scenario).sentence).toMatch(words);
});

test('an antenna on land stands that much higher', () => {
  expect(conditionsOf(scenarioWith({}, 10), 30).sentence).toContain('higher than the duct');
});

test.each([
  { humidity: null },
  { airTemperatureC: null },
  { seaTemperatureC: null },
  { windMissing: true },
  { humidity: { kind: 'dewPointC', value: 30 } },
])('with %o no duct is solved, and every path says so', async (change) => {
  const { rough, caveats } = await openSeaPaths(observing(change));
  expect(rough.inputs.profiles).toMatchObject([{ evaporationDuctHeightM: 0 }]);
  expect(caveats).toContainEqual(expect.stringMatching(/no evaporation duct is solved/i));
  expect(conditionsOf(observing(change))).toMatchObject({ evaporationDuctHeightM: null, ducts: [] });
});

test('a missing pressure is asked for, but does not stop the duct', () => {
  expect(conditionsOf(observing({ pressureHPa: null }))).toMatchObject({
    evaporationDuctHeightM: expect.closeTo(15.3, 1),
    missing: ['pressure'],
    findings: [saying('1013 hPa')],
  });
});

test('the solver gets the whole profile, the wind at 10 m, the observed gases and the rain', async () => {
  const scenario = observing({ windHeightM: 30 }, { rainRateMmPerH: 4 });
  const { rough, smooth } = await openSeaPaths(scenario);
  expect(rough.inputs.profiles).toMatchObject([conditionsOf(scenario).profile]);
  expect(rough.inputs.windSpeedMps).toBeCloseTo(6.6, 1);
  // Saturated air of 24 °C holds 21.8 g/m³.
  const absorption = {
    gases: { temperatureC: 24, vapourDensityGPerM3: expect.closeTo(13.1, 1) },
    rainRateMmPerH: 4,
  };
  expect([rough.inputs, smooth.inputs]).toMatchObject([absorption, absorption]);
  expect((await openSeaPaths(scenarioWith({}))).rough.inputs.gases).toBe(true);
  expect((await openSeaPaths(scenarioWith({ gases: false }))).rough.inputs.gases).toBeUndefined();
});

test.each([
  [
    'a duct with no top',
    observing({ airTemperatureC: 35, humidity: humid(30), temperatureHeightM: 2 }, { windSpeedMps: 1 }),
  ],
  [
    'strong subrefraction',
    observing({ airTemperatureC: 32, humidity: humid(100), temperatureHeightM: 2 }, { windSpeedMps: 1 }),
  ],
  ['a gale at a low anemometer', observing({ windHeightM: 3 }, { windSpeedMps: 25 })],
  ['a sounding not yet loaded', scenarioWith({ upperAir: { kind: 'sounding' } })],
])('%s is solved, with a warning', async (_, scenario) => {
  const { inputs } = (await openSeaPaths(scenario)).rough;
  const { lossDb } = await computeLoss({ inputs, rangesM: [5000, 20_000], heightsM: [10] });
  expect(lossDb.every((value) => value > 100 && value < 300)).toBe(true);
  expect(textsOf(conditionsOf(scenario).findings)).not.toEqual([]);
});

test('an observed profile blends into a station’s duct, under the same upper air', async () => {
  const stations = [{ position: { latitudeDeg: 0, longitudeDeg: 0.5 }, windSpeedMps: 7, ductHeightM: 30 }];
  const upper = layered(TYPICAL_LAYERS.elevated);
  const { profiles } = await airOn(observing({}, { stations, ...upper }), 90);
  expect(profiles).toMatchObject([
    conditionsOf(observing({}, upper)).profile,
    conditionsOf(scenarioWith({ ductHeightM: 30, ...upper })).profile,
  ]);

  // Off to one side, the path ends only part of the way to the station.
  const oblique = await airOn(observing({}, { stations }), 20);
  const share = (oblique.profiles.at(-1).rangeM * Math.sin(Math.PI / 9)) / 55_660;
  const fall = (profile) => refractivityOf(profile)(1) - refractivityOf(profile)(50);
  const expected =
    (1 - share) * fall(conditionsOf(observing()).profile) + share * fall({ evaporationDuctHeightM: 30 });
  expect(Math.abs(fall(oblique.profiles.at(-1)) - expected)).toBeLessThan(0.05);
});

test('the host’s weather replaces observations, and says so', async () => {
  expect(await airOn(observing(), 0, () => ({ windSpeedMps: 3, ductHeightM: 9 }))).toEqual({
    profiles: [{ rangeM: 0, evaporationDuctHeightM: 9, windSpeedMps: 3 }],
    findings: [saying('in place of the observations')],
  });
});

test('the weather survives JSON', () => {
  const sounding = { heightsM: [5, 300], M: [350, 380], station: 'Key West', time: '2025-06-01T12:00:00Z' };
  const scenario = observing(
    {},
    { upperAir: { kind: 'sounding', sounding, layers: [TYPICAL_LAYERS.surface] } },
  );
  expect(parseScenario(JSON.parse(JSON.stringify(scenario)))).toEqual(scenario);
});

test.each([
  [{ observations: { pressureHPa: 101_325 } }, 'weather.observations.pressureHPa is 101325'],
  [{ observations: { humidity: humid(120) } }, 'weather.observations.humidity.value is 120'],
  [{ observations: { humidity: 80 } }, 'weather.observations.humidity is 80'],
  [{ observations: { origin: { name: 'Buoy', time: 'noon' } } }, 'weather.observations.origin.time'],
  [layered({ baseM: 0, thicknessM: 0, mDeficit: 5 }), 'weather.upperAir.layers.0.thicknessM'],
  [{ upperAir: { sounding: { heightsM: [9, 3], M: [1, 2] } } }, 'ascending'],
  [{ upperAir: { sounding: { heightsM: [3, 9], M: [1, 2, 3] } } }, 'as long as heightsM'],
  [{ rainRateMmPerH: -1 }, 'weather.rainRateMmPerH'],
])('bad weather is refused by name (%#)', (weather, words) => {
  expect(() => scenarioWith(weather)).toThrow(words);
});

test('a humidity that may be a fraction is remarked on', () => {
  const warningsAt = (percent) =>
    textsOf(conditionsOf(observing({ humidity: humid(percent) })).findings).join();
  expect(warningsAt(0.8)).toContain('not a fraction');
  expect(warningsAt(80)).not.toContain('not a fraction');
});

import { expect, test } from 'vitest';
import { chooseRecord } from '../../plugin/feeds/records.ts';
import { feedFindings } from '../../plugin/feeds/warnings.ts';
import { openFiles } from '../../plugin/files/open-files.ts';
import { Store } from '../../plugin/state/store.ts';
import { weatherSourceOf } from '../../src/engine/weather/sources/source-of.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { textsOf } from '../../src/support/findings.ts';
import { BUOY, nmea, STATIONS, VOYAGE } from './samples.ts';

const SHIP = { latitudeDeg: 36, longitudeDeg: -5 };
const atSea = () => new Store({ ...DEFAULT_SCENARIO, position: SHIP });

async function open(store, text) {
  await openFiles(store, [new File([text], 'weather.txt')]);
  return store.state.scenario;
}

function choose(store, index) {
  const file = store.state.instrumentFile;
  store.update(chooseRecord(store.state, file, file.records[index]));
  return store.state.scenario.weather;
}

const instrumentWarnings = (state, nowMs) =>
  textsOf([...feedFindings(state), ...weatherSourceOf(state).findings(nowMs)]);

test('a log sets the ship and its weather', async () => {
  expect(await open(atSea(), VOYAGE)).toMatchObject({
    position: { longitudeDeg: -5.5 },
    ship: { headingDeg: 90 },
    weather: {
      source: 'observations',
      windSpeedMps: 10.29,
      observations: { seaTemperatureC: 21.5, origin: { time: '2025-06-02T12:00:00.000Z' } },
    },
  });
});

test('a log without weather leaves the weather be', async () => {
  expect((await open(atSea(), nmea('HEHDT,10,T'))).weather).toBe(DEFAULT_SCENARIO.weather);
});

test('what a record lacks is missing, whatever was there before', async () => {
  const store = atSea();
  await open(store, VOYAGE);
  expect((await open(store, BUOY)).weather.observations).toMatchObject({
    airTemperatureC: null,
    humidity: null,
    seaTemperatureC: 21,
    windHeightM: null,
  });
  expect(choose(store, 1).observations.humidity).toEqual({ kind: 'dewPointC', value: 14.2 });
  expect(choose(store, 2).observations).toMatchObject({ windMissing: true, humidity: null });
});

test('a wind past the model’s range is said, and not clamped', async () => {
  const store = atSea();
  await open(store, BUOY);
  expect(choose(store, 3)).toMatchObject({ windSpeedMps: 6, observations: { windMissing: true } });
  expect(instrumentWarnings(store.state, Date.parse('2025-06-01T23:00Z'))).toEqual([
    expect.stringMatching(/60.3 kn is outside/),
  ]);
});

test('the nearest station is taken and the ship stays; without a ship none is', async () => {
  const scenario = await open(atSea(), STATIONS);
  expect(scenario.position).toEqual(SHIP);
  expect(scenario.weather.observations.origin.name).toBe('Station NEAR1');
  expect(await open(new Store(DEFAULT_SCENARIO), STATIONS)).toBe(DEFAULT_SCENARIO);
});

test('old or distant observations are said to be so', async () => {
  const store = atSea();
  await open(store, STATIONS);
  expect(instrumentWarnings(store.state, Date.parse('2025-06-02T13:00Z'))).toEqual([]);
  choose(store, 0);
  expect(instrumentWarnings(store.state, Date.parse('2025-06-05T12:00Z'))).toEqual([
    expect.stringMatching(/^The observations are 3 days old and from 7\d\d(\.\d)? NM away/),
  ]);
});

test('a refused file changes nothing', async () => {
  const store = atSea();
  const before = await open(store, BUOY);
  expect(await open(store, BUOY.replace('m/s', 'kts'))).toBe(before);
  expect(store.state.fileNotices[0].outcome).toBe('refused');
});

import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Feed } from '../../plugin/feeds/feed.ts';
import { feedFindings } from '../../plugin/feeds/warnings.ts';
import { Store } from '../../plugin/state/store.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { textsOf } from '../../src/support/findings.ts';
import { nmea, VOYAGE } from './samples.ts';

beforeEach(() => void vi.useFakeTimers({ now: Date.parse('2025-06-02T12:00Z') }));
afterEach(() => void vi.useRealTimers());

function rig() {
  const store = new Store(DEFAULT_SCENARIO);
  const feed = new Feed(store);
  const scenarios: unknown[] = [];
  store.subscribe(({ scenario }, previous) => scenario !== previous.scenario && scenarios.push(scenario));
  const weather = () => store.state.scenario.weather;
  return {
    store,
    feed,
    scenarios,
    weather,
    follow: (following) => store.update({ feed: { ...store.state.feed!, following } }),
    type: (change) => {
      const observations = { ...weather().observations, ...change };
      store.update({ scenario: { ...store.state.scenario, weather: { ...weather(), observations } } });
    },
    run: (seconds, sentencesAt) => {
      for (let second = 0; second < seconds; second++) {
        vi.advanceTimersByTime(1000);
        feed.push(nmea(...sentencesAt(second)));
      }
    },
  };
}

test('gusts, jitter and yaw about north change nothing, but a freshening wind does', () => {
  const { run, scenarios, weather } = rig();
  const restless = (meanMps) => (second) => [
    `WIMWV,0,T,${(meanMps + 2 * Math.sin(second)).toFixed(1)},M,A`,
    `IIMTW,${second % 2 ? 20 : 20.1},C`,
    `HEHDT,${second % 2 ? 359 : 1},T`,
    `GPGLL,3600.0${second % 2},N,00500.0,W,,A`,
  ];
  run(120, restless(8));
  scenarios.length = 0;
  run(600, restless(8));
  expect(scenarios).toEqual([]);
  run(180, restless(12));
  expect(Math.abs(weather().windSpeedMps - 12)).toBeLessThan(0.5);
  expect(scenarios.length).toBeLessThanOrEqual(8);
});

test('slow drift adds up', () => {
  const { run, scenarios } = rig();
  // 18.5 m a second, so 200 m in 11 s.
  run(100, (second) => [`GPGLL,${(3600 + second / 100).toFixed(2)},N,00500.0,W,,A`]);
  expect(scenarios).toHaveLength(10);
});

test('older values go, but what the operator then types stays', () => {
  const { run, type, weather } = rig();
  type({ airTemperatureC: 5 });
  run(1, () => ['IIMTW,20,C']);
  expect(weather()).toMatchObject({
    source: 'observations',
    observations: { airTemperatureC: null, windMissing: true },
  });
  type({ airTemperatureC: 18 });
  run(200, () => ['IIMTW,22,C']);
  expect(weather().observations).toMatchObject({
    airTemperatureC: 18,
    seaTemperatureC: expect.closeTo(22, 0),
  });
});

test('sensor heights are unknown until typed, and then stay', () => {
  const { run, type, weather } = rig();
  run(1, () => ['IIMTW,20,C']);
  expect(weather().observations.windHeightM).toBeNull();
  type({ windHeightM: 10, temperatureHeightM: 10 });
  run(200, () => ['IIMTW,22,C']);
  expect(weather().observations.windHeightM).toBe(10);
});

test('an anemometer alone sets only the wind', () => {
  const { run, type, weather } = rig();
  type({ airTemperatureC: 5 });
  run(1, () => ['WIMWV,0,T,9,M,A']);
  expect(weather()).toMatchObject({
    source: 'height',
    windSpeedMps: 9,
    observations: { airTemperatureC: 5 },
  });
});

test('a sensor that stops turns missing, and the operator is told', () => {
  const { run, store, weather } = rig();
  run(1, () => ['IIMTW,20,C']);
  run(601, () => ['HEHDT,10,T']);
  expect(weather().observations.seaTemperatureC).toBeNull();
  expect(textsOf(feedFindings(store.state))).toEqual([
    'The ship’s instruments no longer send sea temperature.',
  ]);
});

test('a silent feed keeps its values, says so until it speaks, and leaves no timer', () => {
  const { feed, store, weather } = rig();
  feed.push(VOYAGE);
  vi.advanceTimersByTime(90_000);
  expect(textsOf(feedFindings(store.state))).toEqual([expect.stringContaining('silent since 12:00 UTC')]);
  expect(weather().observations.seaTemperatureC).toBe(21.5);
  expect(vi.getTimerCount()).toBe(0);
  feed.push(VOYAGE);
  expect(textsOf(feedFindings(store.state))).toEqual([]);
});

test('the operator stops following, and catches up on resuming', () => {
  const { run, follow, scenarios, weather } = rig();
  run(1, () => ['IIMTW,20,C']);
  follow(false);
  run(200, () => ['IIMTW,25,C']);
  expect(scenarios).toHaveLength(1);
  follow(true);
  expect(weather().observations.seaTemperatureC).toBe(25);
});

test('no text makes the feed throw', () => {
  const field = fc.oneof(
    fc.constantFrom('', ...'A V T R N S E W M C B P H AIRTEMP 0 360 120000 9000 18000 -0 1e9'.split(' ')),
    fc.integer({ min: -1000, max: 12_000 }).map((tenths) => String(tenths / 10)),
  );
  const type = fc.constantFrom(
    ...'RMC GGA GNS GLL ZDA VTG HDT HDG VHW MWV VWR MWD MTW MHU MDA XDR'.split(' '),
  );
  const sentence = fc.tuple(type, fc.array(field, { maxLength: 20, size: 'max' }));
  const text = fc.oneof(
    fc.string(),
    sentence.map(([name, fields]) => nmea(`II${name},${fields.join(',')}`)),
  );
  fc.assert(
    fc.property(fc.array(text, { minLength: 20 }), (pieces) => {
      const { feed } = rig();
      expect(() => pieces.forEach((piece) => feed.push(piece))).not.toThrow();
    }),
    { seed: 5, numRuns: 300 },
  );
  expect(() => rig().feed.push(new Uint8Array(1) as never)).toThrow('needs text');
});

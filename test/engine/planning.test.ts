import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withForecast } from '../../plugin/files/plan-choice.ts';
import { withKeptForecast } from '../../src/engine/planning/kept-forecast.ts';
import { planned } from '../../src/engine/planning/sample-weather.ts';
import { solveTimeline, spanOf } from '../../src/engine/planning/timeline.ts';
import { counted, describeGrounding, describeWindows, windowsOf } from '../../src/engine/planning/windows.ts';
import { knotsAlong } from '../../src/engine/weather/sampled-air.ts';
import { fieldsOf } from '../../src/forecast/forecast.ts';
import { distanceM, geodesicFrom } from '../../src/geo/geodesic.ts';
import { assess, deserialiseScenario, readForecast, serialiseScenario } from '../../src/index.ts';
import { scenarioFrom } from '../../src/scenario/defaults.ts';
import { landOf } from '../../src/terrain/choices.ts';
import { finished } from '../../src/support/time-slicing.ts';
import { boxOfPoints, swathOf } from '../../src/views/swath.ts';
import { madeUpGrib, RUN_MS, SHIP, timeAt } from '../forecast/made-up.ts';
import { inPlace } from './solved.ts';

const ASKED = { position: SHIP, time: timeAt(3), coverage: { bearingsDeg: [90] } };
const forecast = await readForecast(madeUpGrib());
const fields = fieldsOf(forecast);
const rangeOf = ({ paths }) => paths[0].cover.rangeM;
const ROUTE = {
  name: '',
  waypoints: [SHIP, { latitudeDeg: 33.5, longitudeDeg: -42 }].map((place) => ({
    ...place,
    name: '',
    leg: 'rhumb',
  })),
  departure: timeAt(0),
  speedMps: 7,
  isFollowed: true,
};

test('an even forecast gives the range of the same air, observed', async () => {
  const even = await readForecast(madeUpGrib({ humidity: () => 70 }));
  const observations = {
    airTemperatureC: 24,
    seaTemperatureC: 25,
    humidity: { kind: 'relativeHumidityPercent', value: 70 },
    temperatureHeightM: 2,
  };
  const observed = await assess({
    ...ASKED,
    weather: { source: 'observations', windSpeedMps: 6, gases: false, observations },
  });
  const result = await assess({ ...ASKED, weather: { gases: false } }, { forecast: even });
  expect(rangeOf(result) / rangeOf(observed)).toBeCloseTo(1, 1);
  expect(result.answer).toMatch(/^At 21 Mar 0300Z, /);
  expect(result.caveats).toContain('Layers aloft are not taken from a forecast.');
});

test('the air varies along each bearing as the forecast does', () => {
  const { outlook } = planned(scenarioFrom({ ...ASKED, weather: { source: 'forecast' } }), fields).weather;
  for (const bearingDeg of [90, 233]) {
    const knots = knotsAlong(outlook, bearingDeg);
    expect(knots.at(-1).rangeM).toBe(400_000);
    for (const { rangeM, air } of knots) {
      const there = forecast.at(geodesicFrom(SHIP, bearingDeg)(rangeM), timeAt(3));
      expect(air.relativeHumidityPercent).toBeCloseTo(there.relativeHumidityPercent, 0);
    }
  }
});

test('a gap is filled from what is typed, or else the climatology, and is named and widens the errors', async () => {
  const options = { forecast: await readForecast(madeUpGrib({ sea: null })) };
  const whole = await assess(ASKED, { forecast });
  const typed = await assess({ ...ASKED, weather: { observations: { seaTemperatureC: 25 } } }, options);
  const mean = await assess(ASKED, options);
  expect(typed.caveats.join()).toContain('lacks sea temperature (25 °C, as typed)');
  expect(mean.caveats.join()).toContain('lacks sea temperature (March’s mean is used)');
  expect(rangeOf(typed)).toBe(rangeOf(whole));
  const [least, more, most] = [whole, typed, mean].map(
    ({ scenario }) => scenario.weather.outlook.errors.seaTemperatureC,
  );
  expect(more).toBeGreaterThan(least);
  expect(most).toBeGreaterThan(more);
});

test.each([
  [{ time: timeAt(7) }, 'This time is outside the forecast'],
  [{ position: { latitudeDeg: 45, longitudeDeg: -30 } }, 'outside the forecast’s area'],
])('a forecast is never stretched to %j', async (change, words) => {
  const { answer, caveats } = await assess({ ...ASKED, ...change }, { forecast });
  expect(caveats[0]).toContain(words);
  expect(answer).toMatch(/^In March’s mean weather/);
});

test('a saved scenario gives the same answers without the file, at its own time and at another', async () => {
  const first = await assess(ASKED, { forecast });
  const reopened = deserialiseScenario(serialiseScenario(withKeptForecast(first.scenario, fields)));
  expect((await assess(reopened)).paths).toEqual(first.paths);
  const later = { time: timeAt(5) };
  expect((await assess({ ...reopened, ...later })).paths).toEqual(
    (await assess({ ...ASKED, ...later }, { forecast })).paths,
  );
});

test('the ship is where the time puts it, and waits at either end', () => {
  const at = (hour) => planned(scenarioFrom({ route: ROUTE, time: timeAt(hour) }), []).position.latitudeDeg;
  expect([-1, 1, 9].map(at)).toEqual([33, expect.closeTo(33 + 25_200 / 110_906, 4), 33.5]);
});

test('each time of the timeline has the answer for that time, and the swath holds all that hears', async () => {
  const asked = { ...ASKED, question: 'intercept', route: ROUTE, weather: { source: 'forecast' } };
  const scenario = planned(scenarioFrom(asked), fields);
  const timeline = await solveTimeline({ scenario, land: null, weatherAt: null }, fields, inPlace());
  expect(timeline.timesMs.map((ms) => (ms - RUN_MS) / 60_000)).toEqual([0, 60, 120, 132]);
  const box = boxOfPoints(finished(swathOf(timeline)).flat(2));
  for (const hour of [0, 2]) {
    const result = await assess({ ...asked, time: timeAt(hour) }, { forecast });
    expect(timeline.moments[hour].heard.rangeM).toBe(rangeOf(result));
    expect(box.eastDeg).toBeGreaterThan(
      geodesicFrom(result.scenario.position, 90)(rangeOf(result)).longitudeDeg,
    );
  }
});

function heardAt(rangesNm) {
  const moments = rangesNm.map((miles) => ({
    heard: { rangeM: 1852 * miles },
    isReliable: true,
    isOutside: false,
  }));
  return { moments, timesMs: moments.map((_, hour) => Date.parse(timeAt(hour))), ownQuestion: 'detect' };
}

test('the windows name the runs of short and long ranges', () => {
  expect(describeWindows(heardAt([20, 22, 130, 140, 135, 60]), 'heard', { range: 'NM' })).toBe(
    'Best: heard only within 35 NM from 21 Mar 0000Z to 0100Z. Worst: heard beyond 80 NM from 21 Mar 0200Z to 0400Z.',
  );
});

test('of many spells the longest are named, in order, and all are shaded', () => {
  const timeline = heardAt([140, 20, 140, 140, 20, 140, 20, 140, 140, 140, 20, 140, 140]);
  const [, worst] = windowsOf(timeline, 'heard', { range: 'NM' });
  expect(worst.spells).toHaveLength(5);
  expect(worst.text).toBe(
    'heard beyond 80 NM from 21 Mar 0200Z to 0300Z, from 21 Mar 0700Z to 0900Z, from 21 Mar 1100Z to 1200Z and in 2 more shaded spells',
  );
});

test('one extreme spell does not make an hour of four times the usual range a best one', () => {
  const [best] = windowsOf(heardAt([18, 20, 73, 20, 216]), 'heard', { range: 'NM' });
  expect(best.text).toBe('heard only within 35 NM from 21 Mar 0000Z to 0100Z and at 21 Mar 0300Z');
});

test('windows are the same in any unit, never meet, and say what is true of every hour in them', () => {
  const ranges = fc.array(
    fc.integer({ min: 0, max: 21_600 }).map((n) => n / 100),
    { minLength: 2, maxLength: 12 },
  );
  const property = fc.property(ranges, fc.constantFrom(1, 0.1, 0.01), (given, scale) => {
    const timeline = heardAt(given.map((miles) => miles * scale));
    const rangesIn = ({ spells }) =>
      timeline.moments
        .filter((_, i) =>
          spells.some(({ fromMs, toMs }) => timeline.timesMs[i] >= fromMs && timeline.timesMs[i] <= toMs),
        )
        .map(({ heard }) => heard.rangeM);
    const [inNm, inKm] = ['NM', 'km'].map((range) => windowsOf(timeline, 'heard', { range }));
    expect(inKm.map(rangesIn)).toEqual(inNm.map(rangesIn));
    if (inNm.length === 0) return;
    const [short, long] = inNm.map(rangesIn);
    expect(Math.min(short.length, long.length)).toBeGreaterThan(0);
    expect(Math.max(...short)).toBeLessThan(Math.min(...long));
    for (const [windows, unitM] of [
      [inNm, 1852],
      [inKm, 1000],
    ]) {
      const [withinM, beyondM] = windows.map(({ text }) => unitM * Number(/[\d.]+/.exec(text)[0]));
      expect(Math.max(...short)).toBeLessThanOrEqual(withinM + 1e-6);
      expect(Math.min(...long)).toBeGreaterThanOrEqual(beyondM - 1e-6);
    }
  });
  fc.assert(property, { seed: 15, numRuns: 500 });
});

test('a forecast of another sea and year neither moves the time nor lengthens the timeline', () => {
  const scenario = scenarioFrom({ ...ASKED, weather: { source: 'forecast' } });
  const stray = fields.map((field) => ({
    ...field,
    timeMs: field.timeMs - 3e11,
    grid: { ...field.grid, westDeg: 50 },
  }));
  expect(spanOf(scenario, [...stray, ...fields])).toEqual(spanOf(scenario, fields));
  const timeWith = (opened) =>
    withForecast({ scenario, forecasts: [{ name: 'first', fields }] }, { name: 'second' }, { fields: opened })
      .scenario.time;
  expect(timeWith(stray)).toBe(scenario.time);
  expect(timeWith(stray.map((field) => ({ ...field, grid: fields[0].grid })))).toMatch(/^2016/);
});

test('observations of another place or season fill no gap, and old ones are said to be old', async () => {
  const options = { forecast: await readForecast(madeUpGrib({ sea: null })) };
  const caveatsWith = async (origin) => {
    const observations = { seaTemperatureC: 12, origin: { name: 'Log', ...origin } };
    return (await assess({ ...ASKED, weather: { observations } }, options)).caveats.join();
  };
  expect(await caveatsWith({ position: geodesicFrom(SHIP, 0)(900_000) })).toContain('mean is used');
  expect(await caveatsWith({ time: timeAt(-24 * 90) })).toContain('mean is used');
  expect(await caveatsWith({ time: timeAt(-20), position: SHIP })).toMatch(
    /as typed.*observations are \d+ h old/,
  );
});

test('an hour on land is no window, and is named', async () => {
  const scenario = planned(scenarioFrom({ ...ASKED, route: ROUTE, weather: { source: 'forecast' } }), fields);
  const { position: island } = planned({ ...scenario, time: timeAt(1) }, fields);
  const land = landOf((position) => (distanceM(position, island) < 2000 ? 100 : 0));
  const timeline = await solveTimeline({ scenario, land, weatherAt: null }, fields, inPlace());
  expect(timeline.moments.map(({ isAshore }) => isAshore)).toEqual([false, true, false, false]);
  expect(counted(timeline, 'heard')[1]).toBeUndefined();
  expect(describeGrounding(timeline)).toContain('The route is on land at 21 Mar 0100Z.');
});

test('an hour is unsure if the air is stable further along the bearing, as the answer says', async () => {
  const sea = (_, __, longitudeDeg) => 298.15 - 25 * Math.min(Math.max(longitudeDeg + 41.75, 0), 0.25);
  const stable = await readForecast(madeUpGrib({ sea }, [0, 1], 0.25));
  for (const [bearingDeg, isUnsure] of [
    [90, true],
    [270, false],
  ]) {
    const asked = {
      ...ASKED,
      time: timeAt(0),
      question: 'intercept',
      coverage: { bearingsDeg: [bearingDeg] },
    };
    const { scenario, caveats } = await assess(asked, { forecast: stable });
    const { moments } = await solveTimeline(
      { scenario, land: null, weatherAt: null },
      fieldsOf(stable),
      inPlace(),
    );
    expect([caveats.join().includes('Further out'), !moments[0].isReliable]).toEqual([isUnsure, isUnsure]);
  }
});

test('a time past the end of the passage is said to be', async () => {
  const { caveats } = await assess({ ...ASKED, route: ROUTE, time: timeAt(5) }, { forecast });
  expect(caveats).toContain('The ship has arrived, and lies at its last waypoint.');
});

import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { criterionOf } from '../../../src/engine/answers/criterion.ts';
import { bandOf, describeUncertainty } from '../../../src/engine/studies/band.ts';
import { answerChanges } from '../../../src/engine/studies/changes.ts';
import {
  comparisonNotes,
  comparisonSentence,
  standardSituation,
} from '../../../src/engine/studies/compare.ts';
import {
  bestOf,
  changesSince,
  sweepSentence,
  sweptRanges,
} from '../../../src/engine/studies/sweep-ranges.ts';
import { startSweep, sweepValues } from '../../../src/engine/studies/sweep.ts';
import { ownAirOf } from '../../../src/engine/weather/own-air.ts';
import { assess } from '../../../src/index.ts';
import { DEFAULT_SCENARIO } from '../../../src/scenario/defaults.ts';
import { reviseScenario } from '../../../src/scenario/schema.ts';
import { LIMITS } from '../../../src/solver/limits.ts';
import { answerOf } from '../answers/grids.ts';
import { curtainPaths } from '../paths/open-sea.ts';
import { bandOn, using, variationsOf } from '../solved.ts';

const NM = 1852;

function settingWith(changes = {}, weatherAt = null) {
  const parts = Object.entries(changes).map(([part, change]) => [
    part,
    typeof change === 'object' ? { ...DEFAULT_SCENARIO[part], ...change } : change,
  ]);
  const scenario = reviseScenario(DEFAULT_SCENARIO, { ...DEFAULT_SCENARIO, ...Object.fromEntries(parts) });
  return { scenario, land: null, weatherAt };
}

/** Loss rises 1 dB a mile, and passes `thresholdDb` at `reachNm`. The edge is at 111 km, or 59.9 NM. */
function answerReaching(reachNm, thresholdDb = 150) {
  const field = answerOf((rangeM) => thresholdDb + rangeM / NM - reachNm, { edgeM: 111_000 });
  // So high that all is in sight, and nothing comes by troposcatter.
  return { ...field, inputs: { ...field.inputs, antennaHeightM: 1000 } };
}

// 1 W is 30 dBm, so with no gains or losses a receiver of −120 dBm bears 150 dB.
const RECEIVER = { heightM: 10, sensitivityDbm: -120, gainDbi: 0 };
const LINK = {
  question: 'communicate',
  transmitter: { powerW: 1, gainDbi: 0 },
  link: { ...RECEIVER, lossesDb: 0, fadeMarginDb: 0 },
  interceptor: RECEIVER,
};
const POSITION = { latitudeDeg: 36, longitudeDeg: -5 };
const OBSERVED = {
  source: 'observations',
  windSpeedMps: 7,
  observations: { airTemperatureC: 19, seaTemperatureC: 20, humidity: { kind: 'dewPointC', value: 14 } },
};

test('the standard atmosphere rises 118 M-units a kilometre, whatever the weather', async () => {
  const stations = [{ position: { ...POSITION, longitudeDeg: -4.5 }, ductHeightM: 30, windSpeedMps: 3 }];
  const setting = settingWith({ position: POSITION, weather: { ...OBSERVED, stations } }, vi.fn());
  const { profiles } = (await curtainPaths(standardSituation(setting), 90)).rough.inputs;
  expect(profiles).toHaveLength(1);
  const { heightsM, M } = profiles[0];
  for (let i = 1; i < M.length; i++)
    expect((M[i] - M[i - 1]) / (heightsM[i] - heightsM[i - 1])).toBeCloseTo(0.118, 3);
  expect(setting.weatherAt).not.toHaveBeenCalled();
});

test('the variations reach both ends of the uncertainty, and never pass it or the limits', () => {
  const share = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);
  fc.assert(
    fc.property(share, share, share, share, (duct, wind, ductError, windError) => {
      const weather = {
        ductHeightM: duct * LIMITS.ductHeightM.max,
        windSpeedMps: wind * LIMITS.windSpeedMps.max,
      };
      const uncertainty = { ductHeightM: 5 * ductError, windSpeedMps: 3 * windError };
      const variations = variationsOf(settingWith({ weather, uncertainty }));
      for (const field of ['ductHeightM', 'windSpeedMps']) {
        const values = variations.map(({ scenario }) => scenario.weather[field]);
        expect(Math.min(...values)).toBeCloseTo(Math.max(weather[field] - uncertainty[field], 0), 9);
        expect(Math.max(...values)).toBeCloseTo(
          Math.min(weather[field] + uncertainty[field], LIMITS[field].max),
          9,
        );
      }
      expect(variations.map(({ stability }) => stability)).toEqual(
        expect.arrayContaining(['unstable', 'stable']),
      );
    }),
    { seed: 20, numRuns: 50 },
  );
});

test('the band holds the range of weathers that no variation tried', async () => {
  const scenario = using('X-band', { weather: { ductHeightM: 8, windSpeedMps: 5 } });
  const { lowM, highM } = await bandOn(scenario);
  const rangeMIn = async (ductHeightM) =>
    (await assess({ ...scenario, weather: { ...scenario.weather, ductHeightM } })).paths[0].cover.rangeM;
  for (const ductHeightM of [6.3, 7.6, 9.7]) {
    const rangeM = await rangeMIn(ductHeightM);
    expect([rangeM > lowM, rangeM < highM], `${ductHeightM} m`).toEqual([true, true]);
  }
  expect(await rangeMIn(0)).toBeLessThan(lowM);
});

test('the host’s weather is shifted too, without asking the host again', async () => {
  const host = vi.fn(() => ({ ductHeightM: 20, windSpeedMps: 5 }));
  const setting = settingWith({ position: POSITION }, host);
  await curtainPaths(setting, 0);
  host.mockClear();
  const paths = await Promise.all(variationsOf(setting).map((variation) => curtainPaths(variation, 0)));
  expect(paths.slice(0, 6).map(({ rough }) => rough.inputs.profiles[0].evaporationDuctHeightM)).toEqual([
    18, 18, 22, 22, 19, 21,
  ]);
  expect(host).not.toHaveBeenCalled();
});

test('an observed duct is bracketed by errors in the observations: drier air deepens it', () => {
  const ductsOf = (setting) =>
    variationsOf(setting).map(({ scenario }) => ownAirOf(scenario.weather).ductHeightM);
  const setting = settingWith({ weather: OBSERVED, uncertainty: { windSpeedMps: 0 } });
  const { ductHeightM } = ownAirOf(setting.scenario.weather);
  const [shallow, , deep] = ductsOf(setting);
  expect(shallow).toBeLessThan(ductHeightM - 0.5);
  expect(deep).toBeGreaterThan(ductHeightM + 0.5);
  // A dew point of 14 °C at 19 °C is 15.98 hPa of 21.97, or 72.7 %.
  expect(variationsOf(setting)[2].scenario.weather.observations.humidity.value).toBeCloseTo(67.7, 0);
  expect(describeUncertainty(setting)).toBe('air against sea ±0.5 °C, humidity ±5 %, wind ±0 kn');

  const uncertainty = { windSpeedMps: 0, airSeaDifferenceC: 0, relativeHumidityPercent: 0 };
  for (const each of ductsOf(settingWith({ weather: OBSERVED, uncertainty })))
    expect(each).toBeCloseTo(ductHeightM, 3);
});

test('an uncertainty past its limit is refused by name', () => {
  expect(() => settingWith({ uncertainty: { ductHeightM: -1 } })).toThrow(/uncertainty.ductHeightM is -1/);
});

test('the band spans the reruns and the result itself', () => {
  const criterion = criterionOf(settingWith(LINK).scenario);
  const band = [{ bearingDeg: 90, answers: [15, 17, 24, 20].map((nm) => answerReaching(nm)) }];
  const at = (nm, bearingDeg = 90) => bandOf({ bearingDeg, answer: answerReaching(nm) }, band, criterion);
  expect(at(18)).toEqual({ lowM: expect.closeTo(15 * NM, 0), highM: expect.closeTo(24 * NM, 0) });
  expect(at(30)).toEqual({ lowM: expect.closeTo(15 * NM, 0), highM: expect.closeTo(30 * NM, 0) });
  expect(at(18, 0)).toBeUndefined();
  expect(
    bandOf({ bearingDeg: 90, answer: { ...answerReaching(18), grids: {} } }, band, criterion),
  ).toBeUndefined();
});

test('a sweep takes its ends in any order, and includes the antenna’s own value', () => {
  const { scenario } = settingWith({ antenna: { heightM: 17.3 } });
  const values = sweepValues(scenario, 'heightM', [40, 2]);
  expect([values[0], values.at(-1), values.length]).toEqual([2, 40, 22]);
  expect(values).toContain(17.3);
  expect(sweepValues(scenario, 'heightM', [5, 5])).toEqual([5]);
});

function sweepOf(setting, field, reaches) {
  const points = reaches.map(([value, rough, smooth = rough, thresholdDb]) => ({
    value,
    result: { answer: answerReaching(rough, thresholdDb), smoothAnswer: answerReaching(smooth, thresholdDb) },
  }));
  return { ...startSweep(setting, field, [2, 40]), points, status: 'done' };
}

test('the best height reaches furthest, or is heard least, and a new budget rejudges the same grids', () => {
  const sweep = sweepOf(settingWith(LINK), 'heightM', [
    [4, 20, 25],
    [8, 31, 38],
    [30, 12],
  ]);
  const sentence = (changes) => {
    const { scenario } = settingWith({ ...LINK, antenna: { heightM: 25 }, ...changes });
    return sweepSentence(sweep, sweptRanges(sweep, scenario), scenario);
  };
  expect(sentence({})).toBe('Best: 8 m, with a range of 31 NM.');
  expect(sentence({ question: 'intercept' })).toBe('Least heard: 30 m, with a range of 12 NM.');
  expect(sentence({ transmitter: { powerW: 10, gainDbi: 0 } })).toBe('Best: 8 m, with a range of 41 NM.');
  expect(sentence({ transmitter: { powerW: 1, gainDbi: 50 } })).toMatch(
    /^Best: 30 m, .*beyond 59.9 NM. 3 values reach/,
  );
  expect(changesSince(sweep, settingWith({ ...LINK, link: { ...LINK.link, heightM: 300 } }))).toEqual([
    'The target or receiver changed',
  ]);
  expect(sentence({ link: { ...LINK.link, sensitivityDbm: -60 } })).toBe('None of these gives any cover.');
});

test('each swept frequency has its own threshold', () => {
  // With gain held, an echo goes as 1 / λ², so twice the frequency bears 3.01 dB more each way.
  const setting = settingWith({ antenna: { frequencyMHz: 3000 }, radar: { source: 'budget' } });
  const { thresholdLossDb: db } = criterionOf(setting.scenario);
  const ranges = sweptRanges(
    sweepOf(setting, 'frequencyMHz', [
      [3000, 20, 20, db],
      [6000, 20, 20, db],
    ]),
    setting.scenario,
  );
  expect(ranges[0].rough.rangeM / NM).toBeCloseTo(20, 2);
  expect(ranges[1].rough.rangeM / NM).toBeCloseTo(23.01, 2);
  expect(bestOf(ranges, 'frequencyMHz', setting.scenario).value).toBe(6000);
});

test('a sweep is outdated by weather or bearing, but not by its own value, another vessel or the picture', () => {
  const sweep = startSweep(settingWith(), 'heightM', [2, 40]);
  expect(
    changesSince(
      sweep,
      settingWith({ antenna: { heightM: 3 }, target: { heightM: 4 }, coverage: { rangeM: 9000 } }),
    ),
  ).toEqual([]);
  expect(
    changesSince(sweep, settingWith({ weather: { ductHeightM: 9 }, coverage: { selectedBearingDeg: 0 } })),
  ).toEqual(['Duct height: 14 m → 9 m', 'Bearing: 090° → 000°']);
});

test('no change of antenna, ship, weather or system goes unlisted', () => {
  const before = settingWith({ weather: OBSERVED });
  const parts = ['antenna', 'ship', 'weather', 'transmitter', 'radar', 'target', 'interceptor', 'link'];
  for (const part of parts) {
    for (const [field, value] of Object.entries(before.scenario[part])) {
      if (typeof value !== 'number' || field === 'ductHeightM') continue;
      const scenario = { ...before.scenario, [part]: { ...before.scenario[part], [field]: value + 1e-4 } };
      expect(answerChanges(before, { ...before, scenario }), `${part}.${field}`).not.toEqual([]);
    }
  }
  expect(answerChanges(before, { ...before, weatherAt: () => null })).toEqual(['The map’s weather changed']);
});

test('a comparison judges each scenario by its own budget, and gives no difference from a bound', () => {
  const pinned = settingWith(LINK);
  const now = settingWith({ ...LINK, transmitter: { powerW: 10, gainDbi: 0 }, position: POSITION });
  const sentence = (nm) =>
    comparisonSentence(pinned.scenario, now.scenario, [
      { bearingDeg: 90, answer: answerReaching(nm), pinned: { answer: answerReaching(18) } },
    ]);
  expect(sentence(18)).toBe('On 090°: 28 NM now, 18 NM pinned, 10 NM further.');
  expect(sentence(18.4)).toBe(sentence(17.6));
  expect(sentence(55)).toBe('On 090°: beyond 59.9 NM now, 18 NM pinned.');
  expect(comparisonNotes(pinned, now)).toEqual([expect.stringMatching(/from its own antenna/)]);
});

test('a duct that observations do not give is not listed as 0 m high', () => {
  const before = settingWith({});
  const weather = { ...before.scenario.weather, source: 'observations' as const };
  const after = { ...before, scenario: { ...before.scenario, weather } };
  expect(answerChanges(before, after)).toContain('Duct height: 14 m → not known');
});

test('a sweep without cover keeps the doubt of any of its points', () => {
  const setting = settingWith(LINK);
  const none = { status: 'computed', rangeM: 0 };
  const ranges = [none, { ...none, limitedByFloor: true }].map((rough, i) => ({ value: 10 + i, rough }));
  const sentence = sweepSentence(startSweep(setting, 'heightM', [10, 11]), ranges as never, setting.scenario);
  expect(sentence).toContain('too weak to compute');
});

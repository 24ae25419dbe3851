import { expect, test, vi } from 'vitest';
import { assess, computeLoss } from '../../src/index.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';

const position = { latitudeDeg: 0, longitudeDeg: 0 };
const NEAR = { position, coverage: { rangeM: 40_000, bearingsDeg: [90, 270] } };
/** From about 11 km east. */
const WALL = ({ longitudeDeg }) => (longitudeDeg > 0.1 && longitudeDeg < 0.11 ? 400 : 0);
const rangesOf = ({ paths }) => paths.map(({ cover }) => cover.rangeM);

test('a position and a duct give a sentence, and all else takes its default', async () => {
  const { scenario, answer, caveats, paths } = await assess({ position, weather: { ductHeightM: 12 } });
  expect(scenario).toEqual({
    ...DEFAULT_SCENARIO,
    position,
    weather: { ...DEFAULT_SCENARIO.weather, ductHeightM: 12 },
    // Its grids have the size that was asked for.
    coverage: { ...DEFAULT_SCENARIO.coverage, autoRangeM: null, autoCeilingM: null },
    view: { ...DEFAULT_SCENARIO.view, autoCutHeightM: null },
  });
  expect(answer).toMatch(/ a ship out to \d+ NM on all 4 bearings/);
  expect(caveats).toContain('No terrain is loaded, so land is ignored.');
  expect(paths.map(({ bearingDeg }) => bearingDeg)).toEqual([0, 90, 180, 270]);
  expect(paths[0]).not.toHaveProperty('grid');
});

test('a field given as undefined is left out, at any depth', async () => {
  const view = { units: { range: 'km', speed: undefined } };
  const { scenario, answer } = await assess({ ...NEAR, antenna: undefined, view });
  expect(scenario.view.units).toEqual({ range: 'km', speed: 'kn', height: 'm' });
  expect(answer).toContain(' km');
});

test('a path has its grid on request, with the solver’s loss', async () => {
  const { paths } = await assess({ ...NEAR, weather: { gases: false } }, { grids: true });
  const { rangesM, heightsM, lossDb } = paths[0].grid;
  const { heightM, frequencyMHz, polarization, beamwidthDeg } = DEFAULT_SCENARIO.antenna;
  const { windSpeedMps, ductHeightM } = DEFAULT_SCENARIO.weather;
  const inputs = { antennaHeightM: heightM, frequencyMHz, polarization, beamwidthDeg, windSpeedMps };
  const point = await computeLoss({
    inputs: { ...inputs, profiles: [{ evaporationDuctHeightM: ductHeightM }] },
    rangesM: [rangesM[399]],
    heightsM: [heightsM[40]],
  });
  expect(lossDb[399 * heightsM.length + 40]).toBeCloseTo(point.lossDb[0], 0);
});

test('land comes from a function, coastlines or a list of them', async () => {
  const ring = [
    [0.1, -1],
    [0.11, -1],
    [0.11, 1],
    [0.1, 1],
    [0.1, -1],
  ];
  const coast = { geojson: { type: 'Polygon', coordinates: [ring] }, heightM: 400 };
  const open = rangesOf(await assess(NEAR));
  for (const terrain of [WALL, async (at) => WALL(at), coast, [() => null, coast]]) {
    const [east, west] = rangesOf(await assess(NEAR, { terrain }));
    expect(east).toBeLessThan(13_000);
    expect(west).toBe(open[1]);
  }
});

test('the host’s weather replaces the scenario’s, and is asked afresh at each call', async () => {
  let ductHeightM = 0;
  const weatherAt = () => ({ ductHeightM, windSpeedMps: 5 });
  for (ductHeightM of [0, 6]) {
    const typed = await assess({ ...NEAR, weather: { ductHeightM, windSpeedMps: 5 } });
    expect(rangesOf(await assess(NEAR, { weatherAt }))).toEqual(rangesOf(typed));
  }
});

test('progress rises to 1', async () => {
  const fractions = [];
  await assess(NEAR, { terrain: WALL, onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect([fractions[0] < 1, fractions.at(-1)]).toEqual([true, 1]);
});

test('an abort rejects with its reason, before or during the work, and nothing is reported after it', async () => {
  const reason = new Error('Enough');
  await expect(assess(NEAR, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  const control = new AbortController();
  const onProgress = vi.fn(() => control.abort(reason));
  await expect(assess(NEAR, { terrain: WALL, signal: control.signal, onProgress })).rejects.toBe(reason);
  await assess(NEAR, { terrain: WALL });
  expect(onProgress).toHaveBeenCalledTimes(1);
});

test('a path that the solver refuses rejects with the cause', async () => {
  const sounding = { heightsM: [0, 5000], M: [20_000, -2000] };
  const scenario = {
    position,
    weather: { upperAir: { kind: 'sounding', sounding } },
    coverage: { rangeM: 400_000, ceilingM: 5000 },
    antenna: { frequencyMHz: 20_000 },
  };
  await expect(assess(scenario)).rejects.toThrow(/profile|steep/i);
});

test.each([
  [{ weather: { ductHeightM: 99 } }, {}, /^weather.ductHeightM is 99, but must be a number from 0 to 60 m/],
  [{ weather: { duct: 9 } }, {}, /^weather.duct is not a known field/],
  [{ antenna: null }, {}, /^antenna is null/],
  [{ position: { latitudeDeg: 3 } }, {}, /^position.longitudeDeg is missing/],
  [undefined, {}, /^The scenario is missing/],
  [NEAR, { terrain: 'viewer' }, /^terrain must be a function of position or/],
  [NEAR, { terrain: [WALL, { geojson: {}, heightM: 5 }] }, /^terrain\[1\].geojson cannot be used/],
  [NEAR, { terrain: Promise.resolve(WALL) }, /^terrain is a promise/],
  [NEAR, { weatherAt: 14 }, /^weatherAt is of type number/],
  [NEAR, { grid: true }, /^options.grid is not a known field/],
  [NEAR, { grids: 'yes' }, /^options.grids is "yes"/],
  [NEAR, { signal: {} }, /^options.signal/],
])('%j with %j is refused by name', async (scenario, options, message) => {
  await expect(assess(scenario, options)).rejects.toThrow(message);
});

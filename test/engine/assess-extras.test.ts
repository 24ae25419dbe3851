import { expect, test } from 'vitest';
import { geodesicFrom } from '../../src/geo/geodesic.ts';
import { assess } from '../../src/index.ts';
import { scenarioFrom } from '../../src/scenario/defaults.ts';
import { KNOT, NM, ORIGIN, reportsOn } from './solved.ts';

const EAST = { position: ORIGIN, coverage: { bearingsDeg: [90] } };
const east = geodesicFrom(ORIGIN, 90);

test('nothing is added unless it is asked for, and a wrong option is named', async () => {
  expect(Object.keys(await assess(EAST))).toEqual(['scenario', 'answer', 'findings', 'caveats', 'paths']);
  expect(await assess(EAST, { contacts: [], timeline: true })).toMatchObject({
    contacts: [],
    timeline: null,
  });
  await expect(assess(EAST, { table: 'yes' })).rejects.toThrow(/options\.table/);
  await expect(assess(EAST, { contacts: [{ id: 'a' }] })).rejects.toThrow(/contacts\.0\.position/);
});

test('a contact is seen inside the range and not far beyond it, as the panel reports it', async () => {
  const { paths, scenario } = await assess(EAST);
  const { rangeM, farthestM } = paths[0].cover;
  const contacts = [0.8 * rangeM, 1.5 * farthestM, 500_000].map((atM, i) => ({
    id: `${i}`,
    position: east(atM),
    heightM: scenario.target.heightM,
    crossSectionM2: scenario.target.crossSectionM2,
  }));
  const assessed = await assess(EAST, { contacts });
  expect(assessed.contacts.map(({ verdict }) => verdict)).toEqual(['yes', 'no', 'unknown']);
  expect(assessed.contacts).toEqual(await reportsOn({ scenario: scenarioFrom(EAST) }, contacts));
});

test('each cell of the table has the range and the dangers of its own scenario', async () => {
  const { table } = await assess(
    { ...EAST, antenna: { heightM: 3 }, weather: { windSpeedMps: 14 } },
    { table: true },
  );
  expect(table[0].cells.length).toBeGreaterThan(1);
  for (const { scenario, today, findings } of table[0].cells) {
    expect(today.rangeM).toBe((await assess(scenario)).paths[0].cover.rangeM);
    expect(findings[0].code).toBe('waves-over-antenna');
  }
});

test('a passage has an answer for each hour, progress never falls, and the whole result survives JSON', async () => {
  const route = {
    waypoints: [ORIGIN, east(19 * NM)],
    departure: '2026-03-21T00:00:00Z',
    speedMps: 10 * KNOT,
  };
  const fractions = [];
  const result = await assess(
    { ...EAST, route, time: route.departure },
    {
      timeline: true,
      table: true,
      contacts: [{ id: 'a', position: east(9000), heightM: 10, crossSectionM2: 100 }],
      onProgress: (fraction) => fractions.push(fraction),
    },
  );
  const { timesMs, moments, isDone } = result.timeline;
  expect(timesMs.map((ms) => Math.round((ms - timesMs[0]) / 60_000))).toEqual([0, 60, 114]);
  expect(isDone).toBe(true);
  expect(moments[2].own.rangeM / result.paths[0].cover.rangeM).toBeCloseTo(1, 2);
  expect([fractions, fractions.at(-1)]).toEqual([fractions.toSorted((a, b) => a - b), 1]);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

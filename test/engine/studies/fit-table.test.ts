import { expect, test } from 'vitest';
import { fitGridOf } from '../../../src/briefing/fit-grid.ts';
import { assess } from '../../../src/engine/assess.ts';
import { dangersIn, fitTableOf, isDoubtful, solveFitTable } from '../../../src/engine/studies/fit-table.ts';
import { deserialiseScenario, serialiseScenario } from '../../../src/scenario/file.ts';
import { PRESETS, withPreset } from '../../../src/scenario/presets.ts';
import { parseScenario } from '../../../src/scenario/schema.ts';
import { ownSystemOf, withOwnSystem, withoutSystem, withSystemKept } from '../../../src/scenario/ship-fit.ts';
import { textsOf } from '../../../src/support/findings.ts';
import { scenarioWith } from '../answers/grids.ts';
import { inPlace, target, using } from '../solved.ts';

const radar = withSystemKept(using('X-band', { antenna: { heightM: 27 } }), '  Nav  1 ', 'radar');
const radio = withSystemKept(
  withPreset(
    radar,
    PRESETS.find(({ name }) => name.includes('VHF')),
  ),
  'Bridge VHF',
  'radio',
);
const SHIP = scenarioWith({ target: target('Helicopter') }, withOwnSystem(radio, radio.shipFit.systems[0]));
const solve = (scenario, signal = new AbortController().signal) =>
  solveFitTable({ scenario, land: null, weatherAt: null }, { ...inPlace(), signal });

test('a kept system is known by its name until it is edited, and is saved with the scenario', async () => {
  expect((await assess(SHIP)).answer).toMatch(/^Your Nav 1 sees a helicopter/);
  expect(deserialiseScenario(serialiseScenario(SHIP)).shipFit).toEqual(SHIP.shipFit);
  const edited = scenarioWith({ antenna: { heightM: 9 } }, SHIP);
  expect(ownSystemOf(edited)).toBeUndefined();
  expect(fitTableOf(edited).map(({ name }) => name)).toEqual([
    'X-band navigation radar',
    'Nav 1',
    'Bridge VHF',
  ]);
  expect(
    withSystemKept(edited, 'Nav 1', 'radar').shipFit.systems.map(({ antenna }) => antenna.heightM),
  ).toEqual([9, 27]);
  expect(withoutSystem(SHIP, 'Nav 1').shipFit).toMatchObject({
    systems: [{ name: 'Bridge VHF' }],
    chosen: null,
  });
});

test('a bad name or one system too many is refused with the cause', () => {
  expect(() => withSystemKept(SHIP, ' ', 'radar')).toThrow('1 to 40 characters');
  const names = Array.from({ length: 11 }, (_, i) => `Radar ${i}`);
  expect(() => names.reduce((each, name) => withSystemKept(each, name, 'radar'), SHIP)).toThrow('At most 12');
  const [system] = SHIP.shipFit.systems;
  expect(() => parseScenario({ ...SHIP, shipFit: { systems: [system, system] } })).toThrow(
    'no name is used twice',
  );
});

test('every cell is the answer to the case that it opens, and one is the question asked', async () => {
  const rows = await solve(SHIP);
  const cells = rows.flatMap((row) => row.cells);
  expect(cells.filter(({ isAsked }) => isAsked).map(({ scenario }) => scenario)).toEqual([SHIP]);
  for (const { scenario, today, standard } of cells) {
    expect(scenario.weather).toBe(SHIP.weather);
    expect(today.rangeM).toBe((await assess(scenario)).paths[0].cover.rangeM);
    const plain = scenarioWith({ weather: { ductHeightM: 0, upperAir: { kind: 'standard' } } }, scenario);
    expect(standard.rangeM).toBe((await assess(plain)).paths[0].cover.rangeM);
  }
  const [headings, nav, vhf] = fitGridOf(SHIP, rows).rows.map((row) =>
    row.map(({ text }) => text.replace(/^(beyond )?[\d.]+ NM.*/, '#')),
  );
  expect(headings).toEqual([
    'System',
    'Seen to',
    'Seen to',
    'Seen to',
    'Heard from',
    'Heard from',
    'Reached to',
  ]);
  expect([nav, vhf]).toEqual([
    ['Nav 1', '#', '#', '#', '#', '#', '–'],
    ['Bridge VHF', '–', '–', '–', '#', '#', '#'],
  ]);
});

test('solving stops with the reason', async () => {
  const stopping = new AbortController();
  const solving = solve(SHIP, stopping.signal);
  stopping.abort(new Error('Enough'));
  await expect(solving).rejects.toThrow('Enough');
});

test('a danger of one system alone is named with it, and marks only its cells', async () => {
  const rough = { weather: { windSpeedMps: 14 } };
  const low = withSystemKept(using('X-band', { ...rough, antenna: { heightM: 3 } }), 'Boat radar', 'radar');
  const scenario = scenarioWith(
    { antenna: { heightM: 25 }, shipFit: { targets: [target('Ship')], chosen: null } },
    low,
  );
  const rows = await solve(scenario);
  expect(rows.map(({ cells }) => cells.map(isDoubtful))).toEqual([
    [false, false, false],
    [true, true, true],
  ]);
  expect(textsOf(dangersIn(rows, []))).toEqual([
    expect.stringMatching(/^Boat radar: Waves .* top the antenna/),
  ]);
  expect(dangersIn(rows, rows[1].cells[0].findings)).toEqual([]);
});

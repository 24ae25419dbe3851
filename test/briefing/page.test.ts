import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFile } from '../../plugin/files/read-file.ts';
import { parsedFileOf } from '../../plugin/files/take-content.ts';
import { Store } from '../../plugin/state/store.ts';
import { scenarioInBriefing } from '../../src/briefing/embedded.ts';
import { inputsOf } from '../../src/briefing/inputs.ts';
import { Markup } from '../../src/briefing/markup.ts';
import { briefingPage } from '../../src/briefing/page.ts';
import { ASSUMPTIONS } from '../../src/engine/answers/assumptions.ts';
import { fitTableOf } from '../../src/engine/studies/fit-table.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { withSystemKept } from '../../src/scenario/ship-fit.ts';
import { caution, note } from '../../src/support/findings.ts';
import { scenarioWith } from '../engine/answers/grids.ts';
import { GAPPED, resultOf, snapshotWith, solvedAs } from './snapshots.ts';

const FIGURES = {
  plan: new Markup(''),
  rangeHeight: new Markup(''),
  cut: new Markup(''),
  styles: '',
  viewCaption: '',
};
const pageOf = (snapshot) => briefingPage(snapshot, fitTableOf(snapshot.scenario), FIGURES);
const textOf = (snapshot) =>
  pageOf(snapshot)
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');

test('it says who, when, where and what was found', () => {
  const text = textOf(snapshotWith({ briefing: { title: 'Strait transit', author: 'Watch' } }));
  expect(text).toContain(
    'Strait transit Prepared 2026-03-01 14:05 UTC Position 36°00.00′N 005°00.00′W Author Watch',
  );
  expect(text).toContain(
    'Your X-band radar sees a ship out to 11 NM on all 4 bearings, limited by a multipath null, with cover again from 22 to 27 NM.',
  );
  expect(text).toContain(
    'System X-band navigation radar: 9.41 GHz, 25 kW, antenna at 20 m. Weather Wind 10 kn',
  );
  expect(text).toContain(
    '270°T 11 NM Limited by a multipath null, with cover again from 22 to 27 NM not solved',
  );
});

test('it carries every warning and assumption', () => {
  const lowRows = { ...GAPPED.answer.grids.lowRows, findings: [note('a', 'Only in the answer.')] };
  const results = [
    resultOf(0, { findings: [caution('b', 'No terrain here')] }),
    resultOf(90, {
      answer: {
        ...GAPPED.answer,
        inputs: { ...GAPPED.answer.inputs, terrain: { rangesM: [0, 40_000, 41_000], heightsM: [0, 0, 900] } },
      },
    }),
    resultOf(180, { answer: { ...GAPPED.answer, grids: { lowRows } } }),
  ];
  const allRound = [resultOf(5, { findings: [caution('c', 'Only on a radial')] })];
  const text = textOf(
    snapshotWith(
      { coverage: { bearingsDeg: [0, 90, 180], rangeM: 50_000 } },
      { results, allRound, reported: [caution('d', 'The sounding is stale.')] },
    ),
  );
  const own = [
    'No terrain here (000°).',
    'Close behind steep or high land',
    'Only in the answer (180°).',
    'Only on a radial (005°).',
    'Cover lies beyond the picture.',
    'The sounding is stale.',
    'The duct’s shape assumes neutral air.',
    'See also the 4 notes on this result, further on.',
  ];
  for (const line of [...own, ...ASSUMPTIONS]) expect(text.split(line)).toHaveLength(2);
  expect(textOf(snapshotWith({ radar: { source: 'range' } }))).toContain('Clutter is not counted: the radar');
});

test('the footprint’s radials are listed in runs', () => {
  const allRound = [
    resultOf(0),
    resultOf(5),
    resultOf(10),
    resultOf(
      15,
      solvedAs(() => 100),
    ),
  ];
  expect(textOf(snapshotWith({}, { allRound }))).toContain(
    'All round, the range is from 11 NM to beyond 54 NM.',
  );
  expect(textOf(snapshotWith({}, { allRound }))).toContain(
    '000°–010° 11 NM * 015° beyond 54 NM * Cover on these bearings has gaps.',
  );
});

test('a pinned scenario gets its column and its changes', () => {
  const { scenario } = snapshotWith({ antenna: { heightM: 35 } });
  const before = resultOf(
    90,
    solvedAs(() => 100),
  );
  const rest = {
    results: [resultOf(90, { pinned: before })],
    pinned: { scenario, weatherAt: null, results: [before], error: null },
  };
  const text = textOf(snapshotWith({ coverage: { bearingsDeg: [90] } }, rest));
  expect(text).toContain('not solved beyond 54 NM');
  expect(text).toMatch(/Against the pinned scenario.*35 m.*20 m/);
});

test('a contact that is still being solved gets no verdict', () => {
  const contact = { id: 'a', name: '<i>Ferry', heightM: 10, crossSectionM2: 50 };
  const report = {
    contact,
    kind: 'vessel',
    bearingDeg: 45,
    rangeM: 18_520,
    lossDb: 140,
    label: 'Detected',
    verdict: 'yes',
    note: '',
    caveats: [],
  };
  const text = textOf(snapshotWith({}, { contacts: [report, { ...report, updating: true }] }));
  expect(text).toContain('&lt;i&gt;Ferry 045°T 10 NM A vessel, 50 m² at 10 m Detected 140 dB');
  expect(text).toContain('50 m² at 10 m Not solved yet – –');
  const caveats = ['Land is assumed'];
  const repeated = {
    contacts: [1, 2, 3].map(() => ({ ...report, caveats })),
    results: [resultOf(90, { findings: [note('e', caveats[0])] })],
  };
  expect(textOf(snapshotWith({}, repeated)).split(caveats[0])).toHaveLength(2);
});

const OBSERVED = {
  airTemperatureC: 18,
  seaTemperatureC: 20,
  humidity: { kind: 'dewPointC', value: 12 },
  pressureHPa: 1010,
  windHeightM: 20,
  temperatureHeightM: 15,
};
const EVERYTHING = {
  ship: { blindSectors: [{ fromDeg: 170, toDeg: 190 }] },
  radar: { compressedPulseWidthUs: 0.05 },
  antenna: { fixedBeam: { directionDeg: 30, beamwidthDeg: 20 } },
  weather: {
    source: 'observations',
    observations: OBSERVED,
    upperAir: { kind: 'layers', layers: [{ baseM: 100, thicknessM: 50, mDeficit: 30 }] },
    rainRateMmPerH: 4,
    waveHeightM: 2,
    stations: [{ position: { latitudeDeg: 36.5, longitudeDeg: -4 }, windSpeedMps: 8, ductHeightM: 20 }],
  },
};

function* numberPaths(value, path: string[] = []) {
  if (typeof value === 'number') yield path;
  else if (value && typeof value === 'object')
    for (const [key, part] of Object.entries(value)) yield* numberPaths(part, [...path, key]);
}

test('every number of a scenario shows among the inputs of a case that uses it', () => {
  const cases = [
    EVERYTHING,
    // A fixed beam’s width stands in for a rotating one’s.
    {},
    { radar: { source: 'range' } },
    { question: 'intercept' },
    { question: 'communicate' },
  ].map((changes) => snapshotWith(changes));
  const shows = (snapshot, path) => {
    const changed = structuredClone(snapshot.scenario);
    const parent = path.slice(0, -1).reduce((part, key) => part?.[key], changed);
    const value = parent?.[path.at(-1)];
    if (typeof value !== 'number') return false;
    parent[path.at(-1)] = Number.isInteger(value) && value < 1000 ? value + 1 : 0.88 * value;
    const scenario = scenarioWith({}, changed);
    return (
      JSON.stringify(inputsOf({ ...snapshot, scenario, position: scenario.position })) !==
      JSON.stringify(inputsOf(snapshot))
    );
  };
  const unshown = [...numberPaths(cases[0].scenario)].filter(
    (path) => !cases.some((snapshot) => shows(snapshot, path)),
  );
  // These two head the charts. The ship's fit has its table, and the automatic values repeat others.
  const names = unshown.map((path) => path.join('.')).filter((name) => !/^shipFit|\.auto/.test(name));
  expect(names).toEqual(['coverage.selectedBearingDeg', 'view.cutHeightM']);
});

test('whatever is typed stays text, and comes back as typed', () => {
  const piece = fc.oneof(
    fc.constantFrom('<b>', '</title>', '"', "'", '&lt;', '<!--', '\u00a0', '\ud800', '\0'),
    fc.string({ unit: 'grapheme', maxLength: 2 }),
  );
  const line = fc
    .array(piece, { maxLength: 5 })
    .map((pieces) => `a${pieces.join('')}`.replace(/[\r\n]/g, '').slice(0, 80));
  const tagsOf = (page) => page.match(/<[^\s>]*/g);
  const plain = tagsOf(pageOf(snapshotWith({ briefing: { title: 'a', author: 'a', marking: 'a' } })));
  fc.assert(
    fc.property(fc.record({ title: line, author: line, marking: line }), (briefing) => {
      const named = snapshotWith({ briefing });
      const snapshot = {
        ...named,
        scenario: withSystemKept(named.scenario, briefing.title.slice(0, 30), 'radar'),
      };
      const page = pageOf(snapshot);
      expect(tagsOf(page)).toEqual(plain);
      expect(scenarioInBriefing(page)).toEqual(snapshot.scenario);
    }),
    { seed: 7, numRuns: 40 },
  );
});

const snapshot = snapshotWith({ ...EVERYTHING, briefing: { title: 'Überfahrt 海峡' } });
const page = pageOf(snapshot);
const open = (content) =>
  readFile(new File([content], 'briefing.html'), { allowsInlineWorkers: false, passage: snapshot.scenario });

test.each([
  ['as written', page],
  ['with a byte-order mark and CRLF', `\ufeff${page.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\ufeff${page}`, 'utf16le')],
  ['in Windows-1252', Buffer.from(page, 'latin1')],
  [
    'with its attributes rewritten',
    page.replace(/<meta name="(seaduct-scenario)" content="(.*?)">/, "<META content='$2'\n name=$1 />"),
  ],
  ['cut short after its head', page.slice(0, page.indexOf('<body>'))],
])('a briefing reopens %s', async (_, content) => {
  const [reading] = (await open(content)).map(parsedFileOf);
  expect(reading.change(new Store(DEFAULT_SCENARIO).state).scenario).toEqual(snapshot.scenario);
});

test('a damaged or newer briefing is refused with the cause', async () => {
  const content = /scenario" content="(.*?)"/.exec(page)![1];
  const newer = btoa(atob(content).replace('"version": 2', '"version": 99'));
  await expect(open(page.replace(content, newer))).rejects.toThrow('version 99');
  await expect(open(page.replace(content, `%${content}`))).rejects.toThrow('damaged');
  await expect(open(page.slice(0, 400))).rejects.toThrow('cut short');
  await expect(open(page.replace(content, ''))).rejects.toThrow('holds no scenario');
});

test('a title, author or marking is one line of limited length', () => {
  expect(() => snapshotWith({ briefing: { title: 'x'.repeat(121) } })).toThrow(
    /briefing.title .* at most 120/,
  );
  expect(() => snapshotWith({ briefing: { marking: 'a\nb' } })).toThrow(/briefing.marking .* one line/);
});

test('the conclusion does not pass the duct at the antenna off as that of the whole path', () => {
  const stations = [{ position: { latitudeDeg: 36, longitudeDeg: -4.5 }, windSpeedMps: 5, ductHeightM: 2 }];
  expect(textOf(snapshotWith({ weather: { stations } }))).toContain('Further out, weather stations set');
  expect(textOf(snapshotWith({}))).not.toContain('Further out');
});

test('the charts are not passed off as the answer for an echo', () => {
  expect(textOf(snapshotWith({}))).toContain('for a point target, without clutter');
  expect(textOf(snapshotWith({ question: 'communicate' }))).not.toContain('for a point target');
});

test('the conclusion names rain', () => {
  expect(textOf(snapshotWith({ weather: { rainRateMmPerH: 50 } }))).toContain('Rain of 50 mm/h');
  expect(textOf(snapshotWith({}))).not.toContain('Rain of');
});

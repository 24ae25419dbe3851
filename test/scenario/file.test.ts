import { Ajv } from 'ajv';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { scenarioJsonSchema } from '../../schema/generate.ts';
import { MAX_GAIN_ROWS } from '../../src/antenna/types.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { deserialiseScenario, serialiseScenario } from '../../src/scenario/file.ts';
import { MAX_SOUNDING_LEVELS } from '../../src/scenario/limits.ts';
import { parseScenario } from '../../src/scenario/schema.ts';

const fixture = (version) =>
  readFileSync(new URL(`../fixtures/scenario-v${version}.json`, import.meta.url), 'utf8');
const TEXT = fixture(2);
const FILE = JSON.parse(TEXT);
const isValid = new Ajv().compile(scenarioJsonSchema());

const leaves = (value, path = []) =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, part]) => leaves(part, [...path, key]))
    : [path];
const at = (value, path) => path.reduce((part, key) => part?.[key], value);

function altered(path, value) {
  const file = structuredClone(FILE);
  at(file, path.slice(0, -1))[path.at(-1)] = value;
  return JSON.stringify(file);
}

function opens(text) {
  try {
    return Boolean(deserialiseScenario(text));
  } catch {
    return false;
  }
}

// The fixtures stand for files that users hold. Never edit one: add a version and a migration.
test('the version 1 fixture opens with every value as written, and the defaults of newer fields', () => {
  const { version, scenario } = JSON.parse(fixture(1));
  expect(version).toBe(1);
  expect(deserialiseScenario(fixture(1))).toEqual({
    ...scenario,
    radar: { ...DEFAULT_SCENARIO.radar, ...scenario.radar },
    target: { ...scenario.target, kind: 'auto' },
    time: null,
    route: null,
    weather: { ...scenario.weather, waveHeightM: null, outlook: null, keptForecast: null },
    coverage: { ...scenario.coverage, autoRangeM: null, autoCeilingM: null },
    view: {
      ...scenario.view,
      autoCutHeightM: null,
      scales: DEFAULT_SCENARIO.view.scales,
      footprintShows: 'answer',
      ductLayer: false,
    },
    shipFit: DEFAULT_SCENARIO.shipFit,
  });
});

test('a version 1 air search radar gains that preset’s clutter fields, and keeps its own', () => {
  const file = JSON.parse(fixture(1));
  Object.assign(file.scenario.radar, { pulseWidthUs: 20, freeSpaceRangeM: 95 * 1852 });
  expect(deserialiseScenario(JSON.stringify(file)).radar).toMatchObject({
    ...file.scenario.radar,
    compressedPulseWidthUs: 0.5,
    dopplerImprovementDb: 35,
  });
});

test('the version 2 fixture opens with every value as written', () => {
  expect(FILE.version).toBe(2);
  expect(deserialiseScenario(TEXT)).toEqual(FILE.scenario);
});

test('the fixture has no field at its default', () => {
  const same = (path) => at(FILE.scenario, path) === at(DEFAULT_SCENARIO, path);
  expect(leaves(FILE.scenario).filter(same)).toEqual([]);
});

test('the published schema is current', async () => {
  const filepath = 'schema/scenario.schema.json';
  const options = { ...(await resolveConfig(filepath)), filepath };
  const text = await format(JSON.stringify(scenarioJsonSchema()), options);
  await expect(text).toMatchFileSnapshot(`../../${filepath}`);
});

test('a JSON Schema validator accepts the fixture and what is saved', () => {
  expect(isValid(FILE)).toBe(true);
  expect(isValid(JSON.parse(serialiseScenario(DEFAULT_SCENARIO)))).toBe(true);
});

test('the schema and the reader agree on every field, missing or wrong', () => {
  const paths = leaves(FILE).flatMap((path) => path.map((_, i) => path.slice(0, i + 1)));
  const disagreements = paths.flatMap((path) =>
    [undefined, null, true, 'x', -1e9, 1e9, [], { unknown: 1 }].flatMap((value) => {
      const text = altered(path, value);
      return opens(text) === isValid(JSON.parse(text)) ? [] : [`${path.at(-1)}: ${JSON.stringify(value)}`];
    }),
  );
  // The schema's description owns up to times.
  expect(new Set(disagreements)).toEqual(new Set(['time: "x"']));
});

test('any text and any number come back exactly', () => {
  const titles = fc.string({ unit: 'binary', maxLength: 50 }).filter((title) => !/[\n\r]/.test(title));
  fc.assert(
    fc.property(titles, fc.double({ min: 1e-300, max: 359, noNaN: true }), (title, bearingDeg) => {
      const coverage = { ...FILE.scenario.coverage, bearingsDeg: [bearingDeg] };
      const scenario = parseScenario({
        ...FILE.scenario,
        coverage,
        briefing: { title: `[ 1,  2 ]${title}` },
      });
      expect(deserialiseScenario(serialiseScenario(scenario))).toEqual(scenario);
    }),
    { seed: 7, numRuns: 100 },
  );
});

test('the largest scenario fits in a file, however it is indented', () => {
  const rising = (length) => Array.from({ length }, (_, i) => i / 30 + 1 / 7);
  const file = structuredClone(FILE);
  const [levels, rows] = [rising(MAX_SOUNDING_LEVELS), rising(MAX_GAIN_ROWS)];
  Object.assign(file.scenario.weather.upperAir.sounding, { heightsM: levels, M: levels });
  file.scenario.antenna.pattern = { elevationsDeg: rows, gainsDb: rows };
  expect(opens(JSON.stringify(file, null, 4))).toBe(true);
});

test.each([
  ['a newer version', JSON.stringify({ format: FILE.format, version: 3, other: 1 }), /version 3.*newer/],
  ['no version', altered(['version'], undefined), /version is missing/],
  ['a version in quotes', altered(['version'], '1'), /version is "1", but must be a whole number/],
  ['other JSON', '{"type":"FeatureCollection"}', /not a scenario file/],
  ['null', 'null', /not a scenario file/],
  ['nothing', ' \n', /empty/],
  ['no scenario', altered(['scenario'], undefined), /scenario is missing/],
  ['a value out of range', altered(['scenario', 'antenna', 'heightM'], -3), /antenna.heightM is -3/],
  ['a misspelt field', altered(['scenario', 'ship', 'heading'], 3), /ship.heading is not a known field/],
  ['a lost comma', TEXT.replace('"version": 2,', '"version": 2'), /damaged: line 4 /],
  ['a huge file', ' '.repeat(5e6), /larger than the 4 MB/],
])('%s is refused with the cause', (_, text, cause) => {
  expect(() => deserialiseScenario(text)).toThrow(cause);
});

test('a file cut anywhere is said to be cut short', () => {
  for (let length = 1; length < TEXT.trimEnd().length; length++) {
    expect(() => deserialiseScenario(TEXT.slice(0, length))).toThrow(/cut short/);
  }
});

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { assess } from '../../../src/index.ts';
import { KNOT, ORIGIN } from '../solved.ts';

const ROOT = new URL('../../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), 'utf8');
const EAST = { position: ORIGIN, coverage: { bearingsDeg: [90] } };

const observing = (airTemperatureC) => ({
  source: 'observations',
  windSpeedMps: 6 * KNOT,
  observations: {
    airTemperatureC,
    seaTemperatureC: 20,
    humidity: { kind: 'relativeHumidityPercent', value: 70 },
  },
});

test('the manual lists every code under its severity, and no other', () => {
  const source = ['src', 'plugin']
    .flatMap((top) =>
      readdirSync(new URL(top, ROOT), { recursive: true, encoding: 'utf8' }).map((name) => `${top}/${name}`),
    )
    .filter((path) => path.endsWith('.ts'))
    .map(read)
    .join('\n');
  const made = [...source.matchAll(/\b(danger|caution|note)\(\s*'([a-z-]+)',/g)].map(
    ([, severity, code]) => `${severity} ${code}`,
  );
  const listed = read('docs/findings.md')
    .split(/^## /m)
    .slice(1)
    .flatMap((part) =>
      [...part.matchAll(/^\| `([a-z-]+)`/gm)].map(
        ([, code]) => `${/^\w+(?=s)/.exec(part)[0].toLowerCase()} ${code}`,
      ),
    );
  expect(new Set(made)).toEqual(new Set([...listed, 'caution waves-over-target']));
});

test('waves that top the antenna are a danger, with or without the curtains', async () => {
  const scenario = { ...EAST, antenna: { heightM: 3 }, weather: { windSpeedMps: 14 } };
  const [bare, drawn] = [await assess(scenario), await assess(scenario, { grids: true })];
  expect(bare.findings[0]).toEqual({
    code: 'waves-over-antenna',
    severity: 'danger',
    text: expect.stringContaining('top the antenna'),
  });
  expect(bare.caveats).toEqual(bare.findings.map(({ text }) => text));
  expect(bare.answer).toMatch(/ This figure is doubtful\.$/);
  expect(drawn.findings).toEqual(bare.findings);
});

test('stable air stands before the routine notes, and the sentence doubts its own figure', async () => {
  const { answer, findings } = await assess({ ...EAST, weather: observing(22) });
  const ranks = findings.map(({ severity }) => ['danger', 'caution', 'note'].indexOf(severity));
  expect(findings[0].code).toBe('stable-air');
  expect(ranks).toEqual(ranks.toSorted((a, b) => a - b));
  expect(new Set(ranks)).toEqual(new Set([0, 1, 2]));
  expect(answer).toContain('doubtful');
});

test('ordinary weather raises no danger, and no doubt', async () => {
  const { answer, findings } = await assess({ ...EAST, weather: observing(18) });
  expect(findings.filter(({ severity }) => severity === 'danger')).toEqual([]);
  expect(answer).not.toContain('doubtful');
});

import { expect, test } from 'vitest';
import { meaningFindings } from '../../../src/engine/findings/meaning.ts';
import { assess } from '../../../src/engine/assess.ts';
import { DEFAULT_SCENARIO } from '../../../src/scenario/defaults.ts';
import { PRESETS, withPreset } from '../../../src/scenario/presets.ts';
import { textsOf } from '../../../src/support/findings.ts';
import { scenarioWith } from './grids.ts';

const AT_SEA = { groundM: 0 };
const using = (name) =>
  withPreset(
    DEFAULT_SCENARIO,
    PRESETS.find((preset) => preset.name.startsWith(name))!,
  );
const periscopeIn = (windSpeedMps, question = 'detect') =>
  scenarioWith({ question, target: { heightM: 1 }, weather: { windSpeedMps } });

test.each([
  ...PRESETS.map(({ name }) => using(name)),
  scenarioWith({ question: 'intercept' }, using('AIS')),
  scenarioWith({ ship: { headingDeg: 2 } }, using('Microwave')),
  periscopeIn(6),
  periscopeIn(20, 'intercept'),
])('a fair question gets no warning (%#)', (scenario) => {
  expect(textsOf(meaningFindings(scenario, AT_SEA))).toEqual([]);
});

test.each([
  ['not a radar', scenarioWith({ question: 'detect' }, using('AIS'))],
  ['not a radar', scenarioWith({ question: 'detect', antenna: { frequencyMHz: 156.6 } }, using('Marine'))],
  ['not a radio', scenarioWith({ question: 'communicate' }, using('X-band'))],
  ['duct is not known', scenarioWith({ weather: { source: 'observations' } })],
  ['Waves of 8.2 m', periscopeIn(20)],
  [
    'points along 010°, not 090°',
    scenarioWith(
      {
        ship: { headingDeg: 340 },
        antenna: { fixedBeam: { directionDeg: 30, beamwidthDeg: 5 } },
        coverage: { bearingsDeg: [90], selectedBearingDeg: 90 },
      },
      using('Microwave'),
    ),
  ],
])('it warns "%s"', (words, scenario) => {
  expect(textsOf(meaningFindings(scenario, AT_SEA))).toEqual([expect.stringContaining(words)]);
});

test('a ship that the coastline puts ashore is told how high that makes its antenna', () => {
  expect(textsOf(meaningFindings(using('X-band'), { groundM: 100 }))).toEqual([
    'The antenna is on land, 120 m above the sea.',
  ]);
});

test('a listener above the duct is not passed off as every listener', async () => {
  const warningsFor = async (heightM) => {
    const changes = {
      question: 'intercept',
      antenna: { heightM: 12 },
      weather: { ductHeightM: 18 },
      interceptor: { heightM },
    };
    return assess({ position: { latitudeDeg: 0, longitudeDeg: 0 }, ...changes });
  };
  const [above, within] = await Promise.all([20, 6].map(warningsFor));
  const miles = Number(
    /^In this duct a listener at another height may hear you (?:to|beyond) (\d+) NM/.exec(
      above.caveats[0],
    )[1],
  );
  expect(miles * 1852).toBeGreaterThan(0.98 * within.paths[0].cover.rangeM);
  expect(within.caveats.join()).not.toContain('another height');
});

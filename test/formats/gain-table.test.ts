import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sampledPattern, tableLike } from '../../src/antenna/preview.ts';
import { formatGainTable, parseGainTable } from '../../src/formats/gain-table.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { PRESETS } from '../../src/scenario/presets.ts';
import { parseScenario } from '../../src/scenario/schema.ts';

const TABLE = { elevationsDeg: [-10, 0, 2.5], gainsDb: [-12.5, 0, -3] };
const withPattern = (pattern) => ({ ...DEFAULT_SCENARIO, antenna: { ...DEFAULT_SCENARIO.antenna, pattern } });

test.each([
  formatGainTable(TABLE),
  '-10,-12.5\r\n0,0\r\n2.5,-3\r\n',
  '-10, -12.5,\r0 , 0,\r2.5 ,-3,',
  '-10;-12,5\n0;0\n2,5;-3\n;\n',
  '2,5   -3\n\n0 0\n-10 -12,5\n0 0',
  '-10,0, -12,5\n0, 0\n2,5, -3',
  '\uFEFFMast 2\n9410 MHz search antenna\n"Elevation (deg)","Gain (dB)"\n"-10","-12,5"\n0,"0"\n"2,5",-3',
  'GAIN_DB\tELEVATION\n-12.5\t-10\n0\t0\n-3\t2.5',
  'Gain by elevation\n−10° −12.5 dB # low\n0° 0dBi\n+2.5 deg -3 dB',
  '| angle | attenuation |\n| -1e1 | 12.5 |\n| 0 | 0 |\n| 2.5 | 3 |',
])('reads the same table from %j', (text) => {
  expect(parseGainTable(text)).toEqual(TABLE);
});

test.each([
  ['', 'at least two rows'],
  ['0 0', 'at least two rows'],
  ['el gain\n0 0\n\n5 x', 'Line 4: the gain “x” is not a number.'],
  ['0 0\n95 -3', 'Line 2: the elevation is 95, but must be from -90 to 90 degrees.'],
  ['0 0\n5 -3\n0 -1', 'Line 3: 0° has another gain on line 1.'],
  ['0,0\n2,5,-3', 'Line 2: expected an elevation and a gain, but found “2,5,-3”. With decimal commas'],
  ['0;-0,5\n2,5', 'Line 2: expected an elevation and a gain'],
  ['angle (rad), gain\n0 0\n1 -3', 'Line 1: elevations must be in degrees'],
  ['azimuth, gain\n0 0\n1 -3', 'Line 1: this is a table by azimuth'],
  ['-5 0.1\n0 1\n5 0.1', 'look like relative field'],
  ['-5 12\n0 0\n5 11', 'look like attenuation'],
  ['angle gain\n-5 12\n0 0\n5 11', 'look like attenuation'],
  ['0 0\n'.repeat(2001), 'at most 2000 rows'],
  [' '.repeat(1e7), 'at most 2000 rows'],
])('a bad table is refused with its cause (%#)', (text, message) => {
  expect(() => parseGainTable(text)).toThrow(message);
});

test('any text gives a valid pattern or a refusal of ours', () => {
  const piece = fc.constantFrom(...'0127-.,;|" \t#°e'.split(''), '\n', '\n3 4\n', 'gain', ' 5');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      try {
        parseScenario(withPattern(parseGainTable(pieces.join(''))));
      } catch (error) {
        expect(error.message).toMatch(/^(Line \d+: |A gain table )/);
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test.each([
  ['dish', 'antenna.pattern is "dish", but must be "gaussian" or'],
  [{ elevationsDeg: [5, 0], gainsDb: [0, 0] }, /antenna.pattern.elevationsDeg .* ascending/],
  [{ elevationsDeg: [0, 5], gainsDb: [0, 0, 0] }, /antenna.pattern.gainsDb .* as long as elevationsDeg/],
  [{ elevationsDeg: [0, 5], gainsDb: [0, NaN] }, 'antenna.pattern.gainsDb.1 is NaN'],
])('a scenario refuses a bad pattern by name (%#)', (pattern, message) => {
  expect(() => parseScenario(withPattern(pattern))).toThrow(message);
});

test('a table made from a beam, and the dipole of the presets, have the stated beamwidth', () => {
  const { antenna } = DEFAULT_SCENARIO;
  const whip = PRESETS.find(({ name }) => name === 'AIS').antenna;
  for (const each of [{ ...antenna, pattern: tableLike(antenna) }, whip]) {
    const { elevationsDeg, gainsDb } = sampledPattern(each, 1800);
    const inBeamDeg = elevationsDeg.filter((_, i) => gainsDb[i] > -3.01);
    expect(inBeamDeg.at(-1) - inBeamDeg[0]).toBeCloseTo(each.beamwidthDeg, 0);
  }
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSoundings } from '../../src/index.ts';
import { read, SAMPLES } from './sounding-files.ts';

const near = (values) => values.map((value) => expect.closeTo(value, 6));
const [reference] = read(SAMPLES.wyoming);

test.for(Object.keys(SAMPLES))('%s gives the same ascent as the other formats', (format) => {
  expect(read(SAMPLES[format])).toMatchObject([{ heightsM: near(reference.heightsM), M: near(reference.M) }]);
});

test('a missing height is hypsometric', () => {
  // 29.27 m/K at a mean virtual temperature of 294.8 K, across ln(1010/1000).
  expect(reference.heightsM[0]).toBeCloseTo(100 - 29.27 * 294.8 * Math.log(1.01), 0);
  expect(reference.notes).toEqual(['The height of 2 levels was worked out from pressure.']);
});

test.for(['wyoming', 'spc', 'igra', 'table'])('%s keeps several ascents in file order', (format) => {
  const ascents = read(SAMPLES[format].replace('1490', '1495') + SAMPLES[format]);
  expect(ascents.map(({ heightsM }) => heightsM.at(-1))).toEqual([1495, 1490]);
});

test('Wyoming reads alike without its indents, or cut within a row', () => {
  expect(read(SAMPLES.wyoming.replace(/^ +/gm, ''))[0].M).toEqual(reference.M);
  expect(read(SAMPLES.wyoming.split('.0     26')[0])[0].M).toEqual(reference.M.slice(0, 4));
  expect(() => read(SAMPLES.wyoming.replace(/ +/g, ' '))).toThrow(/Line 6 does not keep/);
});

test('a ship’s TEMP gives its call sign and position, and a correction replaces a report', () => {
  const ship = SAMPLES.temp.replace(/TT(..) 55128 01234/g, 'UU$1 ZZTEST 55128 99365 70050 10965');
  const [sounding, ...others] = read(ship.replace('85490', '85480') + ship);
  expect(others).toEqual([]);
  expect(sounding).toMatchObject({
    station: 'ZZTEST',
    position: { latitudeDeg: 36.5, longitudeDeg: -5 },
    dayAndHour: { day: 5, hour: 12 },
    time: null,
    heightsM: near(reference.heightsM),
  });
});

test('TEMP levels above the last wind have two groups', () => {
  const windless = SAMPLES.temp.replace('55128', '55120').replace(/(14010|18070) 25510/g, '$1');
  expect(read(windless)[0].M).toEqual(near(reference.M));
});

test('TEMP says when a part is missing or garbled', () => {
  const [a, b] = SAMPLES.temp.split('\n');
  expect(read(a)[0].notes[0]).toMatch(/Part B .* is missing/);
  expect(() => read(b)).toThrow(/only part B/);
  expect(read(SAMPLES.temp.replace('22915', '2915'))[0].notes[0]).toMatch(/Part B is garbled from “2915”/);
  expect(() => read('TTAA 72576 NIL=')).toThrow(/NIL/);
});

test('missing humidity never makes a duct', () => {
  const gap = fc.constantFrom(null, '', 'NaN', '-9999', '-99.9', '999', '0', '///');
  fc.assert(
    fc.property(fc.array(gap, { minLength: 12, maxLength: 12 }), (gaps) => {
      const rows = [null, ...gaps, null].map(
        (cell, i) => `${50 * i},${(1013 * Math.exp(-i / 175)).toFixed(2)},${28 - i / 4},${cell ?? 85}`,
      );
      const [{ M }] = read(`z,p,t,rh\n${rows.join('\n')}`);
      expect(M).toHaveLength(2 + gaps.filter((cell) => cell === null).length);
      expect(M).toEqual(M.toSorted((a, b) => a - b));
    }),
    { seed: 1 },
  );
});

test('files past the limits, empty or of another kind are refused', () => {
  expect(() => readSoundings(new Uint8Array(16 * 2 ** 20 + 1))).toThrow(/16 MB/);
  expect(() => read('1\n'.repeat(400_001))).toThrow(/400000 lines/);
  expect(() => read(`z,M\n${'1,1\n'.repeat(40_000)}`)).toThrow(/40000 lines/);
  expect(() => read(' \n')).toThrow(/empty/);
  expect(() => read('Dear all')).toThrow(/no sounding in a known format/);
});

function expectSoundOrRefused(bytes) {
  let soundings;
  try {
    soundings = readSoundings(bytes);
  } catch (error) {
    expect(error).toBeInstanceOf(RangeError);
    expect(error.message).toMatch(/^[A-Z].{8,490}[.”]$/s);
    return;
  }
  expect(soundings.length).toBeGreaterThan(0);
  for (const { heightsM, M } of soundings) {
    expect(M.length).toBe(heightsM.length);
    expect(M.length).toBeGreaterThan(1);
    expect([...heightsM, ...M].every(Number.isFinite)).toBe(true);
    expect(heightsM.every((heightM, i) => i === 0 || heightM > heightsM[i - 1])).toBe(true);
  }
}

const FUZZED = { ...SAMPLES, M: 'time station height M\nx a 0 330\nx a 100 340\nx a 150 320\n' };

test.for(Object.keys(FUZZED))('damaged %s is read soundly or refused', (format) => {
  const scrap = fc.oneof(
    fc.string({ maxLength: 4 }),
    fc.constantFrom(
      '\n',
      '\t',
      ',',
      '"',
      '=',
      '-9999',
      '1e999',
      '/////',
      '0',
      '9',
      ' '.repeat(3000),
      FUZZED[format],
    ),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), scrap), { maxLength: 6 });
  fc.assert(
    fc.property(edits, (list) => {
      const text = list.reduce((text, [place, length, scrap]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + scrap + text.slice(at + length);
      }, FUZZED[format]);
      expectSoundOrRefused(new TextEncoder().encode(text));
    }),
    { seed: 2, numRuns: 400 },
  );
});

test('noise is refused', () => {
  fc.assert(fc.property(fc.uint8Array({ maxLength: 500, size: 'max' }), expectSoundOrRefused), { seed: 3 });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coverAlong } from '../../../src/engine/answers/cover.ts';
import { criterionOf } from '../../../src/engine/answers/criterion.ts';
import { describeCover, describeGaps, describeRest } from '../../../src/engine/answers/remarks.ts';
import { answerSentence } from '../../../src/engine/answers/sentence.ts';
import { describeRange } from '../../../src/engine/answers/words.ts';
import { resultOf } from '../../../src/engine/assessment.ts';
import { AT_SEA } from '../../../src/terrain/types.ts';
import { answerOf, scenarioWith } from './grids.ts';

const NM = { range: 'NM', speed: 'kn', height: 'm' };
const KM = { ...NM, range: 'km' };

/** 30 dBm against −120 dBm bears 150 dB. At VHF, a link has no troposcatter. */
const LINK = scenarioWith({
  question: 'communicate',
  antenna: { frequencyMHz: 160 },
  transmitter: { powerW: 1, gainDbi: 0 },
  link: { heightM: 16, sensitivityDbm: -120, gainDbi: 0, lossesDb: 0, fadeMarginDb: 0 },
  view: { units: KM },
});
const ASKED = criterionOf(LINK);

/** Under 150 dB just in these stretches of kilometres. */
const lossIn = (stretches) => (rangeM) =>
  150 + Math.min(...stretches.map(([from, to]) => Math.max(from - rangeM / 1000, rangeM / 1000 - to)));
const covering = (...stretches) => answerOf(lossIn(stretches));
const BLIND = answerOf(() => 100, { offAxisDb: Infinity });
const coverOf = (field, asked = {}) => coverAlong(field, { ...ASKED, ...asked });
/** The figure and the gaps, without what limits the range. */
function words(field, asked = {}, units = KM, band?) {
  const cover = coverOf(field, asked);
  return [describeRange(cover, units, band), ...describeRest(cover, units)].join(', ');
}

test('the end of cover is interpolated in range', () => {
  expect(coverOf(answerOf((rangeM) => 92.87 + rangeM / 1000)).rangeM).toBeCloseTo(57_130, 0);
});

test('cover at the edge reads "beyond", and never overstates the edge', () => {
  expect(words(covering([0, 200]), {}, NM)).toBe('beyond 54 NM');
  expect(words(answerOf(() => 100, { edgeM: 12_500 }))).toBe('beyond 12.5 km');
});

test('a band follows the figure, unless it says nothing', () => {
  expect(words(covering([0, 33.3]), {}, NM, { lowM: 27_780, highM: 44_448 })).toBe('18 NM (15 to 24)');
  expect(words(covering([0, 80]), {}, KM, { lowM: 60_000, highM: 100_000 })).toBe('80 km (60 to beyond 100)');
  expect(words(covering([0, 100]), {}, KM, { lowM: 60_000, highM: 100_000 })).toBe(
    'beyond 100 km (60 or more)',
  );
  expect(words(covering([0, 23]), {}, KM, { lowM: 22_800, highM: 23_300 })).toBe('23 km');
});

test('a wide gap ends the quoted range, unless the question is who hears', () => {
  const field = covering([0, 20], [60, 70]);
  expect(words(field)).toBe('20 km, with cover again from 60 to 70 km');
  expect(words(field, { question: 'intercept' })).toBe('70 km, with a multipath null from 20 to 60 km');
  expect(words(covering([30, 40]))).toBe('40 km, with a multipath null inside 30 km');
});

test('a null with much more cover behind it is named, and does not end the range', () => {
  expect(words(covering([0, 4], [5.5, 30]))).toBe('30 km, with a multipath null from 4 to 5.5 km');
});

test('short gaps are left to the detail, where the widest comes first', () => {
  const field = covering([0.2, 2.1], [2.6, 5.1], [5.9, 12.1], [12.4, 40]);
  expect(words(field)).toBe('40 km');
  expect(describeGaps(coverOf(field), KM).map((gap) => gap.replace(' (multipath null)', ''))).toEqual([
    '5.1 to 5.9 km',
    '2.1 to 2.6 km',
    '12.1 to 12.4 km',
    '0 to 0.2 km',
  ]);
});

test('short gaps that take much of the cover make it patchy', () => {
  expect(words(covering([0, 20], [22, 24], [26.5, 28], [31, 33]))).toBe('33 km, patchy beyond 20 km');
});

test('the floor is never cover, and leaves the answer open only if the threshold is past it', () => {
  const field = answerOf((rangeM) => 100 + rangeM / 1000, { floorAt: () => 140.1 });
  expect(describeCover(coverOf(field), KM)).toMatch(
    /^at least 40 km, .*; it may reach further, where the signal is too weak to compute$/,
  );
  expect(words(field, { thresholdLossDb: 130 })).toBe('30 km');
});

test('land is no place for a vessel, nor for an aircraft under its top; a receiver may be ashore', () => {
  const terrain = { rangesM: [0, 40_100, 42_100, 58_000, 60_000], heightsM: [0, 0, 120, 120, 0] };
  const field = answerOf(() => 120, { terrain });
  const gapsOf = (asked) =>
    coverOf(field, asked).gaps.map(({ fromM, toM, limit }) => [fromM, toM, limit.cause]);
  expect(gapsOf({ kind: 'vessel', heightM: 10 })).toEqual([[40_100, 60_000, 'land']]);
  expect(gapsOf({ kind: 'reflector' })).toEqual([[40_100, 60_000, 'land']]);
  expect(gapsOf({ kind: 'aircraft', heightM: 60 })).toEqual([[41_100, 59_000, 'land']]);
  for (const kind of ['receiver', 'lowFlier']) expect(words(field, { kind })).toBe('beyond 100 km');
  expect(words(field, { kind: 'aircraft', heightM: 121 })).toBe('beyond 100 km');
  expect(describeCover(coverOf(field, { kind: 'vessel' }), KM)).toBe(
    'beyond 100 km, carried past the horizon by the duct, but blocked by land from 40 to 60 km',
  );
  const short = answerOf(lossIn([[0, 70]]), { terrain });
  expect(describeCover(coverOf(short, { kind: 'vessel' }), KM)).toBe(
    '40 km, blocked by land at 40 km, with cover again from 60 to 70 km',
  );
  expect(words(BLIND)).toBe('blind');
});

test('an islet between two columns is still no place for a vessel', () => {
  const terrain = { rangesM: [0, 50_100, 50_200, 50_300], heightsM: [0, 0, 3, 0] };
  const { gaps } = coverOf(
    answerOf(() => 120, { terrain }),
    { kind: 'vessel' },
  );
  expect(gaps).toMatchObject([{ fromM: 50_100, toM: 50_300 }]);
});

test('intervals and gaps tile the range, agree with every column, and grow with the threshold', () => {
  const property = fc.property(
    fc.integer({ min: 300, max: 9000 }),
    fc.integer({ min: 110, max: 190 }),
    (periodM, thresholdLossDb) => {
      const lossAt = (rangeM) => Math.fround(120.01 + rangeM / 2000 + 15 * Math.sin(rangeM / periodM));
      const field = answerOf(lossAt);
      const { intervals, gaps, farthestM } = coverOf(field, { thresholdLossDb });
      const lengthM = [...intervals, ...gaps].reduce((sum, { fromM, toM }) => sum + toM - fromM, 0);
      expect(lengthM).toBeCloseTo(farthestM, 3);
      const inside = (rangeM) => intervals.some(({ fromM, toM }) => rangeM >= fromM && rangeM <= toM);
      const { rangesM } = field.grids.communicate;
      expect(rangesM.every((rangeM) => inside(rangeM) === lossAt(rangeM) <= thresholdLossDb)).toBe(true);
      expect(coverOf(field, { thresholdLossDb: thresholdLossDb + 1 }).farthestM).toBeGreaterThanOrEqual(
        farthestM,
      );
    },
  );
  fc.assert(property, { seed: 6, numRuns: 25 });
});

const resultsOf = (...fields) =>
  fields.map((answer, i) => ({ bearingDeg: 90 * i, answer, antennaHeightM: 25 }));

const assessed = (results, standard) =>
  resultOf({
    scenario: LINK,
    weatherAt: null,
    site: AT_SEA,
    allRound: [],
    results: results.map((result) => ({ ...result, findings: [] })),
    standard,
  });

const sentenceOn = (results, band?) =>
  answerSentence({
    scenario: { ...LINK, position: { latitudeDeg: 0, longitudeDeg: 0 } },
    findings: [],
    paths: assessed(results, []).paths.map((path) => ({ ...path, band })),
  });

test('a row has the horizon, 4.12 (√25 + √16) km, and the standard range of its own bearing', () => {
  const standard = [{ bearingDeg: 90, answer: covering([0, 22]) }];
  const rows = assessed(resultsOf(covering([0, 50]), covering([0, 60])), standard).paths;
  expect(rows.map((row) => [row.cover.rangeM, row.standard?.rangeM])).toEqual([
    [50_000, undefined],
    [60_000, 22_000],
  ]);
  expect(rows[0].horizonM / 1000).toBeCloseTo(37.1, 1);
});

test('the sentence leads with the selected bearing, and says how the others differ', () => {
  const [near, far, gapped] = [covering([0, 20]), covering([0, 50]), covering([0, 8], [12, 30])];
  const lead = 'Your 160 MHz radio reaches a station at 16 m out to 50 km';
  expect(sentenceOn([])).toBe('');
  expect(sentenceOn(resultsOf(far, far), { lowM: 41_000, highM: 66_000 })).toBe(
    `${lead} (41 to 66) on both bearings, carried past the horizon by the duct.`,
  );
  expect(sentenceOn(resultsOf(near, far, gapped, BLIND))).toBe(
    `${lead} on 090°, carried past the horizon by the duct; on 2 other bearings, from 20 km to 30 km, with gaps; 1 other bearing is blind.`,
  );
  expect(sentenceOn(resultsOf(far, BLIND))).toBe('The antenna is blind on 090°; on 000°, 50 km.');
});

test('the sentence never denies what was not computed', () => {
  const shadow = resultsOf(answerOf(() => 300, { floorAt: () => 140 }));
  expect(sentenceOn(shadow)).toMatch(/^No cover .* was found on 000°.*; it may reach further/);
  expect(sentenceOn(resultsOf(answerOf(() => 160)))).toBe(
    'Your 160 MHz radio cannot reach a station at 16 m on 000°, limited by noise.',
  );
  expect(sentenceOn(resultsOf({ ...covering([0, 20]), grids: {} }))).toBe('');
  const [near, far] = [covering([0, 20]), covering([0, 50])];
  const open = answerOf((rangeM) => 110 + rangeM / 1000, { floorAt: () => 140 });
  expect(sentenceOn(resultsOf(near, far, open, far))).toMatch(/some may reach further/);
});

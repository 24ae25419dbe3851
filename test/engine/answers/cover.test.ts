import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coverAlong } from '../../../src/engine/answers/cover.ts';
import { bearingRows } from '../../../src/engine/answers/range-table.ts';
import { answerSentence } from '../../../src/engine/answers/sentence.ts';
import { describeCover, describeGaps } from '../../../src/engine/answers/words.ts';
import { gridOf, scenarioWith } from './grids.ts';

const NM = { range: 'NM', speed: 'kn', height: 'm' };
const KM = { ...NM, range: 'km' };
const ASKED = { question: 'detect', heightM: 10, thresholdLossDb: 150 };

/** Under 150 dB just in these stretches of kilometres. */
const covering = (...stretches) =>
  gridOf(
    (rangeM) =>
      150 + Math.min(...stretches.map(([from, to]) => Math.max(from - rangeM / 1000, rangeM / 1000 - to))),
  );
const BLIND = gridOf(() => Infinity, { floorAt: () => Infinity });
const words = (grid, asked = {}, units = KM, band?) =>
  describeCover(coverAlong(grid, { ...ASKED, ...asked }), units, band);

test('the end of cover is interpolated in range and height', () => {
  const grid = gridOf((rangeM, heightM) => 100 + rangeM / 1000 - heightM);
  expect(coverAlong(grid, { ...ASKED, heightM: 7.13 }).rangeM).toBeCloseTo(57_130, 0);
});

test('cover at the edge reads "beyond", and never overstates the edge', () => {
  const grid = covering([0, 200]);
  expect(words(grid, {}, NM)).toBe('beyond 54 NM');
  expect(words({ ...grid, rangesM: grid.rangesM.map((rangeM) => rangeM * 0.126) })).toBe('beyond 12.6 km');
});

test('a band follows the figure', () => {
  expect(words(covering([0, 33.3]), {}, NM, { lowM: 27_780, highM: 44_448 })).toBe('18 NM (15 to 24)');
  expect(words(covering([0, 80]), {}, KM, { lowM: 60_000, highM: 100_000 })).toBe('80 km (60 to beyond 100)');
});

test('a wide gap ends the quoted range, unless the question is who hears', () => {
  const grid = covering([0, 20], [60, 70]);
  expect(words(grid)).toBe('20 km, and again from 60 to 70 km');
  expect(words(grid, { question: 'intercept' })).toBe('70 km, with a gap from 20 to 60 km');
  expect(words(covering([30, 40]))).toBe('40 km, with a gap from 0 to 30 km');
});

test('short gaps are counted in brief, and all listed in full', () => {
  const cover = coverAlong(covering([0, 2.1], [2.6, 5.1], [5.9, 12.1], [12.4, 40]), ASKED);
  expect(describeCover(cover, KM)).toBe('40 km, with 3 short gaps inside 12 km');
  expect(describeGaps(cover, KM)).toEqual(['2.1 to 2.6 km', '5.1 to 5.9 km', '12.1 to 12.4 km']);
  expect(cover.continuousM).toBeCloseTo(2100, 0);
});

test('the floor is never cover, and leaves the answer open only if the threshold is past it', () => {
  const grid = gridOf((rangeM) => 100 + rangeM / 1000, { floorAt: () => 140 });
  expect(words(grid)).toBe('at least 40 km; it may reach further, where the signal is too weak to compute');
  expect(words(grid, { thresholdLossDb: 130 })).toBe('30 km');
});

test('heights are above the land, and what that lifts over the ceiling is not guessed', () => {
  const groundAt = (rangeM) => (rangeM >= 40_000 && rangeM <= 60_000 ? 120 : 0);
  const grid = gridOf(() => 120, { groundAt });
  expect(words(grid, { heightM: 0.5 })).toBe('beyond 100 km');
  const cover = coverAlong(grid, { ...ASKED, heightM: 100 });
  expect(cover.gaps).toEqual([{ fromM: 39_750, toM: 60_250, uncertain: true }]);
  expect(describeCover(cover, KM)).toBe('at least 40 km, and again from 60 to beyond 100 km');
  expect(words(grid, { heightM: 201 })).toMatch(/^not computed.*raise the ceiling/);
  expect(words(BLIND)).toBe('blind');
});

test('intervals and gaps tile the range, agree with every column, and grow with the threshold', () => {
  const property = fc.property(
    fc.integer({ min: 300, max: 9000 }),
    fc.integer({ min: 110, max: 190 }),
    (periodM, thresholdLossDb) => {
      const lossAt = (rangeM) => Math.fround(120.01 + rangeM / 2000 + 15 * Math.sin(rangeM / periodM));
      const grid = gridOf(lossAt);
      const { intervals, gaps, farthestM } = coverAlong(grid, { ...ASKED, thresholdLossDb });
      const lengthM = [...intervals, ...gaps].reduce((sum, { fromM, toM }) => sum + toM - fromM, 0);
      expect(lengthM).toBeCloseTo(farthestM, 3);
      const inside = (rangeM) => intervals.some(({ fromM, toM }) => rangeM >= fromM && rangeM <= toM);
      expect(grid.rangesM.every((rangeM) => inside(rangeM) === lossAt(rangeM) <= thresholdLossDb)).toBe(true);
      expect(
        coverAlong(grid, { ...ASKED, thresholdLossDb: thresholdLossDb + 1 }).farthestM,
      ).toBeGreaterThanOrEqual(farthestM);
    },
  );
  fc.assert(property, { seed: 6, numRuns: 25 });
});

/** 30 dBm against −120 dBm bears 150 dB. */
const LINK = scenarioWith({
  question: 'communicate',
  transmitter: { powerW: 1, gainDbi: 0 },
  link: { heightM: 16, sensitivityDbm: -120, gainDbi: 0, lossesDb: 0, fadeMarginDb: 0 },
  view: { units: KM },
});
const resultsOf = (...grids) => grids.map((grid, i) => ({ bearingDeg: 90 * i, grid, antennaHeightM: 25 }));

test('a row has the horizon, 4.12 (√25 + √16) km, and the standard range of its own bearing', () => {
  const standard = [{ bearingDeg: 90, grid: covering([0, 22]) }];
  const rows = bearingRows(LINK, resultsOf(covering([0, 50]), covering([0, 60])), { standard });
  expect(rows.map((row) => [row.cover.rangeM, row.standard?.rangeM])).toEqual([
    [50_000, undefined],
    [60_000, 22_000],
  ]);
  expect(rows[0].horizonM / 1000).toBeCloseTo(37.1, 1);
});

test('the sentence leads with the selected bearing, and says how the others differ', () => {
  const [near, far, gapped] = [covering([0, 20]), covering([0, 50]), covering([0, 30], [60, 70])];
  const bandOf = () => ({ lowM: 41_000, highM: 66_000 });
  expect(answerSentence(LINK, [])).toBe('');
  expect(answerSentence(LINK, resultsOf(far, far), { bandOf })).toBe(
    'You can reach a receiver at 16 m out to 50 km (41 to 66) on both bearings.',
  );
  expect(answerSentence(LINK, resultsOf(near, far, gapped, BLIND))).toBe(
    'You can reach a receiver at 16 m out to 50 km on 090°; on the others, from 20 km to 30 km, with gaps; 1 other bearing is blind.',
  );
  expect(answerSentence(LINK, resultsOf(far, BLIND))).toBe('The antenna is blind on 090°; on 000°, 50 km.');
});

test('the sentence never denies what was not computed', () => {
  const shadow = resultsOf(gridOf(() => 300, { floorAt: () => 140 }));
  expect(answerSentence(LINK, shadow)).toMatch(/^No cover .* was found on 000°; it may reach further/);
  expect(answerSentence(LINK, resultsOf(gridOf(() => 160)))).toBe(
    'You cannot reach a receiver at 16 m on 000°.',
  );
  expect(answerSentence(scenarioWith({ link: { heightM: 900 } }, LINK), shadow)).toMatch(
    /^Not computed.*900 m/,
  );
  const [near, far, open] = [
    covering([0, 20]),
    covering([0, 50]),
    gridOf((rangeM) => 110 + rangeM / 1000, { floorAt: () => 140 }),
  ];
  expect(answerSentence(LINK, resultsOf(near, far, open, far))).toMatch(/some may reach further/);
});

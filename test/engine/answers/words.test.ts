import { expect, test } from 'vitest';
import { describeRemarks } from '../../../src/engine/answers/remarks.ts';
import { describeRange, describeRangeChange } from '../../../src/engine/answers/words.ts';

const UNITS = { range: 'km', speed: 'kn', height: 'm' } as const;

function coverTo(km, more = {}) {
  const rangeM = 1000 * km;
  return {
    status: 'computed' as const,
    intervals: [{ fromM: 0, toM: rangeM }],
    gaps: [],
    rangeM,
    farthestM: rangeM,
    edgeM: 50_000,
    reachesEdge: km === 50,
    limitedByFloor: false,
    ...more,
  };
}

const BEFORE_UNRESOLVED_GAP = coverTo(18, {
  gaps: [{ fromM: 18_000, toM: 35_000, uncertain: true }],
  farthestM: 40_000,
});

test('a range that ends at an unresolved gap is only a bound', () => {
  expect(describeRange(BEFORE_UNRESOLVED_GAP, UNITS)).toBe('at least 18 km');
});

test.each([
  [coverTo(30), coverTo(18), '+12 km'],
  [coverTo(6), coverTo(8.5), '−2.5 km'],
  [coverTo(18.4), coverTo(17.6), 'same'],
  [coverTo(18.4), coverTo(20.6), '−3 km'],
  [coverTo(49.6, { edgeM: 49_600 }), coverTo(18), '+31.6 km or more'],
  [coverTo(30), BEFORE_UNRESOLVED_GAP, 'not known'],
  [coverTo(18), coverTo(18), 'same'],
  [coverTo(50), coverTo(18), '+32 km or more'],
  [coverTo(18), coverTo(50), '−32 km or more'],
  [coverTo(50), coverTo(50), 'not known'],
  [coverTo(30), coverTo(18, { limitedByFloor: true }), 'not known'],
  [coverTo(18, { limitedByFloor: true }), coverTo(18), 'not known'],
  [coverTo(0, { status: 'pending' }), coverTo(18), 'not known'],
])('a change of range claims no more than both ranges show (%#)', (now, then, words) => {
  expect(describeRangeChange(now, then, UNITS)).toBe(words);
});

test('what the figure leaves out follows its limit', () => {
  const intervals = [
    { fromM: 0, toM: 18_000 },
    { fromM: 30_000, toM: 40_000 },
  ];
  const gaps = [{ fromM: 18_000, toM: 30_000, uncertain: false }];
  expect(describeRemarks(coverTo(18), UNITS)).toBe('');
  expect(
    describeRemarks(coverTo(18, { intervals, gaps, farthestM: 40_000, limit: { cause: 'skipZone' } }), UNITS),
  ).toBe('limited by a skip zone, with cover again from 30 to 40 km');
});

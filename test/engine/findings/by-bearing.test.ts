import { expect, test } from 'vitest';
import { withBearings } from '../../../src/engine/findings/by-bearing.ts';
import { allRoundBearingsDeg } from '../../../src/geo/bearings.ts';
import { caution, textsOf } from '../../../src/support/findings.ts';

const RING = allRoundBearingsDeg(5);

test.each([
  [RING, RING, ''],
  [[90], [90], ''],
  [RING, [350, 355, 0, 5, 90], '090°, 350°–005°'],
  [RING, [10, 15, 40, 45, 50], '010°, 015°, 040°–050°'],
  [RING, RING.slice(1), '005°–355°'],
  [[0, 90, 180, 270], [0, 90, 180], '000°, 090°, 180°'],
  [[90, 0, 90], [90], '090°'],
])('names the bearings of a finding unless it holds on all, case %#', (allDeg, someDeg, bearings) => {
  const results = allDeg.map((bearingDeg) => ({
    bearingDeg,
    findings: someDeg.includes(bearingDeg) ? [caution('terrain-failed', 'Terrain failed.')] : [],
  }));
  expect(textsOf(withBearings(results))).toEqual([`Terrain failed${bearings && ` (${bearings})`}.`]);
});

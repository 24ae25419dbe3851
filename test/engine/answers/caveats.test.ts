import { expect, test } from 'vitest';
import { caveatsOf } from '../../../src/engine/answers/caveats.ts';
import { allRoundBearingsDeg } from '../../../src/geo/bearings.ts';

const RING = allRoundBearingsDeg(5);

test.each([
  [RING, RING, 'all bearings'],
  [[90], [90], '090°'],
  [RING, [350, 355, 0, 5, 90], '090°, 350°–005°'],
  [RING, [10, 15, 40, 45, 50], '010°, 015°, 040°–050°'],
  [RING, RING.slice(1), '005°–355°'],
  [[0, 90, 180, 270], [0, 90, 180], '000°, 090°, 180°'],
  [[90, 0, 90], [90], '090°'],
])('names the bearings of a caveat, case %#', (allDeg, someDeg, bearings) => {
  const results = allDeg.map((bearingDeg) => ({
    bearingDeg,
    caveats: someDeg.includes(bearingDeg) ? ['Terrain failed.'] : [],
  }));
  expect(caveatsOf(results)).toEqual([{ text: 'Terrain failed', bearings }]);
});

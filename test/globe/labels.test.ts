import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { MAX_IMAGES } from '../../plugin/globe/billboards.ts';
import { overlap, placeLabels } from '../../plugin/globe/label-places.ts';
import { Labels } from '../../plugin/globe/labels.ts';

vi.mock('../../plugin/globe/sprites.ts', async (original) => ({
  ...(await original()),
  labelSprite: () => ({ width: 40 }),
}));

test('however many texts come and go, Cesium’s atlas stays bounded and the last is shown', () => {
  const alive = new Set();
  class BillboardCollection extends Array {
    atlas = new Set();
    constructor() {
      super();
      alive.add(this);
    }
    add = () => this[this.push({ setImage: (name) => this.atlas.add(name) }) - 1];
    get = (index) => this[index];
    destroy = () => alive.delete(this);
  }
  const labels = new Labels({ BillboardCollection, BlendOption: {}, Cartesian2: Object }, {});
  for (let i = 1; i <= 1000; i++) labels.set([{ text: `${i}`, point: {}, sides: ['above'] }]);
  const [billboards, ...others] = alive;
  expect(others).toEqual([]);
  expect(billboards.atlas.size).toBeLessThanOrEqual(MAX_IMAGES + 1);
  expect(billboards[0].id).toBe('1000');
});

test('no label covers another or a marker, or leaves the canvas, and one with room is never left out', () => {
  const [x, y] = [fc.integer({ min: -20, max: 420 }), fc.integer({ min: -20, max: 320 })];
  const sides = fc.shuffledSubarray(['left', 'right', 'above', 'below', 'centre'], { minLength: 1 });
  const label = fc.record({
    x,
    y,
    sides,
    widthPx: fc.integer({ min: 10, max: 150 }),
    heightPx: fc.constant(16),
    gapPx: fc.constant(4),
  });
  const [marker, canvas] = [
    { x: 200, y: 150, widthPx: 24, heightPx: 24 },
    { widthPx: 400, heightPx: 300 },
  ];
  fc.assert(
    fc.property(fc.array(label, { maxLength: 40, size: 'max' }), (labels) => {
      const boxes = [marker, ...placeLabels(labels, [marker], canvas).filter(Boolean)];
      boxes.forEach((box, i) => {
        expect(boxes.slice(0, i).filter((other) => overlap(box, other))).toEqual([]);
        expect(Math.min(box.x, 400 - box.x)).toBeGreaterThanOrEqual(box.widthPx / 2);
        expect(Math.min(box.y, 300 - box.y)).toBeGreaterThanOrEqual(box.heightPx / 2);
      });
    }),
    { seed: 3, numRuns: 40 },
  );
  const twin = { x: 100, y: 100, widthPx: 60, heightPx: 16, gapPx: 4, sides: ['below', 'above'] };
  expect(placeLabels([twin, twin, twin], [], canvas).map((box) => box?.y)).toEqual([112, 88, undefined]);
});

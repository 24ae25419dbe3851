import { expect, test, vi } from 'vitest';
import { MAX_IMAGES } from '../../plugin/globe/billboards.ts';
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
  for (let i = 1; i <= 1000; i++) labels.set([{ text: `${i}`, point: {}, side: 'above' }]);
  const [billboards, ...others] = alive;
  expect(others).toEqual([]);
  expect(billboards.atlas.size).toBeLessThanOrEqual(MAX_IMAGES + 1);
  expect(billboards[0].id).toBe('1000');
});

import { vi } from 'vitest';
import { Pool } from '../../plugin/workers/pool.ts';

export function fakeGrid(cells = 4) {
  return {
    rangesM: new Float64Array(0),
    heightsM: new Float64Array(0),
    lossDb: new Float32Array(cells),
    floorDb: new Float32Array(0),
    groundM: new Float32Array(0),
    findings: [],
    notes: [],
  };
}

/** Lets the pool dispatch. Needs fake timers. */
export const settle = () => vi.advanceTimersByTimeAsync(0);

/** Does nothing until the test answers for it. */
export class FakeWorker {
  path;
  cancelled = false;
  terminated = false;
  onmessage;
  onerror;

  constructor(readonly solves) {}

  postMessage(order) {
    this.cancelled = order.type === 'cancel';
    if (this.cancelled) return;
    if (this.path) throw new Error('Sent a second solve while busy');
    this.path = order.path;
    this.solves.push(order.path);
  }

  terminate() {
    this.terminated = true;
    this.path = undefined;
  }

  async reply(data) {
    if (data.type !== 'progress' && data.type !== 'alongside') this.path = undefined;
    this.onmessage?.({ data });
    await settle();
  }

  async finish(grid = fakeGrid()) {
    await this.reply({ type: 'solved', grid });
    return grid;
  }

  async crash() {
    this.onerror(new Event('error'));
    await settle();
  }
}

export function fakePool(size, cacheBytes?, cores = size + 1) {
  const workers = [];
  const solves = [];
  const spawn = () => workers[workers.push(new FakeWorker(solves)) - 1];
  return { pool: new Pool({ spawn, cores, size, cacheBytes }), workers, solves };
}

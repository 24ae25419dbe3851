import { heightAxisM, rangeAxisM } from '../../src/engine/paths/axes.ts';
import type { Path } from '../../src/engine/paths/paths.ts';
import { computeCellLoss } from '../../src/solver/compute-loss.ts';
import { reasonOf } from '../../src/support/errors.ts';
import type { Order, Reply } from './messages.ts';

const PROGRESS_INTERVAL_MS = 60;

let running: AbortController | undefined;

function reply(message: Reply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

async function solve({ inputs, rangeM, ceilingM }: Path, signal: AbortSignal): Promise<void> {
  let reportedMs = performance.now();
  const onProgress = (fraction: number): void => {
    if (performance.now() - reportedMs < PROGRESS_INTERVAL_MS) return;
    reportedMs = performance.now();
    reply({ type: 'progress', fraction });
  };
  try {
    const request = { inputs, rangesM: rangeAxisM(rangeM), heightsM: heightAxisM(ceilingM) };
    const grid = await computeCellLoss(request, { signal, onProgress });
    const arrays = [grid.lossDb, grid.floorDb, grid.groundM, grid.rangesM, grid.heightsM];
    reply(
      { type: 'solved', grid },
      arrays.map((array) => array.buffer),
    );
  } catch (error) {
    if (signal.aborted) reply({ type: 'cancelled' });
    else reply({ type: 'refused', message: reasonOf(error) });
  }
}

self.addEventListener('message', ({ data }: MessageEvent<Order>) => {
  if (data.type === 'cancel') return running?.abort();
  running = new AbortController();
  void solve(data.path, running.signal);
});

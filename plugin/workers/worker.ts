import type { Path } from '../../src/engine/paths/paths.ts';
import { pathSolving } from '../../src/engine/paths/solve-path.ts';
import { reasonOf } from '../../src/support/errors.ts';
import { buffersOf, type Order, type Reply } from './messages.ts';

const PROGRESS_INTERVAL_MS = 60;

const solvePath = pathSolving();
let running: AbortController | undefined;

function reply(message: Reply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

async function solve(path: Path, signal: AbortSignal): Promise<void> {
  let reportedMs = performance.now();
  const onProgress = (fraction: number): void => {
    if (performance.now() - reportedMs < PROGRESS_INTERVAL_MS) return;
    reportedMs = performance.now();
    reply({ type: 'progress', fraction });
  };
  try {
    const grid = await solvePath(path, {
      signal,
      onProgress,
      onAlongside: (key, heightCut) =>
        reply({ type: 'alongside', key, grid: heightCut }, buffersOf(heightCut)),
    });
    reply({ type: 'solved', grid }, buffersOf(grid));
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

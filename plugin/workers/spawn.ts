// oxlint-disable-next-line import/default -- Vite supplies the export.
import InlineWorker from './worker.ts?worker&inline';

/** From the URL if there is one, else from the copy inside this bundle. */
export function spawnWorker(url: string | undefined): Worker {
  const name = 'seaduct solver';
  return url ? new Worker(url, { name, type: 'module' }) : new InlineWorker({ name });
}

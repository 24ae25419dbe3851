import { reasonOf } from '../../src/support/errors.ts';
import type { FileNotice } from '../state/sources.ts';
import type { State, Store } from '../state/store.ts';

/** Files take effect in the order given, however long each takes to read. */
const queues = new WeakMap<Store, Promise<void>>();

async function openFile(store: Store, file: File): Promise<Omit<FileNotice, 'name'>> {
  try {
    const [{ readFile }, { parsedFileOf }] = await Promise.all([
      import('./read-file.ts'),
      import('./take-content.ts'),
    ]);
    const readings = (await readFile(file, store.state.allowsInlineWorkers)).map(parsedFileOf);
    const change: Partial<State> = {};
    for (const reading of readings) Object.assign(change, reading.change({ ...store.state, ...change }));
    store.update(change);
    return { outcome: 'opened', text: readings.map(({ summary }) => summary).join(', ') };
  } catch (error) {
    return { outcome: 'refused', text: reasonOf(error) };
  }
}

/** Each file is taken whole or not at all, and `state.fileNotices` says which. Never rejects. */
export function openFiles(store: Store, files: readonly File[]): Promise<void> {
  const waiting = files.map(({ name }): FileNotice => ({ name, outcome: 'reading', text: 'Reading…' }));
  const unfinished = store.state.fileNotices.filter(({ outcome }) => outcome === 'reading');
  store.update({ fileNotices: [...unfinished, ...waiting] });

  const done = (queues.get(store) ?? Promise.resolve()).then(async () => {
    for (const [i, file] of files.entries()) {
      const notice = { name: file.name, ...(await openFile(store, file)) };
      store.update({
        fileNotices: store.state.fileNotices.map((old) => (old === waiting[i] ? notice : old)),
      });
    }
  });
  queues.set(store, done);
  return done;
}

import { reasonOf } from '../../src/support/errors.ts';
import type { FileNotice } from '../state/sources.ts';
import type { State, Store } from '../state/store.ts';

/** Files take effect in the order given, however long each takes to read. */
const queues = new WeakMap<Store, Promise<unknown>>();

async function openFile(
  store: Store,
  file: File,
  onProgress: (fraction: number) => void,
): Promise<Omit<FileNotice, 'name'>> {
  try {
    const [{ readFile }, { parsedFileOf }] = await Promise.all([
      import('./read-file.ts'),
      import('./take-content.ts'),
    ]);
    const { allowsInlineWorkers, scenario } = store.state;
    const readings = (await readFile(file, { allowsInlineWorkers, passage: scenario, onProgress })).map(
      parsedFileOf,
    );
    const change: Partial<State> = {};
    for (const reading of readings) Object.assign(change, reading.change({ ...store.state, ...change }));
    store.update(change);
    return { outcome: 'opened', text: readings.map(({ summary }) => summary).join(', ') };
  } catch (error) {
    return { outcome: 'refused', text: reasonOf(error) };
  }
}

/** Each file is taken whole or not at all, and `state.fileNotices` says which, as does the result. Never rejects. */
export function openFiles(store: Store, files: readonly File[]): Promise<FileNotice[]> {
  const waiting = files.map(({ name }): FileNotice => ({ name, outcome: 'reading', text: 'Reading…' }));
  const unfinished = store.state.fileNotices.filter(({ outcome }) => outcome === 'reading');
  store.update({ fileNotices: [...unfinished, ...waiting] });

  const done = (queues.get(store) ?? Promise.resolve()).then(async () => {
    for (const [i, file] of files.entries()) {
      const show = (notice: FileNotice): void => {
        const shown = waiting[i];
        waiting[i] = notice;
        store.update({ fileNotices: store.state.fileNotices.map((old) => (old === shown ? notice : old)) });
      };
      const onProgress = (fraction: number): void =>
        show({ ...waiting[i], text: `Reading… ${Math.round(100 * fraction)} %` });
      show({ name: file.name, ...(await openFile(store, file, onProgress)) });
    }
    return waiting;
  });
  queues.set(store, done);
  return done;
}

/** As a drop of the host's own. Rejects with the cause if a file is refused; the others stay open. */
export async function openForHost(store: Store, given: Blob | Iterable<Blob>): Promise<void> {
  const isBlob = (value: unknown): value is Blob => typeof (value as Blob | null)?.arrayBuffer === 'function';
  const blobs: unknown[] =
    !isBlob(given) && typeof given === 'object' && given && Symbol.iterator in given ? [...given] : [given];
  if (!blobs.every(isBlob))
    throw new TypeError('open(file) needs a File or a list of them. Wrap bytes as new File([bytes], name).');
  const files = blobs.map((blob) => ('name' in blob ? (blob as File) : new File([blob], 'file')));
  const refused = (await openFiles(store, files)).filter(({ outcome }) => outcome === 'refused');
  if (refused.length > 0)
    throw new Error(refused.map(({ name, text }) => `${name} was not opened. ${text}`).join('\n'));
}

import type { Passage } from '../../src/forecast/passage.ts';
import { reasonOf } from '../../src/support/errors.ts';
import type { Decode, Decoded, FileContent, Referral } from './content.ts';
import type { FileReply } from './serve.ts';

/** Each is loaded on demand: as a worker, or for the page where its policy forbids one. */
interface Reader {
  worker(): Promise<{ default: new (options: WorkerOptions) => Worker }>;
  inPage(): Promise<{ decodeFile: Decode }>;
}

const READERS: Readonly<Record<Referral['reader'] | 'any', Reader>> = {
  any: { worker: () => import('./file-worker.ts?worker&inline'), inPage: () => import('./decode.ts') },
  grib: { worker: () => import('./grib-worker.ts?worker&inline'), inPage: () => import('./decode-grib.ts') },
  geotiff: {
    worker: () => import('./geotiff-worker.ts?worker&inline'),
    inPage: () => import('./decode-geotiff.ts'),
  },
};

export interface ReadOptions {
  readonly allowsInlineWorkers: boolean;
  readonly passage: Passage;
  readonly onProgress?: (fraction: number) => void;
}

/** `undefined` if the worker could not start, or died. */
async function decodeInWorker(
  reader: Reader,
  file: File,
  { passage, onProgress }: ReadOptions,
): Promise<Decoded[] | undefined> {
  const { default: FileWorker } = await reader.worker();
  let worker: Worker;
  try {
    worker = new FileWorker({ name: 'seaduct file reader' });
  } catch {
    return undefined;
  }
  const contents: Decoded[] = [];
  return new Promise<Decoded[] | undefined>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<FileReply>) => {
      const last = contents.at(-1);
      if (data.type === 'content') contents.push(data.content);
      else if (data.type === 'refused') reject(new Error(data.message));
      else if (data.type === 'progress') onProgress?.(data.fraction);
      else if (data.type === 'done') resolve(contents);
      else if (last && 'items' in last) (last.items as unknown[]).push(...data.items);
    };
    worker.onerror = worker.onmessageerror = (event: Event) => {
      // Otherwise it also reaches the host's own error handler.
      event.preventDefault();
      resolve(undefined);
    };
    worker.postMessage([file, { position: passage.position, route: passage.route }]);
  }).finally(() => worker.terminate());
}

/** All that a file holds, read in a worker if the page allows one. Rejects with the cause. */
export async function readFile(
  file: File,
  options: ReadOptions,
  reader = READERS.any,
): Promise<FileContent[]> {
  const fromWorker =
    options.allowsInlineWorkers &&
    typeof Worker === 'function' &&
    (await decodeInWorker(reader, file, options));
  const contents: FileContent[] = [];
  for (const each of fromWorker ||
    (await (await reader.inPage()).decodeFile(file, options.passage, options.onProgress))) {
    if (each.kind !== 'referral') {
      contents.push(each);
      continue;
    }
    try {
      contents.push(...(await readFile(each.file, options, READERS[each.reader])));
    } catch (cause) {
      throw each.file.name === file.name
        ? cause
        : new Error(`${each.file.name}: ${reasonOf(cause)}`, { cause });
    }
  }
  // An archive of routes offers them all as one choice.
  const routes = contents.flatMap((each) => (each.kind === 'routes' ? each.routes : []));
  return [
    ...contents.filter(({ kind }) => kind !== 'routes'),
    ...(routes.length > 0 ? [{ kind: 'routes', routes } as const] : []),
  ];
}

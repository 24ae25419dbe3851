import type { FileContent } from './decode.ts';
import type { FileReply } from './file-worker.ts';

/** `undefined` if the worker could not start, or died. */
async function decodeInWorker(file: File): Promise<FileContent[] | undefined> {
  const { default: FileWorker } = await import('./file-worker.ts?worker&inline');
  let worker: Worker;
  try {
    worker = new FileWorker({ name: 'seaduct file reader' });
  } catch {
    return undefined;
  }
  const contents: FileContent[] = [];
  return new Promise<FileContent[] | undefined>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<FileReply>) => {
      const last = contents.at(-1);
      if (data.type === 'content') contents.push(data.content);
      else if (data.type === 'refused') reject(new Error(data.message));
      else if (data.type === 'done') resolve(contents);
      else if (last && 'items' in last) (last.items as unknown[]).push(...data.items);
    };
    worker.onerror = worker.onmessageerror = (event: Event) => {
      // Otherwise it also reaches the host's own error handler.
      event.preventDefault();
      resolve(undefined);
    };
    worker.postMessage(file);
  }).finally(() => worker.terminate());
}

/** All that a file holds, read in a worker if the page allows one. Rejects with the cause. */
export async function readFile(file: File, allowsInlineWorkers: boolean): Promise<FileContent[]> {
  const contents = allowsInlineWorkers && typeof Worker === 'function' && (await decodeInWorker(file));
  return contents || (await import('./decode.ts')).decodeFile(file);
}

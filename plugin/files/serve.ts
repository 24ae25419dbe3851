import type { Passage } from '../../src/forecast/passage.ts';
import { reasonOf } from '../../src/support/errors.ts';
import type { Decode, Decoded } from './content.ts';

/** Items follow their content in batches, since the page is held for as long as one message takes to unpack. */
export type FileReply =
  | { readonly type: 'content'; readonly content: Decoded }
  | { readonly type: 'items'; readonly items: readonly unknown[] }
  | { readonly type: 'progress'; readonly fraction: number }
  | { readonly type: 'done' }
  | { readonly type: 'refused'; readonly message: string };

const BATCH = { instruments: 1000, soundings: 20 };

function reply(message: FileReply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

function buffersOf(content: Decoded): Transferable[] {
  if (content.kind === 'forecast') return content.part.fields.map(({ values }) => values.buffer);
  return content.kind === 'tile' ? [content.tile.heightsM.buffer] : [];
}

function send(content: Decoded): void {
  if (!('items' in content)) return reply({ type: 'content', content }, buffersOf(content));
  reply({ type: 'content', content: { ...content, items: [] } });
  for (let at = 0; at < content.items.length; at += BATCH[content.kind])
    reply({ type: 'items', items: content.items.slice(at, at + BATCH[content.kind]) });
}

/** Makes this worker read the files that it is sent. */
export function serve(decodeFile: Decode): void {
  self.addEventListener('message', ({ data }: MessageEvent<readonly [File, Passage]>) => {
    let percent = 0;
    const onProgress = (fraction: number): void => {
      if (100 * fraction >= percent + 1)
        reply({ type: 'progress', fraction: (percent = Math.floor(100 * fraction)) / 100 });
    };
    decodeFile(...data, onProgress).then(
      (contents) => {
        contents.forEach(send);
        reply({ type: 'done' });
      },
      (cause: unknown) => reply({ type: 'refused', message: reasonOf(cause) }),
    );
  });
}

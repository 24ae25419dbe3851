import { reasonOf } from '../../src/support/errors.ts';
import type { Decode, Decoded } from './content.ts';

/** Items follow their content in batches, since the page is held for as long as one message takes to unpack. */
export type FileReply =
  | { readonly type: 'content'; readonly content: Decoded }
  | { readonly type: 'items'; readonly items: readonly unknown[] }
  | { readonly type: 'done' }
  | { readonly type: 'refused'; readonly message: string };

const BATCH = { instruments: 1000, soundings: 20 };

function reply(message: FileReply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

function send(content: Decoded): void {
  if (!('items' in content))
    return reply({ type: 'content', content }, content.kind === 'tile' ? [content.tile.heightsM.buffer] : []);
  reply({ type: 'content', content: { ...content, items: [] } });
  for (let at = 0; at < content.items.length; at += BATCH[content.kind])
    reply({ type: 'items', items: content.items.slice(at, at + BATCH[content.kind]) });
}

/** Makes this worker read the files that it is sent. */
export function serve(decodeFile: Decode): void {
  self.addEventListener('message', ({ data }: MessageEvent<File>) => {
    decodeFile(data).then(
      (contents) => {
        contents.forEach(send);
        reply({ type: 'done' });
      },
      (cause: unknown) => reply({ type: 'refused', message: reasonOf(cause) }),
    );
  });
}

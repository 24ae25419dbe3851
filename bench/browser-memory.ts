import type { Page } from 'playwright-core';

type Send = <Result>(method: string, params?: object) => Promise<Result>;
type Remote = { objectId: string; value: number };

export interface Memory {
  /** Live after a collection: the heap and array buffers. */
  readonly pageMB: number;
  /** The largest worker, with its WebAssembly memory, as found. */
  readonly workerMB: number;
  /** The same after a collection. */
  readonly workerLiveMB: number;
}

async function heapBytes(send: Send, size: 'usedSize' | 'totalSize'): Promise<number> {
  const usage = await send<Record<typeof size | 'backingStorageSize', number>>('Runtime.getHeapUsage');
  return usage[size] + usage.backingStorageSize;
}

async function wasmBytes(send: Send): Promise<number> {
  const objectGroup = 'bench';
  const prototype = await send<{ result: Remote }>('Runtime.evaluate', {
    expression: 'WebAssembly.Memory.prototype',
    objectGroup,
  });
  const { objects } = await send<{ objects: Remote }>('Runtime.queryObjects', {
    prototypeObjectId: prototype.result.objectId,
    objectGroup,
  });
  const { result } = await send<{ result: Remote }>('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration: 'function () { return this.reduce((sum, m) => sum + m.buffer.byteLength, 0); }',
  });
  await send('Runtime.releaseObjectGroup', { objectGroup });
  return result.value;
}

/** Asks the page and its solver workers, through the DevTools protocol. */
export async function measureMemory(page: Page): Promise<Memory> {
  const session = await page.context().newCDPSession(page);
  const workerIds: string[] = [];
  session.on('Target.attachedToTarget', ({ sessionId, targetInfo }) => {
    if (targetInfo.title === 'seaduct solver') workerIds.push(sessionId);
  });
  await session.send('Target.setAutoAttach', {
    autoAttach: true,
    waitForDebuggerOnStart: false,
    flatten: false,
  });
  if (workerIds.length === 0) throw new Error('Found no solver worker to measure.');

  let lastId = 0;
  const sendTo =
    (sessionId: string): Send =>
    (method, params) =>
      new Promise((resolve, reject) => {
        const id = ++lastId;
        session.on('Target.receivedMessageFromTarget', ({ message }) => {
          const reply = JSON.parse(message);
          if (reply.id !== id) return;
          if (reply.error) reject(new Error(reply.error.message));
          else resolve(reply.result);
        });
        const message = JSON.stringify({ id, method, params });
        session.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
      });

  let [workerBytes, workerLiveBytes] = [0, 0];
  for (const send of workerIds.map(sendTo)) {
    const foundBytes = await heapBytes(send, 'totalSize');
    // The search for memories collects garbage.
    const wasm = await wasmBytes(send);
    workerBytes = Math.max(workerBytes, foundBytes + wasm);
    workerLiveBytes = Math.max(workerLiveBytes, (await heapBytes(send, 'usedSize')) + wasm);
  }
  await session.send('HeapProfiler.collectGarbage');
  const pageBytes = await heapBytes(session.send.bind(session) as Send, 'usedSize');
  await session.detach();
  return { pageMB: pageBytes / 1e6, workerMB: workerBytes / 1e6, workerLiveMB: workerLiveBytes / 1e6 };
}

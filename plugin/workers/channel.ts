import type { Order, Reply } from './messages.ts';

/** A worker that runs out of memory dies without an event. A live one reports many times a second. */
export const SILENCE_MS = 30_000;

export interface ChannelHandlers {
  readonly onReply: (reply: Reply) => void;
  readonly onDeath: () => void;
}

/** One worker, started when first needed and again after it dies. */
export class Channel {
  readonly #spawn: () => Worker;
  readonly #handlers: ChannelHandlers;
  #worker?: Worker;
  #watchdog?: ReturnType<typeof setTimeout>;

  constructor(spawn: () => Worker, handlers: ChannelHandlers) {
    this.#spawn = spawn;
    this.#handlers = handlers;
  }

  /** Never calls a handler before it returns. */
  send(order: Order): void {
    try {
      (this.#worker ??= this.#start()).postMessage(order);
      this.#dieAfter(SILENCE_MS);
    } catch {
      this.#dieAfter(0);
    }
  }

  close(): void {
    clearTimeout(this.#watchdog);
    const worker = this.#worker;
    if (!worker) return;
    worker.onmessage = worker.onerror = worker.onmessageerror = null;
    worker.terminate();
    this.#worker = undefined;
  }

  #start(): Worker {
    const worker = this.#spawn();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.type === 'progress' || data.type === 'alongside') this.#dieAfter(SILENCE_MS);
      else clearTimeout(this.#watchdog);
      this.#handlers.onReply(data);
    };
    worker.onerror = worker.onmessageerror = (event: Event) => {
      // Otherwise it also reaches the host's own error handler.
      event.preventDefault();
      this.#die();
    };
    return worker;
  }

  #dieAfter(delayMs: number): void {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(() => this.#die(), delayMs);
  }

  #die(): void {
    this.close();
    this.#handlers.onDeath();
  }
}

import type { PathSolver, SolverClient } from '../../src/engine/paths/path-solver.ts';
import type { Path } from '../../src/engine/paths/paths.ts';
import type { LossGrid } from '../../src/solver/types.ts';
import { LruCache } from '../../src/support/cache.ts';
import { Channel } from './channel.ts';
import { buffersOf, type Reply } from './messages.ts';

/**
 * Lower goes first, but those from `contact` on take turns, so that no long list starves another. Any work gives
 * up its worker to `selected`, and those that take turns give it up to any before them.
 */
export const PRIORITY = {
  selected: 0,
  shown: 1,
  smoothSea: 2,
  footprint: 3,
  contact: 4,
  pinned: 5,
  sweep: 6,
  fitTable: 7,
  standard: 8,
  band: 9,
  timeline: 10,
  /** Of the bearings that are not selected. */
  otherBands: 11,
  /** Has no turn while a contact has no path at all, since contacts may move for ever. */
  strayedContact: 12,
} as const;

const CACHE_BYTES = 32 * 2 ** 20;
const WORKER_FAILED =
  'The solver’s worker failed twice, so this could not be solved. Change a setting to try again. ' +
  'If it never works, this page may forbid inline workers: its maintainer should check worker-url.';

export interface PoolOptions {
  readonly spawn: () => Worker;
  readonly cores?: number;
  readonly size?: number;
  readonly cacheBytes?: number;
}

interface Job {
  readonly path: Path;
  readonly clients: Set<SolverClient>;
  retried: boolean;
}

interface Slot {
  readonly channel: Channel;
  job?: Job;
  /** Told to stop, and busy until it answers. */
  stopping: boolean;
}

/** Leaves a core to the map, unless there are only two. */
export function poolSizeFor(cores: number): number {
  return cores <= 2 ? Math.max(cores, 1) : Math.min(cores - 1, 8);
}

function bytesOf(grid: LossGrid, key: string): number {
  return buffersOf(grid).reduce((bytes, buffer) => bytes + buffer.byteLength, 2 * key.length);
}

function priorityOf(job: Job): number {
  return Math.min(...Array.from(job.clients, (client) => client.priority));
}

function yieldsTo(running: Job, waiting: Job): boolean {
  const [own, other] = [priorityOf(running), priorityOf(waiting)];
  return [PRIORITY.shown, PRIORITY.contact].some((tier) => other < tier && own >= tier);
}

/** Whether the slot's work will give this job's grid too, and no later than it is due. */
function brings({ job, stopping }: Slot, other: Job): boolean {
  const isAlongside = job?.path.alongside?.some(({ key }) => key === other.path.key) ?? false;
  return isAlongside && !stopping && priorityOf(job!) <= priorityOf(other);
}

/** Solves paths in workers, most urgent first, and equal paths once. */
export class Pool implements PathSolver {
  readonly #cache: LruCache<LossGrid>;
  readonly #slots: Slot[];
  /** Waiting or running, by key, oldest first. */
  readonly #jobs = new Map<string, Job>();
  /** Whether the workers together leave no core to the map. The selected bearing then runs alone. */
  readonly #isCrowded: boolean;
  /** The priority that last had its turn. */
  #turn = -1;
  #dispatchDue = false;

  constructor({
    spawn,
    cores = globalThis.navigator?.hardwareConcurrency ?? 2,
    size: length = poolSizeFor(cores),
    cacheBytes = CACHE_BYTES,
  }: PoolOptions) {
    this.#cache = new LruCache(cacheBytes, bytesOf);
    this.#isCrowded = length >= cores;
    this.#slots = Array.from({ length }, () => {
      const channel = new Channel(spawn, {
        onReply: (reply) => this.#onReply(slot, reply),
        onDeath: () => this.#onDeath(slot),
      });
      const slot: Slot = { channel, stopping: false };
      return slot;
    });
  }

  cached(path: Path): LossGrid | undefined {
    return this.#cache.get(path.key);
  }

  request(path: Path, client: SolverClient): () => void {
    const job = this.#jobs.get(path.key) ?? { path, clients: new Set(), retried: false };
    this.#jobs.set(path.key, job);
    job.clients.add(client);
    this.#dispatchSoon();
    return () => {
      if (job.clients.delete(client)) this.#dispatchSoon();
    };
  }

  destroy(): void {
    this.#jobs.clear();
    this.#cache.clear();
    for (const slot of this.#slots.splice(0)) slot.channel.close();
  }

  /** Requests and withdrawals made together are weighed together. */
  #dispatchSoon(): void {
    if (this.#dispatchDue) return;
    this.#dispatchDue = true;
    queueMicrotask(() => {
      this.#dispatchDue = false;
      this.#dispatch();
    });
  }

  #dispatch(): void {
    const running = new Set(this.#slots.map((slot) => slot.job));
    for (const [key, job] of this.#jobs)
      if (job.clients.size === 0 && !running.has(job)) this.#jobs.delete(key);
    const jobs = [...this.#jobs.values()];
    const isSelected = (job: Job): boolean => priorityOf(job) === PRIORITY.selected;
    const mayRun = new Set(this.#isCrowded && jobs.some(isSelected) ? jobs.filter(isSelected) : jobs);
    for (const slot of this.#slots)
      if (slot.job && (slot.job.clients.size === 0 || !mayRun.has(slot.job))) this.#stop(slot);

    let waiting = [...mayRun].filter((job) => !running.has(job));
    const dropBrought = (slot: Slot): void => void (waiting = waiting.filter((job) => !brings(slot, job)));
    this.#slots.forEach(dropBrought);
    for (const slot of this.#slots.filter(({ job }) => !job)) {
      slot.job = this.#takeNext(waiting);
      if (slot.job) slot.channel.send({ type: 'solve', path: slot.job.path });
      dropBrought(slot);
    }

    waiting = waiting
      .filter((job) => priorityOf(job) < PRIORITY.contact)
      .sort((a, b) => priorityOf(a) - priorityOf(b));
    // Workers that are already stopping will take the first in line.
    for (const next of waiting.slice(this.#slots.filter((slot) => slot.stopping).length)) {
      const [yielding] = this.#slots
        .filter(({ job, stopping }) => !stopping && yieldsTo(job!, next))
        .sort((a, b) => priorityOf(b.job!) - priorityOf(a.job!));
      if (!yielding) break;
      this.#stop(yielding);
    }
  }

  /** The oldest of the most urgent jobs, or else of the next priority whose turn it is. */
  #takeNext(waiting: Job[]): Job | undefined {
    const priorities = waiting.map(priorityOf);
    const least = Math.min(...priorities);
    const isHeldBack = (priority: number): boolean =>
      priority === PRIORITY.strayedContact && least === PRIORITY.contact;
    const due = Math.min(...priorities.filter((priority) => priority > this.#turn && !isHeldBack(priority)));
    const next = least < PRIORITY.contact || due === Infinity ? least : due;
    this.#turn = next < PRIORITY.contact || waiting.length === 0 ? -1 : next;
    return waiting.length > 0 ? waiting.splice(priorities.indexOf(next), 1)[0] : undefined;
  }

  #stop(slot: Slot): void {
    if (!slot.stopping) slot.channel.send({ type: 'cancel' });
    slot.stopping = true;
  }

  #onReply(slot: Slot, reply: Reply): void {
    const { job } = slot;
    if (!job) return;
    if (reply.type === 'progress') {
      for (const client of job.clients) client.onProgress?.(reply.fraction);
      return;
    }
    if (reply.type === 'alongside') return this.#keep(reply.key, reply.grid);
    // A cancelled job that is still wanted goes back to waiting.
    this.#free(slot);
    if (reply.type === 'refused') this.#finish(job, (client) => client.onFailed(reply.message));
    if (reply.type === 'solved') this.#keep(job.path.key, reply.grid);
  }

  #keep(key: string, grid: LossGrid): void {
    const job = this.#jobs.get(key);
    if (this.#slots.some((slot) => job && slot.job === job)) return;
    this.#cache.set(key, grid);
    if (job) this.#finish(job, (client) => client.onSolved(grid));
  }

  #onDeath(slot: Slot): void {
    const { job } = slot;
    if (!job) return;
    this.#free(slot);
    if (job.retried) this.#finish(job, (client) => client.onFailed(WORKER_FAILED));
    job.retried = true;
  }

  #free(slot: Slot): void {
    slot.job = undefined;
    slot.stopping = false;
    this.#dispatchSoon();
  }

  #finish(job: Job, tell: (client: SolverClient) => void): void {
    this.#jobs.delete(job.path.key);
    for (const client of job.clients) tell(client);
  }
}

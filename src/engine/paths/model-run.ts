import { bearingLossDb } from '../../antenna/azimuth.ts';
import type { LossGrid } from '../../solver/types.ts';
import { reasonOf } from '../../support/errors.ts';
import { inTurns } from '../../support/time-slicing.ts';
import type { Site } from '../../terrain/types.ts';
import type { PathSolver } from './path-solver.ts';
import { haveSamePaths, pathsAlong, type BearingPaths, type Path, type Situation } from './paths.ts';
import type { BearingRequest } from './requests.ts';
import { withAddedLoss, type PathResult } from './results.ts';

/** Made once: a new error's stack would keep its run's grids alive for whoever keeps the signal. */
const SUPERSEDED = new DOMException('The scenario has changed.', 'AbortError');

export interface RunOptions {
  readonly solver: PathSolver;
  /** Its paths and grids are reused where they still hold. It is not kept. */
  readonly previous?: ModelRun;
  /** Bearings that would need more distinct paths than this are left out, the first never. */
  readonly maxPaths?: number;
  /** On each result, and on failure. No handler is called from the constructor. */
  readonly onChange: (run: ModelRun) => void;
  readonly onProgress?: (run: ModelRun) => void;
}

/** One distinct path, which any number of bearings may wait for. */
interface Job {
  readonly priority: number;
  fraction: number;
  grid?: LossGrid;
  withdraw?: () => void;
}

/**
 * The engine's one pipeline: a situation, answered on some bearings. It builds their paths in the order
 * asked, the first before any other, and has each distinct path solved once.
 */
export class ModelRun {
  /** The first failure. The other bearings carry on. */
  error: string | null = null;
  /** Whether a bearing was left out for `maxPaths`. */
  isCapped = false;
  readonly situation: Situation;
  /** Resolves once land and weather have been read on every bearing, or the run is cancelled. */
  readonly pathsBuilt: Promise<void>;
  readonly #options: Omit<RunOptions, 'previous'>;
  readonly #first: BearingRequest;
  readonly #unbuilt: Set<BearingRequest>;
  /** By bearing. */
  readonly #built = new Map<number, { readonly request: BearingRequest; readonly paths: BearingPaths }>();
  /** By path key. */
  readonly #jobs = new Map<string, Job>();
  /** The grids of the last run that knew all its paths, until this one knows its own. */
  #inherited?: ReadonlyMap<string, LossGrid | undefined>;
  /** Nothing less urgent than this is solved. */
  #lastPriority = Infinity;
  readonly #buildingFirst = new AbortController();
  readonly #buildingOthers = new AbortController();

  constructor(
    situation: Situation,
    requests: readonly BearingRequest[],
    { previous, ...options }: RunOptions,
  ) {
    this.situation = situation;
    this.#options = options;
    this.#first = requests[0];
    this.#unbuilt = new Set(requests);
    if (previous) this.#inherit(previous);
    this.pathsBuilt = this.#buildAll();
  }

  /** Never falls. Exactly 1 only once every path has been solved or has failed. */
  get progress(): number {
    let done = 0;
    for (const { fraction } of this.#jobs.values()) done += fraction;
    const expected = this.#jobs.size + 2 * this.#unbuilt.size;
    return expected === 0 ? 1 : done / expected;
  }

  /** Known as soon as any bearing's paths are. */
  get site(): Site | undefined {
    return this.#built.values().next().value?.paths.site;
  }

  /** The result on the bearing that was asked first. */
  get first(): PathResult | undefined {
    return this.#resultOf(this.#first.bearingDeg);
  }

  /** Of the bearings that have all that was asked of them. */
  get results(): PathResult[] {
    return [...this.#built.keys()].flatMap((bearingDeg) => this.#resultOf(bearingDeg) ?? []);
  }

  /** Cancels all that the first bearing's result does not need. */
  narrow(): void {
    this.#buildingOthers.abort(SUPERSEDED);
    this.#withdrawAfter(this.#first.priority);
  }

  cancel(): void {
    this.#buildingFirst.abort(SUPERSEDED);
    this.#buildingOthers.abort(SUPERSEDED);
    this.#withdrawAfter(-Infinity);
  }

  #withdrawAfter(priority: number): void {
    this.#lastPriority = priority;
    for (const job of this.#jobs.values()) if (job.priority > priority) job.withdraw?.();
  }

  #inherit(previous: ModelRun): void {
    this.#inherited =
      previous.#inherited ?? new Map(Array.from(previous.#jobs, ([key, { grid }]) => [key, grid]));
    if (!haveSamePaths(previous.situation, this.situation)) return;
    for (const request of this.#unbuilt) {
      const built = previous.#built.get(request.bearingDeg);
      if (built) this.#accept(request, built.paths);
    }
  }

  async #buildAll(): Promise<void> {
    if (this.#unbuilt.has(this.#first)) await this.#buildEach([this.#first], this.#buildingFirst);
    await this.#buildEach([...this.#unbuilt], this.#buildingOthers);
  }

  /** Reports as it goes, since a bearing has its result at once if an equal path was solved before. */
  #buildEach(requests: readonly BearingRequest[], { signal }: AbortController): Promise<void> {
    let reported = this.#unbuilt.size;
    const report = (): void => {
      if (signal.aborted || reported === this.#unbuilt.size) return;
      reported = this.#unbuilt.size;
      this.#options.onChange(this);
    };
    return inTurns(requests, signal, (request) => this.#build(request, signal), report);
  }

  async #build(request: BearingRequest, signal: AbortSignal): Promise<void> {
    let paths: BearingPaths;
    try {
      paths = await pathsAlong(this.situation, request.bearingDeg, signal);
    } catch (cause) {
      if (signal.aborted) return;
      this.#unbuilt.delete(request);
      return this.#fail(`The land and weather along a bearing could not be read: ${reasonOf(cause)}`);
    }
    if (!signal.aborted) this.#accept(request, paths);
  }

  #accept(request: BearingRequest, paths: BearingPaths): void {
    this.#unbuilt.delete(request);
    const isFull = this.#jobs.size >= (this.#options.maxPaths ?? Infinity);
    if (isFull && request !== this.#first && !this.#jobs.has(paths.rough.key)) {
      this.isCapped = true;
    } else {
      this.#built.set(request.bearingDeg, { request, paths });
      this.#solve(paths.rough, request.priority);
      if (request.smoothPriority !== undefined) this.#solve(paths.smooth, request.smoothPriority);
    }
    if (this.#unbuilt.size === 0) this.#inherited = undefined;
  }

  /** A path that is asked for twice is solved once, at the more urgent priority. */
  #solve(path: Path, priority: number): void {
    const known = this.#jobs.get(path.key);
    if (priority > this.#lastPriority || (known && (known.priority <= priority || known.fraction === 1)))
      return;
    known?.withdraw?.();
    const { solver, onChange, onProgress } = this.#options;
    const grid = solver.cached(path) ?? this.#inherited?.get(path.key);
    const job: Job = { priority, grid, fraction: grid ? 1 : (known?.fraction ?? 0) };
    this.#jobs.set(path.key, job);
    if (grid) return;
    job.withdraw = solver.request(path, {
      priority,
      onProgress: (fraction) => {
        job.fraction = Math.max(job.fraction, Math.min(fraction, 0.99));
        onProgress?.(this);
      },
      onSolved: (solved) => {
        job.grid = solved;
        job.fraction = 1;
        onChange(this);
      },
      onFailed: (message) => {
        job.fraction = 1;
        this.#fail(message);
      },
    });
  }

  #fail(message: string): void {
    this.error ??= message;
    this.#options.onChange(this);
  }

  #resultOf(bearingDeg: number): PathResult | undefined {
    const built = this.#built.get(bearingDeg);
    if (!built) return undefined;
    const { request, paths } = built;
    const [grid, smoothGrid] = [paths.rough, paths.smooth].map(({ key }) => this.#jobs.get(key)?.grid);
    if (!grid || (request.smoothPriority === request.priority && !smoothGrid)) return undefined;
    const { frequencyMHz, antennaHeightM, profiles } = paths.rough.inputs;
    const addedDb = bearingLossDb(this.situation.scenario, bearingDeg);
    return {
      bearingDeg,
      frequencyMHz,
      antennaHeightM,
      profiles,
      caveats: paths.caveats,
      blind: addedDb === Infinity,
      grid: withAddedLoss(grid, addedDb),
      smoothGrid: smoothGrid && withAddedLoss(smoothGrid, addedDb),
    };
  }
}

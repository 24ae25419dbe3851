import type { LossGrid } from '../../solver/types.ts';
import { reasonOf } from '../../support/errors.ts';
import { inTurns } from '../../support/time-slicing.ts';
import type { Site } from '../../terrain/types.ts';
import { areAlike, type AirAlong } from '../weather/air-along.ts';
import {
  bearingResultOf,
  builtOf,
  mostPathsOf,
  rangesMOf,
  type BearingRequest,
  type Built,
  type Grids,
  type Paths,
} from './bearing.ts';
import type { PathSolver } from './path-solver.ts';
import { haveSameTransects, transectAlong, type Path, type Situation, type Transect } from './paths.ts';
import type { BearingResult } from './results.ts';

/** Made once: a new error's stack would keep its run's grids alive for whoever keeps the signal. */
export const SUPERSEDED = new DOMException('The scenario has changed.', 'AbortError');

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
  /** Each with the most paths that it can need. */
  readonly #unbuilt: Map<BearingRequest, number>;
  /** By bearing. */
  readonly #built = new Map<number, Built>();
  /** By path key. */
  readonly #jobs = new Map<string, Job>();
  /** The grids of the last run that knew all its paths, until this one knows its own. */
  #inherited?: ReadonlyMap<string, LossGrid | undefined>;
  /** Nothing less urgent than this is solved. */
  #lastPriority = Infinity;
  /** Called whenever a job ends, or the run is narrowed. */
  #onJobEnded?: () => void;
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
    this.#unbuilt = new Map(requests.map((request) => [request, Math.max(mostPathsOf(request), 1)]));
    if (previous) this.#inherit(previous);
    this.pathsBuilt = this.#buildAll();
  }

  /** Never falls. Exactly 1 only once every path has been solved or has failed. */
  get progress(): number {
    let done = 0;
    for (const { fraction } of this.#jobs.values()) done += fraction;
    let expected = this.#jobs.size;
    for (const paths of this.#unbuilt.values()) expected += paths;
    return expected === 0 ? 1 : done / expected;
  }

  /** Known as soon as any bearing's paths are. */
  get site(): Site | undefined {
    return this.#built.values().next().value?.transects[0].site;
  }

  /** The result on the bearing that was asked first. */
  get first(): BearingResult | undefined {
    return this.#resultOf(this.#first.bearingDeg);
  }

  /** Of the bearings that have all that was asked of them. */
  get results(): BearingResult[] {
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
    this.#onJobEnded?.();
  }

  #inherit(previous: ModelRun): void {
    this.#inherited =
      previous.#inherited ?? new Map(Array.from(previous.#jobs, ([key, { grid }]) => [key, grid]));
    if (!haveSameTransects(previous.situation, this.situation)) return;
    for (const request of this.#unbuilt.keys()) {
      const built = previous.#built.get(request.bearingDeg);
      const rangesM = rangesMOf(request);
      if (built && rangesM.every((rangeM, i) => rangeM === rangesMOf(built.request)[i]))
        this.#accept(request, built.transects);
    }
  }

  async #buildAll(): Promise<void> {
    if (this.#unbuilt.has(this.#first)) await this.#buildEach([this.#first], this.#buildingFirst);
    const others = [...this.#unbuilt.keys()];
    await this.#buildEach(
      others.filter(({ between }) => !between),
      this.#buildingOthers,
    );
    const refining = others.filter(({ between }) => between);
    if (refining.length === 0) return;
    const isWaiting = (): boolean =>
      !this.#buildingOthers.signal.aborted && [...this.#jobs.values()].some(({ fraction }) => fraction < 1);
    while (isWaiting()) await new Promise<void>((resolve) => (this.#onJobEnded = resolve));
    await this.#buildEach(refining, this.#buildingOthers);
  }

  /** The nearer neighbour's, if it and the other's are alike. `part` counts as a bearing's transects do. */
  #sharedAir({ between }: BearingRequest, part: number): AirAlong | undefined {
    const [near, far] = between?.map((bearingDeg) => this.#built.get(bearingDeg)?.transects[part]?.air) ?? [];
    return near && far && areAlike(near, far) ? near : undefined;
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
    let transects: Transect[];
    try {
      transects = await Promise.all(
        rangesMOf(request).map((rangeM, part) =>
          transectAlong(this.situation, request.bearingDeg, rangeM, signal, this.#sharedAir(request, part)),
        ),
      );
    } catch (cause) {
      if (signal.aborted) return;
      this.#unbuilt.delete(request);
      return this.#fail(`The land and weather along a bearing could not be read: ${reasonOf(cause)}`);
    }
    if (!signal.aborted) this.#accept(request, transects);
  }

  #accept(request: BearingRequest, transects: readonly Transect[]): void {
    this.#unbuilt.delete(request);
    const built = builtOf(request, transects, this.situation.scenario.coverage.rangeM);
    const isFull =
      this.#jobs.size + (this.#unbuilt.get(this.#first) ?? 0) >= (this.#options.maxPaths ?? Infinity);
    if (isFull && request !== this.#first && built.rough.some(([, { key }]) => !this.#jobs.has(key))) {
      this.isCapped = true;
    } else {
      this.#built.set(request.bearingDeg, built);
      for (const [, path] of built.rough) this.#solve(path, request.priority);
      const { smoothPriority } = request;
      if (smoothPriority !== undefined)
        for (const [, path] of built.smooth) this.#solve(path, smoothPriority);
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
        this.#onJobEnded?.();
        onChange(this);
      },
      onFailed: (message) => {
        job.fraction = 1;
        this.#onJobEnded?.();
        this.#fail(message);
      },
    });
  }

  #fail(message: string): void {
    this.error ??= message;
    this.#options.onChange(this);
  }

  /** `undefined` until all are solved. */
  #gridsOf(paths: Paths): Grids | undefined {
    const grids = paths.map(([role, { key }]) => [role, this.#jobs.get(key)?.grid] as const);
    return grids.every(([, grid]) => grid) ? Object.fromEntries(grids) : undefined;
  }

  #resultOf(bearingDeg: number): BearingResult | undefined {
    const built = this.#built.get(bearingDeg);
    if (!built || built.result?.hasSmooth) return built?.result?.value;
    const smooth = this.#gridsOf(built.smooth);
    if (!smooth && (built.result || built.request.smoothPriority === built.request.priority))
      return built.result?.value;
    const rough = this.#gridsOf(built.rough);
    if (rough)
      built.result = {
        value: bearingResultOf(this.situation.scenario, built, rough, smooth),
        hasSmooth: smooth !== undefined,
      };
    return built.result?.value;
  }
}

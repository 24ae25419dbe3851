import { bearingLossDb } from '../../antenna/azimuth.ts';
import type { LossGrid } from '../../solver/types.ts';
import { reasonOf } from '../../support/errors.ts';
import { inTurns } from '../../support/time-slicing.ts';
import { PARTLY_MISSING } from '../../terrain/land.ts';
import type { Site } from '../../terrain/types.ts';
import type { PathSolver } from './path-solver.ts';
import {
  haveSameTransects,
  transectAlong,
  type Path,
  type Sampling,
  type Situation,
  type Transect,
} from './paths.ts';
import { withAddedLoss, type AnswerRole, type BearingResult, type PathResult } from './results.ts';

/** Made once: a new error's stack would keep its run's grids alive for whoever keeps the signal. */
const SUPERSEDED = new DOMException('The scenario has changed.', 'AbortError');
/** A curtain, its smooth twin, the low rows and three tracks. */
const MOST_PATHS_A_BEARING = 6;

/** What a run is asked of one true bearing. Lower priorities go first. */
export interface BearingRequest {
  readonly bearingDeg: number;
  readonly priority: number;
  readonly answer: AnswerPlan;
  readonly curtain?: Sampling;
  /**
   * Given if the smooth sea is wanted too: its curtain if there is one, or else its answer. The result
   * waits for it only if this equals `priority`.
   */
  readonly smoothPriority?: number;
}

export interface AnswerPlan {
  /** How far land and weather are read. */
  readonly rangeM: number;
  readonly samplings: Readonly<Partial<Record<AnswerRole, Sampling>>>;
}

type Role = AnswerRole | 'curtain';
type Paths = readonly (readonly [Role, Path])[];

interface Built {
  readonly request: BearingRequest;
  /** For the answer, then for any curtain. */
  readonly transects: readonly Transect[];
  readonly rough: Paths;
  readonly smooth: Paths;
  readonly caveats: readonly string[];
}

const rangesMOf = ({ answer, curtain }: BearingRequest): number[] => [
  answer.rangeM,
  ...(curtain ? [curtain.rangeM] : []),
];

function builtOf(request: BearingRequest, transects: readonly Transect[], shownRangeM: number): Built {
  const { answer, curtain, smoothPriority } = request;
  const [far, near] = transects;
  const answerPaths = (sea: 'rough' | 'smooth'): Paths =>
    Object.entries(answer.samplings).map(([role, sampling]) => [role as Role, far.pathFor(sampling, sea)]);
  const curtainPaths = (sea: 'rough' | 'smooth'): Paths =>
    curtain ? [['curtain', near.pathFor(curtain, sea)]] : [];
  const farCaveats = far.caveats.filter((text) => text !== PARTLY_MISSING || far.landKnownToM < shownRangeM);
  return {
    request,
    transects,
    rough: [...curtainPaths('rough'), ...answerPaths('rough')],
    // A curtain has its smooth twin wherever another bearing has had that solved.
    smooth: curtain || smoothPriority === undefined ? curtainPaths('smooth') : answerPaths('smooth'),
    caveats: [...new Set([...(near?.caveats ?? []), ...farCaveats])],
  };
}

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
  readonly #built = new Map<number, Built>();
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
    const expected = this.#jobs.size + MOST_PATHS_A_BEARING * this.#unbuilt.size;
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
  }

  #inherit(previous: ModelRun): void {
    this.#inherited =
      previous.#inherited ?? new Map(Array.from(previous.#jobs, ([key, { grid }]) => [key, grid]));
    if (!haveSameTransects(previous.situation, this.situation)) return;
    for (const request of this.#unbuilt) {
      const built = previous.#built.get(request.bearingDeg);
      const rangesM = rangesMOf(request);
      if (built && rangesM.every((rangeM, i) => rangeM === rangesMOf(built.request)[i]))
        this.#accept(request, built.transects);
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
    let transects: Transect[];
    try {
      transects = await Promise.all(
        rangesMOf(request).map((rangeM) => transectAlong(this.situation, request.bearingDeg, rangeM, signal)),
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
    const isFull = this.#jobs.size >= (this.#options.maxPaths ?? Infinity);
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

  /** `undefined` until all are solved. */
  #gridsOf(paths: Paths): Partial<Record<Role, LossGrid>> | undefined {
    const grids = paths.map(([role, { key }]) => [role, this.#jobs.get(key)?.grid] as const);
    return grids.every(([, grid]) => grid) ? Object.fromEntries(grids) : undefined;
  }

  #resultOf(bearingDeg: number): BearingResult | PathResult | undefined {
    const built = this.#built.get(bearingDeg);
    const rough = built && this.#gridsOf(built.rough);
    if (!built || !rough) return undefined;
    const { request, transects, caveats } = built;
    const smooth = this.#gridsOf(built.smooth);
    if (!smooth && request.smoothPriority === request.priority) return undefined;

    const [{ inputs, landKnownToM }, near] = transects;
    const { curtain, ...grids } = rough;
    const offAxisDb = bearingLossDb(this.situation.scenario, bearingDeg);
    const answer = { grids, inputs, landKnownToM, offAxisDb };
    const { frequencyMHz, antennaHeightM } = inputs;
    const result = { bearingDeg, antennaHeightM, caveats, blind: offAxisDb === Infinity, answer };
    if (!curtain) {
      const smoothInputs = built.smooth[0]?.[1].inputs;
      return {
        ...result,
        smoothAnswer: smooth && smoothInputs && { ...answer, grids: smooth, inputs: smoothInputs },
      };
    }
    return {
      ...result,
      frequencyMHz,
      profiles: near.inputs.profiles,
      grid: withAddedLoss(curtain, offAxisDb),
      smoothGrid: smooth?.curtain && withAddedLoss(smooth.curtain, offAxisDb),
    };
  }
}

import { Solves } from '../../../plugin/state/solves.ts';
import { PRIORITY, type Pool } from '../../../plugin/workers/pool.ts';
import { bearingLossDb } from '../../antenna/azimuth.ts';
import { allRoundBearingsDeg } from '../../geo/bearings.ts';
import { reasonOf } from '../../support/errors.ts';
import { inTurns } from '../../support/time-slicing.ts';
import type { Site } from '../../terrain/types.ts';
import { SPOKE_STEP_DEG } from './axes.ts';
import { haveSamePaths, pathsAlong, type BearingPaths, type Situation } from './paths.ts';
import { withAddedLoss, type PathResult } from './results.ts';

export const RING_BEARINGS_DEG: readonly number[] = allRoundBearingsDeg(SPOKE_STEP_DEG);

/** Made once: a new error's stack would keep its round's grids alive for whoever keeps the signal. */
const SUPERSEDED = new DOMException('The scenario has changed.', 'AbortError');

/** How a round runs behind the main one. */
export interface Background {
  /** Of all its solves. */
  readonly priority: number;
  /** Bearings that would need more distinct paths than this are left out, the selected one never. */
  readonly maxSolves?: number;
}

export interface RoundOptions {
  readonly pool: Pool;
  /** Its paths and grids are reused where they still hold. It is not kept. */
  readonly previous?: ModelRun;
  readonly background?: Background;
  /** Called on each result, on failure and, unless in the background, on progress. Never from the constructor. */
  readonly onChange: (round: ModelRun) => void;
}

/** The solving of one scenario: builds each bearing's paths, most urgent first, and has them solved. */
export class ModelRun {
  /** The first failure. The other bearings carry on. */
  error: string | null = null;
  /** Whether a bearing was left out for `maxSolves`. */
  isCapped = false;
  readonly #setting: Situation;
  readonly #background?: Background;
  readonly #onChange: RoundOptions['onChange'];
  readonly #solves: Solves;
  readonly #selectedDeg: number;
  readonly #showsRoughness: boolean;
  /** The priority of each bearing whose paths are not yet known, most urgent first. */
  readonly #unbuilt = new Map<number, number>();
  readonly #built = new Map<number, BearingPaths>();
  readonly #buildingSelected = new AbortController();
  readonly #buildingOthers = new AbortController();

  constructor(setting: Situation, { pool, previous, background, onChange }: RoundOptions) {
    const { coverage, view } = setting.scenario;
    this.#setting = setting;
    this.#background = background;
    this.#onChange = onChange;
    this.#selectedDeg = coverage.selectedBearingDeg;
    this.#showsRoughness = view.quantity === 'roughness';
    this.#solves = new Solves({
      pool,
      previous: previous && previous.#solves,
      onProgress: background ? undefined : () => onChange(this),
      onSolved: () => onChange(this),
      onFailed: (message) => this.#fail(message),
    });

    this.#queue([this.#selectedDeg], PRIORITY.selected);
    this.#queue(coverage.bearingsDeg, PRIORITY.shown);
    if (view.footprint) this.#queue(RING_BEARINGS_DEG, PRIORITY.footprint);
    if (previous && haveSamePaths(previous.#setting, setting)) {
      for (const bearingDeg of this.#unbuilt.keys()) {
        const paths = previous.#built.get(bearingDeg);
        if (paths) this.#accept(bearingDeg, paths);
      }
    }
    void this.#buildAll();
  }

  /** Never falls. Exactly 1 only once every path has been solved or has failed. */
  get progress(): number {
    const expected = this.#solves.count + 2 * this.#unbuilt.size;
    return expected === 0 ? 1 : this.#solves.done / expected;
  }

  /** Whether the selected bearing has its curtain. */
  get hasSelected(): boolean {
    return this.#resultOf(this.#selectedDeg) !== undefined;
  }

  /** Known as soon as any bearing's paths are. */
  get site(): Site | undefined {
    return this.#built.values().next().value?.site;
  }

  /** The bearings that have all that their picture needs. */
  get results(): PathResult[] {
    return [...this.#built.keys()].flatMap((bearingDeg) => this.#resultOf(bearingDeg) ?? []);
  }

  /** Cancels all but the selected bearing's curtain. */
  narrow(): void {
    this.#buildingOthers.abort(SUPERSEDED);
    this.#solves.withdrawAfter(PRIORITY.selected);
  }

  cancel(): void {
    this.#buildingSelected.abort(SUPERSEDED);
    this.#buildingOthers.abort(SUPERSEDED);
    this.#solves.withdrawAfter(-Infinity);
  }

  #queue(bearingsDeg: readonly number[], priority: number): void {
    for (const bearingDeg of bearingsDeg) {
      if (!this.#unbuilt.has(bearingDeg))
        this.#unbuilt.set(bearingDeg, this.#background?.priority ?? priority);
    }
  }

  async #buildAll(): Promise<void> {
    if (this.#unbuilt.has(this.#selectedDeg))
      await this.#buildEach([this.#selectedDeg], this.#buildingSelected);
    await this.#buildEach([...this.#unbuilt.keys()], this.#buildingOthers);
  }

  /** Reports as it goes, since a bearing has its result at once if an equal path was solved before. */
  #buildEach(bearingsDeg: readonly number[], { signal }: AbortController): Promise<void> {
    let reported = this.#unbuilt.size;
    const report = (): void => {
      if (signal.aborted || reported === this.#unbuilt.size) return;
      reported = this.#unbuilt.size;
      this.#onChange(this);
    };
    return inTurns(bearingsDeg, signal, (bearingDeg) => this.#build(bearingDeg, signal), report);
  }

  async #build(bearingDeg: number, signal: AbortSignal): Promise<void> {
    let paths: BearingPaths;
    try {
      paths = await pathsAlong(this.#setting, bearingDeg, signal);
    } catch (cause) {
      if (signal.aborted) return;
      this.#unbuilt.delete(bearingDeg);
      return this.#fail(`The land and weather along a bearing could not be read: ${reasonOf(cause)}`);
    }
    if (!signal.aborted) this.#accept(bearingDeg, paths);
  }

  #accept(bearingDeg: number, paths: BearingPaths): void {
    const priority = this.#unbuilt.get(bearingDeg)!;
    this.#unbuilt.delete(bearingDeg);
    const isFull = this.#solves.count >= (this.#background?.maxSolves ?? Infinity);
    if (isFull && bearingDeg !== this.#selectedDeg && !this.#solves.has(paths.rough)) this.isCapped = true;
    else this.#want(bearingDeg, paths, priority);
    if (this.#unbuilt.size === 0) this.#solves.releaseSpare();
  }

  #want(bearingDeg: number, paths: BearingPaths, priority: number): void {
    this.#built.set(bearingDeg, paths);
    this.#solves.want(paths.rough, priority);
    if (this.#showsRoughness) this.#solves.want(paths.smooth, priority);
    else if (priority === PRIORITY.selected && !this.#buildingOthers.signal.aborted)
      this.#solves.want(paths.smooth, PRIORITY.comparison);
  }

  #fail(message: string): void {
    this.error ??= message;
    this.#onChange(this);
  }

  #resultOf(bearingDeg: number): PathResult | undefined {
    const paths = this.#built.get(bearingDeg);
    if (!paths) return undefined;
    const [grid, smoothGrid] = [this.#solves.gridOf(paths.rough), this.#solves.gridOf(paths.smooth)];
    if (!grid || (this.#showsRoughness && !smoothGrid)) return undefined;
    const { frequencyMHz, antennaHeightM, profiles } = paths.rough.inputs;
    const addedDb = bearingLossDb(this.#setting.scenario, bearingDeg);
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

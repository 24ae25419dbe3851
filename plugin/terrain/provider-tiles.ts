import type { Cartographic, TerrainProvider } from 'cesium';
import { LruCache, RETRY_MS } from '../../src/support/cache.ts';
import { awaitAnswer, isSliceOver, NO_ANSWER, yieldThread } from '../../src/support/time-slicing.ts';
import { isHeight } from '../../src/terrain/source.ts';
import { ProviderRequests, type Heights } from './provider-requests.ts';

/** Cesium's measure of detail. This is level 12 of most terrain: a post about every 75 m. */
const WANTED_ERROR_M = 20;
const MAX_LEVEL = 14;
/** A failed tile is replaced by one at most this many levels coarser. */
const MAX_FALLBACK_LEVELS = 4;
const COARSE_LEVELS = 3;
/** Past each of these ranges tiles are a level coarser, or answers to 400 km would fetch thousands. */
const COARSER_PAST_M = [120_000, 240_000];
const TILES_AT_ONCE = 6;
/** Under 64 MB, with room for the tiles on their way. */
const CACHE_BYTES = 56_000_000;
/** What an entry takes beside its heights. */
const ENTRY_BYTES = 2000;
const RADIANS_PER_DEG = Math.PI / 180;

interface Loaded {
  readonly heights?: Heights;
  readonly level: number;
  /** Whether the provider failed to give a finer tile that it may have. */
  readonly failed: boolean;
}

export interface Sampled {
  /** Above the ellipsoid. NaN where unknown. */
  readonly heightsM: Float64Array;
  /** 1 where the provider has little detail. */
  readonly coarse: Uint8Array;
  readonly failed: boolean;
}

interface Entry {
  readonly loading: Promise<Loaded>;
  readonly bytes: number;
}

/** Reads heights from a terrain provider. Unlike Cesium's `sampleTerrain`, it keeps tiles and can be aborted. */
export class ProviderTiles {
  readonly #provider: TerrainProvider;
  readonly #requests: ProviderRequests;
  readonly #tiles = new LruCache<Entry>(CACHE_BYTES, ({ bytes }) => ENTRY_BYTES + bytes);
  readonly #level: number;
  /** Or every bearing would wait in turn for a server that has stopped answering. */
  #silentUntilMs = 0;

  constructor(provider: TerrainProvider) {
    this.#provider = provider;
    this.#requests = new ProviderRequests(provider);
    let level = 0;
    while (level < MAX_LEVEL && provider.getLevelMaximumGeometricError(level) > WANTED_ERROR_M) level++;
    this.#level = level;
  }

  /** `rangesM` is given for points that run out along a bearing. */
  async sample(
    latitudesDeg: ArrayLike<number>,
    longitudesDeg: ArrayLike<number>,
    signal: AbortSignal,
    rangesM?: Float64Array,
  ): Promise<Sampled> {
    const heightsM = new Float64Array(latitudesDeg.length).fill(NaN);
    const coarse = new Uint8Array(heightsM.length);
    if (Date.now() < this.#silentUntilMs) return { heightsM, coarse, failed: true };
    const runs: { x: number; y: number; level: number; indices: number[] }[] = [];
    for (let i = 0; i < heightsM.length; i++) {
      const point = {
        longitude: longitudesDeg[i] * RADIANS_PER_DEG,
        latitude: latitudesDeg[i] * RADIANS_PER_DEG,
      };
      const level = Math.max(
        this.#level - COARSER_PAST_M.filter((pastM) => (rangesM?.[i] ?? 0) > pastM).length,
        0,
      );
      const tile = this.#provider.tilingScheme.positionToTileXY(point as Cartographic, level);
      if (!tile) continue;
      const run = runs.at(-1);
      if (run?.x === tile.x && run.y === tile.y && run.level === level) run.indices.push(i);
      else runs.push({ x: tile.x, y: tile.y, level, indices: [i] });
    }

    let failed = false;
    const work = async (): Promise<void> => {
      for (let run = runs.shift(); run; run = runs.shift()) {
        if (isSliceOver()) await yieldThread(signal);
        signal.throwIfAborted();
        const tile = await this.#awaitTurn(this.#nearest(run.x, run.y, run.level), signal);
        failed ||= tile.failed;
        if (!tile.heights) continue;
        for (const i of run.indices) {
          if (i % 8 === 0 && isSliceOver()) await yieldThread(signal);
          const heightM = tile.heights.at(
            longitudesDeg[i] * RADIANS_PER_DEG,
            latitudesDeg[i] * RADIANS_PER_DEG,
          );
          if (isHeight(heightM)) heightsM[i] = heightM;
          if (tile.level <= this.#level - COARSE_LEVELS) coarse[i] = 1;
        }
      }
    };
    // A worker that meets silence gives up, so a dead server costs one wait and not one a tile.
    const outcomes = await Promise.allSettled(Array.from({ length: TILES_AT_ONCE }, work));
    signal.throwIfAborted();
    const gaveUp = outcomes.some(({ status }) => status === 'rejected');
    if (gaveUp) this.#silentUntilMs = Date.now() + RETRY_MS;
    return { heightsM, coarse, failed: failed || gaveUp };
  }

  /** A provider that is slow to take requests has not stopped answering. */
  async #awaitTurn(tile: Promise<Loaded>, signal: AbortSignal): Promise<Loaded> {
    try {
      return await awaitAnswer(tile, signal);
    } catch (error) {
      if (signal.aborted || !(error as Error).message.includes(NO_ANSWER) || !this.#requests.isQueueMoving)
        throw error;
      return this.#awaitTurn(tile, signal);
    }
  }

  /** The tile, or else the nearest of its ancestors. */
  async #nearest(x: number, y: number, level: number): Promise<Loaded> {
    const tile = await this.#tile(x, y, level);
    if (tile.heights || level === 0 || (tile.failed && level <= this.#level - MAX_FALLBACK_LEVELS))
      return tile;
    const parent = await this.#nearest(x >> 1, y >> 1, level - 1);
    return { ...parent, failed: tile.failed || parent.failed };
  }

  #tile(x: number, y: number, level: number): Promise<Loaded> {
    const key = `${level} ${x} ${y}`;
    const known = this.#tiles.get(key);
    if (known) return known.loading;
    const loading: Promise<Loaded> = this.#load(x, y, level).then((tile) => {
      this.#tiles.set(key, { loading, bytes: tile.heights?.bytes ?? 0 }, tile.failed);
      return tile;
    });
    // Until it has loaded it is kept as a failure is, so that one which never answers is asked for again.
    return this.#tiles.set(key, { loading, bytes: 0 }, true).loading;
  }

  async #load(x: number, y: number, level: number): Promise<Loaded> {
    const isAbsent = (): boolean => this.#provider.getTileDataAvailable(x, y, level) === false;
    try {
      await this.#learnAvailability(x, y, level);
      return {
        heights: isAbsent() ? undefined : await this.#requests.heights(x, y, level),
        level,
        failed: false,
      };
    } catch {
      // Some providers learn what they lack only by being asked.
      return { level, failed: !isAbsent() };
    }
  }

  /** World Terrain lists its tiles inside their ancestors at every tenth level, which the map may never have read. */
  async #learnAvailability(x: number, y: number, level: number): Promise<void> {
    const provider = this.#provider;
    const isKnownAt = (up: number): boolean | undefined =>
      provider.getTileDataAvailable(x >> (level - up), y >> (level - up), up);
    for (let read = -1; provider.availability && isKnownAt(level) === undefined;) {
      let up = level - 1;
      while (up > 0 && isKnownAt(up) !== true) up--;
      if (up <= read) return;
      // A lower layer of the provider is told of its tiles only this way.
      await provider.loadTileDataAvailability?.(x, y, level);
      const ancestor = await this.#tile(x >> (level - up), y >> (level - up), up);
      if (ancestor.failed) throw new Error('The tile that lists it failed.');
      read = up;
    }
  }
}

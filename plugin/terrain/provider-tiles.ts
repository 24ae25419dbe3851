import type { Cartographic, Rectangle, TerrainData, TerrainProvider } from 'cesium';
import { LruCache, RETRY_MS } from '../../src/support/cache.ts';
import { awaitAnswer, isSliceOver, yieldThread } from '../../src/support/time-slicing.ts';
import { isHeight } from '../../src/terrain/source.ts';

/** Cesium's measure of detail. This is level 12 of most terrain: a post about every 75 m. */
const WANTED_ERROR_M = 20;
const MAX_LEVEL = 14;
/** A failed tile is replaced by one at most this many levels coarser. */
const MAX_FALLBACK_LEVELS = 4;
const COARSE_LEVELS = 3;
/** Past each of these ranges tiles are a level coarser, or answers to 400 km would fetch thousands. */
const COARSER_PAST_M = [120_000, 240_000];
const TILES_AT_ONCE = 6;
const BUSY_MS = 30;
const RADIANS_PER_DEG = Math.PI / 180;

interface Loaded {
  readonly data?: TerrainData;
  readonly rectangle?: Rectangle;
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

/** Compressed height maps answer only once meshed, by a method that Cesium's typings leave out. */
interface Meshable {
  createMesh?(options: object): Promise<unknown> | undefined;
}

/** Reads heights from a terrain provider. Unlike Cesium's `sampleTerrain`, it keeps tiles and can be aborted. */
export class ProviderTiles {
  readonly #provider: TerrainProvider;
  readonly #tiles = new LruCache<Promise<Loaded>>(2048);
  readonly #level: number;
  /** Or every bearing would wait in turn for a server that has stopped answering. */
  #silentUntilMs = 0;

  constructor(provider: TerrainProvider) {
    this.#provider = provider;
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
        const tile = await awaitAnswer(this.#tile(run.x, run.y, run.level), signal);
        failed ||= tile.failed;
        if (!tile.data || !tile.rectangle) continue;
        const { west, east, south, north } = tile.rectangle;
        for (const i of run.indices) {
          if (i % 8 === 0 && isSliceOver()) await yieldThread(signal);
          const heightM = tile.data.interpolateHeight(
            tile.rectangle,
            Math.min(Math.max(longitudesDeg[i] * RADIANS_PER_DEG, west), east),
            Math.min(Math.max(latitudesDeg[i] * RADIANS_PER_DEG, south), north),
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

  #tile(x: number, y: number, level: number): Promise<Loaded> {
    const key = `${level} ${x} ${y}`;
    const known = this.#tiles.get(key);
    if (known) return known;
    const loading = this.#load(x, y, level).then((tile) => {
      void this.#tiles.set(key, loading, tile.failed);
      return tile;
    });
    // Until it has loaded it is kept as a failure is, so that one which never answers is asked for again.
    return this.#tiles.set(key, loading, true);
  }

  async #load(x: number, y: number, level: number): Promise<Loaded> {
    const isAbsent = (): boolean => this.#provider.getTileDataAvailable(x, y, level) === false;
    let failed = false;
    if (!isAbsent()) {
      try {
        return { ...(await this.#request(x, y, level)), level, failed };
      } catch {
        // Some providers learn what they lack only by being asked.
        failed = !isAbsent();
      }
    }
    if (level === 0 || (failed && level <= this.#level - MAX_FALLBACK_LEVELS)) return { level, failed };
    const parent = await this.#tile(x >> 1, y >> 1, level - 1);
    return { ...parent, failed: failed || parent.failed };
  }

  async #request(x: number, y: number, level: number): Promise<{ data: TerrainData; rectangle: Rectangle }> {
    const { tilingScheme } = this.#provider;
    let request = this.#provider.requestTileGeometry(x, y, level);
    // No promise means that the provider is busy, or has nothing this fine.
    if (!request) {
      await new Promise((resolve) => setTimeout(resolve, BUSY_MS));
      request = this.#provider.requestTileGeometry(x, y, level);
    }
    const data = await request;
    if (!data) throw new Error('The terrain provider gave no tile.');
    const rectangle = tilingScheme.tileXYToRectangle(x, y, level);
    const [longitude, latitude] = [
      (rectangle.west + rectangle.east) / 2,
      (rectangle.south + rectangle.north) / 2,
    ];
    if (data.interpolateHeight(rectangle, longitude, latitude) === undefined) {
      await (data as Meshable).createMesh?.({ tilingScheme, x, y, level, throttle: false });
    }
    return { data, rectangle };
  }
}

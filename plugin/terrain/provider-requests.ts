import type { Rectangle, TerrainData, TerrainProvider } from 'cesium';
import { mix } from '../../src/math/interpolate.ts';
import { isSliceOver, PATIENCE_MS, yieldThread } from '../../src/support/time-slicing.ts';

/** As often as Cesium's own sampler asks a busy provider. */
const BUSY_MS = 100;
/** After so many refusals of one tile, the provider is tested for being busy at all. */
const DOUBTED_AFTER = 20;
/** As many as ArcGIS gives a tile. */
const POSTS = 257;
const HEAVY_BYTES = 2 * 4 * POSTS ** 2;

/** A tile's heights above the ellipsoid. */
export interface Heights {
  /** In radians, which are brought within the tile. */
  at(longitude: number, latitude: number): number | undefined;
  /** What it keeps alive. */
  readonly bytes: number;
}

/** Compressed height maps answer only once meshed, by a method that Cesium's typings leave out. */
interface Meshable {
  createMesh?(options: object): Promise<unknown> | undefined;
}

/** Cesium does not say how large a tile is, so its buffers are sought: in it, and in its mesh. */
function bytesOf(data: object): number {
  const buffers = new Set<ArrayBufferLike>();
  let listed = 0;
  const visit = (value: unknown, depth: number): void => {
    if (ArrayBuffer.isView(value)) buffers.add(value.buffer);
    else if (value instanceof ArrayBuffer) buffers.add(value);
    else if (Array.isArray(value)) listed += 8 * value.length;
    else if (depth > 0 && typeof value === 'object' && value)
      for (const part of Object.values(value)) visit(part, depth - 1);
  };
  visit(data, 2);
  return [...buffers].reduce((sum, { byteLength }) => sum + byteLength, listed);
}

function heightsOf(data: TerrainData, rectangle: Rectangle): Heights {
  const { west, east, south, north } = rectangle;
  return {
    at: (longitude, latitude) =>
      data.interpolateHeight(
        rectangle,
        Math.min(Math.max(longitude, west), east),
        Math.min(Math.max(latitude, south), north),
      ),
    bytes: bytesOf(data),
  };
}

/** Apart from `resampled`, so that it holds nothing of the mesh. */
function gridHeights(grid: Float32Array, { west, east, south, north }: Rectangle): Heights {
  const [levelM] = grid;
  if (grid.every((heightM) => heightM === levelM)) return levelHeights(levelM);
  const place = (share: number): number => Math.min(Math.max(share * (POSTS - 1), 0), POSTS - 1.000001);
  return {
    at(longitude, latitude) {
      const [x, y] = [place((longitude - west) / (east - west)), place((latitude - south) / (north - south))];
      const i = Math.floor(y) * POSTS + Math.floor(x);
      return mix(mix(grid[i], grid[i + 1], x % 1), mix(grid[i + POSTS], grid[i + POSTS + 1], x % 1), y % 1);
    },
    bytes: grid.byteLength,
  };
}

const levelHeights = (levelM: number): Heights => ({ at: () => levelM, bytes: 0 });

/** A meshed height map is seven times the size of its heights. */
async function resampled(heights: Heights, rectangle: Rectangle): Promise<Heights> {
  const { west, east, south, north } = rectangle;
  const grid = new Float32Array(POSTS * POSTS);
  for (let row = 0; row < POSTS; row++) {
    if (isSliceOver()) await yieldThread();
    const latitude = mix(south, north, row / (POSTS - 1));
    for (let column = 0; column < POSTS; column++)
      grid[row * POSTS + column] = heights.at(mix(west, east, column / (POSTS - 1)), latitude) ?? NaN;
  }
  return gridHeights(grid, rectangle);
}

/** Asks a terrain provider for tiles, and waits while it is busy. */
export class ProviderRequests {
  readonly #provider: TerrainProvider;
  #waiting = 0;
  #answeredMs = 0;
  /** Whether it has been seen to refuse a tile while it took another, as one does that lacks the tile. */
  #refusesWhatItLacks = false;

  constructor(provider: TerrainProvider) {
    this.#provider = provider;
  }

  /** Whether tiles wait their turn at a provider that still answers. */
  get isQueueMoving(): boolean {
    return this.#waiting > 0 && Date.now() - this.#answeredMs < PATIENCE_MS;
  }

  /** Rejects if the provider fails, or gives no such tile. */
  async heights(x: number, y: number, level: number): Promise<Heights> {
    const { tilingScheme } = this.#provider;
    const data = await this.#request(x, y, level);
    this.#answeredMs = Date.now();
    const rectangle = tilingScheme.tileXYToRectangle(x, y, level);
    const heights = heightsOf(data, rectangle);
    if (
      heights.at((rectangle.west + rectangle.east) / 2, (rectangle.south + rectangle.north) / 2) !== undefined
    )
      return heights;
    await (data as Meshable).createMesh?.({ tilingScheme, x, y, level, throttle: false });
    const meshed = heightsOf(data, rectangle);
    return meshed.bytes > HEAVY_BYTES ? resampled(meshed, rectangle) : meshed;
  }

  /** No promise means that the provider is busy or, for one made from a callback, that it has nothing this fine. */
  async #request(x: number, y: number, level: number): Promise<TerrainData> {
    const startMs = Date.now();
    for (let refusals = 1; Date.now() - Math.max(startMs, this.#answeredMs) < PATIENCE_MS; refusals++) {
      const request = this.#provider.requestTileGeometry(x, y, level);
      if (request) return request;
      const isDoubted = refusals % (this.#refusesWhatItLacks ? 2 : DOUBTED_AFTER) === 0;
      const mayLack = level > 0 && isDoubted && this.#provider.getTileDataAvailable(x, y, level) !== true;
      const root = mayLack && this.#provider.requestTileGeometry(x >> level, y >> level, 0);
      if (root) {
        this.#refusesWhatItLacks = true;
        await root;
        break;
      }
      this.#waiting++;
      await new Promise((resolve) => setTimeout(resolve, BUSY_MS));
      this.#waiting--;
    }
    throw new Error('The terrain provider gave no tile.');
  }
}

import type { TerrainProvider } from 'cesium';
import type { Position } from '../../src/geo/geodesic.ts';
import { LruCache } from '../../src/support/cache.ts';
import { inferSeaLevelM, probesAround, subtractSeaLevel } from '../../src/terrain/sea-level.ts';
import type { Findings, TerrainSource } from '../../src/terrain/source.ts';
import type { Track } from '../../src/terrain/track.ts';
import { ProviderTiles } from './provider-tiles.ts';

const FAILED = 'The map’s terrain failed to load in full';
const COARSE = 'The map’s terrain is coarse, so ridges may be missed';
const INFERRED = 'Land heights are measured from the level water in the map’s terrain, taken as the sea';
const UNKNOWN =
  'The map’s terrain shows no sea surface, so shores and land heights may be off by up to 100 m in height';

interface SeaLevel {
  readonly levelM?: number;
  readonly failed: boolean;
}

/** A Cesium terrain provider, whose heights are above the ellipsoid and not above the sea. */
export class ProviderSource implements TerrainSource {
  readonly #tiles: ProviderTiles;
  readonly #statedLevelM?: number;
  readonly #levels = new LruCache<SeaLevel>(16);

  constructor(provider: TerrainProvider, seaLevelM?: number) {
    this.#tiles = new ProviderTiles(provider);
    this.#statedLevelM = seaLevelM;
  }

  async seaLevelAt(position: Position, signal: AbortSignal): Promise<number> {
    return (await this.#seaLevel(position, signal)).levelM ?? 0;
  }

  async fill(track: Track, heightsM: Float64Array, signal: AbortSignal): Promise<Findings> {
    if (!heightsM.includes(NaN)) return { caveats: [] };
    const sea = await this.#seaLevel(track.origin, signal);
    const sampled = await this.#tiles.sample(track.latitudesDeg, track.longitudesDeg, signal, track.rangesM);
    if (sea.levelM !== undefined) subtractSeaLevel(sampled.heightsM, track.rangesM, sea.levelM);

    const caveats = new Set(sampled.failed ? [FAILED] : []);
    sampled.heightsM.forEach((heightM, i) => {
      if (!Number.isNaN(heightsM[i]) || Number.isNaN(heightM)) return;
      heightsM[i] = heightM;
      if (sea.levelM === undefined) caveats.add(UNKNOWN);
      else if (heightM > 0 && this.#statedLevelM === undefined) caveats.add(INFERRED);
      if (heightM > 0 && sampled.coarse[i]) caveats.add(COARSE);
    });
    return { caveats: [...caveats], failed: sampled.failed || sea.failed };
  }

  async #seaLevel(position: Position, signal: AbortSignal): Promise<SeaLevel> {
    if (this.#statedLevelM !== undefined) return { levelM: this.#statedLevelM, failed: false };
    const key = `${position.latitudeDeg} ${position.longitudeDeg}`;
    const known = this.#levels.get(key);
    if (known) return known;
    const probes = probesAround(position);
    const corners = probes.flatMap((probe) => probe.corners);
    const { heightsM, failed } = await this.#tiles.sample(
      corners.map(({ latitudeDeg }) => latitudeDeg),
      corners.map(({ longitudeDeg }) => longitudeDeg),
      signal,
    );
    let next = 0;
    const cornersM = probes.map((probe) => probe.corners.map(() => heightsM[next++]));
    return this.#levels.set(key, { levelM: inferSeaLevelM(probes, cornersM), failed }, failed);
  }
}

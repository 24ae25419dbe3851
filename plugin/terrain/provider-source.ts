import type { TerrainProvider } from 'cesium';
import type { Position } from '../../src/geo/geodesic.ts';
import { LruCache } from '../../src/support/cache.ts';
import { caution, note } from '../../src/support/findings.ts';
import {
  extraTiltAt,
  inferSeaLevelM,
  probesAround,
  subtractSeaLevel,
  type GeoidAt,
} from '../../src/terrain/sea-level.ts';
import type { Filled, TerrainSource } from '../../src/terrain/source.ts';
import type { GroundPath } from '../../src/terrain/ground-path.ts';
import { ProviderTiles } from './provider-tiles.ts';

const FAILED = caution('terrain-failed', 'The map’s terrain failed to load in full');
const COARSE = caution('terrain-coarse', 'The map’s terrain is coarse, so ridges may be missed');
const INFERRED = note(
  'sea-level-inferred',
  'Land heights are measured from the level water in the map’s terrain, taken as the sea',
);
const FROM_GEOID = note(
  'sea-level-from-geoid',
  'The map’s terrain shows no sea surface, so sea level is the EGM96 geoid’s, good to a few metres',
);
/** Land no higher than this over the geoid is more likely its grid's error over a shoal. */
const AWASH_M = 1.5;
/** The tilt of the sea is looked up once for so many points of a ground path. */
const POINTS_PER_TILT = 100;

interface SeaLevel {
  /** Undefined where the terrain does not show it. */
  readonly levelM?: number;
  readonly failed: boolean;
}

const loadGeoid = async (): Promise<GeoidAt> => (await import('../../src/terrain/geoid.ts')).geoidHeightM;

function toHeightsAboveSea(
  heightsM: Float64Array,
  groundPath: GroundPath,
  levelM: number | undefined,
  geoidAt: GeoidAt,
): void {
  const { latitudesDeg, longitudesDeg, rangesM } = groundPath;
  if (levelM === undefined) {
    for (let i = 0; i < heightsM.length; i++) {
      heightsM[i] -= geoidAt(latitudesDeg[i], longitudesDeg[i]);
      if (heightsM[i] <= AWASH_M) heightsM[i] = 0;
    }
    return;
  }
  const tilts = Array.from({ length: Math.ceil(rangesM.length / POINTS_PER_TILT) }, (_, n) =>
    extraTiltAt(geoidAt, latitudesDeg[n * POINTS_PER_TILT], longitudesDeg[n * POINTS_PER_TILT]),
  );
  // A sea at 0 is that of terrain which counts from the sea, and does not tilt.
  subtractSeaLevel(heightsM, rangesM, levelM, (i) =>
    levelM === 0 ? 0 : tilts[Math.floor(i / POINTS_PER_TILT)],
  );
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
    const { levelM, failed } = await this.#seaLevel(position, signal);
    // A map whose terrain has failed draws the bare ellipsoid.
    return levelM ?? (failed ? 0 : (await loadGeoid())(position.latitudeDeg, position.longitudeDeg));
  }

  async fill(groundPath: GroundPath, heightsM: Float64Array, signal: AbortSignal): Promise<Filled> {
    if (!heightsM.includes(NaN)) return { findings: [] };
    const sea = await this.#seaLevel(groundPath.origin, signal);
    const sampled = await this.#tiles.sample(
      groundPath.latitudesDeg,
      groundPath.longitudesDeg,
      signal,
      groundPath.rangesM,
    );
    toHeightsAboveSea(sampled.heightsM, groundPath, sea.levelM, await loadGeoid());

    const findings = new Set(sampled.failed ? [FAILED] : []);
    sampled.heightsM.forEach((heightM, i) => {
      if (!Number.isNaN(heightsM[i]) || Number.isNaN(heightM)) return;
      heightsM[i] = heightM;
      if (sea.levelM === undefined) findings.add(FROM_GEOID);
      else if (heightM > 0 && this.#statedLevelM === undefined) findings.add(INFERRED);
      if (heightM > 0 && sampled.coarse[i]) findings.add(COARSE);
    });
    return { findings: [...findings], failed: sampled.failed || sea.failed };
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
    const geoidAt = await loadGeoid();
    const place = [position.latitudeDeg, position.longitudeDeg] as const;
    const levelM = inferSeaLevelM(probes, cornersM, geoidAt(...place), extraTiltAt(geoidAt, ...place));
    return this.#levels.set(key, { levelM, failed }, failed);
  }
}

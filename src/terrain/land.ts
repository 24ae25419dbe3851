import type { Position } from '../geo/geodesic.ts';
import { LruCache } from '../support/cache.ts';
import { caution, gravestFirst, type Finding } from '../support/findings.ts';
import { isSliceOver, yieldThread } from '../support/time-slicing.ts';
import { simplify } from './simplify.ts';
import type { Filled, TerrainSource } from './source.ts';
import { groundPathFrom, type GroundPath } from './ground-path.ts';
import type { Land, LandPath, Site } from './types.ts';

const MISSING = caution('terrain-missing', 'Terrain is missing and taken as open sea');
/** It matters only if the picture or the cover reaches that part. */
export const PARTLY_MISSING = caution(
  'terrain-partly-missing',
  'Terrain is missing for part of the path and taken as open sea',
);

/** A footprint and 360 curtains, each with its answer, and room for contacts. */
const PATHS_KEPT = 1024;

interface Samples extends Filled {
  /** 0 at sea. */
  readonly heightsM: Float64Array;
  readonly knownToM: number;
}

/** The land as told by several sources: at each point, by the first that knows. */
export class LayeredLand implements Land {
  readonly #sources: readonly TerrainSource[];
  readonly #sites = new LruCache<Site>(16);
  readonly #paths = new LruCache<LandPath>(PATHS_KEPT);

  constructor(sources: readonly TerrainSource[]) {
    this.#sources = sources;
  }

  async siteAt(position: Position, signal: AbortSignal): Promise<Site> {
    signal.throwIfAborted();
    const key = `${position.latitudeDeg} ${position.longitudeDeg}`;
    const known = this.#sites.get(key);
    if (known) return known;
    const { heightsM, failed } = await this.#sample(groundPathFrom(position, 0, 0), signal);
    const drawn = this.#sources.find((source) => 'seaLevelAt' in source);
    const seaLevelM = (await drawn?.seaLevelAt?.(position, signal)) ?? 0;
    return this.#sites.set(key, { groundM: heightsM[0], seaLevelM }, failed);
  }

  async along(
    position: Position,
    bearingDeg: number,
    rangeM: number,
    signal: AbortSignal,
  ): Promise<LandPath> {
    const { groundM } = await this.siteAt(position, signal);
    const key = `${position.latitudeDeg} ${position.longitudeDeg} ${groundM} ${bearingDeg} ${rangeM}`;
    const known = this.#paths.get(key);
    if (known) return known;
    if (isSliceOver()) await yieldThread(signal);
    const groundPath = groundPathFrom(position, bearingDeg, rangeM);
    const { heightsM, failed, ...found } = await this.#sample(groundPath, signal);
    heightsM[0] = groundM;
    const hasLand = heightsM.some((heightM) => heightM > 0);
    const path = hasLand ? { terrain: simplify(heightsM, groundPath.rangesM), ...found } : found;
    return this.#paths.set(key, path, failed);
  }

  async #sample(groundPath: GroundPath, signal: AbortSignal): Promise<Samples> {
    const heightsM = new Float64Array(groundPath.latitudesDeg.length).fill(NaN);
    const findings: Finding[] = [];
    let failed = false;
    for (const source of this.#sources) {
      const filled = await source.fill(groundPath, heightsM, signal);
      signal.throwIfAborted();
      findings.push(...filled.findings);
      failed ||= filled.failed ?? false;
    }
    let [missing, knownToM] = [0, Infinity];
    for (let i = 0; i < heightsM.length; i++) {
      if (Number.isNaN(heightsM[i]) && missing++ === 0) knownToM = groundPath.rangesM[i];
      heightsM[i] = heightsM[i] > 0 ? Math.round(heightsM[i] * 100) / 100 : 0;
    }
    if (missing > 0) findings.push(missing === heightsM.length ? MISSING : PARTLY_MISSING);
    return { heightsM, findings: gravestFirst(findings), knownToM, failed };
  }
}

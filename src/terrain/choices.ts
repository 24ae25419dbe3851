import type { GeoJSON } from 'geojson';
import type { Limit } from '../support/checks.ts';
import { reasonOf } from '../support/errors.ts';
import { coastlineSource } from './coastline-source.ts';
import { functionSource, type HeightAt } from './function-source.ts';
import { LayeredLand } from './land.ts';
import { HEIGHT_LIMIT_M, type TerrainSource } from './source.ts';
import type { Land } from './types.ts';

/** A source of land that needs no map: a function of position, or coastlines of one height. */
export type PlainTerrain = HeightAt | { readonly geojson: GeoJSON; readonly heightM: number };

export interface NamedSource {
  /** For the operator. */
  readonly name: string;
  readonly source: TerrainSource;
}

export function checkedMetres(field: string, value: unknown, { min, max }: Omit<Limit, 'unit'>): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  const shown = typeof value === 'string' ? `"${value}"` : String(value);
  throw new RangeError(`${field} must be a number from ${min} to ${max} m, not ${shown}.`);
}

/** Throws, naming the field, if it is unusable. `otherKinds` are those that the caller takes besides. */
export function plainSourceOf(choice: PlainTerrain, field: string, otherKinds = ''): NamedSource {
  if (typeof choice === 'function')
    return { name: 'Heights from the application', source: functionSource(choice) };
  if (typeof choice !== 'object' || choice === null || !('geojson' in choice)) {
    if (typeof (choice as PromiseLike<unknown> | null)?.then === 'function')
      throw new TypeError(`${field} is a promise: await it first.`);
    throw new TypeError(`${field} must be ${otherKinds}a function of position or { geojson, heightM }.`);
  }
  const heightM = checkedMetres(`${field}.heightM`, choice.heightM, { ...HEIGHT_LIMIT_M, min: 0 });
  try {
    if (typeof choice.geojson?.type !== 'string') throw new TypeError('it is not a GeoJSON object');
    return { name: 'Coastlines, height assumed', source: coastlineSource(choice.geojson, heightM) };
  } catch (cause) {
    throw new TypeError(`${field}.geojson cannot be used as land: ${reasonOf(cause)}.`, { cause });
  }
}

/** Reads each choice of a `terrain`, which may be one, a list or none, under its field's name. */
export function mapChoices<Choice, Read>(
  terrain: Choice | readonly Choice[] | null,
  read: (choice: Choice, field: string) => Read,
): Read[] {
  if (terrain === null) return [];
  if (Array.isArray(terrain)) return terrain.map((choice: Choice, i) => read(choice, `terrain[${i}]`));
  return [read(terrain as Choice, 'terrain')];
}

export function landOf(terrain: PlainTerrain | readonly PlainTerrain[] | null = null): Land | null {
  const sources = mapChoices<PlainTerrain, TerrainSource>(
    terrain,
    (choice, field) => plainSourceOf(choice, field).source,
  );
  return sources.length > 0 ? new LayeredLand(sources) : null;
}

import type { TerrainProvider } from 'cesium';
import type { GeoJSON } from 'geojson';
import { coastlineSource } from '../../src/terrain/coastline-source.ts';
import { functionSource, type HeightAt } from '../../src/terrain/function-source.ts';
import { SEA_LEVEL_LIMIT_M } from '../../src/terrain/sea-level.ts';
import { HEIGHT_LIMIT_M, type TerrainSource } from '../../src/terrain/source.ts';
import { ProviderSource } from './provider-source.ts';

type Choice =
  | 'viewer'
  | TerrainProvider
  | { readonly provider: 'viewer' | TerrainProvider; readonly seaLevelM: number }
  | HeightAt
  | { readonly geojson: GeoJSON; readonly heightM: number };

/** Where land comes from. In a list, each point is taken from the first that knows it. */
export type TerrainChoice = Choice | readonly Choice[] | null;

export interface Layer {
  /** For the operator. */
  readonly name: string;
  /** `onMap` is the attached viewer's terrain, if it has any. */
  source(onMap: TerrainProvider | undefined): TerrainSource | undefined;
}

function isProvider(value: unknown): value is TerrainProvider {
  return typeof (value as TerrainProvider | null)?.requestTileGeometry === 'function';
}

function checkMetres(field: string, value: unknown, { min, max }: { min: number; max: number }): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  const shown = typeof value === 'string' ? `"${value}"` : String(value);
  throw new RangeError(`${field} must be a number from ${min} to ${max} m, not ${shown}.`);
}

function providerLayer(provider: 'viewer' | TerrainProvider, seaLevelM?: number): Layer {
  let current: { provider: TerrainProvider; source: TerrainSource } | undefined;
  return {
    name: 'Map terrain',
    source(onMap) {
      const wanted = provider === 'viewer' ? onMap : provider;
      if (wanted !== current?.provider) {
        current = wanted && { provider: wanted, source: new ProviderSource(wanted, seaLevelM) };
      }
      return current?.source;
    },
  };
}

function coastlineLayer(geojson: GeoJSON, heightM: number, field: string): Layer {
  try {
    if (typeof geojson?.type !== 'string') throw new TypeError('it is not a GeoJSON object');
    const source = coastlineSource(geojson, heightM);
    return { name: 'Coastlines, height assumed', source: () => source };
  } catch (cause) {
    throw new TypeError(`${field} cannot be used as land: ${(cause as Error).message}.`, { cause });
  }
}

function layerOf(choice: Choice, field: string): Layer {
  if (choice === 'viewer' || isProvider(choice)) return providerLayer(choice);
  if (typeof choice === 'function') {
    const source = functionSource(choice);
    return { name: 'Heights from the application', source: () => source };
  }
  if (typeof choice === 'object' && choice !== null) {
    if ('geojson' in choice) {
      const heightM = checkMetres(`${field}.heightM`, choice.heightM, { ...HEIGHT_LIMIT_M, min: 0 });
      return coastlineLayer(choice.geojson, heightM, `${field}.geojson`);
    }
    if (choice.provider === 'viewer' || isProvider(choice.provider)) {
      return providerLayer(
        choice.provider,
        checkMetres(`${field}.seaLevelM`, choice.seaLevelM, SEA_LEVEL_LIMIT_M),
      );
    }
    if ('then' in choice) throw new TypeError(`${field} is a promise: await it first.`);
  }
  throw new TypeError(
    `${field} must be 'viewer', a terrain provider, { provider, seaLevelM }, a function of position or { geojson, heightM }.`,
  );
}

/** Throws, naming the field, if any choice is unusable. */
export function layersOf(terrain: TerrainChoice): Layer[] {
  if (terrain === null) return [];
  if (Array.isArray(terrain)) return terrain.map((choice: Choice, i) => layerOf(choice, `terrain[${i}]`));
  return [layerOf(terrain as Choice, 'terrain')];
}

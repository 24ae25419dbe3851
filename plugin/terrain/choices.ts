import type { TerrainProvider } from 'cesium';
import { checkedMetres, mapChoices, plainSourceOf, type PlainTerrain } from '../../src/terrain/choices.ts';
import { SEA_LEVEL_LIMIT_M } from '../../src/terrain/sea-level.ts';
import type { TerrainSource } from '../../src/terrain/source.ts';
import { ProviderSource } from './provider-source.ts';

type Choice =
  | 'viewer'
  | TerrainProvider
  | { readonly provider: 'viewer' | TerrainProvider; readonly seaLevelM: number }
  | PlainTerrain;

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

function layerOf(choice: Choice, field: string): Layer {
  if (choice === 'viewer' || isProvider(choice)) return providerLayer(choice);
  const { provider, seaLevelM } = (choice ?? {}) as { provider?: unknown; seaLevelM?: unknown };
  if (provider === 'viewer' || isProvider(provider))
    return providerLayer(provider, checkedMetres(`${field}.seaLevelM`, seaLevelM, SEA_LEVEL_LIMIT_M));
  const otherKinds = "'viewer', a terrain provider, { provider, seaLevelM }, ";
  const { name, source } = plainSourceOf(choice as PlainTerrain, field, otherKinds);
  return { name, source: () => source };
}

/** Throws, naming the field, if any choice is unusable. */
export function layersOf(terrain: TerrainChoice): Layer[] {
  return mapChoices<Choice, Layer>(terrain, layerOf);
}

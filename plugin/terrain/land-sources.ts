import type { TerrainProvider } from 'cesium';
import { LayeredLand } from '../../src/terrain/land.ts';
import type { TerrainSource } from '../../src/terrain/source.ts';
import { tileSource } from '../../src/terrain/tile.ts';
import type { CesiumNamespace, CesiumViewer } from '../globe/cesium.ts';
import type { Store } from '../state/store.ts';
import { layersOf, type TerrainChoice } from './choices.ts';

/** Keeps `state.land` in step with the operator's tiles, the host's choice and the viewer's terrain. */
export class LandSources {
  readonly #store: Store;
  #choice: TerrainChoice = 'viewer';
  #layers = layersOf(this.#choice);
  #sources: readonly TerrainSource[] = [];
  #onMap?: TerrainProvider;
  #stopFollowing?: () => void;

  constructor(store: Store) {
    this.#store = store;
    store.subscribe((state, previous) => {
      if (state.tiles !== previous.tiles) this.#publish(true);
    });
  }

  get choice(): TerrainChoice {
    return this.#choice;
  }

  set choice(choice: TerrainChoice) {
    if (choice === this.#choice) return;
    this.#layers = layersOf(choice);
    this.#choice = choice;
    this.#publish();
  }

  follow({ scene }: CesiumViewer, cesium: CesiumNamespace): void {
    this.#stopFollowing?.();
    const look = (): void => {
      const provider = scene.globe?.terrainProvider;
      this.#onMap = provider instanceof cesium.EllipsoidTerrainProvider ? undefined : provider;
      this.#publish();
    };
    this.#stopFollowing = scene.globe?.terrainProviderChanged.addEventListener(look);
    look();
  }

  unfollow(): void {
    this.#stopFollowing?.();
    this.#stopFollowing = this.#onMap = undefined;
    this.#publish();
  }

  #publish(tilesChanged = false): void {
    const active = this.#layers.flatMap((layer) => {
      const source = layer.source(this.#onMap);
      return source ? [{ name: layer.name, source }] : [];
    });
    const same =
      active.length === this.#sources.length && active.every(({ source }, i) => source === this.#sources[i]);
    if (same && !tilesChanged) return;
    this.#sources = active.map(({ source }) => source);
    const { tiles } = this.#store.state;
    const sources = tiles.length > 0 ? [tileSource(tiles), ...this.#sources] : this.#sources;
    this.#store.update({
      land: sources.length > 0 ? new LayeredLand(sources) : null,
      landSources: active.map(({ name }) => name),
    });
  }
}

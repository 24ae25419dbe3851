import type { Scene } from 'cesium';
import { needsPlanning } from '../../src/engine/weather/sampled-air.ts';
import type { Theme } from '../../src/views/inks.ts';
import type { State } from '../state/store.ts';
import type { CesiumNamespace, FrameState } from './cesium.ts';
import type { Label } from './labels.ts';
import type { Layer, Layout } from './layout.ts';

type Loaded = typeof import('./plan/layers.ts') | { readonly failure: unknown };

/** The duct's map, the swath and the route. They are loaded when a scenario first has a use for them. */
export class PlanLayers implements Layer {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #theme: Theme;
  #isAsked = false;
  #loaded?: Loaded;
  #layers?: Layer[];

  constructor(cesium: CesiumNamespace, scene: Scene, theme: Theme) {
    this.#cesium = cesium;
    this.#scene = scene;
    this.#theme = theme;
  }

  get isWaiting(): boolean {
    return this.#isAsked && (this.#layers?.some(({ isWaiting }) => isWaiting) ?? true);
  }

  get labels(): readonly Label[] {
    return this.#layers?.flatMap(({ labels = [] }) => labels) ?? [];
  }

  draw(frameState: FrameState, state: State, layout: Layout): boolean {
    if (!this.#isAsked && needsPlanning(state.scenario)) void this.#load();
    if (!this.#loaded) return false;
    if ('failure' in this.#loaded) throw this.#loaded.failure;
    this.#layers ??= this.#loaded.PLAN_LAYERS.map((Each) => new Each(this.#cesium, this.#scene, this.#theme));
    return this.#layers.filter((layer) => layer.draw(frameState, state, layout)).length > 0;
  }

  destroy(): void {
    for (const layer of this.#layers ?? []) layer.destroy();
  }

  async #load(): Promise<void> {
    this.#isAsked = true;
    this.#loaded = await import('./plan/layers.ts').catch((failure: unknown) => ({ failure }));
    if (!this.#scene.isDestroyed()) this.#scene.requestRender();
  }
}

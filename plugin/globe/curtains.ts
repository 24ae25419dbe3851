import type { Primitive } from 'cesium';
import type { State } from '../state/store.ts';
import { drawPrimitive, type CesiumNamespace, type FrameState } from './cesium.ts';
import { CurtainMaterial } from './curtain-material.ts';
import { fieldOfBatch, planCurtains, type CurtainBatch } from './curtain-plan.ts';
import { createCurtainPrimitive } from './curtain-primitive.ts';
import type { Layer } from './layer.ts';
import type { Layout } from './layout.ts';

/** Once a frame has spent this long on textures and geometry, the rest waits for the next. */
const BUDGET_MS = 5;

export class Curtains implements Layer {
  readonly #cesium: CesiumNamespace;
  readonly #materials = new Map<number, CurtainMaterial>();
  readonly #primitives = new Map<string, Primitive>();
  #batches: CurtainBatch[] = [];
  /** Batches whose texture and geometry are up to date. */
  readonly #ready = new Set<CurtainBatch>();
  #planned?: Pick<State, 'scenario' | 'results'> & { layout: Layout };

  constructor(cesium: CesiumNamespace) {
    this.#cesium = cesium;
  }

  draw(frameState: FrameState, state: State, layout: Layout): boolean {
    this.#plan(state, layout);
    const unfinished = this.#ready.size < this.#batches.length;
    let spentMs = 0;
    const selected = this.#batches.at(-1);
    // The selected curtain is drawn last, but never waits.
    for (const batch of this.#batches) {
      const startMs = performance.now();
      const due = !this.#ready.has(batch) && (spentMs < BUDGET_MS || batch === selected);
      if (due) this.#prepare(batch, state, layout);
      const primitive = this.#primitives.get(batch.key);
      // Cesium processes new geometry as it first draws it, so that counts too.
      if (primitive) drawPrimitive(primitive, frameState);
      if (due) spentMs += performance.now() - startMs;
    }
    return unfinished;
  }

  destroy(): void {
    prune(this.#primitives, () => false);
    prune(this.#materials, () => false);
  }

  #plan({ scenario, results }: State, layout: Layout): void {
    const planned = this.#planned;
    if (planned?.scenario === scenario && planned.results === results && planned.layout === layout) return;
    this.#planned = { scenario, results, layout };
    this.#batches = planCurtains(scenario, results);
    this.#ready.clear();

    const wanted = new Map(
      this.#batches.map((batch) => [batch.key, this.#materials.get(batch.textureKey)?.material]),
    );
    const textureKeys = new Set(this.#batches.map((batch) => batch.textureKey));
    prune(
      this.#primitives,
      (key, primitive) => layout === planned?.layout && wanted.get(key) === primitive.appearance.material,
    );
    prune(this.#materials, (key) => textureKeys.has(key));
  }

  #prepare(batch: CurtainBatch, { scenario }: State, layout: Layout): void {
    const material = this.#materials.get(batch.textureKey) ?? new CurtainMaterial(this.#cesium);
    this.#materials.set(batch.textureKey, material);
    material.load(fieldOfBatch(batch, scenario), batch.result.blind, scenario, layout);
    if (!this.#primitives.has(batch.key)) {
      this.#primitives.set(batch.key, createCurtainPrimitive(this.#cesium, layout, batch, material.material));
    }
    this.#ready.add(batch);
  }
}

function prune<Key, Value extends { destroy(): void }>(
  map: Map<Key, Value>,
  keep: (key: Key, value: Value) => boolean,
): void {
  for (const [key, value] of map) {
    if (keep(key, value)) continue;
    map.delete(key);
    value.destroy();
  }
}

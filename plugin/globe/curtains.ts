import type { Primitive, Scene } from 'cesium';
import { memoised } from '../../src/support/cache.ts';
import type { State } from '../state/store.ts';
import { drawPrimitive, type CesiumNamespace, type FrameState } from './cesium.ts';
import { fieldOfBatch, inDrawingOrder, planCurtains, type CurtainBatch } from './curtain-plan.ts';
import { createCurtainPrimitive, CurtainMaterial } from './curtain-primitive.ts';
import type { Layer, Layout } from './layout.ts';

/** Once a frame has spent this long on textures and geometry, the rest waits for the next. */
const BUDGET_MS = 5;

interface Drawn {
  readonly primitive: Primitive;
  readonly material: CurtainMaterial;
  readonly bearingsDeg: readonly number[];
}

export class Curtains implements Layer {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #materials = new Map<number, CurtainMaterial>();
  readonly #drawn = new Map<string, Drawn>();
  /** Out of the plan, but drawn until what replaces them shows: a new texture takes two renders. */
  readonly #retired = new Set<Drawn>();
  #batches: CurtainBatch[] = [];
  /** Batches whose texture and geometry are up to date. */
  readonly #ready = new Set<CurtainBatch>();
  #planned?: Pick<State, 'scenario' | 'results'> & { layout: Layout };

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#scene = scene;
    this.#cesium = cesium;
  }

  draw(frameState: FrameState, state: State, layout: Layout): boolean {
    this.#plan(state, layout);
    this.#dropReplaced();
    for (const { primitive } of this.#retired) drawPrimitive(primitive, frameState);
    const unfinished = this.#ready.size < this.#batches.length;
    let spentMs = 0;
    const { selectedBearingDeg } = state.scenario.coverage;
    for (const batch of inDrawingOrder(
      this.#batches,
      selectedBearingDeg,
      layout.eyeBearingDeg(this.#scene),
    )) {
      const startMs = performance.now();
      const due =
        !this.#ready.has(batch) && (spentMs < BUDGET_MS || batch.bearingsDeg[0] === selectedBearingDeg);
      if (due) this.#prepare(batch, state, layout);
      const drawn = this.#drawn.get(batch.key);
      // Cesium processes new geometry as it first draws it, so that counts too.
      if (drawn) drawPrimitive(drawn.primitive, frameState);
      if (due) spentMs += performance.now() - startMs;
    }
    return unfinished;
  }

  destroy(): void {
    this.#batches = [];
    this.#retire(() => true);
    this.#dropReplaced();
  }

  #plan({ scenario, results }: State, layout: Layout): void {
    const planned = this.#planned;
    if (planned?.scenario === scenario && planned.results === results && planned.layout === layout) return;
    if (layout !== planned?.layout) {
      for (const { primitive } of [...this.#drawn.values(), ...this.#retired]) primitive.destroy();
      this.#drawn.clear();
      this.#retired.clear();
    }
    this.#planned = { scenario, results, layout };
    this.#batches = planCurtains(scenario, results);
    this.#ready.clear();
    const wanted = new Map(this.#batches.map((batch) => [batch.key, this.#materials.get(batch.textureKey)]));
    this.#retire((key, { material }) => wanted.get(key) !== material);
  }

  #retire(isOutdated: (key: string, drawn: Drawn) => boolean): void {
    for (const [key, drawn] of this.#drawn) {
      if (!isOutdated(key, drawn)) continue;
      this.#drawn.delete(key);
      this.#retired.add(drawn);
    }
  }

  /** And the materials that nothing uses any more. */
  #dropReplaced(): void {
    const awaited = new Set(
      this.#batches.flatMap((batch) => (this.#drawn.has(batch.key) ? [] : batch.bearingsDeg)),
    );
    const used = new Set(this.#batches.map((batch) => this.#materials.get(batch.textureKey)));
    for (const retired of this.#retired) {
      if (retired.bearingsDeg.some((bearingDeg) => awaited.has(bearingDeg))) {
        used.add(retired.material);
        continue;
      }
      this.#retired.delete(retired);
      retired.primitive.destroy();
    }
    for (const [key, material] of this.#materials) {
      if (used.has(material)) continue;
      this.#materials.delete(key);
      material.destroy();
    }
  }

  #prepare(batch: CurtainBatch, state: State, layout: Layout): void {
    const material = memoised(this.#materials, batch.textureKey, () => new CurtainMaterial(this.#cesium));
    material.load(fieldOfBatch(batch, state.scenario), batch.result.blind, state, layout);
    if (!this.#drawn.has(batch.key)) {
      const primitive = createCurtainPrimitive(this.#cesium, layout, batch, material.material);
      this.#drawn.set(batch.key, { primitive, material, bearingsDeg: batch.bearingsDeg });
    }
    this.#ready.add(batch);
  }
}

import type { Primitive, Scene } from 'cesium';
import { criteriaOf, footprintShowsAnswer } from '../../src/engine/answers/criterion.ts';
import { coarseRadialDegOf, RADIAL_COUNT } from '../../src/engine/answers/requests.ts';
import { byBearing } from '../../src/engine/paths/results.ts';
import type { Scaled } from '../../src/views/colour-scale.ts';
import { shownPartsOf, radialsOf, type Radial } from '../../src/views/footprint.ts';
import type { State } from '../state/store.ts';
import { drawPrimitive, type CesiumNamespace, type FrameState } from './cesium.ts';
import { createDisc, FootprintMaterial } from './footprint-primitive.ts';
import type { Layer, Layout } from './layout.ts';
import { createSeaPrimitive, terrainHides } from './on-the-sea.ts';
import { Sliced } from './sliced.ts';

/** More than the disc's flat triangles sag below the sea. */
const SAG_M = 40;

interface Derived extends Scaled {
  readonly radials: readonly (Radial | undefined)[];
}

/** The answer, or the field at one height, all round the antenna, drawn on the map. */
export class Footprint implements Layer {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  #material?: FootprintMaterial;
  readonly #deriving = new Sliced<Derived>(() => this.#scene.requestRender());
  #built?: { layout: Layout; clearanceM: number; primitive: Primitive };

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#cesium = cesium;
    this.#scene = scene;
  }

  get isWaiting(): boolean {
    return this.#deriving.isRunning;
  }

  draw(frameState: FrameState, state: State, layout: Layout): boolean {
    const { scenario, allRound } = state;
    if (!scenario.view.footprint) {
      this.destroy();
      return false;
    }
    const material = (this.#material ??= new FootprintMaterial(this.#cesium));
    const derived = this.#deriving.take([...shownPartsOf(scenario), allRound], () => allRadialsOf(state));
    if (derived) material.load(derived.radials, derived);

    // An answer follows the land's surface, up to the ceiling.
    const heightM = footprintShowsAnswer(scenario) ? scenario.coverage.ceilingM : scenario.view.cutHeightM;
    const clearanceM = terrainHides(this.#cesium, this.#scene)
      ? Math.max(layout.seaLevelM, 0) + heightM * Math.max(this.#scene.verticalExaggeration, 1) + SAG_M
      : 0;
    if (layout !== this.#built?.layout || clearanceM !== this.#built.clearanceM) {
      this.#built?.primitive.destroy();
      this.#built = undefined;
      const primitive = createSeaPrimitive(
        this.#cesium,
        createDisc(this.#cesium, layout),
        clearanceM,
        material.material,
      );
      this.#built = { layout, clearanceM, primitive };
    }
    drawPrimitive(this.#built.primitive, frameState);
    return derived !== undefined;
  }

  destroy(): void {
    this.#deriving.reset();
    this.#built?.primitive.destroy();
    this.#material?.destroy();
    this.#built = this.#material = undefined;
  }
}

/** Yields after each bearing. One that has yet to come is shown as the coarse radial beside it.  */
function* allRadialsOf({ scenario, results, allRound }: State): Generator<void, Derived> {
  const heights = footprintShowsAnswer(scenario) ? criteriaOf(scenario).length : 1;
  const radials = Array.from<Radial | undefined>({ length: RADIAL_COUNT * heights });
  const solved = byBearing(allRound);
  for (let row = 0; row < RADIAL_COUNT; row++) {
    const result = solved.get(row) ?? solved.get(coarseRadialDegOf(row));
    if (!result) continue;
    radialsOf(result, scenario).forEach((radial, i) => (radials[i * RADIAL_COUNT + row] = radial));
    yield;
  }
  return { scenario, results, radials };
}

import type { Cartesian3, Scene } from 'cesium';
import { haveSameItems } from '../../src/engine/paths/results.ts';
import { memoised } from '../../src/support/cache.ts';
import { shownPartsOf } from '../../src/views/footprint.ts';
import {
  OUTLINE_STYLES,
  outlineLinesOf,
  outlineNamesOf,
  type OutlineKind,
  type PolarPoint,
} from '../../src/views/outlines.ts';
import type { State } from '../state/store.ts';
import type { CesiumNamespace, FrameState } from './cesium.ts';
import type { Layer, Layout } from './layout.ts';
import { Lines } from './lines.ts';
import { Sliced } from './sliced.ts';

const MAX_BEARINGS_KEPT = 2000;

interface Outline {
  readonly lines: Lines;
  readonly shaping: Sliced<PolarPoint[][]>;
  shape: readonly PolarPoint[][];
  drawn?: { readonly shape: readonly PolarPoint[][]; readonly layout: Layout };
}

function areSameShape(a: readonly PolarPoint[][], b: readonly PolarPoint[][]): boolean {
  const areSameLine = (line: PolarPoint[], i: number): boolean =>
    line.length === b[i].length && line.every((point, j) => haveSameItems(point, b[i][j]));
  return a.length === b.length && a.every(areSameLine);
}

/** Ranges by bearing, drawn on the sea: cover, being heard, a standard atmosphere and the radio horizon. */
export class Outlines implements Layer {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #outlines = new Map<OutlineKind, Outline>();
  #bearings?: { layout: Layout; along: Map<number, ReturnType<Layout['along']>> };

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#cesium = cesium;
    this.#scene = scene;
  }

  get isWaiting(): boolean {
    return [...this.#outlines.values()].some(({ shaping }) => shaping.isRunning);
  }

  draw(frameState: FrameState, state: State, layout: Layout): boolean {
    const kinds = outlineNamesOf(state.scenario).map(([kind]) => kind);
    this.#keepOnly(kinds);
    const inputs = [...shownPartsOf(state.scenario), state.results, state.ring, state.standard];
    let [isRebuilt, isUnfinished] = [false, false];
    for (const kind of kinds) {
      const outline = this.#outlines.get(kind)!;
      const shape = outline.shaping.take(inputs, () => outlineLinesOf(kind, state));
      // Most changes leave most outlines as they are, and Cesium would build their buffers again.
      if (shape && !areSameShape(shape, outline.shape)) outline.shape = shape;
      const isMoved = layout !== outline.drawn?.layout;
      if (isMoved || outline.shape !== outline.drawn?.shape) {
        // One new shape a frame keeps a drag smooth.
        if (isRebuilt && !isMoved) isUnfinished = true;
        else this.#rebuild(outline, layout);
        isRebuilt = true;
      }
      outline.lines.draw(frameState);
    }
    return isUnfinished;
  }

  destroy(): void {
    this.#keepOnly([]);
  }

  #rebuild(outline: Outline, layout: Layout): void {
    outline.lines.set(outline.shape.map((line) => line.map((point) => this.#place(point, layout))));
    outline.drawn = { shape: outline.shape, layout };
  }

  #keepOnly(kinds: readonly OutlineKind[]): void {
    for (const [kind, { lines, shaping }] of this.#outlines) {
      if (kinds.includes(kind)) continue;
      this.#outlines.delete(kind);
      shaping.reset();
      lines.destroy();
    }
    for (const kind of kinds) {
      memoised(this.#outlines, kind, () => ({
        lines: new Lines(this.#cesium, OUTLINE_STYLES[kind]),
        shaping: new Sliced<PolarPoint[][]>(() => this.#scene.requestRender()),
        shape: [],
      }));
    }
  }

  #place([bearingDeg, rangeM]: PolarPoint, layout: Layout): Cartesian3 {
    if (layout !== this.#bearings?.layout || this.#bearings.along.size > MAX_BEARINGS_KEPT)
      this.#bearings = { layout, along: new Map() };
    return memoised(this.#bearings.along, bearingDeg, () => layout.along(bearingDeg))(rangeM, 0);
  }
}

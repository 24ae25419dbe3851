import type { Cartesian3 } from 'cesium';
import { haveSameItems } from '../../src/engine/paths/results.ts';
import { memoised } from '../../src/support/cache.ts';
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
/** A frame that has spent this long on the footprint leaves the outlines to a later one, but not for ever. */
const BUSY_MS = 2;
const MAX_WAITS = 3;

interface Outline {
  readonly lines: Lines;
  inputs: readonly unknown[];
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
  /** The one longest without an update comes first. */
  readonly #outlines = new Map<OutlineKind, Outline>();
  readonly #shaping = new Sliced<PolarPoint[][]>();
  #waits = 0;
  #bearings?: { layout: Layout; along: Map<number, ReturnType<Layout['along']>> };

  constructor(cesium: CesiumNamespace) {
    this.#cesium = cesium;
  }

  draw(frameState: FrameState, state: State, layout: Layout, spentMs: number): boolean {
    const kinds = outlineNamesOf(state.scenario).map(([kind]) => kind);
    this.#keepOnly(kinds);
    const inputs = [state.scenario, state.results, state.ring, state.standard, layout];
    const outdated = [...this.#outlines].filter(([, outline]) => !haveSameItems(inputs, outline.inputs));
    // One a frame, in turn, keeps a drag smooth.
    this.#waits = spentMs > BUSY_MS && this.#waits < MAX_WAITS ? this.#waits + 1 : 0;
    const isUpdated =
      this.#waits === 0 && outdated.length > 0 && this.#update(outdated[0], inputs, state, layout);
    for (const kind of kinds) this.#outlines.get(kind)!.lines.draw(frameState);
    return outdated.length > Number(isUpdated);
  }

  destroy(): void {
    this.#keepOnly([]);
  }

  /** Returns whether the outline is now up to date. If so, it goes to the back of the queue. */
  #update(
    [kind, outline]: [OutlineKind, Outline],
    inputs: readonly unknown[],
    state: State,
    layout: Layout,
  ): boolean {
    const shape = this.#shaping.advance([kind, ...inputs], () => outlineLinesOf(kind, state));
    if (!shape) return false;
    this.#reshape(outline, shape, layout);
    outline.inputs = inputs;
    this.#outlines.delete(kind);
    this.#outlines.set(kind, outline);
    return true;
  }

  /** Most changes leave most outlines as they are, and Cesium would build their buffers again. */
  #reshape(outline: Outline, shape: readonly PolarPoint[][], layout: Layout): void {
    if (layout === outline.drawn?.layout && areSameShape(shape, outline.drawn.shape)) return;
    outline.lines.set(shape.map((line) => line.map((point) => this.#place(point, layout))));
    outline.drawn = { shape, layout };
  }

  #keepOnly(kinds: readonly OutlineKind[]): void {
    for (const [kind, { lines }] of this.#outlines) {
      if (kinds.includes(kind)) continue;
      this.#outlines.delete(kind);
      lines.destroy();
    }
    for (const kind of kinds) {
      if (!this.#outlines.has(kind))
        this.#outlines.set(kind, { lines: new Lines(this.#cesium, OUTLINE_STYLES[kind]), inputs: [] });
    }
  }

  #place([bearingDeg, rangeM]: PolarPoint, layout: Layout): Cartesian3 {
    if (layout !== this.#bearings?.layout || this.#bearings.along.size > MAX_BEARINGS_KEPT)
      this.#bearings = { layout, along: new Map() };
    return memoised(this.#bearings.along, bearingDeg, () => layout.along(bearingDeg))(rangeM, 0);
  }
}

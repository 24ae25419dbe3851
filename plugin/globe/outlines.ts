import type { Scene } from 'cesium';
import { radioHorizonM } from '../../src/engine/answers/limits.ts';
import { memoised } from '../../src/support/cache.ts';
import { haveSameItems } from '../../src/support/same-items.ts';
import { shownPartsOf } from '../../src/views/footprint.ts';
import type { Theme } from '../../src/views/inks.ts';
import {
  OUTLINE_STYLES,
  outlinedCover,
  outlinedCriterionOf,
  outlineNamesOf,
  type OutlineKind,
} from '../../src/views/outlines.ts';
import { arcOf, polarPointOf, type PolarPoint } from '../../src/views/polar.ts';
import type { State } from '../state/store.ts';
import type { CesiumNamespace, FrameState } from './cesium.ts';
import type { Layer, Layout } from './layout.ts';
import { Lines } from './lines.ts';
import { Sliced } from './sliced.ts';

type CoverAreas = typeof import('../../src/views/cover-area.ts');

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

function* linesOf(
  kind: OutlineKind,
  { scenario, results, allRound, standard }: State,
  { coverAreaOf, bordersOf }: CoverAreas,
): Generator<void, PolarPoint[][]> {
  const criterion = outlinedCriterionOf(kind, scenario);
  if (kind === 'horizon') {
    const horizonM = results.length > 0 ? radioHorizonM(results[0].antennaHeightM, criterion.topM) : Infinity;
    return horizonM <= scenario.coverage.rangeM ? [arcOf(0, 360, horizonM)] : [];
  }
  const reaches = yield* outlinedCover(criterion, kind === 'standard' ? standard : [...allRound, ...results]);
  const area = coverAreaOf(reaches, scenario.ship, criterion.question === 'intercept');
  return bordersOf(area).map((line) => line.map(polarPointOf));
}

/** Ranges by bearing, drawn on the sea: cover, being heard, a standard atmosphere and the radio horizon. */
export class Outlines implements Layer {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #outlines = new Map<OutlineKind, Outline>();
  /** Its polygon library is large, and so is loaded apart from the panel. */
  #areas?: CoverAreas | { readonly failure: unknown };

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#cesium = cesium;
    this.#scene = scene;
    void import('../../src/views/cover-area.ts')
      .catch((failure: unknown) => ({ failure }))
      .then((areas) => {
        this.#areas = areas;
        if (!scene.isDestroyed()) scene.requestRender();
      });
  }

  get isWaiting(): boolean {
    return !this.#areas || [...this.#outlines.values()].some(({ shaping }) => shaping.isRunning);
  }

  draw(frameState: FrameState, state: State, layout: Layout): boolean {
    const kinds = outlineNamesOf(state.scenario).map(([kind]) => kind);
    const areas = this.#areas;
    this.#keepOnly(kinds, state.theme);
    if (!areas || kinds.length === 0) return false;
    if ('failure' in areas) throw areas.failure;
    const inputs = [...shownPartsOf(state.scenario), state.results, state.allRound, state.standard];
    let [isRebuilt, isUnfinished] = [false, false];
    for (const kind of kinds) {
      const outline = this.#outlines.get(kind)!;
      const shape = outline.shaping.take(inputs, () => linesOf(kind, state, areas));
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
    outline.lines.set(outline.shape.map((line) => line.map((point) => layout.point(...point, 0))));
    outline.drawn = { shape: outline.shape, layout };
  }

  #keepOnly(kinds: readonly OutlineKind[], theme?: Theme): void {
    for (const [kind, { lines, shaping }] of this.#outlines) {
      if (kinds.includes(kind)) continue;
      this.#outlines.delete(kind);
      shaping.reset();
      lines.destroy();
    }
    for (const kind of kinds) {
      memoised(this.#outlines, kind, () => ({
        lines: new Lines(this.#cesium, OUTLINE_STYLES[kind], theme),
        shaping: new Sliced<PolarPoint[][]>(() => this.#scene.requestRender()),
        shape: [],
      }));
    }
  }
}

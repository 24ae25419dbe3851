import type { Cartesian3, Scene } from 'cesium';
import { isBlind } from '../../src/antenna/azimuth.ts';
import { selectedOf } from '../../src/engine/paths/results.ts';
import { interpolate } from '../../src/math/interpolate.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { formatBearing } from '../../src/units/units.ts';
import { curtainMarksOf, DUCT_TOP_STYLE, type CurtainMarks, type Mark } from '../../src/views/marks.ts';
import { OUTLINE_STYLES } from '../../src/views/outlines.ts';
import type { State } from '../state/store.ts';
import type { CesiumNamespace, FrameState } from './cesium.ts';
import type { Label } from './labels.ts';
import type { Layer, Layout } from './layout.ts';
import { Lines } from './lines.ts';
import { heightTicks, isTiny, rangeTicks } from './ticks.ts';

const LINE_SEGMENTS = 24;
/** Of the curtain's range. */
const TICK_LENGTH = 0.012;

/** The frame and axes of the selected curtain, with the duct's top and the horizon on it. */
export class Axes implements Layer {
  labels: readonly Label[] = [];
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #lines: Record<'frame' | 'ductTop' | 'horizon', Lines>;
  #built?: { layout: Layout; key: string; labels: readonly Label[] };
  #marked?: Pick<State, 'scenario' | 'results'> & { marks: CurtainMarks };

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#cesium = cesium;
    this.#scene = scene;
    this.#lines = {
      frame: new Lines(cesium, { ink: 'selected', widthPx: 1.2, dashPx: [1, 0] }),
      ductTop: new Lines(cesium, DUCT_TOP_STYLE),
      horizon: new Lines(cesium, OUTLINE_STYLES.horizon),
    };
  }

  draw(frameState: FrameState, state: State, layout: Layout): boolean {
    const { coverage, view, ship } = state.scenario;
    const isFlat = this.#scene.mode === this.#cesium.SceneMode.SCENE2D;
    const marks = isFlat ? { ductTops: [] } : this.#marksOf(state);
    const { selectedBearingDeg } = coverage;
    const key = JSON.stringify([
      selectedBearingDeg,
      view.units,
      isFlat,
      isBlind(ship, selectedBearingDeg),
      marks,
    ]);
    const changed = layout !== this.#built?.layout || key !== this.#built.key;
    if (changed) this.#built = { layout, key, labels: this.#build(state.scenario, layout, marks, isFlat) };
    for (const lines of Object.values(this.#lines)) lines.draw(frameState);
    this.labels = isTiny(this.#cesium, this.#scene, layout) ? [] : this.#built!.labels;
    return changed;
  }

  destroy(): void {
    for (const lines of Object.values(this.#lines)) lines.destroy();
  }

  #marksOf({ scenario, results }: State): CurtainMarks {
    if (scenario !== this.#marked?.scenario || results !== this.#marked.results) {
      const result = selectedOf(scenario, results);
      const marks = result && !result.blind ? curtainMarksOf(scenario, result) : { ductTops: [] };
      this.#marked = { scenario, results, marks };
    }
    return this.#marked.marks;
  }

  #build(
    { coverage, ship, view: { units } }: Scenario,
    layout: Layout,
    marks: CurtainMarks,
    isFlat: boolean,
  ): Label[] {
    const { rangeM, ceilingM } = layout;
    const at = layout.along(coverage.selectedBearingDeg);
    const ranges = rangeTicks(rangeM, units);
    const heights = isFlat ? [] : heightTicks(ceilingM, units);
    const tickM = TICK_LENGTH * rangeM;
    const tickHeightM = Math.min(tickM / layout.exaggeration, ceilingM / 10);
    const along = (heightAtM: (atM: number) => number): Cartesian3[] =>
      Array.from({ length: LINE_SEGMENTS + 1 }, (_, step) => (rangeM * step) / LINE_SEGMENTS).map((atM) =>
        at(atM, heightAtM(atM)),
      );
    const ductLine = ({ points }: Mark): Cartesian3[] =>
      along((atM) =>
        interpolate(
          points.map(([x]) => x),
          points.map(([, y]) => y),
          atM,
        ),
      );

    this.#lines.frame.set([
      [...along(() => 0), ...along(() => ceilingM).reverse(), at(0, 0)],
      ...ranges.map(({ valueM }) => [at(valueM, 0), at(valueM, tickHeightM)]),
      ...heights.map(({ valueM }) => [at(rangeM - tickM / 2, valueM), at(rangeM + tickM / 2, valueM)]),
    ]);
    const { ductTops, horizon } = marks;
    this.#lines.ductTop.set(ductTops.map(ductLine));
    this.#lines.horizon.set(horizon ? [horizon.points.map((point) => at(...point))] : []);

    const remark = isBlind(ship, coverage.selectedBearingDeg) ? ' · blind sector' : '';
    const title =
      formatBearing(coverage.selectedBearingDeg) +
      remark +
      (isFlat ? '' : ` · heights ×${layout.exaggeration}`);
    const label = (
      text: string,
      point: Cartesian3,
      rank: Label['rank'],
      ...sides: Label['sides']
    ): Label => ({ text, point, rank, sides });
    return [
      {
        ...label(title, at(rangeM * (isFlat ? 0.75 : 0.8), ceilingM), 'curtain', 'above', 'below'),
        ink: 'selected',
      },
      ...ductTops.map((mark) => ({
        ...label(mark.text, ductLine(mark)[LINE_SEGMENTS - 6], 'mark', 'above', 'left', 'below'),
        ink: DUCT_TOP_STYLE.ink,
      })),
      ...(horizon ? [label(horizon.text, at(...horizon.points[1]), 'mark', 'above', 'left', 'right')] : []),
      ...ranges.toReversed().map(({ valueM, text }) => label(text, at(valueM, 0), 'axis', 'below')),
      ...heights
        .toReversed()
        .map(({ valueM, text }) => label(text, at(rangeM + tickM / 2, valueM), 'axis', 'right', 'left')),
    ];
  }
}

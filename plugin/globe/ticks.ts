import type { Scene } from 'cesium';
import { isBlind } from '../../src/antenna/azimuth.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { formatBearing } from '../../src/units/units.ts';
import type { State } from '../state/store.ts';
import { toCanvas, type CesiumNamespace, type FrameState } from './cesium.ts';
import { Labels, type Label } from './labels.ts';
import type { Layer } from './layer.ts';
import type { Layout } from './layout.ts';
import { Lines } from './lines.ts';
import { heightTicks, rangeTicks } from './tick-values.ts';

const LINE_SEGMENTS = 24;
/** Of the curtain's range. */
const TICK_LENGTH = 0.012;
/** Curtains smaller than this on the screen have no room for labels. */
const LEAST_SIZE_PX = 50;

/** The range and height axes of the selected curtain. */
export class Ticks implements Layer {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #lines: Lines;
  readonly #labels: Labels;
  #built?: { layout: Layout; key: string };

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#cesium = cesium;
    this.#scene = scene;
    this.#lines = new Lines(cesium, { colour: '#d9ebff', widthPx: 1.2, dashPx: [1, 0] });
    this.#labels = new Labels(cesium, scene);
  }

  draw(frameState: FrameState, { scenario }: State, layout: Layout): boolean {
    const { selectedBearingDeg } = scenario.coverage;
    const flat = this.#scene.mode === this.#cesium.SceneMode.SCENE2D;
    const blind = isBlind(scenario.ship, selectedBearingDeg);
    const key = [
      selectedBearingDeg,
      scenario.view.units.range,
      scenario.view.units.height,
      flat,
      blind,
    ].join();
    const changed = layout !== this.#built?.layout || key !== this.#built.key;
    if (changed) this.#build(scenario, layout, flat, blind);
    this.#built = { layout, key };
    this.#lines.draw(frameState);
    if (!this.#isTiny(layout)) this.#labels.draw(frameState);
    return changed;
  }

  destroy(): void {
    this.#lines.destroy();
    this.#labels.destroy();
  }

  #build({ coverage, view: { units } }: Scenario, layout: Layout, flat: boolean, blind: boolean): void {
    const { rangeM, ceilingM } = layout;
    const at = layout.along(coverage.selectedBearingDeg);
    const ranges = rangeTicks(rangeM, units);
    const heights = flat ? [] : heightTicks(ceilingM, units);
    const tickM = TICK_LENGTH * rangeM;
    const tickHeightM = Math.min(tickM / layout.exaggeration, ceilingM / 10);

    this.#lines.set([
      Array.from({ length: LINE_SEGMENTS + 1 }, (_, step) => at((rangeM * step) / LINE_SEGMENTS, 0)),
      [at(0, 0), at(0, ceilingM)],
      ...ranges.map(({ valueM }) => [at(valueM, 0), at(valueM, tickHeightM)]),
      ...heights.map(({ valueM }) => [at(-tickM / 2, valueM), at(tickM / 2, valueM)]),
    ]);

    const bearing = formatBearing(coverage.selectedBearingDeg) + (blind ? ' · blind sector' : '');
    this.#labels.set([
      {
        text: flat ? bearing : `${bearing} · heights ×${layout.exaggeration}`,
        point: at(rangeM * (flat ? 1 : 0.5), ceilingM),
        side: 'above',
      },
      ...ranges
        .toReversed()
        .map(({ valueM, text }): Label => ({ text, point: at(valueM, 0), side: 'below' })),
      ...heights
        .toReversed()
        .map(({ valueM, text }): Label => ({ text, point: at(0, valueM), side: 'left' })),
    ]);
  }

  #isTiny(layout: Layout): boolean {
    const points = [
      layout.above(layout.origin, 0),
      layout.point(0, layout.rangeM, 0),
      layout.point(90, layout.rangeM, 0),
    ];
    const [centre, ...rim] = points.map((point) => toCanvas(this.#cesium, this.#scene, point));
    return rim.every(
      (end) => centre && end && Math.hypot(end.x - centre.x, end.y - centre.y) < LEAST_SIZE_PX,
    );
  }
}

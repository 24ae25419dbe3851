import type { GeometryAttributes, Primitive, Scene } from 'cesium';
import { isBlind } from '../../src/antenna/azimuth.ts';
import { geodesicFrom } from '../../src/geo/geodesic.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { formatBearing, metresPerHeightUnit, metresPerRangeUnit, type Units } from '../../src/units/units.ts';
import { niceTicks } from '../../src/views/axes.ts';
import type { State } from '../state/store.ts';
import {
  blendedPrimitive,
  drawPrimitive,
  positionAttribute,
  toCanvas,
  type CesiumNamespace,
  type FrameState,
} from './cesium.ts';
import { Labels, type Label } from './labels.ts';
import type { Layer, Layout } from './layout.ts';
import { Lines } from './lines.ts';

export interface Tick {
  readonly valueM: number;
  readonly text: string;
}

function rangeTicks(rangeM: number, units: Units): Tick[] {
  return ticksTo(rangeM, metresPerRangeUnit(units), units.range, 5);
}

function heightTicks(ceilingM: number, units: Units): Tick[] {
  return ticksTo(ceilingM, metresPerHeightUnit(units), units.height, 4);
}

function ticksTo(limitM: number, metresPerUnit: number, unit: string, count: number): Tick[] {
  return niceTicks(0, limitM / metresPerUnit, count)
    .filter((value) => value > 0)
    .map((value) => ({ valueM: value * metresPerUnit, text: `${value} ${unit}` }));
}

const LINE_SEGMENTS = 24;
/** Of the curtain's range. */
const TICK_LENGTH = 0.012;
/** Curtains smaller than this on the screen have no room for labels. */
const LEAST_SIZE_PX = 50;

/** The range and height axes of the selected curtain. */
export class Axes implements Layer {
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

const SEGMENTS = 90;

/** A ring on the sea at each range tick. */
export class RangeRings implements Layer {
  readonly #cesium: CesiumNamespace;
  #built?: { layout: Layout; unit: Units['range']; primitive: Primitive };

  constructor(cesium: CesiumNamespace) {
    this.#cesium = cesium;
  }

  draw(frameState: FrameState, { scenario }: State, layout: Layout): boolean {
    const { units } = scenario.view;
    if (layout !== this.#built?.layout || units.range !== this.#built.unit) {
      this.destroy();
      this.#built = { layout, unit: units.range, primitive: createRings(this.#cesium, layout, units) };
    }
    drawPrimitive(this.#built.primitive, frameState);
    return false;
  }

  destroy(): void {
    this.#built?.primitive.destroy();
    this.#built = undefined;
  }
}

function createRings(cesium: CesiumNamespace, layout: Layout, units: Units): Primitive {
  const ticks = rangeTicks(layout.rangeM, units);
  const positions: number[] = [];
  const indices: number[] = [];
  for (let step = 0; step < SEGMENTS; step++) {
    const geodesic = geodesicFrom(layout.origin, (360 * step) / SEGMENTS);
    ticks.forEach(({ valueM }, ring) => {
      const { x, y, z } = layout.above(geodesic(valueM), 0);
      positions.push(x, y, z);
      indices.push(step * ticks.length + ring, ((step + 1) % SEGMENTS) * ticks.length + ring);
    });
  }
  const geometry = new cesium.Geometry({
    attributes: { position: positionAttribute(cesium, positions) } as GeometryAttributes,
    indices: new Uint16Array(indices),
    primitiveType: cesium.PrimitiveType.LINES,
    boundingSphere: cesium.BoundingSphere.fromVertices(positions),
  });
  // A middle tone shows on a dark map and on a light one.
  const color = new cesium.ColorGeometryInstanceAttribute(0.4, 0.53, 0.68, 0.45);
  const appearance = new cesium.PerInstanceColorAppearance({ flat: true, translucent: false });
  return blendedPrimitive(cesium, { geometry, attributes: { color } }, appearance);
}

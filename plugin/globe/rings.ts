import type { GeometryAttributes, Primitive } from 'cesium';
import { geodesicFrom } from '../../src/geo/geodesic.ts';
import type { Units } from '../../src/units/units.ts';
import type { State } from '../state/store.ts';
import {
  blendedPrimitive,
  drawPrimitive,
  positionAttribute,
  type CesiumNamespace,
  type FrameState,
} from './cesium.ts';
import type { Layer } from './layer.ts';
import type { Layout } from './layout.ts';
import { rangeTicks } from './tick-values.ts';

const SEGMENTS = 90;

/** A ring on the sea at each range tick. */
export class Rings implements Layer {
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

import type { GeometryAttributes, Primitive, Scene } from 'cesium';
import { allRoundBearingsDeg } from '../../src/geo/bearings.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { formatBearing } from '../../src/units/units.ts';
import type { Theme } from '../../src/views/inks.ts';
import type { State } from '../state/store.ts';
import {
  blendedPrimitive,
  drawPrimitive,
  positionAttribute,
  type CesiumNamespace,
  type FrameState,
} from './cesium.ts';
import { solidBearingsDeg } from './curtain-plan.ts';
import { ANY_SIDE, type Label } from './labels.ts';
import type { Layer, Layout } from './layout.ts';
import { Lines } from './lines.ts';
import { isTiny, rangeTicks } from './ticks.ts';

const STEP_DEG = 5;
/** In ranges: how far the bearing ring's ticks, and then its labels, stand from the antenna. */
const TICK_REACH = { minor: 1.012, major: 1.03 };
export const RING_LABEL_REACH = 1.08;
const RADIAL_SEGMENTS = 16;

/** The range rings, the bearing ring round them, the north mark, the heading line and the curtains' feet. */
export class Rings implements Layer {
  labels: readonly Label[] = [];
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #lines: Lines;
  #rings?: { layout: Layout; unit: string; primitive: Primitive; labels: readonly Label[] };
  #radials?: { layout: Layout; key: string; heading: Label };

  constructor(cesium: CesiumNamespace, scene: Scene, theme: Theme) {
    this.#cesium = cesium;
    this.#scene = scene;
    this.#lines = new Lines(cesium, { ink: 'quiet', widthPx: 1.3, dashPx: [1, 0] }, theme);
  }

  draw(frameState: FrameState, { scenario }: State, layout: Layout): boolean {
    const unit = scenario.view.units.range;
    if (layout !== this.#rings?.layout || unit !== this.#rings.unit) {
      this.#rings?.primitive.destroy();
      this.#rings = undefined;
      this.#rings = {
        layout,
        unit,
        primitive: createRings(this.#cesium, layout, scenario),
        labels: bearingLabels(layout),
      };
    }
    const feetDeg =
      this.#scene.mode === this.#cesium.SceneMode.SCENE2D ? solidBearingsDeg(scenario.coverage) : [];
    const { headingDeg } = scenario.ship;
    // A route shows the heading itself, and the line would hide its colours.
    const radialsDeg = scenario.route?.isFollowed ? feetDeg : [headingDeg, ...feetDeg];
    const key = [headingDeg, ...radialsDeg].join();
    if (layout !== this.#radials?.layout || key !== this.#radials.key)
      this.#radials = { layout, key, heading: this.#buildRadials(layout, headingDeg, radialsDeg) };
    // A curtain has a label of its own.
    const namedDeg = solidBearingsDeg(scenario.coverage);
    drawPrimitive(this.#rings.primitive, frameState);
    this.#lines.draw(frameState);
    this.labels = isTiny(this.#cesium, this.#scene, layout)
      ? []
      : [
          this.#radials.heading,
          ...this.#rings.labels.filter((_, i) => i === 0 || !namedDeg.includes(30 * i)),
        ];
    return false;
  }

  destroy(): void {
    this.#rings?.primitive.destroy();
    this.#lines.destroy();
  }

  /** Returns the heading line's label. */
  #buildRadials(layout: Layout, headingDeg: number, radialsDeg: readonly number[]): Label {
    const at = (bearingDeg: number, reach: number): Label['point'] =>
      layout.point(bearingDeg, reach * layout.rangeM, 0);
    const radial = (bearingDeg: number): Label['point'][] =>
      Array.from({ length: RADIAL_SEGMENTS + 1 }, (_, step) => at(bearingDeg, step / RADIAL_SEGMENTS));
    const arrowhead = [at(headingDeg - 1, 0.96), at(headingDeg, 1), at(headingDeg + 1, 0.96)];
    const northMark = [at(-1.4, 1), at(0, 1.05), at(1.4, 1), at(-1.4, 1)];
    this.#lines.set([...radialsDeg.map(radial), arrowhead, northMark]);
    const text = `Heading ${formatBearing(Math.round(headingDeg) % 360)}`;
    return { text, ink: 'quiet', point: at(headingDeg, 0.88), sides: ANY_SIDE, rank: 'ring' };
  }
}

function bearingLabels(layout: Layout): Label[] {
  return allRoundBearingsDeg(30).map((bearingDeg) => {
    const point = layout.point(bearingDeg, RING_LABEL_REACH * layout.rangeM, 0);
    if (bearingDeg === 0) return { text: 'N', point, sides: ['centre', 'above', ...ANY_SIDE], rank: 'north' };
    return {
      text: formatBearing(bearingDeg).replace('°', ''),
      ink: 'quiet',
      point,
      sides: ['centre'],
      rank: 'ring',
    };
  });
}

function createRings(cesium: CesiumNamespace, layout: Layout, { view }: Scenario): Primitive {
  const { rangeM } = layout;
  const radiiM = [...rangeTicks(0.99 * rangeM, view.units).map(({ valueM }) => valueM), rangeM];
  const perBearing = radiiM.length + 1;
  const bearingsDeg = allRoundBearingsDeg(STEP_DEG);
  const positions: number[] = [];
  const indices: number[] = [];
  bearingsDeg.forEach((bearingDeg, step) => {
    const at = layout.along(bearingDeg);
    for (const radiusM of [...radiiM, rangeM * TICK_REACH[bearingDeg % 30 === 0 ? 'major' : 'minor']]) {
      const { x, y, z } = at(radiusM, 0);
      positions.push(x, y, z);
    }
    const [here, next] = [step, (step + 1) % bearingsDeg.length].map((each) => each * perBearing);
    radiiM.forEach((_, ring) => indices.push(here + ring, next + ring));
    indices.push(here + perBearing - 2, here + perBearing - 1);
  });
  const geometry = new cesium.Geometry({
    attributes: { position: positionAttribute(cesium, positions) } as GeometryAttributes,
    indices: new Uint16Array(indices),
    primitiveType: cesium.PrimitiveType.LINES,
    boundingSphere: cesium.BoundingSphere.fromVertices(positions),
  });
  // A middle tone shows on a dark map and on a light one.
  const color = new cesium.ColorGeometryInstanceAttribute(0.42, 0.54, 0.68, 0.6);
  const appearance = new cesium.PerInstanceColorAppearance({ flat: true, translucent: false });
  return blendedPrimitive(cesium, { geometry, attributes: { color } }, appearance);
}

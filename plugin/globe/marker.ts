import type { Billboard, BillboardCollection, Scene } from 'cesium';
import type { State } from '../state/store.ts';
import {
  createBillboards,
  drawPrimitive,
  isBehindEarth,
  type CesiumNamespace,
  type FrameState,
} from './cesium.ts';
import type { Layer } from './layer.ts';
import type { Layout } from './layout.ts';
import { markerSprite, SPRITE_DENSITY } from './sprites.ts';

/** The antenna's position on the sea. */
export class Marker implements Layer {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #billboards: BillboardCollection;
  readonly #billboard: Billboard;

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#cesium = cesium;
    this.#scene = scene;
    this.#billboards = createBillboards(cesium);
    this.#billboard = this.#billboards.add({
      position: cesium.Cartesian3.ZERO,
      scale: 1 / SPRITE_DENSITY,
      disableDepthTestDistance: Infinity,
    });
    this.#billboard.setImage('marker', markerSprite());
  }

  draw(frameState: FrameState, _state: State, layout: Layout): boolean {
    const point = layout.above(layout.origin, 0);
    this.#billboard.position = point;
    this.#billboard.show = !isBehindEarth(this.#cesium, this.#scene, point);
    drawPrimitive(this.#billboards, frameState);
    return false;
  }

  destroy(): void {
    this.#billboards.destroy();
  }
}

import type { BillboardCollection, Cartesian3, Scene } from 'cesium';
import { memoised } from '../../src/support/cache.ts';
import { drawPrimitive, isBehindEarth, type CesiumNamespace, type FrameState } from './cesium.ts';
import { SPRITE_DENSITY } from './sprites.ts';

export interface Sprite {
  /** Sprites of one name share one image, so that Cesium's atlas holds it once. */
  readonly name: string;
  readonly paint: () => HTMLCanvasElement;
  readonly point: Cartesian3;
}

/** Cesium's atlas never forgets an image, so past this many it is made afresh. */
export const MAX_IMAGES = 300;

/** Sprites pinned to the globe, and drawn over all else. */
export class Billboards {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #images = new Map<string, HTMLCanvasElement>();
  #collection?: BillboardCollection;

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#cesium = cesium;
    this.#scene = scene;
  }

  set(sprites: readonly Sprite[]): void {
    if (sprites.length === 0 || this.#images.size > MAX_IMAGES) this.destroy();
    if (sprites.length === 0) return;
    const { BillboardCollection, BlendOption } = this.#cesium;
    const all = (this.#collection ??= new BillboardCollection({ blendOption: BlendOption.TRANSLUCENT }));
    while (all.length > sprites.length) all.remove(all.get(all.length - 1));
    sprites.forEach(({ name, paint, point }, index) => {
      const billboard =
        index < all.length
          ? all.get(index)
          : all.add({ position: point, scale: 1 / SPRITE_DENSITY, disableDepthTestDistance: Infinity });
      const image = memoised(this.#images, name, paint);
      billboard.position = point;
      billboard.id = name;
      billboard.setImage(name, image);
    });
  }

  sizeOf(index: number): { widthPx: number; heightPx: number } {
    const { width, height } = this.#images.get(this.#collection!.get(index).id)!;
    return { widthPx: width / SPRITE_DENSITY, heightPx: height / SPRITE_DENSITY };
  }

  /** `offsetPxOf` moves each rightward and downward on the screen, or hides it. Those behind the earth are hidden. */
  draw(
    frameState: FrameState,
    offsetPxOf?: (index: number) => readonly [x: number, y: number] | undefined,
  ): void {
    const all = this.#collection;
    if (!all) return;
    for (let index = 0; index < all.length; index++) {
      const [billboard, offsetPx] = [all.get(index), offsetPxOf?.(index)];
      billboard.show = offsetPxOf
        ? offsetPx !== undefined
        : !isBehindEarth(this.#cesium, this.#scene, billboard.position);
      if (offsetPx) billboard.pixelOffset = new this.#cesium.Cartesian2(...offsetPx.map(Math.round));
    }
    drawPrimitive(all, frameState);
  }

  destroy(): void {
    this.#collection?.destroy();
    this.#collection = undefined;
    this.#images.clear();
  }
}

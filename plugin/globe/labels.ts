import type { BillboardCollection, Cartesian3, Scene } from 'cesium';
import {
  createBillboards,
  drawPrimitive,
  toCanvas,
  type CesiumNamespace,
  type FrameState,
} from './cesium.ts';
import { LABEL_HEIGHT_PX, labelSprite, SPRITE_DENSITY } from './sprites.ts';

export interface Label {
  readonly text: string;
  readonly point: Cartesian3;
  readonly side: 'left' | 'above' | 'below';
}

interface Box {
  readonly x: number;
  readonly y: number;
  readonly widthPx: number;
}

const GAP_PX = 6;
/** Cesium's atlas never forgets an image, so past this many texts it is made afresh. */
export const MAX_TEXTS = 300;

/** Text pinned to the globe. A label that would cover an earlier one is hidden. */
export class Labels {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #gapPx: number;
  readonly #texts = new Set<string>();
  #billboards: BillboardCollection;
  #sprites = new Map<string, HTMLCanvasElement>();

  constructor(cesium: CesiumNamespace, scene: Scene, gapPx = GAP_PX) {
    this.#gapPx = gapPx;
    this.#cesium = cesium;
    this.#scene = scene;
    this.#billboards = createBillboards(cesium);
  }

  set(labels: readonly Label[]): void {
    if (this.#texts.size > MAX_TEXTS) {
      this.#billboards.destroy();
      this.#billboards = createBillboards(this.#cesium);
      this.#texts.clear();
    }
    const billboards = this.#billboards;
    const sprites = new Map(labels.map(({ text }) => [text, this.#sprites.get(text) ?? labelSprite(text)]));
    this.#sprites = sprites;
    while (billboards.length > labels.length) billboards.remove(billboards.get(billboards.length - 1));
    labels.forEach(({ text, point, side }, index) => {
      const billboard =
        index < billboards.length
          ? billboards.get(index)
          : billboards.add({
              position: point,
              scale: 1 / SPRITE_DENSITY,
              disableDepthTestDistance: Infinity,
            });
      const sprite = sprites.get(text)!;
      const rise = LABEL_HEIGHT_PX / 2 + this.#gapPx;
      const [x, y] = {
        left: [-sprite.width / SPRITE_DENSITY / 2 - this.#gapPx, 0],
        above: [0, -rise],
        below: [0, rise],
      }[side];
      billboard.position = point;
      billboard.pixelOffset = new this.#cesium.Cartesian2(x, y);
      billboard.id = text;
      // By name, so that Cesium's atlas holds each text once.
      billboard.setImage(text, sprite);
      this.#texts.add(text);
    });
  }

  draw(frameState: FrameState): void {
    const taken: Box[] = [];
    for (let index = 0; index < this.#billboards.length; index++) {
      const billboard = this.#billboards.get(index);
      const anchor = toCanvas(this.#cesium, this.#scene, billboard.position);
      const box = anchor && {
        x: anchor.x + billboard.pixelOffset.x,
        y: anchor.y + billboard.pixelOffset.y,
        widthPx: this.#sprites.get(billboard.id)!.width / SPRITE_DENSITY,
      };
      const free = box !== undefined && !taken.some((other) => overlap(box, other));
      billboard.show = free;
      if (free) taken.push(box);
    }
    drawPrimitive(this.#billboards, frameState);
  }

  destroy(): void {
    this.#billboards.destroy();
  }
}

function overlap(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < (a.widthPx + b.widthPx) / 2 && Math.abs(a.y - b.y) < LABEL_HEIGHT_PX - 3;
}

import type { Cartesian3, Scene } from 'cesium';
import { Billboards } from './billboards.ts';
import { toCanvas, type CesiumNamespace, type FrameState } from './cesium.ts';
import { LABEL_HEIGHT_PX, labelSprite } from './sprites.ts';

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

/** Text pinned to the globe. A label that would cover an earlier one is hidden. */
export class Labels {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #gapPx: number;
  readonly #billboards: Billboards;

  constructor(cesium: CesiumNamespace, scene: Scene, gapPx = GAP_PX) {
    this.#gapPx = gapPx;
    this.#cesium = cesium;
    this.#scene = scene;
    this.#billboards = new Billboards(cesium, scene);
  }

  set(labels: readonly Label[]): void {
    const risePx = LABEL_HEIGHT_PX / 2 + this.#gapPx;
    this.#billboards.set(
      labels.map(({ text, point, side }) => ({
        name: text,
        paint: () => labelSprite(text),
        point,
        offsetPx: (widthPx) =>
          side === 'left' ? [-widthPx / 2 - this.#gapPx, 0] : [0, side === 'above' ? -risePx : risePx],
      })),
    );
  }

  draw(frameState: FrameState): void {
    const taken: Box[] = [];
    this.#billboards.draw(frameState, ({ position, pixelOffset }, widthPx) => {
      const anchor = toCanvas(this.#cesium, this.#scene, position);
      const box = anchor && { x: anchor.x + pixelOffset.x, y: anchor.y + pixelOffset.y, widthPx };
      if (!box || taken.some((other) => overlap(box, other))) return false;
      taken.push(box);
      return true;
    });
  }

  destroy(): void {
    this.#billboards.destroy();
  }
}

function overlap(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < (a.widthPx + b.widthPx) / 2 && Math.abs(a.y - b.y) < LABEL_HEIGHT_PX - 3;
}

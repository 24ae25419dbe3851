import type { Cartesian2, Cartesian3, Scene } from 'cesium';
import { haveSameItems } from '../../src/support/same-items.ts';
import type { Theme } from '../../src/views/inks.ts';
import { Billboards } from './billboards.ts';
import { toCanvas, type CesiumNamespace, type FrameState } from './cesium.ts';
import { placeLabels, type Side } from './label-places.ts';
import { labelSprite, type LabelText } from './sprites.ts';

/** Where labels would meet, the one that comes first here keeps its place. */
const RANKS = ['point', 'north', 'curtain', 'mark', 'contact', 'station', 'axis', 'ring'] as const;

export interface Label extends LabelText {
  readonly point: Cartesian3;
  readonly sides: readonly Side[];
  readonly rank: (typeof RANKS)[number];
  /** The size of any marker on its point. No label covers one, and one without text only keeps its room. */
  readonly markerPx?: number;
}

export const ANY_SIDE: readonly Side[] = ['below', 'above', 'right', 'left'];

const GAP_PX = 4;

/** All the text that is pinned to the globe, placed so that no label covers another. */
export class Labels {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #theme: Theme;
  readonly #billboards: Billboards;
  #given: readonly Label[] = [];
  #written: readonly Label[] = [];

  constructor(cesium: CesiumNamespace, scene: Scene, theme: Theme) {
    this.#theme = theme;
    this.#cesium = cesium;
    this.#scene = scene;
    this.#billboards = new Billboards(cesium, scene);
  }

  /** Says whether they have changed. New text reaches the screen on the second render. */
  set(labels: readonly Label[]): boolean {
    if (haveSameItems(labels, this.#given)) return false;
    this.#given = labels;
    this.#written = labels
      .filter(({ text }) => text !== '')
      .sort((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank));
    this.#billboards.set(
      this.#written.map((label) => ({
        name: [label.text, label.detail, label.ink].filter(Boolean).join('\n'),
        paint: () => labelSprite(label, this.#theme),
        point: label.point,
      })),
    );
    return true;
  }

  /** `isBehindCurtain` is asked of the pixels of those that would pass for a curtain's own. */
  draw(frameState: FrameState, isBehindCurtain: (pixel: Cartesian2) => boolean): void {
    const pixelOf = ({ point }: Label): ReturnType<typeof toCanvas> =>
      toCanvas(this.#cesium, this.#scene, point);
    const markers = this.#given.flatMap((label) => {
      const { markerPx = 0 } = label;
      const pixel = markerPx > 0 && pixelOf(label);
      return pixel ? { x: pixel.x, y: pixel.y, widthPx: markerPx, heightPx: markerPx } : [];
    });
    const unplaced = this.#written.map((label, index) => {
      const [pixel, gapPx] = [pixelOf(label), label.markerPx ? label.markerPx / 2 + 0.5 : GAP_PX];
      if (!pixel || (label.rank === 'ring' && isBehindCurtain(pixel))) return undefined;
      return { x: pixel.x, y: pixel.y, ...this.#billboards.sizeOf(index), sides: label.sides, gapPx };
    });
    const { clientWidth: widthPx, clientHeight: heightPx } = this.#scene.canvas;
    const boxes = placeLabels(unplaced, markers, { widthPx, heightPx });
    this.#billboards.draw(frameState, (index) => {
      const [box, anchor] = [boxes[index], unplaced[index]!];
      return box && [box.x - anchor.x, box.y - anchor.y];
    });
  }

  destroy(): void {
    this.#given = this.#written = [];
    this.#billboards.destroy();
  }
}

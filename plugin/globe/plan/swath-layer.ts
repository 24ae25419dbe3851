import type { Scene } from 'cesium';
import { INKS, type Theme } from '../../../src/views/inks.ts';
import { boxOfPoints, swathOf, type Swath } from '../../../src/views/swath.ts';
import type { State } from '../../state/store.ts';
import type { CesiumNamespace, FrameState } from '../cesium.ts';
import type { Layer, Layout } from '../layout.ts';
import { Lines } from '../lines.ts';
import { Sliced } from '../sliced.ts';
import { canvasOf, Sheet } from './sheet.ts';

const PICTURE_PX = 1024;
const OPACITY = 0.13;

/** The sea in which the ship is heard at some time of its passage. */
export class SwathLayer implements Layer {
  readonly #theme: Theme;
  readonly #sheet: Sheet;
  readonly #lines: Lines;
  readonly #shaping: Sliced<Swath>;
  #swath: Swath = [];
  #seaLevelM?: number;

  constructor(cesium: CesiumNamespace, scene: Scene, theme: Theme) {
    this.#theme = theme;
    this.#sheet = new Sheet(cesium, scene);
    this.#lines = new Lines(cesium, { ink: 'heard', widthPx: 1.6, dashPx: [1, 0] }, theme);
    this.#shaping = new Sliced(() => scene.requestRender());
  }

  get isWaiting(): boolean {
    return this.#shaping.isRunning;
  }

  draw(frameState: FrameState, { timeline }: State, layout: Layout): boolean {
    if (!timeline?.heardRangesM) {
      this.#shaping.reset();
      this.#sheet.destroy();
      this.#swath = [];
      return false;
    }
    const swath = this.#shaping.take([timeline.heardRangesM], () => swathOf(timeline));
    if (swath) this.#fill((this.#swath = swath));
    if (this.#swath.length === 0) return false;
    if (swath || layout.seaLevelM !== this.#seaLevelM)
      this.#lines.set(
        this.#swath
          .flat()
          .map((ring) =>
            ring.map(([longitudeDeg, latitudeDeg]) => layout.above({ latitudeDeg, longitudeDeg }, 0)),
          ),
      );
    this.#seaLevelM = layout.seaLevelM;
    this.#sheet.draw(frameState, layout);
    this.#lines.draw(frameState);
    return swath !== undefined;
  }

  destroy(): void {
    this.#shaping.reset();
    this.#sheet.destroy();
    this.#lines.destroy();
  }

  #fill(swath: Swath): void {
    if (swath.length === 0) return;
    const box = boxOfPoints(swath.flat(2));
    const context = canvasOf(PICTURE_PX);
    const pixelOf = ([eastDeg, northDeg]: readonly number[]): string =>
      [
        (eastDeg - box.westDeg) / (box.eastDeg - box.westDeg),
        (box.northDeg - northDeg) / (box.northDeg - box.southDeg),
      ]
        .map((share) => share * PICTURE_PX)
        .join(' ');
    Object.assign(context, { fillStyle: INKS.heard[this.#theme], globalAlpha: OPACITY });
    context.fill(
      new Path2D(
        swath
          .flat()
          .map((ring) => `M${ring.map(pixelOf).join('L')}Z`)
          .join(''),
      ),
      'evenodd',
    );
    this.#sheet.show(box, context.canvas);
  }
}

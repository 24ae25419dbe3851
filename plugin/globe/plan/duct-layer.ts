import type { Scene } from 'cesium';
import { ductMapOf } from '../../../src/engine/planning/duct-map.ts';
import { sampledWeatherIn } from '../../../src/engine/weather/sampled-air.ts';
import type { Box } from '../../../src/forecast/field.ts';
import { DUCT_PICTURE_PX, ductPictureOf } from '../../../src/views/duct-picture.ts';
import { fieldsIn } from '../../state/sources.ts';
import type { State } from '../../state/store.ts';
import type { CesiumNamespace, FrameState } from '../cesium.ts';
import type { Layer, Layout } from '../layout.ts';
import { Sliced } from '../sliced.ts';
import { canvasOf, Sheet } from './sheet.ts';

type Painted = readonly [Box, HTMLCanvasElement];

function* paint({ scenario, forecasts }: State): Generator<void, Painted> {
  const map = yield* ductMapOf(scenario, fieldsIn(forecasts));
  const context = canvasOf(DUCT_PICTURE_PX);
  context.putImageData(new ImageData(yield* ductPictureOf(map), DUCT_PICTURE_PX), 0, 0);
  return [map.box, context.canvas];
}

/** The duct's height over the sea, at the scenario's time. */
export class DuctLayer implements Layer {
  readonly #sheet: Sheet;
  readonly #painting: Sliced<Painted>;

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#sheet = new Sheet(cesium, scene);
    this.#painting = new Sliced(() => scene.requestRender());
  }

  get isWaiting(): boolean {
    return this.#painting.isRunning;
  }

  draw(frameState: FrameState, state: State, layout: Layout): boolean {
    const { weather, view, route } = state.scenario;
    const sampled = sampledWeatherIn(weather);
    // A scenario may hold its sampled weather without the forecast, which the map would need.
    if (!view.ductLayer || !sampled || (sampled.model !== null && state.forecasts.length === 0)) {
      this.destroy();
      return false;
    }
    const painted = this.#painting.take([sampled, route, state.forecasts], () => paint(state));
    if (painted) this.#sheet.show(...painted);
    this.#sheet.draw(frameState, layout);
    return painted !== undefined;
  }

  destroy(): void {
    this.#painting.reset();
    this.#sheet.destroy();
  }
}

import type { BillboardCollection, Scene } from 'cesium';
import { formatConditions } from '../../src/engine/weather/conditions.ts';
import type { WeatherStation } from '../../src/scenario/weather-types.ts';
import type { Units } from '../../src/units/units.ts';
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
import { LABEL_HEIGHT_PX, labelSprite, MARKER_RADIUS_PX, SPRITE_DENSITY, stationSprite } from './sprites.ts';

/** Cesium's atlas never forgets an image, and a slider makes a label at each stop. */
const MAX_IMAGES = 200;

/** The weather stations, each numbered, with its wind and duct under it. */
export class Stations implements Layer {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #images = new Map<string, HTMLCanvasElement>();
  #billboards?: BillboardCollection;
  #drawn: readonly unknown[] = [];

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#cesium = cesium;
    this.#scene = scene;
  }

  draw(frameState: FrameState, { scenario, openStation }: State, layout: Layout): boolean {
    const { stations } = scenario.weather;
    const inputs = [stations, scenario.view.units, openStation, layout];
    const changed = inputs.some((input, i) => input !== this.#drawn[i]);
    this.#drawn = inputs;
    if (changed) this.#arrange(stations, scenario.view.units, openStation?.index, layout);

    const billboards = this.#billboards;
    if (!billboards) return false;
    for (let i = 0; i < billboards.length; i++) {
      const billboard = billboards.get(i);
      billboard.show = !isBehindEarth(this.#cesium, this.#scene, billboard.position);
    }
    drawPrimitive(billboards, frameState);
    return changed;
  }

  destroy(): void {
    this.#billboards?.destroy();
    this.#billboards = undefined;
    this.#images.clear();
  }

  #arrange(
    stations: readonly WeatherStation[],
    units: Units,
    openIndex: number | undefined,
    layout: Layout,
  ): void {
    if (stations.length === 0 || this.#images.size > MAX_IMAGES) this.destroy();
    if (stations.length === 0) return;
    const { Cartesian2 } = this.#cesium;
    const billboards = (this.#billboards ??= createBillboards(this.#cesium));
    while (billboards.length > 2 * stations.length) billboards.remove(billboards.get(billboards.length - 1));

    stations.forEach((station, index) => {
      const position = layout.above(station.position, 0);
      const show = (slot: number, belowPx: number, name: string, paint: () => HTMLCanvasElement): void => {
        const billboard =
          slot < billboards.length
            ? billboards.get(slot)
            : billboards.add({
                position,
                scale: 1 / SPRITE_DENSITY,
                pixelOffset: new Cartesian2(0, belowPx),
                disableDepthTestDistance: Infinity,
              });
        const image = this.#images.get(name) ?? paint();
        this.#images.set(name, image);
        billboard.position = position;
        billboard.setImage(name, image);
      };
      const [open, text] = [index === openIndex, formatConditions(station, units)];
      show(2 * index, 0, `${index} ${open}`, () => stationSprite(index + 1, open));
      show(2 * index + 1, MARKER_RADIUS_PX + LABEL_HEIGHT_PX / 2, text, () => labelSprite(text));
    });
  }
}

import type { Geometry, Material, Primitive, Scene } from 'cesium';
import type { Box } from '../../../src/forecast/field.ts';
import { mix } from '../../../src/math/interpolate.ts';
import { drawPrimitive, texturedTriangles, type CesiumNamespace, type FrameState } from '../cesium.ts';
import type { Layout } from '../layout.ts';
import { createSeaPrimitive, terrainHides } from '../on-the-sea.ts';

const CELLS = 48;
/** More than the sheet's flat triangles sag below the sea, for a box of usual size. */
const SAG_M = 150;

/** Until its image arrives, Cesium gives a material one white texel. */
const SOURCE = `
czm_material czm_getMaterial(czm_materialInput materialInput) {
  czm_material material = czm_getDefaultMaterial(materialInput);
  vec4 colour = textureSize(image, 0).x > 1 ? texture(image, materialInput.st) : vec4(0.0);
  material.diffuse = colour.rgb;
  material.alpha = colour.a;
  return material;
}`;

function geometryOf(cesium: CesiumNamespace, layout: Layout, box: Box): Geometry {
  const [positions, st, indices]: number[][] = [[], [], []];
  for (let row = 0; row <= CELLS; row++) {
    for (let column = 0; column <= CELLS; column++) {
      const [east, north] = [column / CELLS, row / CELLS];
      const { x, y, z } = layout.above(
        {
          latitudeDeg: mix(box.southDeg, box.northDeg, north),
          longitudeDeg: mix(box.westDeg, box.eastDeg, east),
        },
        0,
      );
      const [here, above] = [row, row + 1].map((each) => each * (CELLS + 1) + column);
      positions.push(x, y, z);
      st.push(east, north);
      if (row < CELLS && column < CELLS) indices.push(here, here + 1, above, here + 1, above + 1, above);
    }
  }
  return texturedTriangles(cesium, positions, st, indices);
}

/** A picture of a box of latitude and longitude, laid on the sea. */
export class Sheet {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  #material?: Material;
  #box?: Box;
  #built?: { key: string; primitive: Primitive };

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#cesium = cesium;
    this.#scene = scene;
  }

  /** It reaches the screen on the second render after this. */
  show(box: Box, picture: HTMLCanvasElement): void {
    const { Material } = this.#cesium;
    // The old picture would show for a frame in the new place.
    if (JSON.stringify(box) !== JSON.stringify(this.#box)) this.destroy();
    this.#material ??= new Material({
      translucent: false,
      fabric: { type: 'SeaductSheet', uniforms: { image: Material.DefaultImageId }, source: SOURCE },
    });
    this.#material.uniforms.image = picture;
    this.#box = box;
  }

  draw(frameState: FrameState, layout: Layout): void {
    if (!this.#box || !this.#material) return;
    const clearanceM = terrainHides(this.#cesium, this.#scene) ? Math.max(layout.seaLevelM, 0) + SAG_M : 0;
    const key = [layout.seaLevelM, clearanceM].join();
    if (key !== this.#built?.key) {
      this.#built?.primitive.destroy();
      this.#built = undefined;
      this.#built = {
        key,
        primitive: createSeaPrimitive(
          this.#cesium,
          geometryOf(this.#cesium, layout, this.#box),
          clearanceM,
          this.#material,
        ),
      };
    }
    drawPrimitive(this.#built.primitive, frameState);
  }

  /** It can be shown again. */
  destroy(): void {
    this.#built?.primitive.destroy();
    this.#material?.destroy();
    this.#built = this.#material = this.#box = undefined;
  }
}

export function canvasOf(sizePx: number): CanvasRenderingContext2D {
  return Object.assign(document.createElement('canvas'), { width: sizePx, height: sizePx }).getContext('2d', {
    willReadFrequently: true,
  })!;
}

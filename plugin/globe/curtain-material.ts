import type { Material } from 'cesium';
import type { ColourScale, Field } from '../../src/views/types.ts';
import type { CesiumNamespace } from './cesium.ts';
import type { Layout } from './layout.ts';

/** A texel holds hundredths of a dB above this in red and green. Blue marks a cell with no value. */
const LEAST_DB = -200;

/** `st` runs over the layout's range and ceiling. The cells are those of src/views/axes.ts. */
const SOURCE = `
vec2 seaductCell(ivec2 cell) {
  vec3 texel = texelFetch(values, cell, 0).rgb;
  return vec2((texel.r * 256.0 + texel.g) * 2.55 + (${LEAST_DB}.0), texel.b);
}

czm_material czm_getMaterial(czm_materialInput materialInput) {
  czm_material material = czm_getDefaultMaterial(materialInput);
  material.alpha = 0.0;
  vec2 size = vec2(textureSize(values, 0));
  vec2 fraction = max(materialInput.st * stretch, 0.0);
  if (size.x < 2.0 || max(fraction.x, fraction.y) > 1.001) return material;

  vec2 count = clamp(floor(vec2(fraction.x, sqrt(fraction.y)) * size), vec2(1.0), size - 1.0);
  vec2 weight = clamp(vec2(
    fraction.x * size.x - count.x,
    (fraction.y * size.y * size.y - count.y * count.y) / (2.0 * count.y + 1.0)), 0.0, 1.0);
  ivec2 cell = ivec2(count) - 1;
  vec2 value = mix(
    mix(seaductCell(cell), seaductCell(cell + ivec2(1, 0)), weight.x),
    mix(seaductCell(cell + ivec2(0, 1)), seaductCell(cell + ivec2(1, 1)), weight.x), weight.y);
  if (value.y > 0.0) return material;

  int entry = int(clamp((value.x - limitsDb.x) / (limitsDb.y - limitsDb.x), 0.0, 1.0) * 255.0 + 0.5);
  material.diffuse = texelFetch(ramp, ivec2(entry, 0), 0).rgb;
  material.alpha = texelFetch(ramp, ivec2(entry, 1), 0).r;
  return material;
}`;

/** One field as a texture, for all the bearings that share it. The GPU interpolates dB, then colours. */
export class CurtainMaterial {
  readonly material: Material;
  #field?: Field;
  #scale?: ColourScale;

  constructor(cesium: CesiumNamespace) {
    const { Material, Cartesian2 } = cesium;
    const uniforms = {
      values: Material.DefaultImageId,
      ramp: Material.DefaultImageId,
      stretch: new Cartesian2(1, 1),
      limitsDb: new Cartesian2(0, 1),
    };
    // Cesium keeps every type of material for good, so all ours share one name.
    this.material = new Material({
      translucent: false,
      fabric: { type: 'SeaductCurtain', uniforms, source: SOURCE },
    });
  }

  /** The textures reach the screen on the second render after this. */
  load(field: Field, scale: ColourScale, layout: Layout): void {
    const { uniforms } = this.material;
    if (field !== this.#field) uniforms.values = valuesCanvas(field);
    if (scale !== this.#scale) uniforms.ramp = rampCanvas(scale);
    uniforms.limitsDb = { x: scale.minDb, y: scale.maxDb };
    // A field solved for an earlier range or ceiling keeps its true size until it is replaced.
    uniforms.stretch = {
      x: layout.rangeM / field.rangesM.at(-1)!,
      y: layout.ceilingM / field.heightsM.at(-1)!,
    };
    this.#field = field;
    this.#scale = scale;
  }

  destroy(): void {
    this.material.destroy();
  }
}

function valuesCanvas({ rangesM, heightsM, valuesDb }: Field): HTMLCanvasElement {
  const [width, height] = [rangesM.length, heightsM.length];
  const image = new ImageData(width, height);
  const { data } = image;
  for (let column = 0; column < width; column++) {
    for (let row = 0; row < height; row++) {
      const valueDb = valuesDb[column * height + row];
      const code = Math.min(Math.max((valueDb - LEAST_DB) * 100 + 0.5, 0), 0xffff) | 0;
      // Cesium flips a canvas as it uploads it.
      const at = 4 * ((height - 1 - row) * width + column);
      data[at] = code >> 8;
      data[at + 1] = code & 0xff;
      data[at + 2] = Number.isNaN(valueDb) ? 255 : 0;
      data[at + 3] = 255;
    }
  }
  return canvasOf(image);
}

/** Alpha has a row of its own, since a canvas rounds the colour of a translucent pixel. */
function rampCanvas({ ramp }: ColourScale): HTMLCanvasElement {
  const image = new ImageData(ramp.length / 4, 2);
  image.data.set(ramp, ramp.length);
  for (let at = 0; at < ramp.length; at += 4) {
    image.data[at] = ramp[at + 3];
    image.data[at + 3] = image.data[ramp.length + at + 3] = 255;
  }
  return canvasOf(image);
}

function canvasOf(image: ImageData): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width,
    height: image.height,
  });
  // Kept in main memory: its only use is one upload.
  canvas.getContext('2d', { willReadFrequently: true })!.putImageData(image, 0, 0);
  return canvas;
}

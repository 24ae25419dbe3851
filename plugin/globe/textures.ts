import type { Material } from 'cesium';
import type { ColourScale } from '../../src/views/colour-scale.ts';
import type { CesiumNamespace } from './cesium.ts';

/** A texel holds hundredths of a dB above this in red and green. Blue marks a bound, or why there is no value. */
const LEAST_DB = -200;
const BOUND = 32;
const NO_VALUE = 128;
const LAND = 255;

const TEXTURE_GLSL = `
// The value in dB, or 0; then 1 if there is a value; 1 if it is land; 1 if the value is only a bound.
vec4 seaductCell(ivec2 cell) {
  vec3 texel = texelFetch(values, cell, 0).rgb;
  float known = step(texel.b, 0.25);
  float valueDb = (texel.r * 256.0 + texel.g) * 2.55 + (${LEAST_DB}.0);
  return vec4(known * valueDb, known, step(0.75, texel.b), known * step(0.06, texel.b));
}

// Between two rows, from these cells to the next in each.
vec4 seaductBetween(ivec2 first, ivec2 second, vec2 weight) {
  return mix(
    mix(seaductCell(first), seaductCell(first + ivec2(1, 0)), weight.x),
    mix(seaductCell(second), seaductCell(second + ivec2(1, 0)), weight.x), weight.y);
}

// A pale mark with a dark side, so that it shows on any map.
vec4 seaductMark(float place, float paleTo, float darkTo, vec4 pale) {
  return place <= paleTo ? pale : vec4(vec3(0.0), pale.a * step(place, darkTo));
}

// The second of each pair is for the intercept receiver. A bound is never cover, and is dotted where it may be.
vec4 seaductColour(vec2 valueDb, bvec2 bound) {
  if (thresholdsDb.z > 0.5) {
    if ((bound.x && valueDb.x <= thresholdsDb.x) || (bound.y && valueDb.y <= thresholdsDb.y)) {
      vec2 place = fract(gl_FragCoord.xy / (6.0 * czm_pixelRatio));
      return seaductMark(max(place.x, place.y), 0.33, 0.5, vec4(0.85, 0.88, 0.92, 0.8));
    }
    valueDb += 1000.0 * vec2(bound);
  }
  int entry = thresholdsDb.z > 1.5
    ? int(dot(step(valueDb, thresholdsDb.xy), vec2(1.0, 2.0)))
    : int(clamp((valueDb.x - limitsDb.x) / (limitsDb.y - limitsDb.x), 0.0, 1.0) * 255.0 + 0.5);
  return vec4(texelFetch(ramp, ivec2(entry, 0), 0).rgb, texelFetch(ramp, ivec2(entry, 1), 0).r);
}

// Diagonal stripes, fixed to the screen, for where the antenna is blind.
vec4 seaductHatch() {
  float place = fract((gl_FragCoord.x + gl_FragCoord.y) / (9.0 * czm_pixelRatio));
  return seaductMark(place, 0.2, 0.4, vec4(0.75, 0.8, 0.86, 0.4));
}`;

/** Numbers on their way to the GPU. Row 0 is the texture's first. */
export class Texels {
  readonly #image: ImageData;
  readonly #data: Uint8ClampedArray;
  readonly #width: number;
  readonly #height: number;

  constructor(width: number, height: number) {
    this.#image = new ImageData(width, height);
    this.#data = this.#image.data;
    this.#width = width;
    this.#height = height;
  }

  /** A whole number of 24 bits, with red the highest byte. */
  set(column: number, row: number, code: number): void {
    // Cesium flips a canvas as it uploads it.
    const at = 4 * ((this.#height - 1 - row) * this.#width + column);
    this.#data[at] = code >> 16;
    this.#data[at + 1] = (code >> 8) & 0xff;
    this.#data[at + 2] = code & 0xff;
    this.#data[at + 3] = 255;
  }

  /** As `seaductCell` reads it. */
  setCell(column: number, row: number, valueDb: number, land: boolean, bound: boolean): void {
    const code = Math.min(Math.max((valueDb - LEAST_DB) * 100 + 0.5, 0), 0xffff) << 8;
    this.set(column, row, land ? LAND : Number.isNaN(valueDb) ? NO_VALUE : bound ? code | BOUND : code);
  }

  copyRow(from: number, to: number): void {
    const [source, target] = [from, to].map((row) => 4 * (this.#height - 1 - row) * this.#width);
    this.#data.copyWithin(target, source, source + 4 * this.#width);
  }

  toCanvas(): HTMLCanvasElement {
    const canvas = Object.assign(document.createElement('canvas'), {
      width: this.#width,
      height: this.#height,
    });
    // Kept in main memory: its only use is one upload.
    canvas.getContext('2d', { willReadFrequently: true })!.putImageData(this.#image, 0, 0);
    return canvas;
  }
}

/**
 * Colours the texture `values` by a scale. Its source may call the functions above. Cesium keeps
 * every type of material for good, so all with one source share one `type`.
 */
export function createFieldMaterial(
  { Material, Cartesian2, Cartesian3 }: CesiumNamespace,
  type: string,
  source: string,
  ownUniforms: object,
): Material {
  const uniforms = {
    values: Material.DefaultImageId,
    ramp: Material.DefaultImageId,
    limitsDb: new Cartesian2(0, 1),
    thresholdsDb: new Cartesian3(),
    ...ownUniforms,
  };
  return new Material({ translucent: false, fabric: { type, uniforms, source: TEXTURE_GLSL + source } });
}

/** A new power or target only moves the limits, so nothing is uploaded. */
export function loadScale(
  { uniforms }: Material,
  scale: ColourScale,
  previous: ColourScale | undefined,
): void {
  const { minDb, maxDb, ramp, thresholdsDb = [] } = scale;
  if (ramp !== previous?.ramp) uniforms.ramp = rampCanvas(scale);
  uniforms.limitsDb = { x: minDb, y: maxDb };
  uniforms.thresholdsDb = { x: thresholdsDb[0] ?? 0, y: thresholdsDb.at(-1) ?? 0, z: thresholdsDb.length };
}

/** Alpha has a row of its own, since a canvas rounds the colour of a translucent pixel. */
function rampCanvas({ ramp }: ColourScale): HTMLCanvasElement {
  const texels = new Texels(ramp.length / 4, 2);
  for (let at = 0; at < ramp.length; at += 4) {
    texels.set(at / 4, 0, (ramp[at] << 16) | (ramp[at + 1] << 8) | ramp[at + 2]);
    texels.set(at / 4, 1, ramp[at + 3] << 16);
  }
  return texels.toCanvas();
}

import type { Material } from 'cesium';
import { isBuried, type Field } from '../../src/engine/paths/sample.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { colourScaleOf, LAND_COLOUR, SKYLINE_COLOUR } from '../../src/views/colour-scale.ts';
import type { Rgba } from '../../src/views/ramp.ts';
import type { ColourScale } from '../../src/views/types.ts';
import type { CesiumNamespace } from './cesium.ts';
import type { Layout } from './layout.ts';
import { createFieldMaterial, loadScale, Texels } from './textures.ts';

const glslOf = (colour: Rgba): string => `vec4(${colour.join()}) / 255.0`;

/**
 * `st` runs over the layout's range and ceiling. The cells are those of src/engine/paths/axes.ts, blended as
 * in src/engine/paths/sample.ts. One more row holds the ground, in centimetres.
 */
const SOURCE = `
float seaductGroundM(int column, int row) {
  return dot(texelFetch(values, ivec2(column, row), 0).rgb, vec3(65536.0, 256.0, 1.0)) * 2.55;
}

czm_material czm_getMaterial(czm_materialInput materialInput) {
  czm_material material = czm_getDefaultMaterial(materialInput);
  material.alpha = 0.0;
  vec2 size = vec2(textureSize(values, 0)) - vec2(0.0, 1.0);
  vec2 fraction = max(materialInput.st * stretch, 0.0);
  vec2 pixel = fwidth(fraction);
  if (size.x < 2.0 || max(fraction.x, fraction.y) > 1.001) return material;

  vec2 count = clamp(floor(vec2(fraction.x, sqrt(fraction.y)) * size), vec2(1.0), size - 1.0);
  vec2 weight = clamp(vec2(
    fraction.x * size.x - count.x,
    (fraction.y * size.y * size.y - count.y * count.y) / (2.0 * count.y + 1.0)), 0.0, 1.0);
  ivec2 cell = ivec2(count) - 1;
  vec4 value = seaductBetween(cell, cell + ivec2(0, 1), weight);
  vec4 colour = vec4(0.0);
  if (blind > 0.5) colour = seaductHatch();
  else if (value.y > 0.0 && value.y + value.z > 0.999) colour = seaductColour(vec2(value.x / value.y), bvec2(value.w > 0.01));
  float cover = mix(backing, 1.0, colour.a);
  colour = vec4(colour.rgb * colour.a / max(cover, 1e-4), cover);

  vec2 ground = vec2(seaductGroundM(cell.x, int(size.y)), seaductGroundM(cell.x + 1, int(size.y))) / topM;
  float depth = mix(ground.x, ground.y, weight.x) - fraction.y;
  if (ground.x + ground.y > 0.0 && fraction.y < max(ground.x, ground.y) + pixel.y) {
    float depthPx = depth / max(pixel.y + abs(ground.y - ground.x) * size.x * pixel.x, 1e-7);
    vec4 land = mix(${glslOf(SKYLINE_COLOUR)}, ${glslOf(LAND_COLOUR)}, smoothstep(0.3, 1.8, depthPx));
    colour = mix(colour, land, smoothstep(-1.0, 0.0, depthPx));
  }
  material.diffuse = colour.rgb;
  material.alpha = colour.a;
  return material;
}`;

/** One field as a texture, for all the bearings that share it. The GPU interpolates dB, then colours. */
export class CurtainMaterial {
  readonly material: Material;
  #field?: Field;
  #scale?: ColourScale;

  constructor(cesium: CesiumNamespace) {
    const uniforms = { stretch: new cesium.Cartesian2(1, 1), topM: 1, blind: 0, backing: 0 };
    this.material = createFieldMaterial(cesium, 'SeaductCurtain', SOURCE, uniforms);
  }

  /** The textures reach the screen on the second render after this. */
  load(field: Field, blind: boolean, scenario: Scenario, layout: Layout): void {
    const scale = colourScaleOf(scenario);
    const { uniforms } = this.material;
    if (field !== this.#field) uniforms.values = valuesCanvas(field);
    loadScale(this.material, scale, this.#scale);
    uniforms.blind = Number(blind);
    // Seen through a shadow, the footprint would pass for signal in it.
    uniforms.backing = scenario.view.footprint ? 0.8 : 0;
    uniforms.topM = field.heightsM.at(-1)!;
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

function valuesCanvas({ rangesM, heightsM, groundM, valuesDb, floorDb }: Field): HTMLCanvasElement {
  const [width, height] = [rangesM.length, heightsM.length];
  const texels = new Texels(width, height + 1);
  for (let column = 0; column < width; column++) {
    const boundDb = floorDb?.[column] ?? Infinity;
    for (let row = 0; row < height; row++) {
      const valueDb = valuesDb[column * height + row];
      texels.setCell(column, row, valueDb, isBuried(heightsM[row], groundM[column]), valueDb >= boundDb);
    }
    texels.set(column, height, Math.round(groundM[column] * 100));
  }
  return texels.toCanvas();
}

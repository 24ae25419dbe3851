import type { Geometry, Material, Primitive } from 'cesium';
import { isBuried, type Field } from '../../src/engine/paths/sample.ts';
import { geodesicFrom } from '../../src/geo/geodesic.ts';
import {
  BACKING_COLOUR,
  colourScaleOf,
  CONTOUR_ROOM_PX,
  CROWDED_CONTOUR_STRENGTH,
  LAND_COLOUR,
  SKYLINE_COLOUR,
  type ColourScale,
  type Scaled,
} from '../../src/views/colour-scale.ts';
import { INKS } from '../../src/views/inks.ts';
import type { Rgba } from '../../src/views/ramps.ts';
import { blendedPrimitive, shadedAppearance, texturedTriangles, type CesiumNamespace } from './cesium.ts';
import type { Layout } from './layout.ts';
import { createFieldMaterial, loadScale, Texels } from './textures.ts';

const glslOf = (colour: Rgba): string => `vec4(${colour.join()}) / 255.0`;

/**
 * `st` runs over the layout's range and ceiling. The cells are those of src/engine/paths/axes.ts, blended as
 * in src/engine/paths/sample.ts. One more row holds the ground, in centimetres.
 */
const MATERIAL_SOURCE = `
float seaductGroundM(int column, int row) {
  return dot(texelFetch(values, ivec2(column, row), 0).rgb, vec3(65536.0, 256.0, 1.0)) * 2.55;
}

// The cell before a point of the field, and the point's weight towards the next.
vec4 seaductPlace(vec2 fraction) {
  vec2 size = vec2(textureSize(values, 0)) - vec2(0.0, 1.0);
  vec2 count = clamp(floor(vec2(fraction.x, sqrt(max(fraction.y, 0.0))) * size), vec2(1.0), size - 1.0);
  return vec4(count - 1.0, clamp(vec2(
    fraction.x * size.x - count.x,
    (fraction.y * size.y * size.y - count.y * count.y) / (2.0 * count.y + 1.0)), 0.0, 1.0));
}

vec4 seaductValue(vec4 place) {
  return seaductBetween(ivec2(place.xy), ivec2(place.xy) + ivec2(0, 1), place.zw);
}

// A line about a pixel wide. It is faint among lobes that are too close to be told apart.
// uphill is one pixel's step through the field, towards greater loss.
vec3 seaductContour(vec3 under, vec3 line, float contourDb, float lossDb, float dbPerPx, vec2 fraction, vec2 uphill) {
  float strength = 1.0 - smoothstep(0.35, 1.05, abs(lossDb - contourDb) / max(dbPerPx, 1e-5) / czm_pixelRatio);
  if (strength <= 0.0) return under;
  for (int i = 0; i < 4; i++) {
    float px = (i < 2 ? 1.0 : -1.0) * (i % 2 == 0 ? 0.5 : 1.0) * ${CONTOUR_ROOM_PX}.0 * czm_pixelRatio;
    vec4 value = seaductValue(seaductPlace(fraction + px * uphill));
    if (px * (value.x - contourDb * value.y) < 0.0) return mix(under, line, ${CROWDED_CONTOUR_STRENGTH} * strength);
  }
  return mix(under, line, strength);
}

czm_material czm_getMaterial(czm_materialInput materialInput) {
  czm_material material = czm_getDefaultMaterial(materialInput);
  material.alpha = 0.0;
  vec2 size = vec2(textureSize(values, 0)) - vec2(0.0, 1.0);
  vec2 fraction = max(materialInput.st * stretch, 0.0);
  vec2 pixel = fwidth(fraction);
  if (size.x < 2.0 || max(fraction.x, fraction.y) > 1.001) return material;

  vec4 place = seaductPlace(fraction);
  ivec2 cell = ivec2(place.xy);
  vec2 weight = place.zw;
  vec4 value = seaductValue(place);
  vec4 colour = vec4(0.0);
  if (blind > 0.5) colour = seaductHatch();
  else if (value.y > 0.0 && value.y + value.z > 0.999) colour = seaductColour(vec2(value.x / value.y), bvec2(value.w > 0.01));
  colour = vec4(mix((${glslOf(BACKING_COLOUR)}).rgb, colour.rgb, colour.a), 1.0);

  float lossDb = value.x / max(value.y, 1e-4);
  vec2 slopeDb = vec2(dFdx(lossDb), dFdy(lossDb));
  float dbPerPx = length(slopeDb);
  vec2 uphill = (dFdx(fraction) * slopeDb.x + dFdy(fraction) * slopeDb.y) / max(dbPerPx, 1e-5);
  if (blind < 0.5 && value.y > 0.999 && value.w < 0.01 && dbPerPx < 20.0) {
    if (contoursDb.z > 0.5) colour.rgb = seaductContour(colour.rgb, coverColour.rgb, contoursDb.x, lossDb, dbPerPx, fraction, uphill);
    if (contoursDb.z > 1.5) colour.rgb = seaductContour(colour.rgb, heardColour.rgb, contoursDb.y, lossDb, dbPerPx, fraction, uphill);
  }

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
    const uniforms = {
      stretch: new cesium.Cartesian2(1, 1),
      topM: 1,
      blind: 0,
      contoursDb: new cesium.Cartesian3(),
      coverColour: cesium.Color.fromCssColorString(INKS.cover.night),
      heardColour: cesium.Color.fromCssColorString(INKS.heard.night),
    };
    this.material = createFieldMaterial(cesium, 'SeaductCurtain', MATERIAL_SOURCE, uniforms);
  }

  /** The textures reach the screen on the second render after this. */
  load(field: Field, blind: boolean, scaled: Scaled, layout: Layout): void {
    const scale = colourScaleOf(scaled);
    const { uniforms } = this.material;
    if (field !== this.#field) uniforms.values = valuesCanvas(field);
    loadScale(this.material, scale, this.#scale);
    uniforms.blind = Number(blind);
    const { contoursDb = [] } = scale;
    uniforms.contoursDb = { x: contoursDb[0] ?? 0, y: contoursDb[1] ?? 0, z: contoursDb.length };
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

/** Some curtains that are drawn in one call. */
export interface CurtainShape {
  readonly bearingsDeg: readonly number[];
  readonly opacity: number;
  readonly segments: number;
}

const VERTEX_SHADER = `
in vec3 position3DHigh;
in vec3 position3DLow;
in vec2 st;
in vec4 color;
in float batchId;
out vec2 v_st;
out float v_opacity;

void main() {
  v_st = st;
  v_opacity = color.a;
  gl_Position = czm_modelViewProjectionRelativeToEye * czm_computePosition();
}`;

/** A hairline round the edge shows the curtain where the signal has faded out. Its middle tone suits any map. */
const FRAGMENT_SHADER = `
in vec2 v_st;
in float v_opacity;

void main() {
  vec2 insetPx = min(v_st, 1.0 - v_st) / max(fwidth(v_st), 1e-7);
  float edge = 0.85 * (1.0 - smoothstep(0.5, 1.5, min(insetPx.x, insetPx.y)));
  czm_materialInput materialInput;
  materialInput.st = v_st;
  czm_material material = czm_getMaterial(materialInput);
  float fill = material.alpha * v_opacity;
  float line = edge * sqrt(v_opacity);
  float alpha = line + fill * (1.0 - line);
  if (alpha < 0.002) discard;
  vec3 colour = mix(material.diffuse, vec3(0.5, 0.6, 0.7), line / alpha);
  out_FragColor = vec4(czm_gammaCorrect(colour), alpha);
}`;

export function createCurtainPrimitive(
  cesium: CesiumNamespace,
  layout: Layout,
  shape: CurtainShape,
  material: Material,
): Primitive {
  const appearance = shadedAppearance(cesium, material, VERTEX_SHADER, FRAGMENT_SHADER);
  const color = new cesium.ColorGeometryInstanceAttribute(1, 1, 1, shape.opacity);
  const geometry = createStrips(cesium, layout, shape);
  return blendedPrimitive(cesium, { geometry, attributes: { color } }, appearance);
}

/** For each bearing, a strip of quads along the geodesic, from the sea to the ceiling. */
function createStrips(
  cesium: CesiumNamespace,
  layout: Layout,
  { bearingsDeg, segments }: CurtainShape,
): Geometry {
  const positions: number[] = [];
  const st: number[] = [];
  const indices: number[] = [];
  for (const bearingDeg of bearingsDeg) {
    const geodesic = geodesicFrom(layout.origin, bearingDeg);
    for (let step = 0; step <= segments; step++) {
      const place = geodesic((layout.rangeM * step) / segments);
      const [foot, top] = [layout.above(place, 0), layout.above(place, layout.ceilingM)];
      const first = positions.length / 3;
      positions.push(foot.x, foot.y, foot.z, top.x, top.y, top.z);
      st.push(step / segments, 0, step / segments, 1);
      if (step < segments) indices.push(first, first + 2, first + 1, first + 1, first + 2, first + 3);
    }
  }
  return texturedTriangles(cesium, positions, st, indices);
}

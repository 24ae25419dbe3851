import type { Geometry, Material, Primitive } from 'cesium';
import { geodesicFrom } from '../../src/geo/geodesic.ts';
import { blendedPrimitive, shadedAppearance, texturedTriangles, type CesiumNamespace } from './cesium.ts';
import type { Layout } from './layout.ts';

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

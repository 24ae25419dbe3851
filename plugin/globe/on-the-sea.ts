import type { Geometry, Material, Primitive, Scene } from 'cesium';
import { blendedPrimitive, shadedAppearance, type CesiumNamespace } from './cesium.ts';

/**
 * Sliding a vertex along the line of sight leaves it on its pixel, and gives it the depth of a point
 * `clearanceM` higher. The thousandths cover the coarse tiles of a distant globe.
 */
const VERTEX_SHADER = `
in vec3 position3DHigh;
in vec3 position3DLow;
in vec2 st;
in float batchId;
out vec2 v_st;

void main() {
  v_st = st;
  vec4 position = czm_computePosition();
  float clearanceM = czm_batchTable_clearanceM(batchId);
  if (clearanceM > 0.0) position.xyz *= max(0.997 - clearanceM / max(czm_eyeHeight, 1.0), 0.1);
  gl_Position = czm_modelViewProjectionRelativeToEye * position;
}`;

const FRAGMENT_SHADER = `
in vec2 v_st;

void main() {
  czm_materialInput materialInput;
  materialInput.st = v_st;
  czm_material material = czm_getMaterial(materialInput);
  if (material.alpha < 0.002) discard;
  out_FragColor = vec4(czm_gammaCorrect(material.diffuse), material.alpha);
}`;

/** Whether the host's terrain can hide what lies on the sea. Otherwise that keeps its true depth, under the host's own symbols. */
export function terrainHides(cesium: CesiumNamespace, { globe, mode }: Scene): boolean {
  return mode !== cesium.SceneMode.SCENE2D && (!globe?.show || globe.depthTestAgainstTerrain);
}

/** A tint on the sea, which shows through terrain lower than `clearanceM`. */
export function createSeaPrimitive(
  cesium: CesiumNamespace,
  geometry: Geometry,
  clearanceM: number,
  material: Material,
): Primitive {
  const appearance = shadedAppearance(cesium, material, VERTEX_SHADER, FRAGMENT_SHADER);
  const clearance = new cesium.GeometryInstanceAttribute({
    componentDatatype: cesium.ComponentDatatype.FLOAT,
    componentsPerAttribute: 1,
    value: [clearanceM],
  });
  return blendedPrimitive(cesium, { geometry, attributes: { clearanceM: clearance } }, appearance);
}

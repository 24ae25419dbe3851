import type { Geometry, Material, Primitive } from 'cesium';
import { geodesicFrom } from '../../src/geo/geodesic.ts';
import { blendedPrimitive, shadedAppearance, texturedTriangles, type CesiumNamespace } from './cesium.ts';
import type { Layout } from './layout.ts';

const SECTORS = 60;
const STEPS = 20;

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

/** A disc on the sea, which shows through terrain lower than `clearanceM`. */
export function createFootprintPrimitive(
  cesium: CesiumNamespace,
  layout: Layout,
  clearanceM: number,
  material: Material,
): Primitive {
  const appearance = shadedAppearance(cesium, material, VERTEX_SHADER, FRAGMENT_SHADER);
  const clearance = new cesium.GeometryInstanceAttribute({
    componentDatatype: cesium.ComponentDatatype.FLOAT,
    componentsPerAttribute: 1,
    value: [clearanceM],
  });
  const geometry = createDisc(cesium, layout);
  return blendedPrimitive(cesium, { geometry, attributes: { clearanceM: clearance } }, appearance);
}

/** Built on geodesics, so the antimeridian and the poles are places like any other. */
function createDisc(cesium: CesiumNamespace, layout: Layout): Geometry {
  const positions: number[] = [];
  const st: number[] = [];
  const indices: number[] = [];
  // The polygon encloses the circle, which the shader cuts out.
  const rim = 1 / Math.cos(Math.PI / SECTORS);
  for (let sector = 0; sector < SECTORS; sector++) {
    // Half a sector round, so that no edge runs along a meridian, where Cesium may have to cut it.
    const turn = (sector + 0.5) / SECTORS;
    const geodesic = geodesicFrom(layout.origin, 360 * turn);
    for (let step = 0; step <= STEPS; step++) {
      const reach = (rim * step) / STEPS;
      const { x, y, z } = layout.above(geodesic(reach * layout.rangeM), 0);
      positions.push(x, y, z);
      st.push(reach * Math.sin(2 * Math.PI * turn), reach * Math.cos(2 * Math.PI * turn));
      const [here, next] = [sector, (sector + 1) % SECTORS].map((each) => each * (STEPS + 1) + step);
      if (step < STEPS) indices.push(here, next + 1, here + 1);
      if (step < STEPS && step > 0) indices.push(here, next, next + 1);
    }
  }
  return texturedTriangles(cesium, positions, st, indices);
}

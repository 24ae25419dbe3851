import type * as Cesium from 'cesium';

/** The host's own copy of Cesium. A second copy would break its scene. */
export type CesiumNamespace = typeof Cesium;

export type CesiumViewer = Cesium.Viewer | Cesium.CesiumWidget;

/** No sea lies further below the ellipsoid. */
const LOWEST_SEA_M = -110;

/** What Cesium hands to every primitive as it draws. */
export interface FrameState {
  readonly passes: { readonly render: boolean };
  readonly commandList: DrawCommand[];
}

interface DrawCommand {
  readonly shaderProgram?: { readonly vertexAttributes?: unknown };
}

/** Reading a program's attributes compiles it now. Cesium would wait until it draws, where nobody can catch a failure. */
export function compileShaders(commands: readonly DrawCommand[]): void {
  if (commands.some(({ shaderProgram }) => shaderProgram && !shaderProgram.vertexAttributes))
    throw new Error('A shader could not be compiled.');
}

/** Cesium's typings leave out the argument that every primitive's `update` takes. */
export function drawPrimitive(
  primitive: { update(frameState?: FrameState): void },
  frameState: FrameState,
): void {
  primitive.update(frameState);
}

/**
 * Its appearance must be opaque, and is made to blend in the order in which we draw. Cesium's translucent
 * pass averages whatever overlaps, and the selected curtain would no longer match the legend.
 */
export function blendedPrimitive(
  cesium: CesiumNamespace,
  instance: ConstructorParameters<CesiumNamespace['GeometryInstance']>[0],
  appearance: Cesium.Appearance,
): Cesium.Primitive {
  appearance.getRenderState = () => ({
    depthTest: { enabled: true },
    depthMask: false,
    blending: cesium.BlendingState.ALPHA_BLEND,
  });
  return new cesium.Primitive({
    geometryInstances: new cesium.GeometryInstance(instance),
    appearance,
    asynchronous: false,
    allowPicking: false,
    compressVertices: false,
  });
}

export function positionAttribute(cesium: CesiumNamespace, xyz: readonly number[]): Cesium.GeometryAttribute {
  return new cesium.GeometryAttribute({
    componentDatatype: cesium.ComponentDatatype.DOUBLE,
    componentsPerAttribute: 3,
    values: new Float64Array(xyz),
  });
}

export function texturedTriangles(
  cesium: CesiumNamespace,
  xyz: number[],
  st: readonly number[],
  indices: readonly number[],
): Cesium.Geometry {
  const attributes = {
    position: positionAttribute(cesium, xyz),
    st: new cesium.GeometryAttribute({
      componentDatatype: cesium.ComponentDatatype.FLOAT,
      componentsPerAttribute: 2,
      values: new Float32Array(st),
    }),
  };
  return new cesium.Geometry({
    attributes: attributes as Cesium.GeometryAttributes,
    indices: new Uint16Array(indices),
    primitiveType: cesium.PrimitiveType.TRIANGLES,
    boundingSphere: cesium.BoundingSphere.fromVertices(xyz),
  });
}

/** The surface `heightM` above WGS84, to well under a millimetre for any sea level. */
export function ellipsoidAt(cesium: CesiumNamespace, heightM: number): Cesium.Ellipsoid {
  const { x, y, z } = cesium.Ellipsoid.WGS84.radii;
  return new cesium.Ellipsoid(x + heightM, y + heightM, z + heightM);
}

/** Where a point is on the canvas, in CSS pixels. Undefined if it is behind the camera or the earth. */
export function toCanvas(
  cesium: CesiumNamespace,
  scene: Cesium.Scene,
  point: Cesium.Cartesian3,
): Cesium.Cartesian2 | undefined {
  return isBehindEarth(cesium, scene, point) ? undefined : scene.cartesianToCanvasCoordinates(point);
}

export function isBehindEarth(
  cesium: CesiumNamespace,
  scene: Cesium.Scene,
  point: Cesium.Cartesian3,
): boolean {
  if (scene.mode !== cesium.SceneMode.SCENE3D) return false;
  const eye = scene.camera.positionWC;
  const sight = cesium.Cartesian3.subtract(point, eye, new cesium.Cartesian3());
  const earth = cesium.IntersectionTests.rayEllipsoid(
    new cesium.Ray(eye, sight),
    ellipsoidAt(cesium, LOWEST_SEA_M),
  );
  // The margin keeps a point on the sea itself in view.
  return earth !== undefined && earth.start > 0 && earth.start < 0.99 * cesium.Cartesian3.magnitude(sight);
}

/** For `blendedPrimitive`, with shaders of our own. */
export function shadedAppearance(
  cesium: CesiumNamespace,
  material: Cesium.Material,
  vertexShaderSource: string,
  fragmentShaderSource: string,
): Cesium.Appearance {
  return new cesium.Appearance({ material, translucent: false, vertexShaderSource, fragmentShaderSource });
}

/** Where the host's vertical exaggeration puts a height of its terrain. */
export function drawnHeightM(scene: Cesium.Scene, heightM: number): number {
  if (scene.isDestroyed()) return heightM;
  const { verticalExaggeration: times, verticalExaggerationRelativeHeight: fromM } = scene;
  return times === 1 ? heightM : fromM + times * (heightM - fromM);
}

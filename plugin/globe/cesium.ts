import type * as Cesium from 'cesium';

/** The host's own copy of Cesium. A second copy would break its scene. */
export type CesiumNamespace = typeof Cesium;

export type CesiumViewer = Cesium.Viewer | Cesium.CesiumWidget;

/** What Cesium hands to every primitive as it draws. */
export interface FrameState {
  readonly passes: { readonly render: boolean };
}

/** Cesium's typings leave out the argument that every primitive's `update` takes. */
export function drawPrimitive(
  primitive: { update(frameState?: FrameState): void },
  frameState: FrameState,
): void {
  primitive.update(frameState);
}

/**
 * Makes an opaque appearance blend, in the order in which we draw. Cesium's translucent pass averages
 * whatever overlaps, and the selected curtain would no longer match the legend.
 */
export function blendInOrder(cesium: CesiumNamespace, appearance: Cesium.Appearance): Cesium.Appearance {
  appearance.getRenderState = () => ({
    depthTest: { enabled: true },
    depthMask: false,
    blending: cesium.BlendingState.ALPHA_BLEND,
  });
  return appearance;
}

export function positionAttribute(cesium: CesiumNamespace, xyz: readonly number[]): Cesium.GeometryAttribute {
  return new cesium.GeometryAttribute({
    componentDatatype: cesium.ComponentDatatype.DOUBLE,
    componentsPerAttribute: 3,
    values: new Float64Array(xyz),
  });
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
  const earth = cesium.IntersectionTests.rayEllipsoid(new cesium.Ray(eye, sight), cesium.Ellipsoid.WGS84);
  // The margin keeps a point on the sea itself in view.
  return earth !== undefined && earth.start > 0 && earth.start < 0.99 * cesium.Cartesian3.magnitude(sight);
}

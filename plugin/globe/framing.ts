import type { Cartesian3, Scene } from 'cesium';
import { courseTo } from '../../src/geo/geodesic.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { toCanvas, type CesiumNamespace } from './cesium.ts';
import type { Layout } from './layout.ts';
import { RING_LABEL_REACH } from './rings.ts';

const PITCH_DEG = -27;
/** From the selected bearing. Nearly side-on, with the ship on the left as in the charts. */
const HEADING_DEG = -78;
/** A route is seen north up, from higher, and out to this far from the ship. */
const ROUTE_PITCH_DEG = -52;
const ROUTE_REACH_M = 600_000;
/** Of the view's width, what is left for the picture's labels. */
const MARGINS_PX = 76;
/** A picture that spans less of the view than this is too small to read. */
const LEAST_FILL = 0.45;

/** The curtains' corners, the bearing ring if the footprint fills it, and the route nearby. */
function cornersOf(layout: Layout, { coverage, view, route, position }: Scenario): Cartesian3[] {
  const reachM = RING_LABEL_REACH * layout.rangeM;
  const corners = [0, layout.ceilingM].flatMap((heightM) => [
    layout.above(layout.origin, heightM),
    ...coverage.bearingsDeg.map((bearingDeg) => layout.point(bearingDeg, reachM, heightM)),
  ]);
  if (view.footprint)
    for (let bearingDeg = 0; bearingDeg < 360; bearingDeg += 15)
      corners.push(layout.point(bearingDeg, reachM, 0));
  for (const waypoint of route?.isFollowed ? route.waypoints : []) {
    const { bearingDeg, rangeM } = courseTo(position!, waypoint);
    corners.push(layout.point(bearingDeg, Math.min(1.15 * rangeM, ROUTE_REACH_M), 0));
  }
  return corners;
}

/** Whether all of the picture is in view, and large enough to read. */
export function isFramed(cesium: CesiumNamespace, scene: Scene, layout: Layout, scenario: Scenario): boolean {
  const pixels = cornersOf(layout, scenario).map((corner) => toCanvas(cesium, scene, corner));
  const shares = [
    pixels.map((pixel) => (pixel?.x ?? NaN) / scene.canvas.clientWidth),
    pixels.map((pixel) => (pixel?.y ?? NaN) / scene.canvas.clientHeight),
  ];
  return (
    shares.flat().every((share) => share >= -0.02 && share <= 1.02) &&
    shares.some((axis) => Math.max(...axis) - Math.min(...axis) >= LEAST_FILL)
  );
}

/** Moves the camera so that every curtain, and the footprint, is in view. */
export function frameCurtains(
  cesium: CesiumNamespace,
  scene: Scene,
  layout: Layout,
  scenario: Scenario,
): void {
  const { BoundingSphere, Cartesian3, HeadingPitchRange, PerspectiveFrustum, SceneMode } = cesium;
  const { camera, canvas } = scene;
  const corners = cornersOf(layout, scenario);
  const sphere = BoundingSphere.fromPoints(corners);
  const { toRadians } = cesium.Math;
  const [headingDeg, pitchDeg] = scenario.route?.isFollowed
    ? [0, ROUTE_PITCH_DEG]
    : [scenario.coverage.selectedBearingDeg + HEADING_DEG, PITCH_DEG];
  const offset = new HeadingPitchRange(toRadians(headingDeg), toRadians(pitchDeg), 0);
  camera.flyToBoundingSphere(sphere, { offset, duration: 0 });
  const { frustum } = camera;
  if (scene.mode !== SceneMode.SCENE3D || !(frustum instanceof PerspectiveFrustum) || !canvas.clientHeight)
    return;

  // A sphere is a loose fit for flat curtains, so close in until the corners touch the view's sides.
  const aspect = canvas.clientWidth / canvas.clientHeight;
  const slope = Math.max(1 - MARGINS_PX / canvas.clientWidth, 0.75) * Math.tan(frustum.fov! / 2);
  const offsets = corners.map((corner) => Cartesian3.subtract(corner, camera.positionWC, new Cartesian3()));
  const depthsM = offsets.map((each) => Cartesian3.dot(each, camera.directionWC));
  const fit = (axis: Cartesian3, halfSlope: number): { shiftM: number; advanceM: number } => {
    const acrossM = offsets.map((each) => Cartesian3.dot(each, axis));
    const highM = Math.max(...acrossM.map((each, i) => each - halfSlope * depthsM[i]));
    const lowM = Math.min(...acrossM.map((each, i) => each + halfSlope * depthsM[i]));
    return { shiftM: (highM + lowM) / 2, advanceM: (lowM - highM) / (2 * halfSlope) };
  };
  const sideways = fit(camera.rightWC, slope * Math.min(1, aspect));
  const upwards = fit(camera.upWC, slope * Math.min(1, 1 / aspect));
  camera.moveRight(sideways.shiftM);
  camera.moveUp(upwards.shiftM);
  camera.moveForward(Math.min(sideways.advanceM, upwards.advanceM));
}

import type { Snapshot } from '../../src/briefing/snapshot.ts';
import { separationDeg, wrapBearingDeg } from '../../src/geo/bearings.ts';
import { courseTo } from '../../src/geo/geodesic.ts';
import { clamp } from '../../src/math/interpolate.ts';
import type { CesiumViewer } from '../globe/cesium.ts';

/** Cesium's `SceneMode.SCENE3D`. In the other modes it cannot always say what is in view. */
const SCENE_3D = 3;

/** Whether the map shows only places far from the cover. In doubt, it does not. */
export function looksElsewhere(viewer: CesiumViewer, { position, scenario }: Snapshot): boolean {
  const seen =
    !viewer.isDestroyed() && viewer.scene.mode === SCENE_3D && viewer.scene.camera.computeViewRectangle();
  if (!seen) return false;
  const [west, south, east, north, width] = [seen.west, seen.south, seen.east, seen.north, seen.width].map(
    (angle) => (angle * 180) / Math.PI,
  );
  const { latitudeDeg, longitudeDeg } = position;
  const side = separationDeg(longitudeDeg, west) < separationDeg(longitudeDeg, east) ? west : east;
  const nearest = {
    latitudeDeg: clamp(latitudeDeg, south, north),
    longitudeDeg: wrapBearingDeg(longitudeDeg - west) <= width ? longitudeDeg : side,
  };
  // Twice the range, since a tall curtain can stand in view over sea that is not.
  return courseTo(position, nearest).rangeM > 2 * scenario.coverage.rangeM;
}

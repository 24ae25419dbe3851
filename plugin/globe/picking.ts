import type { Cartesian2, Cartesian3, Plane, Ray, Scene } from 'cesium';
import { bearingDegTo, distanceM, type Position } from '../../src/geo/geodesic.ts';
import { memoised } from '../../src/support/cache.ts';
import { footprintCursor } from '../../src/views/footprint.ts';
import type { Cursor } from '../../src/views/reading.ts';
import type { State } from '../state/store.ts';
import { ellipsoidAt, isBehindEarth, toCanvas, type CesiumNamespace } from './cesium.ts';
import { shownResults, solidBearingsDeg } from './curtain-plan.ts';
import { positionOf, type Layout } from './layout.ts';
import { MARKER_RADIUS_PX } from './sprites.ts';

/** The sine of about 10°. */
const LEAST_DIP = 0.17;

/** The vertical plane through a curtain's ends. The geodesic strays a few metres from it at most. */
interface CurtainPlane {
  readonly plane: Plane;
  /** Level at the antenna, towards the far end. */
  readonly forward: Cartesian3;
}

/** What lies under a pixel, by geometry. Cesium's own picking is far off on translucent surfaces. */
export class Picker {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #planes = new WeakMap<Layout, Map<number, CurtainPlane>>();

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#cesium = cesium;
    this.#scene = scene;
  }

  /** On the sea, which lies `seaLevelM` above the ellipsoid. */
  position(pixel: Cartesian2, seaLevelM: number): Position | undefined {
    const { Cartesian3, Cartographic, SceneMode } = this.#cesium;
    const { camera, mode, mapProjection } = this.#scene;
    const point = camera.pickEllipsoid(pixel, ellipsoidAt(this.#cesium, seaLevelM));
    if (!point) return undefined;
    const ray = mode === SceneMode.COLUMBUS_VIEW && camera.getPickRay(pixel);
    if (!ray) return positionOf(Cartographic.fromCartesian(point));
    // In Columbus view, x is up.
    const { y, z } = this.#cesium.Ray.getPoint(ray, (seaLevelM - ray.origin.x) / ray.direction.x);
    return positionOf(mapProjection.unproject(new Cartesian3(y, z, 0)));
  }

  /** Whether the pixel's ray comes down to a height steeply enough to point at a place there. */
  looksDownOn(pixel: Cartesian2, heightM: number): boolean {
    const { camera } = this.#scene;
    const point = camera.pickEllipsoid(pixel, ellipsoidAt(this.#cesium, heightM));
    const dropM = camera.positionCartographic.height - heightM;
    return (
      point !== undefined && dropM > LEAST_DIP * this.#cesium.Cartesian3.distance(camera.positionWC, point)
    );
  }

  /** On a curtain, or else on the footprint. A faint curtain does not hide the footprint behind it. */
  reading(pixel: Cartesian2, state: State, layout: Layout): Cursor | undefined {
    const { scenario, allRound } = state;
    const onSolid = this.solidCurtain(pixel, state, layout);
    if (onSolid) return onSolid;
    const onCurtain = this.curtain(pixel, state, layout);
    const place = scenario.view.footprint && this.position(pixel, layout.seaLevelM);
    if (!place) return onCurtain;
    const { origin } = layout;
    return (
      footprintCursor(scenario, allRound, bearingDegTo(origin, place), distanceM(origin, place)) ?? onCurtain
    );
  }

  /** The centre of the marker at a position, if the pixel is on that marker. */
  marker(pixel: Cartesian2, layout: Layout, position: Position): Cartesian2 | undefined {
    const centre = toCanvas(this.#cesium, this.#scene, layout.above(position, 0));
    return centre && this.#cesium.Cartesian2.distance(centre, pixel) <= MARKER_RADIUS_PX ? centre : undefined;
  }

  /** On the selected curtain, which is drawn over the others, or else on the nearest solid one. */
  solidCurtain(pixel: Cartesian2, { scenario, results }: State, layout: Layout): Cursor | undefined {
    const among = (bearingsDeg: readonly number[]): Cursor | undefined =>
      this.#nearest(
        pixel,
        shownResults(
          scenario,
          results.filter(({ bearingDeg }) => bearingsDeg.includes(bearingDeg)),
        ),
        layout,
      );
    return among([scenario.coverage.selectedBearingDeg]) ?? among(solidBearingsDeg(scenario.coverage));
  }

  /** On a solid curtain, since those are drawn over the faint ones, or else on the nearest of those. */
  curtain(pixel: Cartesian2, state: State, layout: Layout): Cursor | undefined {
    return (
      this.solidCurtain(pixel, state, layout) ??
      this.#nearest(pixel, shownResults(state.scenario, state.results), layout)
    );
  }

  #nearest(
    pixel: Cartesian2,
    curtains: readonly { bearingDeg: number }[],
    layout: Layout,
  ): Cursor | undefined {
    const { Cartesian3, SceneMode } = this.#cesium;
    const ray = this.#scene.mode === SceneMode.SCENE3D && this.#scene.camera.getPickRay(pixel);
    if (!ray) return undefined;

    const crossings = curtains.flatMap(({ bearingDeg }) => {
      const point = this.#cross(ray, layout, bearingDeg);
      if (!point) return [];
      return { bearingDeg, point, distanceM: Cartesian3.distance(ray.origin, point) };
    });
    for (const { bearingDeg, point } of crossings.sort((a, b) => a.distanceM - b.distanceM)) {
      const { position, heightM } = layout.locate(point);
      if (heightM < 0 || heightM > layout.ceilingM) continue;
      const rangeM = distanceM(layout.origin, position);
      if (rangeM <= layout.rangeM && !isBehindEarth(this.#cesium, this.#scene, point))
        return { bearingDeg, rangeM, heightM };
    }
    return undefined;
  }

  /** Where the ray meets a bearing's plane, unless that is on the reciprocal bearing. */
  #cross(ray: Ray, layout: Layout, bearingDeg: number): Cartesian3 | undefined {
    const { Cartesian3, IntersectionTests } = this.#cesium;
    const planes = memoised(this.#planes, layout, () => new Map());
    const { plane, forward } = memoised(planes, bearingDeg, () => this.#planeOf(layout, bearingDeg));
    const point: Cartesian3 | undefined = IntersectionTests.rayPlane(ray, plane);
    if (!point) return undefined;
    const offset = Cartesian3.subtract(point, layout.above(layout.origin, 0), new Cartesian3());
    return Cartesian3.dot(offset, forward) >= 0 ? point : undefined;
  }

  #planeOf(layout: Layout, bearingDeg: number): CurtainPlane {
    const { Cartesian3, Ellipsoid, Plane } = this.#cesium;
    const foot = layout.above(layout.origin, 0);
    const up = Ellipsoid.WGS84.geodeticSurfaceNormal(foot);
    const chord = Cartesian3.subtract(layout.point(bearingDeg, layout.rangeM, 0), foot, new Cartesian3());
    const normal = Cartesian3.normalize(Cartesian3.cross(chord, up, chord), chord);
    return { plane: Plane.fromPointNormal(foot, normal), forward: Cartesian3.cross(up, normal, up) };
  }
}

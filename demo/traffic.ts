import * as Cesium from 'cesium';
import type { Scenario } from 'cesium-seaduct';

const KNOT_MPS = 1852 / 3600;
/** The clock runs this much faster than life, for this long, and starts again. */
const TIME_LAPSE = 60;
const DURATION_S = 3600;

/** A made-up vessel: its true bearing and range in NM from own ship, its course, and its speed in knots. */
export type Vessel = readonly [
  kind: keyof typeof KINDS,
  bearingDeg: number,
  rangeNm: number,
  courseDeg: number,
  knots: number,
];

const KINDS = {
  Tanker: { heightM: 20, crossSectionM2: 10_000 },
  Ferry: { heightM: 15, crossSectionM2: 3000 },
  Trawler: { heightM: 4, crossSectionM2: 50 },
  Yacht: { heightM: 2, crossSectionM2: 5 },
};
const OWN_KNOTS = 12;

export interface Traffic {
  readonly ownShip: Cesium.Entity;
  /** Where the other vessels are now, as the panel takes them. */
  contacts(): HTMLElementTagNameMap['seaduct-panel']['contacts'];
}

/** The host's own entities, in place of any before. They are at rest until the map's clock runs. */
export function addTraffic(
  { clock, entities }: Cesium.CesiumWidget,
  { position: start, ship }: Scenario,
  others: readonly Vessel[],
): Traffic {
  entities.removeAll();
  const origin = Cesium.Cartographic.fromDegrees(start?.longitudeDeg ?? 0, start?.latitudeDeg ?? 0);
  const startTime = clock.currentTime.clone();
  const stopTime = Cesium.JulianDate.addSeconds(startTime, DURATION_S, new Cesium.JulianDate());
  Object.assign(clock, {
    startTime,
    stopTime,
    multiplier: TIME_LAPSE,
    clockRange: Cesium.ClockRange.LOOP_STOP,
  });

  const image = hullImage();
  const along = (from: Cesium.Cartographic, courseDeg: number, distanceM: number): Cesium.Cartographic =>
    Cesium.EllipsoidRhumbLine.fromStartHeadingDistance(from, Cesium.Math.toRadians(courseDeg), distanceM).end;
  const sail = (name: string, from: Cesium.Cartographic, courseDeg: number, knots: number): Cesium.Entity => {
    const position = new Cesium.SampledPositionProperty();
    position.addSamples(
      [startTime, stopTime],
      [from, along(from, courseDeg, knots * KNOT_MPS * DURATION_S)].map((place) =>
        Cesium.Cartographic.toCartesian(place),
      ),
    );
    const billboard = {
      image,
      scale: 0.5,
      rotation: -Cesium.Math.toRadians(courseDeg),
      alignedAxis: Cesium.Cartesian3.UNIT_Z,
      disableDepthTestDistance: Infinity,
    };
    return entities.add({ name, position, billboard });
  };

  const vessels = others.map(([name, bearingDeg, rangeNm, courseDeg, knots]) => ({
    name,
    ...KINDS[name],
    entity: sail(name, along(origin, bearingDeg, 1852 * rangeNm), courseDeg, knots),
  }));
  return {
    ownShip: sail('Own ship', origin, ship.headingDeg, OWN_KNOTS),
    contacts: () =>
      vessels.map(({ entity, ...vessel }) => {
        const place = Cesium.Cartographic.fromCartesian(entity.position!.getValue(clock.currentTime)!);
        const [latitudeDeg, longitudeDeg] = [place.latitude, place.longitude].map((angle) =>
          Cesium.Math.toDegrees(angle),
        );
        return { ...vessel, id: entity.id, position: { latitudeDeg, longitudeDeg } };
      }),
  };
}

function hullImage(): HTMLCanvasElement {
  const context = Object.assign(document.createElement('canvas'), { width: 28, height: 28 }).getContext(
    '2d',
  )!;
  const hull = new Path2D('M14 2L21 24H7z');
  Object.assign(context, { fillStyle: '#f2f7fc', strokeStyle: '#050c16', lineWidth: 4, lineJoin: 'round' });
  context.stroke(hull);
  context.fill(hull);
  return context.canvas;
}

import * as Cesium from 'cesium';

const KNOT_MPS = 1852 / 3600;
/** The clock runs this much faster than life, for this long, and starts again. */
const TIME_LAPSE = 60;
const DURATION_S = 3600;

/** Latitude and longitude at the start, course in degrees, and speed in knots. */
type Track = readonly [number, number, number, number];

const OWN_TRACK: Track = [36.8, 24.93, 255, 12];

/** Made-up vessels round the opening view. */
const VESSELS: readonly { name: string; track: Track; heightM: number; crossSectionM2: number }[] = [
  { name: 'Tanker', track: [36.42, 24.66, 100, 12], heightM: 20, crossSectionM2: 10_000 },
  { name: 'Ferry', track: [36.52, 25.27, 300, 8], heightM: 15, crossSectionM2: 3000 },
  { name: 'Trawler', track: [36.79, 24.72, 200, 4], heightM: 4, crossSectionM2: 50 },
  { name: 'Yacht', track: [36.88, 24.33, 10, 6], heightM: 2, crossSectionM2: 5 },
];

export interface Traffic {
  readonly ownShip: Cesium.Entity;
  /** Where the other vessels are now, as the panel takes them. */
  contacts(): HTMLElementTagNameMap['seaduct-panel']['contacts'];
}

/** The host's own entities, at rest until the map's clock runs. */
export function addTraffic({ clock, entities }: Cesium.CesiumWidget): Traffic {
  const startTime = clock.currentTime.clone();
  const stopTime = Cesium.JulianDate.addSeconds(startTime, DURATION_S, new Cesium.JulianDate());
  Object.assign(clock, {
    startTime,
    stopTime,
    multiplier: TIME_LAPSE,
    clockRange: Cesium.ClockRange.LOOP_STOP,
  });

  const image = hullImage();
  const sail = (name: string, [latitudeDeg, longitudeDeg, courseDeg, knots]: Track): Cesium.Entity => {
    const from = Cesium.Cartographic.fromDegrees(longitudeDeg, latitudeDeg);
    const course = Cesium.Math.toRadians(courseDeg);
    const line = Cesium.EllipsoidRhumbLine.fromStartHeadingDistance(
      from,
      course,
      knots * KNOT_MPS * DURATION_S,
    );
    const position = new Cesium.SampledPositionProperty();
    position.addSamples(
      [startTime, stopTime],
      [from, line.end].map((place) => Cesium.Cartographic.toCartesian(place)),
    );
    const billboard = {
      image,
      scale: 0.5,
      rotation: -course,
      alignedAxis: Cesium.Cartesian3.UNIT_Z,
      disableDepthTestDistance: Infinity,
    };
    return entities.add({ name, position, billboard });
  };

  const vessels = VESSELS.map(({ track, ...vessel }) => ({ ...vessel, entity: sail(vessel.name, track) }));
  return {
    ownShip: sail('Own ship', OWN_TRACK),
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

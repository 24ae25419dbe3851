import type { Cartesian2 } from 'cesium';
import { withStationChanged } from '../../src/engine/weather/stations.ts';
import { bearingDegTo, type Position } from '../../src/geo/geodesic.ts';
import { withWaypointMoved } from '../../src/scenario/route-edits.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import type { State } from '../state/store.ts';
import { solidBearingsDeg } from './curtain-plan.ts';
import type { Layout } from './layout.ts';
import type { Picker } from './picking.ts';

/** Something of ours under the pointer, which a drag moves. */
export interface Hold {
  /** Where it is held, on the canvas and above the ellipsoid. */
  readonly centre: Pick<Cartesian2, 'x' | 'y'>;
  readonly heightM: number;
  /** The scenario with it dragged to a position, or without one, put back. */
  readonly moved: (scenario: Scenario, position?: Position) => Scenario;
  /** The index of a weather station. */
  readonly station?: number;
  /** That of a curtain, or of its handle. */
  readonly bearingDeg?: number;
  /** Whether it is a curtain itself, which can be read, and not a marker. */
  readonly isCurtain?: boolean;
}

/** A curtain turns in whole degrees, and is selected as it does. */
function turning({ coverage: before }: Scenario, heldDeg: number): Hold['moved'] {
  const othersDeg = before.bearingsDeg.filter((bearingDeg) => bearingDeg !== heldDeg);
  return (scenario, position) => {
    const turnedDeg = position ? Math.round(bearingDegTo(scenario.position!, position)) % 360 : heldDeg;
    // Landing on another would swallow it.
    if (othersDeg.includes(turnedDeg)) return scenario;
    const selectedBearingDeg = position ? turnedDeg : before.selectedBearingDeg;
    return {
      ...scenario,
      coverage: { ...scenario.coverage, bearingsDeg: [...othersDeg, turnedDeg], selectedBearingDeg },
    };
  };
}

/** The nearest marker under a pixel, or else a solid curtain. */
export function holdAt(pixel: Cartesian2, state: State, layout: Layout, picker: Picker): Hold | undefined {
  const { scenario } = state;
  const solidDeg = solidBearingsDeg(scenario.coverage);
  const markers: (Omit<Hold, 'centre' | 'heightM'> & { at: Position })[] = [
    ...(scenario.route?.waypoints ?? []).map(({ latitudeDeg, longitudeDeg }, index) => ({
      at: { latitudeDeg, longitudeDeg },
      moved: (each: Scenario, position: Position = { latitudeDeg, longitudeDeg }) =>
        withWaypointMoved(each, index, position),
    })),
    { at: layout.origin, moved: (each, position = layout.origin) => ({ ...each, position }) },
    ...scenario.weather.stations.map(({ position: at }, station) => ({
      at,
      station,
      moved: (each: Scenario, position = at) => withStationChanged(each, station, { position }),
    })),
    ...solidDeg.map((bearingDeg) => ({
      at: layout.locate(layout.point(bearingDeg, layout.rangeM, 0)).position,
      bearingDeg,
      moved: turning(scenario, bearingDeg),
    })),
  ];
  const distancePx = ({ centre }: Hold): number => Math.hypot(centre.x - pixel.x, centre.y - pixel.y);
  const [marker] = markers
    .flatMap(({ at, ...rest }) => {
      const centre = picker.marker(pixel, layout, at);
      return centre ? { ...rest, centre, heightM: layout.seaLevelM } : [];
    })
    .sort((a, b) => distancePx(a) - distancePx(b));
  const cursor = marker ? undefined : picker.solidCurtain(pixel, state, layout);
  if (!cursor) return marker;
  const { bearingDeg } = cursor;
  const heightM = layout.seaLevelM + cursor.heightM * layout.exaggeration;
  // From side on, the pointer's ray would meet the curtain's level far away, so the drag is left to the camera.
  if (!picker.looksDownOn(pixel, heightM)) return undefined;
  return { centre: pixel, heightM, bearingDeg, isCurtain: true, moved: turning(scenario, bearingDeg) };
}

import { ductTopOver } from '../../atmosphere/evaporation-duct.ts';
import { SURFACE_LAYER_TOP_M } from '../../atmosphere/table.ts';
import { boxAround, type Box, type Field } from '../../forecast/field.ts';
import { lengthMOf, trackOf } from '../../geo/route.ts';
import { mix } from '../../math/interpolate.ts';
import type { Scenario } from '../../scenario/types.ts';
import { surfaceAirOf } from '../weather/sampled-air.ts';
import { queryOf } from './sample-weather.ts';
import { seaWeatherOf } from './sea-weather.ts';

export const DUCT_MAP_NODES = 56;
const MARGIN_M = 450_000;
/** A longer route is mapped only round the ship. */
const LONGEST_ROUTE_M = 1_500_000;

/** The evaporation duct over the sea at the scenario's time, row by row from the south-west. */
export interface DuctMap {
  readonly box: Box;
  /** NaN over land, and outside the source's area. */
  readonly heightsM: Float32Array;
  /** 1 where the bulk model is unreliable, as in stable air. */
  readonly doubts: Float32Array;
}

/** It stays put while the ship sails a route of usual length. */
function boxOf({ route, position }: Scenario): Box {
  return route?.isFollowed && lengthMOf(route) <= LONGEST_ROUTE_M
    ? boxAround(trackOf(route, MARGIN_M), MARGIN_M)
    : boxAround([position!], 1.5 * MARGIN_M);
}

/** Yields every few nodes. */
export function* ductMapOf(scenario: Scenario, fields: readonly Field[]): Generator<void, DuctMap> {
  const weather = seaWeatherOf(queryOf(scenario, fields));
  const box = boxOf(scenario);
  const [heightsM, doubts] = [0, 1].map(() => new Float32Array(DUCT_MAP_NODES ** 2).fill(NaN));
  for (let row = 0; row < DUCT_MAP_NODES && weather.atShip; row++) {
    const latitudeDeg = mix(box.southDeg, box.northDeg, row / (DUCT_MAP_NODES - 1));
    for (let column = 0; column < DUCT_MAP_NODES; column++) {
      const air = weather.at({
        latitudeDeg,
        longitudeDeg: mix(box.westDeg, box.eastDeg, column / (DUCT_MAP_NODES - 1)),
      });
      if (!air) continue;
      const { heightM, reliable } = ductTopOver(surfaceAirOf(air, weather.temperatureHeightM));
      heightsM[row * DUCT_MAP_NODES + column] = heightM ?? SURFACE_LAYER_TOP_M;
      doubts[row * DUCT_MAP_NODES + column] = Number(!reliable);
      if (column % 16 === 15) yield;
    }
  }
  return { box, heightsM, doubts };
}

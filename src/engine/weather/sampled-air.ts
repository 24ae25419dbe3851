import { ductTopOver } from '../../atmosphere/evaporation-duct.ts';
import { REFERENCE_HEIGHT_M } from '../../atmosphere/limits.ts';
import { saturationPressureHPa } from '../../atmosphere/refractivity.ts';
import type { SurfaceAir } from '../../atmosphere/surface-layer.ts';
import { extendedUpward, SURFACE_HEIGHTS_M, type MTable } from '../../atmosphere/table.ts';
import { clamp, mix } from '../../math/interpolate.ts';
import {
  SAMPLED_RANGES_M,
  SAMPLED_RADIALS,
  SAMPLED_STEPS,
  type SampledAir,
} from '../../scenario/sampled-layout.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { SampledWeather, Weather } from '../../scenario/weather-types.ts';
import { fromBase64 } from '../../support/base64.ts';
import { LruCache, memoised } from '../../support/cache.ts';

const NAMES = Object.keys(SAMPLED_STEPS) as (keyof SampledAir)[];
/** A node is left out if its neighbours give it within so many of each step. */
const TOLERANCE_STEPS = 5;

export const isPlanned = ({ source }: Pick<Weather, 'source'>): boolean =>
  source === 'forecast' || source === 'climatology';

/** Whether anything in it follows from its time. */
export const needsPlanning = ({ weather, route }: Scenario): boolean =>
  isPlanned(weather) || route !== null || weather.keptForecast !== null;

/** The sampled weather that is in use, if any. */
export const sampledWeatherIn = (weather: Weather): SampledWeather | null =>
  isPlanned(weather) ? weather.outlook : null;

/** Whether the host's weather and the stations count. A forecast and the climatology replace both. */
export const takesHostWeather = (weather: Weather): boolean => weather.fromHost && !isPlanned(weather);

export const airFrom = (valueOf: (name: keyof SampledAir, i: number) => number): SampledAir =>
  Object.fromEntries(NAMES.map((name, i) => [name, valueOf(name, i)])) as SampledAir;

const unpacked = new LruCache<DataView>(4);

/** Node 0 is at the ship, and each radial's follow from north. */
export function sampledAirAt({ air: packed, bias }: SampledWeather, node: number): SampledAir {
  const view = memoised(unpacked, packed, () => new DataView(fromBase64(packed).buffer));
  const air = airFrom((name, i) => SAMPLED_STEPS[name] * view.getInt16(2 * (node * NAMES.length + i), true));
  return {
    ...air,
    windSpeedMps: clamp(air.windSpeedMps + (bias?.windSpeedMps ?? 0), 0, 60),
    airTemperatureC: clamp(air.airTemperatureC, -60, 60),
    seaTemperatureC: clamp(air.seaTemperatureC + (bias?.seaTemperatureC ?? 0), -3, 40),
    relativeHumidityPercent: clamp(
      air.relativeHumidityPercent + (bias?.relativeHumidityPercent ?? 0),
      2,
      100,
    ),
    pressureHPa: clamp(air.pressureHPa, 800, 1120),
  };
}

export function surfaceAirOf(
  air: Omit<SampledAir, 'waveHeightM' | 'heldShare'>,
  temperatureHeightM: number,
): SurfaceAir {
  const { windSpeedMps, airTemperatureC, seaTemperatureC, relativeHumidityPercent, pressureHPa } = air;
  const vapourHPa = (relativeHumidityPercent / 100) * saturationPressureHPa(airTemperatureC, pressureHPa);
  return {
    windSpeedMps,
    windHeightM: REFERENCE_HEIGHT_M,
    airTemperatureC,
    vapourHPa,
    temperatureHeightM,
    seaTemperatureC,
    pressureHPa,
  };
}

/** The sampled weather's air at one range of a bearing, through the bulk model. */
export interface Knot {
  readonly rangeM: number;
  readonly air: SampledAir;
  readonly surface: MTable;
  readonly reliable: boolean;
}

type Node = Pick<Knot, 'rangeM' | 'air'>;

/** Each node is kept unless the line from the last one kept to the next gives it and all between. */
function needed(nodes: readonly Node[]): Node[] {
  let last = 0;
  return nodes.filter((_, i) => {
    const [from, to] = [nodes[last], nodes.at(i + 1)];
    const isGiven = ({ rangeM, air }: Node): boolean =>
      NAMES.every((name) => {
        const share = (rangeM - from.rangeM) / (to!.rangeM - from.rangeM);
        return (
          Math.abs(mix(from.air[name], to!.air[name], share) - air[name]) <=
          (name === 'heldShare' ? 0 : TOLERANCE_STEPS * SAMPLED_STEPS[name])
        );
      });
    if (i > 0 && to && nodes.slice(last + 1, i + 1).every(isGiven)) return false;
    last = i;
    return true;
  });
}

const knots = new WeakMap<SampledWeather, LruCache<readonly Knot[]>>();

/** To 400 km, between the radials on either side. The sampled weather must have its air. */
export function knotsAlong(outlook: SampledWeather, bearingDeg: number): readonly Knot[] {
  return memoised(
    memoised(knots, outlook, () => new LruCache(32)),
    String(bearingDeg),
    () => {
      const turn = ((bearingDeg % 360) * SAMPLED_RADIALS) / 360;
      const nodes = SAMPLED_RANGES_M.map((rangeM, step) => {
        const [before, after] = [Math.floor(turn), Math.ceil(turn) % SAMPLED_RADIALS].map((radial) =>
          sampledAirAt(outlook, 1 + radial * SAMPLED_RANGES_M.length + step),
        );
        return { rangeM, air: airFrom((name) => mix(before[name], after[name], turn % 1)) };
      });
      return needed([{ rangeM: 0, air: sampledAirAt(outlook, 0) }, ...nodes]).map(({ rangeM, air }) => {
        const { layer, reliable } = ductTopOver(surfaceAirOf(air, outlook.temperatureHeightM));
        const M = SURFACE_HEIGHTS_M.map((heightM) => Math.round(1e4 * layer.refractivityAt(heightM)) / 1e4);
        return { rangeM, air, reliable, surface: extendedUpward({ heightsM: SURFACE_HEIGHTS_M, M }) };
      });
    },
  );
}

/** Those that bear on cover out to a range. The first is at the ship. */
export const knotsWithin = (outlook: SampledWeather, bearingDeg: number, rangeM: number): Knot[] =>
  knotsAlong(outlook, bearingDeg).filter((_, i, all) => i === 0 || all[i - 1].rangeM < rangeM);

/** The weather as if the sampled weather's air at the ship had been observed there. */
export function asObserved(weather: Weather): Weather {
  const { outlook } = weather;
  const air = outlook?.air ? sampledAirAt(outlook, 0) : null;
  return {
    ...weather,
    windSpeedMps: air?.windSpeedMps ?? weather.windSpeedMps,
    waveHeightM: air && air.waveHeightM >= 0 ? air.waveHeightM : weather.waveHeightM,
    observations: {
      airTemperatureC: air && air.airTemperatureC,
      seaTemperatureC: air && air.seaTemperatureC,
      humidity: air && { kind: 'relativeHumidityPercent', value: air.relativeHumidityPercent },
      pressureHPa: air && air.pressureHPa,
      windMissing: false,
      windHeightM: REFERENCE_HEIGHT_M,
      temperatureHeightM: outlook?.temperatureHeightM ?? REFERENCE_HEIGHT_M,
      origin: null,
    },
  };
}

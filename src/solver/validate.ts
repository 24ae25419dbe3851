import type { AntennaPattern } from '../antenna/types.ts';
import type { Profile } from '../atmosphere/profile.ts';
import type { Surface } from '../sea/surface.ts';
import {
  checkAscending,
  checkedChoice,
  checkedList,
  checkedNumber,
  checkedNumbers,
  checkedObject,
  checkedTable,
  wrongType,
  type Limit,
} from '../support/checks.ts';
import type { Terrain } from '../terrain/types.ts';
import { LIMITS } from './limits.ts';
import { TerrainProfile } from './terrain-profile.ts';
import type { LossInputs, LossRequest } from './types.ts';

const MOST_POINTS_ON_AXIS = 20_000;
const MOST_CELLS = 4_000_000;
const MOST_PROFILES = 200;
const MOST_LEVELS = 20_000;
const MOST_TERRAIN_POINTS = 20_000;
const MOST_GAINS = 2000;

const TABLE_HEIGHT = { min: -500, max: 100_000, unit: 'm' };
const TABLE_M = { min: -2000, max: 20_000, unit: 'M-units' };
const PROFILE_RANGE = { min: 0, max: 20_000_000, unit: 'm' };
const TERRAIN_HEIGHT = { min: -12_000, max: 9000, unit: 'm' };
const TRACK_HEIGHT = { min: 0, max: TERRAIN_HEIGHT.max + LIMITS.heightM.max, unit: 'm' };
const ELEVATION = { min: -90, max: 90, unit: 'degrees' };
const GAIN = { min: -200, max: 100, unit: 'dB' };
const GASES = {
  pressureHPa: { min: 800, max: 1100, unit: 'hPa' },
  temperatureC: { min: -60, max: 60, unit: '°C' },
  vapourDensityGPerM3: { min: 0, max: 130, unit: 'g/m³' },
};
const ANTENNA_GAIN = { min: -20, max: 60, unit: 'dBi' };
const SURFACE_REFRACTIVITY = { min: 200, max: 500, unit: 'N-units' };
/** At 157 the effective earth is flat. */
const LAPSE = { min: 0, max: 150, unit: 'N-units per km' };
const SCATTER_FIELDS = ['gainsDbi', 'surfaceRefractivity', 'lapsePerKm'];
const PERMITTIVITY = { min: 1, max: 1000, unit: '' };
const CONDUCTIVITY = { min: 0, max: 1e8, unit: 'S/m' };

const INPUT_FIELDS = [
  'frequencyMHz',
  'antennaHeightM',
  'polarization',
  'beamwidthDeg',
  'elevationDeg',
  'surface',
  'windSpeedMps',
  'profiles',
  'pattern',
  'terrain',
  'gases',
  'rainRateMmPerH',
  'scatter',
];

function checkedSurface(field: string, value: unknown): Surface | undefined {
  if (value === undefined || value === 'pec') return value;
  if (typeof value !== 'object')
    throw wrongType(field, value, '"pec" or { relativePermittivity, conductivitySPerM }');
  const { relativePermittivity, conductivitySPerM } = checkedObject(field, value);
  return {
    relativePermittivity: checkedNumber(`${field}.relativePermittivity`, relativePermittivity, PERMITTIVITY),
    conductivitySPerM: checkedNumber(`${field}.conductivitySPerM`, conductivitySPerM, CONDUCTIVITY),
  };
}

function checkedProfile(field: string, value: unknown, isFirst: boolean): Profile {
  const profile = checkedObject(field, value);
  const rangeM = checkedNumber(`${field}.rangeM`, profile.rangeM ?? (isFirst ? 0 : undefined), PROFILE_RANGE);
  const number = (name: string, limit: Limit): number =>
    checkedNumber(`${field}.${name}`, profile[name], limit);
  const windSpeedMps =
    profile.windSpeedMps === undefined ? undefined : number('windSpeedMps', LIMITS.windSpeedMps);
  if (profile.heightsM === undefined && profile.M === undefined) {
    const ductM = number('evaporationDuctHeightM', LIMITS.ductHeightM);
    return { rangeM, windSpeedMps, evaporationDuctHeightM: ductM };
  }
  if (profile.evaporationDuctHeightM !== undefined) {
    throw new TypeError(
      `${field} has both evaporationDuctHeightM and a table of M; it must have one or the other.`,
    );
  }
  const [heightsM, M] = checkedTable(field, profile, { heightsM: TABLE_HEIGHT, M: TABLE_M }, MOST_LEVELS);
  return { rangeM, windSpeedMps, heightsM, M };
}

function checkedPattern(field: string, value: unknown = 'gaussian'): AntennaPattern {
  if (typeof value !== 'object')
    return checkedChoice(field, value, ['gaussian', 'sinc', 'cosecantSquared', 'omni']);
  const [elevationsDeg, gainsDb] = checkedTable(
    field,
    value,
    { elevationsDeg: ELEVATION, gainsDb: GAIN },
    MOST_GAINS,
  );
  return { elevationsDeg, gainsDb };
}

function checkedTerrain(field: string, value: unknown): Terrain | undefined {
  if (value === undefined) return undefined;
  const { surface } = checkedObject(field, value, ['rangesM', 'heightsM', 'surface']);
  const [rangesM, heightsM] = checkedTable(
    field,
    value,
    { rangesM: PROFILE_RANGE, heightsM: TERRAIN_HEIGHT },
    MOST_TERRAIN_POINTS,
    1,
  );
  return { rangesM, heightsM, surface: checkedSurface(`${field}.surface`, surface) };
}

function checkedGases(field: string, value: unknown): LossInputs['gases'] {
  if (value === undefined || typeof value === 'boolean') return value;
  if (typeof value !== 'object')
    throw wrongType(field, value, `true, false or { ${Object.keys(GASES).join(', ')} }`);
  const given = checkedObject(field, value, Object.keys(GASES));
  const limits = Object.entries(GASES).filter(([name]) => given[name] !== undefined);
  return Object.fromEntries(
    limits.map(([name, limit]) => [name, checkedNumber(`${field}.${name}`, given[name], limit)]),
  );
}

function checkedGains(field: string, value: unknown): [number, number] {
  const [ownDbi, otherDbi] = checkedNumbers(field, value, ANTENNA_GAIN, 2, 2);
  return [ownDbi, otherDbi];
}

function checkedScatter(field: string, value: unknown): LossInputs['scatter'] {
  if (value === undefined || typeof value === 'boolean') return value;
  if (typeof value !== 'object')
    throw wrongType(field, value, `true, false or { ${SCATTER_FIELDS.join(', ')} }`);
  const given = checkedObject(field, value, SCATTER_FIELDS);
  const number = (name: string, limit: Limit): number | undefined =>
    given[name] === undefined ? undefined : checkedNumber(`${field}.${name}`, given[name], limit);
  return {
    gainsDbi: given.gainsDbi === undefined ? undefined : checkedGains(`${field}.gainsDbi`, given.gainsDbi),
    surfaceRefractivity: number('surfaceRefractivity', SURFACE_REFRACTIVITY),
    lapsePerKm: number('lapsePerKm', LAPSE),
  };
}

/** Heights are above sea level, so on land the limits rise with the ground. */
function antennaLimitOver(terrain: Terrain | undefined): Limit {
  const groundM = new TerrainProfile(terrain).heightAt(0);
  const { min, max, unit } = LIMITS.antennaHeightM;
  if (groundM === 0) return LIMITS.antennaHeightM;
  return {
    min: groundM + min,
    max: groundM + max,
    unit: `${unit} above sea level, where the ground is at ${groundM} ${unit}`,
  };
}

function checkedInputs(value: unknown): LossInputs {
  const inputs = checkedObject('inputs', value, INPUT_FIELDS);
  const number = (field: keyof typeof LIMITS, fallback?: number): number =>
    checkedNumber(`inputs.${field}`, inputs[field] === undefined ? fallback : inputs[field], LIMITS[field]);
  const pattern = checkedPattern('inputs.pattern', inputs.pattern);
  const terrain = checkedTerrain('inputs.terrain', inputs.terrain);
  const checked = {
    pattern,
    terrain,
    frequencyMHz: number('frequencyMHz'),
    antennaHeightM: checkedNumber('inputs.antennaHeightM', inputs.antennaHeightM, antennaLimitOver(terrain)),
    polarization: checkedChoice('inputs.polarization', inputs.polarization, ['H', 'V']),
    beamwidthDeg: number('beamwidthDeg', pattern === 'omni' || typeof pattern === 'object' ? 180 : undefined),
    elevationDeg: number('elevationDeg', 0),
    surface: checkedSurface('inputs.surface', inputs.surface),
    windSpeedMps: number('windSpeedMps', 0),
    gases: checkedGases('inputs.gases', inputs.gases),
    scatter: checkedScatter('inputs.scatter', inputs.scatter),
    rainRateMmPerH: number('rainRateMmPerH', 0),
    profiles: checkedList('inputs.profiles', inputs.profiles, 1, MOST_PROFILES).map((profile, i) =>
      checkedProfile(`inputs.profiles[${i}]`, profile, i === 0),
    ),
  };
  checkAscending(
    (i) => `inputs.profiles[${i}].rangeM`,
    checked.profiles.map((profile) => profile.rangeM ?? 0),
  );
  return checked;
}

/** A copy of the request, or an error that names the field, its value and what is allowed. */
export function checkedRequest(value: unknown): LossRequest {
  const request = checkedObject('The request', value);
  const inputs = checkedInputs(request.inputs);
  const rangesM = checkedNumbers('rangesM', request.rangesM, LIMITS.rangeM, 1, MOST_POINTS_ON_AXIS);
  const heightsM = checkedNumbers('heightsM', request.heightsM, LIMITS.heightM, 1, MOST_POINTS_ON_AXIS);
  const cells = rangesM.length * heightsM.length;
  if (cells > MOST_CELLS) {
    throw new RangeError(
      `rangesM by heightsM is ${cells} points; ask for fewer of either, ${MOST_CELLS} in all at most.`,
    );
  }
  return { inputs, rangesM, heightsM };
}

/** As `checkedRequest`, for ascending ranges with one height each. */
export function checkedHeightCut(value: unknown): LossRequest {
  const request = checkedObject('The request', value);
  const inputs = checkedInputs(request.inputs);
  const rangesM = checkedNumbers('rangesM', request.rangesM, LIMITS.rangeM, 1, MOST_POINTS_ON_AXIS);
  checkAscending((i) => `rangesM[${i}]`, rangesM);
  const heightsM = checkedNumbers('heightsM', request.heightsM, TRACK_HEIGHT, 1, MOST_POINTS_ON_AXIS);
  if (heightsM.length !== rangesM.length) {
    throw new RangeError(
      `heightsM has ${heightsM.length} entries; it must have ${rangesM.length}, as rangesM does.`,
    );
  }
  return { inputs, rangesM, heightsM };
}

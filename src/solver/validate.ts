import {
  checkAscending,
  checkedChoice,
  checkedList,
  checkedNumber,
  checkedNumbers,
  checkedObject,
  checkSameLength,
  wrongType,
} from './checks.ts';
import { LIMITS } from './limits.ts';
import type { LossInputs, LossRequest, Profile, Surface } from './types.ts';

const MOST_POINTS_ON_AXIS = 20_000;
const MOST_CELLS = 4_000_000;
const MOST_PROFILES = 200;
const MOST_LEVELS = 20_000;

const TABLE_HEIGHT = { min: -500, max: 100_000, unit: 'm' };
const TABLE_M = { min: -2000, max: 20_000, unit: 'M-units' };
const PROFILE_RANGE = { min: 0, max: 20_000_000, unit: 'm' };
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
  if (profile.heightsM === undefined && profile.M === undefined) {
    const ductM = checkedNumber(
      `${field}.evaporationDuctHeightM`,
      profile.evaporationDuctHeightM,
      LIMITS.ductHeightM,
    );
    return { rangeM, evaporationDuctHeightM: ductM };
  }
  if (profile.evaporationDuctHeightM !== undefined) {
    throw new TypeError(
      `${field} has both evaporationDuctHeightM and a table of M; it must have one or the other.`,
    );
  }
  const heightsM = checkedNumbers(`${field}.heightsM`, profile.heightsM, TABLE_HEIGHT, 2, MOST_LEVELS);
  const M = checkedNumbers(`${field}.M`, profile.M, TABLE_M, 2, MOST_LEVELS);
  checkAscending((i) => `${field}.heightsM[${i}]`, heightsM);
  checkSameLength(`${field}.M`, M, 'heightsM', heightsM);
  return { rangeM, heightsM, M };
}

function checkedInputs(value: unknown): LossInputs {
  const inputs = checkedObject('inputs', value, INPUT_FIELDS);
  const number = (field: keyof typeof LIMITS, fallback?: number): number =>
    checkedNumber(`inputs.${field}`, inputs[field] === undefined ? fallback : inputs[field], LIMITS[field]);
  const checked = {
    frequencyMHz: number('frequencyMHz'),
    antennaHeightM: number('antennaHeightM'),
    polarization: checkedChoice('inputs.polarization', inputs.polarization, ['H', 'V']),
    beamwidthDeg: number('beamwidthDeg'),
    elevationDeg: number('elevationDeg', 0),
    surface: checkedSurface('inputs.surface', inputs.surface),
    windSpeedMps: number('windSpeedMps', 0),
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

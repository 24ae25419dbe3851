// Which records a duct needs. Maximum, soil and cloud-top temperatures differ from them by number or by level.
import { KELVIN } from '../../atmosphere/refractivity.ts';
import type { Quantity } from '../../forecast/field.ts';
import type { GribRecord } from './record.ts';

export type Parameter = Quantity | 'eastWindMps' | 'northWindMps';
type Level = 'screen' | 'mast' | 'surface' | 'sea level';

interface Meaning {
  readonly parameter: Parameter;
  /** As "discipline.category.number" in edition 2. */
  readonly codes: readonly string[];
  /** In edition 1: the WMO's numbers, and ECMWF's as "table.number", which say their own level. */
  readonly numbers: readonly number[];
  readonly ecmwf?: string;
  readonly levels: readonly Level[];
}

/** Wave models put their 10 m wind at the surface. */
const WIND: readonly Level[] = ['mast', 'surface'];
const SEA: readonly Level[] = ['surface', 'sea level'];

const MEANINGS: readonly Meaning[] = [
  { parameter: 'windSpeedMps', codes: ['0.2.1'], numbers: [32], ecmwf: '128.207', levels: WIND },
  { parameter: 'eastWindMps', codes: ['0.2.2'], numbers: [33], ecmwf: '128.165', levels: WIND },
  { parameter: 'northWindMps', codes: ['0.2.3'], numbers: [34], ecmwf: '128.166', levels: WIND },
  { parameter: 'airTemperatureC', codes: ['0.0.0'], numbers: [11], ecmwf: '128.167', levels: ['screen'] },
  { parameter: 'seaTemperatureC', codes: ['10.3.0'], numbers: [80], ecmwf: '128.34', levels: SEA },
  {
    parameter: 'surfaceTemperatureC',
    codes: ['0.0.0', '0.0.17'],
    numbers: [11],
    ecmwf: '128.235',
    levels: ['surface'],
  },
  { parameter: 'relativeHumidityPercent', codes: ['0.1.1'], numbers: [52], levels: ['screen'] },
  { parameter: 'dewPointC', codes: ['0.0.6'], numbers: [17], ecmwf: '128.168', levels: ['screen'] },
  { parameter: 'specificHumidityGPerKg', codes: ['0.1.0'], numbers: [51], levels: ['screen'] },
  { parameter: 'pressureHPa', codes: ['0.3.1'], numbers: [2], ecmwf: '128.151', levels: SEA },
  { parameter: 'pressureHPa', codes: ['0.3.0'], numbers: [1], levels: ['sea level'] },
  { parameter: 'surfacePressureHPa', codes: ['0.3.0'], numbers: [1], ecmwf: '128.134', levels: ['surface'] },
  { parameter: 'waveHeightM', codes: ['10.0.3'], numbers: [100], ecmwf: '140.229', levels: SEA },
  { parameter: 'landShare', codes: ['2.0.0'], numbers: [81], ecmwf: '128.172', levels: SEA },
];

const ECMWF = 98;
/** Tables from this number on are a centre's own. */
const LOCAL_TABLES = 128;

function levelOf({ edition, levelType, level }: GribRecord): Level | undefined {
  const [seaLevel, aboveSea, aboveGround] = edition === 1 ? [102, 103, 105] : [101, 102, 103];
  const underSea = 160;
  if (levelType === 1 || (levelType === underSea && level <= 1)) return 'surface';
  if (levelType === seaLevel || (levelType === aboveSea && level === 0)) return 'sea level';
  if (levelType !== aboveGround && levelType !== aboveSea) return undefined;
  return level === 10 ? 'mast' : level >= 1 && level <= 2 ? 'screen' : level === 0 ? 'surface' : undefined;
}

export function parameterOf(record: GribRecord): Parameter | undefined {
  const { edition, centre, parameter: code, isInstant } = record;
  const level = levelOf(record);
  if (!level || !isInstant) return undefined;
  const isLocal = edition === 1 && code[0] >= LOCAL_TABLES;
  return MEANINGS.find(({ codes, numbers, ecmwf, levels }) =>
    isLocal
      ? centre === ECMWF && ecmwf === code.join('.')
      : levels.includes(level) &&
        (edition === 1 ? numbers.includes(code[1]) : codes.includes(code.join('.'))),
  )?.parameter;
}

export interface Conversion {
  readonly name: string;
  /** From GRIB's unit. */
  readonly scale?: number;
  readonly offset?: number;
  /** What can be true, after conversion. */
  readonly range: readonly [number, number];
  /** Whether files fill its land with whatever number they like. */
  readonly isSeaOnly?: boolean;
}

const temperature = (name: string): Conversion => ({ name, offset: -KELVIN, range: [-110, 85] });

export const CONVERSIONS: Readonly<Record<Parameter, Conversion>> = {
  windSpeedMps: { name: 'wind', range: [-0.1, 120] },
  eastWindMps: { name: 'wind', range: [-120, 120] },
  northWindMps: { name: 'wind', range: [-120, 120] },
  airTemperatureC: temperature('air temperature'),
  surfaceTemperatureC: temperature('surface temperature'),
  seaTemperatureC: { ...temperature('sea temperature'), range: [-4, 40], isSeaOnly: true },
  dewPointC: temperature('dew point'),
  relativeHumidityPercent: { name: 'humidity', range: [0, 130] },
  specificHumidityGPerKg: { name: 'humidity', scale: 1000, range: [-0.1, 60] },
  pressureHPa: { name: 'pressure', scale: 0.01, range: [850, 1120] },
  surfacePressureHPa: { name: 'pressure', scale: 0.01, range: [300, 1120] },
  waveHeightM: { name: 'wave height', range: [0, 35], isSeaOnly: true },
  landShare: { name: 'land mask', range: [-0.01, 1.01] },
};

const CENTRES: Partial<Record<number, string>> = {
  1: 'BoM',
  7: 'NOAA',
  34: 'JMA',
  54: 'ECCC',
  58: 'FNMOC',
  74: 'Met Office',
  78: 'DWD',
  82: 'SMHI',
  84: 'Météo-France',
  85: 'Météo-France',
  86: 'FMI',
  88: 'MET Norway',
  94: 'DMI',
  98: 'ECMWF',
  99: 'KNMI',
  215: 'MeteoSwiss',
};
/** By NCEP's number of the generating process. */
const NOAA_MODELS: Partial<Record<number, string>> = {
  11: 'wave model',
  81: 'GFS',
  84: 'NAM',
  96: 'GFS',
  107: 'GEFS',
  180: 'reanalysis',
};

/** Undefined for a centre that is not known here. */
export function modelOf({ centre, process }: GribRecord): string | undefined {
  return CENTRES[centre] && [CENTRES[centre], centre === 7 && NOAA_MODELS[process]].filter(Boolean).join(' ');
}

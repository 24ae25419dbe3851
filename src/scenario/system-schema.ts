import * as v from 'valibot';
import { MAX_GAIN_ROWS } from '../antenna/types.ts';
import { MAX_FIT, SCENARIO_LIMITS as LIMITS } from './limits.ts';
import { ascending, describeLimit, either, group, listOf, oneLine, oneOf, within } from './schema-parts.ts';
import { DEFAULT_FIT, DEFAULT_SYSTEMS as DEFAULTS } from './system-presets.ts';

/** A group of which any field, or the whole, may be left out. */
function withDefaults<T extends object>(
  defaults: T,
  entries: { [Field in keyof T]: v.GenericSchema<unknown, T[Field]> },
): v.GenericSchema<unknown, T> {
  const optional = Object.entries<v.GenericSchema>(entries).map(
    ([field, schema]) => [field, v.optional(schema, defaults[field as keyof T])] as const,
  );
  return v.optional(group(Object.fromEntries(optional)), {}) as v.GenericSchema as v.GenericSchema<
    unknown,
    T
  >;
}

const gainTable = v.pipe(
  group({
    elevationsDeg: v.pipe(
      listOf(within(LIMITS.tableElevationDeg), 2, MAX_GAIN_ROWS, 'elevations'),
      ascending,
    ),
    gainsDb: listOf(within(LIMITS.tableGainDb), 2, MAX_GAIN_ROWS, 'gains'),
  }),
  v.forward(
    v.check(
      ({ elevationsDeg, gainsDb }) => elevationsDeg.length === gainsDb.length,
      'as long as elevationsDeg',
    ),
    ['gainsDb'],
  ),
);
const azimuthTable = v.pipe(
  group({
    azimuthsDeg: v.pipe(listOf(within(LIMITS.bearingDeg), 2, MAX_GAIN_ROWS, 'azimuths'), ascending),
    gainsDb: listOf(within({ ...LIMITS.tableGainDb, max: 0 }), 2, MAX_GAIN_ROWS, 'gains'),
  }),
  v.forward(
    v.check(({ azimuthsDeg, gainsDb }) => azimuthsDeg.length === gainsDb.length, 'as long as azimuthsDeg'),
    ['gainsDb'],
  ),
);
const namedPattern = oneOf('gaussian', 'sinc', 'cosecantSquared', 'omni');
const pattern = either([namedPattern, gainTable], (value) => (typeof value === 'object' ? 1 : 0));

export const antenna = group({
  heightM: within(LIMITS.antennaHeightM),
  frequencyMHz: within(LIMITS.frequencyMHz),
  polarization: oneOf('H', 'V'),
  pattern: v.optional(pattern, 'gaussian'),
  beamwidthDeg: within(LIMITS.beamwidthDeg),
  elevationDeg: within(LIMITS.elevationDeg),
  fixedBeam: v.nullish(
    group({
      directionDeg: within(LIMITS.bearingDeg),
      beamwidthDeg: within(LIMITS.azimuthBeamwidthDeg),
      pattern: v.optional(azimuthTable),
    }),
    null,
  ),
});

const PULSES = describeLimit(LIMITS.pulses).replace('a number', 'a whole number');

export const swerling = v.picklist([0, 1, 2, 3, 4], '0, 1, 2, 3 or 4');

export const targetKind = oneOf('auto', 'vessel', 'reflector', 'lowFlier', 'aircraft');

const receiver = {
  heightM: within(LIMITS.targetHeightM),
  sensitivityDbm: within(LIMITS.sensitivityDbm),
  gainDbi: within(LIMITS.gainDbi),
};

export const systemFields = {
  question: v.optional(oneOf('detect', 'intercept', 'communicate'), DEFAULTS.question),
  transmitter: withDefaults(DEFAULTS.transmitter, {
    powerW: within(LIMITS.powerW),
    gainDbi: within(LIMITS.gainDbi),
  }),
  radar: withDefaults(DEFAULTS.radar, {
    source: v.picklist(['budget', 'range'], '"budget" or "range"'),
    pulseWidthUs: within(LIMITS.pulseWidthUs),
    mediumPulseWidthUs: within(LIMITS.pulseWidthUs),
    shortPulseWidthUs: within(LIMITS.pulseWidthUs),
    compressedPulseWidthUs: v.nullable(within(LIMITS.pulseWidthUs)),
    azimuthBeamwidthDeg: within(LIMITS.azimuthBeamwidthDeg),
    frequencyAgile: v.boolean('true or false'),
    dopplerImprovementDb: within(LIMITS.dopplerImprovementDb),
    noiseFigureDb: within(LIMITS.noiseFigureDb),
    lossesDb: within(LIMITS.lossesDb),
    pulses: v.pipe(within(LIMITS.pulses, PULSES), v.integer(PULSES)),
    detectionProbability: within(LIMITS.detectionProbability),
    falseAlarmProbability: within(LIMITS.falseAlarmProbability),
    freeSpaceRangeM: within(LIMITS.freeSpaceRangeM),
    referenceCrossSectionM2: within(LIMITS.crossSectionM2),
  }),
  target: withDefaults(DEFAULTS.target, {
    kind: targetKind,
    heightM: within(LIMITS.targetHeightM),
    crossSectionM2: within(LIMITS.crossSectionM2),
    swerling,
  }),
  interceptor: withDefaults(DEFAULTS.interceptor, receiver),
  link: withDefaults(DEFAULTS.link, {
    ...receiver,
    lossesDb: within(LIMITS.lossesDb),
    fadeMarginDb: within(LIMITS.fadeMarginDb),
  }),
};

const { transmitter, radar, link, target, interceptor } = systemFields;
const name = oneLine(1, MAX_FIT.nameCharacters);
const ownSystem = group({ name, role: oneOf('radar', 'radio'), antenna, transmitter, radar, link });

export const shipFit = withDefaults(DEFAULT_FIT, {
  systems: v.pipe(
    listOf(ownSystem, 0, MAX_FIT.systems, 'systems'),
    v.check(
      (systems) => new Set(systems.map((system) => system.name)).size === systems.length,
      'a list in which no name is used twice',
    ),
  ),
  chosen: v.nullable(name),
  targets: listOf(target, 0, MAX_FIT.targets, 'targets'),
  listeners: listOf(interceptor, 0, MAX_FIT.listeners, 'listeners'),
  mastHeightTyped: v.boolean('true or false'),
});

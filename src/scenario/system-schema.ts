import * as v from 'valibot';
import { SYSTEM_LIMITS as LIMITS } from './limits.ts';
import { describeLimit, group, oneOf, within } from './schema-parts.ts';
import { DEFAULT_SYSTEMS as DEFAULTS } from './system-presets.ts';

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

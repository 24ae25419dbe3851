import { html, nothing, type TemplateResult } from 'lit';
import type {
  Link,
  Radar,
  Receiver,
  Swerling,
  Target,
  TargetKind,
  Transmitter,
} from '../../../src/radar/equipment.ts';
import { kindOf, TALLEST_VESSEL_M, vesselSpanM } from '../../../src/radar/target.ts';
import { SCENARIO_LIMITS as LIMITS } from '../../../src/scenario/limits.ts';
import { LISTENER_PRESETS, listenerPresetOf } from '../../../src/scenario/system-presets.ts';
import type { Scenario } from '../../../src/scenario/types.ts';
import type { Limit } from '../../../src/support/checks.ts';
import {
  DEGREES,
  heightMeasure,
  rangeMeasure,
  type Measure,
  type Spacing,
} from '../../../src/units/measures.ts';
import { formatHeight, formatNumber, formatRange, type Units } from '../../../src/units/units.ts';
import { checkbox, choice, select } from '../controls/choices.ts';
import { slider } from '../controls/slider-field.ts';

/** A part of the scenario, and how to change it. */
export interface Editable<T> {
  readonly value: T;
  readonly units: Units;
  readonly set: (change: Partial<T>) => void;
}

interface Scale {
  readonly limit: Limit;
  readonly measure: Measure;
  readonly spacing: Spacing;
}

function scaleOf(limit: Limit, spacing: Spacing, decimals: number, more: Partial<Measure> = {}): Scale {
  return { limit, spacing, measure: { unit: limit.unit, scale: 1, decimals, ...more } };
}

const POWER = scaleOf(LIMITS.powerW, 'log', 3, { typedUnits: { kw: 1000 } });
const GAIN = scaleOf(LIMITS.gainDbi, 1, 1, { typedUnits: { db: 1 } });
const PULSE = scaleOf(LIMITS.pulseWidthUs, 'log', 3, { typedUnits: { us: 1, μs: 1, ns: 0.001, ms: 1000 } });
const AZIMUTH = { limit: LIMITS.azimuthBeamwidthDeg, measure: DEGREES, spacing: 'log' } as const;
const IMPROVEMENT = scaleOf(LIMITS.dopplerImprovementDb, 1, 1);
const NOISE = scaleOf(LIMITS.noiseFigureDb, 0.5, 1);
const LOSSES = scaleOf(LIMITS.lossesDb, 0.5, 1);
const FADE = scaleOf(LIMITS.fadeMarginDb, 1, 1);
const PULSES = scaleOf(LIMITS.pulses, 'log', 0, { unit: '×' });
const CHANCE = scaleOf(LIMITS.detectionProbability, 5, 1, { unit: '%', scale: 0.01 });
const CROSS_SECTION = scaleOf(LIMITS.crossSectionM2, 'log', 4, { typedUnits: { sqm: 1 } });
const SENSITIVITY = scaleOf(LIMITS.sensitivityDbm, 1, 1);

const heightIn = (units: Units): Scale => ({
  limit: LIMITS.targetHeightM,
  measure: heightMeasure(units),
  spacing: 'log',
});

const ECHOES: Record<Swerling, string> = {
  0: '0: steady echo',
  1: '1: slow, deep fades',
  2: '2: fast, deep fades',
  3: '3: slow, mild fades',
  4: '4: fast, mild fades',
};
const KINDS: Record<TargetKind, string> = {
  vessel: 'Vessel',
  reflector: 'Reflector afloat',
  lowFlier: 'Low flier',
  aircraft: 'Aircraft',
};
const FALSE_ALARMS = Array.from({ length: 11 }, (_, i) => Number(`1e-${i + 2}`));

function field<Key extends string>(
  { value, set }: Editable<Record<NoInfer<Key>, number>>,
  key: Key,
  label: string,
  scale: Scale,
  hint = '',
): TemplateResult {
  const change = (number: number): void => set({ [key]: number } as Record<Key, number>);
  return slider({ label, value: value[key], hint, set: change, ...scale });
}

function heightHint({ value, units }: Editable<Target>): string {
  const [bottom, top] = vesselSpanM(value.heightM).map((heightM) => formatHeight(heightM, units));
  return {
    vessel: `Its echo is spread from ${bottom} to ${top}`,
    reflector: 'Above the sea',
    lowFlier: 'Above the sea or land under it',
    aircraft: 'Above sea level',
  }[kindOf(value)];
}

export function targetFields(target: Editable<Target>): TemplateResult {
  return html`
    ${select({
      label: 'Taken as',
      value: kindOf(target.value),
      choices: Object.keys(KINDS) as TargetKind[],
      nameOf: (kind) => KINDS[kind],
      set: (kind) =>
        target.set({
          kind,
          heightM: Math.min(target.value.heightM, kind === 'vessel' ? TALLEST_VESSEL_M : Infinity),
        }),
    })}
    ${field(target, 'heightM', 'Target height', heightIn(target.units), heightHint(target))}
    ${field(target, 'crossSectionM2', 'Cross-section', CROSS_SECTION, 'Radar cross-section (RCS)')}
    ${select<Swerling>({
      label: 'Swerling',
      value: target.value.swerling,
      choices: [0, 1, 2, 3, 4],
      nameOf: (swerling) => ECHOES[swerling],
      set: (swerling) => target.set({ swerling }),
    })}
  `;
}

export function transmitterFields(transmitter: Editable<Transmitter>): TemplateResult {
  return html`
    ${field(transmitter, 'powerW', 'Power', POWER, 'For a radar, the peak')}
    ${field(transmitter, 'gainDbi', 'Own gain', GAIN)}
  `;
}

function pulseFields(radar: Editable<Radar>): TemplateResult {
  const { compressedPulseWidthUs: compressedUs, shortPulseWidthUs } = radar.value;
  const compress = (compressedPulseWidthUs: number | null): void => radar.set({ compressedPulseWidthUs });
  const toggle = (): void => compress(compressedUs === null ? shortPulseWidthUs : null);
  return html`
    ${field(radar, 'pulseWidthUs', 'Long pulse', PULSE)}
    ${field(radar, 'mediumPulseWidthUs', 'Medium pulse', PULSE)}
    ${field(radar, 'shortPulseWidthUs', 'Short pulse', PULSE, 'The best is used at each range')}
    ${checkbox({ label: 'Pulse compression', checked: compressedUs !== null, indented: true, toggle })}
    ${compressedUs === null ? nothing : slider({ label: 'Compressed to', value: compressedUs, set: compress, ...PULSE })}
  `;
}

function budgetFields(radar: Editable<Radar>, transmitter: Editable<Transmitter>): TemplateResult {
  return html`
    ${transmitterFields(transmitter)} ${pulseFields(radar)}
    ${field(radar, 'azimuthBeamwidthDeg', 'Azimuth beam', AZIMUTH, 'Narrower lights less clutter')}
    ${field(radar, 'dopplerImprovementDb', 'Doppler gain', IMPROVEMENT, 'Against clutter (MTI); 0 for none')}
    ${checkbox({ label: 'Frequency agile', checked: radar.value.frequencyAgile, indented: true, toggle: () => radar.set({ frequencyAgile: !radar.value.frequencyAgile }) })}
    ${field(radar, 'noiseFigureDb', 'Noise figure', NOISE)} ${field(radar, 'lossesDb', 'Losses', LOSSES)}
  `;
}

function knownRangeFields(radar: Editable<Radar>): TemplateResult {
  const range: Scale = { limit: LIMITS.freeSpaceRangeM, measure: rangeMeasure(radar.units), spacing: 'log' };
  return html`
    ${field(radar, 'freeSpaceRangeM', 'Known range', range, 'In free space')}
    ${field(radar, 'referenceCrossSectionM2', 'Against', CROSS_SECTION, 'The target it is quoted for')}
  `;
}

export function radarFields(radar: Editable<Radar>, transmitter: Editable<Transmitter>): TemplateResult {
  const { value, set } = radar;
  const setPulses = (pulses: number): void => {
    if (!Number.isInteger(pulses)) throw new RangeError(`Pulses must be a whole number, not ${pulses}.`);
    set({ pulses });
  };
  return html`
    <div class="row">
      ${choice({
        label: 'Radar given by',
        value: value.source,
        choices: { budget: 'Power and receiver', range: 'Free-space range' },
        set: (source) => set({ source }),
      })}
    </div>
    ${value.source === 'budget' ? budgetFields(radar, transmitter) : knownRangeFields(radar)}
    ${slider({ label: 'Pulses', value: value.pulses, hint: 'Integrated in one scan', set: setPulses, ...PULSES })}
    ${field(radar, 'detectionProbability', 'Seen at', CHANCE, 'Chance of detection in one scan')}
    ${select({
      label: 'False alarms',
      value: value.falseAlarmProbability,
      choices: [...new Set([...FALSE_ALARMS, value.falseAlarmProbability])].sort((a, b) => b - a),
      nameOf: (chance) => `1 in ${Math.round(1 / chance).toLocaleString('en')}`,
      set: (falseAlarmProbability) => set({ falseAlarmProbability }),
    })}
  `;
}

export function receiverHeightField(receiver: Editable<Receiver>): TemplateResult {
  return field(receiver, 'heightM', 'Their height', heightIn(receiver.units));
}

function receiverFields(receiver: Editable<Receiver>): TemplateResult {
  return html`
    ${field(receiver, 'sensitivityDbm', 'Sensitivity', SENSITIVITY, 'Lower hears weaker signals')}
    ${field(receiver, 'gainDbi', 'Their gain', GAIN)}
  `;
}

export function listenerFields(listener: Editable<Receiver>): TemplateResult {
  return html`
    ${select({
      label: 'Listener',
      value: listenerPresetOf(listener.value),
      choices: LISTENER_PRESETS,
      nameOf: ({ name }) => name,
      set: ({ receiver }) => listener.set(receiver),
    })}
    ${receiverFields(listener)}
  `;
}

export function linkFields(link: Editable<Link>): TemplateResult {
  return html`
    ${receiverFields(link)} ${field(link, 'lossesDb', 'Cable losses', LOSSES, 'Both ends together')}
    ${field(link, 'fadeMarginDb', 'Fade margin', FADE, 'Held in reserve')}
  `;
}

const formatArea = (areaM2: number): string => `${formatNumber(areaM2, 4)} m²`;
const formatPower = (powerW: number): string =>
  powerW < 1000 ? `${formatNumber(powerW, 3)} W` : `${formatNumber(powerW / 1000, 2)} kW`;

/** As "5 m² at 2 m · 25 kW". */
export function summariseDetection({ target, radar, transmitter, view }: Scenario): string {
  const strength =
    radar.source === 'budget'
      ? formatPower(transmitter.powerW)
      : formatRange(radar.freeSpaceRangeM, view.units);
  return `${formatArea(target.crossSectionM2)} at ${formatHeight(target.heightM, view.units)} · ${strength}`;
}

/** As "−60 dBm · 25 kW". */
export function summariseReception({ transmitter }: Scenario, { sensitivityDbm }: Receiver): string {
  return `${formatNumber(sensitivityDbm, 1).replace('-', '−')} dBm · ${formatPower(transmitter.powerW)}`;
}

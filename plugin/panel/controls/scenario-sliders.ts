import { html, type TemplateResult } from 'lit';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import type { Scenario, View } from '../../../src/scenario/types.ts';
import type { Conditions } from '../../../src/scenario/weather-types.ts';
import { isSeldomFullyDeveloped, seaState, seaStateOfWaves } from '../../../src/sea/sea-state.ts';
import { heightMeasure, speedMeasure } from '../../../src/units/measures.ts';
import { formatHeight, type Units } from '../../../src/units/units.ts';
import { slider } from './slider-field.ts';

export interface ConditionsOptions {
  readonly conditions: Conditions;
  readonly units: Units;
  readonly set: (change: Partial<Conditions>) => void;
}

function describeSea(windAt10Mps: number, observedWavesM: number | null, units: Units): string {
  const sea = observedWavesM === null ? seaState(windAt10Mps) : seaStateOfWaves(observedWavesM);
  const waves = formatHeight(sea.significantWaveHeightM, units);
  if (observedWavesM !== null) return `Sea state ${sea.code}, observed waves ${waves}`;
  if (isSeldomFullyDeveloped(windAt10Mps)) return `Sea state ${sea.code}: ${waves} if fully developed`;
  return `Sea state ${sea.code}, ${sea.name.toLowerCase().replace(/ \(.*/, '')}, waves ${waves}`;
}

interface WindOptions {
  /** The wind that raises the sea, where the one shown is measured at another height. */
  readonly at10Mps?: number;
  readonly missing?: boolean;
  readonly observedWavesM?: number | null;
}

export function windSlider(
  { conditions, units, set }: ConditionsOptions,
  { at10Mps = conditions.windSpeedMps, missing = false, observedWavesM = null }: WindOptions = {},
): TemplateResult {
  return slider({
    label: 'Wind',
    value: conditions.windSpeedMps,
    missing,
    limit: SCENARIO_LIMITS.windSpeedMps,
    measure: speedMeasure(units),
    spacing: units.speed === 'kn' ? 1 : 0.5,
    hint: missing ? 'Not observed: enter the true wind' : describeSea(at10Mps, observedWavesM, units),
    set: (windSpeedMps) => set({ windSpeedMps }),
  });
}

export function ductSlider({ conditions, units, set }: ConditionsOptions): TemplateResult {
  return slider({
    label: 'Duct height',
    value: conditions.ductHeightM,
    limit: SCENARIO_LIMITS.ductHeightM,
    measure: heightMeasure(units),
    spacing: units.height === 'ft' ? 1 : 0.5,
    set: (ductHeightM) => set({ ductHeightM }),
  });
}

/** Wind and duct at one place. */
export function conditionsSliders(options: ConditionsOptions, observedWavesM: number | null): TemplateResult {
  return html`${windSlider(options, { observedWavesM })}${ductSlider(options)}`;
}

/** The height at which loss is charted, which is also that of a footprint of loss. */
export function cutHeightSlider(
  label: string,
  { view, coverage }: Scenario,
  set: (change: Partial<View>) => void,
): TemplateResult {
  return slider({
    label,
    value: view.cutHeightM,
    limit: { ...SCENARIO_LIMITS.cutHeightM, max: coverage.ceilingM },
    measure: heightMeasure(view.units),
    spacing: 'log',
    set: (cutHeightM) => set({ cutHeightM, autoCutHeightM: null }),
  });
}

import { html, type TemplateResult } from 'lit';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import type { Conditions, Units } from '../../../src/scenario/types.ts';
import { seaState } from '../../../src/sea/sea-state.ts';
import { heightMeasure, speedMeasure } from '../../../src/units/measures.ts';
import { formatHeight } from '../../../src/units/units.ts';
import { slider } from './slider-field.ts';

export interface ConditionsOptions {
  readonly conditions: Conditions;
  readonly units: Units;
  readonly ductHint?: string;
  readonly set: (change: Partial<Conditions>) => void;
}

/** Wind and duct at one place. */
export function conditionsSliders({ conditions, units, ductHint, set }: ConditionsOptions): TemplateResult {
  const sea = seaState(conditions.windSpeedMps);
  const waves = formatHeight(sea.significantWaveHeightM, units);
  return html`
    ${slider({
      label: 'Wind',
      value: conditions.windSpeedMps,
      limit: SCENARIO_LIMITS.windSpeedMps,
      measure: speedMeasure(units),
      spacing: units.speed === 'kn' ? 1 : 0.5,
      hint: `Sea state ${sea.code}, ${sea.name.toLowerCase()}, waves ${waves}`,
      set: (windSpeedMps) => set({ windSpeedMps }),
    })}
    ${slider({
      label: 'Duct height',
      value: conditions.ductHeightM,
      limit: SCENARIO_LIMITS.ductHeightM,
      measure: heightMeasure(units),
      spacing: units.height === 'ft' ? 1 : 0.5,
      hint: ductHint,
      set: (ductHeightM) => set({ ductHeightM }),
    })}
  `;
}

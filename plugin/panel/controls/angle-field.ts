import { html, type TemplateResult } from 'lit';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import type { Limit } from '../../../src/support/checks.ts';
import { DEGREES, parseMeasured } from '../../../src/units/measures.ts';
import { formatBearing } from '../../../src/units/units.ts';
import './text-field.ts';

/** In three figures, with 360 kept apart from 000, as it ends a sector that goes all round. */
export function formatAngle(angleDeg: number): string {
  return angleDeg === 360 ? '360' : formatBearing(angleDeg).replace('°', '');
}

/** A typed angle from 0 to 360, unless it is given another limit. */
export function angleField(
  label: string,
  angleDeg: number,
  set: (angleDeg: number) => void,
  { limit = SCENARIO_LIMITS.bearingDeg, text = formatAngle(angleDeg) }: { limit?: Limit; text?: string } = {},
): TemplateResult {
  return html`
    <seaduct-text-field
      class="grow"
      unit="°"
      .label=${label}
      .value=${text}
      .accept=${(typed: string) => set(parseMeasured(typed, label, DEGREES, limit))}
    ></seaduct-text-field>
  `;
}

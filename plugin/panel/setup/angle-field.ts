import { html, type TemplateResult } from 'lit';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import { DEGREES, parseMeasured } from '../../../src/units/measures.ts';
import { formatBearing } from '../../../src/units/units.ts';
import '../controls/text-field.ts';

/** In three figures, with 360 kept apart from 000, as it ends a sector that goes all round. */
export function formatAngle(angleDeg: number): string {
  return angleDeg === 360 ? '360' : formatBearing(angleDeg).replace('°', '');
}

/** A typed angle from 0 to 360. */
export function angleField(label: string, angleDeg: number, set: (angleDeg: number) => void): TemplateResult {
  return html`
    <seaduct-text-field
      class="grow"
      unit="°"
      .label=${label}
      .value=${formatAngle(angleDeg)}
      .accept=${(text: string) => set(parseMeasured(text, label, DEGREES, SCENARIO_LIMITS.bearingDeg))}
    ></seaduct-text-field>
  `;
}

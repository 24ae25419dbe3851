import { html, type TemplateResult } from 'lit';
import { isoOf } from '../../../src/units/time.ts';
import '../controls/text-field.ts';

/** A box for a time in UTC, as "2026-03-21 06:00". */
export function timeField(
  label: string,
  time: string | null,
  accept: (text: string) => void,
): TemplateResult {
  const value = time === null ? '' : isoOf(Date.parse(time)).slice(0, 16).replace('T', ' ');
  return html`<seaduct-text-field
    .label=${label}
    placeholder="Now"
    unit="UTC"
    .value=${value}
    .accept=${accept}
  ></seaduct-text-field>`;
}

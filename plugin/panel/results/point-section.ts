import { html, nothing, type TemplateResult } from 'lit';
import { describeSubject } from '../../../src/engine/answers/sentence.ts';
import { parsePoint } from '../../../src/engine/contacts/probe.ts';
import { describeSighting, describeVerdict } from '../../../src/engine/contacts/words.ts';
import { defineElement } from '../controls/element.ts';
import { PlainSection } from '../controls/section.ts';
import '../controls/text-field.ts';

/** The verdict and margin at a point that is typed, or clicked on the map. */
class PointSection extends PlainSection {
  protected readonly heading = 'At a point';
  protected override readonly watched = ['scenario', 'probeReport'] as const;

  protected renderBody(): TemplateResult {
    const { scenario, probeReport: report } = this.store.state;
    const accept = (text: string): void =>
      this.store.update({ probe: text.trim() ? parsePoint(text, scenario) : null });
    return html`
      <seaduct-text-field
        label="At a point"
        placeholder="Bearing and range: 065 23"
        .value=${report ? describeSighting(report, scenario.view.units) : ''}
        .accept=${accept}
      ></seaduct-text-field>
      <p role="status">
        ${report ? html`<b>${describeVerdict(report, scenario)}</b>, for ${describeSubject(scenario)}. ${report.note}` : nothing}
      </p>
      ${report ? nothing : html`<p class="hint indented">Or click anywhere on the map.</p>`}
    `;
  }
}

defineElement('seaduct-point-section', PointSection);

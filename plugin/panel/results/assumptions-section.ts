import { css, html, type TemplateResult } from 'lit';
import { ASSUMPTIONS } from '../../../src/engine/answers/assumptions.ts';
import { defineElement } from '../controls/element.ts';
import { Section } from '../controls/section.ts';

class AssumptionsSection extends Section {
  static override styles = [
    Section.styles,
    css`
      ul {
        display: grid;
        gap: 4px;
        margin: 0;
        padding-left: 16px;
        font-size: 12px;
      }
    `,
  ];

  protected readonly heading = 'Assumptions';

  protected renderSummary(): string {
    return 'What is not modelled';
  }

  protected renderBody(): TemplateResult {
    return html`<ul aria-label="In every result">
      ${ASSUMPTIONS.map((line) => html`<li>${line}</li>`)}
    </ul>`;
  }
}

defineElement('seaduct-assumptions-section', AssumptionsSection);

import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { Section } from './section.ts';

/** A part of the first view. It does not fold, and its controls' labels stand for a heading. */
export abstract class PlainSection extends Section {
  static override styles: CSSResultGroup = [
    Section.styles,
    css`
      #body:not([hidden]) {
        gap: 4px;
        padding: 7px 12px;
      }
      #body:has(> seaduct-fold:last-child) {
        padding-bottom: 2px;
      }
    `,
  ];

  protected renderSummary(): string {
    return '';
  }

  protected override render(): TemplateResult {
    return html`<div id="body" role="group" aria-label=${this.heading}>${this.renderBody()}</div>`;
  }
}

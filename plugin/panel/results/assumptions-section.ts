import { css, html, nothing, type TemplateResult } from 'lit';
import { ASSUMPTIONS } from '../../../src/engine/answers/assumptions.ts';
import { caveatsOf } from '../../../src/engine/answers/caveats.ts';
import { notesOf } from '../../../src/engine/paths/results.ts';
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
  protected override readonly watched = ['results', 'ring'] as const;

  /** The solver's notes. Caveats on land and weather stand below the sections, always in sight. */
  get #notes(): string[] {
    const { results, ring } = this.store.state;
    const noted = [...results, ...ring].map((result) => ({
      bearingDeg: result.bearingDeg,
      caveats: notesOf(result),
    }));
    return caveatsOf(noted).map(({ text, bearings }) => `${text} (${bearings}).`);
  }

  protected renderSummary(): TemplateResult | string {
    const count = this.#notes.length;
    if (count === 0) return 'What is not modelled';
    return html`<span class="warning">${count} ${count === 1 ? 'note' : 'notes'} on this result</span>`;
  }

  protected renderBody(): TemplateResult {
    const list = (title: string, lines: readonly string[], tone = ''): TemplateResult => html`
      <p class="hint">${title}</p>
      <ul class=${tone} aria-label=${title}>
        ${lines.map((line) => html`<li>${line}</li>`)}
      </ul>
    `;
    const notes = this.#notes;
    return html`
      ${notes.length > 0 ? list('In this result', notes, 'warning') : nothing}
      ${list('In every result', [...ASSUMPTIONS])}
    `;
  }
}

defineElement('seaduct-assumptions-section', AssumptionsSection);

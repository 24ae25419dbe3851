import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { MAX_BRIEFING_CHARACTERS } from '../../../src/scenario/limits.ts';
import type { Briefing } from '../../../src/scenario/types.ts';
import type { Globe } from '../../globe/globe.ts';
import '../controls/text-field.ts';
import { defineElement } from '../define.ts';
import { PlainSection } from '../sections/plain-section.ts';

class BriefingSection extends PlainSection {
  @property({ attribute: false }) globe?: Globe;

  protected readonly heading = 'Briefing and exports';

  #renderField(field: keyof Briefing, label: string, placeholder: string): TemplateResult {
    const accept = (typed: string): void => {
      const [text, most] = [typed.trim(), MAX_BRIEFING_CHARACTERS[field]];
      if (text.length > most)
        throw new RangeError(`${label} must be at most ${most} characters, not ${text.length}.`);
      this.edit('briefing', { [field]: text });
    };
    return html`<seaduct-text-field
      label=${label}
      placeholder=${placeholder}
      .value=${this.scenario.briefing[field]}
      .accept=${accept}
    ></seaduct-text-field>`;
  }

  protected renderBody(): TemplateResult {
    return html`
      ${this.#renderField('title', 'Title', 'Radio propagation briefing')}
      ${this.#renderField('author', 'Author', 'Optional')}
      ${this.#renderField('marking', 'Marking', 'Optional, on every page')}
    `;
  }
}

defineElement('seaduct-briefing-section', BriefingSection);

import { html, type TemplateResult } from 'lit';
import { SCENARIO_LIMITS } from '../../../src/scenario/limits.ts';
import { heightMeasure, rangeMeasure } from '../../../src/units/measures.ts';
import { formatHeight, formatRange } from '../../../src/units/units.ts';
import { checkbox } from '../controls/choices.ts';
import { defineElement } from '../controls/element.ts';
import { Section } from '../controls/section.ts';
import { slider } from '../controls/slider-field.ts';

class ExtentSection extends Section {
  protected readonly heading = 'Range and ceiling';

  protected renderSummary(): string {
    const { coverage, view } = this.scenario;
    const automatic = coverage.autoRangeM !== null && coverage.autoCeilingM !== null ? ' · auto' : '';
    return `${formatRange(coverage.rangeM, view.units)} · ${formatHeight(coverage.ceilingM, view.units)}${automatic}`;
  }

  #renderAutomatic(label: string, field: 'autoRangeM' | 'autoCeilingM', shownM: number): TemplateResult {
    const checked = this.scenario.coverage[field] !== null;
    const toggle = (): void => {
      this.discardDrafts();
      this.store.edit('coverage', { [field]: checked ? null : shownM });
    };
    return checkbox({ label, checked, toggle, indented: true });
  }

  protected renderBody(): TemplateResult {
    const { coverage, view } = this.scenario;
    return html`
      ${slider({
        label: 'Range',
        value: coverage.rangeM,
        limit: SCENARIO_LIMITS.rangeM,
        measure: rangeMeasure(view.units),
        spacing: 5,
        set: (rangeM) => this.store.edit('coverage', { rangeM, autoRangeM: null }),
      })}
      ${this.#renderAutomatic('Automatic range', 'autoRangeM', coverage.rangeM)}
      ${slider({
        label: 'Ceiling',
        value: coverage.ceilingM,
        limit: SCENARIO_LIMITS.ceilingM,
        measure: heightMeasure(view.units),
        spacing: 'log',
        set: (ceilingM) => this.store.edit('coverage', { ceilingM, autoCeilingM: null }),
      })}
      ${this.#renderAutomatic('Automatic ceiling', 'autoCeilingM', coverage.ceilingM)}
    `;
  }
}

defineElement('seaduct-extent-section', ExtentSection);

import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { bracketedBand } from '../../../src/engine/answers/words.ts';
import { selectedOf } from '../../../src/engine/paths/results.ts';
import { BAND_CAVEAT, describeBandSetting } from '../../../src/engine/studies/band.ts';
import { isPlanned } from '../../../src/engine/weather/sampled-air.ts';
import { isDuctUnknown } from '../../../src/engine/weather/own-air.ts';
import { weatherSourceOf } from '../../../src/engine/weather/sources/source-of.ts';
import { UNCERTAINTY_LIMITS } from '../../../src/scenario/limits.ts';
import { heightMeasure, speedMeasure, type Measure } from '../../../src/units/measures.ts';
import { formatBearing } from '../../../src/units/units.ts';
import { RESULT_PARTS, resultIn } from '../../result/result.ts';
import { checkbox } from '../controls/choices.ts';
import { defineElement } from '../controls/element.ts';
import { Section } from '../controls/section.ts';
import { slider } from '../controls/slider-field.ts';
import { studyStyles } from './styles.ts';

const CELSIUS: Measure = { unit: '°C', scale: 1, decimals: 1, typedUnits: { c: 1 } };
const PERCENT: Measure = { unit: '%', scale: 1, decimals: 0 };

class UncertaintySection extends Section {
  static override styles: CSSResultGroup = [Section.styles, studyStyles];

  protected readonly heading = 'How sure is it?';
  protected override readonly watched = [...RESULT_PARTS, 'studying'] as const;

  protected renderSummary(): string {
    return describeBandSetting(this.store.state);
  }

  protected renderBody(): TemplateResult {
    const { enabled } = this.scenario.uncertainty;
    return html`
      ${checkbox({ label: 'Give each range a likely band', checked: enabled, toggle: () => this.store.edit('uncertainty', { enabled: !enabled }) })}
      ${enabled && this.open ? this.#renderBand() : nothing}
    `;
  }

  #renderBand(): TemplateResult {
    const { scenario, studyNotes } = this.store.state;
    const { units } = scenario.view;
    const { errors } = weatherSourceOf(this.store.state);
    const [duct, observations] = ['ductHeightM' in errors, 'seaTemperatureC' in errors];
    const field = (
      name: keyof typeof UNCERTAINTY_LIMITS,
      label: string,
      measure: Measure,
      spacing: number,
    ): TemplateResult =>
      slider({
        label,
        value: scenario.uncertainty[name],
        limit: UNCERTAINTY_LIMITS[name],
        measure,
        spacing,
        set: (value) => this.store.edit('uncertainty', { [name]: value }),
      });
    return html`
      ${duct ? field('ductHeightM', 'Duct ±', heightMeasure(units), 0.5) : nothing}
      ${observations ? field('airSeaDifferenceC', 'Air − sea ±', CELSIUS, 0.1) : nothing}
      ${observations ? field('relativeHumidityPercent', 'Humidity ±', PERCENT, 1) : nothing}
      ${field('windSpeedMps', 'Wind ±', speedMeasure(units), 0.5)}
      ${isPlanned(scenario.weather) ? html`<p class="hint">With the errors of the weather’s source: ${describeBandSetting(this.store.state)}.</p>` : nothing}
      <p class="finding">${this.#finding()}</p>
      ${studyNotes.map(({ text }) => html`<p class="hint warning">${text}</p>`)}
      <p class="hint">${BAND_CAVEAT}</p>
    `;
  }

  #finding(): string {
    const { scenario, studying } = this.store.state;
    const selected = selectedOf(scenario, resultIn(this.store.state).paths);
    if (!selected) return '';
    if (isDuctUnknown(scenario)) return 'There is no band until the observations give a duct.';
    const { bearingDeg, cover, band } = selected;
    if (!band && studying) return 'Working out the band…';
    const likely = bracketedBand(cover, scenario.view.units, band);
    return `On ${formatBearing(bearingDeg)}: ${cover.text}${likely || (band ? ', in every rerun' : '')}.`;
  }
}

defineElement('seaduct-uncertainty-section', UncertaintySection);

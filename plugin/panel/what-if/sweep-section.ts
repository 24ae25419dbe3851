import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { describeSubject } from '../../../src/engine/answers/sentence.ts';
import {
  bestOf,
  changesSince,
  describeHeldFixed,
  formatSwept,
  sweepSentence,
  sweptRanges,
} from '../../../src/engine/studies/sweep-ranges.ts';
import {
  defaultSpan,
  startSweep,
  SWEEP_LIMITS,
  type Span,
  type Sweep,
  type SweptField,
} from '../../../src/engine/studies/sweep.ts';
import { FREQUENCY, heightMeasure } from '../../../src/units/measures.ts';
import { formatBearing } from '../../../src/units/units.ts';
import { choice } from '../controls/choices.ts';
import { defineElement } from '../controls/element.ts';
import { Section } from '../controls/section.ts';
import { slider } from '../controls/slider-field.ts';
import { studyStyles } from './styles.ts';
import './sweep-chart.ts';

class SweepSection extends Section {
  static override styles: CSSResultGroup = [Section.styles, studyStyles];

  protected readonly heading = 'Best antenna height';
  protected override readonly watched = ['scenario', 'land', 'weatherAt', 'sweep'] as const;
  @state() private field: SweptField = 'heightM';
  /** Those that the operator has set. */
  @state() private spans: Partial<Record<SweptField, Span>> = {};

  protected renderSummary(): string {
    const { state } = this.store;
    const { sweep, scenario } = state;
    if (!sweep) return 'Not swept yet';
    if (sweep.status !== 'done') return sweep.status === 'running' ? 'Sweeping…' : 'Cancelled';
    if (changesSince(sweep, state).length > 0) return 'Outdated';
    const best = bestOf(sweptRanges(sweep, scenario), sweep.field, scenario);
    return best ? formatSwept(sweep.field, best.value, scenario.view.units) : 'None';
  }

  protected renderBody(): TemplateResult {
    const { field, scenario, store } = this;
    const { sweep } = store.state;
    const span = this.spans[field] ?? defaultSpan(scenario, field);
    const end = (label: string, index: 0 | 1): TemplateResult =>
      slider({
        label,
        value: span[index],
        limit: SWEEP_LIMITS[field],
        measure: field === 'heightM' ? heightMeasure(scenario.view.units) : FREQUENCY,
        spacing: 'log',
        set: (value) =>
          (this.spans = { ...this.spans, [field]: index ? [span[0], value] : [value, span[1]] }),
      });
    const isRunning = sweep?.status === 'running';
    const toggle = (): void =>
      store.update({
        sweep: isRunning ? { ...sweep, status: 'cancelled' } : startSweep(store.state, field, span),
      });
    const solved = sweep?.points.filter(({ result, error }) => result ?? error).length;
    return html`
      <div class="row">
        <span class="label">Try</span>
        ${choice({
          label: 'What to sweep',
          value: field,
          choices: { heightM: 'Heights', frequencyMHz: 'Frequencies' },
          set: (chosen) => {
            this.discardDrafts();
            this.field = chosen;
          },
        })}
      </div>
      ${end('Lowest', 0)} ${end('Highest', 1)}
      <div class="row">
        ${
          isRunning
            ? html`<progress
                class="grow"
                aria-label="Sweep"
                max=${sweep.points.length}
                value=${solved!}
              ></progress>`
            : nothing
        }
        <button class="${isRunning ? '' : 'grow'} ${sweep ? '' : 'primary'}" @click=${toggle}>
          ${isRunning ? 'Cancel' : `Sweep on ${formatBearing(scenario.coverage.selectedBearingDeg)}`}
        </button>
      </div>
      ${sweep && this.open ? this.#renderSweep(sweep) : nothing}
    `;
  }

  #renderSweep(sweep: Sweep): TemplateResult {
    const { scenario } = this;
    const { field, points } = sweep;
    const { units } = scenario.view;
    const ranges = sweptRanges(sweep, scenario);
    const best = bestOf(ranges, field, scenario);
    const changes = changesSince(sweep, this.store.state);
    const failed = points.filter(({ error }) => error);
    const apply = (value: number): void => this.store.edit('antenna', { [field]: value });
    return html`
      ${
        changes.length > 0
          ? html`<p class="hint warning">Outdated, so sweep again. ${changes.join('. ')}.</p>`
          : nothing
      }
      <seaduct-sweep-chart
        .sweep=${sweep}
        .ranges=${ranges}
        .best=${best}
        .scenario=${scenario}
        .apply=${apply}
        .label=${`Range to ${describeSubject(scenario)}, on ${formatBearing(sweep.situation.scenario.coverage.selectedBearingDeg)}`}
        ?outdated=${changes.length > 0}
      ></seaduct-sweep-chart>
      <div class="row">
        <p class="finding grow" role="status">
          ${sweep.status === 'running' ? '' : sweepSentence(sweep, ranges, scenario)}
        </p>
        ${
          best && sweep.status !== 'running'
            ? html`<button class="primary" @click=${() => apply(best.value)}>
                Use ${formatSwept(field, best.value, units)}
              </button>`
            : nothing
        }
      </div>
      ${
        failed.length > 0
          ? html`<p class="hint warning">
              Not solved at ${failed.map(({ value }) => formatSwept(field, value, units)).join(', ')}.
              ${failed[0].error}
            </p>`
          : nothing
      }
      <p class="hint">
        ${field === 'frequencyMHz' ? describeHeldFixed(scenario) : nothing} The best holds for this weather
        only.
      </p>
    `;
  }
}

defineElement('seaduct-sweep-section', SweepSection);

import { css, html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { criterionOf } from '../../../src/engine/answers/criterion.ts';
import { QUESTION_NAMES } from '../../../src/engine/answers/sentence.ts';
import type { Target } from '../../../src/radar/equipment.ts';
import { TARGET_PRESETS, targetPresetOf } from '../../../src/scenario/system-presets.ts';
import type { Scenario, Systems } from '../../../src/scenario/types.ts';
import { formatNumber, formatRange } from '../../../src/units/units.ts';
import { choice, select } from '../controls/choices.ts';
import { defineElement } from '../controls/element.ts';
import '../controls/fold.ts';
import { PlainSection } from '../controls/section.ts';
import {
  linkFields,
  listenerFields,
  radarFields,
  receiverHeightField,
  summariseDetection,
  summariseReception,
  targetFields,
  transmitterFields,
  type Editable,
} from './question-fields.ts';

/** What each question shows: one control in plain sight, and a fold with the rest. */
interface Form {
  readonly main: TemplateResult;
  readonly heading: string;
  readonly summary: string;
  readonly details: TemplateResult;
}

class QuestionSection extends PlainSection {
  static override styles = [
    PlainSection.styles,
    css`
      .question {
        font-size: 11.5px;
      }
      .question .choice {
        height: calc(var(--_control-height) + 2px);
      }
      seaduct-fold {
        margin-top: -3px;
      }
      hr {
        width: 100%;
        margin: 2px 0;
        border: 0;
        border-top: 1px solid var(--_border);
      }
    `,
  ];

  protected readonly heading = 'Question';

  #editable<Part extends Exclude<keyof Systems, 'question'>>(part: Part): Editable<Scenario[Part]> {
    return {
      value: this.scenario[part],
      units: this.scenario.view.units,
      set: (change) => this.store.edit(part, change),
    };
  }

  #chooseTarget(target: Target): void {
    this.discardDrafts();
    this.store.edit('target', target);
  }

  #detection(): Form {
    return {
      main: select({
        label: 'Target',
        value: targetPresetOf(this.scenario.target),
        choices: TARGET_PRESETS,
        nameOf: ({ name }) => name,
        set: ({ target }) => this.#chooseTarget(target),
      }),
      heading: 'Target and radar',
      summary: summariseDetection(this.scenario),
      details: html`
        ${targetFields(this.#editable('target'))}
        <hr />
        ${radarFields(this.#editable('radar'), this.#editable('transmitter'))}
      `,
    };
  }

  #reception(part: 'interceptor' | 'link'): Form {
    return {
      main: receiverHeightField(this.#editable(part)),
      heading: 'Receiver and power',
      summary: summariseReception(this.scenario, this.scenario[part]),
      details: html`
        ${part === 'link' ? linkFields(this.#editable(part)) : listenerFields(this.#editable(part))}
        <hr />
        ${transmitterFields(this.#editable('transmitter'))}
      `,
    };
  }

  protected renderBody(): TemplateResult {
    const { question, view } = this.scenario;
    const { main, heading, summary, details } =
      question === 'detect'
        ? this.#detection()
        : this.#reception(question === 'intercept' ? 'interceptor' : 'link');
    const { thresholdLossDb, freeSpaceRangeM } = criterionOf(this.scenario);
    // Keyed, so that what was half typed for one receiver is not offered to another.
    return html`
      <div class="row question">
        ${choice({
          label: 'Question',
          value: question,
          choices: QUESTION_NAMES,
          set: (asked) => this.store.setScenario({ ...this.scenario, question: asked }),
        })}
      </div>
      ${keyed(question, main)}
      <seaduct-fold .heading=${heading} .summary=${summary}>
        ${keyed(question, details)}
        <p class="hint">
          ${question === 'detect' ? 'In noise alone, allows' : 'Allows'} a one-way loss of
          ${formatNumber(thresholdLossDb, 1)} dB: ${formatRange(freeSpaceRangeM, view.units)} in free space.
        </p>
      </seaduct-fold>
    `;
  }
}

defineElement('seaduct-question-section', QuestionSection);

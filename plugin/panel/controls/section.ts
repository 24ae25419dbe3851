import { css, html, LitElement, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { reviseScenario } from '../../../src/scenario/schema.ts';
import type { Scenario } from '../../../src/scenario/types.ts';
import type { State, Store } from '../../state/store.ts';
import { baseStyles } from './base-styles.ts';
import { choiceStyles } from './choice.ts';
import { StoreController } from './element.ts';
import type { GainTableField } from './gain-table-field.ts';
import { icon } from './icons.ts';
import { scrollIntoPage } from './scroll-into-page.ts';
import type { SliderField } from './slider-field.ts';
import type { TextField } from './text-field.ts';

/** A folding part of the panel. Folded, it still states its settings in one line. */
export abstract class Section extends LitElement {
  static override styles: CSSResultGroup = [
    baseStyles,
    choiceStyles,
    css`
      :host {
        border-bottom: 1px solid var(--_border);
      }
      h3 button {
        width: 100%;
        min-height: calc(var(--_control-height) + 6px);
        padding: 0 12px 0 10px;
        border: 0;
        border-radius: 0;
        background: none;
        outline-offset: -2px;
      }
      h3 button:hover {
        background: var(--_surface);
      }
      h3 .icon {
        width: 11px;
        color: var(--_muted);
      }
      [aria-expanded='true'] .icon {
        rotate: 90deg;
      }
      .heading {
        font-size: 11px;
        font-weight: 600;
        letter-spacing: 0.07em;
        text-transform: uppercase;
      }
      .summary {
        overflow: hidden;
        text-align: right;
        text-overflow: ellipsis;
      }
      #body:not([hidden]) {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 5px;
        padding: 1px 12px 10px;
      }
      .check {
        min-height: var(--_control-height);
        margin-left: calc(var(--_label-width) + 6px);
        cursor: pointer;
      }
      .check input {
        margin: 0;
        accent-color: var(--_accent);
      }
      .label {
        flex: none;
        width: var(--_label-width);
      }
    `,
  ];

  @property({ attribute: false }) store!: Store;
  @property({ type: Boolean }) open = false;
  /** Whether another page is shown. Given to the sections that are costly to draw. */
  @property({ attribute: false }) away = false;

  protected abstract readonly heading: string;
  /** The parts of the state that this section shows. */
  protected readonly watched: readonly (keyof State)[] = ['scenario'];

  constructor() {
    super();
    new StoreController(this, () => this.watched);
  }

  protected abstract renderSummary(): TemplateResult | string;
  protected abstract renderBody(): TemplateResult;

  protected get scenario(): Scenario {
    return this.store.state.scenario;
  }

  /** Throws, and changes nothing, if the result is not a valid scenario. */
  protected setScenario(next: Scenario): void {
    const scenario = reviseScenario(this.scenario, next);
    if (scenario !== this.scenario) this.store.update({ scenario });
  }

  protected edit<Part extends Exclude<keyof Scenario, 'question'>>(
    part: Part,
    change: Partial<Scenario[Part]>,
  ): void {
    this.setScenario({ ...this.scenario, [part]: { ...this.scenario[part], ...change } });
  }

  /** For when the operator sets this section's values by other means than typing. */
  protected discardDrafts(): void {
    this.renderRoot
      .querySelectorAll<TextField | SliderField | GainTableField>(
        'seaduct-text-field, seaduct-slider-field, seaduct-gain-table-field',
      )
      .forEach((field) => field.discardDraft());
  }

  /** For when the control that has the focus is about to go. */
  protected focusHeading(): void {
    this.renderRoot.querySelector<HTMLElement>('h3 button')?.focus();
  }

  protected turnToPage(): void {
    this.dispatchEvent(new Event('reveal', { bubbles: true }));
  }

  #toggle(): void {
    if (this.open) this.open = false;
    else void this.unfold();
  }

  /** Turns to the section's page, opens it and scrolls it into view. */
  protected async unfold(): Promise<void> {
    this.open = true;
    this.turnToPage();
    await this.updateComplete;
    scrollIntoPage(this);
  }

  protected override render(): TemplateResult {
    return html`
      <h3>
        <button aria-expanded=${this.open} aria-controls="body" @click=${() => this.#toggle()}>
          ${icon('next')}
          <span class="heading">${this.heading}</span>
          <span class="summary hint grow">${this.open ? nothing : this.renderSummary()}</span>
        </button>
      </h3>
      <div id="body" role="group" aria-label=${this.heading} ?hidden=${!this.open}>${this.renderBody()}</div>
    `;
  }
}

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

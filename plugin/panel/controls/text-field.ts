import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { reasonOf } from '../../../src/support/errors.ts';
import { defineElement } from './element.ts';
import { baseStyles } from './styles.ts';

/** What the operator has typed is a draft: nothing overwrites it, and if it is refused it stays, with the reason. */
export abstract class DraftField extends LitElement {
  @state() protected draft: string | null = null;
  @state() protected refusal = '';

  /** Throws to refuse the text. */
  protected abstract take(text: string): void;

  /** For when the operator sets the same value by other means. */
  discardDraft(): void {
    this.draft = null;
    this.refusal = '';
  }

  protected commit(): void {
    if (this.draft === null) return;
    try {
      this.take(this.draft);
      this.discardDraft();
    } catch (error) {
      this.refusal = reasonOf(error);
    }
  }

  protected discardOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || this.draft === null) return;
    event.stopPropagation();
    this.discardDraft();
  }
}

/**
 * A labelled box whose text is taken on Enter or on leaving it. Esc drops it.
 *
 * @slot - Goes between the label and the box.
 * @slot after - Goes after the box.
 */
export class TextField extends DraftField {
  static override styles = [
    baseStyles,
    css`
      .box {
        display: flex;
        flex: var(--_box-flex, 1);
        align-items: center;
        min-width: 0;
        height: var(--_control-height);
        border: 1px solid var(--_outline);
        border-radius: 4px;
        background: var(--_surface);
      }
      .box:focus-within {
        outline: 2px solid var(--_accent);
        outline-offset: -1px;
      }
      .box.invalid {
        border-color: var(--_error);
        outline-color: var(--_error);
      }
      input {
        width: 100%;
        min-width: 0;
        height: 100%;
        padding: 0 7px;
        border: 0;
        background: none;
        text-overflow: ellipsis;
      }
      input:focus-visible {
        outline: 0;
      }
      input::placeholder {
        color: var(--_muted);
      }
      input:has(+ .unit) {
        padding: 0 4px 0 2px;
        text-align: right;
      }
      .unit {
        flex: none;
        min-width: var(--_unit-width, auto);
        padding-right: 5px;
      }
      /* One cell of a grid, with its label over its box. A refusal takes a whole row. */
      :host([stacked]) {
        display: contents;
      }
      :host([stacked]) .row {
        flex-direction: column;
        align-items: stretch;
        gap: 0;
        --_box-flex: none;
      }
      :host([stacked]) .label {
        width: auto;
        color: var(--_muted);
        font-size: 11.5px;
        line-height: var(--_caption-height);
        white-space: nowrap;
      }
      :host([stacked]) #message {
        grid-column: 1 / -1;
        order: 1;
      }
      #message .hint {
        display: block;
      }
      #message {
        margin: 3px 0;
      }
    `,
  ];

  @property() label = '';
  /** Leaves the label to screen readers. */
  @property({ type: Boolean }) bare = false;
  @property({ type: Boolean }) required = false;
  @property() value = '';
  @property() unit = '';
  @property() placeholder = '';
  /** Takes the typed text, or throws to refuse it. */
  @property({ attribute: false }) accept: (text: string) => void = () => {};

  @query('input') private input!: HTMLInputElement;

  protected take(text: string): void {
    this.accept(text);
  }

  /** For a button beside the box: takes what is typed, or else this. */
  takeOr(text: string): void {
    this.draft ||= text;
    this.commit();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Enter') this.commit();
    this.discardOnEscape(event);
  }

  #onBlur(): void {
    // A look at another window leaves the box active, and its text half typed.
    if (this.shadowRoot?.activeElement !== this.input) this.commit();
  }

  /** A bare number keeps the unit in which it was typed. */
  protected override willUpdate(changed: PropertyValues<this>): void {
    const typedIn = changed.get('unit');
    if (!typedIn || this.draft === null || !/\d[.,]?\s*$/.test(this.draft)) return;
    this.input.value = this.draft = `${this.draft.trim()} ${typedIn}`;
  }

  protected override updated(): void {
    const { input, value } = this;
    if (this.draft !== null || input.value === value) return;
    // The operator may be about to type over a selection.
    const { selectionStart, selectionEnd } = input;
    const toEnd = selectionEnd === input.value.length;
    input.value = value;
    const end = toEnd ? value.length : selectionEnd;
    if (input.matches(':focus'))
      input.setSelectionRange(selectionStart === selectionEnd ? end : selectionStart, end);
  }

  protected override render(): TemplateResult {
    const inUse = this.value && html`<span class="hint">Still using ${this.value} ${this.unit}</span>`;
    return html`
      <div class="row">
        <label for="input" class=${this.bare ? 'unseen' : 'label'}>${this.label}</label>
        <slot></slot>
        <div class="box ${this.refusal ? 'invalid' : ''}">
          <input
            id="input"
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            enterkeyhint="done"
            placeholder=${this.placeholder || nothing}
            aria-required=${this.required || nothing}
            aria-invalid=${this.refusal ? 'true' : 'false'}
            aria-describedby="unit message"
            @input=${() => (this.draft = this.input.value)}
            @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
            @blur=${() => this.#onBlur()}
          />
          ${this.unit && html`<span id="unit" class="unit hint">${this.unit}</span>`}
        </div>
        <slot name="after"></slot>
      </div>
      ${this.refusal && html`<p id="message" class="refusal" role="alert">${this.refusal} ${inUse}</p>`}
    `;
  }
}

defineElement('seaduct-text-field', TextField);

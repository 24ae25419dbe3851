import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Globe } from '../../globe/globe.ts';
import type { Store } from '../../state/store.ts';
import { icon } from './buttons.ts';
import { choiceStyles } from './choices.ts';
import { StoreElement } from './element.ts';
import { foldStyles, scrollIntoPage } from './fold.ts';
import { baseStyles } from './styles.ts';

/** A folding part of the panel. Folded, it still states its settings in one line. */
export abstract class Section extends StoreElement {
  static override styles: CSSResultGroup = [
    baseStyles,
    choiceStyles,
    foldStyles,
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
      .heading {
        font-size: 11px;
        font-weight: 600;
        letter-spacing: 0.07em;
        text-transform: uppercase;
      }
      #body:not([hidden]) {
        padding: 1px 12px 10px;
      }
    `,
  ];

  @property({ type: Boolean }) open = false;

  protected abstract readonly heading: string;

  protected abstract renderSummary(): TemplateResult | string;
  protected abstract renderBody(): TemplateResult;

  /** For when the control that has the focus is about to go. */
  protected focusHeading(): void {
    this.focusOn('h3 button');
  }

  /** Without a name, to the section's own. */
  protected turnToPage(name?: string): void {
    this.dispatchEvent(new CustomEvent('reveal', { bubbles: true, detail: name }));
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
        gap: 3px;
        padding: 5px 12px;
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

/** A page's sections, from top to bottom. It is `away` while another page is shown. */
export type RenderPage = (context: {
  store: Store;
  globe: Globe | undefined;
  away: boolean;
}) => TemplateResult;

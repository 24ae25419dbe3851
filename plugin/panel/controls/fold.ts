import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { icon } from './buttons.ts';
import { defineElement, pageOf } from './element.ts';
import { baseStyles } from './styles.ts';

/** The arrow, the summary and the body of anything that folds. */
export const foldStyles = css`
  [aria-expanded='true'] .icon {
    rotate: 90deg;
  }
  .summary {
    overflow-wrap: anywhere;
    text-align: right;
    white-space: normal;
  }
  #body:not([hidden]) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 5px;
  }
`;

/**
 * A folding part of a section. Folded, it still states its settings in one line.
 *
 * @slot - What it hides.
 */
export class Fold extends LitElement {
  static override styles = [
    baseStyles,
    foldStyles,
    css`
      button {
        width: 100%;
        padding: 0;
        border: 0;
        background: none;
      }
      button:hover {
        background: var(--_surface);
      }
      .icon {
        width: 10px;
        color: var(--_muted);
      }
      #body {
        padding: 2px 0 5px;
      }
    `,
  ];

  @property() heading = '';
  @property() summary = '';
  @property({ type: Boolean }) open = false;

  protected override updated(changed: PropertyValues<this>): void {
    if (!changed.has('open') || !this.open) return;
    this.dispatchEvent(new Event('unfold'));
    scrollIntoPage(this);
  }

  protected override render(): TemplateResult {
    return html`
      <button aria-expanded=${this.open} aria-controls="body" @click=${() => (this.open = !this.open)}>
        ${icon('next')} ${this.heading}
        <span class="summary hint grow">${this.open ? nothing : this.summary}</span>
      </button>
      <div id="body" ?hidden=${!this.open}><slot></slot></div>
    `;
  }
}

defineElement('seaduct-fold', Fold);

/**
 * Shows as much of something just unfolded as fits, from its top. It waits a frame, until what it holds
 * has taken its size. Only the panel scrolls, never the host's page.
 */
export function scrollIntoPage(element: Element): void {
  requestAnimationFrame(() => {
    const page = pageOf(element);
    if (!page) return;
    const [inner, outer] = [element.getBoundingClientRect(), page.getBoundingClientRect()];
    page.scrollTop += Math.min(inner.top - outer.top, Math.max(0, inner.bottom - outer.bottom));
  });
}

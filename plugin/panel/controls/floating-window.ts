import { css, html, LitElement, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import { icon } from './buttons.ts';
import { defineElement } from './element.ts';
import { baseStyles } from './styles.ts';

const GAP_PX = 12;
const WIDTH_PX = { min: 480, max: 980 };

/**
 * A window beside the panel, for what needs more room than its column. It lies in the top layer, so
 * that no ancestor clips it, and is not modal, so that the sliders and the map stay in reach.
 */
class FloatingWindow extends LitElement {
  static override styles = [
    baseStyles,
    css`
      [popover] {
        inset: auto auto ${GAP_PX}px;
        max-height: calc(100% - ${2 * GAP_PX}px);
        margin: 0;
        padding: 10px 12px 12px;
        border: 1px solid var(--_border);
        border-radius: 6px;
        background: var(--_background);
        color: inherit;
        visibility: visible;
        box-shadow: 0 6px 24px #0007;
      }
      header {
        flex-wrap: wrap;
        gap: 6px 16px;
        margin-bottom: 8px;
      }
      h2 {
        flex: 1;
        font-weight: 600;
        white-space: nowrap;
      }
    `,
  ];

  @property() heading = '';
  /** The element to stand beside. */
  @property({ attribute: false }) beside: Element = this;
  /** Asks the owner to remove the window. */
  @property({ attribute: false }) close: () => void = () => {};
  @query('[popover]') private frame!: HTMLElement;

  readonly #place = (): void => {
    const { left, right } = this.beside.getBoundingClientRect();
    const screenPx = document.documentElement.clientWidth;
    const sidePx = Math.max(left, screenPx - right) - 2 * GAP_PX;
    const fits = sidePx >= WIDTH_PX.min;
    const widthPx = Math.min(WIDTH_PX.max, fits ? sidePx : screenPx - 2 * GAP_PX);
    const besidePx = left > screenPx - right ? left - GAP_PX - widthPx : right + GAP_PX;
    this.frame.style.width = `${widthPx}px`;
    this.frame.style.left = `${fits ? besidePx : GAP_PX}px`;
  };

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener('resize', this.#place);
    void this.updateComplete.then(() => {
      if (!this.isConnected) return;
      this.#place();
      this.frame.togglePopover(true);
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener('resize', this.#place);
  }

  protected override render(): TemplateResult {
    const closeOnEscape = (event: KeyboardEvent): void => {
      if (event.key === 'Escape') this.close();
    };
    return html`
      <div popover="manual" role="dialog" aria-labelledby="heading" @keydown=${closeOnEscape}>
        <header class="row">
          <h2 id="heading">${this.heading}</h2>
          <slot name="tools"></slot>
          <button class="square" aria-label="Close" autofocus @click=${() => this.close()}>
            ${icon('close')}
          </button>
        </header>
        <slot></slot>
      </div>
    `;
  }
}

defineElement('seaduct-floating-window', FloatingWindow);

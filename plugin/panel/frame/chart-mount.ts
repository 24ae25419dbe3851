import { css, html, nothing, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import { reasonOf } from '../../../src/support/errors.ts';
import type { ChartDock } from '../charts/chart-dock.ts';
import { defineElement, StoreElement } from '../controls/element.ts';

const GAP_PX = 12;
const LEAST_WIDTH_PX = 480;

/**
 * Puts the chart, while it is open, into the host's element. Without one it floats along the foot of the window,
 * clear of the panel. There it lies in the top layer, so that nothing clips it, and leaves the map in reach.
 */
class ChartMount extends StoreElement {
  static override styles = css`
    [popover] {
      inset: auto auto ${GAP_PX}px;
      box-sizing: border-box;
      max-height: calc(100% - ${2 * GAP_PX}px);
      margin: 0;
      padding: 0;
      border: 1px solid var(--_border);
      border-radius: 6px;
      box-shadow: 0 6px 24px #0007;
    }
  `;

  @property({ attribute: false }) container: Element | null = null;
  @property({ attribute: false }) returnFocus: () => void = () => {};
  @query('[popover]') private frame!: HTMLElement | null;

  protected override readonly watched = ['isChartOpen', 'theme'] as const;
  #dock?: ChartDock;
  #isLoading = false;

  readonly #place = (): void => {
    const { left, right } = (this.getRootNode() as ShadowRoot).host.getBoundingClientRect();
    const screenPx = document.documentElement.clientWidth;
    const sidePx = Math.max(left, screenPx - right) - 2 * GAP_PX;
    const fits = sidePx >= LEAST_WIDTH_PX;
    const leftPx = fits && left <= screenPx - right ? right + GAP_PX : GAP_PX;
    if (this.frame)
      Object.assign(this.frame.style, {
        width: `${fits ? sidePx : screenPx - 2 * GAP_PX}px`,
        left: `${leftPx}px`,
      });
  };

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener('resize', this.#place);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener('resize', this.#place);
    this.#dock?.remove();
  }

  async #load(): Promise<void> {
    this.#isLoading = true;
    try {
      await import('../charts/chart-dock.ts');
      this.#dock = Object.assign(document.createElement('seaduct-chart-dock') as ChartDock, {
        store: this.store,
      });
      this.requestUpdate();
    } catch (cause) {
      this.store.update({ isChartOpen: false, error: `The chart could not be loaded: ${reasonOf(cause)}` });
    }
    this.#isLoading = false;
  }

  /** A chart that closes would take the focus with it. */
  protected override willUpdate(): void {
    if (!this.store.state.isChartOpen && this.#dock?.matches(':focus-within')) this.returnFocus();
  }

  protected override updated(): void {
    const isShown = this.store.state.isChartOpen && this.isConnected;
    const [dock, parent] = [this.#dock, this.container ?? this.frame];
    if (!isShown) return dock?.remove();
    if (!dock) return void (this.#isLoading || this.#load());
    dock.setAttribute('theme', this.store.state.theme);
    if (dock.parentElement !== parent) parent?.append(dock);
    this.#place();
    this.frame?.togglePopover(true);
  }

  protected override render(): TemplateResult | typeof nothing {
    const closeOnEscape = ({ key }: KeyboardEvent): void => {
      if (key === 'Escape') this.store.update({ isChartOpen: false });
    };
    if (this.container || !this.store.state.isChartOpen) return nothing;
    return html`<div popover="manual" role="dialog" aria-label="Chart" @keydown=${closeOnEscape}></div>`;
  }
}

defineElement('seaduct-chart-mount', ChartMount);

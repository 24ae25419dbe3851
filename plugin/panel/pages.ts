import { css, html, LitElement, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Globe } from '../globe/globe.ts';
import type { Store } from '../state/store.ts';
import './ask/bearings-section.ts';
import './ask/question-section.ts';
import './ask/system-section.ts';
import './ask/weather-section.ts';
import { defineElement } from './controls/element.ts';
import { baseStyles } from './controls/styles.ts';

interface Page {
  readonly name: string;
  /** `away` while another page is shown. */
  readonly render: (context: { store: Store; globe: Globe | undefined; away: boolean }) => TemplateResult;
}

/** The panel's pages, and their sections from top to bottom. A new one extends `Section` and adds its line here and in later-pages.ts. */
export const PAGES: readonly Page[] = [
  {
    name: 'Ask',
    render: ({ store, globe }) => html`
      <seaduct-system-section .store=${store} .globe=${globe}></seaduct-system-section>
      <seaduct-question-section .store=${store}></seaduct-question-section>
      <seaduct-bearings-section .store=${store}></seaduct-bearings-section>
      <seaduct-weather-section .store=${store}></seaduct-weather-section>
    `,
  },
  {
    name: 'Results',
    render: ({ store, away }) => html`
      <seaduct-point-section .store=${store}></seaduct-point-section>
      <seaduct-ranges-section open .store=${store} .away=${away}></seaduct-ranges-section>
      <seaduct-contacts-section .store=${store} .away=${away}></seaduct-contacts-section>
      <seaduct-echo-section .store=${store} .away=${away}></seaduct-echo-section>
      <seaduct-assumptions-section .store=${store}></seaduct-assumptions-section>
    `,
  },
  {
    name: 'Plan',
    render: ({ store, globe, away }) => html`
      <seaduct-outlook-section .store=${store} .globe=${globe} .away=${away}></seaduct-outlook-section>
      <seaduct-route-section .store=${store} .globe=${globe}></seaduct-route-section>
    `,
  },
  {
    name: 'Fit',
    render: ({ store, away }) => html`
      <seaduct-fit-table-section .store=${store} .away=${away}></seaduct-fit-table-section>
      <seaduct-keep-section .store=${store}></seaduct-keep-section>
    `,
  },
  {
    name: 'What if',
    render: ({ store }) => html`
      <seaduct-uncertainty-section .store=${store}></seaduct-uncertainty-section>
      <seaduct-sweep-section .store=${store}></seaduct-sweep-section>
      <seaduct-compare-section .store=${store}></seaduct-compare-section>
    `,
  },
  {
    name: 'Setup',
    render: ({ store, globe }) => html`
      <seaduct-extent-section .store=${store}></seaduct-extent-section>
      <seaduct-colours-section .store=${store}></seaduct-colours-section>
      <seaduct-antenna-section .store=${store}></seaduct-antenna-section>
      <seaduct-ship-section .store=${store}></seaduct-ship-section>
      <seaduct-stations-section .store=${store} .globe=${globe}></seaduct-stations-section>
      <seaduct-land-section .store=${store}></seaduct-land-section>
      <seaduct-display-section .store=${store}></seaduct-display-section>
    `,
  },
  {
    name: 'Share',
    render: ({ store, globe }) => html`
      <seaduct-briefing-section .store=${store} .globe=${globe}></seaduct-briefing-section>
      <seaduct-scenario-section .store=${store}></seaduct-scenario-section>
    `,
  },
];

/** The tabs and their sections. Every page stays alive, so that leaving one loses nothing typed or open. */
class PanelPages extends LitElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        position: relative;
        display: flex;
        flex: 0 1 auto;
        flex-direction: column;
        min-height: 200px;
      }
      [role='tablist'] {
        display: flex;
        flex: none;
        border-bottom: 1px solid var(--_border);
      }
      [role='tab'] {
        flex: auto;
        min-height: calc(var(--_control-height) + 2px);
        padding: 0 4px;
        border: 0;
        border-radius: 0;
        background: none;
        color: var(--_muted);
        outline-offset: -2px;
      }
      [role='tab']:hover {
        background: var(--_surface);
      }
      [aria-selected='true'] {
        box-shadow: inset 0 -2px var(--_accent);
        color: var(--_text);
        font-weight: 600;
      }
      [role='tabpanel'] {
        position: relative;
        overflow: hidden auto;
        scroll-padding-bottom: 32px;
        scrollbar-width: thin;
      }
      /* Not display: none, so that its charts keep their size. */
      [role='tabpanel'].away {
        position: absolute;
        inset: 0;
        visibility: hidden;
      }
      @media (forced-colors: active) {
        [aria-selected='true'] {
          border-bottom: 2px solid Highlight;
        }
      }
    `,
  ];

  @property({ attribute: false }) store!: Store;
  /** Absent while the panel is attached to no map. */
  @property({ attribute: false }) globe?: Globe;
  @state() private shown = 0;
  /** Those after the first. */
  @state() private pages: 'loading' | 'loaded' | 'failed' = 'loading';

  protected override firstUpdated(): void {
    import('./later-pages.ts').then(
      () => (this.pages = 'loaded'),
      () => (this.pages = 'failed'),
    );
  }

  #renderWaiting(): TemplateResult {
    const failure = 'This page could not be loaded. Check the connection to the map’s server, and reload.';
    return html`<p class="notice">${this.pages === 'failed' ? failure : 'Loading…'}</p>`;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { shown } = this;
    const next = { ArrowLeft: shown - 1, ArrowRight: shown + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    this.shown = (next + PAGES.length) % PAGES.length;
    this.renderRoot.querySelector<HTMLElement>(`#tab-${this.shown}`)?.focus();
  }

  protected override render(): TemplateResult {
    const { store, globe, shown } = this;
    return html`
      <div role="tablist" aria-label="Pages" @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}>
        ${PAGES.map(
          ({ name }, index) => html`
            <button
              id="tab-${index}"
              role="tab"
              aria-selected=${index === shown}
              aria-controls="page-${index}"
              tabindex=${index === shown ? 0 : -1}
              @click=${() => (this.shown = index)}
            >
              ${name}
            </button>
          `,
        )}
      </div>
      ${PAGES.map(
        ({ render }, index) => html`
          <div
            id="page-${index}"
            role="tabpanel"
            class=${index === shown ? '' : 'away'}
            aria-labelledby="tab-${index}"
            @reveal=${({ detail }: CustomEvent<string | null>) => (this.shown = detail ? PAGES.findIndex(({ name }) => name === detail) : index)}
          >
            ${index === 0 || this.pages === 'loaded' ? render({ store, globe, away: index !== shown }) : this.#renderWaiting()}
          </div>
        `,
      )}
    `;
  }
}

defineElement('seaduct-panel-pages', PanelPages);

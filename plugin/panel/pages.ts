import { css, html, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Globe } from '../globe/globe.ts';
import type { State } from '../state/store.ts';
import * as ask from './ask/page.ts';
import { defineElement, PAGE_SHOWN, StoreElement } from './controls/element.ts';
import type { RenderPage } from './controls/section.ts';
import { baseStyles } from './controls/styles.ts';
import { NOT_LOADED } from './controls/when-loaded.ts';

interface Page {
  readonly name: string;
  readonly load: () => Promise<{ readonly render: RenderPage }>;
}

/** Each has a folder, whose page.ts lists its sections. */
export const PAGES: readonly Page[] = [
  { name: 'Ask', load: () => Promise.resolve(ask) },
  { name: 'Results', load: () => import('./results/page.ts') },
  { name: 'Plan', load: () => import('./plan/page.ts') },
  { name: 'Fit', load: () => import('./fit/page.ts') },
  { name: 'What if', load: () => import('./what-if/page.ts') },
  { name: 'Setup', load: () => import('./setup/page.ts') },
  { name: 'Share', load: () => import('./share/page.ts') },
];

const notice = (text: string): TemplateResult => html`<p class="notice">${text}</p>`;

/** The tabs and their sections. A page loads when it is first opened, and then stays alive, so that leaving one loses nothing typed or open. */
class PanelPages extends StoreElement {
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

  /** Absent while the panel is attached to no map. */
  @property({ attribute: false }) globe?: Globe;
  @state() private shown = 0;
  protected override readonly watched = ['openStation'] as const;
  /** By index. A page that is loading has none yet, and one that failed to has its notice. */
  readonly #renderers = new Map<number, RenderPage | undefined>([[0, ask.render]]);
  #openStation: State['openStation'] = null;

  protected override willUpdate(): void {
    const { openStation } = this.store.state;
    // A station that is chosen on the map is edited there.
    if (openStation && openStation !== this.#openStation) this.#turnTo('Setup');
    this.#openStation = openStation;
    if (!this.#renderers.has(this.shown)) void this.#load(this.shown);
  }

  protected override updated(): void {
    this.renderRoot.querySelector(`#page-${this.shown}`)!.dispatchEvent(new Event(PAGE_SHOWN));
  }

  async #load(index: number): Promise<void> {
    this.#renderers.set(index, undefined);
    const { render } = await PAGES[index].load().catch(() => ({ render: () => notice(NOT_LOADED) }));
    this.#renderers.set(index, render);
    this.requestUpdate();
  }

  #turnTo(name: string): void {
    this.shown = PAGES.findIndex((page) => page.name === name);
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
        (_, index) => html`
          <div
            id="page-${index}"
            role="tabpanel"
            class=${index === shown ? '' : 'away'}
            aria-labelledby="tab-${index}"
            @reveal=${({ detail }: CustomEvent<string | null>) => this.#turnTo(detail ?? PAGES[index].name)}
          >
            ${this.#renderers.get(index)?.({ store, globe, away: index !== shown }) ?? (index === shown ? notice('Loading…') : '')}
          </div>
        `,
      )}
    `;
  }
}

defineElement('seaduct-panel-pages', PanelPages);

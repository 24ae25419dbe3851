import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { openFiles } from '../../files/open-files.ts';
import type { Store } from '../../state/store.ts';
import { baseStyles } from '../controls/base-styles.ts';
import { defineElement, StoreController } from '../controls/element.ts';
import { icon } from '../controls/icons.ts';

const DRAG_EVENTS = ['dragenter', 'dragover', 'dragleave', 'drop'] as const;

/** Takes the files dropped anywhere on the element whose shadow holds it, and says what became of them. */
class FileDrop extends LitElement {
  static override styles = [
    baseStyles,
    css`
      .notices {
        align-items: start;
        padding: 7px 12px;
        border-bottom: 1px solid var(--_border);
        background: var(--_surface);
        font-size: 12px;
      }
      .list {
        display: grid;
        gap: 4px;
        align-self: center;
        max-height: 110px;
        overflow-y: auto;
        overflow-wrap: anywhere;
      }
      .refused {
        color: var(--_error);
      }
      .target {
        position: absolute;
        inset: 0;
        z-index: 1;
        display: grid;
        place-content: center;
        border: 2px dashed var(--_accent);
        border-radius: 5px;
        background: color-mix(in srgb, var(--_background) 88%, transparent);
        font-size: 15px;
        pointer-events: none;
      }
    `,
  ];

  @property({ attribute: false }) store!: Store;
  @state() private dragging = false;
  #listening?: AbortController;

  constructor() {
    super();
    new StoreController(this, () => ['fileNotices']);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listening = new AbortController();
    const panel = (this.getRootNode() as ShadowRoot).host as HTMLElement;
    for (const type of DRAG_EVENTS) {
      panel.addEventListener(type, (event) => this.#onDrag(event), { signal: this.#listening.signal });
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
  }

  #onDrag(event: DragEvent): void {
    const { dataTransfer, type } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    // A map with a drop handler of its own would try to open the file too.
    event.stopPropagation();
    dataTransfer.dropEffect = 'copy';
    this.dragging = type === 'dragenter' || type === 'dragover';
    if (type === 'drop') void openFiles(this.store, [...dataTransfer.files]);
  }

  #dismiss(): void {
    const fileNotices = this.store.state.fileNotices.filter(({ outcome }) => outcome === 'reading');
    this.store.update({ fileNotices });
  }

  protected override render(): TemplateResult {
    const { fileNotices } = this.store.state;
    const lines = fileNotices.map(({ name, outcome, text }) =>
      outcome === 'refused'
        ? html`<p class="refused" role="alert"><b>${name}</b> was not opened. ${text}</p>`
        : html`<p><b>${name}</b>: ${text}</p>`,
    );
    return html`
      <div aria-live="polite">
        ${
          lines.length === 0
            ? nothing
            : html`<div class="notices row">
                <div class="list grow" role="group" aria-label="Files" tabindex="0">${lines}</div>
                <button class="square" aria-label="Dismiss" @click=${() => this.#dismiss()}>
                  ${icon('close')}
                </button>
              </div>`
        }
      </div>
      ${this.dragging ? html`<div class="target">Drop to open</div>` : nothing}
    `;
  }
}

defineElement('seaduct-file-drop', FileDrop);

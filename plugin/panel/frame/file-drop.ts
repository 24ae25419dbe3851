import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { openFiles } from '../../files/open-files.ts';
import { iconButton } from '../controls/buttons.ts';
import { defineElement, StoreElement } from '../controls/element.ts';
import { baseStyles } from '../controls/styles.ts';

const DRAG_EVENTS = ['dragenter', 'dragover', 'dragleave', 'drop'] as const;

/** Takes the files dropped anywhere on the element whose shadow holds it, and says what became of them. */
class FileDrop extends StoreElement {
  static override styles = [
    baseStyles,
    css`
      .notice {
        align-items: start;
      }
      .list {
        display: grid;
        gap: 4px;
        align-self: center;
        max-height: 110px;
        overflow-y: auto;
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

  protected override readonly watched = ['fileNotices'] as const;
  @state() private dragging = false;
  #listening?: AbortController;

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
            : html`<div class="notice row">
                <div class="list grow" role="group" aria-label="Files" tabindex="0">${lines}</div>
                ${iconButton('close', 'Dismiss', () => this.#dismiss())}
              </div>`
        }
      </div>
      ${this.dragging ? html`<div class="target">Drop to open</div>` : nothing}
    `;
  }
}

defineElement('seaduct-file-drop', FileDrop);

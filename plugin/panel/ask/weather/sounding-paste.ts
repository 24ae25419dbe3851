import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { reasonOf } from '../../../../src/support/errors.ts';
import type { Store } from '../../../state/store.ts';
import { defineElement } from '../../controls/element.ts';
import { baseStyles, stackStyles } from '../../controls/styles.ts';

/** A box for a sounding's text. Refused text stays in it, to be mended. */
class SoundingPaste extends LitElement {
  static override styles = [
    baseStyles,
    stackStyles,
    css`
      textarea {
        font:
          11px ui-monospace,
          monospace;
      }
    `,
  ];

  @property({ attribute: false }) store!: Store;
  @property({ attribute: false }) close: () => void = () => {};
  @state() private refusal = '';
  @query('textarea') private box!: HTMLTextAreaElement;

  protected override firstUpdated(): void {
    this.box.focus();
  }

  async #read(): Promise<void> {
    try {
      const bytes = new TextEncoder().encode(this.box.value);
      const [{ readSoundings }, { parsedSounding }] = await Promise.all([
        import('../../../../src/formats/soundings/read-soundings.ts'),
        import('../../../files/take-content.ts'),
      ]);
      this.store.update(parsedSounding('Pasted text', readSoundings(bytes)).change(this.store.state));
      this.close();
    } catch (error) {
      this.refusal = reasonOf(error);
    }
  }

  protected override render(): TemplateResult {
    return html`
      <textarea
        rows="6"
        wrap="off"
        spellcheck="false"
        aria-label="Text of the sounding"
        aria-describedby="refusal"
        aria-invalid=${this.refusal !== ''}
        placeholder=${'height (m), M\n0, 330\n250, 360\n300, 325'}
        @input=${() => (this.refusal = '')}
      ></textarea>
      ${this.refusal ? html`<p id="refusal" class="refusal" role="alert">The text was not read. ${this.refusal}</p>` : nothing}
      <div class="row">
        <button class="primary" @click=${() => void this.#read()}>Use this text</button>
        <button @click=${() => this.close()}>Cancel</button>
      </div>
    `;
  }
}

defineElement('seaduct-sounding-paste', SoundingPaste);

import { css, html, nothing, type TemplateResult } from 'lit';
import { query, state } from 'lit/decorators.js';
import { formatBearing } from '../../../src/units/units.ts';
import '../charts/seaduct-charts.ts';
import { icon } from '../controls/buttons.ts';
import { defineElement } from '../controls/element.ts';
import '../controls/floating-window.ts';
import { cutHeightSlider } from '../controls/scenario-sliders.ts';
import { Section } from '../controls/section.ts';

class ChartsSection extends Section {
  static override styles = [
    Section.styles,
    css`
      :host {
        position: relative;
      }
      h3 button {
        padding-right: 112px;
      }
      #enlarge {
        position: absolute;
        top: 3px;
        right: 12px;
      }
      [slot='tools'] {
        flex: 0 1 360px;
        --_label-width: auto;
      }
    `,
  ];

  protected readonly heading = 'Charts';
  @state() private enlarged = false;
  @query('#enlarge') private enlargeButton!: HTMLButtonElement;

  #close(): void {
    this.enlarged = false;
    this.enlargeButton.focus();
  }

  #renderCutHeight(): TemplateResult {
    return cutHeightSlider('Chart height', this.scenario, (cutHeightM) =>
      this.store.edit('view', { cutHeightM }),
    );
  }

  #renderCharts(): TemplateResult {
    return html`<seaduct-charts .store=${this.store}></seaduct-charts>`;
  }

  #renderWindow(): TemplateResult {
    return html`
      <seaduct-floating-window
        heading="Charts along ${this.renderSummary()}"
        .beside=${this}
        .close=${() => this.#close()}
      >
        <div slot="tools">${this.#renderCutHeight()}</div>
        ${this.#renderCharts()}
      </seaduct-floating-window>
    `;
  }

  protected renderSummary(): string {
    return `${formatBearing(this.scenario.coverage.selectedBearingDeg)}T`;
  }

  protected renderBody(): TemplateResult {
    if (this.enlarged) return html`<p class="hint">The charts are in their own window.</p>`;
    // Charts out of sight are not drawn at all.
    return html`${this.open && !this.away ? this.#renderCharts() : nothing} ${this.#renderCutHeight()}`;
  }

  protected override render(): TemplateResult {
    return html`
      ${super.render()}
      <button id="enlarge" aria-haspopup="dialog" @click=${() => (this.enlarged = !this.enlarged)}>
        ${icon(this.enlarged ? 'close' : 'enlarge')} ${this.enlarged ? 'Shrink' : 'Enlarge'}
      </button>
      ${this.enlarged ? this.#renderWindow() : nothing}
    `;
  }
}

defineElement('seaduct-charts-section', ChartsSection);

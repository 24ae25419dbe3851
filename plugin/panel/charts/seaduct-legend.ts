import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import type { Scenario } from '../../../src/scenario/types.ts';
import { formatNumber } from '../../../src/units/units.ts';
import { exaggerationOf } from '../../../src/views/exaggeration.ts';
import { legendTitleOf, scaleKeyOf } from '../../../src/views/scale-key.ts';
import { defineElement } from '../controls/element.ts';
import { theme } from '../controls/theme.ts';
import { renderFootprintNote, renderOutcomes, renderOutlineKey, renderScale } from './legend-parts.ts';

/** The colours and the outlines, the curtains' vertical exaggeration and the footprint's height. */
export class SeaductLegend extends LitElement {
  static override styles = [
    theme,
    css`
      :host {
        display: block;
        color: var(--_muted);
        font: 11px/1.35 var(--_font);
        font-variant-numeric: tabular-nums;
      }
      .row {
        display: flex;
        justify-content: space-between;
        gap: 8px;
      }
      p {
        margin: 2px 0 0;
      }
      .warning {
        color: var(--_warning);
      }
      strong {
        color: var(--_text);
        font-weight: 600;
      }
      canvas {
        display: block;
        width: 100%;
        height: 10px;
        margin-top: 4px;
        outline: 1px solid var(--_border);
      }
      /* Over a footprint, curtains fade to dark while the footprint fades to the map. */
      canvas.backed {
        background: linear-gradient(#0d151e 50%, transparent 50%);
      }
      .key {
        display: flex;
        flex-wrap: wrap;
        gap: 0 8px;
        margin-top: 3px;
        color: var(--_text);
      }
      .key span {
        display: flex;
        align-items: center;
        gap: 3px;
      }
      .ticks {
        display: block;
        fill: var(--_text);
      }
      line {
        stroke: var(--_muted);
        shape-rendering: crispEdges;
      }
    `,
  ];

  @property({ attribute: false }) scenario?: Scenario;
  @query('canvas') private canvas!: HTMLCanvasElement | null;

  protected override render(): TemplateResult | typeof nothing {
    const { scenario } = this;
    if (!scenario) return nothing;
    const key = scaleKeyOf(scenario);
    const exaggeration = exaggerationOf(scenario);
    return html`
      <div class="row">
        <strong>${legendTitleOf(scenario)}</strong>
        <span
          >${exaggeration === 1 ? 'True heights' : `Heights ×${formatNumber(exaggeration, 1)} on globe`}</span
        >
      </div>
      ${key ? renderScale(key, scenario.view.footprint) : renderOutcomes(scenario)}
      ${renderOutlineKey(scenario)} ${scenario.view.footprint ? renderFootprintNote(scenario) : nothing}
    `;
  }

  protected override updated(): void {
    const key = this.scenario && scaleKeyOf(this.scenario);
    if (key) this.canvas?.getContext('2d')?.putImageData(new ImageData(key.ramp.slice(), 256), 0, 0);
  }
}

defineElement('seaduct-legend', SeaductLegend);

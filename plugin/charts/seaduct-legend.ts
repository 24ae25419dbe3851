import { css, html, LitElement, nothing, svg, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import type { Quantity, Scenario } from '../../src/scenario/types.ts';
import { formatHeight, formatNumber } from '../../src/units/units.ts';
import { colourScaleOf } from '../../src/views/colour-scale.ts';
import { exaggerationOf } from '../../src/views/exaggeration.ts';
import { QUANTITY_NAMES } from '../../src/views/field.ts';
import { SPOKE_STEP_DEG } from '../../src/views/footprint.ts';
import { niceTicks } from '../../src/views/ticks.ts';
import type { ColourScale } from '../../src/views/types.ts';
import { defineElement } from '../elements/define.ts';
import { theme } from '../elements/theme.ts';

/** What the low and high ends of each scale mean. */
const ENDS: Record<Quantity, readonly [string, string]> = {
  loss: ['Strong signal', 'Weak signal'],
  factor: ['Weaker than free space', 'Stronger'],
  roughness: ['Waves lessen the loss', 'Waves add loss'],
};

/** The colour scale in dB, the curtains' vertical exaggeration and the footprint's height. */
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
      svg {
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
    const { quantity } = scenario.view;
    const scale = colourScaleOf(scenario);
    const exaggeration = exaggerationOf(scenario);
    return html`
      <div class="row">
        <strong>${QUANTITY_NAMES[quantity]} (dB)</strong>
        <span
          >${exaggeration === 1 ? 'True heights' : `Heights ×${formatNumber(exaggeration, 1)} on globe`}</span
        >
      </div>
      <div role="img" aria-label="Colour scale from ${scale.minDb} to ${scale.maxDb} dB">
        <canvas width="256" height="1"></canvas>
        <svg width="100%" height="17">${renderTicks(scale)}</svg>
      </div>
      <div class="row">${ENDS[quantity].map((meaning) => html`<span>${meaning}</span>`)}</div>
      ${scenario.view.footprint ? renderFootprintNote(scenario) : nothing}
    `;
  }

  protected override updated(): void {
    if (!this.scenario) return;
    const image = new ImageData(colourScaleOf(this.scenario).ramp.slice(), 256);
    this.canvas?.getContext('2d')?.putImageData(image, 0, 0);
  }
}

function renderFootprintNote({ view, coverage }: Scenario): TemplateResult {
  const height = formatHeight(view.cutHeightM, view.units);
  return view.cutHeightM > coverage.ceilingM
    ? html`<p class="warning">No footprint: ${height} is above the ceiling</p>`
    : html`<p>Footprint ${height} above sea level, solved every ${SPOKE_STEP_DEG}°</p>`;
}

function renderTicks({ minDb, maxDb }: ColourScale): TemplateResult[] {
  return niceTicks(minDb, maxDb, 6).map((tickDb) => {
    const x = `${(100 * (tickDb - minDb)) / (maxDb - minDb)}%`;
    const anchor = tickDb === minDb ? 'start' : tickDb === maxDb ? 'end' : 'middle';
    return svg`
      <line x1=${x} x2=${x} y2="4" />
      <text x=${x} y="14" text-anchor=${anchor}>${String(tickDb).replace('-', '−')}</text>`;
  });
}

defineElement('seaduct-legend', SeaductLegend);

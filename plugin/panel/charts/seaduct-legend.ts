import { css, html, LitElement, nothing, svg, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import { showsAnswer } from '../../../src/engine/answers/criterion.ts';
import type { Scenario } from '../../../src/scenario/types.ts';
import { formatHeight, formatNumber } from '../../../src/units/units.ts';
import { exaggerationOf } from '../../../src/views/axes.ts';
import { legendTitleOf, outcomeKeyOf, scaleKeyOf, type ScaleKey } from '../../../src/views/colour-scale.ts';
import { OUTLINE_STYLES, outlineNamesOf } from '../../../src/views/outlines.ts';
import { curtainNoteOf, describeHeights } from '../../../src/views/reading.ts';
import { defineElement } from '../controls/element.ts';
import { theme } from '../controls/styles.ts';

function renderScale({ ticks, ends }: ScaleKey, backed: boolean): TemplateResult {
  const marks = ticks.map(({ share, label }) => {
    const x = `${100 * share}%`;
    const anchor = share < 0.02 ? 'start' : share > 0.98 ? 'end' : 'middle';
    return svg`
      <line x1=${x} x2=${x} y2="4" />
      <text x=${x} y="14" text-anchor=${anchor}>${label}</text>`;
  });
  return html`
    <div role="img" aria-label="Colour scale from ${ticks[0].label} to ${ticks.at(-1)!.label}">
      <canvas class=${backed ? 'backed' : ''} width="256" height="1"></canvas>
      <svg class="ticks" width="100%" height="17">${marks}</svg>
    </div>
    ${ends ? html`<div class="row">${ends.map((meaning) => html`<span>${meaning}</span>`)}</div>` : nothing}
  `;
}

function renderOutcomes(scenario: Scenario): TemplateResult {
  return html`<div class="key">
    ${outcomeKeyOf(scenario).map(
      ([name, colour]) =>
        html`<span>
          <svg width="11" height="11" aria-hidden="true">
            <rect width="11" height="11" fill=${colour} />
          </svg>
          ${name}
        </span>`,
    )}
  </div>`;
}

function renderOutlineKey(scenario: Scenario): TemplateResult | typeof nothing {
  const entries = outlineNamesOf(scenario).map(([kind, name]) => {
    const { colour, widthPx, dashPx } = OUTLINE_STYLES[kind];
    return html`<span>
      <svg width="20" height="8" aria-hidden="true">
        <rect width="20" height="8" fill="#0b1622" />
        <path d="M0 4h20" stroke=${colour} stroke-width=${widthPx} stroke-dasharray=${dashPx.join()} />
      </svg>
      ${name}
    </span>`;
  });
  return entries.length > 0 ? html`<div class="key">${entries}</div>` : nothing;
}

function renderFootprintNote(scenario: Scenario): TemplateResult {
  const { view } = scenario;
  if (!showsAnswer(scenario))
    return html`<p>
      Footprint ${formatHeight(view.cutHeightM, view.units)} above sea level, solved every 1°
    </p>`;
  return html`<p>Footprint: ${describeHeights(scenario)}, every 1°</p>`;
}

/** The colours and the outlines, the curtains' vertical exaggeration and the footprint's height. */
class SeaductLegend extends LitElement {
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
    const curtainNote = curtainNoteOf(scenario);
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
      ${curtainNote ? html`<p>${curtainNote}</p>` : nothing}
    `;
  }

  protected override updated(): void {
    const key = this.scenario && scaleKeyOf(this.scenario);
    if (key) this.canvas?.getContext('2d')?.putImageData(new ImageData(key.ramp.slice(), 256), 0, 0);
  }
}

defineElement('seaduct-legend', SeaductLegend);

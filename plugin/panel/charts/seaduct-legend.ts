import { css, html, nothing, svg, unsafeCSS, type TemplateResult } from 'lit';
import { query } from 'lit/decorators.js';
import { footprintShowsAnswer } from '../../../src/engine/answers/criterion.ts';
import type { Scenario } from '../../../src/scenario/types.ts';
import { formatHeight } from '../../../src/units/units.ts';
import {
  BACKING_COLOUR,
  legendTitleOf,
  outcomeKeyOf,
  scaleKeyOf,
  type ScaleKey,
} from '../../../src/views/colour-scale.ts';
import { footprintKeyOf } from '../../../src/views/footprint-scale.ts';
import { INKS } from '../../../src/views/inks.ts';
import { OUTLINE_STYLES, outlineNamesOf } from '../../../src/views/outlines.ts';
import { cssOf } from '../../../src/views/ramps.ts';
import { curtainNoteOf, describeHeights } from '../../../src/views/reading.ts';
import type { State } from '../../state/store.ts';
import { defineElement, StoreElement } from '../controls/element.ts';

function renderScale({ ticks, ends, contourShares }: ScaleKey): TemplateResult {
  const marks = ticks.map(({ share, label }) => {
    const x = `${100 * share}%`;
    const anchor = share < 0.02 ? 'start' : share > 0.98 ? 'end' : 'middle';
    return svg`
      <line x1=${x} x2=${x} y1="14" y2="17" />
      <text x=${x} y="27" text-anchor=${anchor}>${label}</text>`;
  });
  const contours = contourShares.map((share, i) => {
    const x = `${100 * share}%`;
    return svg`<line class="contour" x1=${x} x2=${x} y2="14" stroke=${INKS[i > 0 ? 'heard' : 'cover'].night} />`;
  });
  const meanings = ends?.map(
    (meaning, i) =>
      svg`<text class="end" x=${i > 0 ? '99%' : '1%'} y="10.5" text-anchor=${i > 0 ? 'end' : 'start'}>${meaning}</text>`,
  );
  return html`
    <div class="scale" role="img" aria-label="Colour scale from ${ticks[0].label} to ${ticks.at(-1)!.label}">
      <canvas width="256" height="1"></canvas>
      <svg class="ticks" width="100%" height="29">${marks}${contours}${meanings}</svg>
    </div>
  `;
}

function renderSwatches(
  entries: readonly (readonly [name: string, colour: string])[],
): TemplateResult | typeof nothing {
  if (entries.length === 0) return nothing;
  return html`<div class="key">
    ${entries.map(
      ([name, colour]) =>
        html`<span>
          <svg width="14" height="11" aria-hidden="true">
            <rect class="swatch" x="0.5" y="0.5" width="13" height="10" fill=${colour} />
          </svg>
          ${name}
        </span>`,
    )}
  </div>`;
}

function renderOutlineKey({ scenario, theme }: State): TemplateResult | typeof nothing {
  const entries = outlineNamesOf(scenario).map(([kind, name]) => {
    const { ink, widthPx, dashPx } = OUTLINE_STYLES[kind];
    return html`<span>
      <svg width="20" height="8" aria-hidden="true">
        <rect width="20" height="8" fill=${INKS.ground[theme]} />
        <path
          d="M0 4h20"
          stroke=${INKS[ink][theme]}
          stroke-width=${widthPx}
          stroke-dasharray=${dashPx.join()}
        />
      </svg>
      ${name}
    </span>`;
  });
  return entries.length > 0 ? html`<div class="key">${entries}</div>` : nothing;
}

function notesOn(scenario: Scenario): string {
  const { footprint, cutHeightM, units } = scenario.view;
  const height = footprintShowsAnswer(scenario)
    ? describeHeights(scenario)
    : `${formatHeight(cutHeightM, units)} above the sea`;
  return [footprint && `Sea: ${height}`, curtainNoteOf(scenario)].filter(Boolean).join('. ');
}

/**
 * The curtains' colours, the footprint's bands and the lines.
 *
 * @slot - Goes beside the title.
 */
class SeaductLegend extends StoreElement {
  static override styles = [
    css`
      :host {
        display: block;
        color: var(--_muted);
        font: 11px/1.35 var(--_font);
        font-variant-numeric: tabular-nums;
      }
      .row {
        display: flex;
        align-items: center;
        gap: 10px;
      }
      p {
        margin: 1px 0 0;
      }
      strong {
        flex: 1;
        color: var(--_text);
        font-weight: 600;
      }
      .scale {
        position: relative;
        margin-top: 2px;
      }
      canvas {
        position: absolute;
        width: 100%;
        height: 14px;
        background: ${unsafeCSS(cssOf(BACKING_COLOUR))};
        outline: 1px solid var(--_border);
      }
      .end {
        fill: #fff;
        font-size: 10px;
        stroke: #0b1420;
        stroke-width: 2.5;
        stroke-linejoin: round;
        paint-order: stroke;
      }
      .contour {
        stroke-width: 2;
      }
      .swatch {
        stroke: var(--_outline);
      }
      .key {
        display: flex;
        flex-wrap: wrap;
        gap: 0 8px;
        color: var(--_text);
      }
      .key span {
        display: flex;
        align-items: center;
        gap: 3px;
      }
      .ticks {
        position: relative;
        display: block;
        fill: var(--_text);
      }
      line:not(.contour) {
        stroke: var(--_muted);
        shape-rendering: crispEdges;
      }
    `,
  ];

  protected override readonly watched = ['scenario', 'results', 'theme'] as const;
  @query('canvas') private canvas!: HTMLCanvasElement | null;

  protected override render(): TemplateResult {
    const { scenario } = this;
    const [key, bands, notes] = [scaleKeyOf(this.store.state), footprintKeyOf(scenario), notesOn(scenario)];
    return html`
      <div class="row"><strong>${legendTitleOf(scenario)}</strong><slot></slot></div>
      ${key ? renderScale(key) : renderSwatches(outcomeKeyOf(scenario))}
      ${key ? renderSwatches(bands) : nothing} ${renderOutlineKey(this.store.state)}
      ${notes && html`<p>${notes}.</p>`}
    `;
  }

  protected override updated(): void {
    const key = scaleKeyOf(this.store.state);
    if (key) this.canvas?.getContext('2d')?.putImageData(new ImageData(key.ramp.slice(), 256), 0, 0);
  }
}

defineElement('seaduct-legend', SeaductLegend);

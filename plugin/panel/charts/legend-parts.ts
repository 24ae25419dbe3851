import { html, nothing, svg, type TemplateResult } from 'lit';
import { SPOKE_STEP_DEG } from '../../../src/engine/paths/requests.ts';
import type { Scenario } from '../../../src/scenario/types.ts';
import { formatHeight } from '../../../src/units/units.ts';
import { OUTLINE_STYLES } from '../../../src/views/outline-styles.ts';
import { outlineNamesOf } from '../../../src/views/outlines.ts';
import { criteriaOf, showsAnswer } from '../../../src/views/quantity.ts';
import { describeHeights } from '../../../src/views/reading.ts';
import { outcomeKeyOf, type ScaleKey } from '../../../src/views/scale-key.ts';

export function renderScale({ ticks, ends }: ScaleKey, backed: boolean): TemplateResult {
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

export function renderOutcomes(scenario: Scenario): TemplateResult {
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

export function renderOutlineKey(scenario: Scenario): TemplateResult | typeof nothing {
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

export function renderFootprintNote(scenario: Scenario): TemplateResult {
  const { view, coverage } = scenario;
  if (!showsAnswer(scenario))
    return html`<p>
      Footprint ${formatHeight(view.cutHeightM, view.units)} above sea level, solved every ${SPOKE_STEP_DEG}°
    </p>`;
  const highestM = Math.max(...criteriaOf(scenario).map(({ heightM }) => heightM));
  return highestM > coverage.ceilingM
    ? html`<p class="warning">
        Footprint not computed: raise the ceiling over ${formatHeight(highestM, view.units)}
      </p>`
    : html`<p>Footprint: ${describeHeights(scenario)}, every ${SPOKE_STEP_DEG}°</p>`;
}

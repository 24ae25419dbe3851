import { css, html, nothing, svg, type TemplateResult } from 'lit';
import { sampledWeatherIn } from '../../../src/engine/weather/sampled-air.ts';
import { metresPerHeightUnit } from '../../../src/units/units.ts';
import { INKS } from '../../../src/views/inks.ts';
import { DOUBT_COLOUR, DUCT_BANDS, routeKeyOf } from '../../../src/views/plan-key.ts';
import { cssOf } from '../../../src/views/ramps.ts';
import { defineElement, StoreElement } from '../controls/element.ts';

const BAND_PX = 28;

/** The keys of the duct's map, the route and its swath, while they are on the map. */
class PlanLegend extends StoreElement {
  static override styles = css`
    :host {
      display: contents;
      font: 11px/1.35 var(--_font);
    }
    p {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 0 6px;
      margin: -3px 0 0;
    }
    span {
      display: flex;
      align-items: center;
      gap: 3px;
    }
    text {
      fill: var(--_text);
      font-size: 10px;
    }
  `;

  protected override readonly watched = ['scenario', 'timeline', 'theme'] as const;

  #renderDuct(): TemplateResult | typeof nothing {
    const { weather, view } = this.scenario;
    if (!view.ductLayer || !sampledWeatherIn(weather)) return nothing;
    const figures = DUCT_BANDS.map(({ fromM }) => Math.round(fromM / metresPerHeightUnit(view.units)));
    return html`<p>
      <b>Duct (${view.units.height})</b>
      <svg
        width=${BAND_PX * DUCT_BANDS.length}
        height="13"
        role="img"
        aria-label="Bands from ${figures.join(', ')}"
      >
        ${DUCT_BANDS.map(({ colour }, i) => svg`<rect x=${i * BAND_PX} width=${BAND_PX} height="13" fill=${cssOf(colour)} /><text x=${i * BAND_PX + 1} y="10">${figures[i]}${i === DUCT_BANDS.length - 1 ? '+' : ''}</text>`)}
      </svg>
      <span
        ><svg width="14" height="11" aria-hidden="true">
          <path d="M0 11 8 0M5 11l8-11" stroke=${cssOf(DOUBT_COLOUR)} /></svg
        >Unsure</span
      >
    </p>`;
  }

  #renderRoute(): TemplateResult | typeof nothing {
    const { timeline, theme, scenario } = this.store.state;
    if (!timeline?.route) return nothing;
    const { verb, entries } = routeKeyOf(timeline, scenario);
    const swatch = (fill: string, stroke = 'none'): TemplateResult =>
      html`<svg width="11" height="9" aria-hidden="true">
        <rect width="11" height="9" fill=${fill} stroke=${stroke} stroke-width="2" />
      </svg>`;
    return html`<p>
        <b>${verb}</b> ${entries.map(([name, ink]) => html`<span>${swatch(INKS[ink][theme])}${name}</span>`)}
        ${entries.length === 0 ? '…' : nothing}
      </p>
      <p>
        <span
          >${swatch(`${INKS.heard[theme]}30`, INKS.heard[theme])}${timeline.isDone ? 'Heard on the passage, were there no land' : 'Where you are heard: working it out…'}</span
        >
      </p>`;
  }

  protected override render(): TemplateResult {
    return html`${this.#renderDuct()}${this.#renderRoute()}`;
  }
}

defineElement('seaduct-plan-legend', PlanLegend);

import { css, html, nothing, type TemplateResult } from 'lit';
import { typicalYearAt, type TypicalMonth } from '../../../src/engine/planning/year.ts';
import type { Position } from '../../../src/geo/geodesic.ts';
import { withDeparture } from '../../../src/scenario/route-edits.ts';
import { isoOf, monthName, monthOf, timeMsOf } from '../../../src/units/time.ts';
import { metresPerHeightUnit, mpsPerSpeedUnit } from '../../../src/units/units.ts';
import { defineElement, StoreElement } from '../controls/element.ts';
import { baseStyles } from '../controls/styles.ts';

const BAR_PX = 44;
/** A deeper duct is unreliable, and must not flatten the rest. */
const TALLEST_M = 40;

/** The twelve months' mean duct and wind at the ship. Each is a button that plans for that month. */
class TypicalYear extends StoreElement {
  static override styles = [
    baseStyles,
    css`
      .months {
        display: grid;
        grid-template-columns: repeat(12, minmax(0, 1fr));
      }
      button {
        flex-direction: column;
        justify-content: end;
        gap: 1px;
        padding: 1px 0;
        border-color: transparent;
        background: none;
        font-size: 11px;
      }
      button[aria-pressed='true'] .wind {
        color: inherit;
      }
      .bar {
        width: 14px;
        border: 1px solid var(--_accent);
        background: var(--_accent);
      }
      .bar.unsure {
        border-color: var(--_warning);
        background: repeating-linear-gradient(135deg, var(--_warning) 0 1px, transparent 1px 4px);
      }
      .wind {
        color: var(--_muted);
      }
    `,
  ];

  #year?: { position: Position; months: readonly (TypicalMonth | undefined)[] };

  /** The next such month. A route leaves in it. */
  #choose(month: number): void {
    const { scenario } = this;
    const now = new Date();
    const timeMs = Date.UTC(now.getUTCFullYear() + Number(month < now.getUTCMonth()), month, 15, 12);
    this.store.setScenario(
      scenario.route?.isFollowed ? withDeparture(scenario, timeMs) : { ...scenario, time: isoOf(timeMs) },
    );
  }

  protected override render(): TemplateResult | typeof nothing {
    const { position, view } = this.scenario;
    if (!position) return nothing;
    if (position !== this.#year?.position) this.#year = { position, months: typicalYearAt(this.scenario) };
    const { months } = this.#year;
    const barM = (month?: TypicalMonth): number =>
      month ? Math.min(month.ductHeightM ?? Infinity, TALLEST_M) : 0;
    const mostM = Math.max(...months.map(barM), 1);
    const renderMonth = (month: TypicalMonth | undefined, i: number): TemplateResult => {
      const duct = month
        ? month.ductHeightM === null
          ? '?'
          : Math.round(month.ductHeightM / metresPerHeightUnit(view.units))
        : '–';
      const wind = month ? Math.round(month.windSpeedMps / mpsPerSpeedUnit(view.units)) : '–';
      const words = month
        ? `duct ${duct} ${view.units.height}${month.isReliable ? '' : ', unsure'}, wind ${wind} ${view.units.speed}`
        : 'not known';
      return html`<button
        aria-label="${monthName(i)}: ${words}"
        aria-pressed=${i === monthOf(timeMsOf(this.scenario))}
        @click=${() => this.#choose(i)}
      >
        <span>${duct}</span>
        <span
          class="bar ${month?.isReliable === false ? 'unsure' : ''}"
          .style=${`height: ${(BAR_PX * barM(month)) / mostM}px`}
        ></span>
        <b>${monthName(i)[0]}</b><span class="wind">${wind}</span>
      </button>`;
    };
    return html`
      <div class="months" role="group" aria-label="Months">${months.map(renderMonth)}</div>
      <p class="hint">
        Duct (${view.units.height}) above and wind (${view.units.speed}) below, from ships’ monthly means in
        COADS.
        ${months.some((month) => month?.isReliable === false) ? 'Hatched: unsure, as in stable air.' : nothing}
      </p>
    `;
  }
}

defineElement('seaduct-typical-year', TypicalYear);

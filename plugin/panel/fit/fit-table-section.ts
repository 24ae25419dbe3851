import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import type { Cover } from '../../../src/engine/answers/cover.ts';
import { describeRest } from '../../../src/engine/answers/remarks.ts';
import { describeRange } from '../../../src/engine/answers/words.ts';
import { situationOf } from '../../../src/engine/paths/paths.ts';
import {
  fitTableOf,
  REACH_NAMES,
  solveFitTable,
  type FitCell,
  type FitRow,
} from '../../../src/engine/studies/fit-table.ts';
import { isPlanned } from '../../../src/engine/weather/outlook-air.ts';
import { withoutSystem } from '../../../src/scenario/ship-fit.ts';
import { reasonOf } from '../../../src/support/errors.ts';
import { haveSameItems } from '../../../src/support/same-items.ts';
import { formatBearing, formatNumber } from '../../../src/units/units.ts';
import { PRIORITY } from '../../workers/pool.ts';
import { iconButton } from '../controls/buttons.ts';
import { defineElement } from '../controls/element.ts';
import { PlainSection } from '../controls/section.ts';
import { tableStyles } from '../controls/table.ts';
import { unbroken } from '../controls/text.ts';

/** Each of the ship's systems against the chosen targets and listeners. It is solved only while it is in sight. */
class FitTableSection extends PlainSection {
  static override styles = [
    PlainSection.styles,
    tableStyles,
    css`
      th,
      td {
        padding: 1px 3px;
        vertical-align: middle;
      }
      .name {
        padding-top: 4px;
        font-weight: 600;
        overflow-wrap: anywhere;
      }
      .name .square {
        border: 0;
        background: none;
      }
      td button {
        display: block;
        width: 100%;
        padding: 0 4px;
        font-weight: 600;
        white-space: normal;
      }
      td {
        width: 25%;
        text-align: center;
      }
      thead th + th {
        text-align: center;
      }
    `,
  ];

  @state() private rows: readonly FitRow[] = [];
  @state() private failure = '';

  protected readonly heading = 'Own ship’s fit';
  protected override readonly watched = ['scenario', 'land', 'weatherAt', 'solver', 'progress'] as const;
  #asked: readonly unknown[] = [];
  #solving?: AbortController;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop();
    this.#asked = [];
  }

  #stop(): void {
    this.#solving?.abort();
    this.#solving = undefined;
  }

  protected override willUpdate(): void {
    const { state } = this.store;
    const { scenario, land, weatherAt, solver, progress } = state;
    const asked = this.away || !this.isConnected ? [] : [scenario, land, weatherAt, solver];
    if (!haveSameItems(asked, this.#asked)) {
      this.#stop();
      [this.#asked, this.rows, this.failure] = [asked, asked.length > 0 ? fitTableOf(scenario) : [], ''];
    }
    if (asked.length === 0 || this.#solving || !solver || !scenario.position || progress < 1) return;
    const { signal } = (this.#solving = new AbortController());
    const onProgress = (rows: readonly FitRow[]): void => {
      if (!signal.aborted) this.rows = rows;
    };
    solveFitTable(situationOf(state), { solver, priority: PRIORITY.fitTable, signal, onProgress }).catch(
      (cause: unknown) => {
        if (!signal.aborted) this.failure = `The table could not be solved. ${reasonOf(cause)}`;
      },
    );
  }

  #renderRange(cover: Cover | undefined): TemplateResult | string {
    if (!cover) return '…';
    const { units } = this.scenario.view;
    return html`${describeRange(cover, units)}
    ${describeRest(cover, units).length > 0 ? html`<small>with gaps</small>` : nothing}`;
  }

  #renderCell({ scenario, subject, isAsked, today, standard }: FitCell): TemplateResult {
    return html`<tr>
      <th scope="row">
        <span class="hint">${REACH_NAMES[scenario.question]}:</span> ${unbroken(subject.replace(/^an? /, ''))}
        ${scenario.question === 'intercept' ? html`<small>down to ${formatNumber(scenario.interceptor.sensitivityDbm, 0)} dBm</small>` : nothing}
      </th>
      <td>
        <button
          aria-pressed=${isAsked}
          title="Open this case"
          @click=${() => this.store.setScenario(scenario)}
        >
          ${this.#renderRange(today)}
        </button>
      </td>
      <td>${this.#renderRange(standard)}</td>
    </tr>`;
  }

  #renderRow({ name, isKept, cells }: FitRow): TemplateResult {
    const remove = (): void => this.store.setScenario(withoutSystem(this.scenario, name));
    return html`<tbody>
      <tr>
        <th class="name" scope="rowgroup" colspan="3">
          <div class="row">
            <span class="grow">${name}</span>
            ${isKept ? iconButton('close', `Remove ${name}`, remove) : html`<small>in use, not kept</small>`}
          </div>
        </th>
      </tr>
      ${cells.map((cell) => this.#renderCell(cell))}
    </tbody>`;
  }

  protected renderBody(): TemplateResult {
    const { position, coverage } = this.scenario;
    return html`
      <table aria-label=${this.heading}>
        <thead>
          <tr>
            <th scope="col">On ${formatBearing(coverage.selectedBearingDeg)}T</th>
            <th scope="col">
              ${this.scenario.time === null && !isPlanned(this.scenario.weather) ? 'Today' : 'As planned'}
            </th>
            <th scope="col">Standard air</th>
          </tr>
        </thead>
        ${this.rows.map((row) => this.#renderRow(row))}
      </table>
      <p class="hint ${this.failure ? 'warning' : ''}">
        ${this.failure || (position ? 'Press a range to open that case, with its limits and warnings. A keener listener hears you further.' : 'Place the antenna to fill the table.')}
      </p>
    `;
  }
}

defineElement('seaduct-fit-table-section', FitTableSection);

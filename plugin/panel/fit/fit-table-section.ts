import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Cover } from '../../../src/engine/answers/cover.ts';
import { hasGaps } from '../../../src/engine/answers/remarks.ts';
import { describeRange } from '../../../src/engine/answers/words.ts';
import type { Lane } from '../../../src/engine/runner/lane.ts';
import type { Runner } from '../../../src/engine/runner/runner.ts';
import {
  dangersIn,
  filledTable,
  fitCases,
  fitTableOf,
  isDoubtful,
  REACH_NAMES,
  type FitCell,
  type FitRow,
  type SolvedCell,
} from '../../../src/engine/studies/fit-table.ts';
import { isPlanned } from '../../../src/engine/weather/sampled-air.ts';
import { withoutSystem } from '../../../src/scenario/ship-fit.ts';
import { formatBearing, formatNumber } from '../../../src/units/units.ts';
import { resultIn } from '../../result/result.ts';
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

  @property({ attribute: false }) away = false;

  protected readonly heading = 'Own ship’s fit';
  protected override readonly watched = ['scenario', 'land', 'weatherAt', 'runner', 'results'] as const;
  #rows: readonly FitRow[] = [];
  #runner: Runner | null = null;
  #lane?: Lane<SolvedCell>;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#lane?.clear();
  }

  /** It is solved only while it is looked at. */
  protected override willUpdate(): void {
    const { scenario, land, weatherAt, runner } = this.store.state;
    const isShown = !this.away && this.isConnected;
    if (!isShown || runner !== this.#runner || !scenario.position) this.#lane?.clear();
    if (runner !== this.#runner) this.#lane = runner?.lane({ onChange: () => this.requestUpdate() });
    this.#runner = runner;
    if (isShown && scenario.position && this.#lane)
      this.#lane.ask([scenario, land, weatherAt], () =>
        fitCases({ scenario, land, weatherAt }, (this.#rows = fitTableOf(scenario)), PRIORITY.fitTable),
      );
    else this.#rows = isShown ? fitTableOf(scenario) : [];
  }

  #renderRange(cover: Cover | undefined): TemplateResult | string {
    if (!cover) return '…';
    const { units } = this.scenario.view;
    return html`${describeRange(cover, units)}
    ${hasGaps(cover, units) ? html`<small>with gaps</small>` : nothing}`;
  }

  #renderCell(cell: FitCell): TemplateResult {
    const { scenario, subject, isAsked, today, standard } = cell;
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
          ${isDoubtful(cell) ? html`<small class="error">doubtful</small>` : nothing}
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
    const rows = filledTable(this.#rows, this.#lane?.values ?? []);
    const failure = this.#lane?.error && `The table could not be solved. ${this.#lane.error}`;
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
        ${rows.map((row) => this.#renderRow(row))}
      </table>
      ${dangersIn(rows, resultIn(this.store.state).findings).map(({ text }) => html`<p class="hint error">${text}</p>`)}
      <p class="hint ${failure ? 'warning' : ''}">
        ${failure || (position ? 'Press a range to open that case, with its limits and warnings. A keener listener hears you further.' : 'Place the antenna to fill the table.')}
      </p>
    `;
  }
}

defineElement('seaduct-fit-table-section', FitTableSection);

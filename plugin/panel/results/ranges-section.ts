import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import type { Cover } from '../../../src/engine/answers/cover.ts';
import { describeGaps, hasGaps } from '../../../src/engine/answers/remarks.ts';
import { describeSubject } from '../../../src/engine/answers/sentence.ts';
import {
  describeBand,
  describeRange,
  describeRangeChange,
  describeReach,
} from '../../../src/engine/answers/words.ts';
import type { StudiedBearing } from '../../../src/engine/assessment.ts';
import { wantsBand } from '../../../src/engine/studies/band.ts';
import { textsOf } from '../../../src/support/findings.ts';
import { formatBearing } from '../../../src/units/units.ts';
import { RESULT_PARTS, resultIn } from '../../result/result.ts';
import { defineElement } from '../controls/element.ts';
import { Section } from '../controls/section.ts';
import { unbroken } from '../controls/text.ts';
import { PAGE_ROWS, paged, tableStyles } from '../controls/table.ts';

/** Standard air or the pinned scenario, on one bearing. */
interface ReferenceCover {
  readonly name: string;
  readonly cover: Cover | undefined;
}

class RangesSection extends Section {
  static override styles = [
    Section.styles,
    tableStyles,
    css`
      tbody {
        cursor: pointer;
      }
      tbody:hover {
        background: var(--_surface);
      }
      tbody.selected {
        background: color-mix(in srgb, var(--_accent) 14%, var(--_background));
        box-shadow: inset 2px 0 var(--_accent);
      }
      tbody button[aria-pressed]:not(.link) {
        min-height: calc(var(--_control-height) - 6px);
        padding: 0 2px;
        border: 0;
        background: none;
      }
      .updating td {
        color: var(--_muted);
      }
      .likely {
        display: inline-block;
        font-weight: 400;
      }
      .change {
        color: var(--_text);
      }
      summary {
        cursor: pointer;
      }
      @media (pointer: coarse) {
        summary {
          line-height: 24px;
        }
      }
    `,
  ];

  protected readonly heading = 'Ranges by bearing';
  protected override readonly watched = [...RESULT_PARTS, 'progress', 'studying'] as const;

  @state() private page = 0;
  #selectedIndex = -1;

  /** The table turns to a bearing that is selected elsewhere. */
  protected override willUpdate(): void {
    const { bearingsDeg, selectedBearingDeg } = this.scenario.coverage;
    const index = bearingsDeg.indexOf(selectedBearingDeg);
    if (index !== this.#selectedIndex) this.page = Math.floor(index / PAGE_ROWS);
    this.#selectedIndex = index;
  }

  #references({ standard, pinned }: StudiedBearing): ReferenceCover[] {
    const references = [{ name: 'Standard air', cover: standard }];
    return this.store.state.pinned ? [...references, { name: 'Pinned', cover: pinned }] : references;
  }

  #renderReference({ cover }: ReferenceCover): TemplateResult {
    const { units } = this.scenario.view;
    if (!cover) return html`<td class="hint">${this.store.state.studying ? '…' : 'not solved'}</td>`;
    const gaps = hasGaps(cover, units);
    return html`<td>
      ${unbroken(describeRange(cover, units))} ${gaps ? html`<small>with gaps</small>` : nothing}
    </td>`;
  }

  #renderEveryGap(covers: readonly ReferenceCover[]): TemplateResult | typeof nothing {
    const lines = covers.flatMap(({ name, cover }) =>
      cover?.gaps.length
        ? html`<p>${name}: ${describeGaps(cover, this.scenario.view.units).join(', ')}</p>`
        : [],
    );
    return lines.length > 0
      ? html`<details>
          <summary>Every gap</summary>
          ${lines}
        </details>`
      : nothing;
  }

  #renderRow(row: StudiedBearing): TemplateResult {
    const { bearingDeg, cover, band, pinned } = row;
    const { remarks } = cover;
    const { coverage, view } = this.scenario;
    const selected = bearingDeg === coverage.selectedBearingDeg;
    const references = this.#references(row);
    const likely = band && band.highM > 0 && describeBand(band, cover.edgeM, view.units);
    const change =
      pinned &&
      html`<p class="change">Change from pinned: ${describeRangeChange(cover, pinned, view.units)}</p>`;
    const everyGap = selected ? this.#renderEveryGap([{ name: 'Now', cover }, ...references]) : nothing;
    const notes = html`<tr>
      <td class="hint" colspan=${references.length + 2}>${remarks} ${change} ${everyGap}</td>
    </tr>`;
    return html`
      <tbody
        class=${selected ? 'selected' : ''}
        @click=${() => this.store.edit('coverage', { selectedBearingDeg: bearingDeg })}
      >
        <tr>
          <th scope="row"><button aria-pressed=${selected}>${formatBearing(bearingDeg)}T</button></th>
          <td class="figure">
            ${unbroken(describeRange(cover, view.units))}
            ${likely ? html`<span class="likely">(${likely})</span>` : nothing}
          </td>
          ${references.map((reference) => this.#renderReference(reference))}
        </tr>
        ${change || remarks || everyGap !== nothing ? notes : nothing}
      </tbody>
    `;
  }

  protected renderSummary(): string {
    const { length } = this.scenario.coverage.bearingsDeg;
    return `${length} ${length === 1 ? 'bearing' : 'bearings'}`;
  }

  protected renderBody(): TemplateResult {
    if (!this.open) return html``;
    const { scenario, pinned, progress, studyNotes } = this.store.state;
    const { items, pager } = paged(
      scenario.coverage.bearingsDeg,
      'bearings',
      this.page,
      (page) => (this.page = page),
    );
    const rows = resultIn(this.store.state).paths.filter(({ bearingDeg }) => items.includes(bearingDeg));
    if (rows.length === 0)
      return html`${pager}
        <p class="hint">No ranges yet.</p>`;
    return html`
      <p class="hint">
        For ${describeSubject(scenario)}. The radio horizon is at
        ${describeReach(rows[0].horizonM, Infinity, scenario.view.units)}.
      </p>
      ${pager}
      <table aria-label=${this.heading} aria-busy=${progress < 1} class=${progress < 1 ? 'updating' : ''}>
        <thead>
          <tr>
            <th scope="col">Bearing</th>
            <th scope="col">${wantsBand(scenario) ? 'Range (likely)' : 'Range'}</th>
            <th scope="col">${pinned ? 'Standard' : 'Standard air'}</th>
            ${pinned ? html`<th scope="col">Pinned</th>` : nothing}
          </tr>
        </thead>
        ${rows.map((row) => this.#renderRow(row))}
      </table>
      ${[...textsOf(studyNotes), pinned?.error].map((note) => (note ? html`<p class="hint warning">${note}</p>` : nothing))}
    `;
  }
}

defineElement('seaduct-ranges-section', RangesSection);

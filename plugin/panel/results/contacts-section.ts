import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import type { ContactReport, Verdict } from '../../../src/engine/contacts/report.ts';
import { describeMargin, describeSighting, describeTakenAs } from '../../../src/engine/contacts/words.ts';
import { textsOf } from '../../../src/support/findings.ts';
import { formatNumber } from '../../../src/units/units.ts';
import { defineElement } from '../controls/element.ts';
import { Section } from '../controls/section.ts';
import { paged, tableStyles } from '../controls/table.ts';

const YES = { detect: 'detected', intercept: 'can hear you', communicate: 'in reach' };
const MARKS: Record<Verdict, string> = { yes: '●', no: '○', unknown: '?', pending: '…' };

class ContactsSection extends Section {
  static override styles = [
    Section.styles,
    tableStyles,
    css`
      tbody th {
        width: 38%;
        overflow-wrap: anywhere;
      }
      .yes span {
        color: var(--_accent);
      }
      .yes.intercept span,
      .unknown {
        color: var(--_warning);
      }
    `,
  ];

  protected readonly heading = 'Contacts';
  protected override readonly watched = ['scenario', 'contacts'] as const;

  @state() private page = 0;

  #strengthOf(report: ContactReport): string {
    const { question } = this.scenario;
    const { marginDb } = report[question];
    const { probability } = report.detect;
    if (marginDb === null || report.atFloor) return '';
    if (question !== 'detect' || probability === null) return describeMargin(report, this.scenario);
    const percent =
      probability > 0.99 ? 'over 99' : probability < 0.01 ? 'under 1' : Math.floor(100 * probability);
    return `${percent} % a scan`;
  }

  #renderContact(report: ContactReport): TemplateResult {
    const { contact, lossDb, atFloor, verdict, label, note, caveats, updating } = report;
    const where = describeSighting(report, this.scenario.view.units);
    const said = this.store.state.results.flatMap((result) => textsOf(result.findings));
    const notes = [note, ...caveats.filter((caveat) => !said.includes(caveat))].filter(Boolean).join(' ');
    return html`
      <tbody>
        <tr>
          <th scope="row">
            ${contact.name || contact.id}<small>${where}</small
            ><small>as ${describeTakenAs(report, this.scenario)}</small>
          </th>
          <td class="figure ${verdict} ${this.scenario.question}">
            <span aria-hidden="true">${MARKS[verdict]}</span> ${label}
            <small>${updating ? 'updating' : this.#strengthOf(report)}</small>
          </td>
          <td>${lossDb === null ? '' : `${atFloor ? 'above ' : ''}${formatNumber(lossDb, 0)} dB`}</td>
        </tr>
        ${
          notes
            ? html`<tr>
                <td class="hint" colspan="3">${notes}</td>
              </tr>`
            : nothing
        }
      </tbody>
    `;
  }

  protected renderSummary(): string {
    const { contacts } = this.store.state;
    if (contacts.length === 0) return 'None';
    const count = (wanted: Verdict): number => contacts.filter(({ verdict }) => verdict === wanted).length;
    const open = count('unknown') + count('pending');
    return `${count('yes')} of ${contacts.length} ${YES[this.scenario.question]}${open > 0 ? ` · ${open} not known` : ''}`;
  }

  protected renderBody(): TemplateResult {
    if (!this.open) return html``;
    const { contacts } = this.store.state;
    if (contacts.length === 0) return html`<p class="hint">The map has passed no contacts.</p>`;
    const { items, pager } = paged(contacts, 'contacts', this.page, (page) => (this.page = page));
    const assumed =
      this.scenario.question === 'detect' ? 'cross-section' : 'bearing, with the receiver set under Ask';
    return html`
      ${pager}
      <table aria-label=${this.heading}>
        <thead>
          <tr>
            <th scope="col">Contact</th>
            <th scope="col">Verdict</th>
            <th scope="col">Loss</th>
          </tr>
        </thead>
        ${items.map((report) => this.#renderContact(report))}
      </table>
      <p class="hint">Each is judged at its own height and ${assumed}.</p>
    `;
  }
}

defineElement('seaduct-contacts-section', ContactsSection);

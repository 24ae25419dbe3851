import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { answerChanges } from '../../../src/engine/studies/changes.ts';
import { comparisonNotes, comparisonSentence, type Pinned } from '../../../src/engine/studies/compare.ts';
import { pin, restorePinned, unpin } from '../../state/actions.ts';
import { checkbox } from '../controls/choices.ts';
import { defineElement } from '../controls/element.ts';
import { Section } from '../controls/section.ts';
import { studyStyles } from './styles.ts';

class CompareSection extends Section {
  static override styles: CSSResultGroup = [Section.styles, studyStyles];

  protected readonly heading = 'Compare';
  protected override readonly watched = ['scenario', 'weatherAt', 'results', 'pinned'] as const;

  protected renderSummary(): string {
    const { state } = this.store;
    if (!state.pinned) return 'Nothing pinned';
    const changes = answerChanges(state.pinned, state);
    return changes.length === 1 ? changes[0] : `Pinned, ${changes.length || 'no'} changes`;
  }

  protected renderBody(): TemplateResult {
    const { store } = this;
    const { pinned } = store.state;
    return html`
      <div class="row">
        <button class="grow ${pinned ? '' : 'primary'}" @click=${() => pin(store)}>
          ${pinned ? 'Pin this instead' : 'Pin this scenario'}
        </button>
        ${
          pinned
            ? html`
                <button @click=${() => restorePinned(store)}>Restore</button>
                <button @click=${() => this.#unpin()}>Unpin</button>
              `
            : nothing
        }
      </div>
      ${
        pinned && this.open
          ? this.#renderComparison(pinned)
          : html`<p class="hint">
              Pin it, change anything, and see the difference on the curtains and in the table.
            </p>`
      }
    `;
  }

  #unpin(): void {
    this.focusHeading();
    unpin(this.store);
  }

  #renderComparison(pinned: Pinned): TemplateResult {
    const { state } = this.store;
    const changes = answerChanges(pinned, state);
    const isShown = state.scenario.view.quantity === 'difference';
    const finding = comparisonSentence(pinned.scenario, state.scenario, state.results);
    return html`
      ${
        changes.length > 0
          ? html`<ul aria-label="Changes since pinning">
              ${changes.map((change) => html`<li>${change}</li>`)}
            </ul>`
          : html`<p class="hint">Nothing that bears on the answer has changed yet.</p>`
      }
      <p class="finding">${finding || (pinned.error ? '' : 'Solving the pinned scenario…')}</p>
      ${pinned.error ? html`<p class="hint warning">The pinned scenario could not be solved. ${pinned.error}</p>` : nothing}
      ${checkbox({ label: 'Show the difference in loss on the map', checked: isShown, toggle: () => this.store.edit('view', { quantity: isShown ? 'answer' : 'difference' }) })}
      ${comparisonNotes(pinned, state).map((note) => html`<p class="hint">${note}</p>`)}
    `;
  }
}

defineElement('seaduct-compare-section', CompareSection);

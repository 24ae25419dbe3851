import { css, html, type TemplateResult } from 'lit';
import { redo, undo } from '../../state/history.ts';
import type { Store } from '../../state/store.ts';
import { icon } from '../controls/buttons.ts';
import { defineElement, StoreElement } from '../controls/element.ts';
import { baseStyles } from '../controls/styles.ts';

const TEXT_BOX = 'textarea, input:not([type=range], [type=checkbox], [type=radio], [type=file])';

/** For key presses within the panel. A text box keeps its own undo. */
export function undoByKey(store: Store, event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  // On a keyboard without Latin letters, the key's place decides.
  const letter = (/^\p{ASCII}/u.test(event.key) ? event.key : event.code.replace('Key', '')).toLowerCase();
  const isRedo = letter === 'z' ? event.shiftKey : letter === 'y' && event.ctrlKey;
  if ((letter !== 'z' && !isRedo) || (event.composedPath()[0] as Element).matches(TEXT_BOX)) return;
  event.preventDefault();
  // The host may have an undo of its own.
  event.stopPropagation();
  (isRedo ? redo : undo)(store);
}

class UndoButtons extends StoreElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        display: flex;
        flex: none;
        margin: -4px -6px -4px 0;
      }
      button.square {
        border-color: transparent;
        background: none;
      }
      button.square[aria-disabled='true'] {
        border-color: transparent;
        opacity: 0.35;
        cursor: default;
      }
    `,
  ];

  protected override readonly watched = ['steps'] as const;

  // Not `disabled`, which would drop the focus at the last step.
  protected override render(): TemplateResult {
    const { done, undone } = this.store.state.steps;
    return html`
      <button
        class="square"
        aria-label="Undo"
        title="Undo (Ctrl+Z)"
        aria-disabled=${done.length === 0}
        @click=${() => undo(this.store)}
      >
        ${icon('undo')}
      </button>
      <button
        class="square"
        aria-label="Redo"
        title="Redo (Ctrl+Shift+Z)"
        aria-disabled=${undone.length === 0}
        @click=${() => redo(this.store)}
      >
        ${icon('redo')}
      </button>
    `;
  }
}

defineElement('seaduct-undo-buttons', UndoButtons);

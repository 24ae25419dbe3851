import { html, type TemplateResult } from 'lit';
import { openFiles } from '../../files/open-files.ts';
import type { Store } from '../../state/store.ts';

const PATHS = {
  place: 'M8 1v3m0 8v3M1 8h3m8 0h3M8 3a5 5 0 1 0 0 10A5 5 0 0 0 8 3z',
  frame: 'M2 6V2h4m4 0h4v4m0 4v4h-4m-4 0H2v-4',
  rose: 'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM8 5v6M5 8h6',
  undo: 'M5.5 2.5 2 6l3.5 3.5M2 6h8a3.75 3.75 0 0 1 0 7.5H7',
  redo: 'M10.5 2.5 14 6l-3.5 3.5M14 6H6a3.75 3.75 0 0 0 0 7.5h3',
  close: 'm3 3 10 10M13 3 3 13',
  previous: 'M10 3 5 8l5 5',
  next: 'm6 3 5 5-5 5',
};

export function icon(name: keyof typeof PATHS): TemplateResult {
  return html`<svg class="icon ${name}" viewBox="0 0 16 16" aria-hidden="true">
    <path d=${PATHS[name]} />
  </svg>`;
}

/** A square button that shows only an icon. */
export function iconButton(
  name: keyof typeof PATHS,
  label: string,
  press: () => unknown,
  { disabled = false } = {},
): TemplateResult {
  return html`<button class="square" aria-label=${label} ?disabled=${disabled} @click=${press}>
    ${icon(name)}
  </button>`;
}

/** A button that opens the system's file chooser. It filters nothing, since files are told by content. */
export function pickFiles(store: Store, label: string): TemplateResult {
  const choose = ({ currentTarget }: Event): void =>
    ((currentTarget as Element).nextElementSibling as HTMLInputElement).click();
  const open = ({ currentTarget }: Event): void => {
    const input = currentTarget as HTMLInputElement;
    void openFiles(store, [...(input.files ?? [])]);
    // Or choosing the same file again would fire nothing.
    input.value = '';
  };
  return html`<button @click=${choose}>${label}</button
    ><input type="file" multiple hidden @change=${open} />`;
}

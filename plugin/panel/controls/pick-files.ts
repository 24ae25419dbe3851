import { html, type TemplateResult } from 'lit';
import { openFiles } from '../../files/open-files.ts';
import type { Store } from '../../state/store.ts';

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

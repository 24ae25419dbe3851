import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

export interface SelectOptions<T> {
  readonly label: string;
  /** Leaves the label to screen readers. */
  readonly bare?: boolean;
  /** Where it is none of the choices, the box reads "Custom". */
  readonly value: T | undefined;
  readonly choices: readonly T[];
  readonly nameOf: (choice: T) => string;
  readonly set: (choice: T) => void;
}

/** A labelled drop-down list. */
export function select<T>({ label, bare, value, choices, nameOf, set }: SelectOptions<T>): TemplateResult {
  const id = label.replaceAll(' ', '-');
  const choose = (event: Event): void => set(choices[(event.target as HTMLSelectElement).selectedIndex - 1]);
  return html`
    <div class="row grow">
      <label class=${bare ? 'unseen' : 'label'} for=${id}>${label}</label>
      <select id=${id} class="grow" @change=${choose}>
        <option disabled hidden .selected=${live(!choices.some((each) => each === value))}>Custom</option>
        ${choices.map((each) => html`<option .selected=${live(each === value)}>${nameOf(each)}</option>`)}
      </select>
    </div>
  `;
}

export interface CheckboxOptions {
  readonly label: string;
  readonly checked: boolean;
  readonly toggle: () => void;
  /** Lines it up with the controls that have a label to their left. */
  readonly indented?: boolean;
  readonly title?: string;
}

export function checkbox({ label, checked, toggle, indented, title }: CheckboxOptions): TemplateResult {
  return html`
    <label class="row check ${indented ? 'indented' : ''}" title=${title ?? nothing}>
      <input type="checkbox" .checked=${live(checked)} @change=${toggle} />
      ${label}
    </label>
  `;
}

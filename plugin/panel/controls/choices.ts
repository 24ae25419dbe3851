import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

export interface ChoiceOptions<T extends string> {
  /** Unique within its section. */
  readonly label: string;
  readonly value: T;
  /** The text for each value. */
  readonly choices: Readonly<Record<T, string>>;
  readonly set: (value: T) => void;
}

/** Radio buttons drawn as one segmented bar. */
export function choice<T extends string>({ label, value, choices, set }: ChoiceOptions<T>): TemplateResult {
  return html`
    <div class="choice grow" role="radiogroup" aria-label=${label}>
      ${(Object.keys(choices) as T[]).map(
        (key) => html`
          <label>
            <input type="radio" name=${label} .checked=${live(key === value)} @change=${() => set(key)} />
            ${choices[key]}
          </label>
        `,
      )}
    </div>
  `;
}

export const choiceStyles = css`
  .choice {
    display: flex;
    height: var(--_control-height);
    border: 1px solid var(--_outline);
    border-radius: 4px;
  }
  .choice label {
    position: relative;
    display: grid;
    flex: auto;
    place-items: center;
    padding: 0 4px;
    border-radius: 3px;
    color: var(--_muted);
    white-space: nowrap;
  }
  .choice label:hover {
    color: var(--_text);
  }
  .choice label:has(:checked) {
    background: color-mix(in srgb, var(--_accent) 18%, var(--_background));
    box-shadow: inset 0 -2px var(--_accent);
    color: var(--_text);
  }
  .choice label:has(:focus-visible) {
    outline: 2px solid var(--_accent);
  }
  .choice input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
  @media (forced-colors: active) {
    .choice label:has(:checked) {
      border: 2px solid Highlight;
    }
  }
`;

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

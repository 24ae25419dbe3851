import { css, html, type TemplateResult } from 'lit';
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

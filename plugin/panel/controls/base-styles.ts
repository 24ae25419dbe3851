import { css } from 'lit';

/** Buttons, boxes and small print, alike in every inner element. */
export const baseStyles = css`
  :host {
    display: block;
    min-width: 0;
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  p,
  h2,
  h3 {
    margin: 0;
    font: inherit;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  button,
  select,
  input,
  textarea {
    font: inherit;
    color: inherit;
  }
  button,
  select {
    min-height: var(--_control-height);
    padding: 0 9px;
    border: 1px solid var(--_outline);
    border-radius: 4px;
    background: var(--_surface);
    cursor: pointer;
    touch-action: manipulation;
  }
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    white-space: nowrap;
  }
  button:enabled:hover,
  select:hover {
    border-color: var(--_accent);
  }
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  button.primary {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_background);
    font-weight: 600;
  }
  button.square {
    flex: none;
    width: var(--_control-height);
    padding: 0;
  }
  button.link {
    border: 0;
    background: none;
    color: var(--_accent);
    font-size: 11.5px;
    text-decoration: underline;
  }
  textarea {
    padding: 4px 7px;
    border: 1px solid var(--_outline);
    border-radius: 4px;
    background: var(--_surface);
    resize: vertical;
  }
  textarea[aria-invalid='true'] {
    border-color: var(--_error);
    outline-color: var(--_error);
  }
  .icon {
    flex: none;
    width: 14px;
    height: 14px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .row {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .grow {
    flex: 1;
    min-width: 0;
  }
  .hint {
    color: var(--_muted);
    font-size: 11.5px;
  }
  .warning {
    color: var(--_warning);
  }
  .refused,
  .refusal {
    color: var(--_error);
  }
  .refusal {
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .label {
    flex: none;
    width: var(--_label-width);
  }
  .indented {
    margin-left: calc(var(--_label-width) + 6px);
  }
  .check {
    min-height: var(--_control-height);
    cursor: pointer;
  }
  .check input {
    margin: 0;
    accent-color: var(--_accent);
  }
  .ellipsis {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .notice {
    padding: 7px 12px;
    border-bottom: 1px solid var(--_border);
    background: var(--_surface);
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;

/** Lays an element's children out in one column. */
export const stackStyles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 5px;
  }
`;

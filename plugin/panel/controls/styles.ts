import { css } from 'lit';

/**
 * Resolves the private properties that every inner element uses: the host's `--seaduct-*` if set,
 * else the day's colour, else the night's. The day's are inherited, so they reach the charts too.
 */
export const theme = css`
  :host {
    --_background: var(--seaduct-background, var(--_day-background, #0d151e));
    --_surface: var(--seaduct-surface, var(--_day-surface, #16222f));
    --_text: var(--seaduct-text, var(--_day-text, #dfe8f1));
    --_muted: var(--seaduct-muted, var(--_day-muted, #93a5b7));
    --_border: var(--seaduct-border, var(--_day-border, #2a3b4d));
    --_accent: var(--seaduct-accent, var(--_day-accent, #5cc2ea));
    --_warning: var(--seaduct-warning, var(--_day-warning, #f0bd5b));
    --_error: var(--seaduct-error, var(--_day-error, #ff8f85));
    --_font: var(--seaduct-font, system-ui, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif);
  }
  :host([theme='day']) {
    --_day-background: #ffffff;
    --_day-surface: #f0f4f8;
    --_day-text: #14212e;
    --_day-muted: #485a6c;
    --_day-border: #ccd6e0;
    --_day-accent: #075f96;
    --_day-warning: #834d00;
    --_day-error: #b0231a;
    color-scheme: light;
  }
`;

/** For the elements that stand in the host's page, and must inherit nothing from it. */
export const rootStyles = css`
  :host {
    --_outline: color-mix(in srgb, var(--_muted) 35%, var(--_border));
    --_control-height: 26px;
    --_label-width: 86px;
    background: var(--_background);
    color: var(--_text);
    color-scheme: dark;
    font: 13px/1.35 var(--_font);
    font-variant-numeric: tabular-nums;
    letter-spacing: normal;
    text-align: left;
    text-transform: none;
    scrollbar-color: var(--_outline) transparent;
  }
  @media (pointer: coarse) {
    :host {
      --_control-height: 40px;
    }
  }
`;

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
  button[aria-pressed='true']:not(.link) {
    border-color: var(--_accent);
    background: color-mix(in srgb, var(--_accent) 22%, var(--_background));
  }
  button.square {
    flex: none;
    width: var(--_control-height);
    padding: 0;
  }
  .unbroken {
    white-space: nowrap;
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

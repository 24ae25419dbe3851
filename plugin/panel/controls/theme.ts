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

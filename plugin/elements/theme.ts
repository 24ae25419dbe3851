import { css } from 'lit';

/** Resolves the host's `--seaduct-*` properties into the private ones that every inner element uses. */
export const theme = css`
  :host {
    --_background: var(--seaduct-background, #0d151e);
    --_surface: var(--seaduct-surface, #16222f);
    --_text: var(--seaduct-text, #dfe8f1);
    --_muted: var(--seaduct-muted, #93a5b7);
    --_border: var(--seaduct-border, #2a3b4d);
    --_accent: var(--seaduct-accent, #5cc2ea);
    --_warning: var(--seaduct-warning, #f0bd5b);
    --_error: var(--seaduct-error, #ff8f85);
    --_font: var(--seaduct-font, system-ui, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif);
  }
`;

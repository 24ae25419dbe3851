import { css } from 'lit';

export const sweepChartStyles = css`
  svg {
    display: block;
    width: 100%;
    font-size: 11px;
    font-variant-numeric: tabular-nums;
    user-select: none;
  }
  :host([outdated]) svg {
    opacity: 0.5;
  }
  path {
    stroke-linejoin: round;
  }
  .grid {
    opacity: 0.2;
  }
  .rough {
    stroke: var(--_accent);
    stroke-width: 2;
  }
  .smooth {
    stroke: var(--_text);
    stroke-dasharray: 4 3;
  }
  .cost {
    fill: var(--_warning);
    opacity: 0.22;
  }
  .now,
  .edge {
    stroke: var(--_muted);
    stroke-dasharray: 1 2;
  }
  .point {
    outline: none;
    cursor: pointer;
  }
  .point rect {
    fill: transparent;
  }
  .point:hover rect,
  .point:focus-visible rect {
    fill: color-mix(in srgb, var(--_accent) 20%, transparent);
  }
  .point:focus-visible rect {
    stroke: var(--_accent);
  }
  circle {
    fill: var(--_accent);
  }
  circle.best {
    stroke: var(--_text);
    stroke-width: 1.5;
  }
  .reading {
    min-height: 2.7em;
  }
`;

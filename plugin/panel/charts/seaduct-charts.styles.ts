import { css } from 'lit';
import { LAND_COLOUR, SKYLINE_COLOUR } from '../../../src/views/colour-scale.ts';
import { plotStyles } from './axes.ts';

export const chartStyles = css`
  :host {
    display: block;
    color: var(--_text);
    font: 11px/1.35 var(--_font);
    font-variant-numeric: tabular-nums;
  }
  .charts {
    position: relative;
    overflow: hidden;
    border-radius: 2px;
    cursor: crosshair;
    touch-action: pan-y;
    user-select: none;
  }
  .charts:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  .charts > svg {
    position: relative;
    display: block;
  }
  canvas {
    position: absolute;
  }
  .title {
    font-weight: 600;
  }
  .reading {
    fill: var(--_text);
    font-size: 10px;
  }
  ${plotStyles}
  .line {
    stroke-width: 1.5;
    stroke-linejoin: round;
  }
  .profile {
    stroke: var(--_text);
  }
  .rough {
    stroke: var(--_accent);
    stroke-width: 2;
  }
  .smooth {
    stroke: var(--_warning);
    stroke-width: 1.25;
  }
  .threshold {
    stroke: var(--_text);
  }
  .threshold.intercept {
    stroke-dasharray: 11 5;
  }
  .free {
    stroke: var(--_muted);
    stroke-width: 1;
    stroke-dasharray: 4 3;
  }
  .land {
    fill: rgb(${LAND_COLOUR[0]} ${LAND_COLOUR[1]} ${LAND_COLOUR[2]});
    stroke: rgb(${SKYLINE_COLOUR[0]} ${SKYLINE_COLOUR[1]} ${SKYLINE_COLOUR[2]});
    stroke-linejoin: round;
  }
  .land.band {
    stroke: none;
    opacity: 0.55;
  }
  .profile.far {
    stroke: var(--_muted);
    stroke-dasharray: 4 3;
  }
  .duct {
    fill: var(--_accent);
    opacity: 0.25;
  }
  .cut-height {
    stroke: var(--_text);
    stroke-dasharray: 2 3;
  }
  .crosshair {
    stroke: var(--_text);
    opacity: 0.65;
  }
  .antenna,
  .cursor {
    fill: var(--_text);
    stroke: var(--_background);
    stroke-width: 1.5;
  }
  /* Two lines tall whatever it says, so that the charts never move under the pointer. */
  .readout {
    min-height: 2.7em;
    margin: 4px 0 0;
    color: var(--_muted);
  }
  .readout strong {
    display: block;
    color: var(--_text);
    font-weight: 600;
  }
  .status {
    fill: var(--_warning);
  }
`;

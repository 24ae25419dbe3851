import { css, unsafeCSS } from 'lit';
import { BACKING_COLOUR, LAND_COLOUR, SKYLINE_COLOUR } from '../../../src/views/colour-scale.ts';
import { INKS } from '../../../src/views/inks.ts';
import { cssOf } from '../../../src/views/ramps.ts';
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
    background: ${unsafeCSS(cssOf(BACKING_COLOUR))};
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
  }
  .answered {
    stroke: var(--_text);
    stroke-width: 2.25;
  }
  .cover {
    stroke: var(--_accent);
    stroke-width: 4;
  }
  .cover.intercept {
    stroke: var(--_warning);
  }
  .mark {
    fill: #fff;
    stroke: #0b1420;
    stroke-width: 3;
    stroke-linejoin: round;
    paint-order: stroke;
  }
  .duct-top {
    stroke: ${unsafeCSS(INKS.duct.night)};
    stroke-width: 1.5;
    stroke-dasharray: 7 4;
  }
  .horizon {
    stroke: #fff;
    stroke-dasharray: 2 3;
  }
  .ray {
    stroke: #12091f;
    opacity: 0.75;
    filter: drop-shadow(0 0 0.6px #fff);
  }
  .ray.trapped {
    stroke: #c81e3c;
    stroke-width: 1.6;
    opacity: 1;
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
    stroke: #fff;
    stroke-dasharray: 1 4;
  }
  .crosshair {
    stroke: var(--_muted);
  }
  .antenna,
  .cursor {
    fill: var(--_text);
    stroke: var(--_background);
    stroke-width: 1.5;
  }
  /* One height whatever it says, so that the charts never move under the pointer. */
  .readout {
    height: 2.7em;
    margin: 0;
    color: var(--_muted);
  }
  .strip + .readout {
    height: 1.4em;
  }
  .readout strong {
    color: var(--_text);
    font-weight: 600;
  }
  .status {
    color: var(--_warning);
  }
`;

import { css } from 'lit';
import { plotStyles } from '../../charts/plot.styles.ts';

export const airChartStyles = css`
  :host {
    position: relative;
    user-select: none;
  }
  svg {
    display: block;
    width: 100%;
    font-size: 11px;
  }
  ${plotStyles}
  .duct {
    fill: var(--_accent);
    opacity: 0.2;
  }
  .profile {
    stroke: var(--_text);
    stroke-width: 1.5;
    stroke-linejoin: round;
  }
  .antenna {
    stroke: var(--_warning);
    stroke-dasharray: 4 3;
  }
  .handle {
    position: absolute;
    display: grid;
    place-items: center;
    width: var(--_control-height);
    height: var(--_control-height);
    border-radius: 50%;
    cursor: move;
    touch-action: none;
    translate: -50% -50%;
  }
  .handle::before {
    content: '';
    width: 12px;
    height: 12px;
    border: 2px solid var(--_accent);
    border-radius: 50%;
    background: var(--_background);
  }
  .handle.base {
    cursor: ns-resize;
  }
  .handle.base::before {
    border-radius: 2px;
  }
  .handle.selected::before,
  .handle:hover::before {
    background: var(--_accent);
  }
`;

import { css } from 'lit';

/** The frame, grid and captions of every SVG plot. */
export const plotStyles = css`
  text {
    fill: var(--_muted);
  }
  .title {
    fill: var(--_text);
  }
  .caption {
    font-size: 10px;
    stroke: var(--_background);
    stroke-width: 3;
    stroke-linejoin: round;
    paint-order: stroke;
  }
  path,
  .frame {
    fill: none;
  }
  .frame {
    stroke: var(--_border);
  }
  .grid {
    stroke: var(--_muted);
    opacity: 0.18;
  }
`;

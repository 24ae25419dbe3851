import { css } from 'lit';

export const panelStyles = css`
  :host {
    --_outline: color-mix(in srgb, var(--_muted) 35%, var(--_border));
    --_control-height: 26px;
    --_label-width: 86px;
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    width: 340px;
    max-width: 100%;
    max-height: calc(100dvh - 24px);
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: 6px;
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
  :host([hidden]) {
    display: none;
  }
  @media (pointer: coarse) {
    :host {
      --_control-height: 40px;
    }
  }
  section {
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
  }
  seaduct-panel-caveats {
    margin-top: auto;
  }
`;

import { css } from 'lit';

export const panelStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    width: 340px;
    max-width: 100%;
    max-height: calc(100dvh - 24px);
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: 6px;
  }
  :host([hidden]) {
    display: none;
  }
  section {
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
    overflow: hidden auto;
    scrollbar-width: thin;
  }
  .answer {
    flex: none;
  }
  seaduct-panel-footer {
    margin-top: auto;
  }
  /* On a phone there is room to keep only the answer and its warnings in sight, and all else scrolls under it. */
  @media (max-width: 720px), (max-height: 560px) {
    section {
      display: block;
      scroll-padding-bottom: 110px;
    }
    .answer {
      position: sticky;
      bottom: 0;
      background: var(--_background);
    }
  }
`;

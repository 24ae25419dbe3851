import { css } from 'lit';

export const studyStyles = css`
  .finding {
    font-weight: 600;
  }
  ul {
    margin: 0;
    padding-left: 16px;
  }
  progress {
    height: 6px;
    accent-color: var(--_accent);
  }
  /* A live region must be there before its words are, but takes no room. */
  [role='status']:empty {
    position: absolute;
  }
`;

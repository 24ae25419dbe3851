import { css } from 'lit';

export const tableStyles = css`
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 12px;
  }
  th,
  td {
    padding: 3px 4px;
    font-weight: inherit;
    text-align: left;
    vertical-align: baseline;
  }
  thead th {
    color: var(--_muted);
    font-size: 11.5px;
  }
  tbody {
    border-top: 1px solid var(--_border);
  }
  tr + tr > td {
    padding-top: 0;
  }
  .figure {
    font-weight: 600;
  }
  small {
    display: block;
    color: var(--_muted);
    font-size: 11px;
    font-weight: 400;
  }
`;

import { css, html, nothing, type TemplateResult } from 'lit';
import { iconButton } from './buttons.ts';

/** A long table is shown this many rows at a time, so that it costs no more to draw than a short one. */
export const PAGE_ROWS = 12;

export interface Paged<T> {
  readonly items: readonly T[];
  /** Nothing where all fit on one page. */
  readonly pager: TemplateResult | typeof nothing;
}

/** One page of `all`, and the buttons that turn it. They wrap round, as bearings do. */
export function paged<T>(
  all: readonly T[],
  noun: string,
  wanted: number,
  turn: (page: number) => void,
): Paged<T> {
  const pages = Math.ceil(all.length / PAGE_ROWS);
  if (pages <= 1) return { items: all, pager: nothing };
  const page = Math.min(wanted, pages - 1);
  const first = page * PAGE_ROWS;
  const items = all.slice(first, first + PAGE_ROWS);
  const button = (name: 'previous' | 'next', step: number): TemplateResult =>
    iconButton(name, `Show the ${name} ${noun}`, () => turn((page + step + pages) % pages));
  const pager = html`
    <div class="row">
      <span class="hint grow">${first + 1} to ${first + items.length} of ${all.length} ${noun}</span>
      ${button('previous', -1)} ${button('next', 1)}
    </div>
  `;
  return { items, pager };
}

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

import { html } from 'lit';
import type { RenderPage } from '../controls/section.ts';
import './fit-table-section.ts';
import './keep-section.ts';

export const render: RenderPage = ({ store, away }) => html`
  <seaduct-fit-table-section .store=${store} .away=${away}></seaduct-fit-table-section>
  <seaduct-keep-section .store=${store}></seaduct-keep-section>
`;

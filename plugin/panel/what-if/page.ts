import { html } from 'lit';
import type { RenderPage } from '../controls/section.ts';
import './compare-section.ts';
import './sweep-section.ts';
import './uncertainty-section.ts';

export const render: RenderPage = ({ store }) => html`
  <seaduct-uncertainty-section .store=${store}></seaduct-uncertainty-section>
  <seaduct-sweep-section .store=${store}></seaduct-sweep-section>
  <seaduct-compare-section .store=${store}></seaduct-compare-section>
`;

import { html } from 'lit';
import type { RenderPage } from '../controls/section.ts';
import './assumptions-section.ts';
import './contacts-section.ts';
import './echo-section.ts';
import './point-section.ts';
import './ranges-section.ts';

export const render: RenderPage = ({ store }) => html`
  <seaduct-point-section .store=${store}></seaduct-point-section>
  <seaduct-ranges-section open .store=${store}></seaduct-ranges-section>
  <seaduct-contacts-section .store=${store}></seaduct-contacts-section>
  <seaduct-echo-section .store=${store}></seaduct-echo-section>
  <seaduct-assumptions-section .store=${store}></seaduct-assumptions-section>
`;

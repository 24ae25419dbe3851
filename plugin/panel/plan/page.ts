import { html } from 'lit';
import type { RenderPage } from '../controls/section.ts';
import './outlook-section.ts';
import './route-section.ts';

export const render: RenderPage = ({ store, globe }) => html`
  <seaduct-outlook-section .store=${store} .globe=${globe}></seaduct-outlook-section>
  <seaduct-route-section .store=${store} .globe=${globe}></seaduct-route-section>
`;

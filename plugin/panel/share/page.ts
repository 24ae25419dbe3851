import { html } from 'lit';
import type { RenderPage } from '../controls/section.ts';
import './briefing-section.ts';
import './scenario-section.ts';

export const render: RenderPage = ({ store, globe }) => html`
  <seaduct-briefing-section .store=${store} .globe=${globe}></seaduct-briefing-section>
  <seaduct-scenario-section .store=${store}></seaduct-scenario-section>
`;

import { html } from 'lit';
import type { RenderPage } from '../controls/section.ts';
import './bearings-section.ts';
import './question-section.ts';
import './system-section.ts';
import './weather-section.ts';

export const render: RenderPage = ({ store, globe }) => html`
  <seaduct-system-section .store=${store} .globe=${globe}></seaduct-system-section>
  <seaduct-question-section .store=${store}></seaduct-question-section>
  <seaduct-bearings-section .store=${store}></seaduct-bearings-section>
  <seaduct-weather-section .store=${store}></seaduct-weather-section>
`;

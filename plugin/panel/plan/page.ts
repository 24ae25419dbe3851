import { html } from 'lit';
import type { RenderPage } from '../controls/section.ts';
import './time-and-weather-section.ts';
import './route-section.ts';

export const render: RenderPage = ({ store, globe }) => html`
  <seaduct-time-and-weather-section .store=${store} .globe=${globe}></seaduct-time-and-weather-section>
  <seaduct-route-section .store=${store} .globe=${globe}></seaduct-route-section>
`;

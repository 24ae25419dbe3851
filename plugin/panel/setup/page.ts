import { html } from 'lit';
import type { RenderPage } from '../controls/section.ts';
import './antenna-section.ts';
import './colours-section.ts';
import './display-section.ts';
import './extent-section.ts';
import './land-section.ts';
import './ship-section.ts';
import './stations-section.ts';

export const render: RenderPage = ({ store, globe }) => html`
  <seaduct-extent-section .store=${store}></seaduct-extent-section>
  <seaduct-colours-section .store=${store}></seaduct-colours-section>
  <seaduct-antenna-section .store=${store}></seaduct-antenna-section>
  <seaduct-ship-section .store=${store}></seaduct-ship-section>
  <seaduct-stations-section .store=${store} .globe=${globe}></seaduct-stations-section>
  <seaduct-land-section .store=${store}></seaduct-land-section>
  <seaduct-display-section .store=${store}></seaduct-display-section>
`;

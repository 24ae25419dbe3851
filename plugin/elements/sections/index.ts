import { html, type TemplateResult } from 'lit';
import type { Globe } from '../../globe/globe.ts';
import type { Store } from '../../state/store.ts';
import './antenna-section.ts';
import './assumptions-section.ts';
import './bearings-section.ts';
import './charts-section.ts';
import './display-section.ts';
import './extent-section.ts';
import './land-section.ts';
import './position-section.ts';
import './ship-section.ts';
import './stations-section.ts';
import './weather-section.ts';

/** The panel's sections, from top to bottom. A new one extends `Section` and adds its line here. */
export function renderSections(store: Store, globe: Globe | undefined): TemplateResult {
  return html`
    <seaduct-position-section open .store=${store} .globe=${globe}></seaduct-position-section>
    <seaduct-antenna-section .store=${store}></seaduct-antenna-section>
    <seaduct-ship-section .store=${store}></seaduct-ship-section>
    <seaduct-weather-section open .store=${store}></seaduct-weather-section>
    <seaduct-stations-section .store=${store} .globe=${globe}></seaduct-stations-section>
    <seaduct-land-section .store=${store}></seaduct-land-section>
    <seaduct-bearings-section .store=${store}></seaduct-bearings-section>
    <seaduct-extent-section .store=${store}></seaduct-extent-section>
    <seaduct-display-section .store=${store}></seaduct-display-section>
    <seaduct-charts-section .store=${store}></seaduct-charts-section>
    <seaduct-assumptions-section .store=${store}></seaduct-assumptions-section>
  `;
}

import { html, type TemplateResult } from 'lit';
import '../../files/scenario-section.ts';
import type { Globe } from '../../globe/globe.ts';
import type { Store } from '../../state/store.ts';
import '../share/briefing-section.ts';
import '../studies/compare-section.ts';
import '../studies/sweep-section.ts';
import '../studies/uncertainty-section.ts';
import './antenna-section.ts';
import './assumptions-section.ts';
import './bearings-section.ts';
import './charts-section.ts';
import './contacts-section.ts';
import './display-section.ts';
import './extent-section.ts';
import './land-section.ts';
import './question-section.ts';
import './ranges-section.ts';
import './ship-section.ts';
import './stations-section.ts';
import './system-section.ts';
import './weather-section.ts';

interface Page {
  readonly name: string;
  /** `away` while another page is shown. */
  readonly render: (context: { store: Store; globe: Globe | undefined; away: boolean }) => TemplateResult;
}

/** The panel's pages, and their sections from top to bottom. A new one extends `Section` and adds its line here. */
export const PAGES: readonly Page[] = [
  {
    name: 'Ask',
    render: ({ store, globe }) => html`
      <seaduct-system-section .store=${store} .globe=${globe}></seaduct-system-section>
      <seaduct-weather-section .store=${store}></seaduct-weather-section>
      <seaduct-question-section .store=${store}></seaduct-question-section>
    `,
  },
  {
    name: 'Results',
    render: ({ store, away }) => html`
      <seaduct-ranges-section open .store=${store} .away=${away}></seaduct-ranges-section>
      <seaduct-contacts-section .store=${store} .away=${away}></seaduct-contacts-section>
      <seaduct-charts-section .store=${store} .away=${away}></seaduct-charts-section>
      <seaduct-assumptions-section .store=${store}></seaduct-assumptions-section>
    `,
  },
  {
    name: 'What if',
    render: ({ store }) => html`
      <seaduct-uncertainty-section .store=${store}></seaduct-uncertainty-section>
      <seaduct-sweep-section .store=${store}></seaduct-sweep-section>
      <seaduct-compare-section .store=${store}></seaduct-compare-section>
    `,
  },
  {
    name: 'Setup',
    render: ({ store, globe }) => html`
      <seaduct-bearings-section .store=${store}></seaduct-bearings-section>
      <seaduct-extent-section .store=${store}></seaduct-extent-section>
      <seaduct-antenna-section .store=${store}></seaduct-antenna-section>
      <seaduct-ship-section .store=${store}></seaduct-ship-section>
      <seaduct-stations-section .store=${store} .globe=${globe}></seaduct-stations-section>
      <seaduct-land-section .store=${store}></seaduct-land-section>
      <seaduct-display-section .store=${store}></seaduct-display-section>
    `,
  },
  {
    name: 'Share',
    render: ({ store, globe }) => html`
      <seaduct-briefing-section .store=${store} .globe=${globe}></seaduct-briefing-section>
      <seaduct-scenario-section .store=${store}></seaduct-scenario-section>
    `,
  },
];

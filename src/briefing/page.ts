import { criteriaOf } from '../engine/answers/criterion.ts';
import { QUESTION_NAMES } from '../engine/answers/sentence.ts';
import { formatPosition } from '../geo/position-text.ts';
import { formatBearing } from '../units/units.ts';
import { QUANTITY_NAMES, quantityOf } from '../views/quantity.ts';
import { embedScenario } from './embedded.ts';
import { airOf, assumptionsOf, conclusionOf, formatUtc, provisoOf, titleOf, warningsOf } from './findings.ts';
import type { InputGroup } from './input-rows.ts';
import { inputsOf } from './inputs.ts';
import { markup, Markup } from './markup.ts';
import type { Snapshot } from './snapshot.ts';
import { BRIEFING_STYLES } from './styles.ts';
import { renderComparison, renderContacts, renderList, renderRanges } from './tables.ts';

/** What only a browser can draw. Images are data URLs. */
export interface Figures {
  readonly viewUrl: string;
  readonly viewLegendUrl: string;
  readonly viewCaption: string;
  /** An SVG element, and the style sheet that it needs. */
  readonly charts: Markup;
  readonly chartStyles: string;
  readonly chartLegendUrl: string;
}

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

function renderHeading({ scenario, position, timeMs }: Snapshot): Markup {
  const facts = [
    ['Prepared', formatUtc(timeMs)],
    ['Position', formatPosition(position)],
    ['Author', scenario.briefing.author],
  ];
  return markup`<h1 dir="auto">${titleOf(scenario)}</h1>
<dl class="facts">${facts.map(([name, value]) => value && markup`<div><dt>${name}</dt><dd dir="auto">${value}</dd></div>`)}</dl>`;
}

function renderInputGroup({ name, rows }: InputGroup): Markup {
  return markup`<div class="whole"><h3>${name}</h3><table class="data">
${rows.map(([input, value]) => markup`<tr><th scope="row">${input}</th><td>${value}</td></tr>\n`)}</table></div>`;
}

function renderCharts({ scenario }: Snapshot, { charts, chartLegendUrl }: Figures): Markup {
  const hasEcho = criteriaOf(scenario)[0].question === 'detect';
  return markup`<section class="whole"><h2>Along ${formatBearing(scenario.coverage.selectedBearingDeg)}T</h2>
<figure>${charts}<img src="${chartLegendUrl}" alt="Legend of the upper chart">
<figcaption>Above: ${QUANTITY_NAMES[quantityOf(scenario)].toLowerCase()} by range and height, beside the air’s modified refractivity (M), with ducts shaded.
Below: one-way loss at the dotted height. The answer there is yes wherever the rough sea’s line runs above the threshold.
${hasEcho && 'Detection is shown here for a point target, without clutter, and may differ from the ranges above.'}</figcaption>
</figure></section>`;
}

function renderBody(snapshot: Snapshot, figures: Figures): Markup {
  const warnings = warningsOf(snapshot);
  const count = warnings.length;
  return markup`${renderHeading(snapshot)}
<section class="conclusion whole"><h2>${QUESTION_NAMES[snapshot.scenario.question]}</h2>
<p class="answer">${conclusionOf(snapshot)}</p><p>${airOf(snapshot)}</p><p class="small">${provisoOf(snapshot)}</p>
${count > 0 && markup`<p class="small alert">Read it with the ${count === 1 ? 'warning' : `${count} warnings`} below.</p>`}</section>
<figure><img class="view" src="${figures.viewUrl}" alt="Cover round the antenna"><img src="${figures.viewLegendUrl}" alt="Legend">
<figcaption>${figures.viewCaption}</figcaption></figure>
${count > 0 && markup`<section class="warnings whole"><h2>Warnings</h2>${renderList(warnings)}</section>`}
${renderRanges(snapshot)}
${renderComparison(snapshot)}
${renderContacts(snapshot)}
${renderCharts(snapshot, figures)}
<section class="whole"><h2>Inputs</h2>
<p class="lead small">The HTML file holds these: drop it on the cesium-seaduct panel to reopen them. It does not bring back terrain, the map’s own weather, contacts or a pinned scenario.</p>
<div class="inputs">${inputsOf(snapshot).map(renderInputGroup)}</div></section>
<section class="assumptions"><h2>Assumed, or not modelled</h2>${renderList(assumptionsOf(snapshot))}</section>`;
}

/** One HTML file, which runs no script and makes no request. */
export function briefingPage(snapshot: Snapshot, figures: Figures): string {
  const { scenario } = snapshot;
  const marking = scenario.briefing.marking.trim();
  const banner = (place: string): Markup => markup`<p class="marking ${place}" dir="auto">${marking}</p>`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${embedScenario(scenario)}
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${titleOf(scenario)}</title>
<link rel="icon" href="data:,">
<style>${new Markup(BRIEFING_STYLES + figures.chartStyles)}</style>
</head>
<body>
<table class="sheet" role="presentation">
${marking && markup`<thead><tr><td>${banner('head')}</td></tr></thead><tfoot><tr><td>${banner('foot')}</td></tr></tfoot>`}
<tbody><tr><td><main>
${renderBody(snapshot, figures)}
</main></td></tr></tbody>
</table>
${marking && banner('fixed')}
</body>
</html>
`.text;
}

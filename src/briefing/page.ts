import { criteriaOf, showsAnswer } from '../engine/answers/criterion.ts';
import { QUESTION_NAMES } from '../engine/answers/sentence.ts';
import { resultOf } from '../engine/assessment.ts';
import { dangersIn, type FitRow } from '../engine/studies/fit-table.ts';
import { formatPosition } from '../geo/position-text.ts';
import { gravestFirst, isNote, textsOf } from '../support/findings.ts';
import { embedScenario } from './embedded.ts';
import { assumptionsOf, contextOf, formatUtc, systemOf, titleOf, validTimeOf, weatherOf } from './summary.ts';
import { fitGridOf } from './fit-grid.ts';
import type { InputGroup } from './input-rows.ts';
import { inputsOf } from './inputs.ts';
import { markup, Markup } from './markup.ts';
import { renderPlanning, type PlanningFigures } from './planning.ts';
import type { Planning, Snapshot } from './snapshot.ts';
import { BRIEFING_STYLES } from './styles.ts';
import { renderComparison, renderContacts, renderFit, renderList, renderRanges } from './tables.ts';

/** What only a browser can draw. Each figure is an SVG element. */
export interface Figures extends PlanningFigures {
  readonly plan: Markup;
  readonly rangeHeight: Markup;
  readonly cut: Markup;
  /** The style sheet that they need. */
  readonly styles: string;
  /** The host's map as a data URL, where it could be pictured, and its caption or why not. */
  readonly viewUrl?: string;
  readonly viewCaption: string;
}

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

function renderHeading({ scenario, position, timeMs }: Snapshot): Markup {
  const facts = [
    ['Valid', validTimeOf(scenario)],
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

function chartCaptionOf({ scenario }: Snapshot): string {
  const hasEcho = criteriaOf(scenario)[0].question === 'detect';
  const hasContour = scenario.view.quantity === 'loss';
  const point = 'for a point target, without clutter';
  const colours = hasContour
    ? `The contour is the threshold${hasEcho ? `, ${point}` : ''}.`
    : showsAnswer(scenario) && hasEcho
      ? `The colours are ${point}.`
      : '';
  return `The bar along the foot marks where the answer is yes. ${colours}`;
}

/** All that a captain needs. */
function renderFirstPage(snapshot: Snapshot, fit: readonly FitRow[], { plan, rangeHeight }: Figures): Markup {
  const { scenario } = snapshot;
  const { answer, findings } = resultOf(snapshot);
  const grave = gravestFirst([
    ...findings.filter((finding) => !isNote(finding)),
    ...dangersIn(fit, findings),
  ]);
  const others = findings.filter(isNote).length;
  return markup`${renderHeading(snapshot)}
<section class="conclusion whole"><h2>${QUESTION_NAMES[scenario.question]}</h2>
<p class="answer" dir="auto">${answer}</p><p class="small">${contextOf(snapshot)}</p></section>
<div class="situation"><div>
<h3>System</h3><p dir="auto">${systemOf(scenario)}.</p>
<h3>Weather</h3><p>${weatherOf(snapshot)}</p>
${
  grave.length + others > 0 &&
  markup`<section class="warnings"><h3>Warnings</h3><ul>${grave.map(({ severity, text }) => markup`<li class="${severity}">${text}</li>`)}
${others > 0 && markup`<li>See ${grave.length > 0 ? 'also ' : ''}${others === 1 ? 'the note' : `the ${others} notes`} on this result, further on.</li>`}</ul></section>`
}
</div><figure>${plan}</figure></div>
${renderFit(fitGridOf(scenario, fit))}
<figure class="chart">${rangeHeight}<figcaption>${chartCaptionOf(snapshot)}</figcaption></figure>`;
}

function renderBody(
  snapshot: Snapshot,
  fit: readonly FitRow[],
  figures: Figures,
  { timeline }: Planning,
): Markup {
  const notes = textsOf(resultOf(snapshot).findings.filter(isNote));
  const { cut, viewUrl, viewCaption } = figures;
  return markup`<div class="summary">${renderFirstPage(snapshot, fit, figures)}</div>
${renderPlanning(snapshot.scenario, timeline, figures)}
${renderRanges(snapshot)}
${notes.length > 0 && markup`<section class="notes whole"><h2>Notes on this result</h2>${renderList(notes)}</section>`}
${renderComparison(snapshot)}
${renderContacts(snapshot)}
<figure class="chart">${cut}</figure>
<figure class="map">${viewUrl && markup`<img src="${viewUrl}" alt="The map, with cover round the antenna">`}<figcaption>${viewCaption}</figcaption></figure>
<section><h2>Inputs</h2>
<p class="lead small">The HTML file holds these: drop it on the cesium-seaduct panel to reopen them. It does not bring back terrain, the map’s own weather, contacts or a pinned scenario.</p>
<div class="inputs">${inputsOf(snapshot).map(renderInputGroup)}</div></section>
<section class="assumptions"><h2>Assumed, or not modelled</h2>${renderList(assumptionsOf(snapshot))}</section>`;
}

/** One HTML file, which runs no script and makes no request. */
export function briefingPage(
  snapshot: Snapshot,
  fit: readonly FitRow[],
  figures: Figures,
  planning: Planning = { timeline: null, saved: snapshot.scenario },
): string {
  const { scenario } = snapshot;
  const marking = scenario.briefing.marking.trim();
  const banner = (place: string): Markup => markup`<p class="marking ${place}" dir="auto">${marking}</p>`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${embedScenario(planning.saved)}
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${titleOf(scenario)}</title>
<link rel="icon" href="data:,">
<style>${new Markup(BRIEFING_STYLES + figures.styles)}</style>
</head>
<body>
<table class="sheet" role="presentation">
${marking && markup`<thead><tr><td>${banner('head')}</td></tr></thead><tfoot><tr><td>${banner('foot')}</td></tr></tfoot>`}
<tbody><tr><td><main>
${renderBody(snapshot, fit, figures, planning)}
</main></td></tr></tbody>
</table>
${marking && banner('fixed')}
</body>
</html>
`.text;
}

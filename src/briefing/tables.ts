import type { Cover } from '../engine/answers/cover.ts';
import { describeCover, describeGaps, hasGaps } from '../engine/answers/remarks.ts';
import { COARSE_STEP_DEG } from '../engine/answers/requests.ts';
import { describeSubject, KIND_PHRASES } from '../engine/answers/sentence.ts';
import { describeRange, describeReach } from '../engine/answers/words.ts';
import { resultOf } from '../engine/assessment.ts';
import type { ContactReport } from '../engine/contacts/report.ts';
import { selectedOf } from '../engine/paths/results.ts';
import { answerChanges } from '../engine/studies/changes.ts';
import { comparisonNotes, comparisonSentence } from '../engine/studies/compare.ts';
import { textsOf } from '../support/findings.ts';
import { capitalised, formatBearing, formatHeight, formatRange, type Units } from '../units/units.ts';
import { allRoundOf } from './summary.ts';
import type { FitGrid } from './fit-grid.ts';
import { figure } from './input-rows.ts';
import { markup, type Markup } from './markup.ts';
import { everyResultOf, type Snapshot } from './snapshot.ts';

export function renderList(lines: readonly string[]): Markup {
  return markup`<ul>${lines.map((line) => markup`<li>${line}</li>`)}</ul>`;
}

export function renderTable(headings: readonly string[], rows: readonly (readonly string[])[]): Markup {
  return markup`<table class="data">
<thead><tr>${headings.map((heading) => markup`<th scope="col">${heading}</th>`)}</tr></thead>
<tbody>${rows.map(([name, ...cells]) => markup`<tr><th scope="row">${name}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`)}</tbody>
</table>`;
}

export function renderFit({ caption, rows: [headings, ...rows] }: FitGrid): Markup {
  return markup`<section class="fit whole"><h2>Own ship’s fit</h2><table class="data">
<thead><tr>${headings.map(({ text, detail }) => markup`<th scope="col">${text} <small>${detail}</small></th>`)}</tr></thead>
<tbody>${rows.map(
    ([
      system,
      ...cells
    ]) => markup`<tr><th scope="row" dir="auto">${system.text} <small>${system.detail}</small></th>
${cells.map(({ text, detail, isAsked }) => markup`<td class="${isAsked && 'asked'}"><b>${text}</b> <small>${detail}</small></td>`)}</tr>\n`,
  )}</tbody></table><p class="small">${caption}</p></section>`;
}

/** The footprint's radials, with neighbours that read alike as one run. */
function renderAllRound(snapshot: Snapshot): Markup | null {
  const { scenario, allRound } = snapshot;
  if (allRound.length === 0) return null;
  const runs: { fromDeg: number; toDeg: number; range: string }[] = [];
  const [listed, { units }] = [allRoundOf(snapshot), scenario.view];
  for (const { bearingDeg, cover } of listed) {
    const range = describeRange(cover, units) + (hasGaps(cover, units) ? ' *' : '');
    const last = runs.at(-1);
    if (last?.range === range) last.toDeg = bearingDeg;
    else runs.push({ fromDeg: bearingDeg, toDeg: bearingDeg, range });
  }
  const items = runs.map(({ fromDeg, toDeg, range }) => {
    const bearings = [...new Set([fromDeg, toDeg])].map((bearingDeg) => formatBearing(bearingDeg));
    return markup`<li>${bearings.join('–')} <b>${range}</b></li>`;
  });
  return markup`<div class="round whole"><h3>All round, every ${COARSE_STEP_DEG}°</h3><ul>${items}</ul>
${listed.some(({ cover }) => hasGaps(cover, units)) && markup`<p class="small">* Cover on these bearings has gaps.</p>`}</div>`;
}

export function renderRanges(snapshot: Snapshot): Markup {
  const { scenario, band, pinned } = snapshot;
  const { units } = scenario.view;
  const beside = (cover: Cover | undefined): string => (cover ? describeCover(cover, units) : 'not solved');
  const { paths } = resultOf(snapshot);
  const cells = paths.map((path) => [
    `${formatBearing(path.bearingDeg)}T`,
    describeRange(path.cover, units, path.band),
    path.cover.remarks || '–',
    beside(path.standard),
    ...(pinned ? [beside(path.pinned)] : []),
  ]);
  const headings = [
    'Bearing',
    band.length > 0 ? 'Range (likely)' : 'Range',
    'Limits and gaps',
    'In standard air',
  ];
  const selected = selectedOf(scenario, paths)!;
  const gaps = describeGaps(selected.cover, units);
  return markup`<section class="ranges"><h2>Ranges by bearing</h2>
<p class="lead">For ${describeSubject(scenario)}. The radio horizon is at ${describeReach(paths[0].horizonM, Infinity, units)}. Standard air has no duct.</p>
${renderTable(pinned ? [...headings, 'Pinned'] : headings, cells)}
${gaps.length > 1 && markup`<p class="small">Every gap on ${formatBearing(selected.bearingDeg)}: ${gaps.join(', ')}.</p>`}
${renderAllRound(snapshot)}
</section>`;
}

export function renderComparison(snapshot: Snapshot): Markup | null {
  const { pinned, scenario, results } = snapshot;
  if (!pinned) return null;
  return markup`<section><h2>Against the pinned scenario</h2>
<p class="lead">${comparisonSentence(pinned.scenario, scenario, results)}</p>
${renderList([...answerChanges(pinned, snapshot), ...comparisonNotes(pinned, snapshot)])}
</section>`;
}

function contactCells(report: ContactReport, units: Units, said: readonly string[]): string[] {
  const { contact, bearingDeg, rangeM, lossDb, atFloor, label, note, caveats } = report;
  const who = [
    contact.name || contact.id,
    `${formatBearing(Math.round(bearingDeg ?? 0))}T ${formatRange(rangeM ?? 0, units)}`,
    `${capitalised(KIND_PHRASES[report.kind])}, ${figure(contact.crossSectionM2, 'm²')} at ${formatHeight(contact.heightM, units)}`,
  ];
  if (report.updating || report.verdict === 'pending') return [...who, 'Not solved yet', '–', '–'];
  const loss = lossDb === null ? '–' : atFloor ? `above ${Math.floor(lossDb)} dB` : figure(lossDb, 'dB', 0);
  return [
    ...who,
    label,
    loss,
    [note, ...caveats.filter((caveat) => !said.includes(caveat))].filter(Boolean).join(' ') || '–',
  ];
}

export function renderContacts(snapshot: Snapshot): Markup | null {
  const { contacts, scenario } = snapshot;
  if (contacts.length === 0) return null;
  // These are among the warnings.
  const said = everyResultOf(snapshot).flatMap(({ findings }) => textsOf(findings));
  const rows = contacts.map((report) => contactCells(report, scenario.view.units, said));
  return markup`<section class="contacts"><h2>Contacts</h2>
${renderTable(['Contact', 'Where', 'Taken as', 'Verdict', 'Loss', 'Remarks'], rows)}
</section>`;
}

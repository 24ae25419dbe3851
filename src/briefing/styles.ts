/**
 * No paper size is named, so the printer's is used. The sheet is a table because browsers repeat a
 * table's head and foot on every page: the head holds the marking, and the foot keeps room for its fixed twin.
 */
export const BRIEFING_STYLES = `
@page {
  margin: 11mm 15mm 13mm;
  @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt system-ui, sans-serif; color: #4a5866; }
}
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
html { color-scheme: light; color: #14202b; background: #fff; font: 9pt/1.3 system-ui, 'Segoe UI', Roboto, Arial, sans-serif; }
body { margin: 0; overflow-wrap: anywhere; font-variant-numeric: tabular-nums; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0; text-align: left; vertical-align: top; }
.sheet { table-layout: fixed; }
.marking { margin: 0 0 3mm; padding: 1mm 2mm; border: 1.5px solid; background: #fff; font-weight: 700; text-align: center; }
.marking.foot { margin: 3mm 0 0; }
.marking.fixed { display: none; }
h1 { margin: 0; font-size: 16pt; line-height: 1.2; }
h2 { margin: 3.5mm 0 1mm; padding-bottom: 0.7mm; border-bottom: 1px solid #9fadba; color: #0a5678; font-size: 10.5pt; }
h3 { margin: 0 0 1mm; font-size: inherit; }
h2, h3, .lead { break-after: avoid; }
p, ul, dl, dd, figure { margin: 0; }
ul { padding-left: 5mm; }
li { margin-bottom: 0.8mm; }
li, figure, .data tr, .whole { break-inside: avoid; }
.facts { display: flex; flex-wrap: wrap; gap: 0 6mm; margin-top: 1mm; }
.facts div { display: flex; align-items: baseline; gap: 1.5mm; }
.facts dt { flex: none; }
dt, figcaption, .small, .inputs th { color: #4a5866; }
dt, figcaption, .small, small { font-size: 8pt; }
small { display: block; color: #4a5866; font-weight: 400; }
.lead { margin-bottom: 1.5mm; }
.small, figcaption { margin-top: 1.2mm; }
.conclusion { margin: 2.5mm 0; padding: 2mm 4mm; border-left: 1.2mm solid #0a6d99; background: #eaf4f9; }
.conclusion h2 { margin: 0; padding: 0; border: 0; font-size: 9.5pt; }
.answer { margin: 0.5mm 0 0; font-size: 12pt; font-weight: 600; line-height: 1.3; }
.situation { display: grid; grid-template-columns: 1fr 42%; gap: 5mm; }
.situation h3 { margin: 1.5mm 0 0; color: #0a5678; }
.route { margin-top: 3mm; }
.route .data { font-size: 8.5pt; }
.route .data th { overflow-wrap: anywhere; }
.route .data td { white-space: nowrap; }
.warnings ul, .notes ul { font-size: 8.5pt; }
.warnings li { margin: 0; }
.caution { color: #834d00; }
.danger { color: #a3170c; font-weight: 700; }
.fit .data thead th { white-space: nowrap; }
.fit .data thead small { white-space: normal; }
.fit h2 { margin-top: 0; }
.fit .data th, .fit .data td { padding: 0.4mm 1.5mm; }
.asked { background: #dceef7; }
.chart, .map { margin-top: 2.5mm; }
.map { display: flex; align-items: end; gap: 4mm; }
.map img { flex: none; width: 60%; max-height: 60mm; object-fit: contain; }
img, figure > svg { display: block; width: 100%; height: auto; }
.data th, .data td { padding: 0.5mm 3mm 0.5mm 0; border-bottom: 1px solid #dbe2e8; overflow-wrap: break-word; }
.data thead th { border-color: #9fadba; font-size: 8.5pt; }
.ranges .data td:nth-child(2), .contacts .data td:nth-child(4) { font-weight: 600; }
.ranges .data td:nth-child(2) { width: 21%; }
.contacts .data td:not(:last-child) { white-space: nowrap; }
.contacts .data tbody th { min-width: 22mm; overflow-wrap: anywhere; }
.inputs { columns: 2; column-gap: 8mm; font-size: 8pt; }
.inputs > div { margin-bottom: 2mm; }
.inputs .data th, .inputs .data td { padding-block: 0.2mm; overflow-wrap: anywhere; }
.assumptions ul { font-size: 8pt; }
.round { margin-top: 3mm; }
.round ul { padding: 0; columns: 30mm; list-style: none; font-size: 8pt; }
.round li { margin: 0; }
.inputs th { width: 44%; font-weight: 400; }
@media screen {
  html { background: #e4e9ee; font-size: 11pt; }
  body { max-width: 230mm; margin: 0 auto; padding: 10mm min(15mm, 4vw); background: #fff; }
  .map img { max-height: none; }
}
@media screen and (max-width: 600px) {
  .situation, .map { display: block; }
  .inputs { columns: 1; }
}
@media print {
  .marking.foot { visibility: hidden; }
  .marking.fixed { position: fixed; inset: auto 0 0; display: block; margin: 0; }
}
`;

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
html { color-scheme: light; color: #14202b; background: #fff; font: 9.5pt/1.4 system-ui, 'Segoe UI', Roboto, Arial, sans-serif; }
body { margin: 0; overflow-wrap: anywhere; font-variant-numeric: tabular-nums; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0; text-align: left; vertical-align: top; }
.sheet { table-layout: fixed; }
.marking { margin: 0 0 3mm; padding: 1mm 2mm; border: 1.5px solid; background: #fff; font-weight: 700; text-align: center; }
.marking.foot { margin: 3mm 0 0; }
.marking.fixed { display: none; }
h1 { margin: 0; font-size: 19pt; line-height: 1.2; }
h2 { margin: 5mm 0 1.5mm; padding-bottom: 0.7mm; border-bottom: 1px solid #9fadba; color: #0a5678; font-size: 11.5pt; }
h3 { margin: 0 0 1mm; font-size: inherit; }
h2, h3, .lead { break-after: avoid; }
p, ul, dl, dd, figure { margin: 0; }
ul { padding-left: 5mm; }
li { margin-bottom: 0.8mm; }
li, figure, .data tr, .whole { break-inside: avoid; }
.facts { display: flex; flex-wrap: wrap; gap: 1mm 8mm; margin-top: 2mm; }
dt, figcaption, .small, .inputs th { color: #4a5866; }
dt, figcaption, .small { font-size: 8.5pt; }
.lead { margin-bottom: 1.5mm; }
.small, figcaption { margin-top: 1.2mm; }
.conclusion { margin: 4mm 0; padding: 2.5mm 4mm; border-left: 1.2mm solid #0a6d99; background: #eaf4f9; }
.conclusion h2 { margin: 0; padding: 0; border: 0; font-size: 9.5pt; }
.answer { margin: 0.5mm 0 1.5mm; font-size: 13pt; font-weight: 600; line-height: 1.3; }
.alert { color: #834d00; font-weight: 600; }
.warnings ul { padding: 2mm 3mm 1.2mm 7mm; background: #fdf4df; }
img, figure > svg { display: block; width: 100%; height: auto; }
.view { max-height: 100mm; background: #0d151e; object-fit: contain; }
.data th, .data td { padding: 0.8mm 3mm 0.8mm 0; border-bottom: 1px solid #dbe2e8; overflow-wrap: break-word; }
.data thead th { border-color: #9fadba; font-size: 8.5pt; }
.ranges .data td:nth-child(2), .contacts .data td:nth-child(4) { font-weight: 600; }
.ranges .data td:nth-child(2) { width: 21%; }
.contacts .data td:not(:last-child) { white-space: nowrap; }
.contacts .data tbody th { min-width: 22mm; overflow-wrap: anywhere; }
.inputs { display: grid; grid-template-columns: 1fr 1fr; gap: 3mm 8mm; font-size: 9pt; }
.inputs .data th, .inputs .data td { padding-block: 0.4mm; overflow-wrap: anywhere; }
.assumptions ul { font-size: 0.9em; }
.round { margin-top: 3mm; }
.round ul { padding: 0; columns: 54mm; list-style: none; font-size: 0.95em; }
.round li { margin: 0; }
.inputs th { width: 44%; font-weight: 400; }
@media screen {
  html { background: #e4e9ee; font-size: 11pt; }
  body { max-width: 230mm; margin: 0 auto; padding: 10mm min(15mm, 4vw); background: #fff; }
  .view { max-height: 150mm; }
}
@media print {
  .marking.foot { visibility: hidden; }
  .marking.fixed { position: fixed; inset: auto 0 0; display: block; margin: 0; }
}
`;

import { render, svg } from 'lit';
import { titleOf } from '../../../src/briefing/findings.ts';
import { Markup } from '../../../src/briefing/markup.ts';
import { briefingPage, type Figures } from '../../../src/briefing/page.ts';
import { selectedResultOf, type Snapshot } from '../../../src/briefing/snapshot.ts';
import { gridCsv } from '../../../src/exports/csv.ts';
import { fileNameOf } from '../../../src/exports/file-name.ts';
import { coverGeoJson } from '../../../src/exports/geojson.ts';
import { coverKml } from '../../../src/exports/kml.ts';
import { FONT_FAMILY, PALETTE } from '../../exports/canvas.ts';
import { colourLegendOf, drawLegend } from '../../exports/legend.ts';
import { takePicture, type Picture } from '../../exports/picture.ts';
import { slidePng } from '../../exports/slide.ts';
import { takeSnapshot, type ExportKind, type ExportSource } from '../../exports/take-snapshot.ts';
import { renderCutChart, renderCutKey } from '../charts/cut-chart.ts';
import { paintField, renderFieldChart } from '../charts/field-chart.ts';
import { plotOf } from '../charts/plot.ts';
import { renderProfileChart } from '../charts/profile-chart.ts';
import { chartStyles } from '../charts/seaduct-charts.styles.ts';

const CHART_WIDTH_PX = 760;
const JPEG_QUALITY = 0.92;

/** The panel's own charts, in colours for paper. Only the field keeps its dark ground. */
const PAPER_STYLES = `${chartStyles.cssText}
.paper {
  --_background: #fff; --_text: #14202b; --_muted: #4a5866; --_border: #9fadba; --_accent: #0a6d99; --_warning: #b45f06;
  margin-bottom: 1.5mm; font: 11px ${FONT_FAMILY};
}
.paper .cut-height { stroke: #fff; }
`;

function chartsOf(snapshot: Snapshot): Markup {
  const plot = plotOf(snapshot.scenario, selectedResultOf(snapshot), CHART_WIDTH_PX);
  const { width, height, field } = plot.layout;
  const canvas = document.createElement('canvas');
  paintField(canvas, plot);
  const root = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  render(
    svg`
      <rect x=${field.left} y=${field.top} width=${field.width} height=${field.height} fill=${PALETTE.background} />
      <g id="field"></g>
      ${renderFieldChart(plot)}${renderProfileChart(plot)}${renderCutChart(plot)}${renderCutKey(plot, undefined)}`,
    root,
  );
  // Added as text: a live element would load its image, which the host's policy may forbid.
  const image = `<image x="${field.left}" y="${field.top}" width="${field.width}" height="${field.height}" preserveAspectRatio="none" href="${canvas.toDataURL()}"/>`;
  const content = root.innerHTML.replace(/<!--.*?-->/g, '').replace('<g id="field"></g>', image);
  return new Markup(
    `<svg class="paper" viewBox="0 0 ${width} ${height}" role="img" aria-label="Charts along the selected bearing">${content}</svg>`,
  );
}

function figuresOf({ snapshot, view, legend, caption }: Picture): Figures {
  return {
    viewUrl: view.toDataURL('image/jpeg', JPEG_QUALITY),
    viewLegendUrl: legend.toDataURL(),
    viewCaption: caption,
    charts: chartsOf(snapshot),
    chartStyles: PAPER_STYLES,
    chartLegendUrl: drawLegend(colourLegendOf(snapshot.scenario)).toDataURL(),
  };
}

type Maker = (source: ExportSource) => Promise<File>;

const fileOf = (snapshot: Snapshot, ending: string, type: string, content: BlobPart): File =>
  new File([content], fileNameOf(titleOf(snapshot.scenario), 'briefing', snapshot.timeMs) + ending, { type });

function textMaker(ending: string, type: string, write: (snapshot: Snapshot) => string): Maker {
  return async (source) => {
    const snapshot = await takeSnapshot(source);
    return fileOf(snapshot, ending, type, write(snapshot));
  };
}

const MAKERS: Readonly<Record<ExportKind, Maker>> = {
  async briefing(source) {
    const picture = await takePicture(source);
    return fileOf(picture.snapshot, '.html', 'text/html', briefingPage(picture.snapshot, figuresOf(picture)));
  },
  async png(source) {
    const picture = await takePicture(source);
    return fileOf(picture.snapshot, '.png', 'image/png', await slidePng(picture));
  },
  csv: textMaker('.csv', 'text/csv', gridCsv),
  geojson: textMaker('.geojson', 'application/geo+json', (snapshot) =>
    JSON.stringify(coverGeoJson(snapshot)),
  ),
  kml: textMaker('.kml', 'application/vnd.google-earth.kml+xml', (snapshot) =>
    coverKml(coverGeoJson(snapshot)),
  ),
};

/** Waits for the whole of the current result. Rejects with the reason, in words for the operator. */
export async function exportFile(kind: ExportKind, source: ExportSource): Promise<File> {
  if (!Object.hasOwn(MAKERS, kind)) {
    const kinds = Object.keys(MAKERS).map((each) => `"${each}"`);
    throw new TypeError(`export(kind) needs ${kinds.join(' or ')}, not ${JSON.stringify(kind)}.`);
  }
  return MAKERS[kind](source);
}

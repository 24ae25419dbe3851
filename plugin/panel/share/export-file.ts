import { titleOf } from '../../../src/briefing/summary.ts';
import { briefingPage, type Figures } from '../../../src/briefing/page.ts';
import type { Snapshot } from '../../../src/briefing/snapshot.ts';
import { gridCsv } from '../../../src/exports/csv.ts';
import { fileNameOf } from '../../../src/exports/file-name.ts';
import { coverGeoJson } from '../../../src/exports/geojson.ts';
import { coverKml } from '../../../src/exports/kml.ts';
import { solveBrief, type Brief } from '../../exports/brief.ts';
import { markupOf } from '../../exports/figure.ts';
import { takePicture, type Picture } from '../../exports/picture.ts';
import { slidePng } from '../../exports/slide.ts';
import { takeSnapshot, type ExportKind, type ExportSource } from '../../exports/take-snapshot.ts';
import { paperFiguresOf } from './figures.ts';

const JPEG_QUALITY = 0.92;

async function figuresOf({ snapshot, timeline }: Brief, { view, caption }: Picture): Promise<Figures> {
  const { plan, rangeHeight, cut } = paperFiguresOf(snapshot);
  const planning = (timeline || snapshot.scenario.route) && (await import('./planning-figures.ts'));
  return {
    ...planning?.planningFiguresOf(snapshot.scenario, timeline),
    plan: markupOf(plan),
    rangeHeight: markupOf(rangeHeight),
    cut: markupOf(cut),
    styles: plan.styles + (planning?.PLANNING_STYLES ?? ''),
    viewUrl: view?.toDataURL('image/jpeg', JPEG_QUALITY),
    viewCaption: caption,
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
    const brief = await solveBrief(picture.snapshot, source.store);
    const { snapshot, fit } = brief;
    return fileOf(
      snapshot,
      '.html',
      'text/html',
      briefingPage(snapshot, fit, await figuresOf(brief, picture), brief),
    );
  },
  async png(source) {
    const brief = await solveBrief(await takeSnapshot(source), source.store);
    return fileOf(brief.snapshot, '.png', 'image/png', await slidePng(brief, paperFiguresOf(brief.snapshot)));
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

import { titleOf } from '../../../src/briefing/findings.ts';
import { briefingPage } from '../../../src/briefing/page.ts';
import type { Snapshot } from '../../../src/briefing/snapshot.ts';
import { gridCsv } from '../../../src/exports/csv.ts';
import { fileNameOf } from '../../../src/exports/file-name.ts';
import { coverGeoJson } from '../../../src/exports/geojson.ts';
import { coverKml } from '../../../src/exports/kml.ts';
import { takePicture } from '../../exports/picture.ts';
import { slidePng } from '../../exports/slide.ts';
import { takeSnapshot } from '../../exports/take-snapshot.ts';
import type { ExportKind, ExportSource } from '../../exports/types.ts';
import { figuresOf } from './figures.ts';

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

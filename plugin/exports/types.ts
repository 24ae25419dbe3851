import type { Globe } from '../globe/globe.ts';
import type { Store } from '../state/store.ts';

/** An HTML briefing, a 16:9 slide, the selected bearing's grid, or cover in one of two formats. */
export type ExportKind = 'briefing' | 'png' | 'csv' | 'geojson' | 'kml';

/** A panel, as an export sees it. */
export interface ExportSource {
  readonly store: Store;
  /** While it is not, the store's results may belong to an older scenario. */
  isSolving(): boolean;
  globe(): Globe | undefined;
}

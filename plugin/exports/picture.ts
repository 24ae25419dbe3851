import type { Snapshot } from '../../src/briefing/snapshot.ts';
import { footprintShowsAnswer } from '../../src/engine/answers/criterion.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { formatHeight, formatNumber } from '../../src/units/units.ts';
import { exaggerationOf } from '../../src/views/axes.ts';
import { describeHeights } from '../../src/views/reading.ts';
import { captureGlobe, isCoverOutOfView } from './capture.ts';
import { takeSnapshot, type ExportSource } from './take-snapshot.ts';

/** The host's map, with the results that it shows. */
export interface Picture {
  readonly snapshot: Snapshot;
  readonly view?: HTMLCanvasElement;
  readonly caption: string;
}

function captionOf(scenario: Scenario, credits: string): string {
  const { footprint, cutHeightM, units } = scenario.view;
  const times = exaggerationOf(scenario);
  const tint = footprintShowsAnswer(scenario)
    ? `the answer (${describeHeights(scenario)})`
    : `the same ${formatHeight(cutHeightM, units)} above the sea`;
  return [
    'The map as it was shown. Curtains have the colours of the chart on the first page, fading to dark.',
    times === 1 ? 'True heights.' : `Heights exaggerated ×${formatNumber(times, 1)}.`,
    footprint && `The sea’s tint is ${tint}.`,
    credits && `Map: ${credits}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The globe's view, or else why there is none. */
export async function takePicture(source: ExportSource): Promise<Picture> {
  const snapshot = await takeSnapshot(source);
  const globe = source.globe();
  if (!globe) return { snapshot, caption: '' };
  if (isCoverOutOfView(globe.viewer, snapshot))
    return { snapshot, caption: 'The map showed another place, and is left out.' };
  const capture = await captureGlobe(globe, source);
  if (!capture) return { snapshot, caption: 'The map could not be pictured.' };
  return {
    snapshot: capture.snapshot,
    view: capture.canvas,
    caption: captionOf(capture.snapshot.scenario, capture.credits),
  };
}

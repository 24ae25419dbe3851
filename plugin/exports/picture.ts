import type { Snapshot } from '../../src/briefing/snapshot.ts';
import { showsAnswer } from '../../src/engine/answers/criterion.ts';
import { SECTOR_NOTE } from '../../src/exports/sectors.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { formatHeight, formatNumber } from '../../src/units/units.ts';
import { exaggerationOf } from '../../src/views/axes.ts';
import { OUTLINE_STYLES, outlineNamesOf } from '../../src/views/outlines.ts';
import { describeHeights } from '../../src/views/reading.ts';
import { captureGlobe, isCoverOutOfView } from './capture.ts';
import { colourLegendOf, drawLegend, type KeyEntry, type Legend } from './legend.ts';
import { drawPlanView, planLegendOf } from './plan-view.ts';
import { takeSnapshot, type ExportSource } from './take-snapshot.ts';

/** The cover as a picture, with the results that it shows. */
export interface Picture {
  readonly snapshot: Snapshot;
  readonly view: HTMLCanvasElement;
  readonly legend: HTMLCanvasElement;
  readonly caption: string;
}

function describeExaggeration(scenario: Scenario): string {
  const times = exaggerationOf(scenario);
  return times === 1 ? 'True heights' : `Heights exaggerated ×${formatNumber(times, 1)}`;
}

function globeLegendOf(scenario: Scenario): Legend {
  const legend = colourLegendOf(scenario);
  const outlines = outlineNamesOf(scenario).map(([kind, name]): KeyEntry => [name, OUTLINE_STYLES[kind]]);
  return {
    ...legend,
    remark: legend.remark ?? describeExaggeration(scenario),
    entries: [...legend.entries, ...outlines],
  };
}

function globeCaptionOf(scenario: Scenario, credits: string): string {
  const { footprint, cutHeightM, units } = scenario.view;
  const height = showsAnswer(scenario)
    ? describeHeights(scenario)
    : `${formatHeight(cutHeightM, units)} above sea level`;
  return [
    `The map as it was shown. ${describeExaggeration(scenario)} on the curtains.`,
    footprint && `Footprint: ${height}, solved every 1°.`,
    credits && `Map: ${credits}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The globe's view, or else a plan that says why it stands in. */
export async function takePicture(source: ExportSource): Promise<Picture> {
  const snapshot = await takeSnapshot(source);
  const globe = source.globe();
  const elsewhere = globe && isCoverOutOfView(globe.viewer, snapshot);
  const capture = globe && !elsewhere && (await captureGlobe(globe, source));
  if (capture) {
    const { scenario } = capture.snapshot;
    return {
      snapshot: capture.snapshot,
      view: capture.canvas,
      legend: drawLegend(globeLegendOf(scenario)),
      caption: globeCaptionOf(scenario, capture.credits),
    };
  }
  return {
    snapshot,
    view: drawPlanView(snapshot),
    legend: drawLegend(planLegendOf(snapshot)),
    caption: `${globe ? `The map ${elsewhere ? 'showed another place' : 'could not be pictured'}` : 'There is no map'}, so cover is drawn as a plan. ${SECTOR_NOTE}`,
  };
}

import { ASSUMPTIONS } from '../engine/answers/assumptions.ts';
import { answerWarnings, caveatsOf } from '../engine/answers/caveats.ts';
import { pictureFitOf, provisosOf } from '../engine/answers/provisos.ts';
import { answerSentence } from '../engine/answers/sentence.ts';
import { notesOf } from '../engine/paths/results.ts';
import { BAND_CAVEAT, describeBandBasis, likelyBand } from '../engine/studies/band.ts';
import { conditionsOf } from '../engine/weather/conditions.ts';
import type { Scenario } from '../scenario/types.ts';
import { figure } from './input-rows.ts';
import { everyResultOf, type Snapshot } from './snapshot.ts';

const DEFAULT_TITLE = 'Radio propagation briefing';

export const titleOf = ({ briefing }: Scenario): string => briefing.title.trim() || DEFAULT_TITLE;

/** As "2026-03-01 14:05 UTC". */
export function formatUtc(timeMs: number): string {
  return `${new Date(timeMs).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

export function conclusionOf(snapshot: Snapshot): string {
  return answerSentence(snapshot.scenario, snapshot.results, (bearingDeg) =>
    likelyBand(snapshot, bearingDeg),
  );
}

/** What must stand beside the conclusion for it to be read rightly. */
export function provisoOf(snapshot: Snapshot): string {
  const { scenario, band, weatherAt } = snapshot;
  const brackets = `Brackets give the likely band, for ${describeBandBasis(scenario, weatherAt !== null)}.`;
  return [
    ...(band.length > 0 ? [brackets] : []),
    ...provisosOf(snapshot, likelyBand(snapshot, snapshot.scenario.coverage.selectedBearingDeg)),
  ].join(' ');
}

export const usesHostWeather = ({ scenario, weatherAt }: Snapshot): boolean =>
  weatherAt !== null && scenario.weather.fromHost;

/** The ducts at the antenna, what changes them further out, and any rain, in words. */
export function airOf(snapshot: Snapshot): string {
  const { sentence } = conditionsOf(snapshot.scenario, snapshot.site.groundM);
  const stations =
    snapshot.scenario.weather.stations.length > 0
      ? ' Further out, weather stations set the wind and duct.'
      : '';
  const host = usesHostWeather(snapshot)
    ? 'The map’s own weather is used wherever it has any. Elsewhere: '
    : '';
  const { rainRateMmPerH } = snapshot.scenario.weather;
  const rain =
    rainRateMmPerH > 0 ? ` Rain of ${figure(rainRateMmPerH, 'mm/h', 2)} falls on the whole path.` : '';
  return host + sentence + stations + rain;
}

/** What was missing, failed or assumed in this result, each once, with the bearings that it holds for. */
export function warningsOf(snapshot: Snapshot): string[] {
  const { scenario, site, warnings } = snapshot;
  const fit = pictureFitOf(snapshot);
  const remarks = everyResultOf(snapshot).map((result) => ({
    bearingDeg: result.bearingDeg,
    caveats: [...result.caveats, ...notesOf(result)],
  }));
  return [
    ...answerWarnings(scenario, site, snapshot.results),
    ...(fit ? [fit.text] : []),
    ...warnings,
    ...caveatsOf(remarks).map(({ text, bearings }) => `${text} (${bearings}).`),
  ];
}

/** What holds for every result. */
export function assumptionsOf({ band }: Snapshot): string[] {
  return [...ASSUMPTIONS, ...(band.length > 0 ? [BAND_CAVEAT] : [])];
}

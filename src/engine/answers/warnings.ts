import type { Site } from '../../terrain/types.ts';
import type { Situation } from '../paths/paths.ts';
import { notesOf, type BearingResult } from '../paths/results.ts';
import { NO_PRESSURE } from '../weather/observed-air.ts';
import { ALL_BEARINGS, answerWarnings, caveatsOf } from './caveats.ts';
import { provisosOf } from './provisos.ts';
import type { RangeBand } from './words.ts';

/**
 * From the gravest: the answer means something other than it seems to; its weather or land may be wrong; it
 * rests on an assumption; the model is strained somewhere.
 */
export type Rank = 'meaning' | 'data' | 'assumption' | 'model';

export interface Warning {
  readonly rank: Rank;
  readonly text: string;
}

export interface Warned extends Pick<Situation, 'scenario' | 'weatherAt'> {
  readonly results: readonly BearingResult[];
  readonly ring: readonly BearingResult[];
  readonly site: Site;
}

/** Each remark once, with the bearings that it holds for. */
function byBearings(
  { results, ring }: Warned,
  remarksOf: (result: BearingResult) => readonly string[],
): string[] {
  const remarked = [...results, ...ring].map((result) => ({
    bearingDeg: result.bearingDeg,
    caveats: remarksOf(result),
  }));
  return caveatsOf(remarked).map(({ text, bearings }) =>
    bearings === ALL_BEARINGS ? `${text}.` : `${text} (${bearings}).`,
  );
}

/** All that must be known with an answer, each once, the gravest first. `band` is the selected bearing's. */
export function rankedWarnings(warned: Warned, onSources: readonly string[], band?: RangeBand): Warning[] {
  const { scenario, site, results } = warned;
  // What holds only on the footprint says nothing of the answer's own bearings.
  const answered = results.flatMap(({ caveats }) => caveats);
  const caveats = (isAnswered: boolean): string[] =>
    byBearings(warned, (result) =>
      result.caveats.filter((caveat) => answered.includes(caveat) === isAnswered),
    );
  const onData = [...onSources, ...caveats(true)];
  const isSlight = (text: string): boolean => text.startsWith(NO_PRESSURE);
  const texts: Record<Rank, readonly string[]> = {
    meaning: answerWarnings(scenario, site, results),
    data: onData.filter((text) => !isSlight(text)),
    assumption: provisosOf(warned, band),
    model: [...caveats(false), ...byBearings(warned, notesOf), ...onData.filter(isSlight)],
  };
  const all = (Object.keys(texts) as Rank[]).flatMap((rank) => texts[rank].map((text) => ({ rank, text })));
  return all.filter(({ text }, i) => all.findIndex((other) => other.text === text) === i);
}

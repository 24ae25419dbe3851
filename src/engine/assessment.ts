import type { PublicScenario, Scenario } from '../scenario/types.ts';
import type { LossGrid } from '../solver/types.ts';
import { memoised } from '../support/cache.ts';
import type { Site } from '../terrain/types.ts';
import { answerWarnings, caveatsOf } from './answers/caveats.ts';
import { coverAlong } from './answers/cover.ts';
import { criterionOf } from './answers/criterion.ts';
import { pictureFitOf } from './answers/extent.ts';
import { provisosOf } from './answers/provisos.ts';
import { remarksOn } from './answers/range-table.ts';
import { answerSentence } from './answers/sentence.ts';
import { describeRange } from './answers/words.ts';
import type { Situation } from './paths/paths.ts';
import type { AnswerField, BearingResult, PathResult } from './paths/results.ts';
import { weatherWarnings } from './weather/warnings.ts';

/** Where along one bearing the answer to the scenario's question is yes. */
export interface BearingCover {
  /** The one figure to quote. 0 without cover. The type allows `null`, which it never is. */
  readonly rangeM: number | null;
  /** Cover may go on past the last interval: beyond 400 km, or where the signal is too weak to compute. */
  readonly mayReachFurther: boolean;
  /** Ascending. */
  readonly intervals: readonly { readonly fromM: number; readonly toM: number }[];
  /** The range as the panel words it, in the operator's units. */
  readonly text: string;
  /** What limits it, and its gaps and doubts, in words. */
  readonly remarks: string;
}

export interface BearingAnswer {
  readonly bearingDeg: number;
  readonly cover: BearingCover;
  /** In a blind sector. Every loss is then `Infinity`. */
  readonly blind: boolean;
  /** What was missing, failed or only assumed of land and weather, in words for an operator. */
  readonly caveats: readonly string[];
}

export interface BearingLoss extends BearingAnswer {
  /** Power averaged over each cell. A copy, which bearings with equal paths share. */
  readonly grid: LossGrid;
}

/** What the panel shows of a solved scenario, for a host that shows it in its own way. */
export interface Assessment<Bearing extends BearingAnswer = BearingAnswer> {
  readonly scenario: PublicScenario;
  /** The panel's sentence, without the likely band, which is solved later. */
  readonly answer: string;
  /** The warnings that the panel shows under the answer. Show them with it. */
  readonly caveats: readonly string[];
  /** In the order of the scenario's bearings. */
  readonly paths: readonly Bearing[];
}

/** A scenario, and all that its run gave. */
export interface Solution extends Pick<Situation, 'scenario' | 'weatherAt'> {
  readonly results: readonly BearingResult[];
  /** On the footprint's spokes. */
  readonly ring: readonly BearingResult[];
  readonly site: Site;
}

export const UNPLACED_ANSWER = 'Place the antenna to get an answer.';

function publicCover(field: AnswerField, scenario: Scenario): BearingCover {
  const criterion = criterionOf(scenario);
  const cover = coverAlong(field, criterion);
  return {
    rangeM: cover.rangeM,
    mayReachFurther: cover.reachesEdge || cover.limitedByFloor,
    intervals: cover.intervals.map(({ fromM, toM }) => ({ fromM, toM })),
    text: describeRange(cover, scenario.view.units),
    remarks: remarksOn(field, criterion, scenario.view.units),
  };
}

/** `feedWarnings` are what only the panel knows of the instruments behind the scenario. */
export function assessmentOf(solution: Solution, feedWarnings: readonly string[] = []): Assessment {
  const { scenario, results, ring, site } = solution;
  const fit = pictureFitOf(solution);
  return {
    scenario,
    answer: scenario.position ? answerSentence(scenario, results) : UNPLACED_ANSWER,
    caveats: [
      ...answerWarnings(scenario, site, results),
      ...provisosOf(solution),
      ...(fit ? [fit.text] : []),
      ...feedWarnings,
      ...weatherWarnings(scenario),
      ...caveatsOf([...results, ...ring]).map(({ text, bearings }) => `${text}: ${bearings}`),
    ],
    paths: results.map(({ bearingDeg, answer, blind, caveats }) => ({
      bearingDeg,
      cover: publicCover(answer, scenario),
      blind,
      caveats: [...caveats],
    })),
  };
}

/**
 * Gives each path a copy of its grid, so that a host which alters or transfers one cannot spoil the picture.
 * Each is made when first read, since hundreds at once would hold the thread and double the memory.
 */
export function withGrids(assessment: Assessment, results: readonly PathResult[]): Assessment<BearingLoss> {
  const copies = new Map<LossGrid, LossGrid>();
  const paths = assessment.paths.map((path, i) => ({
    ...path,
    get grid() {
      const { grid } = results[i];
      return memoised(copies, grid, () => structuredClone(grid));
    },
  }));
  return { ...assessment, paths };
}

import { instrumentWarnings } from '../../plugin/feeds/warnings.ts';
import type { SeaductResultEvent } from '../../plugin/panel/events.ts';
import type { State } from '../../plugin/state/store.ts';
import type { LossGrid } from '../solver/types.ts';
import type { Units } from '../units/units.ts';
import { answerWarnings, caveatsOf } from './answers/caveats.ts';
import { coverAlong, type Cover } from './answers/cover.ts';
import { criterionOf } from './answers/criterion.ts';
import { describeRemainder } from './answers/range-table.ts';
import { answerSentence, QUESTION_CAVEATS } from './answers/sentence.ts';
import { describeRange } from './answers/words.ts';
import { soundingWarnings } from './weather/warnings.ts';

/** Where along one bearing the answer to the scenario's question is yes. */
export interface BearingCover {
  /** The one figure to quote. 0 without cover; `null` if the target is above the ceiling. */
  readonly rangeM: number | null;
  /** Cover may go on past the last interval: beyond the range, the ceiling or the loss that was solved. */
  readonly mayReachFurther: boolean;
  /** Ascending. */
  readonly intervals: readonly { readonly fromM: number; readonly toM: number }[];
  /** The range as the panel words it, in the operator's units. */
  readonly text: string;
  /** Its gaps and doubts in words, or empty. */
  readonly remarks: string;
}

export interface BearingLoss {
  readonly bearingDeg: number;
  readonly cover: BearingCover;
  /** Power averaged over each cell. A copy, which bearings with equal paths share. */
  readonly grid: LossGrid;
  /** In a blind sector. Every loss is then `Infinity`. */
  readonly blind: boolean;
  /** What was missing, failed or only assumed of land and weather, in words for an operator. */
  readonly caveats: readonly string[];
}

export const UNPLACED_ANSWER = 'Place the antenna to get an answer.';

function publicCover(cover: Cover, units: Units): BearingCover {
  return {
    rangeM: cover.status === 'aboveCeiling' ? null : cover.rangeM,
    mayReachFurther: cover.reachesEdge || cover.limitedByFloor || cover.limitedByCeiling,
    intervals: cover.intervals.map(({ fromM, toM }) => ({ fromM, toM })),
    text: describeRange(cover, units),
    remarks: describeRemainder(cover, units),
  };
}

/** What the panel shows of a solved scenario, for a host that shows it in its own way. */
export function resultDetail(state: State): SeaductResultEvent['detail'] {
  const { scenario, results, ring } = state;
  const criterion = criterionOf(scenario);
  // Copies, so that a host which alters or transfers a grid cannot spoil the picture. Each is made
  // when first read, since hundreds at once would hold the thread and double the memory.
  const copies = new Map<LossGrid, LossGrid>();
  return {
    scenario,
    answer: scenario.position ? answerSentence(scenario, results) : UNPLACED_ANSWER,
    caveats: [
      ...answerWarnings(scenario, state.site),
      QUESTION_CAVEATS[scenario.question],
      ...instrumentWarnings(state),
      ...soundingWarnings(scenario),
      ...caveatsOf([...results, ...ring]).map(({ text, bearings }) => `${text}: ${bearings}`),
    ],
    paths: results.map(({ bearingDeg, grid, blind, caveats }) => ({
      bearingDeg,
      cover: publicCover(coverAlong(grid, criterion), scenario.view.units),
      get grid() {
        if (!copies.has(grid)) copies.set(grid, structuredClone(grid));
        return copies.get(grid)!;
      },
      blind,
      caveats: [...caveats],
    })),
  };
}

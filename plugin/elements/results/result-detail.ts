import { coverAlong, type Cover } from '../../../src/answers/cover.ts';
import { criterionOf } from '../../../src/answers/criterion.ts';
import { describeRemainder } from '../../../src/answers/range-table.ts';
import { answerSentence, QUESTION_CAVEATS } from '../../../src/answers/sentence.ts';
import { answerWarnings } from '../../../src/answers/warnings.ts';
import { describeRange } from '../../../src/answers/words.ts';
import { caveatsOf } from '../../../src/scenario/caveats.ts';
import type { Units } from '../../../src/scenario/types.ts';
import type { LossGrid } from '../../../src/solver/types.ts';
import type { BearingCover, SeaductResultEvent } from '../../events.ts';
import { soundingWarnings } from '../../files/sounding-warnings.ts';
import { instrumentWarnings } from '../../instruments/warnings.ts';
import type { State } from '../../state/store.ts';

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

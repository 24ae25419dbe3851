import { everyResultOf, type Snapshot } from '../briefing/snapshot.ts';
import { coverAlong, type Cover } from '../engine/answers/cover.ts';
import { criterionOf } from '../engine/answers/criterion.ts';
import type { BearingResult } from '../engine/paths/results.ts';
import { coverAreaOf, type CoverArea } from '../views/cover-area.ts';
import { outlinedCover } from '../views/outlines.ts';
import { finished } from '../support/time-slicing.ts';
import { MAX_HALF_WIDTH_DEG, spansOf } from '../views/spans.ts';

/** Clockwise between two true bearings, which may lie outside 0 to 360, and between two ranges. */
export interface AnnularSector {
  readonly fromDeg: number;
  readonly toDeg: number;
  readonly fromM: number;
  readonly toM: number;
}

/** One solved bearing, and where its answer is yes. */
export interface Sector {
  readonly result: BearingResult;
  readonly cover: Cover;
  readonly patches: readonly AnnularSector[];
}

export const SECTOR_NOTE = `Each bearing stands for the sector halfway to its neighbours, and at most ${MAX_HALF_WIDTH_DEG}° either side. Nothing is claimed elsewhere, or beyond the range solved.`;

/** Anything less would collapse when coordinates are rounded. */
const LEAST = { widthDeg: 0.001, depthM: 1 };

/** The answer to the scenario's question on every solved bearing, with every gap. */
export function sectorsOf(snapshot: Snapshot): Sector[] {
  const { scenario } = snapshot;
  const criterion = criterionOf(scenario);
  const results = everyResultOf(snapshot);
  const open = spansOf(
    results.map(({ bearingDeg }) => bearingDeg),
    scenario.ship,
  ).filter(({ isBlind, fromDeg, toDeg }) => !isBlind && toDeg - fromDeg > LEAST.widthDeg);
  return results.map((result, i) => {
    const cover = coverAlong(result.answer, criterion);
    const stretches = cover.intervals.filter(({ fromM, toM }) => toM - fromM > LEAST.depthM);
    const patches = open
      .filter(({ index }) => index === i)
      .flatMap(({ fromDeg, toDeg }) => stretches.map((stretch) => ({ fromDeg, toDeg, ...stretch })));
    return { result, cover, patches };
  });
}

/** The outline of the question's own cover, as the globe draws it. */
export function outlinedAreaOf(snapshot: Snapshot, criterion = criterionOf(snapshot.scenario)): CoverArea {
  const cover = finished(outlinedCover(criterion, everyResultOf(snapshot)));
  return coverAreaOf(cover, snapshot.scenario.ship, criterion.question === 'intercept');
}

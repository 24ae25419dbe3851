import { bearingLossDb } from '../../antenna/azimuth.ts';
import { keyPartOf } from '../../support/same-items.ts';
import type { BearingRequest } from '../paths/bearing.ts';
import type { ModelRun } from '../paths/model-run.ts';
import { transectKeyOf, type Situation } from '../paths/paths.ts';

/** One system in one weather, answered on some bearings. */
export interface Case {
  readonly situation: Situation;
  readonly requests: readonly BearingRequest[];
  /** Bearings that would need more distinct paths than this are left out, the first never. */
  readonly maxPaths?: number;
}

/** The likely band, a sweep, the Fit table and the timeline differ only in this. */
export interface CaseList<Value> {
  readonly length: number;
  /** Called when the case's turn comes. */
  caseAt(index: number): Case;
  /** What to keep of a case. Called whenever more of it is solved. */
  read(run: ModelRun, index: number): Value | undefined;
  /** A long list is solved a few cases at a time, and keeps no grids. It stops at its first failure. */
  readonly isLong?: boolean;
}

/** What some work depends on. The work is stale once any item is no longer the same. */
export type Key = readonly unknown[];

/** All that a run reads of a case. */
export function keyOf({ situation, requests }: Case): Key {
  const { scenario } = situation;
  const key = [...transectKeyOf(situation), scenario.coverage.rangeM];
  for (const { bearingDeg, priority, smoothPriority, answer, curtain } of requests)
    key.push(
      bearingDeg,
      priority,
      smoothPriority,
      keyPartOf(answer),
      keyPartOf(curtain),
      bearingLossDb(scenario, bearingDeg),
    );
  return key;
}

/** A list of one case, which keeps its whole run. */
export const only = (asked: Case): CaseList<ModelRun> => ({
  length: 1,
  caseAt: () => asked,
  read: (run) => run,
});

import { resultOf, type Result } from '../../src/engine/assessment.ts';
import type { Solution } from '../../src/engine/solution.ts';
import { caution } from '../../src/support/findings.ts';
import { haveSameItems } from '../../src/support/same-items.ts';
import { feedFindings } from '../feeds/warnings.ts';
import type { State } from '../state/store.ts';

/** The parts of the state that its result is made from. Whatever shows the result watches these. */
export const RESULT_PARTS = [
  'scenario',
  'weatherAt',
  'results',
  'allRound',
  'site',
  'standard',
  'band',
  'pinned',
  'studyNotes',
  'feed',
  'instrumentFile',
] as const;

const known = new WeakMap<
  State['results'],
  { readonly parts: readonly unknown[]; readonly solution: Solution }
>();

export function solutionIn(state: State): Required<Omit<Solution, 'timeMs'>> {
  const { scenario, weatherAt, results, allRound, site, standard, band, pinned, studyNotes } = state;
  const reported = [
    ...feedFindings(state),
    ...studyNotes,
    ...(pinned?.error ? [caution('study-failed', pinned.error)] : []),
  ];
  return { scenario, weatherAt, results, allRound, site, standard, band, pinned, reported };
}

/** The same object until one of its parts changes, so that all who show it share the work. */
export function resultIn(state: State): Result {
  const parts = RESULT_PARTS.map((part) => state[part]);
  if (!haveSameItems(known.get(state.results)?.parts ?? [], parts))
    known.set(state.results, { parts, solution: solutionIn(state) });
  return resultOf(known.get(state.results)!.solution);
}

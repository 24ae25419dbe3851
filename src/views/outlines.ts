import { coverAlong, isShortGap, lengthMOf, type Cover } from '../engine/answers/cover.ts';
import { criteriaOf, type Criterion } from '../engine/answers/criterion.ts';
import { LONG_GAP_M } from '../engine/answers/remarks.ts';
import { byBearing, type BearingResult } from '../engine/paths/results.ts';
import type { Scenario } from '../scenario/types.ts';
import type { Stretch } from '../terrain/profile.ts';
import type { Ink } from './inks.ts';

export type OutlineKind = 'cover' | 'heard' | 'standard' | 'horizon';

export interface LineStyle {
  readonly ink: Ink;
  readonly widthPx: number;
  /** A dash, then a space. */
  readonly dashPx: readonly [number, number];
}

/** Each differs from the others without its colour. */
export const OUTLINE_STYLES: Record<OutlineKind, LineStyle> = {
  cover: { ink: 'cover', widthPx: 1.3, dashPx: [1, 0] },
  heard: { ink: 'heard', widthPx: 1.5, dashPx: [11, 5] },
  standard: { ink: 'standard', widthPx: 2, dashPx: [5, 3] },
  horizon: { ink: 'text', widthPx: 1.3, dashPx: [2, 5] },
};

/** In drawing order, with their names for a key. */
export function outlineNamesOf(scenario: Scenario): [OutlineKind, string][] {
  if (!scenario.view.outlines) return [];
  const [own, heard] = criteriaOf(scenario);
  const names: [OutlineKind, string][] = [['cover', own.question === 'detect' ? 'Detection' : 'Link']];
  if (heard) names.push(['heard', 'Heard']);
  return [...names, ['standard', 'Standard air'], ['horizon', 'Horizon']];
}

/** The cover along one bearing. */
export interface BearingCover {
  readonly bearingDeg: number;
  readonly stretches: readonly Stretch[];
}

/** The horizon and standard air are for the height and threshold of the question itself. */
export const outlinedCriterionOf = (kind: OutlineKind, scenario: Scenario): Criterion =>
  criteriaOf(scenario).at(kind === 'cover' ? 0 : -1)!;

/** What an outline encloses, by ascending bearing. Yields after each. */
export function* outlinedCover(
  criterion: Criterion,
  results: readonly BearingResult[],
): Generator<void, BearingCover[]> {
  const reaches: BearingCover[] = [];
  for (const { bearingDeg, answer } of byBearing(results).values()) {
    reaches.push({ bearingDeg, stretches: outlinedStretches(coverAlong(answer, criterion), criterion) });
    yield;
  }
  return reaches.sort((a, b) => a.bearingDeg - b.bearingDeg);
}

/** Past the quoted range, cover shorter than this share of its own range is not outlined. */
const SLIVER_SHARE = 0.04;

/**
 * One outline goes round all the lobes, so it spans the short gaps between them. The footprint shows those.
 * It never spans the gap that ends the quoted range, nor a vessel's long gap short of that.
 */
export function outlinedStretches(
  { intervals, gaps, rangeM }: Cover,
  { kind }: Criterion,
): readonly Stretch[] {
  const spanned = gaps.filter(
    (gap) =>
      gap.fromM !== rangeM &&
      isShortGap(gap) &&
      (kind === 'aircraft' || gap.fromM > rangeM || lengthMOf(gap) <= LONG_GAP_M),
  );
  const starts = intervals.filter(({ fromM }, i) => i === 0 || !spanned.some((gap) => gap.toM === fromM));
  const ends = intervals.filter(({ toM }) => !spanned.some((gap) => gap.fromM === toM));
  return starts
    .map(({ fromM }, i) => ({ fromM: spanned[0]?.toM === fromM ? 0 : fromM, toM: ends[i].toM }))
    .filter((stretch) => stretch.fromM < rangeM || lengthMOf(stretch) > SLIVER_SHARE * stretch.toM);
}

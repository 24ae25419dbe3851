import type { Ship } from '../antenna/types.ts';
import { coverAlong, isShortGap, lengthMOf, type Cover } from '../engine/answers/cover.ts';
import { criteriaOf, type Criterion } from '../engine/answers/criterion.ts';
import { radioHorizonM } from '../engine/answers/limits.ts';
import { LONG_GAP_M } from '../engine/answers/remarks.ts';
import { byBearing, type BearingResult } from '../engine/paths/results.ts';
import type { Scenario } from '../scenario/types.ts';
import type { Stretch } from '../terrain/profile.ts';
import { spansOf } from './spans.ts';

export type OutlineKind = 'cover' | 'heard' | 'standard' | 'horizon';

export interface LineStyle {
  readonly colour: string;
  readonly widthPx: number;
  /** A dash, then a space. */
  readonly dashPx: readonly [number, number];
}

/** Each differs from the others without its colour. */
export const OUTLINE_STYLES: Record<OutlineKind, LineStyle> = {
  cover: { colour: '#ffffff', widthPx: 2, dashPx: [1, 0] },
  heard: { colour: '#ffb454', widthPx: 2, dashPx: [11, 5] },
  standard: { colour: '#ff9ad5', widthPx: 4, dashPx: [3, 3] },
  horizon: { colour: '#dbe7f3', widthPx: 1.6, dashPx: [2, 5] },
};

export interface OutlineInputs {
  readonly scenario: Scenario;
  readonly results: readonly BearingResult[];
  readonly ring: readonly BearingResult[];
  readonly standard: readonly BearingResult[];
}

/** In drawing order, with their names for a key. */
export function outlineNamesOf(scenario: Scenario): [OutlineKind, string][] {
  if (!scenario.view.outlines) return [];
  const [own, heard] = criteriaOf(scenario);
  const names: [OutlineKind, string][] = [['cover', own.question === 'detect' ? 'Detection' : 'Link']];
  if (heard) names.push(['heard', 'Heard']);
  return [...names, ['standard', 'Standard air'], ['horizon', 'Horizon']];
}

/** Yields after each bearing. The horizon and standard air are for the height and threshold of the question itself. */
export function* outlineLinesOf(
  kind: OutlineKind,
  { scenario, results, ring, standard }: OutlineInputs,
): Generator<void, PolarPoint[][]> {
  const criterion = criteriaOf(scenario).at(kind === 'cover' ? 0 : -1)!;
  const { rangeM } = scenario.coverage;
  if (kind === 'horizon') {
    const horizonM = results.length > 0 ? radioHorizonM(results[0].antennaHeightM, criterion.topM) : Infinity;
    return horizonM <= rangeM ? [arcOf(0, 360, horizonM)] : [];
  }
  const reaches: BearingCover[] = [];
  for (const { bearingDeg, answer } of byBearing(
    kind === 'standard' ? standard : [...ring, ...results],
  ).values()) {
    reaches.push({ bearingDeg, stretches: outlinedStretches(coverAlong(answer, criterion), criterion) });
    yield;
  }
  reaches.sort((a, b) => a.bearingDeg - b.bearingDeg);
  return outlineOf(reaches, rangeM, scenario.ship);
}

/** More rings than this cannot be told apart. */
const MOST_NULLS_OUTLINED = 3;

/** An aircraft flies through dozens of multipath nulls. The footprint shows them, and the outline spans them. */
export function outlinedStretches(
  { intervals, gaps, rangeM }: Cover,
  { kind }: Criterion,
): readonly Stretch[] {
  const nulls = gaps.filter(
    (gap) => gap.fromM > 0 && gap.fromM !== rangeM && isShortGap(gap) && lengthMOf(gap) <= LONG_GAP_M,
  );
  if (kind !== 'aircraft' || nulls.length <= MOST_NULLS_OUTLINED) return intervals;
  const starts = intervals.filter(({ fromM }) => !nulls.some((gap) => gap.toM === fromM));
  const ends = intervals.filter(({ toM }) => !nulls.some((gap) => gap.fromM === toM));
  return starts.map(({ fromM }, i) => ({ fromM, toM: ends[i].toM }));
}

/** The cover along one bearing. */
export interface BearingCover {
  readonly bearingDeg: number;
  readonly stretches: readonly Stretch[];
}

export type PolarPoint = readonly [bearingDeg: number, rangeM: number];

const ARC_STEP_DEG = 5;

/**
 * The border of the cover, where each bearing stands for the sector halfway to its neighbours. It is left
 * open at `edgeM`, since cover does not end there. The reaches ascend by bearing.
 */
export function outlineOf(reaches: readonly BearingCover[], edgeM: number, ship?: Ship): PolarPoint[][] {
  const spans = spansOf(
    reaches.map(({ bearingDeg }) => bearingDeg),
    ship,
  );
  const ends = spans.map(({ index, isBlind }) =>
    isBlind ? [] : reaches[index].stretches.flatMap(({ fromM, toM }) => [fromM, toM]),
  );
  const pieces: PolarPoint[][] = [];
  spans.forEach(({ fromDeg, toDeg, joinsNext }, i) => {
    for (const rangeM of ends[i])
      if (rangeM > 0 && rangeM < edgeM) pieces.push(arcOf(fromDeg, toDeg, rangeM));
    if (!joinsNext) return;
    // In order, the ends of both spans pair off into the stretches that only one of them covers.
    const both = [...ends[i], ...ends[(i + 1) % spans.length]]
      .map((endM) => Math.min(endM, edgeM))
      .sort((a, b) => a - b);
    for (let at = 0; at < both.length; at += 2)
      if (both[at + 1] > both[at]) pieces.push(radialOf(toDeg, both[at], both[at + 1], edgeM));
  });
  return chained(pieces);
}

function arcOf(fromDeg: number, toDeg: number, rangeM: number): PolarPoint[] {
  const steps = Math.ceil((toDeg - fromDeg) / ARC_STEP_DEG);
  return Array.from({ length: steps + 1 }, (_, step) => [
    fromDeg + ((toDeg - fromDeg) * step) / steps,
    rangeM,
  ]);
}

/** In pieces short enough to follow the earth's curve. */
function radialOf(bearingDeg: number, fromM: number, toM: number, edgeM: number): PolarPoint[] {
  const steps = Math.ceil((8 * (toM - fromM)) / edgeM);
  return Array.from({ length: steps + 1 }, (_, step) => [
    bearingDeg,
    step === steps ? toM : fromM + ((toM - fromM) * step) / steps,
  ]);
}

/** Joins pieces end to end, so that there are few lines to draw. */
function chained(pieces: PolarPoint[][]): PolarPoint[][] {
  const keyOf = ([bearingDeg, rangeM]: PolarPoint): string =>
    `${Math.round((bearingDeg + 360) * 1000) % 360_000} ${Math.round(rangeM * 100)}`;
  const meeting = new Map<string, PolarPoint[][]>();
  for (const piece of pieces)
    for (const key of [keyOf(piece[0]), keyOf(piece.at(-1)!)])
      meeting.set(key, [...(meeting.get(key) ?? []), piece]);

  const left = new Set(pieces);
  const extended = (line: PolarPoint[]): PolarPoint[] => {
    for (;;) {
      const key = keyOf(line.at(-1)!);
      const piece = meeting.get(key)!.find((each) => left.has(each));
      if (!piece) return line;
      left.delete(piece);
      line.push(...(keyOf(piece[0]) === key ? piece : piece.toReversed()).slice(1));
    }
  };
  return pieces.flatMap((piece) => (left.delete(piece) ? [extended(extended([...piece]).reverse())] : []));
}

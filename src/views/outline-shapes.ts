import type { Ship } from '../antenna/types.ts';
import type { Stretch } from '../engine/answers/cover.ts';
import { spansOf } from './spans.ts';

/** The cover along one bearing. */
export interface Reach {
  readonly bearingDeg: number;
  readonly stretches: readonly Stretch[];
}

export type PolarPoint = readonly [bearingDeg: number, rangeM: number];

const ARC_STEP_DEG = 5;

/**
 * The border of the cover, where each bearing stands for the sector halfway to its neighbours. It is left
 * open at `edgeM`, since cover does not end there. The reaches ascend by bearing.
 */
export function outlineOf(reaches: readonly Reach[], edgeM: number, ship?: Ship): PolarPoint[][] {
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

export function arcOf(fromDeg: number, toDeg: number, rangeM: number): PolarPoint[] {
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

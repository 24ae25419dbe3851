import { coverAlong, type Cover } from '../answers/cover.ts';
import { criterionOf } from '../answers/criterion.ts';
import { isBlind } from '../antenna/azimuth.ts';
import { everyResultOf, type Snapshot } from '../briefing/snapshot.ts';
import { wrapBearingDeg } from '../scenario/bearings.ts';
import type { Ship } from '../scenario/types.ts';
import { LONE_HALF_DEG } from '../views/outline-shapes.ts';
import type { PathResult } from '../views/types.ts';

/** Clockwise between two true bearings, which may lie outside 0 to 360, and between two ranges. */
export interface Patch {
  readonly fromDeg: number;
  readonly toDeg: number;
  readonly fromM: number;
  readonly toM: number;
}

/** One solved bearing, and where its answer is yes. */
export interface Sector {
  readonly result: PathResult;
  readonly cover: Cover;
  readonly patches: readonly Patch[];
}

export const SECTOR_NOTE = `Each bearing stands for the sector halfway to its neighbours, and at most ${LONE_HALF_DEG}° either side. Nothing is claimed elsewhere, or beyond the range solved.`;

/** Anything less would collapse when coordinates are rounded. */
const LEAST = { widthDeg: 0.001, depthM: 1 };

/** What is left of a span outside the blind sectors, which can lie between two solved bearings. */
function openSpans(ship: Ship, fromDeg: number, toDeg: number): [fromDeg: number, toDeg: number][] {
  const edgesDeg = ship.blindSectors
    .flatMap((sector) => [sector.fromDeg, sector.toDeg])
    .map((offBowDeg) => fromDeg + wrapBearingDeg(ship.headingDeg + offBowDeg - fromDeg))
    .filter((edgeDeg) => edgeDeg < toDeg)
    .sort((a, b) => a - b);
  return [fromDeg, ...edgesDeg]
    .map((startDeg, i): [number, number] => [startDeg, edgesDeg[i] ?? toDeg])
    .filter(
      ([startDeg, endDeg]) => endDeg - startDeg > LEAST.widthDeg && !isBlind(ship, (startDeg + endDeg) / 2),
    );
}

/** The answer to the scenario's question on every solved bearing, as the outlines on the globe show it. */
export function sectorsOf(snapshot: Snapshot): Sector[] {
  const { scenario } = snapshot;
  const criterion = criterionOf(scenario);
  const results = everyResultOf(snapshot);
  const halfDeg = (spanDeg: number): number => Math.min((wrapBearingDeg(spanDeg) || 360) / 2, LONE_HALF_DEG);
  return results.map((result, i) => {
    const { bearingDeg, grid } = result;
    const [before, after] = [results.at(i - 1)!, results[(i + 1) % results.length]];
    const spans = openSpans(
      scenario.ship,
      bearingDeg - halfDeg(bearingDeg - before.bearingDeg),
      bearingDeg + halfDeg(after.bearingDeg - bearingDeg),
    );
    const cover = coverAlong(grid, criterion);
    const stretches = cover.intervals.filter(({ fromM, toM }) => toM - fromM > LEAST.depthM);
    const patches = spans.flatMap(([fromDeg, toDeg]) =>
      stretches.map((stretch) => ({ fromDeg, toDeg, ...stretch })),
    );
    return { result, cover, patches };
  });
}

import { intervalOf } from '../math/interpolate.ts';
import { layoutOf, refinedOverCrests, type Layout } from './layout.ts';
import { CREST_LEAD_M, type PathNeeds } from './leg-needs.ts';
import type { MarchedAngles } from './marched-angles.ts';
import type { Extent, Problem } from './problem.ts';
import type { TerrainAnalysis } from './terrain-diffraction.ts';

/** A leg may end this far from the antenna or a crest, and then at each such multiple of that. */
const FIRST_LEG_M = 6000;
const FIRST_LEG_BEHIND_M = 1500;
const LEG_GROWTH = 1.5;
const LEG_GROWTH_BEHIND = 2;
const SHORTEST_LEG_M = 1000;

/** Where what the march needs may have changed enough, ascending. The last is the march's end. */
function cutsM({ rangesM }: Extent, { endM, foregroundM, scatterers }: TerrainAnalysis): number[] {
  const places: number[] = [];
  for (let atM = FIRST_LEG_M; atM < endM; atM *= LEG_GROWTH) places.push(atM);
  let passedM = foregroundM;
  for (const { fromM, toM } of [...scatterers, { fromM: endM, toM: endM }]) {
    const frontM = fromM - CREST_LEAD_M - 1;
    if (frontM > passedM + FIRST_LEG_BEHIND_M) {
      for (let byM = FIRST_LEG_BEHIND_M; byM < Math.min(passedM, frontM - passedM); byM *= LEG_GROWTH_BEHIND)
        places.push(passedM + byM);
      if (fromM < endM) places.push(frontM);
    }
    passedM = Math.max(passedM, toM);
  }
  const cuts = [0];
  for (const placeM of places.sort((a, b) => a - b)) {
    // At a range that is asked for, a cut leaves the steps even.
    const askedM = rangesM[intervalOf(rangesM, placeM)];
    const cutM = askedM <= placeM && askedM >= placeM - SHORTEST_LEG_M ? askedM : placeM;
    if (cutM >= cuts.at(-1)! + SHORTEST_LEG_M && cutM <= endM - SHORTEST_LEG_M) cuts.push(cutM);
  }
  return endM > 0 ? [...cuts.slice(1), endM] : [];
}

/** Divides the march into legs, each on a grid of its own, wherever that saves work. */
export function legLayoutsOf(
  problem: Problem,
  extent: Extent,
  land: TerrainAnalysis,
  angles: MarchedAngles,
  needs: PathNeeds,
  refinement: number,
): Layout[] {
  const between = (fromM: number, toM: number): Layout =>
    layoutOf(problem, extent, angles, needs.between(fromM, toM), refinement);
  const legs: Layout[] = [];
  for (const cutM of cutsM(extent, land)) {
    const last = legs.at(-1);
    const next = between(last?.needs.toM ?? 0, cutM);
    const joined = last && between(last.needs.fromM, cutM);
    if (joined && joined.work <= last.work + next.work) legs[legs.length - 1] = joined;
    else legs.push(next);
  }
  return legs.map(refinedOverCrests);
}

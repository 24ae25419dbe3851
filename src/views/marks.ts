import { criterionOf } from '../engine/answers/criterion.ts';
import { radioHorizonM } from '../engine/answers/limits.ts';
import type { PathResult } from '../engine/paths/results.ts';
import { conditionsOf, ductsOf } from '../engine/weather/conditions.ts';
import type { Scenario } from '../scenario/types.ts';
import { formatHeight } from '../units/units.ts';
import { describeReach } from '../engine/answers/words.ts';
import type { LineStyle } from './outlines.ts';

export const DUCT_TOP_STYLE: LineStyle = { ink: 'duct', widthPx: 1.3, dashPx: [7, 4] };

export interface Mark {
  readonly text: string;
  readonly points: readonly (readonly [rangeM: number, heightM: number])[];
}

/** What explains a curtain, as far as it lies in the picture. */
export interface CurtainMarks {
  /** From the antenna to the picture's end: the lowest duct's, and the highest's. */
  readonly ductTops: readonly Mark[];
  /** From the sea to the ceiling, for the question's own target or receiver. */
  readonly horizon?: Mark;
}

/** Lower than this share of the ceiling, a duct's top could not be told from the sea. */
const LEAST_SHARE = 0.02;

export function curtainMarksOf(scenario: Scenario, { profiles, antennaHeightM }: PathResult): CurtainMarks {
  const { rangeM, ceilingM } = scenario.coverage;
  const { units } = scenario.view;
  const evaporationTopM = conditionsOf(scenario).evaporationDuctHeightM ?? 0;
  const topsAlongM = profiles.map((profile) =>
    ductsOf(profile, evaporationTopM).flatMap(({ topM }) => (topM < ceilingM ? topM : [])),
  );
  const shownM = topsAlongM[0].filter((topM) => topM > LEAST_SHARE * ceilingM);
  const ductTops = [...new Set([shownM[0], shownM.at(-1)])].flatMap((startM): Mark | [] => {
    if (startM === undefined) return [];
    let heightM = startM;
    // The same duct, further out, is the one whose top is nearest.
    const points = profiles.flatMap((profile, i) => {
      const [nearestM = 0] = topsAlongM[i].toSorted((a, b) => Math.abs(a - heightM) - Math.abs(b - heightM));
      const atM = profile.rangeM ?? 0;
      return atM < rangeM ? [[atM, (heightM = nearestM)] as const] : [];
    });
    // A table has its top at a level, which may be a metre from the height that the panel gives.
    const exactM = (topM: number): number =>
      topM === startM && 'heightsM' in profiles[0] && Math.abs(topM - evaporationTopM) < 0.1 * topM
        ? evaporationTopM
        : topM;
    const [near, far] = [startM, heightM].map((topM) => formatHeight(exactM(topM), units));
    return {
      text: `Duct top ${near === far ? near : `${near} to ${far}`}`,
      points: [...points, [rangeM, heightM]],
    };
  });
  const horizonM = radioHorizonM(antennaHeightM, criterionOf(scenario).topM);
  const horizon: Mark = {
    text: `Horizon ${describeReach(horizonM, Infinity, units)}`,
    points: [
      [horizonM, 0],
      [horizonM, ceilingM],
    ],
  };
  return { ductTops, horizon: horizonM < rangeM ? horizon : undefined };
}

import type { Target, TargetKind } from './equipment.ts';

/** No vessel's echo is centred higher, whatever height it is given. */
export const TALLEST_VESSEL_M = 30;
const HIGHEST_LOW_FLIER_M = 100;
/** A vessel's echo reaches this share of its height either side of it: from 2 to 18 m about 10 m. */
const VESSEL_SPREAD = 0.8;

type Described = Pick<Target, 'heightM' | 'crossSectionM2'> & Partial<Pick<Target, 'kind'>>;

/** A cross-section that is large for its height is a vessel's: from 10 m² at 10 m, or 1,600 m² at 40 m. */
function isBulky({ heightM, crossSectionM2 }: Described): boolean {
  if (heightM <= TALLEST_VESSEL_M) return crossSectionM2 >= heightM ** 2 / 10;
  return heightM <= 2 * TALLEST_VESSEL_M && crossSectionM2 >= heightM ** 2;
}

/** The kind that a target is taken as. */
export function kindOf(target: Described): TargetKind {
  const { kind = 'auto', heightM } = target;
  if (kind !== 'auto') return kind;
  return isBulky(target) ? 'vessel' : heightM <= HIGHEST_LOW_FLIER_M ? 'lowFlier' : 'aircraft';
}

/** The heights between which a vessel's echo is spread evenly. */
export function vesselSpanM(heightM: number): [bottomM: number, topM: number] {
  const middleM = Math.min(heightM, TALLEST_VESSEL_M);
  return [middleM * (1 - VESSEL_SPREAD), middleM * (1 + VESSEL_SPREAD)];
}

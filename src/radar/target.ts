import type { Target, TargetKind } from './equipment.ts';

/** No vessel's echo is centred higher. */
export const TALLEST_VESSEL_M = 30;
const HIGHEST_LOW_FLIER_M = 100;
/** A vessel's cross-section is at least this many times its height squared: 12 m² at 10 m. */
const LEAST_VESSEL_BULK = 1 / 8;
/** A vessel's echo reaches this share of its height either side of it: from 2 to 18 m about 10 m. */
const VESSEL_SPREAD = 0.8;

type Described = Pick<Target, 'heightM' | 'crossSectionM2'> & Partial<Pick<Target, 'kind'>>;

/** The kind that a target is taken as. What is too high for a vessel flies, even if it is called one. */
export function kindOf({ kind = 'auto', heightM, crossSectionM2 }: Described): TargetKind {
  if (kind !== 'auto' && kind !== 'vessel') return kind;
  const isBulky = kind === 'vessel' || crossSectionM2 >= LEAST_VESSEL_BULK * heightM ** 2;
  if (isBulky && heightM <= TALLEST_VESSEL_M) return 'vessel';
  return heightM <= HIGHEST_LOW_FLIER_M ? 'lowFlier' : 'aircraft';
}

/** The heights between which a vessel's echo is spread evenly. */
export function vesselSpanM(heightM: number): [bottomM: number, topM: number] {
  return [heightM * (1 - VESSEL_SPREAD), heightM * (1 + VESSEL_SPREAD)];
}

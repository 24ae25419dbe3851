import { SCENARIO_LIMITS } from '../../scenario/limits.ts';
import type { Coverage, Scenario } from '../../scenario/types.ts';
import { clampTo } from '../../support/checks.ts';
import { haveSameItems } from '../../support/same-items.ts';
import { metresPerHeightUnit, metresPerRangeUnit } from '../../units/units.ts';
import { type BearingResult } from '../paths/results.ts';
import { conditionsOf } from '../weather/conditions.ts';
import { coverAlong } from './cover.ts';
import { criteriaOf, criterionOf } from './criterion.ts';
import { radioHorizonM } from './limits.ts';

interface Answered {
  readonly scenario: Scenario;
  readonly results: readonly BearingResult[];
}

const ROUND_TENTHS = [10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100];

/** In the operator's unit. */
function roundedUp({ view }: Scenario, field: 'rangeM' | 'ceilingM', valueM: number): number {
  const unitM = (field === 'rangeM' ? metresPerRangeUnit : metresPerHeightUnit)(view.units);
  const stepM = unitM * 10 ** (Math.floor(Math.log10(valueM / unitM)) - 1);
  const tenths = ROUND_TENTHS.find((each) => each * stepM >= valueM) ?? 100;
  return clampTo(Number((tenths * stepM).toPrecision(10)), SCENARIO_LIMITS[field]);
}

function farthestCoverM({ scenario, results }: Answered): number {
  const criterion = criterionOf(scenario);
  return Math.max(0, ...results.map(({ answer }) => coverAlong(answer, criterion).farthestM));
}

export interface Overflow {
  /** What lies outside the picture. */
  readonly text: string;
  readonly change: Partial<Coverage>;
}

/** Where some cover lies outside the picture, the range and ceiling that would show it all. They are automatic. */
export function overflowOf(answered: Answered): Overflow | undefined {
  const { scenario } = answered;
  const { coverage, position } = scenario;
  const [farthestM, { topM }] = [farthestCoverM(answered), criterionOf(scenario)];
  const [isBeyond, isAbove] = [farthestM > coverage.rangeM, topM > coverage.ceilingM];
  if (!position || farthestM === 0 || !(isBeyond || isAbove)) return undefined;
  const rangeM = roundedUp(scenario, 'rangeM', 1.05 * farthestM);
  const ceilingM = roundedUp(scenario, 'ceilingM', 1.25 * topM);
  const where = [isBeyond && 'beyond', isAbove && 'above'].filter(Boolean).join(' and ');
  return {
    text: `Cover lies ${where} the picture.`,
    change: {
      ...(isBeyond && { rangeM, autoRangeM: rangeM }),
      ...(isAbove && { ceilingM, autoCeilingM: ceilingM }),
    },
  };
}

/** What a picture must hold, and what would give that some room. */
interface Need {
  readonly leastM: number;
  readonly wantedM: number;
}

/**
 * By what has changed, how many times what is wanted a picture may be before it shrinks. It holds still for the
 * weather, so that cover is seen to come and go.
 */
const MOST_SLACK = { question: 1.5, weather: 6 };

/** What makes a picture another one. */
const questionPartsOf = ({
  position,
  antenna,
  question,
  transmitter,
  radar,
  target,
  interceptor,
  link,
  coverage,
}: Scenario): unknown[] => [
  position,
  antenna,
  question,
  transmitter,
  radar,
  target,
  interceptor,
  link,
  coverage.autoRangeM,
  coverage.autoCeilingM,
];
/** Ducts that begin higher than this above the antenna and the target play little part. */
const NEAR_DUCT_M = 600;

/** Short cover gets some sea round it, and the horizon where that is near. */
function rangeNeed(answered: Answered): Need {
  const { scenario, results } = answered;
  const horizonM = radioHorizonM(results[0].antennaHeightM, criterionOf(scenario).topM);
  const farthestM = farthestCoverM(answered);
  const contextM = farthestM > 0 ? Math.min(1.3 * horizonM, Math.max(1.25 * farthestM, 15_000)) : horizonM;
  return { leastM: farthestM, wantedM: Math.max(1.08 * farthestM, contextM) };
}

function ceilingNeed({ scenario, results }: Answered): Need {
  const [{ antennaHeightM }] = results;
  const endsM = Math.max(antennaHeightM, ...criteriaOf(scenario).map(({ topM }) => topM));
  const ducts = conditionsOf(scenario).ducts.filter(({ baseM }) => baseM < endsM + NEAR_DUCT_M);
  const leastM = Math.max(endsM, ...ducts.map(({ topM }) => topM));
  return { leastM: 1.15 * leastM, wantedM: Math.max(1.5 * leastM, Math.min(3.5 * leastM, leastM + 100), 50) };
}

/**
 * The change that an automatic range or ceiling is due, if any. `results` must not be empty. Until they are
 * whole the range is not shortened, since a bearing still to come may reach further. `fitted` is the last
 * scenario that was found to need no change.
 */
export function automaticExtentOf(
  answered: Answered,
  { isWhole = true, adjusted }: { isWhole?: boolean; adjusted?: Scenario } = {},
): Partial<Coverage> | undefined {
  const { scenario } = answered;
  const { coverage } = scenario;
  const isSame = adjusted && haveSameItems(questionPartsOf(adjusted), questionPartsOf(scenario));
  const refitted = (field: 'rangeM' | 'ceilingM', { leastM, wantedM }: Need): number | false => {
    const [shownM, roundM] = [coverage[field], roundedUp(scenario, field, wantedM)];
    const suits =
      shownM >= Math.max(leastM, wantedM / 1.6) &&
      shownM <= MOST_SLACK[isSame ? 'weather' : 'question'] * wantedM;
    const mayChange = roundM > shownM || (roundM < shownM && (isWhole || field === 'ceilingM'));
    return !suits && mayChange && roundM;
  };
  const rangeM = coverage.autoRangeM !== null && refitted('rangeM', rangeNeed(answered));
  const ceilingM = coverage.autoCeilingM !== null && refitted('ceilingM', ceilingNeed(answered));
  if (!rangeM && !ceilingM) return undefined;
  return {
    ...(rangeM && { rangeM, autoRangeM: rangeM }),
    ...(ceilingM && { ceilingM, autoCeilingM: ceilingM }),
  };
}

/** A ceiling of a few tens of metres, with the evaporation duct under it. */
export function closeLookCeilingM(scenario: Scenario): number {
  const ductM = conditionsOf(scenario).evaporationDuctHeightM ?? 0;
  return roundedUp(scenario, 'ceilingM', Math.max(30, 1.5 * ductM));
}

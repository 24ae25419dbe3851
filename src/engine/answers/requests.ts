import { allRoundBearingsDeg } from '../../geo/bearings.ts';
import type { Scenario } from '../../scenario/types.ts';
import { ANSWER_RANGE_M } from '../paths/axes.ts';
import type { AnswerPlan, BearingRequest } from '../paths/model-run.ts';
import { haveSameTransects, type Sampling, type Situation } from '../paths/paths.ts';
import type { AnswerRole } from '../paths/results.ts';
import { criteriaOf, criterionOf, showsAnswer, type Criterion } from './criterion.ts';

export interface Priorities {
  readonly selected: number;
  /** Of the other curtains. */
  readonly shown: number;
  /** Of the selected bearing's smooth sea, for the charts. Without it, that is not solved. */
  readonly smoothSea?: number;
  readonly footprint: number;
}

/** The footprint is solved on spokes this far apart, from north. */
export const SPOKE_STEP_DEG = 5;
export const SPOKE_COUNT = 360 / SPOKE_STEP_DEG;
const SPOKES_DEG: readonly number[] = allRoundBearingsDeg(SPOKE_STEP_DEG);

/** Above every evaporation duct, with room to spare. */
const HIGH_TRACK_M = 200;
/** Where nothing traps, reflections from sea and land at most treble the field, and so the range. */
const MOST_LOBING_GAIN = 3;

/** Empty while the footprint is off. */
export const spokesDegOf = ({ view }: Scenario): readonly number[] => (view.footprint ? SPOKES_DEG : []);

/** The range past which cover cannot resume. It is worth knowing only for a high track, which is slow to solve. */
function lastCoverM({ heightM, freeSpaceRangeM, scatter }: Criterion, { weather }: Scenario): number {
  const hasLayers = weather.upperAir.kind === 'layers' || weather.upperAir.kind === 'sounding';
  if (heightM < HIGH_TRACK_M || hasLayers || scatter) return ANSWER_RANGE_M;
  return Math.min(Math.ceil((MOST_LOBING_GAIN * freeSpaceRangeM) / 50_000) * 50_000, ANSWER_RANGE_M);
}

/** The grids that these criteria need, each as far as `rangeMOf` says. */
export function samplingsFor(
  criteria: readonly Criterion[],
  rangeMOf: (criterion: Criterion) => number,
): AnswerPlan['samplings'] {
  const samplings: Partial<Record<AnswerRole, Sampling>> = {};
  for (const criterion of criteria) {
    const { question, kind, heightM, radar } = criterion;
    const rangeM = rangeMOf(criterion);
    if (kind === 'vessel' || radar) samplings.lowRows = { kind: 'lowRows', rangeM };
    const aboveGround = kind === 'lowFlier' || kind === 'receiver';
    if (kind !== 'vessel') samplings[question] = { kind: 'track', rangeM, heightM, aboveGround };
  }
  return samplings;
}

function answerPlanFor(scenario: Scenario, criteria: readonly Criterion[]): AnswerPlan {
  return { rangeM: ANSWER_RANGE_M, samplings: samplingsFor(criteria, (each) => lastCoverM(each, scenario)) };
}

function curtainOf(scenario: Scenario): Sampling {
  const { rangeM, ceilingM } = scenario.coverage;
  return { kind: 'curtain', rangeM, ceilingM, scatter: criterionOf(scenario).scatter };
}

const selectedFirst = ({ coverage }: Scenario): Set<number> =>
  new Set([coverage.selectedBearingDeg, ...coverage.bearingsDeg]);

/** All that a scenario shows, each bearing once: the selected one, the other curtains, then the footprint. */
export function pictureRequests(scenario: Scenario, priorities: Priorities | number): BearingRequest[] {
  const { selected, shown, smoothSea, footprint }: Priorities =
    typeof priorities === 'number'
      ? { selected: priorities, shown: priorities, footprint: priorities }
      : priorities;
  const answer = answerPlanFor(scenario, [criterionOf(scenario), ...criteriaOf(scenario)]);
  const [curtain, curtainsDeg] = [curtainOf(scenario), selectedFirst(scenario)];
  return [...new Set([...curtainsDeg, ...spokesDegOf(scenario)])].map((bearingDeg, i) => {
    const priority = i === 0 ? selected : curtainsDeg.has(bearingDeg) ? shown : footprint;
    if (!curtainsDeg.has(bearingDeg) && showsAnswer(scenario)) return { bearingDeg, priority, answer };
    const smoothPriority =
      scenario.view.quantity === 'roughness' ? priority : i === 0 ? smoothSea : undefined;
    return { bearingDeg, priority, answer, curtain, smoothPriority };
  });
}

/** The answer alone, to the question asked and the one shown, on the scenario's bearings. */
export function answerRequests(scenario: Scenario, priority: number): BearingRequest[] {
  const answer = answerPlanFor(scenario, [criterionOf(scenario), criteriaOf(scenario).at(-1)!]);
  return Array.from(selectedFirst(scenario), (bearingDeg) => ({ bearingDeg, priority, answer }));
}

function planKeyOf(scenario: Scenario): string {
  const { quantity, footprint } = scenario.view;
  const { samplings } = answerPlanFor(scenario, [criterionOf(scenario), ...criteriaOf(scenario)]);
  const compared = (quantity === 'roughness' || quantity === 'difference') && quantity;
  return JSON.stringify([
    scenario.question,
    samplings,
    curtainOf(scenario),
    compared,
    footprint && [showsAnswer(scenario)],
  ]);
}

/** A change that fails this test needs no new run. One that passes may still find all solved. */
export function mayChangeResults(a: Situation, b: Situation): boolean {
  const [before, after] = [a.scenario, b.scenario];
  return (
    !haveSameTransects(a, b) ||
    before.ship !== after.ship ||
    before.antenna !== after.antenna ||
    before.coverage !== after.coverage ||
    (before !== after && planKeyOf(before) !== planKeyOf(after))
  );
}

import { allRoundBearingsDeg } from '../../geo/bearings.ts';
import { scattererHeightsM } from '../../radar/sea-clutter.ts';
import type { Scenario } from '../../scenario/types.ts';
import { LIMITS } from '../../solver/limits.ts';
import { ANSWER_RANGE_M, rowsAbout } from '../paths/axes.ts';
import type { AnswerPlan, BearingRequest } from '../paths/bearing.ts';
import type { Sampling } from '../paths/paths.ts';
import type { AnswerRole } from '../paths/results.ts';
import { clutterlessLossDb } from './clutter.ts';
import { criteriaOf, criterionOf, footprintShowsAnswer, type Criterion } from './criterion.ts';

export interface Priorities {
  readonly selected: number;
  /** Of the other curtains. */
  readonly shown: number;
  /** Of the selected bearing's smooth sea, for the charts. Without it, that is not solved. */
  readonly smoothSea?: number;
  readonly footprint: number;
}

/** The footprint has a radial on every whole degree. Those this far apart, from north, are solved first. */
export const RADIAL_COUNT = 360;
export const COARSE_STEP_DEG = 5;
const RADIALS_DEG: readonly number[] = allRoundBearingsDeg(1);

/** The nearest of the radials that are solved first. */
export const coarseRadialDegOf = (bearingDeg: number): number =>
  (COARSE_STEP_DEG * Math.round(bearingDeg / COARSE_STEP_DEG)) % 360;

function betweenOf(bearingDeg: number): BearingRequest['between'] {
  const nearDeg = coarseRadialDegOf(bearingDeg);
  const side = bearingDeg % COARSE_STEP_DEG < COARSE_STEP_DEG / 2 ? 1 : -1;
  return nearDeg === bearingDeg ? undefined : [nearDeg, (nearDeg + side * COARSE_STEP_DEG + 360) % 360];
}

/** Above every evaporation duct, with room to spare. */
const HIGH_CUT_M = 200;
/** Where nothing traps, reflections from sea and land at most treble the field, and so the range. */
const MOST_LOBING_GAIN = 3;

/** An answer's colours end this far past a threshold, one way. */
const SHOWN_MARGIN_DB = 5;
/** So that most changes of power or target need no new solve. */
const LOSS_STEP_DB = 6;

/** Troposcatter as strong as the solved field adds this much to it. */
const SCATTER_SUM_DB = 3;

/** Empty while the footprint is off. */
export const radialsDegOf = ({ view }: Scenario): readonly number[] => (view.footprint ? RADIALS_DEG : []);

/** The range past which cover cannot resume. It is worth knowing only for a high height cut, which is slow to solve. */
function lastCoverM({ heightM, freeSpaceRangeM, scatter }: Criterion, { weather }: Scenario): number {
  const hasLayers = weather.upperAir.kind === 'layers' || weather.upperAir.kind === 'sounding';
  if (heightM < HIGH_CUT_M || hasLayers || scatter) return ANSWER_RANGE_M;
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
    if (kind !== 'vessel') samplings[question] = { kind: 'heightCut', rangeM, heightM, aboveGround };
  }
  return samplings;
}

/** The greatest loss in one of an answer's grids that matters, up to a margin past each threshold. */
function lossThatMattersDb(
  role: string,
  criteria: readonly Criterion[],
  marginDbOf: (criterion: Criterion) => number,
): number {
  const lossesDb = criteria
    .filter(({ question }) => question === (role === 'lowRows' ? 'detect' : role))
    .map((each) =>
      role === 'lowRows' && each.kind !== 'vessel' && each.radar
        ? clutterlessLossDb(each.radar)
        : each.thresholdLossDb + marginDbOf(each),
    );
  return Math.max(...lossesDb);
}

const greatestLossDbOf = (role: string, criteria: readonly Criterion[]): number =>
  Math.ceil(lossThatMattersDb(role, criteria, () => SHOWN_MARGIN_DB) / LOSS_STEP_DB) * LOSS_STEP_DB;

export function answerPlanFor(scenario: Scenario, criteria: readonly Criterion[]): AnswerPlan {
  const samplings = Object.entries(samplingsFor(criteria, (each) => lastCoverM(each, scenario))).map(
    ([role, sampling]) => [role, { ...sampling, greatestLossDb: greatestLossDbOf(role, criteria) }],
  );
  return { rangeM: ANSWER_RANGE_M, samplings: Object.fromEntries(samplings) };
}

/** Of the vessels and the roughest sea's crests. Rays are traced from row to row, so the antenna counts too. */
const highestReadM = ({ antenna }: Scenario, criteria: readonly Criterion[]): number =>
  Math.max(
    antenna.heightM,
    ...scattererHeightsM(LIMITS.windSpeedMps.max),
    ...criteria.flatMap(({ kind, topM }) => (kind === 'vessel' ? topM : [])),
  );

/** The same ranges of cover, sooner: nothing is solved past the last place where cover could be, or above what is read. */
export function rangePlanFor(scenario: Scenario, criteria: readonly Criterion[]): AnswerPlan {
  const { rangeM, samplings } = answerPlanFor(scenario, criteria);
  const ending = Object.entries(samplings).map(([role, each]) => [
    role,
    {
      ...each,
      ...(role === 'lowRows' && { topM: highestReadM(scenario, criteria) }),
      lastLossDb: lossThatMattersDb(role, criteria, ({ scatter }) => (scatter ? SCATTER_SUM_DB : 0)),
    },
  ]);
  return { rangeM, samplings: Object.fromEntries(ending) };
}

const shownCriteriaOf = (scenario: Scenario): Criterion[] => [criterionOf(scenario), ...criteriaOf(scenario)];

function curtainOf(scenario: Scenario): Sampling & { kind: 'curtain' } {
  const { rangeM, ceilingM } = scenario.coverage;
  return { kind: 'curtain', rangeM, ceilingM, scatter: criterionOf(scenario).scatter };
}

/** What a footprint that shows no answer needs of a curtain. */
function sliceOf(scenario: Scenario): Sampling | undefined {
  const { coverage, view } = scenario;
  return footprintShowsAnswer(scenario)
    ? undefined
    : { ...curtainOf(scenario), rows: rowsAbout(coverage.ceilingM, view.cutHeightM) };
}

/** The footprint's radials that have no curtain, each asked the same. */
export function radialRequests(
  scenario: Scenario,
  asked: Omit<BearingRequest, 'bearingDeg'>,
): BearingRequest[] {
  const curtainsDeg = selectedFirst(scenario);
  return radialsDegOf(scenario)
    .filter((bearingDeg) => !curtainsDeg.has(bearingDeg))
    .map((bearingDeg) => ({ ...asked, bearingDeg, between: betweenOf(bearingDeg) }));
}

const selectedFirst = ({ coverage }: Scenario): Set<number> =>
  new Set([coverage.selectedBearingDeg, ...coverage.bearingsDeg]);

/** All that a scenario shows, each bearing once: the selected one, the other curtains, then the footprint. */
export function pictureRequests(scenario: Scenario, priorities: Priorities | number): BearingRequest[] {
  const { selected, shown, smoothSea, footprint }: Priorities =
    typeof priorities === 'number'
      ? { selected: priorities, shown: priorities, footprint: priorities }
      : priorities;
  const answer = answerPlanFor(scenario, shownCriteriaOf(scenario));
  const [curtain, slice] = [curtainOf(scenario), sliceOf(scenario)];
  const isRoughness = scenario.view.quantity === 'roughness';
  const curtains = Array.from(selectedFirst(scenario), (bearingDeg, i) => {
    const priority = i === 0 ? selected : shown;
    const smoothPriority = isRoughness ? priority : i === 0 ? smoothSea : undefined;
    return { bearingDeg, priority, answer, curtain, smoothPriority };
  });
  const radial = {
    priority: footprint,
    answer,
    curtain: slice,
    smoothPriority: isRoughness ? footprint : undefined,
  };
  return [...curtains, ...radialRequests(scenario, radial)];
}

/** The answer alone, to the question asked and the one shown, on the scenario's bearings. */
export function answerRequests(scenario: Scenario, priority: number): BearingRequest[] {
  const answer = answerPlanFor(scenario, [criterionOf(scenario), criteriaOf(scenario).at(-1)!]);
  return Array.from(selectedFirst(scenario), (bearingDeg) => ({ bearingDeg, priority, answer }));
}

/** The answer on every radial of the footprint, whether or not that is on. */
export function allRoundRequests(scenario: Scenario, priority: number): BearingRequest[] {
  const answer = answerPlanFor(scenario, shownCriteriaOf(scenario));
  return RADIALS_DEG.map((bearingDeg) => ({ bearingDeg, priority, answer, between: betweenOf(bearingDeg) }));
}

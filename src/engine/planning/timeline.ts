import { fieldsOver, timesMsOf, type Field } from '../../forecast/field.ts';
import { allRoundBearingsDeg } from '../../geo/bearings.ts';
import { arrivalMsOf } from '../../geo/route.ts';
import type { Question } from '../../radar/equipment.ts';
import type { Scenario } from '../../scenario/types.ts';
import { inTurns } from '../../support/time-slicing.ts';
import { HOUR_MS, isoOf } from '../../units/time.ts';
import { coverAlong } from '../answers/cover.ts';
import { criterionOf } from '../answers/criterion.ts';
import { rangePlanFor } from '../answers/requests.ts';
import { roleOf } from '../answers/sentence.ts';
import { describeRange } from '../answers/words.ts';
import { completeRun } from '../paths/complete-run.ts';
import type { PathSolver } from '../paths/path-solver.ts';
import type { Situation } from '../paths/paths.ts';
import { knotsWithin, outlookIn } from '../weather/outlook-air.ts';
import { knownDuctHeightM, ownAirOf } from '../weather/own-air.ts';
import { planned } from './outlook.ts';
import type { Moment, Span, Timeline } from './timeline-types.ts';

/** Ten days, hour by hour. A longer span takes longer steps. */
const MAX_STEPS = 240;
const STEPS_H = [1, 2, 3, 6, 12, 24];
/** Being heard all round is solved on these. */
export const SWATH_BEARINGS_DEG: readonly number[] = allRoundBearingsDeg(45);

/** The passage, or else the times of the forecasts that hold the ship, or of all. Undefined if nothing changes with time. */
export function spanOf({ route, weather, position }: Scenario, fields: readonly Field[]): Span | undefined {
  const used = weather.source === 'forecast' ? fields : [];
  const hereMs = position ? timesMsOf(fieldsOver(used, position)) : [];
  const timesMs = hereMs.length > 0 ? hereMs : timesMsOf(used);
  const [fromMs, toMs] = route?.isFollowed
    ? [Date.parse(route.departure), Date.parse(isoOf(arrivalMsOf(route)))]
    : [timesMs[0], timesMs.at(-1)!];
  return position && toMs > fromMs ? { fromMs, toMs } : undefined;
}

/** Both ends, and the whole hours between them. */
function timesIn({ fromMs, toMs }: Span): number[] {
  const leastH = (toMs - fromMs) / HOUR_MS / MAX_STEPS;
  const stepMs = HOUR_MS * (STEPS_H.find((hours) => hours >= leastH) ?? 24 * Math.ceil(leastH / 24));
  const timesMs = [fromMs];
  for (let ms = stepMs * (Math.floor(fromMs / stepMs) + 1); ms < toMs; ms += stepMs) timesMs.push(ms);
  return [...timesMs, toMs];
}

/** What the ship's own system is asked, beside being heard. */
export function ownQuestionOf(scenario: Scenario): Timeline['ownQuestion'] {
  if (scenario.question !== 'intercept') return scenario.question;
  return roleOf(scenario) === 'radar' ? 'detect' : 'communicate';
}

export function emptyTimeline(scenario: Scenario, span: Span): Timeline {
  const timesMs = timesIn(span);
  return {
    timesMs,
    moments: timesMs.map(() => undefined),
    ownQuestion: ownQuestionOf(scenario),
    bearingDeg: scenario.coverage.selectedBearingDeg,
    route: scenario.route?.isFollowed ? scenario.route : null,
    heardRangesM: null,
    isDone: false,
  };
}

export interface TimelineOptions {
  readonly solver: PathSolver;
  readonly priority: number;
  readonly signal: AbortSignal;
  /** With the timeline so far. */
  readonly onProgress?: (timeline: Timeline) => void;
}

async function momentOf(
  situation: Situation,
  questions: readonly Question[],
  options: TimelineOptions,
): Promise<Moment> {
  const { scenario } = situation;
  const { weather, coverage, view } = scenario;
  const criteria = questions.map((question) => criterionOf(scenario, question));
  const request = {
    bearingDeg: coverage.selectedBearingDeg,
    priority: options.priority,
    answer: rangePlanFor(scenario, criteria),
  };
  const { first, site } = await completeRun(situation, [request], {
    solver: options.solver,
    signal: options.signal,
  });
  const isAshore = site!.groundM > 0;
  const covers = criteria.map((criterion) => coverAlong(first!.answer, criterion));
  const [own, heard] = covers.map((cover) => {
    const isByLand = isAshore || cover.limit?.cause === 'land' || cover.limit?.cause === 'highGround';
    return { rangeM: cover.rangeM, edgeM: cover.edgeM, text: describeRange(cover, view.units), isByLand };
  });
  const [air, outlook] = [ownAirOf(weather), outlookIn(weather)];
  const farthestM = Math.max(...covers.map((cover) => cover.farthestM));
  const knots = outlook?.air ? knotsWithin(outlook, coverage.selectedBearingDeg, farthestM) : [];
  return {
    ductHeightM: knownDuctHeightM(weather),
    windSpeedMps: air.windSpeedMps,
    isReliable:
      (air.observed === null || air.observed.duct?.reliable === true) &&
      knots.every(({ reliable }) => reliable),
    isOutside: Boolean(outlook?.fault),
    isAshore,
    own,
    heard,
  };
}

/** With no land, and the antenna turned on each bearing, so that it holds wherever the ship is within the hour. */
async function heardAllRound(
  { scenario: given, weatherAt }: Situation,
  { solver, signal, priority }: TimelineOptions,
): Promise<number[]> {
  const scenario = {
    ...given,
    ship: { ...given.ship, blindSectors: [] },
    antenna: { ...given.antenna, fixedBeam: null },
  };
  const criterion = criterionOf(scenario, 'intercept');
  const answer = rangePlanFor(scenario, [criterion]);
  const requests = SWATH_BEARINGS_DEG.map((bearingDeg) => ({ bearingDeg, priority, answer }));
  const { results } = await completeRun({ scenario, land: null, weatherAt }, requests, { solver, signal });
  return results
    .sort((a, b) => a.bearingDeg - b.bearingDeg)
    .map((result) => coverAlong(result.answer, criterion).rangeM);
}

/**
 * The scenario answered at each hour on its selected bearing, and then on a route, heard all round.
 * Rejects at the first failure, or with the signal's reason.
 */
export async function solveTimeline(
  situation: Situation,
  fields: readonly Field[],
  span: Span,
  options: TimelineOptions,
): Promise<Timeline> {
  const { scenario } = situation;
  const { signal, onProgress } = options;
  const empty = emptyTimeline(scenario, span);
  const { timesMs, ownQuestion, route } = empty;
  const moments = [...empty.moments];
  const soFar = (): Timeline => ({ ...empty, moments: [...moments] });
  const at = (i: number, bearingsDeg: readonly number[]): Situation => ({
    ...situation,
    scenario: planned({ ...scenario, time: isoOf(timesMs[i]) }, fields, { bearingsDeg, isForecastNew: true }),
  });

  const solveMoment = async (i: number): Promise<void> => {
    moments[i] = await momentOf(
      at(i, [scenario.coverage.selectedBearingDeg]),
      [ownQuestion, 'intercept'],
      options,
    );
  };
  // Every fourth time first, so that the whole span has its shape early.
  const rankOf = (i: number): number => (i === timesMs.length - 1 ? 0 : [0, 2, 1, 2][i % 4]);
  const order = [...timesMs.keys()].sort((a, b) => rankOf(a) - rankOf(b));
  await inTurns(order, signal, solveMoment, () => onProgress?.(soFar()));
  const heardRangesM: number[][] = [];
  if (route)
    await inTurns(
      [...timesMs.keys()],
      signal,
      async (i) => void (heardRangesM[i] = await heardAllRound(at(i, SWATH_BEARINGS_DEG), options)),
    );
  signal.throwIfAborted();
  return { ...soFar(), heardRangesM: route && heardRangesM, isDone: true };
}

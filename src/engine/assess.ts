import type { Forecast } from '../forecast/types.ts';
import { scenarioFrom } from '../scenario/defaults.ts';
import type { PartialScenario, Scenario } from '../scenario/types.ts';
import type { WeatherAt } from '../scenario/weather-types.ts';
import { checkedObject, wrongType } from '../support/checks.ts';
import { landOf, type PlainTerrain } from '../terrain/choices.ts';
import { pictureRequests, spokeRequests, spokesDegOf } from './answers/requests.ts';
import { assessmentOf, withGrids, type Assessment, type BearingLoss } from './assessment.ts';
import type { BearingRequest } from './paths/bearing.ts';
import { completeRun } from './paths/complete-run.ts';
import { byBearing, hasCurtain, revised } from './paths/results.ts';
import { inPlaceSolver } from './paths/solve-path.ts';
import { freshWeatherAt } from './weather/host-weather.ts';
import { needsPlanning } from './weather/outlook-air.ts';

export interface AssessOptions {
  /** Where land comes from. Default: none, so that all is open sea. */
  readonly terrain?: PlainTerrain | readonly PlainTerrain[] | null;
  /** Wind and duct by position, in place of the scenario's. */
  readonly weatherAt?: WeatherAt | null;
  /** From `readForecast`. It is read at the scenario's `time`, in place of its wind and duct. */
  readonly forecast?: Forecast | null;
  /** Aborting rejects the promise with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called with the fraction done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
  /** Whether each path comes with its `grid`. */
  readonly grids?: boolean;
}

const OPTIONS = ['terrain', 'weatherAt', 'forecast', 'signal', 'onProgress', 'grids'];

function checkOptions(options: AssessOptions): void {
  const { signal, onProgress, grids = false } = checkedObject('options', options, OPTIONS);
  if (signal !== undefined && typeof options.signal?.throwIfAborted !== 'function')
    throw wrongType('options.signal', signal, 'an AbortSignal');
  if (onProgress !== undefined && typeof onProgress !== 'function')
    throw wrongType('options.onProgress', onProgress, 'a function');
  if (typeof grids !== 'boolean') throw wrongType('options.grids', grids, 'true or false');
}

/** Of the footprint, only the land and weather are read, for their caveats. */
function assessmentRequests(scenario: Scenario, wantsGrids = false): BearingRequest[] {
  const bare = { ...scenario, view: { ...scenario.view, footprint: false } };
  const requests = pictureRequests(bare, 0).map((request) =>
    wantsGrids ? request : { ...request, curtain: undefined, smoothPriority: undefined },
  );
  return [
    ...requests,
    ...spokeRequests(scenario, { priority: 0, answer: { ...requests[0].answer, samplings: {} } }),
  ];
}

/**
 * Answers a scenario as the panel does, with no browser. Fields that are left out take their defaults.
 * Rejects with a `TypeError` or `RangeError` that names the field at fault.
 */
export function assess(
  scenario: PartialScenario,
  options: AssessOptions & { readonly grids: true },
): Promise<Assessment<BearingLoss>>;
export function assess(scenario: PartialScenario, options?: AssessOptions): Promise<Assessment>;
export async function assess(given: PartialScenario, options: AssessOptions = {}): Promise<Assessment> {
  const asked = scenarioFrom(given);
  checkOptions(options);
  const scenario =
    options.forecast || needsPlanning(asked)
      ? (await import('./planning/plan-for.ts')).planFor(asked, options.forecast)
      : asked;
  const situation = { scenario, land: landOf(options.terrain), weatherAt: freshWeatherAt(options.weatherAt) };
  const run = await completeRun(situation, assessmentRequests(scenario, options.grids), {
    ...options,
    solver: inPlaceSolver(),
  });
  const solved = byBearing(run.results);
  const results = revised([], scenario.coverage.bearingsDeg, solved);
  const ring = revised([], spokesDegOf(scenario), solved);
  const assessment = assessmentOf({ ...situation, results, ring, site: run.site! });
  return options.grids ? withGrids(assessment, results.filter(hasCurtain)) : assessment;
}

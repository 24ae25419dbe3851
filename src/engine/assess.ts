import type { Forecast } from '../forecast/types.ts';
import { scenarioFrom } from '../scenario/defaults.ts';
import type { PartialScenario, Scenario } from '../scenario/types.ts';
import type { WeatherAt } from '../scenario/weather-types.ts';
import { checkedObject, wrongType } from '../support/checks.ts';
import { landOf, type PlainTerrain } from '../terrain/choices.ts';
import { pictureRequests, radialRequests, radialsDegOf } from './answers/requests.ts';
import { assessmentOf, withGrids, type Assessment, type BearingLoss } from './assessment.ts';
import { parseContacts, type Contact } from './contacts/contact.ts';
import type { ContactReport } from './contacts/report.ts';
import { solveContacts } from './contacts/tracker.ts';
import type { BearingRequest } from './paths/bearing.ts';
import { byBearing, hasCurtain, revised } from './paths/results.ts';
import { inPlaceSolver } from './paths/solve-path.ts';
import type { Timeline } from './planning/timeline-types.ts';
import { only } from './runner/case.ts';
import { Runner, type SolvingOptions } from './runner/runner.ts';
import { solveFitTable, type FitRow } from './studies/fit-table.ts';
import { freshWeatherAt } from './weather/host-weather.ts';
import { needsPlanning } from './weather/sampled-air.ts';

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
  /** Ships and aircraft to judge, as for the panel's `contacts`. */
  readonly contacts?: readonly Contact[];
  /** Whether to answer at every hour of the route or the forecast. */
  readonly timeline?: boolean;
  /** Whether to answer every kept system against every kept target and listener. */
  readonly table?: boolean;
}

/** Each is there only if its option was given. */
export interface AssessedExtras {
  /** In the order given. */
  readonly contacts?: readonly ContactReport[];
  /** `null` if nothing changes with time. */
  readonly timeline?: Timeline | null;
  /** A row for each system. */
  readonly table?: readonly FitRow[];
}

const OPTIONS = [
  'terrain',
  'weatherAt',
  'forecast',
  'signal',
  'onProgress',
  'grids',
  'contacts',
  'timeline',
  'table',
];

function checkOptions(options: AssessOptions): void {
  const { signal, onProgress, ...rest } = checkedObject('options', options, OPTIONS);
  if (signal !== undefined && typeof options.signal?.throwIfAborted !== 'function')
    throw wrongType('options.signal', signal, 'an AbortSignal');
  if (onProgress !== undefined && typeof onProgress !== 'function')
    throw wrongType('options.onProgress', onProgress, 'a function');
  for (const name of ['grids', 'timeline', 'table']) {
    if (rest[name] !== undefined && typeof rest[name] !== 'boolean')
      throw wrongType(`options.${name}`, rest[name], 'true or false');
  }
}

/** Of the footprint, only the land and weather are read, for their caveats. */
function assessmentRequests(scenario: Scenario, wantsGrids = false): BearingRequest[] {
  const bare = { ...scenario, view: { ...scenario.view, footprint: false } };
  const requests = pictureRequests(bare, 0).map((request) =>
    wantsGrids ? request : { ...request, curtain: undefined, smoothPriority: undefined },
  );
  return [
    ...requests,
    ...radialRequests(scenario, { priority: 0, answer: { ...requests[0].answer, samplings: {} } }),
  ];
}

/**
 * Answers a scenario as the panel does, with no browser. Fields that are left out take their defaults.
 * Rejects with a `TypeError` or `RangeError` that names the field at fault.
 */
export function assess(
  scenario: PartialScenario,
  options: AssessOptions & { readonly grids: true },
): Promise<Assessment<BearingLoss> & AssessedExtras>;
export function assess(
  scenario: PartialScenario,
  options?: AssessOptions,
): Promise<Assessment & AssessedExtras>;
export async function assess(
  given: PartialScenario,
  options: AssessOptions = {},
): Promise<Assessment & AssessedExtras> {
  const asked = scenarioFrom(given);
  checkOptions(options);
  const contacts = options.contacts === undefined ? undefined : parseContacts(options.contacts ?? []);
  const planning =
    options.forecast || needsPlanning(asked) ? await import('./planning/plan-for.ts') : undefined;
  const { scenario, fields } = planning?.planFor(asked, options.forecast) ?? { scenario: asked, fields: [] };
  const situation = { scenario, land: landOf(options.terrain), weatherAt: freshWeatherAt(options.weatherAt) };

  const runner = new Runner(inPlaceSolver());
  const stages = 1 + [contacts?.length, options.table, options.timeline && planning].filter(Boolean).length;
  let [done, reported] = [0, 0];
  const nextStage = (): SolvingOptions => {
    const before = done++;
    const onProgress = (fraction: number): void =>
      options.onProgress?.((reported = (before + fraction) / stages));
    return { runner, priority: 0, signal: options.signal, onProgress };
  };
  const [run] = await runner.complete(
    only({ situation, requests: assessmentRequests(scenario, options.grids) }),
    nextStage(),
  );
  const extras = {
    ...(contacts && {
      contacts: contacts.length > 0 ? await solveContacts(situation, contacts, nextStage()) : [],
    }),
    ...(options.table && { table: await solveFitTable(situation, nextStage()) }),
    ...(options.timeline && {
      timeline: planning ? await planning.solveTimeline(situation, fields, nextStage()) : null,
    }),
  };
  if (reported < 1) options.onProgress?.(1);

  const solved = byBearing(run.results);
  const results = revised([], scenario.coverage.bearingsDeg, solved);
  const allRound = revised([], radialsDegOf(scenario), solved);
  const assessment = assessmentOf({ ...situation, results, allRound, site: run.site! });
  return { ...(options.grids ? withGrids(assessment, results.filter(hasCurtain)) : assessment), ...extras };
}

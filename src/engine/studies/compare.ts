import { reviseScenario } from '../../scenario/schema.ts';
import type { Scenario } from '../../scenario/types.ts';
import type { WeatherAt } from '../../scenario/weather-types.ts';
import { formatBearing, formatNumber } from '../../units/units.ts';
import { coverAlong } from '../answers/cover.ts';
import { criterionOf } from '../answers/criterion.ts';
import { describeRange, rangeChangeOf } from '../answers/words.ts';
import type { Situation } from '../paths/paths.ts';
import { selectedOf, type BearingResult, type PathResult } from '../paths/results.ts';
import { ownAirOf } from '../weather/own-air.ts';

/** A scenario to compare with. */
export interface Pinned {
  /** As it was pinned. */
  readonly scenario: Scenario;
  readonly weatherAt: WeatherAt | null;
  /**
   * Its results on the bearings, range and ceiling of the *current* scenario, so that like is compared
   * with like. A bearing is missing until it is solved. Judge them by the pinned scenario's own criterion.
   */
  readonly results: readonly BearingResult[];
  /** Why a bearing could not be solved. */
  readonly error: string | null;
}

/**
 * The same ship, land, waves and rain, with no duct anywhere and the antenna's wind everywhere.
 */
export function standardSituation({ scenario, land }: Situation): Situation {
  const { gases, rainRateMmPerH } = scenario.weather;
  const { windSpeedMps, waveHeightM } = ownAirOf(scenario.weather);
  const weather = {
    windSpeedMps,
    ductHeightM: 0,
    upperAir: { kind: 'standard' },
    gases,
    rainRateMmPerH,
    waveHeightM,
  };
  const view = { ...scenario.view, footprint: false };
  return {
    scenario: reviseScenario(scenario, { ...scenario, weather, view }),
    land,
    weatherAt: null,
  };
}

/** The pinned scenario on the current land, bearings, range and ceiling, so that like is compared with like. */
export function pinnedSituation({ scenario, weatherAt }: Pinned, current: Situation): Situation {
  const { question, coverage, view } = current.scenario;
  const footprint = view.footprint && view.quantity === 'difference' && view.footprintShows === 'curtains';
  return {
    scenario: {
      ...scenario,
      question,
      coverage,
      view: { ...view, quantity: 'loss', autoCutHeightM: null, footprint },
    },
    land: current.land,
    weatherAt,
  };
}

/** How the comparison is made, wherever the two scenarios do not simply overlie each other. */
export function comparisonNotes(
  pinned: Pinned,
  current: Pick<Situation, 'scenario' | 'weatherAt'>,
): string[] {
  const [before, after] = [pinned.scenario, current.scenario];
  const differ = (pick: (scenario: Scenario) => unknown): boolean =>
    JSON.stringify(pick(before)) !== JSON.stringify(pick(after));
  return [
    differ((s) => s.position) && 'The antenna has moved: each range is measured from its own antenna.',
    differ(({ coverage }) => [coverage.bearingsDeg, coverage.rangeM, coverage.ceilingM]) &&
      'The pinned scenario is solved again on the present bearings, range and ceiling.',
    differ((s) => s.question) && 'Both are asked the present question.',
    pinned.weatherAt !== current.weatherAt &&
      before.weather.fromHost &&
      'Restoring does not bring back the map’s earlier weather.',
  ].filter((note) => typeof note === 'string');
}

/** As "On 090°: 24 NM now, 18 NM pinned, 6 NM further." Empty until both are solved. */
export function comparisonSentence(
  pinned: Scenario,
  scenario: Scenario,
  results: readonly PathResult[],
): string {
  const { question, view } = scenario;
  const result = selectedOf(scenario, results);
  if (!result?.pinned) return '';
  const now = coverAlong(result.answer, criterionOf(scenario));
  const then = coverAlong(result.pinned.answer, criterionOf(pinned, question));
  const [nowWords, thenWords] = [now, then].map((cover) => describeRange(cover, view.units));
  const change = rangeChangeOf(now, then, view.units);
  const isStated = change && change.gain !== 0 && !change.orMore && now.status === then.status;
  const difference = isStated
    ? `, ${formatNumber(Math.abs(change.gain), 2)} ${view.units.range} ${change.gain > 0 ? 'further' : 'shorter'}`
    : '';
  return `On ${formatBearing(result.bearingDeg)}: ${nowWords} now, ${thenWords} pinned${difference}.`;
}

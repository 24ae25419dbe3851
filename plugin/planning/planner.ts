import { sampleWeather, planned } from '../../src/engine/planning/sample-weather.ts';
import { unpackExcerpt } from '../../src/forecast/excerpt.ts';
import type { Position } from '../../src/geo/geodesic.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { authorOf, signed } from '../state/author.ts';
import { fieldsIn, type OpenForecast } from '../state/sources.ts';
import type { State, Store } from '../state/store.ts';
import { keepForecastsInReach } from './forecast-reach.ts';
import { followTimeline } from './follow-timeline.ts';

const isSamePlace = (a: Position | null, b: Position | null): boolean =>
  a?.latitudeDeg === b?.latitudeDeg && a?.longitudeDeg === b?.longitudeDeg;

/** What a saved scenario has kept replaces the open forecasts, unless they are what it was kept from. */
function forecastsFor(scenario: Scenario, open: readonly OpenForecast[]): readonly OpenForecast[] {
  const { keptForecast, outlook } = scenario.weather;
  if (keptForecast === null) return open;
  const fields = unpackExcerpt(keptForecast);
  if (scenario.position && open.length > 0 && sampleWeather(scenario, fieldsIn(open)).air === outlook?.air)
    return open;
  return [
    {
      name: 'Saved with the scenario',
      file: null,
      fields,
      boxes: null,
      stride: 1,
      isTest: false,
      isRestored: true,
    },
  ];
}

function hasNewForecast({ forecasts, scenario }: State, previous: State): boolean {
  if (forecasts === previous.forecasts) return false;
  const added = forecasts.filter((each) => !previous.forecasts.includes(each));
  return (
    added.length === 0 ||
    added.some(({ isRestored }) => !isRestored) ||
    Boolean(scenario.weather.outlook?.fault)
  );
}

/** From now on, keeps the ship's place, its weather and the timeline in step with the scenario's time. */
export function startPlanner(store: Store): void {
  /** A host may assign its own copy of the scenario again and again, with the position that the route replaced. */
  let replaced = store.state.scenario.position;

  function plan(state: State, previous: State): Partial<State> {
    const [given, before] = [state.scenario, previous.scenario];
    const isRepeated = authorOf(state) === 'host' && isSamePlace(given.position, replaced);
    const isMoved =
      given.route === before.route &&
      given.time === before.time &&
      !isSamePlace(given.position, before.position) &&
      !isRepeated;
    if (authorOf(state) === 'host' && !isSamePlace(given.position, before.position))
      replaced = given.position;
    const route = isMoved && given.route ? { ...given.route, isFollowed: false } : given.route;
    const forecasts = forecastsFor(given, state.forecasts);
    const asked = { ...given, route, weather: { ...given.weather, keptForecast: null } };
    const next = planned(asked, fieldsIn(forecasts), { isForecastNew: hasNewForecast(state, previous) });
    const isSame = next === asked && route === given.route && given.weather.keptForecast === null;
    // Against the scenario before, so that what has come back to the same keeps its identity.
    const scenario = isSame ? given : reviseScenario(before, next);
    // Or the ship's instruments would take it off the route at once.
    const joinsRoute = scenario.route?.isFollowed && !before.route?.isFollowed;
    return {
      ...(scenario !== given && signed(given === before ? 'extent' : authorOf(state), scenario)),
      forecasts,
      feed: joinsRoute && state.feed ? { ...state.feed, following: false } : state.feed,
    };
  }

  const { state } = store;
  const first = plan(state, { ...state, forecasts: [] });
  // The first plan is made, and must not be taken for a move of the ship.
  store.plan = (next, previous) => (next.scenario === first.scenario ? {} : plan(next, previous));
  store.update({ ...first, isPreparing: false });
  store.plan = plan;
  keepForecastsInReach(store);
  followTimeline(store);
}

import * as Cesium from 'cesium';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { EntityFollower } from '../../plugin/feeds/follow-entity.ts';
import { Store } from '../../plugin/state/store.ts';
import { distanceM, geodesicFrom } from '../../src/geo/geodesic.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const START = { latitudeDeg: 36, longitudeDeg: -5 };
const EPOCH = Cesium.JulianDate.fromIso8601('2025-01-01T00:00:00Z');
const timeAt = (seconds) => Cesium.JulianDate.addSeconds(EPOCH, seconds, new Cesium.JulianDate());
function pointAt(rangeM) {
  const { latitudeDeg, longitudeDeg } = geodesicFrom(START, 60)(rangeM);
  return Cesium.Cartesian3.fromDegrees(longitudeDeg, latitudeDeg);
}

/** 10 m/s on 060°, for 1000 s. */
function track() {
  const position = new Cesium.SampledPositionProperty();
  for (const seconds of [0, 1000]) position.addSample(timeAt(seconds), pointAt(10 * seconds));
  return position;
}

function follow(position = track()) {
  const clock = new Cesium.Clock({ currentTime: EPOCH });
  const store = new Store(DEFAULT_SCENARIO);
  const entity = new Cesium.Entity({ name: 'Own ship', position });
  EntityFollower.start({ clock }, Cesium, store, entity);
  const tickTo = (seconds, waitMs = 1000) => {
    vi.advanceTimersByTime(waitMs);
    clock.currentTime = timeAt(seconds);
    clock.tick();
    return Math.round(distanceM(START, store.state.scenario.position));
  };
  return { clock, store, entity, tickTo };
}

test('takes position and course at once, then only moves that matter, and holds where the track ends', () => {
  const { store, tickTo } = follow();
  expect(store.state).toMatchObject({
    following: { name: 'Own ship' },
    scenario: { ship: { headingDeg: 60 } },
  });
  expect([tickTo(15), tickTo(25), tickTo(5000)]).toEqual([0, 250, 250]);
});

test('a fast clock waits for the solver, but not for ever', () => {
  const { store, tickTo } = follow();
  expect(tickTo(100, 16)).toBe(0);
  store.update({ progress: 0.5 });
  expect([tickTo(200, 5000), tickTo(300, 5000)]).toEqual([0, 3000]);
});

test('an entity that is set now and then takes its heading from its steps', () => {
  const { store, entity, tickTo } = follow(pointAt(0));
  entity.position = pointAt(300);
  expect([tickTo(0), store.state.scenario.ship.headingDeg]).toEqual([300, 60]);
});

test.for([
  ['the operator stops it', () => ({ following: null })],
  ['something else moves the antenna', (scenario) => ({ scenario: { ...scenario, position: { ...START } } })],
])('lets go of the clock when %s', ([, changeOf]) => {
  const { clock, store, tickTo } = follow();
  store.update(changeOf(store.state.scenario));
  expect([store.state.following, clock.onTick.numberOfListeners, tickTo(100)]).toEqual([null, 0, 0]);
});

test('a second entity takes over from the first', () => {
  const { clock, store, tickTo } = follow();
  EntityFollower.start(
    { clock },
    Cesium,
    store,
    new Cesium.Entity({ name: 'Tender', position: pointAt(900) }),
  );
  expect([tickTo(500), store.state.following.name, clock.onTick.numberOfListeners]).toEqual([
    900,
    'Tender',
    1,
  ]);
});

test('a position that throws is reported, and does not stop the host’s clock', () => {
  const { store, entity, tickTo } = follow();
  entity.position = new Cesium.CallbackProperty(() => {
    throw new Error('no fix');
  }, false);
  tickTo(100);
  expect(store.state).toMatchObject({
    following: null,
    error: 'The antenna stopped following Own ship: no fix',
  });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Feed } from '../../plugin/feeds/feed.ts';
import { signed } from '../../plugin/state/author.ts';
import { MAX_STEPS, recordSteps, redo, undo } from '../../plugin/state/history.ts';
import { Store } from '../../plugin/state/store.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { editorOf } from './editor.ts';

function start() {
  const [store, gestures] = [new Store(DEFAULT_SCENARIO), { current: undefined }];
  recordSteps(store, gestures);
  return { store, gestures, edit: editorOf(store), count: () => store.state.steps.done.length };
}

test('undo walks back through every scenario, and redo forward again', () => {
  const change = fc.oneof(
    fc.tuple(fc.constant('antenna'), fc.record({ heightM: fc.integer({ min: 1, max: 99 }) })),
    fc.tuple(fc.constant('view'), fc.record({ cutHeightM: fc.integer({ min: 1, max: 300 }) })),
    fc.tuple(fc.constant('coverage'), fc.record({ ceilingM: fc.integer({ min: 10, max: 300 }) })),
    fc.tuple(fc.constant('coverage'), fc.record({ bearingsDeg: fc.array(fc.nat(359), { minLength: 1 }) })),
    fc.tuple(fc.constant('position'), fc.record({ latitudeDeg: fc.nat(80), longitudeDeg: fc.nat(80) })),
  );
  fc.assert(
    fc.property(fc.array(change), (changes) => {
      const { store, edit } = start();
      const seen = [...new Set([DEFAULT_SCENARIO, ...changes.map((each) => edit(...each))])];
      for (const scenario of seen.toReversed()) {
        expect(store.state.scenario).toEqual(scenario);
        undo(store);
      }
      for (const scenario of seen) {
        expect(store.state.scenario).toEqual(scenario);
        redo(store);
      }
    }),
    { seed: 7, numRuns: 50 },
  );
});

test('a new change ends what could be redone, and the oldest steps go', () => {
  const { store, edit, count } = start();
  for (let heightM = 21; heightM < 200; heightM++) edit('antenna', { heightM });
  expect(count()).toBe(MAX_STEPS);
  undo(store);
  edit('weather', { ductHeightM: 3 });
  expect(store.state.steps.undone).toEqual([]);
});

test('a gesture is one step for what it drags, and none if it ends where it began', () => {
  const { gestures, edit, count } = start();
  gestures.current = {};
  edit('antenna', { heightM: 30 });
  for (const ductHeightM of [15, 16, 17]) edit('weather', { ductHeightM });
  expect(count()).toBe(2);
  edit('weather', { ductHeightM: 14 });
  expect(count()).toBe(1);
});

test('the feed makes no step, and undo leaves the ship where the feed put it', () => {
  const { store, edit, count } = start();
  edit('antenna', { heightM: 30 });
  new Feed(store).push('$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47\r\n');
  expect(count()).toBe(1);
  undo(store);
  expect(store.state.scenario.antenna.heightM).toBe(20);
  expect(store.state.scenario.position.latitudeDeg).toBeCloseTo(48.1173);
});

test('the host makes no step at start-up or by moving the ship, and one for all else in a row', () => {
  const { store, edit, count } = start();
  edit('weather', { ductHeightM: 9 }, 'host');
  const mine = edit('antenna', { heightM: 30 });
  const { position } = edit('position', { latitudeDeg: 1, longitudeDeg: 2 }, 'host');
  expect(count()).toBe(1);
  store.update(signed('host', { ...DEFAULT_SCENARIO, position }));
  edit('weather', { windSpeedMps: 1 }, 'host');
  expect(count()).toBe(2);
  undo(store);
  expect(store.state.scenario).toEqual({ ...mine, position });
});

test('undo withdraws what an opened file is said to have set, and keeps a refusal', () => {
  const { store, edit } = start();
  const [opened, refused] = ['opened', 'refused'].map((outcome) => ({ name: 'a.gpx', outcome, text: '' }));
  edit('antenna', { heightM: 31 });
  store.update({ fileNotices: [opened, refused] });
  undo(store);
  expect(store.state.fileNotices).toEqual([refused]);
});

import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { CHANGE_PATIENCE_MS, takeSnapshot } from '../../plugin/exports/take-snapshot.ts';
import { signed } from '../../plugin/state/author.ts';
import { Store } from '../../plugin/state/store.ts';
import { resultOf } from '../../src/engine/assessment.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { note } from '../../src/support/findings.ts';
import { snapshotWith } from '../briefing/snapshots.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const { scenario, results } = snapshotWith();

/** `after` passes time, and gives the snapshot, the refusal, or nothing yet. */
function ask(change, solving = true) {
  const store = new Store(scenario);
  store.update({ results, ...change });
  let outcome;
  takeSnapshot({ store, isSolving: () => solving, globe: () => undefined }).then(
    (snapshot) => (outcome = snapshot),
    ({ message }) => (outcome = message),
  );
  return { store, after: (ms) => vi.advanceTimersByTimeAsync(ms).then(() => outcome) };
}

test('it waits, however long, for the results and then for the studies', async () => {
  const { store, after } = ask({ progress: 0.5 });
  expect(await after(2 * CHANGE_PATIENCE_MS)).toBeUndefined();
  const fresh = [...results];
  store.update({ progress: 1, results: fresh, studying: true });
  expect(await after(1000)).toBeUndefined();
  store.update({ studying: false });
  expect((await after(100)).results).toBe(fresh);
});

test('it refuses with the reason', async () => {
  expect(await ask({ scenario: DEFAULT_SCENARIO }).after(100)).toBe('Place the antenna first.');
  expect(await ask({}, false).after(100)).toMatch(/Nothing is being solved/);
  expect(await ask({ results: results.slice(1), error: 'A worker died.' }).after(100)).toMatch(
    /no whole result. A worker died/,
  );
});

test('it gives up on a scenario that never rests', async () => {
  const { store, after } = ask({ progress: 0.5 });
  await after(CHANGE_PATIENCE_MS);
  store.update(signed('extent', { ...scenario }));
  expect(await after(100), 'the picture’s own change').toBeUndefined();
  store.update({ scenario: { ...scenario } });
  expect(await after(100)).toMatch(/changes faster than it is solved/);
});

test('contacts are waited for, but not for ever', async () => {
  const { after } = ask({ contacts: [{ verdict: 'pending' }] });
  expect(await after(1000)).toBeUndefined();
  expect((await after(5000)).scenario).toBe(scenario);
});

test('it holds the warnings on observations, soundings and studies', async () => {
  const time = '2001-01-01T00:00:00Z';
  const sounding = {
    heightsM: [0, 1000],
    M: [330, 448],
    station: 'A',
    time,
    position: null,
    elevationM: null,
    notes: [],
  };
  const weather = {
    source: 'observations',
    observations: { origin: { name: 'Buoy', time, position: null } },
    upperAir: { kind: 'sounding', sounding },
  };
  const snapshot = await ask({
    scenario: snapshotWith({ weather }).scenario,
    studyNotes: [note('band-capped', 'Capped.')],
  }).after(100);
  expect(resultOf(snapshot).caveats).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/observations are .* old/),
      expect.stringMatching(/sounding is stale/),
      expect.stringMatching(/Check the sounding’s distance/),
      'Capped.',
    ]),
  );
});

import { expect, test, vi } from 'vitest';
import { answerRequests } from '../../src/engine/answers/requests.ts';
import { keyOf, only } from '../../src/engine/runner/case.ts';
import { Runner } from '../../src/engine/runner/runner.ts';
import { fakeGrid } from '../workers/fake-workers.ts';
import { using } from './solved.ts';

const settle = () => new Promise((resolve) => setTimeout(resolve, 20));

function caseWith(changes = {}) {
  const scenario = using('X-band', changes);
  return { situation: { scenario, land: null, weatherAt: null }, requests: answerRequests(scenario, 0) };
}

/** A runner whose solver the test answers for. `asked` has the requests that stand. */
function rig() {
  const asked = new Set<{ path; client }>();
  const request = (path, client) => {
    const entry = { path, client };
    asked.add(entry);
    return () => asked.delete(entry);
  };
  const answer = async (fail = false) => {
    const [entry] = asked;
    asked.delete(entry);
    if (fail) entry.client.onFailed('No.');
    else entry.client.onSolved(fakeGrid());
    await settle();
  };
  const ducts = () => Array.from(asked, ({ path }) => path.inputs.profiles[0].evaporationDuctHeightM);
  return { runner: new Runner({ cached: () => undefined, request }), answer, ducts };
}

const inDuct = (ductHeightM) => caseWith({ weather: { ductHeightM } });
const ducting = (length) => ({
  length,
  isLong: true,
  caseAt: (i) => inDuct(i + 1),
  read: (run, i) => run.first && i,
});

test.each([
  [{}, false],
  [{ briefing: { title: 'Another' } }, false],
  [{ ship: { headingDeg: 10 } }, false],
  [{ position: { latitudeDeg: 5, longitudeDeg: 5 } }, false],
  [{ weather: { windSpeedMps: 9 } }, true],
  [{ antenna: { heightM: 33 } }, true],
  [{ question: 'communicate' }, true],
  [{ ship: { blindSectors: [{ fromDeg: 80, toDeg: 100 }] } }, true],
])('on open sea, a case goes stale with %o: %s', (changes, isStale) => {
  const lane = rig().runner.lane({ onChange: () => {} });
  const ask = (asked) => lane.ask(keyOf(asked), () => only(asked));
  ask(caseWith());
  expect(ask(caseWith(changes))).toBe(isStale);
  lane.clear();
});

test('a lane waits for the lead, and a stale list is withdrawn', async () => {
  const { runner, answer, ducts } = rig();
  const lane = runner.lane({ onChange: () => {} });
  runner.lead(inDuct(30), { letsLastFinish: false, onChange: () => {}, onProgress: () => {} });
  lane.ask([1], () => only(inDuct(1)));
  await settle();
  expect(ducts()).toEqual([30]);
  await answer();
  expect(ducts()).toEqual([1]);
  lane.ask([2], () => only(inDuct(2)));
  await settle();
  expect(ducts()).toEqual([2]);
});

test('a long list is solved a few cases at a time, in order', async () => {
  const { runner, answer, ducts } = rig();
  const values = runner.complete(ducting(9));
  await vi.waitFor(() => expect(ducts()).toEqual([1, 2, 3, 4]));
  while (ducts().length > 0) await answer();
  expect(await values).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
});

test.each([
  ['a failure', ({ answer }) => answer(true), 'No.'],
  ['an abort', (_, aborting) => aborting.abort(new Error('Enough.')), 'Enough.'],
  ['the runner’s end', ({ runner }) => runner.destroy(), 'stopped solving'],
])('%s rejects a list with its cause, and leaves no request behind', async (_, end, cause) => {
  const [parts, aborting] = [rig(), new AbortController()];
  const outcome = parts.runner
    .complete(ducting(9), { signal: aborting.signal })
    .catch(({ message }) => message);
  await vi.waitFor(() => expect(parts.ducts()).toHaveLength(4));
  await end(parts, aborting);
  expect(await outcome).toContain(cause);
  await settle();
  expect(parts.ducts()).toEqual([]);
});

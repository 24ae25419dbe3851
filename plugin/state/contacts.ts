import { probeContact } from '../../src/engine/contacts/probe.ts';
import type { ContactReport } from '../../src/engine/contacts/report.ts';
import { ContactTracker } from '../../src/engine/contacts/tracker.ts';
import { ANSWER_RANGE_M } from '../../src/engine/paths/axes.ts';
import { situationOf } from '../../src/engine/paths/paths.ts';
import type { Runner } from '../../src/engine/runner/runner.ts';
import { distanceM } from '../../src/geo/geodesic.ts';
import { deepFreeze } from '../../src/scenario/schema-parts.ts';
import { haveSameItems } from '../../src/support/same-items.ts';
import { PRIORITY } from '../workers/pool.ts';
import { Store, type State } from './store.ts';

const INPUTS = ['hostContacts', 'probe', 'scenario', 'land', 'weatherAt'] as const;
/** Paths that arrive within this time are reported together. */
const GATHER_MS = 30;

function calledFor(state: State, previous: State): boolean {
  return (
    INPUTS.some((part) => state[part] !== previous[part]) || (state.progress === 1 && previous.progress < 1)
  );
}

function isSame(report: ContactReport, shown?: ContactReport): boolean {
  return (
    report.detect.marginDb === shown?.detect.marginDb && JSON.stringify(report) === JSON.stringify(shown)
  );
}

/**
 * Keeps the store's reports in step with the host's contacts and the operator's point, whose paths wait for the main result.
 * Returns the function that stops it.
 */
export function trackContacts(store: Store, runner: Runner): () => void {
  let gathering: ReturnType<typeof setTimeout> | undefined;
  const refresh = (): void => {
    const { state } = store;
    const shown = state.contacts;
    const contacts = tracker
      .reports(situationOf(state), state.hostContacts, state.progress === 1)
      .map((report, i) => (isSame(report, shown[i]) ? shown[i] : deepFreeze(report)));
    if (!haveSameItems(contacts, shown)) store.update({ contacts: Object.freeze(contacts) });
    const { scenario, probe } = state;
    // The antenna may since have been put on another sea.
    const isNear = probe && scenario.position && distanceM(scenario.position, probe) <= ANSWER_RANGE_M + 1;
    const probed = isNear ? [probeContact(scenario, probe)] : [];
    const [probeReport = null] = probeTracker.reports(situationOf(state), probed, state.progress === 1);
    const isNews = probeReport ? !isSame(probeReport, state.probeReport ?? undefined) : state.probeReport;
    if (isNews) store.update({ probeReport });
  };
  const onSolved = (): void => {
    gathering ??= setTimeout(() => {
      gathering = undefined;
      refresh();
    }, GATHER_MS);
  };
  const tracker = new ContactTracker({ runner, priorities: PRIORITY, onSolved });
  const probeTracker = new ContactTracker({ runner, priorities: PRIORITY, onSolved });
  const unsubscribe = store.subscribe((state, previous) => {
    if (calledFor(state, previous)) refresh();
  });
  refresh();
  return () => {
    unsubscribe();
    clearTimeout(gathering);
    tracker.destroy();
    probeTracker.destroy();
  };
}

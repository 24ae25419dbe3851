import type { Snapshot } from '../../src/briefing/snapshot.ts';
import { RADIAL_COUNT } from '../../src/engine/answers/requests.ts';
import { tileName } from '../../src/terrain/tile.ts';
import type { Globe } from '../globe/globe.ts';
import { solutionIn } from '../result/result.ts';
import { authorOf } from '../state/author.ts';
import type { State, Store } from '../state/store.ts';

const POLL_MS = 40;
/** Contacts may never all stand still. After this, those on the move are reported as not solved. */
const CONTACT_PATIENCE_MS = 5000;
/** Solving may take as long as it needs, but not start again after this. */
export const CHANGE_PATIENCE_MS = 30_000;

function isSolved({ scenario, results, allRound, progress }: State): boolean {
  return (
    progress === 1 &&
    results.length === scenario.coverage.bearingsDeg.length &&
    (!scenario.view.footprint || allRound.length === RADIAL_COUNT)
  );
}

/** `undefined` unless all of the scenario is solved, and its studies too. */
export function snapshotOf(state: State, timeMs = Date.now()): Snapshot | undefined {
  const { scenario, results, contacts, land } = state;
  const { position } = scenario;
  if (!position || !isSolved(state) || state.studying) return undefined;
  return {
    ...solutionIn(state),
    timeMs,
    position,
    results,
    contacts,
    land,
    landSources: [...state.tiles.map((tile) => `Tile ${tileName(tile)}`), ...state.landSources],
  };
}

function refusalOf(source: ExportSource): string | undefined {
  const { state } = source.store;
  if (!state.scenario.position) return 'Place the antenna first.';
  if (!source.isSolving())
    return 'Nothing is being solved: add the panel to the page, or attach it to a map.';
  return state.error !== null && !isSolved(state) ? `There is no whole result. ${state.error}` : undefined;
}

/** Waits until the results are whole and current. Rejects, with the reason, if they never will be. */
export async function takeSnapshot(source: ExportSource): Promise<Snapshot> {
  const startMs = Date.now();
  let { scenario } = source.store.state;
  for (;;) {
    // Even the first look waits: until the solver has reacted, a new scenario sits beside old results.
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    const refusal = refusalOf(source);
    if (refusal) throw new Error(refusal);
    const { state } = source.store;
    const waitedMs = Date.now() - startMs;
    const snapshot = snapshotOf(state);
    const contactsDue = state.contacts.some(({ verdict, updating }) => updating || verdict === 'pending');
    if (snapshot && (!contactsDue || waitedMs > CONTACT_PATIENCE_MS)) return snapshot;
    // The picture follows a slow answer a few times, and then rests.
    if (state.scenario !== scenario && authorOf(state) !== 'extent' && waitedMs > CHANGE_PATIENCE_MS) {
      throw new Error(
        'The scenario changes faster than it is solved. Stop following the ship or its instruments, and try again.',
      );
    }
    scenario = state.scenario;
  }
}

/** An HTML briefing, a 16:9 slide, the selected bearing's grid, or cover in one of two formats. */
export type ExportKind = 'briefing' | 'png' | 'csv' | 'geojson' | 'kml';

/** A panel, as an export sees it. */
export interface ExportSource {
  readonly store: Store;
  /** While it is not, the store's results may belong to an older scenario. */
  isSolving(): boolean;
  globe(): Globe | undefined;
}

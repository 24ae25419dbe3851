import { separationDeg } from '../../geo/bearings.ts';
import { distanceM } from '../../geo/geodesic.ts';
import { radians } from '../../math/special.ts';
import { inTurns } from '../../support/time-slicing.ts';
import { ModelRun } from '../paths/model-run.ts';
import type { PathSolver } from '../paths/path-solver.ts';
import { haveSamePaths, type Situation } from '../paths/paths.ts';
import type { Contact } from './contact.ts';
import { needsPath, reportOn, sightingOf, type ContactReport, type Sighting } from './report.ts';

/** A contact that strays this far to the side of its path gets a new one. */
const STRAY_M = 50;
/** After a jump this long, of contact or antenna, the old path is no guide even for a moment. */
const JUMP_M = 2000;

/** A path to a contact, asked for or solved. */
interface Aim {
  readonly situation: Situation;
  readonly bearingDeg: number;
  readonly priority: number;
  /** Absent until its turn comes. */
  run?: ModelRun;
}

interface Track {
  solved?: Aim;
  next?: Aim;
}

export interface TrackerOptions {
  readonly solver: PathSolver;
  /** Of a contact without a path, and of one that has only strayed from it. */
  readonly priorities: Readonly<Record<'contact' | 'strayedContact', number>>;
  /** A path has come, and `reports` has news. Never called from a method. */
  readonly onSolved: () => void;
}

function strayM(aim: Aim, { bearingDeg, rangeM }: Sighting): number {
  return rangeM * radians(separationDeg(aim.bearingDeg, bearingDeg));
}

/** Whether two situations differ in no more than a short move of the antenna. */
function differInPlaceOnly(a: Situation, b: Situation): boolean {
  const [from, to] = [a.scenario.position!, b.scenario.position!];
  const moved = { ...a, scenario: { ...a.scenario, position: to } };
  return haveSamePaths(moved, b) && (haveSamePaths(a, b) || distanceM(from, to) < JUMP_M);
}

function isCurrent(aim: Aim | undefined, situation: Situation, sighting: Sighting): boolean {
  return !!aim && haveSamePaths(aim.situation, situation) && strayM(aim, sighting) < STRAY_M;
}

/** New weather or a short move may show the old answer as updating. Another antenna or extent may not. */
function mayStandIn(solved: Aim, situation: Situation, sighting: Sighting): boolean {
  const scenario = { ...solved.situation.scenario, weather: situation.scenario.weather };
  return differInPlaceOnly({ ...situation, scenario }, situation) && strayM(solved, sighting) < JUMP_M;
}

/** With the antenna trained on every bearing. A report takes off what it loses on the contact's own. */
function onAxis({ scenario, land, weatherAt }: Situation): Situation {
  const [ship, antenna] = [
    { ...scenario.ship, blindSectors: [] },
    { ...scenario.antenna, fixedBeam: null },
  ];
  return { scenario: { ...scenario, ship, antenna }, land, weatherAt };
}

function cancel(track: Track): void {
  track.next?.run?.cancel();
  track.next = undefined;
}

/**
 * Keeps a path to each contact. Movement lets a solve under way finish, and the next one then joins the
 * back of the queue: so every contact gets its turn, however often they move.
 */
export class ContactTracker {
  readonly #options: TrackerOptions;
  readonly #alive = new AbortController();
  /** By id, for the contacts that need a path. */
  #tracks = new Map<string, Track>();

  constructor(options: TrackerOptions) {
    this.#options = options;
  }

  /** As far as they are known. If `maySolve`, the paths that are missing or outdated are asked for. */
  reports(situation: Situation, contacts: readonly Contact[], maySolve: boolean): ContactReport[] {
    const { scenario } = situation;
    const before = this.#tracks;
    const due: [Track, Aim][] = [];
    this.#tracks = new Map();
    const reports = contacts.map((contact) => {
      const sighting = sightingOf(scenario, contact);
      if (!sighting || !needsPath(scenario, contact, sighting)) return reportOn(scenario, contact);
      const track = before.get(contact.id) ?? {};
      this.#tracks.set(contact.id, track);
      this.#dropUseless(track, situation, sighting);
      const updating = !isCurrent(track.solved, situation, sighting);
      if (maySolve && updating && !track.next)
        due.push([track, (track.next = this.#aim(track, situation, sighting))]);
      const run = track.solved?.run;
      return reportOn(scenario, contact, run && { result: run.first, failure: run.error, updating });
    });
    for (const [id, track] of before) if (!this.#tracks.has(id)) cancel(track);
    if (due.length > 0) void inTurns(due, this.#alive.signal, ([track, aim]) => this.#solve(track, aim));
    return reports;
  }

  destroy(): void {
    this.#alive.abort();
    this.#tracks.forEach(cancel);
    this.#tracks.clear();
  }

  #dropUseless(track: Track, situation: Situation, sighting: Sighting): void {
    const { next, solved } = track;
    const holds =
      next?.priority === this.#options.priorities.strayedContact ? haveSamePaths : differInPlaceOnly;
    if (next && !(holds(next.situation, situation) && strayM(next, sighting) < JUMP_M)) cancel(track);
    if (solved && !mayStandIn(solved, situation, sighting)) track.solved = undefined;
  }

  #aim({ solved }: Track, situation: Situation, { bearingDeg }: Sighting): Aim {
    const { contact, strayedContact } = this.#options.priorities;
    const hasOnlyStrayed = solved && haveSamePaths(solved.situation, situation);
    return { situation, bearingDeg, priority: hasOnlyStrayed ? strayedContact : contact };
  }

  async #solve(track: Track, aim: Aim): Promise<void> {
    if (aim !== track.next) return;
    const { solver, onSolved } = this.#options;
    const { situation, bearingDeg, priority } = aim;
    const onChange = (run: ModelRun): void => {
      if (aim !== track.next || run.progress < 1) return;
      [track.solved, track.next] = [aim, undefined];
      onSolved();
    };
    const previous = track.solved?.run;
    aim.run = new ModelRun(onAxis(situation), [{ bearingDeg, priority }], { solver, previous, onChange });
    await aim.run.pathsBuilt;
    onChange(aim.run);
  }
}

import { separationDeg } from '../../geo/bearings.ts';
import { distanceM } from '../../geo/geodesic.ts';
import { radians } from '../../math/special.ts';
import type { Scenario } from '../../scenario/types.ts';
import { inTurns } from '../../support/time-slicing.ts';
import { samplingsFor } from '../answers/requests.ts';
import { ANSWER_RANGE_M } from '../paths/axes.ts';
import type { AnswerPlan } from '../paths/bearing.ts';
import { ModelRun } from '../paths/model-run.ts';
import type { PathSolver } from '../paths/path-solver.ts';
import { haveSameTransects, type Situation } from '../paths/paths.ts';
import type { Contact } from './contact.ts';
import { criteriaFor, needsPath, reportOn, sightingOf, type ContactReport, type Sighting } from './report.ts';

/** A contact that strays this far to the side of its path gets a new one. */
const STRAY_M = 50;
/** After a jump this long, of contact or antenna, the old path is no guide even for a moment. */
const JUMP_M = 2000;
/** Nor is it after a climb or descent of more than this share of its height. */
const CLIMB_SHARE = 0.2;

/** All that a contact's path depends on. */
interface Wanted extends Sighting {
  readonly situation: Situation;
  readonly plan: AnswerPlan;
}

/** A path to a contact, asked for or solved. */
interface Aim extends Wanted {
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
  return haveSameTransects(moved, b) && (haveSameTransects(a, b) || distanceM(from, to) < JUMP_M);
}

/** A contact's path is solved to the first of these that holds it, and so serves while the contact moves. */
const PLAN_RANGES_M = [25_000, 100_000, ANSWER_RANGE_M];

function planFor(scenario: Scenario, contact: Contact, sighting: Sighting): AnswerPlan {
  const rangeM = PLAN_RANGES_M.find((planM) => planM >= sighting.rangeM)!;
  return { rangeM, samplings: samplingsFor(Object.values(criteriaFor(scenario, contact)), () => rangeM) };
}

function isCurrent(aim: Aim | undefined, wanted: Wanted): boolean {
  if (!aim || JSON.stringify(aim.plan) !== JSON.stringify(wanted.plan)) return false;
  return haveSameTransects(aim.situation, wanted.situation) && strayM(aim, wanted) < STRAY_M;
}

/** Whether a path still passes near the contact, and at about its height. */
function isNear(aim: Aim, wanted: Wanted): boolean {
  const [fromM, toM] = [aim, wanted].map(
    ({ plan: { samplings } }) => (samplings.intercept as { heightM: number }).heightM,
  );
  return (
    strayM(aim, wanted) < JUMP_M &&
    wanted.rangeM <= aim.plan.rangeM &&
    Math.abs(toM - fromM) <= CLIMB_SHARE * fromM
  );
}

/** New weather or a short move may show the old answer as updating. Another antenna may not. */
function mayStandIn(solved: Aim, wanted: Wanted): boolean {
  const { situation } = wanted;
  const scenario = { ...solved.situation.scenario, weather: situation.scenario.weather };
  return differInPlaceOnly({ ...situation, scenario }, situation) && isNear(solved, wanted);
}

/** With the antenna trained on every bearing. A report takes off what it loses on the contact's own. */
function onAxis({ situation, rangeM }: Wanted): Situation {
  const { ship, antenna, coverage } = situation.scenario;
  const scenario = {
    ...situation.scenario,
    ship: { ...ship, blindSectors: [] },
    antenna: { ...antenna, fixedBeam: null },
    // Missing land is worth a caveat only short of the contact.
    coverage: { ...coverage, rangeM },
  };
  return { ...situation, scenario };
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
      if (!sighting || !needsPath(scenario, sighting)) return reportOn(scenario, contact);
      const track = before.get(contact.id) ?? {};
      this.#tracks.set(contact.id, track);
      const wanted = { ...sighting, situation, plan: planFor(scenario, contact, sighting) };
      this.#dropUseless(track, wanted);
      const updating = !isCurrent(track.solved, wanted);
      if (maySolve && updating && !track.next) due.push([track, (track.next = this.#aim(track, wanted))]);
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

  #dropUseless(track: Track, wanted: Wanted): void {
    const { next, solved } = track;
    const holds =
      next?.priority === this.#options.priorities.strayedContact ? haveSameTransects : differInPlaceOnly;
    if (next && !(holds(next.situation, wanted.situation) && isNear(next, wanted))) cancel(track);
    if (solved && !mayStandIn(solved, wanted)) track.solved = undefined;
  }

  #aim({ solved }: Track, wanted: Wanted): Aim {
    const { contact, strayedContact } = this.#options.priorities;
    const hasOnlyStrayed = solved && haveSameTransects(solved.situation, wanted.situation);
    return { ...wanted, priority: hasOnlyStrayed ? strayedContact : contact };
  }

  async #solve(track: Track, aim: Aim): Promise<void> {
    if (aim !== track.next) return;
    const { solver, onSolved } = this.#options;
    const { bearingDeg, priority, plan: answer } = aim;
    const onChange = (run: ModelRun): void => {
      if (aim !== track.next || run.progress < 1) return;
      [track.solved, track.next] = [aim, undefined];
      onSolved();
    };
    const previous = track.solved?.run;
    aim.run = new ModelRun(onAxis(aim), [{ bearingDeg, priority, answer }], { solver, previous, onChange });
    await aim.run.pathsBuilt;
    onChange(aim.run);
  }
}

import { separationDeg } from '../../geo/bearings.ts';
import { distanceM } from '../../geo/geodesic.ts';
import { radians } from '../../math/special.ts';
import type { Scenario } from '../../scenario/types.ts';
import { reasonOf } from '../../support/errors.ts';
import { samplingsFor } from '../answers/requests.ts';
import { ANSWER_RANGE_M } from '../paths/axes.ts';
import type { AnswerPlan } from '../paths/bearing.ts';
import type { ModelRun } from '../paths/model-run.ts';
import { haveSameTransects, type Situation } from '../paths/paths.ts';
import { only, type Case } from '../runner/case.ts';
import type { Lane } from '../runner/lane.ts';
import type { Runner, SolvingOptions } from '../runner/runner.ts';
import type { Contact } from './contact.ts';
import {
  criteriaFor,
  needsPath,
  reportOn,
  sightingOf,
  type ContactPath,
  type ContactReport,
  type Sighting,
} from './report.ts';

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
  /** Absent until it is solved. */
  run?: ModelRun;
}

interface ContactPaths {
  readonly lane: Lane<ModelRun>;
  solved?: Aim;
  next?: Aim;
}

export interface TrackerOptions {
  readonly runner: Runner;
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
function caseOf({ situation, rangeM, bearingDeg, priority, plan }: Aim): Case {
  const { ship, antenna, coverage } = situation.scenario;
  const scenario = {
    ...situation.scenario,
    ship: { ...ship, blindSectors: [] },
    antenna: { ...antenna, fixedBeam: null },
    // Missing land is worth a caveat only short of the contact.
    coverage: { ...coverage, rangeM },
  };
  return { situation: { ...situation, scenario }, requests: [{ bearingDeg, priority, answer: plan }] };
}

function cancel(paths: ContactPaths): void {
  paths.lane.clear();
  paths.next = undefined;
}

/**
 * Keeps a path to each contact. Movement lets a solve under way finish, and the next one then joins the
 * back of the queue: so every contact gets its turn, however often they move.
 */
export class ContactTracker {
  readonly #options: TrackerOptions;
  /** By id, for the contacts that need a path. */
  #paths = new Map<string, ContactPaths>();

  constructor(options: TrackerOptions) {
    this.#options = options;
  }

  /** As far as they are known. If `maySolve`, the paths that are missing or outdated are asked for. */
  reports(situation: Situation, contacts: readonly Contact[], maySolve: boolean): ContactReport[] {
    const { scenario } = situation;
    const before = this.#paths;
    this.#paths = new Map();
    const reports = contacts.map((contact) => {
      const sighting = sightingOf(scenario, contact);
      if (!sighting || !needsPath(scenario, sighting)) return reportOn(scenario, contact);
      const paths = before.get(contact.id) ?? this.#newPaths();
      this.#paths.set(contact.id, paths);
      const wanted = { ...sighting, situation, plan: planFor(scenario, contact, sighting) };
      this.#dropUseless(paths, wanted);
      const updating = !isCurrent(paths.solved, wanted);
      if (maySolve && updating && !paths.next) this.#aim(paths, wanted);
      const run = paths.solved?.run;
      return reportOn(scenario, contact, run && { result: run.first, failure: run.error, updating });
    });
    for (const [id, paths] of before) if (!this.#paths.has(id)) cancel(paths);
    return reports;
  }

  destroy(): void {
    this.#paths.forEach(cancel);
    this.#paths.clear();
  }

  #dropUseless(paths: ContactPaths, wanted: Wanted): void {
    const { next, solved } = paths;
    const holds =
      next?.priority === this.#options.priorities.strayedContact ? haveSameTransects : differInPlaceOnly;
    if (next && !(holds(next.situation, wanted.situation) && isNear(next, wanted))) cancel(paths);
    if (solved && !mayStandIn(solved, wanted)) paths.solved = undefined;
  }

  #aim(paths: ContactPaths, wanted: Wanted): void {
    const { contact, strayedContact } = this.#options.priorities;
    const hasOnlyStrayed = paths.solved && haveSameTransects(paths.solved.situation, wanted.situation);
    const aim = (paths.next = { ...wanted, priority: hasOnlyStrayed ? strayedContact : contact });
    paths.lane.ask([aim], () => only(caseOf(aim)));
  }

  #newPaths(): ContactPaths {
    const { runner, onSolved } = this.#options;
    const onChange = (): void => {
      if (!paths.next || paths.lane.progress < 1) return;
      [paths.solved, paths.next] = [{ ...paths.next, run: paths.lane.values[0] }, undefined];
      onSolved();
    };
    const paths: ContactPaths = { lane: runner.lane({ onChange }) };
    return paths;
  }
}

/** Every contact's report, once it is solved. A path that fails gives a report that says so. */
export async function solveContacts(
  situation: Situation,
  contacts: readonly Contact[],
  { runner, priority, signal, onProgress }: SolvingOptions,
): Promise<ContactReport[]> {
  const reports: ContactReport[] = [];
  for (const contact of contacts) {
    const sighting = sightingOf(situation.scenario, contact);
    let path: ContactPath | undefined;
    if (sighting && needsPath(situation.scenario, sighting)) {
      const plan = planFor(situation.scenario, contact, sighting);
      try {
        const [run] = await runner.complete(only(caseOf({ ...sighting, situation, plan, priority })), {
          signal,
        });
        path = { result: run.first, updating: false };
      } catch (cause) {
        signal?.throwIfAborted();
        path = { failure: reasonOf(cause), updating: false };
      }
    }
    onProgress?.(reports.push(reportOn(situation.scenario, contact, path)) / contacts.length);
  }
  return reports;
}

import type { Question } from '../../radar/equipment.ts';
import { reviseScenario } from '../../scenario/schema.ts';
import { areEqualValues, ownSystemOf, withOwnSystem } from '../../scenario/ship-fit.ts';
import type { OwnSystem, Scenario } from '../../scenario/types.ts';
import { coverAlong, type Cover } from '../answers/cover.ts';
import { criterionOf } from '../answers/criterion.ts';
import { answerRequests } from '../answers/requests.ts';
import { describeSubject, roleOf, systemNameOf } from '../answers/sentence.ts';
import { completeRun } from '../paths/complete-run.ts';
import type { PathSolver } from '../paths/path-solver.ts';
import type { Situation } from '../paths/paths.ts';
import { standardSituation } from './compare.ts';

export const REACH_NAMES: Readonly<Record<Question, string>> = {
  detect: 'Seen to',
  intercept: 'Heard from',
  communicate: 'Reached to',
};

/** One system against one target or listener, on the selected bearing. */
export interface FitCell {
  /** The scenario that asks it. */
  readonly scenario: Scenario;
  /** As "a ship". */
  readonly subject: string;
  /** Whether it is the question that is being asked. */
  readonly isAsked: boolean;
  /** Each is absent until it is solved. */
  readonly today?: Cover;
  readonly standard?: Cover;
}

export interface FitRow {
  readonly name: string;
  readonly isKept: boolean;
  readonly cells: readonly FitCell[];
}

const including = <Item>(items: readonly Item[], item: Item): readonly Item[] =>
  items.some((each) => areEqualValues(each, item)) ? items : [...items, item];

function cellsOf(system: Scenario, role: OwnSystem['role'], asked: Scenario, isInUse: boolean): FitCell[] {
  const { question, target, interceptor, shipFit } = asked;
  const targets = question === 'detect' ? including(shipFit.targets, target) : shipFit.targets;
  const listeners = question === 'intercept' ? including(shipFit.listeners, interceptor) : shipFit.listeners;
  const changes: Partial<Scenario>[] = [
    ...(role === 'radar'
      ? targets.map((each) => ({ question: 'detect', target: each }) as const)
      : [{ question: 'communicate' } as const]),
    ...listeners.map((each) => ({ question: 'intercept', interceptor: each }) as const),
  ];
  return changes.map((change) => {
    const scenario = reviseScenario(asked, { ...system, ...change });
    const isAsked =
      isInUse &&
      scenario.question === question &&
      scenario.target === target &&
      scenario.interceptor === interceptor;
    return { scenario, subject: describeSubject(scenario), isAsked };
  });
}

/** Every kept system, and the one in use if that is not kept. The question that is being asked is always a cell. */
export function fitTableOf(scenario: Scenario): FitRow[] {
  const inUse = ownSystemOf(scenario);
  const kept = scenario.shipFit.systems.map((system) => ({
    name: system.name,
    isKept: true,
    cells: cellsOf(withOwnSystem(scenario, system), system.role, scenario, system === inUse),
  }));
  if (inUse) return kept;
  const cells = cellsOf(scenario, roleOf(scenario), scenario, true);
  return [{ name: systemNameOf(scenario), isKept: false, cells }, ...kept];
}

export interface FitTableOptions {
  readonly solver: PathSolver;
  readonly priority: number;
  readonly signal: AbortSignal;
  /** With the table so far. */
  readonly onProgress?: (rows: readonly FitRow[]) => void;
}

async function solveCover(
  situation: Situation,
  { solver, priority, signal }: FitTableOptions,
): Promise<Cover> {
  const { scenario } = situation;
  const [request] = answerRequests({ ...scenario, view: { ...scenario.view, quantity: 'loss' } }, priority);
  const { first } = await completeRun(situation, [request], { solver, signal });
  return coverAlong(first!.answer, criterionOf(scenario));
}

/** Solves a cell at a time. Rejects at the first failure, or with the signal's reason. */
export async function solveFitTable(
  situation: Situation,
  options: FitTableOptions,
): Promise<readonly FitRow[]> {
  let rows = fitTableOf(situation.scenario);
  for (const [i, { cells }] of rows.entries()) {
    for (const [j, cell] of cells.entries()) {
      const asked = { ...situation, scenario: cell.scenario };
      const [today, standard] = await Promise.all(
        [asked, standardSituation(asked)].map((each) => solveCover(each, options)),
      );
      rows = rows.with(i, { ...rows[i], cells: rows[i].cells.with(j, { ...cell, today, standard }) });
      options.onProgress?.(rows);
    }
  }
  return rows;
}

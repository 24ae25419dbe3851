import type { Question } from '../../radar/equipment.ts';
import { reviseScenario } from '../../scenario/schema.ts';
import { areEqualValues, ownSystemOf, withOwnSystem } from '../../scenario/ship-fit.ts';
import type { OwnSystem, Scenario } from '../../scenario/types.ts';
import { gravestFirst, isDanger, textsOf, type Finding } from '../../support/findings.ts';
import { coverAlong, plainCover, type Cover } from '../answers/cover.ts';
import { criterionOf } from '../answers/criterion.ts';
import { answerRequests } from '../answers/requests.ts';
import { describeSubject, roleOf, systemNameOf } from '../answers/sentence.ts';
import { findingsOf } from '../findings/findings.ts';
import type { Situation } from '../paths/paths.ts';
import type { CaseList } from '../runner/case.ts';
import type { SolvingOptions } from '../runner/runner.ts';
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
  /** On `today`. */
  readonly findings?: readonly Finding[];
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

export type SolvedCell = Required<Pick<FitCell, 'findings'>> & { readonly cover: Cover };

/** Each cell in today's weather, and then in standard air. */
export function fitCases(
  situation: Situation,
  rows: readonly FitRow[],
  priority: number,
): CaseList<SolvedCell> {
  const cells = rows.flatMap((row) => row.cells);
  return {
    length: 2 * cells.length,
    isLong: true,
    caseAt(index) {
      const today = { ...situation, scenario: cells[index >> 1].scenario };
      const { scenario } = today;
      const [request] = answerRequests(
        { ...scenario, view: { ...scenario.view, quantity: 'loss' } },
        priority,
      );
      return { situation: index % 2 === 0 ? today : standardSituation(today), requests: [request] };
    },
    read({ first, site, situation: { scenario, weatherAt } }) {
      if (!first) return undefined;
      const findings = findingsOf({ scenario, weatherAt, results: [first], allRound: [], site: site! });
      return { cover: plainCover(coverAlong(first.answer, criterionOf(scenario))), findings };
    },
  };
}

/** The table, with as much as `fitCases` has given. */
export function filledTable(rows: readonly FitRow[], solved: readonly (SolvedCell | undefined)[]): FitRow[] {
  let next = 0;
  const filled = (cell: FitCell): FitCell => {
    const [today, standard] = [solved[next++], solved[next++]];
    return today && standard
      ? { ...cell, today: today.cover, standard: standard.cover, findings: today.findings }
      : cell;
  };
  return rows.map((row) => ({ ...row, cells: row.cells.map(filled) }));
}

export async function solveFitTable(
  situation: Situation,
  { runner, priority, ...options }: SolvingOptions,
): Promise<FitRow[]> {
  const rows = fitTableOf(situation.scenario);
  return filledTable(rows, await runner.complete(fitCases(situation, rows, priority), options));
}

export const isDoubtful = ({ findings = [] }: FitCell): boolean => findings.some(isDanger);

/** The cells' dangers that are not among `said`, each once, after the names of the systems that it holds for. */
export function dangersIn(rows: readonly FitRow[], said: readonly Finding[]): Finding[] {
  const findingsIn = ({ cells }: FitRow): Finding[] => cells.flatMap(({ findings = [] }) => findings);
  return gravestFirst(rows.flatMap(findingsIn))
    .filter((found) => isDanger(found) && !textsOf(said).includes(found.text))
    .map((found) => {
      const names = rows
        .filter((row) => textsOf(findingsIn(row)).includes(found.text))
        .map(({ name }) => name);
      return { ...found, text: `${names.join(', ')}: ${found.text}` };
    });
}

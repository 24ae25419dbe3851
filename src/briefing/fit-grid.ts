import type { Cover } from '../engine/answers/cover.ts';
import { hasGaps } from '../engine/answers/remarks.ts';
import { describeRange } from '../engine/answers/words.ts';
import { isDoubtful, REACH_NAMES, type FitCell, type FitRow } from '../engine/studies/fit-table.ts';
import type { Question } from '../radar/equipment.ts';
import type { Scenario } from '../scenario/types.ts';
import { formatBearing, formatFrequency, formatHeight } from '../units/units.ts';
import { figure } from './input-rows.ts';

/** Two lines of a table, of which the second is the quieter. */
export interface GridCell {
  readonly text: string;
  readonly detail: string;
  /** Whether it is the conclusion's own figure. */
  readonly isAsked?: boolean;
}

/** The ship's fit as a page or a slide has it: a system to a row, under a row of headings. */
export interface FitGrid {
  readonly caption: string;
  readonly rows: readonly (readonly GridCell[])[];
}

const GAP_MARK = ' *';

export function fitGridOf({ coverage, view: { units } }: Scenario, fit: readonly FitRow[]): FitGrid {
  const ofQuestion = ({ cells }: FitRow, question: Question): FitCell[] =>
    cells.filter(({ scenario }) => scenario.question === question);
  const columns = (Object.keys(REACH_NAMES) as Question[]).flatMap((question) =>
    (fit.map((row) => ofQuestion(row, question)).find(({ length }) => length > 0) ?? []).map(
      ({ subject, scenario }, index) => ({ question, index, subject, listener: scenario.interceptor }),
    ),
  );
  const inWords = (cover: Cover | undefined): string =>
    cover ? describeRange(cover, units) + (hasGaps(cover, units) ? GAP_MARK : '') : 'not solved';
  const rows = fit.map((row) => {
    const { antenna } = row.cells[0]?.scenario ?? {};
    const cells = columns.map(({ question, index }): GridCell => {
      const cell = ofQuestion(row, question).at(index);
      if (!cell) return { text: '–', detail: '' };
      const height =
        question === 'communicate' ? `, at ${formatHeight(cell.scenario.link.heightM, units)}` : '';
      return {
        text: inWords(cell.today) + height + (isDoubtful(cell) ? ', doubtful' : ''),
        detail: inWords(cell.standard),
        isAsked: cell.isAsked,
      };
    });
    const detail = antenna
      ? `${formatFrequency(antenna.frequencyMHz)} at ${formatHeight(antenna.heightM, units)}`
      : '';
    return [{ text: row.name, detail }, ...cells];
  });
  const headings = columns.map(({ question, subject, listener }) => ({
    text: REACH_NAMES[question],
    detail: {
      detect: subject,
      intercept: `by ${subject}, ${figure(listener.sensitivityDbm, 'dBm')}`,
      communicate: 'another station',
    }[question],
  }));
  const isAnyMarked = fit.some(({ cells }) =>
    cells.some(({ today, standard }) => [today, standard].some((cover) => cover && hasGaps(cover, units))),
  );
  return {
    caption: `Ranges on ${formatBearing(coverage.selectedBearingDeg)}T: this weather in bold, and under it in standard air, which has no duct. In a duct, a listener at another height may hear much further.${isAnyMarked ? ' * With gaps.' : ''}`,
    rows: [[{ text: 'System', detail: '' }, ...headings], ...rows],
  };
}

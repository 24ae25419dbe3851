import { formatPeriod, formatTime } from '../../units/time.ts';
import { formatNumber, listInWords, metresPerRangeUnit, type Units } from '../../units/units.ts';
import type { Moment, Span, Timeline } from './timeline-types.ts';

export type Series = 'own' | 'heard';

/** Ranges whose greatest is within this of their least are about the same. */
const STEADY_RATIO = 1.25;
/** A window holds the times within this share of the whole spread from its end. */
const WINDOW_SHARE = 0.25;
const NAMED_SPELLS = 3;

export function verbOf({ ownQuestion }: Timeline, series: Series): string {
  return series === 'heard' ? 'Heard' : ownQuestion === 'detect' ? 'Seen' : 'Reached';
}

/** Round ranges that part the short from the middling and the long. Undefined if all are about the same. */
export interface Cuts {
  readonly shortM: number;
  readonly longM: number;
}

/** Times outside the forecast count only if there are no others. So do those at which land sets the range. */
export function counted({ moments }: Timeline, series: Series): readonly (Moment | undefined)[] {
  const without = (all: Timeline['moments'], isLeftOut: (moment: Moment) => boolean): Timeline['moments'] => {
    const kept = all.map((moment) => (moment && isLeftOut(moment) ? undefined : moment));
    return kept.some(Boolean) ? kept : all;
  };
  return without(
    without(moments, ({ isOutside }) => isOutside),
    (moment) => moment[series].isByLand,
  );
}

const rangesOf = (timeline: Timeline, series: Series): number[] =>
  counted(timeline, series).flatMap((moment) => moment?.[series].rangeM ?? []);

export function cutsOf(timeline: Timeline, series: Series, units: Units): Cuts | undefined {
  const rangesM = rangesOf(timeline, series);
  const [leastM, mostM] = [Math.min(...rangesM), Math.max(...rangesM)];
  if (!(mostM > STEADY_RATIO * leastM)) return undefined;
  const partM = WINDOW_SHARE * (mostM - leastM);
  const unitM = metresPerRangeUnit(units);
  const stepM =
    unitM * ([50, 20, 10, 5, 2, 1, 0.5, 0.2, 0.1].find((step) => step * unitM <= 0.8 * partM) ?? 0.01);
  return {
    shortM: stepM * Math.ceil((leastM + partM) / stepM),
    longM: stepM * Math.floor((mostM - partM) / stepM),
  };
}

export const formatCut = (rangeM: number, units: Units): string =>
  `${formatNumber(rangeM / metresPerRangeUnit(units), 2)} ${units.range}`;

export interface Window {
  /** All of them, in order. */
  readonly spells: readonly Span[];
  /** Long is best for seeing and reaching, and short for being heard. */
  readonly isBest: boolean;
  /** As "heard beyond 100 NM from 21 Dec 0300Z to 0900Z". */
  readonly text: string;
}

/** The runs of times that pass. The longest few are named. */
function windowWhere(
  timeline: Timeline,
  series: Series,
  passes: (moment: Moment) => boolean,
  claim: string,
  isBest: boolean,
): Window {
  const moments = counted(timeline, series);
  const runs: number[][] = [];
  moments.forEach((moment, i) => {
    if (!moment || !passes(moment)) return;
    if (runs.at(-1)?.at(-1) === i - 1) runs.at(-1)!.push(i);
    else runs.push([i]);
  });
  const spellOf = (run: readonly number[]): Span => ({
    fromMs: timeline.timesMs[run[0]],
    toMs: timeline.timesMs[run.at(-1)!],
  });
  const longest = [...runs].sort((a, b) => b.length - a.length).slice(0, NAMED_SPELLS);
  const periods = runs
    .filter((run) => longest.includes(run))
    .map((run) => {
      const { fromMs, toMs } = spellOf(run);
      const doubt = run.some((i) => !moments[i]!.isReliable) ? ' (duct unsure)' : '';
      return `${run.length > 1 ? 'from' : 'at'} ${formatPeriod(fromMs, toMs)}${doubt}`;
    });
  const more = runs.length - longest.length;
  const others = more > 0 ? [`in ${more} more shaded ${more > 1 ? 'spells' : 'spell'}`] : [];
  return { spells: runs.map(spellOf), isBest, text: `${claim} ${listInWords([...periods, ...others])}` };
}

/** The best, then the worst. None until every time is solved, or if all are about the same. */
export function windowsOf(timeline: Timeline, series: Series, units: Units): Window[] {
  const cuts = timeline.moments.every(Boolean) && cutsOf(timeline, series, units);
  if (!cuts) return [];
  const verb = verbOf(timeline, series).toLowerCase();
  const long = windowWhere(
    timeline,
    series,
    (moment) => moment[series].rangeM >= cuts.longM,
    `${verb} beyond ${formatCut(cuts.longM, units)}`,
    series === 'own',
  );
  const short = windowWhere(
    timeline,
    series,
    (moment) => moment[series].rangeM <= cuts.shortM,
    `${verb} only within ${formatCut(cuts.shortM, units)}`,
    series === 'heard',
  );
  return series === 'own' ? [long, short] : [short, long];
}

/** One series in a sentence or two. Empty until every time is solved. */
export function describeWindows(timeline: Timeline, series: Series, units: Units): string {
  if (!timeline.moments.every(Boolean)) return '';
  const windows = windowsOf(timeline, series, units);
  if (windows.length > 0)
    return windows.map(({ isBest, text }) => `${isBest ? 'Best' : 'Worst'}: ${text}.`).join(' ');
  const reaches = counted(timeline, series)
    .flatMap((moment) => moment?.[series] ?? [])
    .sort((a, b) => a.rangeM - b.rangeM);
  const [least, most] = [reaches[0].text, reaches.at(-1)!.text];
  return `${verbOf(timeline, series)}: ${least === most ? least : `${least} to ${most}`} ${reaches.length < timeline.moments.length ? 'outside the grey' : 'throughout'}.`;
}

/** What the strip's marks mean, where it has any. */
export function describeMarks({ moments, timesMs, route }: Timeline): string {
  const ashoreMs = timesMs.find((_, i) => moments[i]?.isAshore);
  const greys = [
    moments.some((moment) => moment?.isOutside) && 'no forecast, so the monthly mean or no duct',
    moments.some((moment) => moment?.own.isByLand || moment?.heard.isByLand) && 'land sets the range',
  ].filter(Boolean);
  return [
    route && ashoreMs !== undefined && `The route is on land at ${formatTime(ashoreMs)}.`,
    moments.some((moment) => moment?.isReliable === false) &&
      'Hatched: the duct is unsure, as in stable air.',
    greys.length > 0 && `Grey: ${greys.join('; or ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

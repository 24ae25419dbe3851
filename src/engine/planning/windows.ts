import { formatPeriod, formatTime } from '../../units/time.ts';
import {
  formatNumber,
  listInWords,
  NAUTICAL_MILE_M,
  metresPerRangeUnit,
  type Units,
} from '../../units/units.ts';
import type { Moment, Span, Timeline } from './timeline-types.ts';

export type Series = 'own' | 'heard';

/** Ranges whose greatest is within this of their least are about the same. */
const STEADY_RATIO = 1.25;
/** A window holds this share of the spread, taken as a ratio, so that one extreme spell does not make all else alike. */
const WINDOW_SHARE = 0.25;
/** The spread is taken as no wider than this, since a range may be 0. */
const WIDEST_RATIO = 16;
/** Cuts are round in these, whatever units are shown, so that the units move no window. */
const CUT_STEPS_M = [50, 20, 10, 5, 2, 1, 0.5, 0.2, 0.1, 0.01].map((miles) => miles * NAUTICAL_MILE_M);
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

/** A round range a little further from its end of the spread. */
function roundedFrom(endM: number, cutM: number): number {
  const mostStepM = Math.min(0.8 * Math.abs(cutM - endM), cutM / 6);
  const stepM = CUT_STEPS_M.find((eachM) => eachM <= mostStepM) ?? mostStepM;
  return stepM * (cutM > endM ? Math.ceil : Math.floor)(cutM / stepM);
}

export function cutsOf(timeline: Timeline, series: Series): Cuts | undefined {
  const rangesM = rangesOf(timeline, series);
  const mostM = Math.max(...rangesM);
  const leastM = Math.max(Math.min(...rangesM), mostM / WIDEST_RATIO);
  if (!(mostM > STEADY_RATIO * leastM)) return undefined;
  const part = (mostM / leastM) ** WINDOW_SHARE;
  return { shortM: roundedFrom(leastM, leastM * part), longM: roundedFrom(mostM, mostM / part) };
}

/** Rounded outward, so that "within" the short one and "beyond" the long one stay true in any unit. */
export function formatCuts({ shortM, longM }: Cuts, units: Units): { short: string; long: string } {
  const format = (rangeM: number, round: (value: number) => number): string => {
    const value = rangeM / metresPerRangeUnit(units);
    const scale = value < 2 ? 100 : value < 20 ? 10 : 1;
    return `${formatNumber(round(Number((value * scale).toFixed(6))) / scale, 2)} ${units.range}`;
  };
  return { short: format(shortM, Math.ceil), long: format(longM, Math.floor) };
}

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
      const unsure = run.filter((i) => !moments[i]!.isReliable).length;
      const doubt = unsure === 0 ? '' : unsure < run.length ? ' (partly unsure)' : ' (unsure)';
      return `${run.length > 1 ? 'from' : 'at'} ${formatPeriod(fromMs, toMs)}${doubt}`;
    });
  const more = runs.length - longest.length;
  const others = more > 0 ? [`in ${more} more shaded ${more > 1 ? 'spells' : 'spell'}`] : [];
  return { spells: runs.map(spellOf), isBest, text: `${claim} ${listInWords([...periods, ...others])}` };
}

/** The best, then the worst. None until every time is solved, or if all are about the same. */
export function windowsOf(timeline: Timeline, series: Series, units: Units): Window[] {
  const cuts = timeline.moments.every(Boolean) && cutsOf(timeline, series);
  if (!cuts) return [];
  const words = formatCuts(cuts, units);
  const verb = verbOf(timeline, series).toLowerCase();
  const long = windowWhere(
    timeline,
    series,
    (moment) => moment[series].rangeM >= cuts.longM,
    `${verb} beyond ${words.long}`,
    series === 'own',
  );
  const short = windowWhere(
    timeline,
    series,
    (moment) => moment[series].rangeM <= cuts.shortM,
    `${verb} only within ${words.short}`,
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
  const isAllGrey = timeline.moments.every((moment) => moment!.isOutside || moment![series].isByLand);
  const part = isAllGrey ? 'for part of the time' : 'outside the grey';
  return `${verbOf(timeline, series)}: ${least === most ? least : `${least} to ${most}`} ${reaches.length < timeline.moments.length ? part : 'throughout'}.`;
}

/** Empty unless the ship follows a route over land. */
export function describeGrounding({ moments, timesMs, route }: Timeline): string {
  const [firstMs, ...laterMs] = timesMs.filter((_, i) => route && moments[i]?.isAshore);
  if (firstMs === undefined) return '';
  const later = laterMs.length > 0 ? `, and last at ${formatTime(laterMs.at(-1)!)}` : '';
  return `The route is on land at ${formatTime(firstMs)}${later}.`;
}

/** What the strip's marks mean, where it has any. */
export function describeMarks({ moments }: Timeline): string {
  const greys = [
    moments.some((moment) => moment?.isOutside) && 'no forecast, so the monthly mean or no duct',
    moments.some((moment) => moment?.own.isByLand || moment?.heard.isByLand) && 'land sets the range',
  ].filter(Boolean);
  return [
    moments.some((moment) => moment?.isReliable === false) &&
      'Hatched: the duct is unsure here or further out, as in stable air.',
    greys.length > 0 && `Grey: ${greys.join('; or ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

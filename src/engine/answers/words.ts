import { formatNumber, metresPerRangeUnit, type Units } from '../../units/units.ts';
import { isShortGap, type Cover, type Gap, type Stretch } from './cover.ts';

/** The least and greatest `Cover.rangeM` over the uncertainty in the weather. */
export interface RangeBand {
  readonly lowM: number;
  readonly highM: number;
}

/** More stretches than this are counted in a summary, and listed only by `describeGaps`. */
const LISTED = 2;

/** The number alone: whole from 10 up, since the weather is never known better. */
export function rangeFigure(rangeM: number, units: Units): string {
  const range = rangeM / metresPerRangeUnit(units);
  return formatNumber(range, range < 0.1 ? 2 : range < 10 ? 1 : 0);
}

/** Not rounded to a whole number, which could claim cover past what was solved. */
function edgeFigure(edgeM: number, units: Units): string {
  return formatNumber(edgeM / metresPerRangeUnit(units), 1);
}

/** "18 NM", or "beyond 54 NM" at the edge of what was solved. */
export function describeReach(rangeM: number, edgeM: number, units: Units): string {
  return `${rangeM >= edgeM ? `beyond ${edgeFigure(edgeM, units)}` : rangeFigure(rangeM, units)} ${units.range}`;
}

/** "15 to 24", without the unit. Empty where both ends are beyond the edge. */
export function describeBand({ lowM, highM }: RangeBand, edgeM: number, units: Units): string {
  if (lowM >= edgeM) return '';
  const [low, high] = [lowM, highM].map((rangeM) => rangeFigure(rangeM, units));
  if (highM >= edgeM) {
    const edge = edgeFigure(edgeM, units);
    // Rounding must not carry the low end up to the edge, or past it.
    return `${Number(low) < Number(edge) ? low : `just under ${edge}`} to beyond ${edge}`;
  }
  return low === high ? `steady at ${low}` : `${low} to ${high}`;
}

/** "12 to 15 NM", with as many decimals as tell its ends apart. */
function describeStretch({ fromM, toM }: Stretch, units: Units, edgeM = Infinity): string {
  const scale = metresPerRangeUnit(units);
  let [from, to] = [fromM, toM].map((rangeM) => rangeFigure(rangeM, units));
  for (const decimals of [1, 2]) {
    if (from === to) [from, to] = [fromM, toM].map((rangeM) => formatNumber(rangeM / scale, decimals));
  }
  if (toM >= edgeM) return `${from} to beyond ${edgeFigure(edgeM, units)} ${units.range}`;
  return from === to ? `at ${from} ${units.range}` : `${from} to ${to} ${units.range}`;
}

function describeGap(gap: Gap, units: Units): string {
  return describeStretch(gap, units) + (gap.uncertain ? ' (not resolved)' : '');
}

/** Every gap, nearest first, as "12 to 15 NM". */
export function describeGaps(cover: Cover, units: Units): string[] {
  return cover.gaps.map((gap) => describeGap(gap, units));
}

/** What ends `rangeM` was not resolved: it is under the solver's floor, or over the ceiling. */
function endsUnresolved(cover: Cover): boolean {
  if (cover.rangeM === cover.farthestM) return cover.limitedByFloor || cover.limitedByCeiling;
  return cover.gaps.some((gap) => gap.fromM === cover.rangeM && gap.uncertain);
}

export interface RangeChange {
  /** Now less then, in the unit shown and between the figures as shown, so that they add up. */
  readonly gain: number;
  /** The longer range is only a bound, so the change may be greater. */
  readonly orMore: boolean;
}

/** `undefined` where the two do not show which is longer. */
export function rangeChangeOf(now: Cover, then: Cover, units: Units): RangeChange | undefined {
  if (now.status === 'aboveCeiling' || then.status === 'aboveCeiling') return undefined;
  const isBound = (cover: Cover): boolean => cover.rangeM >= cover.edgeM || endsUnresolved(cover);
  const shown = ({ rangeM, edgeM }: Cover): number =>
    Number(rangeM >= edgeM ? edgeFigure(edgeM, units) : rangeFigure(rangeM, units));
  const [longer, shorter] = now.rangeM > then.rangeM ? [now, then] : [then, now];
  const size = shown(longer) - shown(shorter);
  if (isBound(shorter) || (isBound(longer) && size <= 0)) return undefined;
  return { gain: longer === now ? size : -size, orMore: isBound(longer) };
}

/** The one figure: "18 NM", "beyond 54 NM", "18 NM (15 to 24)", "none", "blind" or "not computed". */
export function describeRange(cover: Cover, units: Units, band?: RangeBand): string {
  if (cover.status === 'blind') return 'blind';
  if (cover.status === 'aboveCeiling') return 'not computed';
  const likely = band && band.highM > 0 ? describeBand(band, cover.edgeM, units) : '';
  const unsure = endsUnresolved(cover);
  const none = unsure ? 'none found' : 'none';
  const atLeast = unsure ? 'at least ' : '';
  const figure = cover.rangeM > 0 ? atLeast + describeReach(cover.rangeM, cover.edgeM, units) : none;
  return likely ? `${figure} (${likely})` : figure;
}

function summariseGaps(gaps: readonly Gap[], units: Units): string[] {
  const list = (some: readonly Gap[]): string =>
    `${some.length > 1 ? 'gaps' : 'a gap'} ${some.map((gap) => describeGap(gap, units).replace(/^(?=\d)/, 'from ')).join(' and ')}`;
  const count = (some: readonly Gap[], kind: string): string =>
    `${some.length} ${kind} inside ${rangeFigure(some.at(-1)!.toM, units)} ${units.range}`;
  const [short, wide] = [gaps.filter(isShortGap), gaps.filter((gap) => !isShortGap(gap))];
  return [
    ...(short.length === 0 ? [] : [short.length > 1 ? count(short, 'short gaps') : list(short)]),
    ...(wide.length === 0 ? [] : [wide.length > LISTED ? count(wide, 'wide gaps') : list(wide)]),
  ];
}

/** What the one figure leaves out, to follow it: ", with a gap from 3 to 4 NM, and again from 25 to 31 NM". */
export function describeRest(cover: Cover, units: Units): string {
  const { rangeM, farthestM, edgeM } = cover;
  const gaps = summariseGaps(
    cover.gaps.filter((gap) => gap.toM <= rangeM),
    units,
  );
  const further = cover.intervals.filter(({ fromM }) => fromM > rangeM);
  const again =
    further.length > LISTED
      ? `in ${further.length} stretches from ${describeStretch({ fromM: further[0].fromM, toM: farthestM }, units, edgeM)}`
      : further
          .map((stretch) => describeStretch(stretch, units, edgeM).replace(/^(?=\d)/, 'from '))
          .join(' and ');
  return (gaps.length > 0 ? `, with ${gaps.join(' and ')}` : '') + (again ? `, and again ${again}` : '');
}

/** Why cover may reach further than was found, or why it was not computed. Empty if it is all known. */
export function describeDoubt(cover: Cover): string {
  if (cover.status === 'aboveCeiling') return 'that height is above the ceiling, so raise the ceiling';
  if (cover.limitedByFloor) return 'it may reach further, where the signal is too weak to compute';
  return cover.limitedByCeiling ? 'it may reach further over high land, so raise the ceiling' : '';
}

/** All of one bearing's cover, in brief: "18 NM (15 to 24), with a gap from 3 to 4 NM". */
export function describeCover(cover: Cover, units: Units, band?: RangeBand): string {
  const doubt = describeDoubt(cover);
  return describeRange(cover, units, band) + describeRest(cover, units) + (doubt && `; ${doubt}`);
}

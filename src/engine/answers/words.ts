import type { Stretch } from '../../terrain/profile.ts';
import { formatNumber, metresPerRangeUnit, type Units } from '../../units/units.ts';
import { AT_SHIP_M, type Cover } from './cover.ts';

/** The least and greatest `Cover.rangeM` over the uncertainty in the weather. */
export interface RangeBand {
  readonly lowM: number;
  readonly highM: number;
}

/** The number alone: whole from 10 up, since the weather is never known better. */
export function rangeFigure(rangeM: number, units: Units): string {
  const range = rangeM / metresPerRangeUnit(units);
  return formatNumber(range, range < 0.1 ? 2 : range < 10 ? 1 : 0);
}

/** Not rounded to a whole number, which could claim cover past what was solved. */
function edgeFigure(edgeM: number, units: Units): string {
  return formatNumber(edgeM / metresPerRangeUnit(units), 1);
}

/** "18 NM", or "beyond 216 NM" at the edge of what was solved. */
export function describeReach(rangeM: number, edgeM: number, units: Units): string {
  return `${rangeM >= edgeM ? `beyond ${edgeFigure(edgeM, units)}` : rangeFigure(rangeM, units)} ${units.range}`;
}

/** "15 to 24", without the unit. Empty where both ends read alike. `openEnd` words a far end past the edge. */
export function describeBand(
  { lowM, highM }: RangeBand,
  edgeM: number,
  units: Units,
  openEnd = `to beyond ${edgeFigure(edgeM, units)}`,
): string {
  if (lowM >= edgeM) return '';
  const [low, high] = [lowM < AT_SHIP_M && highM > 2 * AT_SHIP_M ? 0 : lowM, highM].map((rangeM) =>
    rangeFigure(rangeM, units),
  );
  if (highM >= edgeM) {
    const edge = edgeFigure(edgeM, units);
    // Rounding must not carry the low end up to the edge, or past it.
    return `${Number(low) < Number(edge) ? low : `just under ${edge}`} ${openEnd}`;
  }
  return low === high ? '' : `${low} to ${high}`;
}

/** "12 to 15 NM", with as many decimals as tell its ends apart. `lead` goes before two ends, but not before "at". */
export function describeStretch({ fromM, toM }: Stretch, units: Units, edgeM = Infinity, lead = ''): string {
  const scale = metresPerRangeUnit(units);
  let [from, to] = [fromM, toM].map((rangeM) => rangeFigure(rangeM, units));
  for (const decimals of [1, 2]) {
    if (from === to) [from, to] = [fromM, toM].map((rangeM) => formatNumber(rangeM / scale, decimals));
  }
  if (toM >= edgeM) return `${lead}${from} to beyond ${edgeFigure(edgeM, units)} ${units.range}`;
  return from === to ? `at ${from} ${units.range}` : `${lead}${from} to ${to} ${units.range}`;
}

/** What ends `rangeM` is under the solver's floor. */
function endsUnresolved(cover: Cover): boolean {
  // A vessel's range ends at the coast, whatever may lie behind the land.
  if (cover.limit?.landAtM === cover.rangeM) return false;
  if (cover.rangeM === cover.farthestM) return cover.limitedByFloor;
  return cover.gaps.some((gap) => gap.fromM === cover.rangeM && gap.uncertain);
}

/** Whether its figure reads "beyond". */
export const isOpenEnded = (cover: Cover): boolean => cover.rangeM >= cover.edgeM && !endsUnresolved(cover);

export interface RangeChange {
  /** Now less then, in the unit shown and between the figures as shown, so that they add up. */
  readonly gain: number;
  /** The longer range is only a bound, so the change may be greater. */
  readonly orMore: boolean;
}

/** `undefined` where the two do not show which is longer. */
export function rangeChangeOf(now: Cover, then: Cover, units: Units): RangeChange | undefined {
  if (now.status === 'pending' || then.status === 'pending') return undefined;
  const isBound = (cover: Cover): boolean => cover.rangeM >= cover.edgeM || endsUnresolved(cover);
  const shown = ({ rangeM, edgeM }: Cover): number =>
    Number(rangeM >= edgeM ? edgeFigure(edgeM, units) : rangeFigure(rangeM, units));
  const [longer, shorter] = now.rangeM > then.rangeM ? [now, then] : [then, now];
  const size = shown(longer) - shown(shorter);
  if (isBound(shorter) || (isBound(longer) && size <= 0)) return undefined;
  return { gain: longer === now ? size : -size, orMore: isBound(longer) };
}

/** " (15 to 24)", to follow a cover's figure. Empty where the band adds nothing to it. */
export function bracketedBand({ rangeM, edgeM }: Cover, units: Units, band?: RangeBand): string {
  // A figure that is already past the edge needs no second "beyond".
  const likely =
    band && band.highM > 0 ? describeBand(band, edgeM, units, rangeM >= edgeM ? 'or more' : undefined) : '';
  return likely && ` (${likely})`;
}

/** The one figure: "18 NM", "beyond 54 NM", "18 NM (15 to 24)", "none", "blind" or "not computed". */
export function describeRange(cover: Cover, units: Units, band?: RangeBand): string {
  if (cover.status === 'blind') return 'blind';
  if (cover.status === 'pending') return 'not computed';
  const unsure = endsUnresolved(cover);
  const none = unsure ? 'none found' : 'none';
  const atLeast = unsure ? 'at least ' : '';
  const figure = cover.rangeM > 0 ? atLeast + describeReach(cover.rangeM, cover.edgeM, units) : none;
  return figure + bracketedBand(cover, units, band);
}

/** Now less then: "+3 NM", "same", or "+3 NM or more" where one of them is only a bound. */
export function describeRangeChange(now: Cover, then: Cover, units: Units): string {
  const change = rangeChangeOf(now, then, units);
  if (!change) return 'not known';
  const { gain, orMore } = change;
  if (gain === 0) return 'same';
  return `${gain > 0 ? '+' : '−'}${formatNumber(Math.abs(gain), 2)} ${units.range}${orMore ? ' or more' : ''}`;
}

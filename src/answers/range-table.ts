import type { Units } from '../scenario/types.ts';
import { formatNumber } from '../units/units.ts';
import type { Cover } from './cover.ts';
import { describeDoubt, describeRest, rangeChangeOf } from './words.ts';

/** Now less then: "+3 NM", "same", or "+3 NM or more" where one of them is only a bound. */
export function describeRangeChange(now: Cover, then: Cover, units: Units): string {
  const change = rangeChangeOf(now, then, units);
  if (!change) return 'not known';
  const { gain, orMore } = change;
  if (gain === 0) return 'same';
  return `${gain > 0 ? '+' : '−'}${formatNumber(Math.abs(gain), 2)} ${units.range}${orMore ? ' or more' : ''}`;
}

/** What a cover's one figure leaves out, to stand on its own: "With a gap from 3 to 4 NM". Often empty. */
export function describeRemainder(cover: Cover, units: Units): string {
  const rest = describeRest(cover, units).replace(/^, (and )?/, '');
  return [rest, describeDoubt(cover)]
    .filter(Boolean)
    .join('; ')
    .replace(/^./, (first) => first.toUpperCase());
}

import type { Units } from '../scenario/types.ts';
import type { Cover } from './cover.ts';
import { describeDoubt, describeRest, rangeFigure } from './words.ts';

/** The true range may be greater than `rangeM`. */
function isBound(cover: Cover): boolean {
  const unresolved = cover.limitedByFloor || cover.limitedByCeiling;
  return cover.rangeM >= cover.edgeM || (unresolved && cover.rangeM === cover.farthestM);
}

/** Now less then: "+3 NM", "same", or "+3 NM or more" where one of them is only a bound. */
export function describeRangeChange(now: Cover, then: Cover, units: Units): string {
  if (now.status === 'aboveCeiling' || then.status === 'aboveCeiling') return 'not known';
  const changeM = now.rangeM - then.rangeM;
  const figure = rangeFigure(Math.abs(changeM), units);
  const [longer, shorter] = changeM > 0 ? [now, then] : [then, now];
  if (isBound(shorter) || (figure === '0' && isBound(longer))) return 'not known';
  if (figure === '0') return 'same';
  return `${changeM > 0 ? '+' : '−'}${figure} ${units.range}${isBound(longer) ? ' or more' : ''}`;
}

/** What a cover's one figure leaves out, to stand on its own: "With a gap from 3 to 4 NM". Often empty. */
export function describeRemainder(cover: Cover, units: Units): string {
  const rest = describeRest(cover, units).replace(/^, (and )?/, '');
  return [rest, describeDoubt(cover)]
    .filter(Boolean)
    .join('; ')
    .replace(/^./, (first) => first.toUpperCase());
}

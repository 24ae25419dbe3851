import { wrapBearingDeg } from '../../geo/bearings.ts';
import { memoised } from '../../support/cache.ts';
import type { Finding } from '../../support/findings.ts';
import { formatBearing } from '../../units/units.ts';

/** Bearings further apart than this are named one by one, since nothing is known between them. */
const RUN_GAP_DEG = 15;

/** Longer lists would hide the finding itself. */
export const MOST_RUNS = 8;
const MANY_BEARINGS = 72;
const MOST_SHARE = 0.75;

const ALL_BEARINGS = 'all bearings';

/** Names `some` of the ascending `allDeg`, with neighbours as runs, clockwise and through north. */
export function describeBearings(some: ReadonlySet<number>, allDeg: readonly number[]): string {
  if (some.size === allDeg.length && some.size > 1) return ALL_BEARINGS;
  const continues = (i: number): boolean => {
    const [beforeDeg, bearingDeg] = [allDeg.at((i - 1) % allDeg.length)!, allDeg[i % allDeg.length]];
    const gapDeg = wrapBearingDeg(bearingDeg - beforeDeg);
    return some.has(beforeDeg) && some.has(bearingDeg) && gapDeg > 0 && gapDeg <= RUN_GAP_DEG;
  };
  const runs = allDeg.flatMap((fromDeg, first) => {
    if (!some.has(fromDeg) || continues(first)) return [];
    let last = first;
    while (continues(last + 1)) last++;
    const [from, to] = [fromDeg, allDeg[last % allDeg.length]].map((each) => formatBearing(each));
    return last === first ? from : `${from}${last === first + 1 ? ', ' : '–'}${to}`;
  });
  if (some.size > MOST_SHARE * allDeg.length && allDeg.length > MANY_BEARINGS) return 'most bearings';
  return runs.length > MOST_RUNS ? `${some.size} of ${allDeg.length} bearings` : runs.join(', ');
}

export interface FoundOn {
  readonly bearingDeg: number;
  readonly findings: readonly Finding[];
}

/** Each finding once, with the bearings that it holds for unless that is all of them. A bearing may be listed twice. */
export function withBearings(found: readonly FoundOn[]): Finding[] {
  const allDeg = [...new Set(found.map(({ bearingDeg }) => bearingDeg))].sort((a, b) => a - b);
  const byText = new Map<string, { finding: Finding; someDeg: Set<number> }>();
  for (const { bearingDeg, findings } of found) {
    for (const finding of findings)
      memoised(byText, finding.text, () => ({ finding, someDeg: new Set<number>() })).someDeg.add(bearingDeg);
  }
  return Array.from(byText.values(), ({ finding, someDeg }) => {
    const where = someDeg.size === allDeg.length ? '' : ` (${describeBearings(someDeg, allDeg)})`;
    return { ...finding, text: `${finding.text.replace(/\.$/, '')}${where}.` };
  });
}

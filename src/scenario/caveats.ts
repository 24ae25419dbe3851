import { formatBearing } from '../units/units.ts';
import { wrapBearingDeg } from './bearings.ts';

/** Bearings further apart than this are named one by one, since nothing is known between them. */
const RUN_GAP_DEG = 15;

export interface Caveat {
  readonly text: string;
  /** Such as "all bearings" or "090°, 350°–010°". */
  readonly bearings: string;
}

interface Remarked {
  readonly bearingDeg: number;
  readonly caveats: readonly string[];
}

/** Names `some` of the ascending `allDeg`, with neighbours as runs, clockwise and through north. */
function describeBearings(some: ReadonlySet<number>, allDeg: readonly number[]): string {
  if (some.size === allDeg.length && some.size > 1) return 'all bearings';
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
  return runs.join(', ');
}

/** Each caveat once, with the bearings that it holds for. A bearing may be listed twice. */
export function caveatsOf(results: readonly Remarked[]): Caveat[] {
  const allDeg = [...new Set(results.map(({ bearingDeg }) => bearingDeg))].sort((a, b) => a - b);
  const byText = new Map<string, Set<number>>();
  for (const { bearingDeg, caveats } of results) {
    for (const text of caveats) byText.set(text, (byText.get(text) ?? new Set<number>()).add(bearingDeg));
  }
  return Array.from(byText, ([text, some]) => ({
    text: text.replace(/\.$/, ''),
    bearings: describeBearings(some, allDeg),
  }));
}

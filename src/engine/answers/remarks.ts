import type { Units } from '../../units/units.ts';
import { AT_SHIP_M, isShortGap, lengthMOf, type Cover, type Gap } from './cover.ts';
import type { Cause } from './limits.ts';
import { describeRange, describeReach, describeStretch, type RangeBand } from './words.ts';

/** Even far out, a gap this long is worth naming. */
export const LONG_GAP_M = 5000;
/** And land this long. */
const SHORTEST_LAND_M = 200;
/** Cover is patchy where gaps take this share of it. */
const PATCHY_SHARE = 0.25;

const GAP_CAUSES: Partial<Record<Cause, string>> = {
  land: 'land',
  seaClutter: 'sea clutter',
  rain: 'rain',
  beam: 'outside the beam',
  null: 'multipath null',
  skipZone: 'skip zone',
};

const widestFirst = (gaps: readonly Gap[]): Gap[] => gaps.toSorted((a, b) => lengthMOf(b) - lengthMOf(a));

/** Every gap, the widest first, as "12 to 15 NM (skip zone)". */
export function describeGaps(cover: Cover, units: Units): string[] {
  return widestFirst(cover.gaps).map((gap) => {
    const remarks = [GAP_CAUSES[gap.limit.cause], gap.uncertain && 'not resolved'].filter(Boolean).join(', ');
    return describeStretch(gap, units) + (remarks && ` (${remarks})`);
  });
}

/** The gaps short of the quoted range that an operator must know of, the widest first. */
export function notableGaps({ gaps, rangeM }: Cover): Gap[] {
  const isNotable = (gap: Gap): boolean => {
    const lengthM = lengthMOf(gap);
    if (gap.toM > rangeM) return false;
    if (!isShortGap(gap) || lengthM > Math.min(LONG_GAP_M, PATCHY_SHARE * rangeM)) return true;
    return lengthM > SHORTEST_LAND_M && gap.fromM > 0 && gap.limit.cause === 'land';
  };
  return widestFirst(gaps.filter(isNotable));
}

/** Those that the sentence has room for: the widest, and with a skip zone the next one too. */
function namedGaps(cover: Cover): Gap[] {
  const [widest, next] = notableGaps(cover);
  const isSkip = (gap?: Gap): boolean => gap?.limit.cause === 'skipZone';
  return isSkip(widest) && isSkip(next) && !isShortGap(next) ? [widest, next] : widest ? [widest] : [];
}

/** The range from which gaps, each too short to name, together take much of the cover. */
function patchyFromM(cover: Cover): number | undefined {
  const named = namedGaps(cover);
  const gaps = cover.gaps.filter((gap) => gap.toM <= cover.rangeM && !named.includes(gap));
  let [lostM, fromM] = [0, Infinity];
  gaps.toReversed().forEach((gap, i) => {
    lostM += lengthMOf(gap);
    if (i > 0 && lostM >= PATCHY_SHARE * (cover.rangeM - gap.fromM) && lostM > 0.05 * cover.rangeM)
      fromM = gap.fromM;
  });
  return fromM < Infinity ? fromM : undefined;
}

export const startsAtShip = ({ fromM, toM }: Gap): boolean => fromM <= Math.min(AT_SHIP_M, toM / 4);

const LOST: Partial<Record<Cause, string>> = {
  seaClutter: 'lost in sea clutter',
  rain: 'lost in rain',
  beam: 'outside the beam',
  land: 'blocked by land',
};
const GAP_NAMES: Partial<Record<Cause, string>> = { skipZone: 'a skip zone', null: 'a multipath null' };

/** "but lost in sea clutter inside 2 NM", or "with a skip zone from 27 to 95 NM". */
function describeInnerGap(gap: Gap, { limit }: Cover, units: Units): string {
  const { cause } = gap.limit;
  const where = startsAtShip(gap)
    ? `inside ${describeReach(gap.toM, Infinity, units)}`
    : describeStretch(gap, units, Infinity, 'from ');
  const doubt = gap.uncertain ? ' (not resolved)' : '';
  if (cause === limit?.cause && (cause === 'seaClutter' || cause === 'rain'))
    return `and ${LOST[cause]} ${where}${doubt}`;
  return `${LOST[cause] ? `but ${LOST[cause]}` : `with ${GAP_NAMES[cause] ?? 'a gap'}`} ${where}${doubt}`;
}

const LIMITS_IN_WORDS: Readonly<Record<Exclude<Cause, 'land'>, string>> = {
  seaClutter: 'limited by sea clutter',
  rain: 'limited by rain',
  beam: 'limited by the beam’s elevation',
  offAxis: 'limited by lying off the fixed beam',
  subrefraction: 'cut short by subrefraction',
  null: 'limited by a multipath null',
  skipZone: 'limited by a skip zone',
  noise: 'limited by noise',
  horizon: 'limited by the horizon',
  duct: 'carried past the horizon by the duct',
  scatter: 'carried past the horizon by troposcatter',
  highGround: 'on high ground',
};

/** What ends the range: "blocked by land at 11 NM", or "limited by rain". Empty at the edge. */
export function describeCoverLimit({ limit, rangeM }: Cover, units: Units): string {
  if (!limit) return '';
  const { cause, landAtM, atSeaM } = limit;
  const inWords = (atM: number): string => describeReach(atM, Infinity, units);
  if (cause !== 'land') return LIMITS_IN_WORDS[cause] + (atSeaM ? ` (${inWords(atSeaM)} at sea)` : '');
  if (!landAtM) return 'blocked by land';
  const isBehind = rangeM > landAtM && inWords(rangeM) !== inWords(landAtM);
  return `${isBehind ? 'then masked by land that lies' : 'blocked by land'} at ${inWords(landAtM)}`;
}

/** What the one figure and its limit leave out, as clauses: the widest gap, patchy cover, and cover further out. */
export function describeRest(cover: Cover, units: Units): string[] {
  const { rangeM, farthestM, edgeM } = cover;
  const named = namedGaps(cover);
  const gaps =
    named.length > 1
      ? `with skip zones from ${named.map((gap) => describeStretch(gap, units)).join(' and ')}`
      : named[0] && describeInnerGap(named[0], cover, units);
  const patchyM = patchyFromM(cover);
  // "Patchy" already covers a last sliver.
  const isSliver = patchyM !== undefined && farthestM < 1.05 * rangeM;
  const further = isSliver ? [] : cover.intervals.filter(({ fromM }) => fromM > rangeM);
  const again =
    further.length > 0 && describeStretch({ fromM: further[0].fromM, toM: farthestM }, units, edgeM, 'from ');
  return [
    gaps &&
      gaps + (notableGaps(cover).length > named.length && patchyM === undefined ? ', among other gaps' : ''),
    patchyM !== undefined &&
      (patchyM > AT_SHIP_M
        ? `patchy beyond ${describeReach(patchyM, Infinity, units)}`
        : 'patchy throughout'),
    again && `with cover again ${further.length > 1 ? 'in places ' : ''}${again}`,
  ].filter((clause) => typeof clause === 'string');
}

/** Why cover may reach further than was found. Empty if it is all known. */
export function describeDoubt({ limitedByFloor }: Cover): string {
  return limitedByFloor ? 'it may reach further, where the signal is too weak to compute' : '';
}

/** What follows the limit in `describeRemarks`, with its punctuation. */
export function describeRemarksAfterLimit(cover: Cover, units: Units): string {
  const doubt = describeDoubt(cover);
  return ['', ...describeRest(cover, units)].join(', ') + (doubt && `; ${doubt}`);
}

/** All that follows the figure: "limited by rain, with a skip zone from 27 to 95 NM". Often empty. */
export function describeRemarks(cover: Cover, units: Units): string {
  const clauses = [describeCoverLimit(cover, units), ...describeRest(cover, units)]
    .filter(Boolean)
    .join(', ');
  return [clauses, describeDoubt(cover)].filter(Boolean).join('; ');
}

/** All of one bearing's cover, in brief: "18 NM (15 to 24), limited by the horizon". */
export function describeCover(cover: Cover, units: Units, band?: RangeBand): string {
  return [describeRange(cover, units, band), describeRemarks(cover, units)].filter(Boolean).join(', ');
}

/** Whether the one figure leaves out a gap, or cover further out. */
export const hasGaps = (cover: Cover, units: Units): boolean => describeRest(cover, units).length > 0;

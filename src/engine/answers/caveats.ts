import { bearingLossDb } from '../../antenna/azimuth.ts';
import { wrapBearingDeg } from '../../geo/bearings.ts';
import { presetOf, PRESETS } from '../../scenario/presets.ts';
import { ownSystemOf } from '../../scenario/ship-fit.ts';
import { distanceM } from '../../geo/geodesic.ts';
import type { Scenario } from '../../scenario/types.ts';
import { seaState } from '../../sea/sea-state.ts';
import type { Site } from '../../terrain/types.ts';
import { formatBearing, formatHeight } from '../../units/units.ts';
import { windsMpsOf } from '../paths/paths.ts';
import { selectedOf, type BearingResult } from '../paths/results.ts';
import { knotsWithin, outlookIn } from '../weather/outlook-air.ts';
import { isDuctUnknown, waveHeightOf } from '../weather/own-air.ts';
import { coverAlong } from './cover.ts';
import { criterionOf } from './criterion.ts';
import { leastLossesDb } from './low-rows.ts';
import { describeReach } from './words.ts';

/** Bearings further apart than this are named one by one, since nothing is known between them. */
const RUN_GAP_DEG = 15;

/** Longer lists would hide the caveat itself. */
const MOST_RUNS = 8;
const MANY_BEARINGS = 72;
const MOST_SHARE = 0.75;

export const ALL_BEARINGS = 'all bearings';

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

/** A bearing that loses more than this lies outside a fixed beam's stated width. */
const BEAM_EDGE_DB = 3.1;

function wrongKind(scenario: Scenario): string | false {
  const { question, antenna, transmitter } = scenario;
  // A radio on another channel is no preset's antenna, but still has its transmitter.
  const preset =
    presetOf(antenna) ??
    PRESETS.find(
      ({ system: { transmitter: typical } }) =>
        typical.powerW === transmitter.powerW && typical.gainDbi === transmitter.gainDbi,
    );
  const own = ownSystemOf(scenario);
  const purpose = own ? (own.role === 'radar' ? 'detect' : 'communicate') : preset?.system.question;
  if (!purpose || question === 'intercept' || question === purpose) return false;
  return `This system is not a ${question === 'detect' ? 'radar' : 'radio'}, but is answered as if it were.`;
}

function beamElsewhere(scenario: Scenario): string | false {
  const { antenna, ship, coverage } = scenario;
  const lossDb = bearingLossDb(scenario, coverage.selectedBearingDeg);
  if (!antenna.fixedBeam || lossDb <= BEAM_EDGE_DB || lossDb === Infinity) return false;
  const axisDeg = wrapBearingDeg(ship.headingDeg + antenna.fixedBeam.directionDeg);
  return `The fixed beam points along ${formatBearing(axisDeg)}, not ${formatBearing(coverage.selectedBearingDeg)}.`;
}

function wavesOverTarget(scenario: Scenario, [result]: readonly BearingResult[]): string | false {
  const { question, weather, view } = scenario;
  // As solved, since the host's weather may replace the scenario's.
  const wavesM = result
    ? seaState(windsMpsOf(result.answer.inputs)[0]).significantWaveHeightM
    : waveHeightOf(weather).heightM;
  return (
    question === 'detect' &&
    wavesM > criterionOf(scenario).topM &&
    `Waves of ${formatHeight(wavesM, view.units)} top the target: expect less.`
  );
}

const MUCH_FURTHER = 1.4;

/** Being heard is answered for one height, and in a duct another may be far worse. */
function listenerElsewhere(scenario: Scenario, results: readonly BearingResult[]): string | false {
  const criterion = criterionOf(scenario);
  const answer = selectedOf(scenario, results)?.answer;
  const lowRows = answer?.grids.lowRows;
  if (criterion.question !== 'intercept' || !answer || !lowRows) return false;
  const { rangeM, edgeM, limit } = coverAlong(answer, criterion);
  const column = leastLossesDb(lowRows).findLastIndex(
    (lossDb, i) => lossDb < lowRows.floorDb[i] && lossDb + answer.offAxisDb <= criterion.thresholdLossDb,
  );
  return (
    limit?.cause === 'duct' &&
    lowRows.rangesM[column] > MUCH_FURTHER * rangeM &&
    `In this duct a listener at another height may hear you ${lowRows.rangesM[column] < edgeM ? 'to ' : ''}${describeReach(lowRows.rangesM[column], edgeM, scenario.view.units)}.`
  );
}

/** Where, within the cover on some bearing, the outlook has ended or the duct's model turns unreliable. */
function outlookFaults(scenario: Scenario, results: readonly BearingResult[]): (string | false)[] {
  const outlook = outlookIn(scenario.weather);
  if (!outlook?.air) return [outlook?.fault ?? false];
  const [ends, doubts]: Set<number>[] = [new Set(), new Set()];
  for (const { bearingDeg, answer } of results
    .slice(0, MOST_RUNS)
    .concat(selectedOf(scenario, results) ?? [])) {
    const { farthestM } = coverAlong(answer, criterionOf(scenario));
    const [own, ...further] = knotsWithin(outlook, bearingDeg, farthestM);
    if (further.some(({ air }) => air.heldShare > 0)) ends.add(bearingDeg);
    if (own.reliable && further.some(({ reliable }) => !reliable)) doubts.add(bearingDeg);
  }
  const on = (some: Set<number>): string =>
    describeBearings(
      some,
      results.map(({ bearingDeg }) => bearingDeg).sort((a, b) => a - b),
    );
  return [
    outlook.fault ?? false,
    ends.size > 0 &&
      `Cover runs past the ${outlook.model === null ? 'climatology' : 'forecast'}’s area, where its last weather is held (${on(ends)}).`,
    doubts.size > 0 && `Further out the duct model is unreliable, as in stable air (${on(doubts)}).`,
  ];
}

function offPassage({ route, time, position }: Scenario): string | false {
  if (!route?.isFollowed || !time || !position || route.waypoints.length < 2) return false;
  const sinceMs = Date.parse(time) - Date.parse(route.departure);
  if (sinceMs < 0) return 'The ship has not yet left its first waypoint.';
  return (
    sinceMs > 0 &&
    distanceM(position, route.waypoints.at(-1)!) < 1 &&
    'The ship has arrived, and lies at its last waypoint.'
  );
}

/** What makes the answer mean something other than it seems to. To stand beside it wherever it is given. */
export function answerWarnings(
  scenario: Scenario,
  { groundM }: Pick<Site, 'groundM'>,
  results: readonly BearingResult[] = [],
): string[] {
  const { antenna, view } = scenario;
  return [
    wrongKind(scenario),
    ...outlookFaults(scenario, results),
    isDuctUnknown(scenario) && 'The duct is not known, so none is assumed.',
    groundM > 0 &&
      `The antenna is on land, ${formatHeight(groundM + antenna.heightM, view.units)} above the sea.`,
    offPassage(scenario),
    beamElsewhere(scenario),
    listenerElsewhere(scenario, results),
    wavesOverTarget(scenario, results),
  ].filter((warning) => warning !== false);
}

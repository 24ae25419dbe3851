import { bearingLossDb } from '../../antenna/azimuth.ts';
import { wrapBearingDeg } from '../../geo/bearings.ts';
import { presetOf, PRESETS } from '../../scenario/presets.ts';
import { ownSystemOf } from '../../scenario/ship-fit.ts';
import { distanceM } from '../../geo/geodesic.ts';
import type { Scenario } from '../../scenario/types.ts';
import { seaState } from '../../sea/sea-state.ts';
import { caution, danger, type Finding } from '../../support/findings.ts';
import type { Site } from '../../terrain/types.ts';
import { formatBearing, formatHeight } from '../../units/units.ts';
import { windsMpsOf } from '../paths/paths.ts';
import { selectedOf, type BearingResult } from '../paths/results.ts';
import { knotsWithin, sampledWeatherIn } from '../weather/sampled-air.ts';
import { isDuctUnknown, waveHeightOf } from '../weather/own-air.ts';
import { AT_SHIP_M, coverAlong } from '../answers/cover.ts';
import { criterionOf } from '../answers/criterion.ts';
import { leastLossesDb } from '../answers/low-rows.ts';
import { describeReach } from '../answers/words.ts';
import { describeBearings, MOST_RUNS } from './by-bearing.ts';

/** A bearing that loses more than this lies outside a fixed beam's stated width. */
const BEAM_EDGE_DB = 3.1;

function wrongKind(scenario: Scenario): Finding | false {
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
  return danger(
    'wrong-kind',
    `This system is not a ${question === 'detect' ? 'radar' : 'radio'}, but is answered as if it were.`,
  );
}

function beamElsewhere(scenario: Scenario): Finding | false {
  const { antenna, ship, coverage } = scenario;
  const lossDb = bearingLossDb(scenario, coverage.selectedBearingDeg);
  if (!antenna.fixedBeam || lossDb <= BEAM_EDGE_DB || lossDb === Infinity) return false;
  const axisDeg = wrapBearingDeg(ship.headingDeg + antenna.fixedBeam.directionDeg);
  return caution(
    'beam-elsewhere',
    `The fixed beam points along ${formatBearing(axisDeg)}, not ${formatBearing(coverage.selectedBearingDeg)}.`,
  );
}

function wavesOverTarget(scenario: Scenario, results: readonly BearingResult[]): Finding | false {
  const [result] = results;
  const { question, weather, view } = scenario;
  // As solved, since the host's weather may replace the scenario's.
  const wavesM = result
    ? seaState(windsMpsOf(result.answer.inputs)[0]).significantWaveHeightM
    : waveHeightOf(weather).heightM;
  const criterion = criterionOf(scenario);
  if (question !== 'detect' || wavesM <= criterion.topM) return false;
  // A target that is already lost cannot be seen less.
  const isLost =
    results.length > 0 && results.every(({ answer }) => coverAlong(answer, criterion).farthestM < AT_SHIP_M);
  const text = `Waves of ${formatHeight(wavesM, view.units)} top the target: expect less.`;
  return isLost ? caution('waves-over-target', text) : danger('waves-over-target', text);
}

const MUCH_FURTHER = 1.4;

/** Being heard is answered for one height, and in a duct another may be far worse. */
function listenerElsewhere(scenario: Scenario, results: readonly BearingResult[]): Finding | false {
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
    caution(
      'heard-further',
      `In this duct a listener at another height may hear you ${lowRows.rangesM[column] < edgeM ? 'to ' : ''}${describeReach(lowRows.rangesM[column], edgeM, scenario.view.units)}.`,
    )
  );
}

/** Where, within the cover on some bearing, the sampled weather has ended or the duct's model turns unreliable. */
function sampledFaults(scenario: Scenario, results: readonly BearingResult[]): (Finding | false)[] {
  const sampled = sampledWeatherIn(scenario.weather);
  if (!sampled?.air) return [];
  const [ends, doubts]: Set<number>[] = [new Set(), new Set()];
  for (const { bearingDeg, answer } of results
    .slice(0, MOST_RUNS)
    .concat(selectedOf(scenario, results) ?? [])) {
    const { farthestM } = coverAlong(answer, criterionOf(scenario));
    const [own, ...further] = knotsWithin(sampled, bearingDeg, farthestM);
    if (further.some(({ air }) => air.heldShare > 0)) ends.add(bearingDeg);
    if (own.reliable && further.some(({ reliable }) => !reliable)) doubts.add(bearingDeg);
  }
  const on = (some: Set<number>): string =>
    describeBearings(
      some,
      results.map(({ bearingDeg }) => bearingDeg).sort((a, b) => a - b),
    );
  return [
    ends.size > 0 &&
      caution(
        'weather-held',
        `Cover runs past the ${sampled.model === null ? 'climatology' : 'forecast'}’s area, where its last weather is held (${on(ends)}).`,
      ),
    doubts.size > 0 &&
      danger(
        'duct-unreliable-further-out',
        `Further out the duct model is unreliable, as in stable air (${on(doubts)}).`,
      ),
  ];
}

function offPassage({ route, time, position }: Scenario): Finding | false {
  if (!route?.isFollowed || !time || !position || route.waypoints.length < 2) return false;
  const sinceMs = Date.parse(time) - Date.parse(route.departure);
  if (sinceMs < 0) return caution('not-under-way', 'The ship has not yet left its first waypoint.');
  return (
    sinceMs > 0 &&
    distanceM(position, route.waypoints.at(-1)!) < 1 &&
    caution('not-under-way', 'The ship has arrived, and lies at its last waypoint.')
  );
}

/** What makes the answer mean something other than it seems to. */
export function meaningFindings(
  scenario: Scenario,
  { groundM }: Pick<Site, 'groundM'>,
  results: readonly BearingResult[] = [],
): Finding[] {
  const { antenna, view } = scenario;
  return [
    wrongKind(scenario),
    ...sampledFaults(scenario, results),
    isDuctUnknown(scenario) && danger('duct-unknown', 'The duct is not known, so none is assumed.'),
    groundM > 0 &&
      caution(
        'antenna-on-land',
        `The antenna is on land, ${formatHeight(groundM + antenna.heightM, view.units)} above the sea.`,
      ),
    offPassage(scenario),
    beamElsewhere(scenario),
    listenerElsewhere(scenario, results),
    wavesOverTarget(scenario, results),
  ].filter((finding) => finding !== false);
}

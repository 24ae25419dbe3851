import type { Scenario } from '../../scenario/types.ts';
import { isSeldomFullyDeveloped, seaState } from '../../sea/sea-state.ts';
import { caution, note, type Finding } from '../../support/findings.ts';
import { stretchesUnder } from '../../terrain/profile.ts';
import { windsMpsOf, type Situation } from '../paths/paths.ts';
import { selectedOf, type BearingResult } from '../paths/results.ts';
import { isPlanned } from '../weather/sampled-air.ts';
import { coverAlong, noiseLimitedCover } from '../answers/cover.ts';
import { criterionOf, isRadio } from '../answers/criterion.ts';
import { radioHorizonM } from '../answers/limits.ts';
import { describeRange, describeReach, type RangeBand } from '../answers/words.ts';
import { ownAirOf } from '../weather/own-air.ts';
import { weatherSourceOf } from '../weather/sources/source-of.ts';

/** Cover is far past the horizon from this many times as far. */
const FAR_PAST_HORIZON = 1.5;
/** A likely band is wide if its far end is this many times its near one. */
const WIDE_BAND = 1.6;

interface Answered extends Pick<Situation, 'scenario' | 'weatherAt'> {
  readonly results: readonly BearingResult[];
}

/** What the question leaves out. */
function questionFinding({ scenario, results }: Answered): Finding | false {
  const { question, kind, scatter } = criterionOf(scenario);
  if (question === 'intercept')
    return note(
      'full-power',
      isRadio(scenario) ? 'Assumes full power.' : 'Assumes full power, with your beam on it.',
    );
  if (question === 'communicate')
    return note(
      'one-way',
      `One way only, with no interference${scatter ? ' or local noise' : ', local noise or troposcatter'}.`,
    );
  const isOverLand = ({ answer }: BearingResult): boolean => {
    const { farthestM } = coverAlong(answer, criterionOf(scenario));
    return farthestM > 0 && stretchesUnder(answer.inputs.terrain, 0, farthestM)[0]?.toM !== farthestM;
  };
  return (
    (kind === 'aircraft' || kind === 'lowFlier') &&
    results.some(isOverLand) &&
    caution('land-clutter', 'Land clutter is not counted.')
  );
}

function clutterFinding({ scenario, results }: Answered): Finding | false {
  const criterion = criterionOf(scenario);
  if (criterion.question === 'detect' && !criterion.radar)
    return caution(
      'clutter-not-counted',
      'Clutter is not counted: the radar is given only by its free-space range.',
    );
  const { answer } = selectedOf(scenario, results) ?? results[0];
  const inNoise = noiseLimitedCover(answer, criterion);
  const cause = inNoise && coverAlong(answer, criterion).limit?.cause;
  return (
    (cause === 'seaClutter' || cause === 'rain') &&
    note(
      'clutter-estimated',
      `Clutter is an estimate, for one scan; without it the noise-limited range is ${describeRange(inNoise!, scenario.view.units)}.`,
    )
  );
}

/** What long ranges take for granted. Of the bearings that have one, the least known land is named. */
function farFinding({ scenario, results }: Answered): Finding | false {
  const criterion = criterionOf(scenario);
  const inWords = (rangeM: number): string => describeReach(rangeM, Infinity, scenario.view.units);
  const reaches = results.map(({ answer }) => ({
    ...answer,
    farthestM: coverAlong(answer, criterion).farthestM,
  }));
  const horizonM = radioHorizonM(results[0].antennaHeightM, criterion.topM);
  const knownToM = Math.min(
    ...reaches.map(({ landKnownToM, farthestM }) => (landKnownToM < farthestM ? landKnownToM : Infinity)),
  );
  if (!reaches.some(({ farthestM }) => farthestM > FAR_PAST_HORIZON * horizonM))
    return (
      knownToM > 0 &&
      knownToM < Infinity &&
      caution('land-unknown', `Land is not known beyond ${inWords(knownToM)}.`)
    );
  const unknown = knownToM > 0 ? `is not known beyond ${inWords(knownToM)}` : 'out there is not known';
  if (isPlanned(scenario.weather)) return knownToM < Infinity && caution('land-unknown', `Land ${unknown}.`);
  return caution(
    'weather-all-the-way',
    `Assumes this weather all the way${knownToM > 0 && knownToM < Infinity ? `; land ${unknown}` : ''}.`,
  );
}

/** Low land scatters a signal into the duct or out of it, by amounts that its exact height decides. */
function behindLandFinding({ scenario, results }: Answered): Finding | false {
  const criterion = criterionOf(scenario);
  const isDuctedPastLand = ({ answer }: BearingResult): boolean => {
    const { rangeM, limit } = coverAlong(answer, criterion);
    return limit?.cause === 'duct' && stretchesUnder(answer.inputs.terrain, 0, rangeM).length > 1;
  };
  return (
    results.some(isDuctedPastLand) &&
    caution(
      'ducted-behind-land',
      'Ducted range behind land is unsure: a metre of the land’s height can change it greatly.',
    )
  );
}

/** Why a ducted range can swing with a metre of duct, where its likely band shows that it does. */
function swingFinding({ scenario, results }: Answered, band?: RangeBand): Finding | false {
  const selected = selectedOf(scenario, results);
  if (!selected || !band || band.highM <= WIDE_BAND * band.lowM) return false;
  const { rangeM, limit } = coverAlong(selected.answer, criterionOf(scenario));
  if (limit?.cause === 'duct')
    return note(
      'range-swings',
      'A small change in the duct moves this range greatly: it sets how much signal is trapped, and at what height.',
    );
  return (
    limit?.cause === 'horizon' &&
    band.highM > WIDE_BAND * rangeM &&
    note(
      'range-swings',
      'The duct adds little here, but in slightly different air it could carry the signal much further.',
    )
  );
}

/** What is assumed of the waves. */
export function seaFindings({ weather }: Scenario, solvedWindsMps: readonly number[] = []): Finding[] {
  const { waveHeightM, windSpeedMps } = ownAirOf(weather);
  if (waveHeightM !== null) {
    const isSwell = waveHeightM > 1.5 * seaState(windSpeedMps).significantWaveHeightM + 0.5;
    return isSwell
      ? [caution('swell', 'The waves are taken as a wind sea. Swell gives less clutter and loss than shown.')]
      : [];
  }
  const stations = isPlanned(weather) ? [] : weather.stations;
  const windsMps = [windSpeedMps, ...stations.map((station) => station.windSpeedMps), ...solvedWindsMps];
  return windsMps.some(isSeldomFullyDeveloped)
    ? [caution('full-sea', 'Waves assume a fully developed sea: enter the observed height.')]
    : [];
}

/** Up to the first profile past the end of cover. A gale further out changes nothing. */
function windsInReachMps(scenario: Scenario, { answer }: Answered['results'][number]): number[] {
  const { farthestM } = coverAlong(answer, criterionOf(scenario));
  const { profiles } = answer.inputs;
  return windsMpsOf(answer.inputs).filter((_, i) => i === 0 || (profiles[i - 1].rangeM ?? 0) <= farthestM);
}

/** What this answer rests on, the weightiest first. `band` is the selected bearing's. */
export function assumedFindings(answered: Answered, band?: RangeBand): Finding[] {
  const { scenario, results } = answered;
  if (!scenario.position || results.length === 0) return [];
  return [
    clutterFinding(answered),
    farFinding(answered),
    behindLandFinding(answered),
    ...weatherSourceOf(answered).assumptions,
    ...seaFindings(
      scenario,
      results.flatMap((result) => windsInReachMps(scenario, result)),
    ),
    swingFinding(answered, band),
    questionFinding(answered),
  ].filter((finding) => finding !== false);
}

import { bearingLossDb } from '../antenna/azimuth.ts';
import { wrapBearingDeg } from '../scenario/bearings.ts';
import { ownAirOf } from '../scenario/own-air.ts';
import { presetOf, PRESETS } from '../scenario/presets.ts';
import type { Scenario } from '../scenario/types.ts';
import { seaState } from '../sea/sea-state.ts';
import { isDuctUnknown } from '../studies/band.ts';
import type { Site } from '../terrain/types.ts';
import { formatBearing, formatHeight } from '../units/units.ts';

/** A bearing that loses more than this lies outside a fixed beam's stated width. */
const BEAM_EDGE_DB = 3.1;

function wrongKind({ question, antenna, transmitter }: Scenario): string | false {
  // A radio on another channel is no preset's antenna, but still has its transmitter.
  const preset =
    presetOf(antenna) ??
    PRESETS.find(
      ({ system: { transmitter: typical } }) =>
        typical.powerW === transmitter.powerW && typical.gainDbi === transmitter.gainDbi,
    );
  if (!preset || question === 'intercept' || question === preset.system.question) return false;
  return `This system is not a ${question === 'detect' ? 'radar' : 'radio'}, but is answered as if it were.`;
}

function beamElsewhere(scenario: Scenario): string | false {
  const { antenna, ship, coverage } = scenario;
  const lossDb = bearingLossDb(scenario, coverage.selectedBearingDeg);
  if (!antenna.fixedBeam || lossDb <= BEAM_EDGE_DB || lossDb === Infinity) return false;
  const axisDeg = wrapBearingDeg(ship.headingDeg + antenna.fixedBeam.directionDeg);
  return `The fixed beam points along ${formatBearing(axisDeg)}, not ${formatBearing(coverage.selectedBearingDeg)}.`;
}

function wavesOverTarget({ question, target, weather, view }: Scenario): string | false {
  const wavesM = seaState(ownAirOf(weather).windSpeedMps).significantWaveHeightM;
  return (
    question === 'detect' &&
    wavesM > target.heightM &&
    `Waves of ${formatHeight(wavesM, view.units)} top the target: expect less.`
  );
}

/** What makes the answer mean something other than it seems to. To stand beside it wherever it is given. */
export function answerWarnings(scenario: Scenario, { groundM }: Pick<Site, 'groundM'>): string[] {
  const { antenna, view } = scenario;
  return [
    wrongKind(scenario),
    isDuctUnknown(scenario) && 'The duct is not known, so none is assumed.',
    groundM > 0 &&
      `The antenna is on land, ${formatHeight(groundM + antenna.heightM, view.units)} above the sea.`,
    beamElsewhere(scenario),
    wavesOverTarget(scenario),
  ].filter((warning) => warning !== false);
}

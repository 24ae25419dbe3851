import { roughnessFactor } from '../sea/reflection.ts';
import { seaState } from '../sea/sea-state.ts';
import { steepestTrappedSine } from './grazing.ts';
import { apertureMOf, type Path } from './path.ts';
import type { Plan } from './plan.ts';

/** A layer that traps rays from above this height is no evaporation duct. */
const HIGHEST_EVAPORATION_DUCT_M = 60;

/** Where this path strains the model, in words for an operator. */
export function notesOn(path: Path, plan: Plan): string[] {
  const { air, antennaHeightM, clearanceM, sea } = path;
  const notes: string[] = [];
  const wavesM = seaState(sea.windSpeedMps).significantWaveHeightM;
  if (antennaHeightM < 2 * wavesM) {
    notes.push(
      `Waves of about ${wavesM.toFixed(1)} m are large beside the antenna’s height. Shadowing by their crests is not modelled, so results may be several dB off.`,
    );
  }
  const apertureM = apertureMOf(path);
  if (apertureM > clearanceM) {
    notes.push(
      `A beam this narrow at this frequency needs an antenna about ${apertureM.toFixed(0)} m tall, more than its height above the surface. Check the beamwidth.`,
    );
  }
  const isTrappedAloft =
    plan.clearM > HIGHEST_EVAPORATION_DUCT_M &&
    air.extremes(HIGHEST_EVAPORATION_DUCT_M + 1, plan.clearM).least <
      air.extremes(0, HIGHEST_EVAPORATION_DUCT_M).least;
  if (isTrappedAloft && roughnessFactor(sea, steepestTrappedSine(air, plan.clearM)) < 0.9) {
    notes.push(
      'In a deep duct the rough sea is taken to weaken every bounce as it does the steepest, so loss far out may be overstated.',
    );
  }
  if (plan.survey.walledAtM < Infinity) {
    notes.push(
      'Behind high land the little that bends over the top is not solved. Loss there is given as the least it can be.',
    );
  }
  return notes;
}

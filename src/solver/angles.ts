import { roughnessFactor, softnessOf } from '../sea/reflection.ts';
import { steepestTrappedSine } from './grazing.ts';
import type { Survey } from './land/survey.ts';
import type { Path } from './path.ts';
import { marchedReachSine, splitOf, widened, type Split } from './split.ts';

/** The waves that the march must carry, and how the sea meets them. The grid follows from these. */
export interface Angles {
  readonly split: Split;
  /** The steepest marched wave, anywhere. */
  readonly bandSine: number;
  /** The steepest near the sea, land aside. */
  readonly lowSine: number;
  /** The same, with the narrowest split that the air allows. */
  readonly leastSine: number;
  readonly trappedSine: number;
  /** The smooth sea's at `lowSine`: 0 for a mirror that inverts the wave, and 1 at Brewster's angle. */
  readonly softness: number;
  readonly isRough: boolean;
}

export function anglesOf(path: Path, survey: Survey, clearM: number, refinement: number): Angles {
  const { air, sea, antennaHeightM } = path;
  const { split: seaSplit, leastSplit } = splitOf(path, clearM, refinement);
  const split = widened(seaSplit, 1.05 * survey.launchSine);
  // Snell's law: a wave is steepest where m is greatest. The grid cannot see the lowest few centimetres.
  const steepest = (of: Split, belowM: number): number =>
    Math.sqrt(marchedReachSine(path, of) ** 2 + 2 * Math.max(air.extremes(0.2, belowM).greatest, 0));
  const lowSine = steepest(seaSplit, antennaHeightM);
  return {
    split,
    bandSine: Math.max(steepest(split, clearM), Math.min(survey.scatteredSine * Math.sqrt(refinement), 0.5)),
    lowSine,
    leastSine: steepest(leastSplit, antennaHeightM),
    trappedSine: steepestTrappedSine(air, clearM),
    softness: softnessOf(sea, lowSine),
    isRough: roughnessFactor(sea, lowSine) < 0.98,
  };
}

import { intervalOf } from '../math/interpolate.ts';
import { LIMITS } from './limits.ts';
import type { Problem } from './problem.ts';

export interface Domain {
  /** The field is true up to this height. */
  readonly absorberBaseM: number;
  /** The thickness of the absorbing layer above it. */
  readonly absorberM: number;
  /** Whether it holds a layer, over the evaporation duct, sharp enough to reflect what it does not turn. */
  readonly hasBendAloft: boolean;
}

/** The weakest partial reflection from a layer aloft that is worth marching for. */
const WEAKEST_REFLECTION = 1e-4;
/** An absorber this many vertical wavelengths thick reflects nothing that matters. */
const ABSORBER_WAVELENGTHS = 6.5;

/** The highest point above `baseM` from which one profile can send energy back down in time to be seen. */
function highestReturnM(problem: Problem, profile: number, baseM: number, farthestM: number): number {
  const { levelsM } = problem.refractivity;
  const m = problem.refractivity.atLevels[profile];
  const gradient = (j: number): number => problem.refractivity.gradient(profile, j);
  const first = intervalOf(levelsM, baseM) + 1;
  let least = Infinity;
  for (let j = levelsM.indexOf(problem.antennaHeightM); j < first; j++) least = Math.min(least, m[j]);
  let greatest = m[first - 1];
  let highestM = baseM;
  let fallsFromM = baseM;
  let steepestFall = 0;
  for (let j = first; j < levelsM.length - 1; j++) {
    const heightM = levelsM[j];
    greatest = Math.max(greatest, m[j]);
    steepestFall = gradient(j - 1) < 0 ? Math.max(steepestFall, -gradient(j - 1)) : 0;
    if (steepestFall === 0) fallsFromM = heightM;
    if (m[j] < least) {
      // A ray turns here. It can climb no faster than its steepest slope, nor turn faster than the layer bends it.
      const climbM = (Math.sqrt(2 * (greatest - m[j])) * farthestM) / 2;
      const turnM = (1.2 * steepestFall * farthestM ** 2) / 8;
      const reachedM = Math.min(heightM, baseM + climbM, fallsFromM + turnM);
      if (reachedM > levelsM[j - 1]) highestM = Math.max(highestM, reachedM);
      least = m[j];
    } else if (gradient(j) < gradient(j - 1) || gradient(j - 1) < 0) {
      // A bend in the profile reflects Δg / (4 k θ³) of a wave that crosses it at the angle θ.
      const angle = Math.max(Math.sqrt(2 * (m[j] - least)), (2 * (heightM - baseM)) / farthestM);
      const reflection = problem.refractivity.bend(profile, j) / (4 * problem.wavenumber * angle ** 3);
      if (reflection > WEAKEST_REFLECTION) highestM = heightM;
    }
  }
  return highestM;
}

/** A change of gradient, in m per metre, that marks a layer: twice the standard atmosphere's whole gradient. */
const SHARP_BEND_PER_M = 0.25e-6;

function hasBendAloft({ refractivity }: Problem, topM: number): boolean {
  const isAloft = (heightM: number): boolean => heightM > LIMITS.ductHeightM.max && heightM < topM;
  return refractivity.profiles.some((_, profile) =>
    refractivity.levelsM.some(
      (heightM, j) => isAloft(heightM) && refractivity.bend(profile, j) > SHARP_BEND_PER_M,
    ),
  );
}

/** The lowest domain that is true up to `wantedM`, with every layer that affects that within `farthestM`, and an absorbing layer. */
export function domainOf(problem: Problem, wantedM: number, farthestM: number): Domain {
  const { refractivity, antennaHeightM, wavelengthM, wavenumber, pattern } = problem;
  // A narrow beam at a low frequency needs an aperture tens of metres tall.
  const apertureTopM = antennaHeightM + 4 / (wavenumber * pattern.halfWidthSine);
  const baseM = Math.max(wantedM, apertureTopM);
  const returnsM = refractivity.profiles.map((_, index) => highestReturnM(problem, index, baseM, farthestM));
  const neededM = Math.max(...returnsM);
  const leastBelow = refractivity.profiles.map(
    (_, i) => refractivity.extremes(antennaHeightM, neededM, [i]).least,
  );

  // More headroom steepens the flattest wave that reaches the absorber, which can then be thinner.
  let best = { absorberBaseM: Infinity, absorberM: 0 };
  for (let headroomM = 2; neededM + headroomM < best.absorberBaseM + best.absorberM; headroomM *= 1.5) {
    const absorberBaseM = neededM + headroomM;
    const rise = Math.min(
      ...refractivity.profiles.map((profile, index) => profile(absorberBaseM) - leastBelow[index]),
    );
    const flattest = Math.sqrt(2 * Math.max(rise, 0) + (headroomM / farthestM) ** 2);
    const absorberM = Math.max(
      (ABSORBER_WAVELENGTHS * wavelengthM) / Math.min(flattest, 0.05),
      0.1 * absorberBaseM,
      30,
    );
    if (absorberBaseM + absorberM < best.absorberBaseM + best.absorberM) best = { absorberBaseM, absorberM };
  }
  return { ...best, hasBendAloft: hasBendAloft(problem, best.absorberBaseM) };
}

import { intervalOf } from '../math/interpolate.ts';
import type { Path } from './path.ts';

/** The box in which answers are wanted. */
export interface Extent {
  /** Ascending. */
  readonly rangesM: Float64Array;
  readonly farthestM: number;
  readonly highestM: number;
}

export interface Domain {
  /** The field is true up to this height. */
  readonly clearM: number;
  /** The thickness of the absorbing layer above it. */
  readonly absorberM: number;
}

/** The weakest partial reflection from a layer aloft that is worth marching for. */
const FAINTEST_ECHO = 1e-4;
/** An absorber this many vertical wavelengths thick reflects nothing that matters. */
const ABSORBER_WAVELENGTHS = 6.5;

/** The highest point above `baseM` from which one profile can send energy back down in time to be seen. */
function highestReturnM(path: Path, profile: number, baseM: number, farthestM: number): number {
  const { levelsM } = path.air;
  const m = path.air.atLevels[profile];
  const gradient = (j: number): number => (m[j + 1] - m[j]) / (levelsM[j + 1] - levelsM[j]);
  const first = intervalOf(levelsM, baseM) + 1;
  let least = Infinity;
  for (let j = levelsM.indexOf(path.antennaHeightM); j < first; j++) least = Math.min(least, m[j]);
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
      const echo = Math.abs(gradient(j) - gradient(j - 1)) / (4 * path.wavenumber * angle ** 3);
      if (echo > FAINTEST_ECHO) highestM = heightM;
    }
  }
  return highestM;
}

/** The lowest domain that holds the answers, land up to `landM`, every layer that affects them, and a quiet absorber. */
export function domainOf(path: Path, { farthestM, highestM }: Extent, landM: number): Domain {
  const { air, antennaHeightM, wavelengthM, wavenumber, pattern } = path;
  // A narrow beam at a low frequency needs an aperture tens of metres tall.
  const apertureTopM = antennaHeightM + 4 / (wavenumber * pattern.halfWidthSine);
  const baseM = Math.max(highestM, apertureTopM, landM);
  const returnsM = air.profiles.map((_, index) => highestReturnM(path, index, baseM, farthestM));
  const neededM = Math.max(...returnsM);
  const leastBelow = air.atLevels.map((m, index) => {
    let least = air.profiles[index](neededM);
    for (let j = air.levelsM.indexOf(antennaHeightM); air.levelsM[j] < neededM; j++)
      least = Math.min(least, m[j]);
    return least;
  });

  // More headroom steepens the flattest wave that reaches the absorber, which can then be thinner.
  let best: Domain = { clearM: Infinity, absorberM: 0 };
  for (let headroomM = 2; neededM + headroomM < best.clearM + best.absorberM; headroomM *= 1.5) {
    const clearM = neededM + headroomM;
    const rise = Math.min(...air.profiles.map((profile, index) => profile(clearM) - leastBelow[index]));
    const flattest = Math.sqrt(2 * Math.max(rise, 0) + (headroomM / farthestM) ** 2);
    const absorberM = Math.max(
      (ABSORBER_WAVELENGTHS * wavelengthM) / Math.min(flattest, 0.05),
      0.1 * clearM,
      30,
    );
    if (clearM + absorberM < best.clearM + best.absorberM) best = { clearM, absorberM };
  }
  return best;
}

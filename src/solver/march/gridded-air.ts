import { mix } from '../../math/interpolate.ts';
import type { Air } from '../air.ts';
import type { Plan } from '../plan.ts';

const GAUSS_OFFSETS = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
const GAUSS_WEIGHTS = [5 / 18, 8 / 18, 5 / 18];
/** Room for the weights that fall below the first node. */
const PAD = 1;

/** The air in the lowest cell, as the boundary needs it. */
export interface SurfaceAir {
  /** m at the lowest node. */
  readonly m: number;
  /** ∫ m z dz less the grid's sum for it: what the grid misses where the field has a slope at the sea. */
  readonly missedMomentM2: number;
}

interface GriddedProfile extends SurfaceAir {
  readonly byNode: Float64Array;
}

/**
 * m at the nodes, as the field feels it. Point samples would miss what is thinner than a cell (a
 * 30 m duct drops 30 M-units in its first half metre), and cell means would blur what is smooth.
 * Weighting by the cubic interpolation kernel does neither.
 */
function gridProfile(
  profile: (heightM: number) => number,
  levelsM: Float64Array,
  plan: Plan,
): GriddedProfile {
  const { intervals, spacingM, firstNodeM } = plan;
  const sums = new Float64Array(intervals + PAD + 4);
  const weights = new Float64Array(4);
  let missedM2 = 0;
  let missedByConstantM2 = 0;
  let level = 0;
  for (let j = 0; j <= intervals + 1; j++) {
    const nodeM = firstNodeM + j * spacingM;
    const nextNodeM = firstNodeM + (j + 1) * spacingM;
    for (let lowM = Math.max(nodeM, 0); lowM < nextNodeM;) {
      while (level < levelsM.length && levelsM[level] <= lowM) level++;
      const highM = level < levelsM.length ? Math.min(levelsM[level], nextNodeM) : nextNodeM;
      for (let point = 0; point < 3; point++) {
        const heightM = mix(lowM, highM, GAUSS_OFFSETS[point]);
        const lengthM = GAUSS_WEIGHTS[point] * (highM - lowM);
        const m = profile(heightM);
        const t = (heightM - nodeM) / spacingM;
        weights[0] = (-t * (t - 1) * (t - 2)) / 6;
        weights[1] = ((t + 1) * (t - 1) * (t - 2)) / 2;
        weights[2] = (-(t + 1) * t * (t - 2)) / 2;
        weights[3] = ((t + 1) * t * (t - 1)) / 6;
        for (let i = 0; i < 4; i++) sums[PAD + j - 1 + i] += (m * lengthM * weights[i]) / spacingM;
        if (j > 1) continue;
        let errorM = heightM;
        for (let i = 0; i < 4; i++) errorM -= weights[i] * Math.abs(nodeM + (i - 1) * spacingM);
        missedM2 += m * errorM * lengthM;
        missedByConstantM2 += errorM * lengthM;
      }
      lowM = highM;
    }
  }
  // The air is mirrored in the sea, as the field is.
  const byNode = sums.slice(PAD, PAD + intervals + 1);
  const mirror = firstNodeM === 0 ? 0 : 1;
  for (let j = 0; j <= mirror + 1; j++) byNode[j] += sums[PAD + mirror - j];
  return { byNode, m: byNode[0], missedMomentM2: missedM2 - byNode[0] * missedByConstantM2 };
}

/** The path's profiles on the grid. Each is gridded when first needed and dropped once passed. */
export class GriddedAir {
  readonly #air: Air;
  readonly #plan: Plan;
  readonly #profiles = new Map<number, GriddedProfile>();

  constructor(air: Air, plan: Plan) {
    this.#air = air;
    this.#plan = plan;
  }

  byNode(profile: number): Float64Array {
    return this.#profile(profile).byNode;
  }

  surfaceAt(rangeM: number): SurfaceAir {
    const { from, to, fraction } = this.#air.blendAt(rangeM);
    const [near, far] = [this.#profile(from), this.#profile(to)];
    return {
      m: mix(near.m, far.m, fraction),
      missedMomentM2: mix(near.missedMomentM2, far.missedMomentM2, fraction),
    };
  }

  #profile(index: number): GriddedProfile {
    let profile = this.#profiles.get(index);
    if (!profile) {
      profile = gridProfile(this.#air.profiles[index], this.#air.levelsM, this.#plan);
      for (const held of this.#profiles.keys()) if (held < index - 1) this.#profiles.delete(held);
      this.#profiles.set(index, profile);
    }
    return profile;
  }
}

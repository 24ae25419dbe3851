import { complexArray, type ComplexArray } from '../../math/complex.ts';
import { mix } from '../../math/interpolate.ts';
import { Phasor } from '../../math/phasor.ts';
import { memoised } from '../../support/cache.ts';
import type { Mesh } from '../grid.ts';
import type { Refractivity } from '../refractivity.ts';

/** What the steepest wave loses on its way up through the absorbing layer. */
const ABSORBER_NEPERS = 10;
/** A wave this share beyond the steepest marched one, where the coarsest grid ends, */
const FILTER_WIDTH = 0.4;
/** loses this in a step. */
const FILTER_NEPERS = 8;

/** Damping in each step for waves steeper than those marched, before refraction or the staircase can alias them. */
export function filterNepers(mesh: Mesh, sine: number): number {
  const excess = (sine / mesh.maxSine - 1) / FILTER_WIDTH;
  return excess <= 0 ? 0 : FILTER_NEPERS * (excess * excess) * (excess * excess);
}

/** The wide-angle free-space propagator exp(i k Δx (√(1 - sin²θ) - 1)), by sine mode. */
export function propagatorOf(mesh: Mesh, stepM: number): ComplexArray {
  const propagator = complexArray(mesh.intervals + 1);
  const sinePerMode = Math.PI / (mesh.wavenumber * mesh.spacingM * mesh.intervals);
  const phasor = new Phasor();
  for (let mode = 0; mode < mesh.intervals; mode++) {
    const sine = mode * sinePerMode;
    const nepers = filterNepers(mesh, sine);
    if (sine >= 1 || nepers > 25) break;
    phasor.set(mesh.wavenumber * stepM * (Math.sqrt(1 - sine * sine) - 1));
    const gain = nepers === 0 ? 1 : Math.exp(-nepers);
    propagator.re[mode] = gain * phasor.re;
    propagator.im[mode] = gain * phasor.im;
  }
  return propagator;
}

/** The absorbing layer's damping per metre of range, by node. */
export function absorbingLayerOf(mesh: Mesh): Float64Array {
  const peak = (5 * ABSORBER_NEPERS * mesh.maxSine) / mesh.absorberM;
  const rates = new Float64Array(mesh.intervals + 1);
  for (let j = 0; j <= mesh.intervals; j++) {
    const depth = Math.max(mesh.firstNodeM + j * mesh.spacingM - mesh.absorberBaseM, 0) / mesh.absorberM;
    rates[j] = peak * (depth * depth) * (depth * depth);
  }
  return rates;
}

/** The phase screen gain × exp(i phasePerM m), by node. */
export function phaseScreenOf(
  m: Float64Array,
  phasePerM: number,
  gains?: Float64Array,
  screen = complexArray(m.length),
): ComplexArray {
  const phasor = new Phasor();
  for (let j = 0; j < m.length; j++) {
    phasor.set(phasePerM * m[j]);
    const gain = gains ? gains[j] : 1;
    screen.re[j] = gain * phasor.re;
    screen.im[j] = gain * phasor.im;
  }
  return screen;
}

const GAUSS_OFFSETS = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
const GAUSS_WEIGHTS = [5 / 18, 8 / 18, 5 / 18];
/** Room for the weights that fall below the first node. */
const PAD = 1;

/** Refractivity in the lowest cell, as the boundary needs it. */
export interface SurfaceRefractivity {
  /** m at the lowest node. */
  readonly m: number;
  /** ∫ m z dz less the grid's sum for it: what the grid misses where the field has a slope at the sea. */
  readonly missedMomentM2: number;
}

interface GriddedProfile extends SurfaceRefractivity {
  readonly byNode: Float64Array;
}

/**
 * m at the nodes, as the field feels it. Point samples would miss what is thinner than a cell (a
 * 30 m duct drops 30 M-units in its first half metre), and cell means would blur what is smooth.
 * Weighting by the cubic interpolation kernel does neither. Away from any level it gives the point sample.
 */
function gridProfile(
  profile: (heightM: number) => number,
  levelsM: Float64Array,
  mesh: Mesh,
): GriddedProfile {
  const { intervals, spacingM, firstNodeM, imageNode } = mesh;
  const sums = new Float64Array(intervals + PAD + 4);
  const weights = new Float64Array(4);
  let missedM2 = 0;
  let missedByConstantM2 = 0;
  let level = 0;
  // By node, the cells to the nearest level, up to 5.
  const clearance = new Uint8Array(intervals + 2).fill(5);
  for (const levelM of levelsM) {
    const position = (levelM - firstNodeM) / spacingM;
    for (let j = Math.max(Math.ceil(position) - 5, 0); j < Math.min(position + 5, intervals + 2); j++)
      clearance[j] = Math.min(clearance[j], Math.abs(j - position));
  }
  for (let j = 0; j <= intervals + 1; j++) {
    if (clearance[j] >= 4) continue;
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
  // Refractivity has its image under the sea, as the field has.
  const byNode = sums.slice(PAD, PAD + intervals + 1);
  for (let j = 0; j <= imageNode + 1; j++) byNode[j] += sums[PAD + imageNode - j];
  for (let j = 0; j <= intervals; j++) if (clearance[j] >= 2) byNode[j] = profile(firstNodeM + j * spacingM);
  return { byNode, m: byNode[0], missedMomentM2: missedM2 - byNode[0] * missedByConstantM2 };
}

/** The path's profiles on the grid. Each is gridded when first needed and dropped once passed. */
export class GriddedRefractivity {
  readonly #refractivity: Refractivity;
  readonly #mesh: Mesh;
  readonly #profiles = new Map<number, GriddedProfile>();

  constructor(refractivity: Refractivity, mesh: Mesh) {
    this.#refractivity = refractivity;
    this.#mesh = mesh;
  }

  byNode(profile: number): Float64Array {
    return this.#profile(profile).byNode;
  }

  surfaceAt(rangeM: number): SurfaceRefractivity {
    const { from, to, fraction } = this.#refractivity.blendAt(rangeM);
    const [near, far] = [this.#profile(from), this.#profile(to)];
    return {
      m: mix(near.m, far.m, fraction),
      missedMomentM2: mix(near.missedMomentM2, far.missedMomentM2, fraction),
    };
  }

  #profile(index: number): GriddedProfile {
    return memoised(this.#profiles, index, () => {
      for (const held of this.#profiles.keys()) if (held < index - 1) this.#profiles.delete(held);
      return gridProfile(this.#refractivity.profiles[index], this.#refractivity.levelsM, this.#mesh);
    });
  }
}

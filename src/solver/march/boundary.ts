import {
  add,
  argument,
  complex,
  divide,
  exp,
  modulus,
  multiply,
  ONE,
  polar,
  scale,
  sqrt,
  ZERO,
  type Complex,
  type ComplexArray,
} from '../../math/complex.ts';
import { clamp } from '../../math/interpolate.ts';
import { impedanceBoundaryOf, impedanceBoundaryReflection, type Reflector } from '../../sea/reflection.ts';
import type { Leg } from '../grid.ts';
import type { Problem } from '../problem.ts';
import { filterNepers, type SurfaceRefractivity } from './operators.ts';

/** The impedance boundary on the grid, at one range. */
export interface Boundary {
  /** r in the mixed transform's difference w[j] = u[j + 1] - r u[j]. */
  readonly root: Complex;
  /** The phase from node to node of the wave that it reflects exactly. */
  readonly phasePerNode: number;
}

/** Below this the surface mode lies wholly under the sea, and the boundary is a perfect reflector. */
const NEGLIGIBLE_ROOT = 1e-6;
const SURFACE_MODE_NEPERS = 6;
/** No wave flatter than this share of the steepest marched one is matched: the difference would be lost in rounding. */
const FLATTEST_SHARE = 0.05;

/**
 * A plain difference for du/dz + αu = 0 is only first order. Here r is chosen so that the grid
 * reflects exactly as the boundary `beta`, at `offsetM` above its place, does for a wave at `sine`.
 */
function matchedBoundary(leg: Leg, beta: Complex, sine: number, offsetM: number): Boundary {
  const reflection = impedanceBoundaryReflection(beta, complex(sine));
  const wave = (heightM: number): Complex => {
    const phase = leg.wavenumber * sine * (heightM - offsetM);
    return add(polar(1, -phase), multiply(reflection, polar(1, phase)));
  };
  // w is odd about the surface: w[0] + w[-1] = 0.
  const [below, first, second] = [-1, 0, 1].map((j) => wave(leg.firstNodeM + j * leg.spacingM));
  const root = divide(add(second, first), add(first, below));
  const size = modulus(root);
  // A surface mode that waves all the way to the top feeds on itself there, so it must die out first.
  const greatest = Math.exp(-Math.min(SURFACE_MODE_NEPERS / leg.intervals, Math.abs(argument(root))));
  return {
    root: size < NEGLIGIBLE_ROOT ? ZERO : scale(root, Math.min(1, greatest / size)),
    phasePerNode: leg.wavenumber * sine * leg.spacingM,
  };
}

/** The sea, matched for the wave that geometric optics says is arriving. */
export function seaBoundary(
  problem: Problem,
  leg: Leg,
  sea: Reflector,
  rangeM: number,
  lowest: SurfaceRefractivity,
): Boundary {
  const grazingSine = leg.grazingSine(rangeM);
  const flattening = 2 * (problem.refractivity.at(rangeM, 0) - lowest.m);
  const sine = Math.sqrt(Math.max(grazingSine ** 2 - flattening, 0));
  // Refractivity finer than the grid acts on the field as a change of α.
  const subgridFactor = Math.exp(4 * leg.wavenumber ** 2 * lowest.missedMomentM2);
  const beta = scale(impedanceBoundaryOf(sea, grazingSine), subgridFactor);
  return matchedBoundary(leg, beta, clamp(sine, FLATTEST_SHARE * leg.maxSine, leg.maxSine), 0);
}

/** Land, matched for the direct ray on the ground under the antenna, and for flat waves elsewhere. */
export function landBoundary(
  problem: Problem,
  leg: Leg,
  rangeM: number,
  { heightM, offsetM }: Staircase,
): Boundary {
  const direct = heightM === problem.terrain.heightAt(0) ? problem.clearanceM / rangeM : 0;
  // Between nodes, a steep wave cannot be matched with |r| under 1.
  const steepest = Math.abs(offsetM) > 1e-6 ? 1 / (leg.wavenumber * leg.spacingM) : leg.maxSine;
  const sine = clamp(direct, FLATTEST_SHARE * leg.maxSine, Math.min(steepest, leg.maxSine));
  return matchedBoundary(leg, impedanceBoundaryOf(problem.land, sine), sine, offsetM);
}

/** What one step does to the surface mode r^j: the propagator at its complex vertical wavenumber. */
export function surfaceModeGain(leg: Leg, root: Complex, stepM: number): Complex {
  if (root === ZERO) return ZERO;
  const perNode = leg.wavenumber * leg.spacingM;
  const decay = complex(Math.log(modulus(root)) / perNode, argument(root) / perNode);
  const cosine = sqrt(add(ONE, multiply(decay, decay)));
  const nepers = stepM * leg.wavenumber * Math.abs(cosine.im) + filterNepers(leg, Math.abs(decay.im));
  return nepers > 25 ? ZERO : exp(complex(-nepers, leg.wavenumber * stepM * (cosine.re - 1)));
}

/** With the backward difference the boundary may lie from this far below its node to the rest of a cell above. */
const LOWEST_OFFSET = 1 / 3;

/**
 * Staircase terrain. The kernel's field is shifted so that its lowest node
 * is always at the surface, and the mixed transform gives each step its own impedance.
 */
export class Staircase {
  /** Nodes from the sea up to the surface. */
  nodes = 0;
  /** The surface's height above sea level. */
  heightM = 0;
  /** How far it lies above the place that `nodes` gives it. */
  offsetM = 0;
  readonly #leg: Leg;
  readonly #field: ComplexArray;

  constructor(leg: Leg, field: ComplexArray) {
    this.#leg = leg;
    this.#field = field;
  }

  static nodesTo({ spacingM, intervals, imageNode }: Leg, heightM: number): number {
    return Math.min(Math.floor(heightM / spacingM + (imageNode === 0 ? 0.5 : LOWEST_OFFSET)), intervals);
  }

  moveTo(heightM: number): void {
    const { spacingM, intervals, imageNode } = this.#leg;
    const isCentred = imageNode === 0;
    const nodes = Staircase.nodesTo(this.#leg, heightM);
    const rise = nodes - this.nodes;
    for (const part of [this.#field.re, this.#field.im]) {
      if (rise > 0) part.copyWithin(0, rise).fill(0, part.length - rise);
      if (rise < 0) part.copyWithin(-rise, 0).fill(0, 0, -rise);
    }
    this.nodes = nodes;
    this.heightM = heightM;
    this.offsetM = isCentred || nodes === intervals ? 0 : heightM - nodes * spacingM;
  }

  /** A knife edge: removes the field below `heightM`, and the covered share of the node at its tip. */
  maskBelow(heightM: number): void {
    if (heightM <= this.heightM) return;
    const { spacingM, firstNodeM, intervals } = this.#leg;
    const covered = Math.min((heightM - firstNodeM) / spacingM - this.nodes + 0.5, intervals);
    const whole = Math.floor(covered);
    for (const part of [this.#field.re, this.#field.im]) {
      part.fill(0, 0, whole);
      part[whole] *= 1 - (covered - whole);
    }
  }
}

import {
  add,
  argument,
  complex,
  divide,
  exp,
  modulus,
  multiply,
  polar,
  scale,
  sqrt,
  ZERO,
  type Complex,
} from '../../math/complex.ts';
import { clamp } from '../../math/interpolate.ts';
import { boundaryReflection, inverseImpedance, type Reflector } from '../../sea/reflection.ts';
import type { Path } from '../path.ts';
import type { Plan } from '../plan.ts';
import type { Footing } from './footing.ts';
import type { SurfaceAir } from './gridded-air.ts';
import { filterNepers } from './operators.ts';

/** The impedance boundary on the grid, at one range. */
export interface Boundary {
  /** r in the mixed transform's difference w[j] = u[j + 1] - r u[j]. */
  readonly root: Complex;
  /** The phase from node to node of the wave that it reflects exactly. */
  readonly phasePerNode: number;
}

/** Below this the surface mode lies wholly under the sea, and the boundary is a plain mirror. */
const NEGLIGIBLE_ROOT = 1e-6;
const SURFACE_MODE_NEPERS = 6;
/** No wave flatter than this share of the band is matched: the difference would be lost in rounding. */
const FLATTEST_SHARE = 0.05;

/**
 * A plain difference for du/dz + αu = 0 is only first order. Here r is chosen so that the grid
 * reflects exactly as the boundary `beta`, at `offsetM` above its place, does for a wave at `sine`.
 */
function matchedBoundary(path: Path, plan: Plan, beta: Complex, sine: number, offsetM: number): Boundary {
  const reflection = boundaryReflection(beta, complex(sine));
  const wave = (heightM: number): Complex => {
    const phase = path.wavenumber * sine * (heightM - offsetM);
    return add(polar(1, -phase), multiply(reflection, polar(1, phase)));
  };
  // w is odd about the surface: w[0] + w[-1] = 0.
  const [below, first, second] = [-1, 0, 1].map((j) => wave(plan.firstNodeM + j * plan.spacingM));
  const root = divide(add(second, first), add(first, below));
  const size = modulus(root);
  // A surface mode that waves all the way to the top feeds on itself there, so it must die out first.
  const greatest = Math.exp(-Math.min(SURFACE_MODE_NEPERS / plan.intervals, Math.abs(argument(root))));
  return {
    root: size < NEGLIGIBLE_ROOT ? ZERO : scale(root, Math.min(1, greatest / size)),
    phasePerNode: path.wavenumber * sine * plan.spacingM,
  };
}

/** The sea, matched for the wave that geometric optics says is arriving. */
export function seaBoundary(
  path: Path,
  plan: Plan,
  sea: Reflector,
  rangeM: number,
  lowest: SurfaceAir,
): Boundary {
  const grazingSine = plan.grazingSine(rangeM);
  const flattening = 2 * (path.air.at(rangeM, 0) - lowest.m);
  const sine = Math.sqrt(Math.max(grazingSine ** 2 - flattening, 0));
  // Air that is too thin for the grid acts on the field as a change of α.
  const thinAir = Math.exp(4 * path.wavenumber ** 2 * lowest.missedMomentM2);
  const beta = scale(inverseImpedance(sea, grazingSine), thinAir);
  return matchedBoundary(path, plan, beta, clamp(sine, FLATTEST_SHARE * plan.bandSine, plan.bandSine), 0);
}

/** Land, matched for the direct ray on the ground under the antenna, and for flat waves elsewhere. */
export function landBoundary(
  path: Path,
  plan: Plan,
  rangeM: number,
  { heightM, offsetM }: Footing,
): Boundary {
  const direct = heightM === path.relief.heightAt(0) ? path.clearanceM / rangeM : 0;
  // Between nodes, a steep wave cannot be matched with |r| under 1.
  const steepest = Math.abs(offsetM) > 1e-6 ? 1 / (path.wavenumber * plan.spacingM) : plan.bandSine;
  const sine = clamp(direct, FLATTEST_SHARE * plan.bandSine, Math.min(steepest, plan.bandSine));
  return matchedBoundary(path, plan, inverseImpedance(path.land, sine), sine, offsetM);
}

/** What one step does to the surface mode r^j: the propagator at its complex vertical wavenumber. */
export function surfaceModeGain(path: Path, plan: Plan, root: Complex, stepM: number): Complex {
  if (root === ZERO) return ZERO;
  const perNode = path.wavenumber * plan.spacingM;
  const decay = complex(Math.log(modulus(root)) / perNode, argument(root) / perNode);
  const cosine = sqrt(add(complex(1), multiply(decay, decay)));
  const nepers = stepM * path.wavenumber * Math.abs(cosine.im) + filterNepers(plan, Math.abs(decay.im));
  return nepers > 25 ? ZERO : exp(complex(-nepers, path.wavenumber * stepM * (cosine.re - 1)));
}

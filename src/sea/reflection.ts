import type { Polarization } from '../antenna/types.ts';
import {
  add,
  complex,
  divide,
  modulus,
  multiply,
  ONE,
  scale,
  sqrt,
  subtract,
  type Complex,
} from '../math/complex.ts';
import { scaledBesselI0 } from '../math/special.ts';
import { waveDeviationM } from './sea-state.ts';
import type { Surface } from './surface.ts';

export interface Reflector {
  readonly surface: Surface;
  readonly polarization: Polarization;
  readonly wavelengthM: number;
  readonly windSpeedMps: number;
}

/** Zhao and Huang, eqs. 5 to 7. */
export function fresnelCoefficient(reflector: Reflector, grazingSine: number): Complex {
  const { surface, polarization, wavelengthM } = reflector;
  if (surface === 'pec') return complex(polarization === 'H' ? -1 : 1);
  const permittivity = complex(surface.relativePermittivity, 60 * surface.conductivitySPerM * wavelengthM);
  const root = sqrt(subtract(permittivity, complex(1 - grazingSine ** 2)));
  const lead = scale(polarization === 'V' ? permittivity : ONE, grazingSine);
  return divide(subtract(lead, root), add(lead, root));
}

/** The share of the specular reflection that survives the waves. Miller-Brown-Vegh: eqs. 8 and 9. */
export function roughnessFactor({ windSpeedMps, wavelengthM }: Reflector, grazingSine: number): number {
  const g = (waveDeviationM(windSpeedMps) * grazingSine) / wavelengthM;
  return scaledBesselI0(2 * (2 * Math.PI * g) ** 2);
}

/**
 * The boundary du/dz + αu = 0 of eqs. 3 and 4, as β = ik / α. Unlike α, this is finite for a perfect
 * mirror in horizontal polarisation; in vertical it is held just short of infinite.
 */
export function impedanceBoundaryOf(reflector: Reflector, grazingSine: number): Complex {
  const roughness = Math.min(roughnessFactor(reflector, grazingSine), 1 - 1e-13);
  const gamma = scale(fresnelCoefficient(reflector, grazingSine), roughness);
  return divide(add(ONE, gamma), scale(subtract(ONE, gamma), grazingSine));
}

/** Of the smooth sea: 0 for a mirror that inverts the wave, 1 at Brewster's angle, more for one that does not. */
export function impedanceRatioOf(reflector: Reflector, grazingSine: number): number {
  return modulus(impedanceBoundaryOf({ ...reflector, windSpeedMps: 0 }, grazingSine)) * grazingSine;
}

/** What that boundary reflects of a plane wave whose sine of elevation is `sine`. */
export function impedanceBoundaryReflection(beta: Complex, sine: Complex): Complex {
  const incoming = multiply(beta, complex(sine.re, -sine.im));
  return divide(subtract(incoming, ONE), add(multiply(beta, sine), ONE));
}

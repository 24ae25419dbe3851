// Equation numbers are Zhao and Huang's.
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
import { rmsWaveHeightM } from './sea-state.ts';
import type { GroundConstants, Surface } from './surface.ts';

export interface Reflector {
  readonly surface: Surface;
  readonly polarization: Polarization;
  readonly wavelengthM: number;
  readonly windSpeedMps: number;
}

/** Eq. 3, the impedance boundary ∂u/∂z + αu = 0: what it reflects of a plane wave, given β = ik / α. */
export function impedanceBoundaryReflection(beta: Complex, sine: Complex): Complex {
  const incoming = multiply(beta, complex(sine.re, -sine.im));
  return divide(subtract(incoming, ONE), add(multiply(beta, sine), ONE));
}

/** Eq. 4, as β = ik / α, which unlike α is finite for a conductor in horizontal polarisation. */
function inverseSurfaceImpedance(reflection: Complex, grazingSine: number): Complex {
  return divide(add(ONE, reflection), scale(subtract(ONE, reflection), grazingSine));
}

/** Eq. 5, Γ_SH. */
function fresnelHorizontal(permittivity: Complex, grazingSine: number): Complex {
  return fresnelRatio(ONE, permittivity, grazingSine);
}

/** Eq. 6, Γ_SV. */
function fresnelVertical(permittivity: Complex, grazingSine: number): Complex {
  return fresnelRatio(permittivity, permittivity, grazingSine);
}

/** Eq. 7, squared: n_s² = ε + i 60 σ λ. */
function complexPermittivity(ground: GroundConstants, wavelengthM: number): Complex {
  return complex(ground.relativePermittivity, 60 * ground.conductivitySPerM * wavelengthM);
}

/** Eq. 8, Γ_R, by Miller, Brown and Vegh. */
export function roughReflection(reflector: Reflector, grazingSine: number, greatestFactor = 1): Complex {
  const factor = Math.min(roughnessFactor(reflector, grazingSine), greatestFactor);
  return scale(smoothReflection(reflector, grazingSine), factor);
}

/** Eq. 9, g. */
function roughnessParameter({ windSpeedMps, wavelengthM }: Reflector, grazingSine: number): number {
  return (rmsWaveHeightM(windSpeedMps) * grazingSine) / wavelengthM;
}

/** (w sin θ − √(n_s² − cos²θ)) / (w sin θ + √(n_s² − cos²θ)), for the weight w. */
function fresnelRatio(weight: Complex, permittivity: Complex, grazingSine: number): Complex {
  const root = sqrt(subtract(permittivity, complex(1 - grazingSine ** 2)));
  const lead = scale(weight, grazingSine);
  return divide(subtract(lead, root), add(lead, root));
}

/** Γ_S, the Fresnel coefficient in the reflector's polarisation. */
export function smoothReflection(reflector: Reflector, grazingSine: number): Complex {
  const { surface, polarization, wavelengthM } = reflector;
  if (surface === 'pec') return complex(polarization === 'H' ? -1 : 1);
  const fresnel = polarization === 'H' ? fresnelHorizontal : fresnelVertical;
  return fresnel(complexPermittivity(surface, wavelengthM), grazingSine);
}

/** Γ_R / Γ_S in eq. 8: the share of the specular reflection that survives the waves. */
export function roughnessFactor(reflector: Reflector, grazingSine: number): number {
  return scaledBesselI0(2 * (2 * Math.PI * roughnessParameter(reflector, grazingSine)) ** 2);
}

/** The reflector's β. For a conductor in vertical polarisation it is held just short of infinite. */
export function impedanceBoundaryOf(reflector: Reflector, grazingSine: number): Complex {
  return inverseSurfaceImpedance(roughReflection(reflector, grazingSine, 1 - 1e-13), grazingSine);
}

/** |β| sin θ of the smooth surface: 0 for a Dirichlet boundary, 1 at Brewster's angle, large for a Neumann one. */
export function impedanceRatioOf(reflector: Reflector, grazingSine: number): number {
  return modulus(impedanceBoundaryOf({ ...reflector, windSpeedMps: 0 }, grazingSine)) * grazingSine;
}

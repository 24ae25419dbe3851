// COARE 3.6's integrated stability functions ψ, of ζ = z / L.

/** Blends the Kansas form near neutral into that of free convection (Grachev and others, 2000). */
function unstable(zeta: number, kansas: number, convectiveSlope: number): number {
  const y = Math.cbrt(1 - convectiveSlope * zeta);
  const convective =
    1.5 * Math.log((1 + y + y * y) / 3) -
    Math.sqrt(3) * (Math.atan((1 + 2 * y) / Math.sqrt(3)) - Math.PI / 3);
  return (kansas + zeta * zeta * convective) / (1 + zeta * zeta);
}

/** The term that fades as the air grows more stable (Beljaars and Holtslag, 1991). It is 0 at ζ = 0. */
const fading = (zeta: number): number => (zeta - 5 / 0.35) * Math.exp(-0.35 * zeta) + 5 / 0.35;

export function psiWind(zeta: number): number {
  if (zeta >= 0) return -(0.7 * zeta + 0.75 * fading(zeta));
  const x = (1 - 15 * zeta) ** 0.25;
  const kansas = 2 * Math.log((1 + x) / 2) + Math.log((1 + x * x) / 2) - 2 * Math.atan(x) + Math.PI / 2;
  return unstable(zeta, kansas, 10.15);
}

/** For temperature and humidity alike. */
export function psiScalar(zeta: number): number {
  if (zeta >= 0) return 1 - (1 + (2 / 3) * zeta) ** 1.5 - (2 / 3) * fading(zeta);
  return unstable(zeta, 2 * Math.log((1 + Math.sqrt(1 - 15 * zeta)) / 2), 34.15);
}

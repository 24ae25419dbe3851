/** Fresnel's ν for an edge that stands `angle` above the ray from the antenna. */
export function fresnelParameter(angle: number, edgeM: number, rangeM: number, wavelengthM: number): number {
  return angle * Math.sqrt((2 * edgeM * rangeM) / (wavelengthM * (rangeM - edgeM)));
}

/** ITU-R P.526's approximation. A rounded hill takes more than a knife edge, never less. */
export function knifeEdgeLossDb(nu: number): number {
  return nu < -0.78 ? 0 : 6.9 + 20 * Math.log10(Math.sqrt((nu - 0.1) ** 2 + 1) + nu - 0.1);
}

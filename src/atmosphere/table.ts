/** Modified refractivity, linear between ascending heights above sea level. */
export interface MTable {
  readonly heightsM: readonly number[];
  readonly M: readonly number[];
}

/** In M-units: the standard atmosphere, or an earth of 4/3 its radius. */
export const STANDARD_GRADIENT_PER_M = 0.118;

/** Similarity theory is not trusted above this height. */
export const SURFACE_LAYER_TOP_M = 100;

function surfaceLadderM(): number[] {
  const heightsM = [0];
  for (let z = 2e-4; z < SURFACE_LAYER_TOP_M - 1; z += z < 0.01 ? z : Math.min(0.15 * z, 4)) {
    heightsM.push(Number(z.toPrecision(3)));
  }
  return [...heightsM, SURFACE_LAYER_TOP_M];
}

/** From the sea to the surface layer's top, so close that a logarithmic profile is straight between them. */
export const SURFACE_HEIGHTS_M: readonly number[] = surfaceLadderM();

/** `SURFACE_HEIGHTS_M` with a level at the duct's top, in place of any that crowds it. */
export function surfaceHeightsM(ductHeightM: number): number[] {
  if (ductHeightM <= 0 || ductHeightM >= SURFACE_LAYER_TOP_M) return [...SURFACE_HEIGHTS_M];
  const isClear = (z: number): boolean => z === SURFACE_LAYER_TOP_M || Math.abs(z / ductHeightM - 1) > 0.02;
  return [...SURFACE_HEIGHTS_M.filter(isClear), ductHeightM].sort((a, b) => a - b);
}

/** The table with one more level, so that it continues upward as the standard atmosphere. */
export function toppedOff({ heightsM, M }: MTable): MTable {
  const last = heightsM.length - 1;
  return {
    heightsM: [...heightsM, heightsM[last] + 1000],
    M: [...M, M[last] + 1000 * STANDARD_GRADIENT_PER_M],
  };
}

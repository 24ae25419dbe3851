import { clamp, distinctSorted, extrapolate } from '../math/interpolate.ts';

/** Modified refractivity, linear between ascending heights above sea level. */
export interface MTable {
  readonly heightsM: readonly number[];
  readonly M: readonly number[];
}

/** In M-units: the standard atmosphere, or an earth of 4/3 its radius. */
export const STANDARD_GRADIENT_PER_M = 0.118;

/** Similarity theory is not trusted above this height. */
export const SURFACE_LAYER_TOP_M = 100;

function surfaceLevelsM(): number[] {
  const heightsM = [0];
  for (let z = 2e-4; z < SURFACE_LAYER_TOP_M - 1; z += z < 0.01 ? z : Math.min(0.15 * z, 4)) {
    heightsM.push(Number(z.toPrecision(3)));
  }
  return [...heightsM, SURFACE_LAYER_TOP_M];
}

/** From the sea to the surface layer's top, so close that a logarithmic profile is straight between them. */
export const SURFACE_HEIGHTS_M: readonly number[] = surfaceLevelsM();

/** `SURFACE_HEIGHTS_M` with a level at the duct's top, in place of any that crowds it. */
export function surfaceHeightsM(ductHeightM: number): number[] {
  if (ductHeightM <= 0 || ductHeightM >= SURFACE_LAYER_TOP_M) return [...SURFACE_HEIGHTS_M];
  const isClear = (z: number): boolean => z === SURFACE_LAYER_TOP_M || Math.abs(z / ductHeightM - 1) > 0.02;
  return [...SURFACE_HEIGHTS_M.filter(isClear), ductHeightM].sort((a, b) => a - b);
}

/** The table with one more level, so that it continues upward as the standard atmosphere. */
export function extendedUpward({ heightsM, M }: MTable): MTable {
  const last = heightsM.length - 1;
  return {
    heightsM: [...heightsM, heightsM[last] + 1000],
    M: [...M, M[last] + 1000 * STANDARD_GRADIENT_PER_M],
  };
}

/** Nothing higher bends a ray back to the sea, and the standard gradient will do for those that pass through. */
export const HIGHEST_LEVEL_M = 6000;

/** A sounding from the sea up. The air is standard below its first level and above its last. */
export function soundingTable({ heightsM, M }: MTable): MTable {
  const last = heightsM.length - 1;
  const at = (heightM: number): number => {
    const measuredM = clamp(heightM, heightsM[0], heightsM[last]);
    return extrapolate(heightsM, M, measuredM) + STANDARD_GRADIENT_PER_M * (heightM - measuredM);
  };
  const levelsM = [0, ...heightsM.filter((heightM) => heightM > 0 && heightM < HIGHEST_LEVEL_M)];
  if (heightsM[last] >= HIGHEST_LEVEL_M) levelsM.push(HIGHEST_LEVEL_M);
  return extendedUpward({ heightsM: levelsM, M: levelsM.map(at) });
}

/**
 * Where either falls, the steeper fall, since both may describe the same one. Where both rise, each scales
 * the other by its ratio to the standard, so that standard air changes nothing and no rise becomes a fall.
 */
function jointGradient(surface: number, upper: number): number {
  if (surface < 0 || upper < 0) return Math.min(surface, upper);
  return Math.min((surface * upper) / STANDARD_GRADIENT_PER_M, Math.max(surface, upper));
}

/**
 * The upper air joined to a surface layer; both start at the sea. Gradients are joined and not values,
 * because a step between two instruments' values would be a layer that neither measured. Above the
 * surface layer the result is `upper` itself.
 */
export function joined(surface: MTable, upper: MTable): MTable {
  const at = (table: MTable, heightM: number): number => extrapolate(table.heightsM, table.M, heightM);
  const isLow = (heightM: number): boolean => heightM < SURFACE_LAYER_TOP_M;
  const lowM = [
    ...distinctSorted([...surface.heightsM, ...upper.heightsM].filter(isLow)),
    SURFACE_LAYER_TOP_M,
  ];
  const highM = upper.heightsM.filter((heightM) => heightM > SURFACE_LAYER_TOP_M);
  const heightsM = [...lowM, ...highM];
  const M = heightsM.map((heightM) => at(upper, heightM));
  for (let i = lowM.length - 1; i > 0; i--) {
    const depthM = lowM[i] - lowM[i - 1];
    const gradient = (table: MTable): number => (at(table, lowM[i]) - at(table, lowM[i - 1])) / depthM;
    M[i - 1] = M[i] - depthM * jointGradient(gradient(surface), gradient(upper));
  }
  return { heightsM, M };
}

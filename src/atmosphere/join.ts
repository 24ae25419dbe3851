import { clamp, distinctSorted, extrapolate } from '../math/interpolate.ts';
import { STANDARD_GRADIENT_PER_M as STANDARD, SURFACE_LAYER_TOP_M, toppedOff, type MTable } from './table.ts';

/** Nothing higher bends a ray back into the solver's 5000 m. */
const HIGHEST_LEVEL_M = 6000;

/** A sounding from the sea up. The air is standard below its first level and above its last. */
export function soundingTable({ heightsM, M }: MTable): MTable {
  const last = heightsM.length - 1;
  const at = (heightM: number): number => {
    const measuredM = clamp(heightM, heightsM[0], heightsM[last]);
    return extrapolate(heightsM, M, measuredM) + STANDARD * (heightM - measuredM);
  };
  const levelsM = [0, ...heightsM.filter((heightM) => heightM > 0 && heightM < HIGHEST_LEVEL_M)];
  if (heightsM[last] >= HIGHEST_LEVEL_M) levelsM.push(HIGHEST_LEVEL_M);
  return toppedOff({ heightsM: levelsM, M: levelsM.map(at) });
}

/**
 * Where either falls, the steeper fall, since both may describe the same one. Where both rise, each scales
 * the other by its ratio to the standard, so that standard air changes nothing and no rise becomes a fall.
 */
function jointGradient(surface: number, upper: number): number {
  if (surface < 0 || upper < 0) return Math.min(surface, upper);
  return Math.min((surface * upper) / STANDARD, Math.max(surface, upper));
}

/**
 * The upper air standing on a surface layer; both start at the sea. Gradients are joined and not values,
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

/** Modified refractivity, linear between ascending heights above sea level. */
export interface MTable {
  readonly heightsM: readonly number[];
  readonly M: readonly number[];
}

/** In M-units: the standard atmosphere, or an earth of 4/3 its radius. */
export const STANDARD_GRADIENT_PER_M = 0.118;

import { clamp, distinctSorted, mix } from '../math/interpolate.ts';
import { STANDARD_GRADIENT_PER_M, type MTable } from './table.ts';

export interface Duct {
  readonly kind: 'evaporation' | 'surface' | 'surface-based' | 'elevated';
  /** The table's lowest height, unless the duct is elevated. */
  readonly baseM: number;
  /** Also the top of the trapping layer. */
  readonly topM: number;
  /** The base of the trapping layer, where M is greatest. */
  readonly layerBaseM: number;
  /** How far M falls across the trapping layer. */
  readonly mDeficit: number;
  /** Trapping sets in gradually about this frequency. */
  readonly lowestFrequencyMHz: number;
}

const LIGHT_M_PER_MICROSECOND = 299.792458;
/**
 * The first mode's phase across a duct, by the WKB condition. For the evaporation duct it is lowered
 * from 3/8, to agree with the customary rule of 360 GHz / (height in m)^1.5 in neutral air.
 */
const FIRST_MODE_CYCLES = { evaporation: 0.33, surface: 3 / 8, 'surface-based': 3 / 8, elevated: 1 / 4 };

/** ∫ √(2·10⁻⁶ (M − M at the top)) dz across a duct, and the height at which the duct ends below. */
function phaseBelow(
  { heightsM, M }: MTable,
  top: number,
): { integralM: number; baseM: number; isOpen: boolean } {
  let integralM = 0;
  for (let i = top; i > 0; i--) {
    const [upper, lower] = [M[i] - M[top], Math.max(M[i - 1] - M[top], 0)];
    const isLast = M[i - 1] < M[top];
    const footM = isLast ? mix(heightsM[i], heightsM[i - 1], upper / (M[i] - M[i - 1])) : heightsM[i - 1];
    const [a, b] = [Math.sqrt(upper), Math.sqrt(lower)];
    const meanRoot = a + b > 0 ? ((2 / 3) * (upper + a * b + lower)) / (a + b) : 0;
    integralM += Math.sqrt(2e-6) * meanRoot * (heightsM[i] - footM);
    if (isLast) return { integralM, baseM: footM, isOpen: true };
  }
  return { integralM, baseM: heightsM[0], isOpen: false };
}

/**
 * One duct for each run of falling M, from the lowest up.
 * `evaporationTopM` is the height up to which a fall from the sea is the evaporation duct.
 */
export function ductsIn(table: MTable, evaporationTopM = 0): Duct[] {
  const { heightsM, M } = table;
  const ducts: Duct[] = [];
  let first = 0;
  for (let top = 1; top < M.length; top++) {
    if (M[top] >= M[top - 1]) first = top;
    if (first === top || M[top + 1] < M[top]) continue;
    const { integralM, baseM, isOpen } = phaseBelow(table, top);
    const fromSurface = evaporationTopM > 0 && heightsM[top] <= evaporationTopM ? 'evaporation' : 'surface';
    const kind = isOpen ? 'elevated' : first > 0 ? 'surface-based' : fromSurface;
    ducts.push({
      kind,
      baseM,
      topM: heightsM[top],
      layerBaseM: heightsM[first],
      mDeficit: M[first] - M[top],
      lowestFrequencyMHz: (LIGHT_M_PER_MICROSECOND * FIRST_MODE_CYCLES[kind]) / integralM,
    });
  }
  return ducts;
}

/**
 * A trapping layer, in which M falls. On the sea it makes a surface duct. Aloft it makes a surface-based
 * duct if M falls below its value at the sea, and otherwise an elevated one.
 */
export interface Layer {
  readonly baseM: number;
  readonly thicknessM: number;
  /** How far M falls from the layer's base to its top, in M-units. */
  readonly mDeficit: number;
}

/** A typical layer for each kind of duct, to start from. */
export const TYPICAL_LAYERS = {
  surface: { baseM: 0, thicknessM: 80, mDeficit: 15 },
  'surface-based': { baseM: 100, thicknessM: 50, mDeficit: 30 },
  elevated: { baseM: 600, thicknessM: 100, mDeficit: 20 },
} as const satisfies Record<string, Layer>;

/** The standard atmosphere with these layers in it, from 0 at the sea. Where two overlap, both deficits count. */
export function layeredTable(layers: readonly Layer[]): MTable {
  const edgesM = distinctSorted([
    0,
    ...layers.flatMap(({ baseM, thicknessM }) => [baseM, baseM + thicknessM]),
  ]);
  const heightsM = [...edgesM, edgesM[edgesM.length - 1] + 1000];
  const fallTo = (heightM: number): number =>
    layers.reduce(
      (sum, layer) => sum + layer.mDeficit * clamp((heightM - layer.baseM) / layer.thicknessM, 0, 1),
      0,
    );
  let rise = 0;
  const M = heightsM.map((heightM, i) => {
    const belowM = heightsM[Math.max(i - 1, 0)];
    const middleM = (belowM + heightM) / 2;
    const inLayer = layers.some(({ baseM, thicknessM }) => middleM > baseM && middleM < baseM + thicknessM);
    if (!inLayer) rise += STANDARD_GRADIENT_PER_M * (heightM - belowM);
    return rise - fallTo(heightM);
  });
  return { heightsM, M };
}

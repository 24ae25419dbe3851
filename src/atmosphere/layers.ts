import { clamp, distinctSorted } from '../math/interpolate.ts';
import { STANDARD_GRADIENT_PER_M, type MTable } from './table.ts';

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

import type { Layer } from '../../../../src/atmosphere/ducts.ts';
import { AIR_LIMITS } from '../../../../src/atmosphere/limits.ts';
import { clampTo } from '../../../../src/support/checks.ts';

/** The base carries the whole layer up and down. The top sets its thickness and, sideways, its deficit. */
export type Handle = 'base' | 'top';

/** Of a handle on the chart of M against height. */
export interface Move {
  readonly upM: number;
  readonly rightM: number;
}

const DEFICIT_STEP = 0.5;
const ARROWS: Record<string, readonly [up: number, right: number]> = {
  ArrowUp: [1, 0],
  ArrowDown: [-1, 0],
  ArrowRight: [0, 1],
  ArrowLeft: [0, -1],
  PageUp: [10, 0],
  PageDown: [-10, 0],
};

/** What moves lands on a round value, and what does not stays as it was typed. */
function shifted(value: number, by: number, step: number): number {
  return Math.abs(by) < step / 2 ? value : Number((Math.round((value + by) / step) * step).toFixed(4));
}

export function movedLayer(layer: Layer, handle: Handle, { upM, rightM }: Move, stepM: number): Layer {
  if (handle === 'base')
    return { ...layer, baseM: clampTo(shifted(layer.baseM, upM, stepM), AIR_LIMITS.layerBaseM) };
  return {
    ...layer,
    thicknessM: clampTo(shifted(layer.thicknessM, upM, stepM), AIR_LIMITS.layerThicknessM),
    mDeficit: clampTo(shifted(layer.mDeficit, -rightM, DEFICIT_STEP), AIR_LIMITS.layerMDeficit),
  };
}

/** An arrow moves a handle by `stepM` or one M-unit, and ten times as far with Shift. */
export function moveOfKey({ key, shiftKey }: KeyboardEvent, stepM: number): Move | undefined {
  if (!Object.hasOwn(ARROWS, key)) return undefined;
  const [up, right] = ARROWS[key];
  const times = shiftKey ? 10 : 1;
  return { upM: up * times * stepM, rightM: right * times };
}

import { svg, type SVGTemplateResult } from 'lit';
import type { Duct } from '../../../src/atmosphere/ducts.ts';
import { knotsOf, refractivityOf, type Profile } from '../../../src/atmosphere/profile.ts';
import { heightAxisM } from '../../../src/engine/paths/axes.ts';
import { distinctSorted } from '../../../src/math/interpolate.ts';
import type { Axis } from './axes.ts';
import type { Box } from './layout.ts';

export type Band = Pick<Duct, 'baseM' | 'topM'>;

export interface Curve {
  readonly heightsM: readonly number[];
  readonly M: readonly number[];
}

/** With every corner of the profile, and without the sea's own value, which would squeeze all the rest. */
export function curveOf(profile: Profile, topM: number): Curve {
  const rowsM = heightAxisM(topM);
  const cornersM = knotsOf(profile).filter((heightM) => heightM > rowsM[0] && heightM < topM);
  const heightsM = Array.from(distinctSorted([...rowsM, ...cornersM]));
  return { heightsM, M: heightsM.map(refractivityOf(profile)) };
}

/** Shades each duct that reaches into the box. One within another shows darker. */
export function renderBands(bands: readonly Band[], box: Box, height: Axis): SVGTemplateResult[] {
  return bands.flatMap(({ baseM, topM }) => {
    const [topY, baseY] = [Math.max(height.pixelOf(topM), box.top), height.pixelOf(baseM)];
    if (baseY <= topY) return [];
    return svg`<rect class="duct" x=${box.left} y=${topY} width=${box.width} height=${Math.max(baseY - topY, 1)} />`;
  });
}

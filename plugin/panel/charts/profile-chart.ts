import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { Duct } from '../../../src/atmosphere/ducts.ts';
import { breakpointsOf, refractivityOf, type Profile } from '../../../src/atmosphere/profile.ts';
import { SURFACE_HEIGHTS_M } from '../../../src/atmosphere/table.ts';
import { heightAxisM } from '../../../src/engine/paths/axes.ts';
import { conditionsOf, ductsOf } from '../../../src/engine/weather/conditions.ts';
import { distinctSorted } from '../../../src/math/interpolate.ts';
import { formatHeight, metresPerHeightUnit, type Units } from '../../../src/units/units.ts';
import { Axis, lineThrough, renderFrame, type Box } from './axes.ts';
import type { Plot } from './plot.ts';

export type Band = Pick<Duct, 'baseM' | 'topM'>;

export interface Curve {
  readonly heightsM: readonly number[];
  readonly M: readonly number[];
}

/** With every corner of the profile, and without the sea's own value, which would squeeze all the rest. */
export function curveOf(profile: Profile, topM: number): Curve {
  const rowsM = heightAxisM(topM);
  const cornersM = breakpointsOf(profile).filter((heightM) => heightM > rowsM[0] && heightM < topM);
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

/**
 * M against height, counted from its least value since only differences bend rays. The ducts at the
 * antenna are shaded. Where the air changes along the path, that at its far end is dashed.
 */
export function renderProfileChart({ scenario, result, layout, height }: Plot): SVGTemplateResult {
  const box = layout.profile;
  const { ceilingM } = scenario.coverage;
  const { units } = scenario.view;
  const profiles = result?.profiles ?? [conditionsOf(scenario).profile];
  const ends = profiles.length > 1 ? [profiles[0], profiles.at(-1)!] : profiles;
  const curves = ends.map((profile) => {
    const { heightsM, M } = curveOf(profile, ceilingM);
    const least = Math.min(...M);
    return { heightsM, M: M.map((value) => value - least) };
  });
  const span = Math.max(1, ...curves.flatMap(({ M }) => M));
  const across = Axis.across(box, -0.1 * span, 1.08 * span);
  const [near, far] = curves.map(({ heightsM, M }) =>
    lineThrough(heightsM.map((heightM, i) => [across.pixelOf(M[i]), height.pixelOf(heightM)])),
  );

  const bandsAlong = profiles.map((profile) => ductsOf(profile, SURFACE_HEIGHTS_M.at(-1)));
  const shown = bandsAlong[0].filter(({ baseM }) => baseM < ceilingM);
  const above = bandsAlong[0].length - shown.length;
  const caption = captionOf(bandsAlong, ceilingM, units);
  const topCaptionY = box.top + 13;
  const ductY = height.pixelOf(shown.at(-1)?.topM ?? 0);
  // The curve leans right as it climbs, which leaves the corner above a low duct free.
  const captionY = Math.max(ductY - 4, topCaptionY + (above ? 13 : 0));
  const renderCaption = (text: string, y: number): SVGTemplateResult =>
    svg`<text class="caption" x=${box.left + box.width - 3} y=${y} text-anchor="end">${text}</text>`;
  return svg`
    ${renderBands(shown, box, height)}
    ${renderFrame(box, 'M profile', across, height, { labelY: false })}
    ${far ? svg`<path class="line profile far" d=${far} />` : nothing}
    <path class="line profile" d=${near} />
    ${caption ? renderCaption(caption, captionY) : nothing}
    ${above ? renderCaption(`${above === 1 ? 'Duct' : `${above} ducts`} above`, topCaptionY) : nothing}
  `;
}

/** Of the ducts under the ceiling. A single one on the sea is given by its least and greatest height on the path. */
function captionOf(bandsAlong: readonly (readonly Band[])[], ceilingM: number, units: Units): string {
  const shownAlong = bandsAlong.map((bands) => bands.filter(({ baseM }) => baseM < ceilingM));
  const [shown] = shownAlong;
  if (shown.length > 1) return `${shown.length} ducts`;
  if (shown[0]?.baseM > 0) return 'Duct aloft';
  const topsM = shownAlong.map((bands) => bands.findLast(({ baseM }) => baseM === 0)?.topM ?? 0);
  const [leastM, greatestM] = [Math.min(...topsM), Math.max(...topsM)];
  if (greatestM === 0) return bandsAlong[0].length > 0 ? '' : 'No duct';
  const [least, greatest] = [leastM, greatestM].map((each) => Math.round(each / metresPerHeightUnit(units)));
  return least === greatest
    ? `Duct ${formatHeight(topsM[0], units)}`
    : `Duct ${least}–${greatest} ${units.height}`;
}

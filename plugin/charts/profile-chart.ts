import { nothing, svg, type SVGTemplateResult } from 'lit';
import { refractivityOf } from '../../src/atmosphere/profile.ts';
import type { Units } from '../../src/scenario/types.ts';
import { formatHeight, metresPerHeightUnit } from '../../src/units/units.ts';
import { heightAxisM } from '../../src/views/axes.ts';
import { Axis, lineThrough, renderFrame } from './axes.ts';
import type { Plot } from './plot.ts';

/**
 * M against height, counted from its least value since only differences bend rays. The duct at the
 * antenna is shaded. Where the air changes along the path, that at its far end is dashed.
 */
export function renderProfileChart({ scenario, result, layout, height }: Plot): SVGTemplateResult {
  const box = layout.profile;
  const { ceilingM } = scenario.coverage;
  const profiles = result?.profiles ?? [{ evaporationDuctHeightM: scenario.weather.ductHeightM }];
  const ends = profiles.length > 1 ? [profiles[0], profiles.at(-1)!] : profiles;
  const heightsM = Array.from(heightAxisM(ceilingM));
  const curves = ends.map((profile) => {
    const values = heightsM.map(refractivityOf(profile));
    const least = Math.min(...values);
    return values.map((value) => value - least);
  });
  const span = Math.max(...curves.flat());
  const across = Axis.across(box, -0.1 * span, 1.08 * span);
  const [near, far] = curves.map((values) =>
    lineThrough(heightsM.map((heightM, i) => [across.pixelOf(values[i]), height.pixelOf(heightM)])),
  );

  const ductsM = profiles.map((profile) =>
    'evaporationDuctHeightM' in profile ? profile.evaporationDuctHeightM : 0,
  );
  const [ductHeightM] = ductsM;
  const ductY = height.pixelOf(Math.min(ductHeightM, ceilingM));
  const caption = captionOf(ductsM, scenario.view.units);
  // The curve leans right as it climbs, which leaves the corner above a low duct free.
  const captionY = Math.max(ductY - 4, box.top + 13);
  return svg`
    ${ductHeightM > 0 ? svg`<rect class="duct" x=${box.left} y=${ductY} width=${box.width} height=${box.top + box.height - ductY} />` : nothing}
    ${renderFrame(box, layout.wide ? 'M profile (relative)' : 'M profile', across, height, { labelY: false })}
    ${far ? svg`<path class="line profile far" d=${far} />` : nothing}
    <path class="line profile" d=${near} />
    <text class="caption" x=${box.left + box.width - 3} y=${captionY} text-anchor="end">${caption}</text>
  `;
}

function captionOf(ductsM: readonly number[], units: Units): string {
  const [leastM, greatestM] = [Math.min(...ductsM), Math.max(...ductsM)];
  if (greatestM === 0) return 'No duct';
  const [least, greatest] = [leastM, greatestM].map((each) => Math.round(each / metresPerHeightUnit(units)));
  return least === greatest
    ? `Duct ${formatHeight(ductsM[0], units)}`
    : `Duct ${least}–${greatest} ${units.height}`;
}

import { nothing, svg, type SVGTemplateResult } from 'lit';
import { refractivityOf } from '../../src/atmosphere/profile.ts';
import { profileOf } from '../../src/scenario/paths.ts';
import { formatHeight } from '../../src/units/units.ts';
import { heightAxisM } from '../../src/views/axes.ts';
import { Axis, lineThrough, renderFrame } from './axes.ts';
import type { Plot } from './plot.ts';

/** M against height, counted from its least value since only differences bend rays. The duct is shaded. */
export function renderProfileChart({ scenario, layout, height }: Plot): SVGTemplateResult {
  const box = layout.profile;
  const { ceilingM } = scenario.coverage;
  const { ductHeightM } = scenario.weather;
  const heightsM = Array.from(heightAxisM(ceilingM));
  const values = heightsM.map(refractivityOf(profileOf(scenario)));
  const least = Math.min(...values);
  const span = Math.max(...values) - least;
  const across = Axis.across(box, -0.1 * span, 1.08 * span);
  const line = lineThrough(
    heightsM.map((heightM, i) => [across.pixelOf(values[i] - least), height.pixelOf(heightM)]),
  );

  const ductY = height.pixelOf(Math.min(ductHeightM, ceilingM));
  const caption = ductHeightM > 0 ? `Duct ${formatHeight(ductHeightM, scenario.view.units)}` : 'No duct';
  // The curve leans right as it climbs, which leaves the corner above a low duct free.
  const captionY = Math.max(ductY - 4, box.top + 13);
  return svg`
    ${ductHeightM > 0 ? svg`<rect class="duct" x=${box.left} y=${ductY} width=${box.width} height=${box.top + box.height - ductY} />` : nothing}
    ${renderFrame(box, layout.wide ? 'M profile (relative)' : 'M profile', across, height, { labelY: false })}
    <path class="line profile" d=${line} />
    <text class="caption" x=${box.left + box.width - 3} y=${captionY} text-anchor="end">${caption}</text>
  `;
}

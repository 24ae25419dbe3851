import { css, html, svg, type TemplateResult } from 'lit';
import { PREVIEW_DEPTH_DB, sampledPattern } from '../../../src/antenna/preview.ts';
import type { Antenna } from '../../../src/antenna/types.ts';
import { formatNumber } from '../../../src/units/units.ts';

const STEPS = 240;
const PLOT = { left: 30, width: 150, top: 5, height: 60 };

/** The beam seen from the side: elevation upward, gain to the right. */
export function patternPreview(antenna: Antenna): TemplateResult {
  const { elevationsDeg, gainsDb } = sampledPattern(antenna, STEPS);
  const { left, width, top, height } = PLOT;
  const xOf = (gainDb: number): string => (left + width * (1 + gainDb / PREVIEW_DEPTH_DB)).toFixed(1);
  const outline = gainsDb.map((gainDb, i) => `L${xOf(gainDb)} ${top + height * (1 - i / STEPS)}`).join('');
  const span = formatNumber(elevationsDeg[STEPS], 0);
  const lostDb = -gainsDb[STEPS / 2];
  const lost = `${lostDb >= PREVIEW_DEPTH_DB ? 'over ' : ''}${formatNumber(lostDb, 1)} dB under the peak`;
  return html`
    <svg
      class="pattern"
      viewBox="0 0 192 80"
      role="img"
      aria-label="Gain by elevation, to ${span}° either side of the horizon"
    >
      <path class="lobe" d="M${left} ${top + height}${outline}L${left} ${top}" />
      <path class="axis" d="M${left} ${top}v${height}h${width}M${left} ${top + height / 2}h${width}" />
      ${[`+${span}°`, '0°', `−${span}°`].map(
        (text, i) => svg`<text class="elevation" x=${left - 3} y=${top + (i * height) / 2}>${text}</text>`,
      )}
      ${[-30, -20, -10, 0].map(
        (gainDb) =>
          svg`<text x=${xOf(gainDb)} y=${top + height + 9}>${gainDb ? `−${-gainDb}` : '0 dB'}</text>`,
      )}
    </svg>
    ${lostDb > 3.05 ? html`<p class="hint warning">The horizon is ${lost}.</p>` : ''}
  `;
}

export const patternPreviewStyles = css`
  .pattern {
    width: 192px;
    margin-left: calc(var(--_label-width) + 6px);
  }
  .pattern .lobe {
    fill: color-mix(in srgb, var(--_accent) 25%, transparent);
    stroke: var(--_accent);
    stroke-linejoin: round;
  }
  .pattern .axis {
    fill: none;
    stroke: var(--_outline);
  }
  .pattern text {
    fill: var(--_muted);
    font-size: 10px;
    text-anchor: middle;
    dominant-baseline: central;
  }
  .pattern .elevation {
    text-anchor: end;
  }
`;

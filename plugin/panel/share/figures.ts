import { render, svg, type SVGTemplateResult } from 'lit';
import { selectedResultOf, type Snapshot } from '../../../src/briefing/snapshot.ts';
import { resultOf } from '../../../src/engine/assessment.ts';
import { legendTitleOf, outcomeKeyOf, scaleKeyOf } from '../../../src/views/colour-scale.ts';
import { INKS } from '../../../src/views/inks.ts';
import { FONT_FAMILY, PALETTE } from '../../exports/canvas.ts';
import type { Figure } from '../../exports/figure.ts';
import { renderCutChart, renderCutKey } from '../charts/cut-chart.ts';
import { renderFieldChart } from '../charts/field-chart.ts';
import { paintField } from '../charts/paint-field.ts';
import { plotOf, stackedLayoutOf, type Plot } from '../charts/plot.ts';
import { renderProfileChart } from '../charts/profile-chart.ts';
import { chartStyles } from '../charts/seaduct-charts.styles.ts';
import { PLAN_HEIGHT_PX, PLAN_WIDTH_PX, planStyles, renderPlan } from './plan.ts';

/** About the width of a page, so that text prints at the size that it has on a screen. */
const CHART_WIDTH_PX = 680;
const FIELD_HEIGHT_PX = 135;
const SCALE_STEPS = 64;

/** The panel's own charts, in colours for paper, on which a weak signal fades to white. */
const STYLES = `${chartStyles.cssText}${planStyles.cssText}
.paper {
  --_background: #fff; --_text: ${PALETTE.text}; --_muted: ${PALETTE.muted}; --_border: ${PALETTE.line};
  --_accent: ${PALETTE.accent}; --_warning: #b45f06;
  font: 11px ${FONT_FAMILY};
}
.paper .mark { fill: ${PALETTE.text}; stroke: #fff; }
.paper .horizon, .paper .cut-height { stroke: ${PALETTE.text}; }
.paper .duct-top { stroke: ${INKS.duct.day}; }
`;

export function figureOf(
  label: string,
  content: SVGTemplateResult,
  frame: Pick<Figure, 'top' | 'width' | 'height' | 'image'>,
): Figure {
  const root = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  root.classList.add('paper');
  render(content, root);
  return { label, root, styles: STYLES, ...frame };
}

function renderColours(snapshot: Snapshot, { layout }: Plot, y: number): SVGTemplateResult {
  const { scenario } = snapshot;
  const key = scaleKeyOf(snapshot);
  if (!key)
    return svg`${outcomeKeyOf(scenario).map(
      ([name, colour], i) => svg`<rect x=${44 + 190 * i} y=${y} width="14" height="10" fill=${colour} />
        <text x=${62 + 190 * i} y=${y + 9}>${name}</text>`,
    )}`;
  const [left, width] = [260, layout.width - 330];
  const steps = Array.from({ length: SCALE_STEPS }, (_, step) => {
    const at = 4 * Math.round((255 * step) / (SCALE_STEPS - 1));
    const onWhite = [0, 1, 2].map((channel) =>
      Math.round(255 - ((255 - key.ramp[at + channel]) * key.ramp[at + 3]) / 255),
    );
    return svg`<rect x=${left + (width * step) / SCALE_STEPS} y=${y} width=${width / SCALE_STEPS + 0.5} height="9" fill="rgb(${onWhite.join()})" />`;
  });
  const [low, high] = key.ends?.every(({ length }) => length < 9) ? key.ends : [];
  return svg`
    <text class="title" x="44" y=${y + 9}>${legendTitleOf(scenario)}</text>
    ${steps}<rect class="frame" x=${left} y=${y} width=${width} height="9" />
    <text x=${left - 5} y=${y + 9} text-anchor="end">${low}</text><text x=${left + width + 5} y=${y + 9}>${high}</text>
    ${key.ticks.map(({ share, label }) => svg`<text x=${left + share * width} y=${y + 21} text-anchor="middle">${label}</text>`)}`;
}

export function paperFiguresOf(snapshot: Snapshot): Record<'plan' | 'rangeHeight' | 'cut', Figure> {
  const layout = stackedLayoutOf(CHART_WIDTH_PX, FIELD_HEIGHT_PX);
  const plot = plotOf(resultOf(snapshot), selectedResultOf(snapshot), layout);
  const { width, field, cut } = layout;
  const canvas = document.createElement('canvas');
  paintField(canvas, plot, { density: 2, isOnPaper: true });
  const coloursY = field.top + field.height + 23;
  const cutTop = cut.top - field.top;
  return {
    plan: figureOf('Plan of the cover, north up', renderPlan(snapshot), {
      top: 0,
      width: PLAN_WIDTH_PX,
      height: PLAN_HEIGHT_PX,
    }),
    rangeHeight: figureOf(
      'Range and height along the selected bearing',
      svg`${renderFieldChart(plot)}${renderProfileChart(plot)}${renderColours(snapshot, plot, coloursY)}`,
      {
        top: 0,
        width,
        height: coloursY + 24,
        image: { canvas, box: [field.left, field.top, field.width, field.height] },
      },
    ),
    cut: figureOf('Loss against range', svg`${renderCutChart(plot)}${renderCutKey(plot, undefined)}`, {
      top: cutTop,
      width,
      height: layout.height - cutTop,
    }),
  };
}

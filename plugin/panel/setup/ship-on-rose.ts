import { css, nothing, svg, type TemplateResult } from 'lit';
import { sectorWidthDeg } from '../../../src/antenna/azimuth.ts';
import type { FixedBeam, Ship } from '../../../src/antenna/types.ts';
import { radians } from '../../../src/math/special.ts';

function wedge(kind: string, fromDeg: number, widthDeg: number, radius: number): TemplateResult {
  const point = (angleDeg: number): string =>
    `${(radius * Math.sin(radians(angleDeg))).toFixed(2)} ${(-radius * Math.cos(radians(angleDeg))).toFixed(2)}`;
  // In two halves, since one arc cannot go all round.
  const arcs = [0.5, 1].map((part) => `A${radius} ${radius} 0 0 1 ${point(fromDeg + part * widthDeg)}`);
  return svg`<path class=${kind} d="M0 0L${point(fromDeg)}${arcs.join('')}z" />`;
}

/** The hull, its blind sectors and a fixed beam, about the origin of a north-up drawing. */
export function shipOnRose(ship: Ship, beam: FixedBeam | null, radius: number): TemplateResult {
  return svg`
    <g transform="rotate(${ship.headingDeg})">
      ${beam ? wedge('beam', beam.directionDeg - beam.beamwidthDeg / 2, beam.beamwidthDeg, radius) : nothing}
      ${ship.blindSectors.map((sector) => wedge('blind', sector.fromDeg, sectorWidthDeg(sector), radius))}
      <path class="hull" d="M0 -17Q6 -9 6 0V12H-6V0Q-6 -9 0 -17z" />
    </g>
  `;
}

export const shipOnRoseStyles = css`
  .hull {
    fill: var(--_background);
    stroke: var(--_muted);
  }
  .beam,
  .blind {
    fill: currentColor;
    fill-opacity: 0.25;
    stroke: currentColor;
    stroke-opacity: 0.7;
    color: var(--_accent);
  }
  .blind {
    stroke-dasharray: 2 2;
    color: var(--_warning);
  }
`;

import { css, html, LitElement, nothing, svg, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { isBlind, sectorWidthDeg } from '../../../src/antenna/azimuth.ts';
import type { FixedBeam, Ship } from '../../../src/antenna/types.ts';
import {
  MAX_BEARINGS,
  nearestBearingDeg,
  neighbourBearingDeg,
  separationDeg,
  wrapBearingDeg,
} from '../../../src/geo/bearings.ts';
import { radians } from '../../../src/math/special.ts';
import { formatBearing } from '../../../src/units/units.ts';
import { defineElement } from '../controls/element.ts';
import { baseStyles } from '../controls/styles.ts';

function wedge(kind: string, fromDeg: number, widthDeg: number, radius: number): TemplateResult {
  const point = (angleDeg: number): string =>
    `${(radius * Math.sin(radians(angleDeg))).toFixed(2)} ${(-radius * Math.cos(radians(angleDeg))).toFixed(2)}`;
  // In two halves, since one arc cannot go all round.
  const arcs = [0.5, 1].map((part) => `A${radius} ${radius} 0 0 1 ${point(fromDeg + part * widthDeg)}`);
  return svg`<path class=${kind} d="M0 0L${point(fromDeg)}${arcs.join('')}z" />`;
}

/** The hull, its blind sectors and a fixed beam, about the origin of a north-up drawing. */
function shipOnRose(ship: Ship, beam: FixedBeam | null, radius: number): TemplateResult {
  return svg`
    <g transform="rotate(${ship.headingDeg})">
      ${beam ? wedge('beam', beam.directionDeg - beam.beamwidthDeg / 2, beam.beamwidthDeg, radius) : nothing}
      ${ship.blindSectors.map((sector) => wedge('blind', sector.fromDeg, sectorWidthDeg(sector), radius))}
      <path class="hull" d="M0 -17Q6 -9 6 0V12H-6V0Q-6 -9 0 -17z" />
    </g>
  `;
}

const shipOnRoseStyles = css`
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

/** The drawing spans this far from its centre. */
const HALF_SIZE = 76;
const RING = 59;
const SNAP_DEG = 5;
/** A press this close to a bearing takes hold of it. */
const GRAB_DEG = { mouse: 6, touch: 10 };
const DRAG_START_PX = 4;
const ARROW_STEPS: Record<string, number> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

const CARD = svg`
  <circle class="ring" r=${RING} />
  ${Array.from(
    { length: 36 },
    (_, i) => svg`<path class="tick" d="M0 ${-RING}v${i % 3 ? 3 : 6}" transform="rotate(${i * 10})" />`,
  )}
  ${['N', '030', '060', 'E', '120', '150', 'S', '210', '240', 'W', '300', '330'].map((text, i) => {
    const [x, y] = [Math.sin((i * Math.PI) / 6), -Math.cos((i * Math.PI) / 6)];
    const radius = RING + (i % 3 ? 11 : 9);
    return svg`<text class=${i % 3 ? '' : 'cardinal'} x=${radius * x} y=${radius * y}>${text}</text>`;
  })}
`;

interface Drag {
  readonly start: PointerEvent;
  /** The bearings that stay where they are. */
  readonly othersDeg: readonly number[];
  moved: boolean;
}

/** Press to add or select a bearing, drag to turn it. Arrows select, Shift and arrows turn, Delete removes. */
class CompassRose extends LitElement {
  static override styles = [
    baseStyles,
    shipOnRoseStyles,
    css`
      svg {
        display: block;
        overflow: visible;
        border-radius: 50%;
        cursor: crosshair;
        touch-action: none;
        user-select: none;
      }
      svg:focus:not(:focus-visible) {
        outline: 0;
      }
      .ring {
        fill: var(--_surface);
        stroke: var(--_outline);
      }
      .tick {
        stroke: var(--_outline);
      }
      text {
        fill: var(--_muted);
        font-size: 9px;
        text-anchor: middle;
        dominant-baseline: central;
      }
      .cardinal {
        fill: var(--_text);
        font-size: 11px;
        font-weight: 600;
      }
      .radial {
        stroke: var(--_muted);
        stroke-width: 1.2;
      }
      .selected {
        fill: var(--_accent);
        stroke: var(--_accent);
        stroke-width: 2.5;
      }
      .hub {
        fill: var(--_text);
      }
    `,
  ];

  @property({ attribute: false }) bearingsDeg: readonly number[] = [0];
  @property({ attribute: false }) selectedDeg = 0;
  @property({ attribute: false }) ship: Ship = { headingDeg: 0, blindSectors: [] };
  @property({ attribute: false }) fixedBeam: FixedBeam | null = null;
  @property({ attribute: false }) set: (bearingsDeg: readonly number[], selectedDeg: number) => void =
    () => {};

  #drag?: Drag;

  get #othersDeg(): number[] {
    return this.bearingsDeg.filter((bearingDeg) => bearingDeg !== this.selectedDeg);
  }

  /** Undefined at the hub, where a press has no direction. */
  #bearingAt({ clientX, clientY }: PointerEvent): number | undefined {
    const { left, top, width, height } = this.getBoundingClientRect();
    const [east, north] = [clientX - left - width / 2, top + height / 2 - clientY];
    if (Math.hypot(east, north) < width / 20) return undefined;
    return wrapBearingDeg((Math.atan2(east, north) * 180) / Math.PI);
  }

  #onPointerDown(event: PointerEvent): void {
    const pressedDeg = this.#bearingAt(event);
    if (pressedDeg === undefined || event.button !== 0 || !event.isPrimary) return;
    const nearestDeg = nearestBearingDeg(this.bearingsDeg, pressedDeg);
    const reachDeg = event.pointerType === 'touch' ? GRAB_DEG.touch : GRAB_DEG.mouse;
    const grabs =
      separationDeg(nearestDeg, pressedDeg) <= reachDeg || this.bearingsDeg.length >= MAX_BEARINGS;
    const heldDeg = grabs ? nearestDeg : Math.round(pressedDeg / SNAP_DEG) * SNAP_DEG;
    const othersDeg = this.bearingsDeg.filter((bearingDeg) => bearingDeg !== heldDeg);
    this.#drag = { start: event, othersDeg, moved: false };
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.set([...othersDeg, heldDeg], heldDeg);
  }

  #onPointerMove(event: PointerEvent): void {
    const drag = this.#drag;
    if (drag?.start.pointerId !== event.pointerId) return;
    const { clientX, clientY } = drag.start;
    drag.moved ||= Math.hypot(event.clientX - clientX, event.clientY - clientY) >= DRAG_START_PX;
    const bearingDeg = this.#bearingAt(event);
    if (!drag.moved || bearingDeg === undefined) return;
    this.set([...drag.othersDeg, Math.round(bearingDeg)], Math.round(bearingDeg));
  }

  #onKeyDown(event: KeyboardEvent): void {
    const steps = ARROW_STEPS[event.key];
    const othersDeg = this.#othersDeg;
    if (steps && event.shiftKey) {
      // Step over other bearings: landing on one would swallow it.
      let turnedDeg = this.selectedDeg;
      do turnedDeg = wrapBearingDeg(turnedDeg + steps);
      while (othersDeg.includes(turnedDeg));
      this.set([...othersDeg, turnedDeg], turnedDeg);
    } else if (steps) {
      this.set(this.bearingsDeg, neighbourBearingDeg(this.bearingsDeg, this.selectedDeg, steps));
    } else if ((event.key === 'Delete' || event.key === 'Backspace') && othersDeg.length > 0) {
      this.set(othersDeg, this.selectedDeg);
    } else {
      return;
    }
    event.preventDefault();
  }

  protected override render(): TemplateResult {
    // Many radials would fill the hub, so they shorten as they crowd.
    const inner = Math.min(44, this.bearingsDeg.length / 2);
    const blind = isBlind(this.ship, this.selectedDeg) ? ', in a blind sector' : '';
    const place = `${this.bearingsDeg.indexOf(this.selectedDeg) + 1} of ${this.bearingsDeg.length}`;
    return html`
      <svg
        viewBox="${-HALF_SIZE} ${-HALF_SIZE} ${2 * HALF_SIZE} ${2 * HALF_SIZE}"
        tabindex="0"
        role="slider"
        aria-label="Compass rose"
        aria-description="Arrows select a bearing, Shift and arrows turn it, Delete removes it."
        aria-valuemin="0"
        aria-valuemax="360"
        aria-valuenow=${this.selectedDeg}
        aria-valuetext="${formatBearing(this.selectedDeg)} true, ${place}${blind}"
        @pointerdown=${(event: PointerEvent) => this.#onPointerDown(event)}
        @pointermove=${(event: PointerEvent) => this.#onPointerMove(event)}
        @lostpointercapture=${() => (this.#drag = undefined)}
        @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
      >
        ${CARD} ${shipOnRose(this.ship, this.fixedBeam, RING)}
        ${this.#othersDeg.map(
          (bearingDeg) =>
            svg`<path class="radial" d="M0 ${-inner}V${-RING}" transform="rotate(${bearingDeg})" />`,
        )}
        <g class="selected" transform="rotate(${this.selectedDeg})">
          <path d="M0 0V${-RING + 4}" />
          <circle cy=${-RING + 4} r="3" />
        </g>
        <circle class="hub" r="3" />
      </svg>
    `;
  }
}

defineElement('seaduct-compass-rose', CompassRose);

import { css, html, LitElement, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Layer } from '../../../../src/atmosphere/ducts.ts';
import { AIR_LIMITS } from '../../../../src/atmosphere/limits.ts';
import { refractivityOf, type Profile } from '../../../../src/atmosphere/profile.ts';
import { clamp } from '../../../../src/math/interpolate.ts';
import { formatHeight, formatNumber, metresPerHeightUnit, type Units } from '../../../../src/units/units.ts';
import { Axis, crisp, lineThrough, plotStyles, renderFrame } from '../../charts/axes.ts';
import { curveOf, renderBands, type Band } from '../../charts/profile-chart.ts';
import { defineElement } from '../../controls/element.ts';
import { baseStyles } from '../../controls/styles.ts';
import { movedLayer, moveOfKey, type Handle } from './layer-moves.ts';

const airChartStyles = css`
  :host {
    position: relative;
    user-select: none;
  }
  svg {
    display: block;
    width: 100%;
    font-size: 11px;
  }
  ${plotStyles}
  .duct {
    fill: var(--_accent);
    opacity: 0.2;
  }
  .profile {
    stroke: var(--_text);
    stroke-width: 1.5;
    stroke-linejoin: round;
  }
  .antenna {
    stroke: var(--_warning);
    stroke-dasharray: 4 3;
  }
  .handle {
    position: absolute;
    display: grid;
    place-items: center;
    width: var(--_control-height);
    height: var(--_control-height);
    border-radius: 50%;
    cursor: move;
    touch-action: none;
    translate: -50% -50%;
  }
  .handle::before {
    content: '';
    width: 12px;
    height: 12px;
    border: 2px solid var(--_accent);
    border-radius: 50%;
    background: var(--_background);
  }
  .handle.base {
    cursor: ns-resize;
  }
  .handle.base::before {
    border-radius: 2px;
  }
  .handle.selected::before,
  .handle:hover::before {
    background: var(--_accent);
  }
`;

const SIZE = { width: 314, height: 196 };
const BOX = { left: 38, top: 22, width: 268, height: 154 };
const LEAST_TOP_M = 200;
/** Room to drag into: above the highest duct as a factor, and beside the curve in M-units. */
const HEADROOM = 1.5;
const SIDE_ROOM = 15;
const HELP = {
  base: 'Up and down arrows move the layer.',
  top: 'Up and down arrows set the thickness, left and right the M deficit.',
};

export interface AirChartOptions {
  readonly profile: Profile;
  readonly ducts: readonly Band[];
  readonly antennaHeightM: number;
  readonly units: Units;
  /** Those that can be dragged. */
  readonly layers: readonly Layer[];
  readonly selectedIndex: number;
  readonly select: (index: number) => void;
  readonly set: (index: number, layer: Layer) => void;
}

interface Scales {
  readonly topM: number;
  /** The M that is shown as 0. */
  readonly zeroM: number;
  readonly across: Axis;
  readonly up: Axis;
}

interface Drag {
  readonly start: PointerEvent;
  readonly index: number;
  readonly handle: Handle;
  readonly layer: Layer;
  /** Held still, or the chart would run away under the pointer. */
  readonly scales: Scales;
}

function scalesOf({ profile, ducts, layers, antennaHeightM, units }: AirChartOptions): Scales {
  const topsM = [...ducts.map((duct) => duct.topM), ...layers.map((each) => each.baseM + each.thicknessM)];
  const topM = Math.max(LEAST_TOP_M, HEADROOM * Math.max(antennaHeightM, ...topsM));
  const { M } = curveOf(profile, topM);
  const zeroM = Math.min(...M);
  const span = Math.max(...M, zeroM + 1) - zeroM;
  const room = Math.max(layers.length > 0 ? SIDE_ROOM : 0, 0.08 * span);
  return {
    topM,
    zeroM,
    across: Axis.across(BOX, -room, span + room),
    up: Axis.up(BOX, 0, topM, metresPerHeightUnit(units)),
  };
}

/** M against height over the antenna, tall enough for every duct, with two handles on each layer. */
class AirChart extends LitElement {
  static override styles = [baseStyles, airChartStyles];

  @property({ attribute: false }) options!: AirChartOptions;
  @state() private drag?: Drag;
  #scales!: Scales;

  #stepM({ topM }: Scales): number {
    const unitM = metresPerHeightUnit(this.options.units);
    return unitM * (topM / unitM > 1500 ? 10 : topM / unitM > 500 ? 5 : 1);
  }

  #onPointerDown(event: PointerEvent, index: number, handle: Handle): void {
    if (event.button !== 0 || !event.isPrimary) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.drag = { start: event, index, handle, layer: this.options.layers[index], scales: this.#scales };
    this.options.select(index);
  }

  #onPointerMove({ pointerId, clientX, clientY }: PointerEvent): void {
    if (this.drag?.start.pointerId !== pointerId) return;
    const { start, index, handle, layer, scales } = this.drag;
    const zoom = this.getBoundingClientRect().width / SIZE.width;
    const along = (axis: Axis, pixels: number): number => axis.valueAt(pixels / zoom) - axis.valueAt(0);
    const move = {
      upM: along(scales.up, clientY - start.clientY),
      rightM: along(scales.across, clientX - start.clientX),
    };
    this.options.set(index, movedLayer(layer, handle, move, this.#stepM(scales)));
  }

  #onKeyDown(event: KeyboardEvent, index: number, handle: Handle): void {
    const { layers, units, set } = this.options;
    const stepM = units.height === 'ft' ? 10 * metresPerHeightUnit(units) : 5;
    const move = moveOfKey(event, stepM);
    if (this.drag && event.key === 'Escape') {
      set(this.drag.index, this.drag.layer);
      this.drag = undefined;
    } else if (move) {
      set(index, movedLayer(layers[index], handle, move, stepM));
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  #renderHandle(layer: Layer, index: number, handle: Handle): TemplateResult {
    const { units, selectedIndex, select } = this.options;
    const [valueM, limit] =
      handle === 'base'
        ? [layer.baseM, AIR_LIMITS.layerBaseM]
        : [layer.thicknessM, AIR_LIMITS.layerThicknessM];
    const rest = handle === 'base' ? '' : ` thick, M deficit ${formatNumber(layer.mDeficit, 1)}`;
    return html`
      <div
        class="handle ${handle} ${index === selectedIndex ? 'selected' : ''}"
        tabindex="0"
        role="slider"
        aria-label="Layer ${index + 1} ${handle}"
        aria-description=${HELP[handle]}
        aria-orientation="vertical"
        aria-valuemin=${limit.min}
        aria-valuemax=${limit.max}
        aria-valuenow=${valueM}
        aria-valuetext="${formatHeight(valueM, units)}${rest}"
        @focus=${() => select(index)}
        @pointerdown=${(event: PointerEvent) => this.#onPointerDown(event, index, handle)}
        @pointermove=${(event: PointerEvent) => this.#onPointerMove(event)}
        @lostpointercapture=${() => (this.drag = undefined)}
        @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, index, handle)}
      ></div>
    `;
  }

  #pointAt(heightM: number, M: number): [x: number, y: number] {
    const { across, up, zeroM } = this.#scales;
    return [
      clamp(across.pixelOf(M - zeroM), BOX.left, BOX.left + BOX.width),
      Math.max(up.pixelOf(heightM), BOX.top),
    ];
  }

  protected override willUpdate(): void {
    if (this.drag && !this.options.layers[this.drag.index]) this.drag = undefined;
    this.#scales = this.drag?.scales ?? scalesOf(this.options);
  }

  /** The handles are HTML, since a touch on a part of an SVG would scroll the panel. */
  protected override updated(): void {
    const { layers, profile } = this.options;
    const refractivityAt = refractivityOf(profile);
    const [footM] = curveOf(profile, this.#scales.topM).heightsM;
    const heightsM = layers.flatMap(({ baseM, thicknessM }) => [baseM, baseM + thicknessM]);
    this.renderRoot.querySelectorAll<HTMLElement>('.handle').forEach(({ style }, i) => {
      const [x, y] = this.#pointAt(heightsM[i], refractivityAt(Math.max(heightsM[i], footM)));
      style.left = `${(100 * x) / SIZE.width}%`;
      style.top = `${(100 * y) / SIZE.height}%`;
    });
  }

  protected override render(): TemplateResult {
    const { profile, ducts, layers, antennaHeightM, units } = this.options;
    const { topM, across, up } = this.#scales;
    const { heightsM, M } = curveOf(profile, topM);
    const antennaY = crisp(up.pixelOf(antennaHeightM));
    return html`
      <svg
        viewBox="0 0 ${SIZE.width} ${SIZE.height}"
        role="img"
        aria-label="M against height, with ducts shaded"
      >
        ${renderBands(ducts, BOX, up)}
        ${renderFrame(BOX, `Height (${units.height}) against relative M`, across, up)}
        <text x=${BOX.left + BOX.width} y=${BOX.top - 10} text-anchor="end">
          ${ducts.length > 0 ? 'Shaded: duct' : 'No duct'}
        </text>
        <path class="antenna" d="M${BOX.left} ${antennaY}h${BOX.width}" />
        <path class="profile" d=${lineThrough(heightsM.map((heightM, i) => this.#pointAt(heightM, M[i])))} />
        <text class="caption" x=${BOX.left + BOX.width - 3} y=${antennaY - 4} text-anchor="end">Antenna</text>
      </svg>
      ${layers.map((layer, i) => [this.#renderHandle(layer, i, 'base'), this.#renderHandle(layer, i, 'top')])}
    `;
  }
}

defineElement('seaduct-air-chart', AirChart);

import type { Scene } from 'cesium';
import { isBlind } from '../../src/antenna/azimuth.ts';
import { footprintShowsAnswer } from '../../src/engine/answers/criterion.ts';
import { hasCurtain } from '../../src/engine/paths/results.ts';
import {
  BLIND_READING,
  describeAnswerAt,
  describeAt,
  describePlace,
  type Cursor,
} from '../../src/views/reading.ts';
import type { State } from '../state/store.ts';
import { toCanvas, type CesiumNamespace } from './cesium.ts';
import { shownResults } from './curtain-plan.ts';
import type { Layout } from './layout.ts';

const GAP_PX = 14;

/** The cursor and its reading. They are HTML over the canvas, so pointing never redraws the globe. */
export class Readout {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #root = element({ position: 'absolute', display: 'none', pointerEvents: 'none' });
  readonly #value = element({ fontSize: '14px', fontWeight: '600' });
  readonly #place = element({ color: 'var(--seaduct-muted, #a9bccd)' });
  readonly #card = element({
    position: 'absolute',
    padding: '5px 9px',
    border: '1px solid var(--seaduct-border, #34495e)',
    borderRadius: '4px',
    background: 'var(--seaduct-background, #0b1622)',
    color: 'var(--seaduct-text, #f2f7fc)',
    font: '12px/1.45 var(--seaduct-font, system-ui, sans-serif)',
    fontVariantNumeric: 'tabular-nums',
    whiteSpace: 'nowrap',
  });

  constructor(cesium: CesiumNamespace, scene: Scene) {
    this.#cesium = cesium;
    this.#scene = scene;
    const ring = element({
      position: 'absolute',
      inset: '-6px',
      border: '2px solid #fff',
      borderRadius: '50%',
      boxShadow: '0 0 0 1.5px #050c16',
    });
    this.#card.append(this.#value, this.#place);
    this.#root.append(ring, this.#card);
    this.#root.className = 'seaduct-readout';
    scene.canvas.after(this.#root);
  }

  update(state: State, layout: Layout | undefined): void {
    const { scenario, cursor, progress } = state;
    const { style } = this.#root;
    style.display = 'none';
    const reading = cursor && readingOf(state, cursor);
    if (!reading || !layout) return;
    const { bearingDeg, rangeM, heightM, onFootprint } = cursor;
    const point = layout.point(bearingDeg, rangeM, onFootprint ? 0 : heightM);
    const pixel = toCanvas(this.#cesium, this.#scene, point);
    const { clientWidth, clientHeight, offsetLeft, offsetTop } = this.#scene.canvas;
    if (!pixel || pixel.x < 0 || pixel.y < 0 || pixel.x > clientWidth || pixel.y > clientHeight) return;

    this.#value.textContent = progress < 1 ? `${reading} (updating)` : reading;
    this.#place.textContent = describePlace(scenario, cursor);
    Object.assign(style, {
      display: 'block',
      left: `${offsetLeft + pixel.x}px`,
      top: `${offsetTop + pixel.y}px`,
    });

    const { offsetWidth, offsetHeight } = this.#card;
    const fitsRight = pixel.x + GAP_PX + offsetWidth <= clientWidth;
    this.#card.style.left = `${fitsRight ? GAP_PX : Math.max(-GAP_PX - offsetWidth, -pixel.x)}px`;
    this.#card.style.top = `${pixel.y >= GAP_PX + offsetHeight ? -GAP_PX - offsetHeight : GAP_PX}px`;
  }

  destroy(): void {
    this.#root.remove();
  }
}

function readingOf({ scenario, results, allRound }: State, cursor: Cursor): string | undefined {
  const { bearingDeg, rangeM, heightM, onFootprint } = cursor;
  if (onFootprint && !scenario.view.footprint) return undefined;
  if (onFootprint && isBlind(scenario.ship, bearingDeg)) return BLIND_READING;
  const shown = onFootprint ? allRound : shownResults(scenario, results);
  const result = shown.find((each) => each.bearingDeg === bearingDeg);
  if (result && onFootprint && footprintShowsAnswer(scenario))
    return describeAnswerAt(result, scenario, rangeM);
  if (!hasCurtain(result) || rangeM > result.grid.rangesM.at(-1)! || heightM > result.grid.heightsM.at(-1)!)
    return undefined;
  return describeAt(result, scenario, cursor);
}

function element(style: Partial<CSSStyleDeclaration>): HTMLDivElement {
  const div = document.createElement('div');
  Object.assign(div.style, style);
  return div;
}

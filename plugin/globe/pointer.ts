import type { Cartesian2, Scene } from 'cesium';
import { withNewStation, withStationChanged } from '../../src/engine/weather/stations.ts';
import type { Position } from '../../src/geo/geodesic.ts';
import { MAX_STATIONS } from '../../src/scenario/limits.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import type { Cursor } from '../../src/views/reading.ts';
import type { Store } from '../state/store.ts';
import type { CesiumNamespace } from './cesium.ts';
import type { Layout } from './layout.ts';
import { Picker } from './picking.ts';

/** A press that moves further is a drag and not a click, as in Cesium. */
const CLICK_TOLERANCE_PX = 5;

/** A marker under the pointer. */
interface MarkerHit {
  readonly centre: Cartesian2;
  readonly position: Position;
  /** The index of a weather station. Absent for the antenna. */
  readonly station?: number;
}

interface Press {
  readonly pointerId: number;
  readonly start: Cartesian2;
  /** Set if the press began on a marker. */
  readonly marker?: MarkerHit;
  moved: boolean;
  cancelled: boolean;
}

/**
 * Placing, dragging, selecting and pointing. The host sees every event, except the moves that drag
 * a marker: without those its camera holds still, and none of its settings need change.
 */
export class Pointer {
  readonly #cesium: CesiumNamespace;
  readonly #scene: Scene;
  readonly #canvas: HTMLCanvasElement;
  readonly #store: Store;
  readonly #layout: () => Layout | undefined;
  readonly #picker: Picker;
  readonly #listening = new AbortController();
  readonly #unsubscribe: () => void;
  #press?: Press;
  /** The store's cursor, if it was set here and not by a chart. */
  #cursor: Cursor | null = null;
  /** The canvas's own CSS cursor, while ours replaces it. */
  #hostCssCursor?: string;

  constructor(cesium: CesiumNamespace, scene: Scene, store: Store, layout: () => Layout | undefined) {
    this.#cesium = cesium;
    this.#scene = scene;
    this.#canvas = scene.canvas;
    this.#store = store;
    this.#layout = layout;
    this.#picker = new Picker(cesium, scene);

    // Capturing comes before Cesium's own listeners.
    const options = { capture: true, signal: this.#listening.signal };
    const listen = (
      type: `pointer${'down' | 'move' | 'up' | 'cancel' | 'leave'}`,
      handle: (event: PointerEvent) => void,
    ): void => this.#canvas.addEventListener(type, (event) => scene.isDestroyed() || handle(event), options);
    listen('pointerdown', (event) => this.#down(event));
    listen('pointermove', (event) => this.#move(event));
    listen('pointerup', (event) => this.#up(event));
    listen('pointercancel', () => {
      this.#cancelPress();
      this.#press = undefined;
    });
    // A finger leaves as it lifts, and its reading should stay.
    listen('pointerleave', (event) => event.pointerType === 'touch' || this.#point(undefined));
    this.#canvas.ownerDocument.addEventListener('keydown', (event) => this.#key(event), options);

    this.#unsubscribe = store.subscribe((state, previous) => {
      if (state.placing !== previous.placing) this.#setCssCursor();
    });
    this.#setCssCursor();
  }

  destroy(): void {
    this.#listening.abort();
    this.#unsubscribe();
    this.#point(undefined);
    if (this.#hostCssCursor !== undefined) this.#canvas.style.cursor = this.#hostCssCursor;
  }

  #down(event: PointerEvent): void {
    if (!event.isPrimary || event.button !== 0) {
      // A second finger makes it the camera's gesture.
      this.#cancelPress();
      this.#press = undefined;
      return;
    }
    const start = this.#pixelOf(event);
    const marker = this.#markerAt(start);
    this.#press = { pointerId: event.pointerId, start, marker, moved: false, cancelled: false };
  }

  #move(event: PointerEvent): void {
    const pixel = this.#pixelOf(event);
    // The release can be missed, as when a dialog opens over the page.
    if (event.buttons === 0) this.#press = undefined;
    const press = this.#press;
    if (press?.pointerId !== event.pointerId) return this.#hover(event.buttons === 0 ? pixel : undefined);

    const { Cartesian2 } = this.#cesium;
    press.moved ||= Cartesian2.distance(pixel, press.start) > CLICK_TOLERANCE_PX;
    if (press.moved) this.#point(undefined);
    if (!press.marker) return;
    event.stopImmediatePropagation();
    if (!press.moved || press.cancelled) return;
    this.#setCssCursor('grabbing');
    const { centre, station } = press.marker;
    const position = this.#positionAt(
      new Cartesian2(centre.x + pixel.x - press.start.x, centre.y + pixel.y - press.start.y),
    );
    if (position) this.#place(position, station);
  }

  #up(event: PointerEvent): void {
    const press = this.#press;
    if (press?.pointerId !== event.pointerId) return;
    this.#press = undefined;
    const pixel = this.#pixelOf(event);
    const clicked = !press.moved && !press.cancelled;
    const index = press.marker?.station;
    if (clicked && !press.marker) this.#click(pixel);
    if (clicked && index !== undefined) this.#store.update({ openStation: { index } });
    this.#hover(pixel);
  }

  #key(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    this.#cancelPress();
    if (this.#store.state.placing) this.#store.update({ placing: false });
  }

  #click(pixel: Cartesian2): void {
    const { scenario, placing } = this.#store.state;
    if (placing) {
      const position = this.#positionAt(pixel);
      if (position && placing === 'station') this.#addStation(position);
      else if (position) this.#place(position);
      return;
    }
    const selectedBearingDeg = this.#curtainAt(pixel)?.bearingDeg;
    if (selectedBearingDeg === undefined || selectedBearingDeg === scenario.coverage.selectedBearingDeg)
      return;
    this.#store.edit('coverage', { selectedBearingDeg });
  }

  #hover(pixel: Cartesian2 | undefined): void {
    const { state } = this.#store;
    const layout = this.#layout();
    const onMarker = pixel && this.#markerAt(pixel);
    const reading = pixel && layout && !state.placing && !onMarker;
    this.#setCssCursor(onMarker ? 'grab' : undefined);
    this.#point(reading ? this.#picker.reading(pixel, state, layout) : undefined);
  }

  /** The nearest marker under the pixel. None can be held while placing. */
  #markerAt(pixel: Cartesian2): MarkerHit | undefined {
    const { scenario, placing } = this.#store.state;
    const layout = this.#layout();
    if (!layout || placing) return undefined;
    const stations = scenario.weather.stations.map(({ position }, station) => ({ position, station }));
    const distancePx = ({ centre }: MarkerHit): number => this.#cesium.Cartesian2.distance(centre, pixel);
    return [{ position: layout.origin }, ...stations]
      .flatMap((marker) => {
        const centre = this.#picker.marker(pixel, layout, marker.position);
        return centre ? { ...marker, centre } : [];
      })
      .sort((a, b) => distancePx(a) - distancePx(b))[0];
  }

  #cancelPress(): void {
    const press = this.#press;
    if (!press || press.cancelled) return;
    press.cancelled = true;
    if (press.marker && press.moved) this.#place(press.marker.position, press.marker.station);
    this.#setCssCursor();
  }

  #curtainAt(pixel: Cartesian2): Cursor | undefined {
    const layout = this.#layout();
    return layout && this.#picker.curtain(pixel, this.#store.state, layout);
  }

  #positionAt(pixel: Cartesian2): Position | undefined {
    return this.#picker.position(pixel, this.#store.state.site.seaLevelM);
  }

  /** Moves a station, or else the antenna. */
  #place(position: Position, station?: number): void {
    const { scenario } = this.#store.state;
    const next =
      station === undefined ? { ...scenario, position } : withStationChanged(scenario, station, { position });
    this.#store.update({ scenario: reviseScenario(scenario, next), placing: false });
  }

  #addStation(position: Position): void {
    const { scenario } = this.#store.state;
    const index = scenario.weather.stations.length;
    if (index >= MAX_STATIONS) return this.#store.update({ placing: false });
    const next = reviseScenario(scenario, withNewStation(scenario, position));
    this.#store.update({ scenario: next, placing: false, openStation: { index } });
  }

  #point(cursor: Cursor | undefined): void {
    const shown = this.#store.state.cursor;
    if (!cursor && (!shown || shown !== this.#cursor)) return;
    this.#cursor = cursor ?? null;
    this.#store.update({ cursor: this.#cursor });
  }

  #setCssCursor(wanted?: string): void {
    const shape = this.#store.state.placing ? 'crosshair' : wanted;
    const { style } = this.#canvas;
    if (shape) {
      this.#hostCssCursor ??= style.cursor;
      style.cursor = shape;
    } else if (this.#hostCssCursor !== undefined) {
      style.cursor = this.#hostCssCursor;
      this.#hostCssCursor = undefined;
    }
  }

  /** In the canvas's own CSS pixels, even if the host has scaled it. */
  #pixelOf({ clientX, clientY }: PointerEvent): Cartesian2 {
    const { canvas } = this.#scene;
    const box = canvas.getBoundingClientRect();
    return new this.#cesium.Cartesian2(
      ((clientX - box.left) * canvas.clientWidth) / box.width,
      ((clientY - box.top) * canvas.clientHeight) / box.height,
    );
  }
}

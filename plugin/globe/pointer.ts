import type { Cartesian2, Scene } from 'cesium';
import { ANSWER_RANGE_M } from '../../src/engine/paths/axes.ts';
import { withNewStation } from '../../src/engine/weather/stations.ts';
import { distanceM, geodesicFrom, type Position } from '../../src/geo/geodesic.ts';
import { MAX_STATIONS, MAX_WAYPOINTS } from '../../src/scenario/limits.ts';
import { withNewWaypoint } from '../../src/scenario/route-edits.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import type { Cursor } from '../../src/views/reading.ts';
import type { Store } from '../state/store.ts';
import { drawnHeightM, type CesiumNamespace } from './cesium.ts';
import { holdAt, type Hold } from './holds.ts';
import type { Layout } from './layout.ts';
import { Picker } from './picking.ts';

/** A press that moves further is a drag and not a click, as in Cesium. */
const CLICK_TOLERANCE_PX = 5;

interface Press {
  readonly pointerId: number;
  readonly start: Cartesian2;
  readonly hold?: Hold;
  moved: boolean;
  cancelled: boolean;
}

/**
 * Placing, dragging, selecting and pointing. The host sees every event, except the moves that drag
 * a marker or a curtain: without those its camera holds still, and none of its settings need change.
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
    const hold = this.#holdAt(start);
    this.#press = { pointerId: event.pointerId, start, hold, moved: false, cancelled: false };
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
    if (!press.hold) return;
    event.stopImmediatePropagation();
    if (!press.moved || press.cancelled) return;
    this.#setCssCursor('grabbing');
    const { centre, heightM, moved } = press.hold;
    const heldAt = new Cartesian2(centre.x + pixel.x - press.start.x, centre.y + pixel.y - press.start.y);
    const position = this.#picker.position(heldAt, heightM);
    if (position) this.#store.setScenario(moved(this.#store.state.scenario, position));
  }

  #up(event: PointerEvent): void {
    const press = this.#press;
    if (press?.pointerId !== event.pointerId) return;
    this.#press = undefined;
    const pixel = this.#pixelOf(event);
    if (!press.moved && !press.cancelled) this.#click(pixel, press.hold);
    this.#hover(pixel);
  }

  #key(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    const { placing, probe } = this.#store.state;
    if (placing) this.#store.update({ placing: false });
    else if (probe && !this.#press) this.#store.update({ probe: null });
    this.#cancelPress();
  }

  #click(pixel: Cartesian2, hold?: Hold): void {
    const { scenario, placing } = this.#store.state;
    const position = this.#positionAt(pixel);
    if (placing) {
      if (position && placing === 'station') this.#addStation(position);
      else if (position && placing === 'waypoint') this.#addWaypoint(position);
      else if (position)
        this.#store.update({ scenario: reviseScenario(scenario, { ...scenario, position }), placing: false });
      return;
    }
    if (hold?.station !== undefined) return this.#store.update({ openStation: { index: hold.station } });
    const cursor = this.#curtainAt(pixel);
    const selectedBearingDeg = hold ? hold.bearingDeg : cursor?.bearingDeg;
    if (selectedBearingDeg !== undefined && selectedBearingDeg !== scenario.coverage.selectedBearingDeg)
      return this.#store.edit('coverage', { selectedBearingDeg });
    if (!scenario.position || (hold && !hold.isCurtain)) return;
    this.#probe(pixel, cursor ? geodesicFrom(scenario.position, cursor.bearingDeg)(cursor.rangeM) : position);
  }

  /** A click on the point itself, or further off than anything is solved, takes it away. */
  #probe(pixel: Cartesian2, position: Position | undefined): void {
    const [{ probe }, layout] = [this.#store.state, this.#layout()!];
    const isOnProbe = probe && this.#picker.marker(pixel, layout, probe);
    const isAsked = position && !isOnProbe && distanceM(layout.origin, position) <= ANSWER_RANGE_M;
    this.#store.update({ probe: isAsked ? position : null });
  }

  #hover(pixel: Cartesian2 | undefined): void {
    const { state } = this.#store;
    const layout = this.#layout();
    const hold = pixel && this.#holdAt(pixel);
    const isOnMarker = hold && !hold.isCurtain;
    const reading = pixel && layout && !state.placing && !isOnMarker;
    this.#setCssCursor(isOnMarker ? 'grab' : undefined);
    this.#point(reading ? this.#picker.reading(pixel, state, layout) : undefined);
  }

  /** Nothing can be held while placing. */
  #holdAt(pixel: Cartesian2): Hold | undefined {
    const [{ state }, layout] = [this.#store, this.#layout()];
    return layout && !state.placing ? holdAt(pixel, state, layout, this.#picker) : undefined;
  }

  #cancelPress(): void {
    const press = this.#press;
    if (!press || press.cancelled) return;
    press.cancelled = true;
    if (press.hold && press.moved) this.#store.setScenario(press.hold.moved(this.#store.state.scenario));
    this.#setCssCursor();
  }

  #curtainAt(pixel: Cartesian2): Cursor | undefined {
    const layout = this.#layout();
    return layout && this.#picker.curtain(pixel, this.#store.state, layout);
  }

  #positionAt(pixel: Cartesian2): Position | undefined {
    return this.#picker.position(pixel, drawnHeightM(this.#scene, this.#store.state.site.seaLevelM));
  }

  #addStation(position: Position): void {
    const { scenario } = this.#store.state;
    const index = scenario.weather.stations.length;
    if (index >= MAX_STATIONS) return this.#store.update({ placing: false });
    const next = reviseScenario(scenario, withNewStation(scenario, position));
    this.#store.update({ scenario: next, placing: false, openStation: { index } });
  }

  /** Drawing goes on until it is ended, as by a second click on the last waypoint. */
  #addWaypoint(position: Position): void {
    const { scenario } = this.#store.state;
    const waypoints = scenario.route?.waypoints ?? [];
    if (
      waypoints.length >= MAX_WAYPOINTS ||
      (waypoints.length > 0 && distanceM(waypoints.at(-1)!, position) < 1)
    )
      this.#store.update({ placing: false });
    else this.#store.setScenario(withNewWaypoint(scenario, position));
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

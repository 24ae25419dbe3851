import type { Scene } from 'cesium';
import type { Scenario } from '../../src/scenario/types.ts';
import { reasonOf } from '../../src/support/errors.ts';
import type { State, Store } from '../state/store.ts';
import { Axes, RangeRings } from './axes.ts';
import { compileShaders, type CesiumNamespace, type CesiumViewer, type FrameState } from './cesium.ts';
import { Curtains } from './curtains.ts';
import { Footprint } from './footprint.ts';
import { frameCurtains } from './framing.ts';
import { Layout, type Layer } from './layout.ts';
import { AntennaMarker, ContactMarkers, StationMarkers } from './markers.ts';
import { Outlines } from './outlines.ts';
import { Pointer } from './pointer.ts';
import { Readout } from './readout.ts';

export type { CesiumNamespace, CesiumViewer };

/** In drawing order. */
const LAYERS: readonly (new (cesium: CesiumNamespace, scene: Scene) => Layer)[] = [
  Footprint,
  RangeRings,
  Outlines,
  Curtains,
  Axes,
  StationMarkers,
  ContactMarkers,
  AntennaMarker,
];

const DRAWN: readonly (keyof State)[] = [
  'scenario',
  'results',
  'ring',
  'standard',
  'contacts',
  'site',
  'openStation',
];

const FAILURE = 'The curtains could not be drawn';

/** Draws the store on the host's globe, and writes back what the operator does there. */
export class Globe {
  readonly #cesium: CesiumNamespace;
  readonly #viewer: CesiumViewer;
  readonly #scene: Scene;
  readonly #store: Store;
  readonly #pointer: Pointer;
  readonly #readout: Readout;
  readonly #unsubscribe: () => void;
  readonly #onLost: () => void;
  /** All that the host's scene holds of ours. */
  readonly #primitive = {
    update: (frameState: FrameState): void => this.#draw(frameState),
    destroy: (): void => this.#lose(),
    isDestroyed: (): boolean => this.#released,
  };
  readonly #layers: Layer[] = [];
  #laidOut?: { scenario: Scenario; seaLevelM: number; layout: Layout | undefined };
  /** Drawing is not tried again until there is something new to draw. */
  #failure?: { message: string; waiting: boolean };
  #isDrawn = false;
  #released = false;

  /** `onLost` is called if the host destroys the viewer, or removes our primitive with its own. */
  constructor(viewer: CesiumViewer, cesium: CesiumNamespace, store: Store, onLost = (): void => {}) {
    const { scene } = viewer;
    this.#onLost = onLost;
    this.#cesium = cesium;
    this.#viewer = viewer;
    this.#scene = scene;
    this.#store = store;
    this.#readout = new Readout(cesium, scene);
    this.#pointer = new Pointer(cesium, scene, store, () => this.#layout());
    this.#unsubscribe = store.subscribe((state, previous) => this.#follow(state, previous));
    scene.primitives.add(this.#primitive);
    scene.requestRender();
  }

  get viewer(): CesiumViewer {
    return this.#viewer;
  }

  /** Whether the last frame showed all that there was to draw. */
  get isDrawn(): boolean {
    return this.#isDrawn && !this.#released;
  }

  /** Moves the camera to show the curtains. Does nothing until the antenna is placed. */
  frame(): void {
    const layout = this.#layout();
    if (!layout || this.#released) return;
    frameCurtains(this.#cesium, this.#scene, layout, this.#store.state.scenario);
    this.#scene.requestRender();
  }

  /** Safe to call twice, and after the viewer is destroyed. */
  destroy(): void {
    if (this.#released) return;
    this.#release();
    if (this.#scene.isDestroyed()) return;
    this.#scene.primitives.remove(this.#primitive);
    this.#scene.requestRender();
  }

  #layout(): Layout | undefined {
    const { scenario, site } = this.#store.state;
    const { seaLevelM } = site;
    if (scenario !== this.#laidOut?.scenario || seaLevelM !== this.#laidOut.seaLevelM) {
      const layout = Layout.of(this.#cesium, scenario, seaLevelM, this.#laidOut?.layout);
      this.#laidOut = { scenario, seaLevelM, layout };
    }
    return this.#laidOut.layout;
  }

  #follow(state: State, previous: State): void {
    if (this.#scene.isDestroyed()) return this.#lose();
    if (DRAWN.some((part) => state[part] !== previous[part])) {
      if (this.#failure) this.#failure.waiting = false;
      this.#scene.requestRender();
    }
    this.#guard(() => this.#readout.update(state, this.#layout()));
  }

  #draw(frameState: FrameState): void {
    // Staying out of the other passes leaves the host's picking as it would be without us.
    if (!frameState.passes.render) return;
    this.#isDrawn = false;
    const { commandList } = frameState;
    const hostCommands = commandList.length;
    this.#guard(() => {
      const [cesium, scene, { state }, layout] = [this.#cesium, this.#scene, this.#store, this.#layout()];
      this.#readout.update(state, layout);
      if (!layout) return this.#destroyLayers();
      // A layer's first draw compiles its shaders, so they start one to a frame.
      const Next = LAYERS.at(this.#layers.length);
      if (Next) {
        this.#layers.push(new Next(cesium, scene));
        scene.requestRender();
      }
      const unfinished = this.#layers.filter((layer) => layer.draw(frameState, state, layout));
      if (unfinished.length > 0) scene.requestRender();
      this.#isDrawn = !Next && unfinished.length === 0 && !this.#layers.some(({ isWaiting }) => isWaiting);
      compileShaders(commandList.slice(hostCommands));
      if (!Next) this.#withdrawFailure();
    });
    // Cesium runs commands later, where nothing of ours can catch what a half-built one throws.
    if (this.#failure?.waiting) commandList.length = hostCommands;
  }

  /** An exception in Cesium's render loop would stop the host's map for good. */
  #guard(work: () => void): void {
    if (this.#failure?.waiting) return;
    try {
      work();
    } catch (cause) {
      const message = `${FAILURE}: ${reasonOf(cause)}`;
      this.#failure = { message, waiting: true };
      // After the frame, so that no listener runs inside it.
      queueMicrotask(() => {
        this.#destroyLayers();
        if (!this.#released) this.#store.update({ error: message });
      });
    }
  }

  #withdrawFailure(): void {
    if (!this.#failure) return;
    const { message } = this.#failure;
    this.#failure = undefined;
    queueMicrotask(() => this.#store.state.error === message && this.#store.update({ error: null }));
  }

  #destroyLayers(): void {
    for (const layer of this.#layers.splice(0)) layer.destroy();
  }

  #lose(): void {
    if (this.#released) return;
    this.#release();
    // The host may be halfway through destroying its viewer.
    queueMicrotask(this.#onLost);
  }

  #release(): void {
    if (this.#released) return;
    this.#released = true;
    this.#unsubscribe();
    this.#pointer.destroy();
    this.#readout.destroy();
    this.#destroyLayers();
  }
}

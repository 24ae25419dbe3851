import type { Scene } from 'cesium';
import type { Scenario } from '../../src/scenario/types.ts';
import { reasonOf } from '../../src/support/errors.ts';
import type { Theme } from '../../src/views/inks.ts';
import { authorOf } from '../state/author.ts';
import type { State, Store } from '../state/store.ts';
import { Axes } from './axes.ts';
import {
  compileShaders,
  drawnHeightM,
  type CesiumNamespace,
  type CesiumViewer,
  type FrameState,
} from './cesium.ts';
import { Curtains } from './curtains.ts';
import { Footprint } from './footprint.ts';
import { frameCurtains, isFramed } from './framing.ts';
import { Labels } from './labels.ts';
import { Layout, type Layer } from './layout.ts';
import { Markers } from './markers.ts';
import { Outlines } from './outlines.ts';
import { Picker } from './picking.ts';
import { PlanLayers } from './plan-layers.ts';
import { Pointer } from './pointer.ts';
import { Readout } from './readout.ts';
import { Rings } from './rings.ts';

export type { CesiumNamespace, CesiumViewer };

/** In drawing order. */
const LAYERS: readonly (new (cesium: CesiumNamespace, scene: Scene, theme: Theme) => Layer)[] = [
  PlanLayers,
  Footprint,
  Rings,
  Outlines,
  Curtains,
  Axes,
  Markers,
];

const DRAWN: readonly (keyof State)[] = [
  'scenario',
  'results',
  'allRound',
  'standard',
  'contacts',
  'probeReport',
  'theme',
  'site',
  'openStation',
  'timeline',
  'forecasts',
];

const FAILURE = 'The curtains could not be drawn';

/** Draws the store on the host's globe, and writes back what the operator does there. */
export class Globe {
  readonly #cesium: CesiumNamespace;
  readonly #viewer: CesiumViewer;
  readonly #scene: Scene;
  readonly #store: Store;
  readonly #picker: Picker;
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
  #labels?: Labels;
  /** The size of the picture when it was last held against the view. */
  #framedSize?: string;
  /** The last request to frame, which holds for the range that its scenario is then fitted with. */
  #framed?: { scenario: Scenario; eye: string };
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
    this.#picker = new Picker(cesium, scene);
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
    this.#framedSize = undefined;
    this.#framed = { scenario: this.#store.state.scenario, eye: this.#eye };
    this.#store.update({ isMisframed: false });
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

  /** To the metre. */
  get #eye(): string {
    const { x, y, z } = this.#scene.camera.positionWC;
    return [x, y, z].map(Math.round).join();
  }

  #layout(): Layout | undefined {
    const { scenario, site } = this.#store.state;
    const seaLevelM = drawnHeightM(this.#scene, site.seaLevelM);
    if (scenario !== this.#laidOut?.scenario || seaLevelM !== this.#laidOut.seaLevelM) {
      const layout = Layout.of(this.#cesium, scenario, seaLevelM, this.#laidOut?.layout);
      this.#laidOut = { scenario, seaLevelM, layout };
    }
    return this.#laidOut.layout;
  }

  #follow(state: State, previous: State): void {
    if (this.#scene.isDestroyed()) return this.#lose();
    if (state.theme !== previous.theme) this.#destroyLayers();
    const isFitted = state.scenario !== previous.scenario && authorOf(state) === 'extent';
    if (isFitted && previous.scenario === this.#framed?.scenario && this.#framed.eye === this.#eye)
      this.frame();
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
        this.#layers.push(new Next(cesium, scene, state.theme));
        scene.requestRender();
      }
      const unfinished = this.#layers.filter((layer) => layer.draw(frameState, state, layout));
      const labels = (this.#labels ??= new Labels(cesium, scene, state.theme));
      const isUnfinished =
        labels.set(this.#layers.flatMap((layer) => layer.labels ?? [])) || unfinished.length > 0;
      labels.draw(frameState, (pixel) => this.#picker.solidCurtain(pixel, state, layout) !== undefined);
      if (isUnfinished) scene.requestRender();
      this.#checkFraming(state, layout);
      this.#isDrawn = !Next && !isUnfinished && !this.#layers.some(({ isWaiting }) => isWaiting);
      compileShaders(commandList.slice(hostCommands));
      if (!Next) this.#withdrawFailure();
    });
    // Cesium runs commands later, where nothing of ours can catch what a half-built one throws.
    if (this.#failure?.waiting) commandList.length = hostCommands;
  }

  /** The operator's own moves of the camera raise no offer to reframe, but may end one. */
  #checkFraming({ scenario, isMisframed: was, placing }: State, layout: Layout): void {
    // A host that reframed now would move the map between two clicks.
    if (placing === 'waypoint') return;
    const size = [layout.rangeM, layout.ceilingM * layout.exaggeration, scenario.view.footprint].join();
    const isResized = size !== (this.#framedSize ?? size);
    this.#framedSize = size;
    if (!isResized && !was) return;
    const isMisframed = !isFramed(this.#cesium, this.#scene, layout, scenario);
    if (isMisframed !== was) queueMicrotask(() => this.#released || this.#store.update({ isMisframed }));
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
    this.#labels?.destroy();
    this.#labels = undefined;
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

import type { Entity } from 'cesium';
import { html, LitElement, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { parseContacts, type Contact } from '../../src/engine/contacts/contact.ts';
import { freshWeatherAt } from '../../src/engine/weather/host-weather.ts';
import { DEFAULT_SCENARIO } from '../../src/scenario/defaults.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import type { PublicScenario } from '../../src/scenario/types.ts';
import type { WeatherAt } from '../../src/scenario/weather-types.ts';
import type { ExportKind } from '../exports/take-snapshot.ts';
import { Feed } from '../feeds/feed.ts';
import { EntityFollower } from '../feeds/follow-entity.ts';
import { Autosave, DEFAULT_KEY } from '../files/autosave.ts';
import { openForHost } from '../files/open-files.ts';
import type { CesiumNamespace, CesiumViewer } from '../globe/cesium.ts';
import { Globe } from '../globe/globe.ts';
import { followClock } from '../planning/clock.ts';
import { planWhenNeeded } from '../planning/plan-when-needed.ts';
import { placeAntenna } from '../state/actions.ts';
import { signed } from '../state/author.ts';
import { Gestures } from '../state/gestures.ts';
import { recordSteps } from '../state/history.ts';
import { Scheduler } from '../state/scheduler.ts';
import { Store } from '../state/store.ts';
import type { TerrainChoice } from '../terrain/choices.ts';
import { LandSources } from '../terrain/land-sources.ts';
import { defineElement } from './controls/element.ts';
import { rootStyles, theme } from './controls/styles.ts';
import { announce } from './events.ts';
import './frame/answer.ts';
import './frame/autosave-notices.ts';
import './frame/caveats.ts';
import './frame/chart-mount.ts';
import './frame/file-drop.ts';
import './frame/footer.ts';
import type { PanelFooter } from './frame/footer.ts';
import './frame/header.ts';
import { undoByKey } from './frame/undo-buttons.ts';
import './pages.ts';
import { panelStyles } from './seaduct-panel.styles.ts';

/**
 * The controls for radio propagation over the sea. It solves while it is in a document or attached
 * to a map, also when hidden.
 *
 * @fires seaduct-change - The operator, the autosave, the NMEA feed or a followed entity changed the scenario.
 * @fires seaduct-progress - The solved fraction changed.
 * @fires seaduct-result - The whole of the current scenario is solved.
 * @fires seaduct-contacts - A contact's loss or verdict changed.
 * @fires seaduct-misframed - A change has left the picture off the map's view, or a speck in it.
 * @fires seaduct-error - Solving or drawing failed.
 *
 * @cssprop --seaduct-background - The panel.
 * @cssprop --seaduct-surface - Boxes and buttons.
 * @cssprop --seaduct-text
 * @cssprop --seaduct-muted - Hints, units and axes.
 * @cssprop --seaduct-border
 * @cssprop --seaduct-accent - Selection and focus.
 * @cssprop --seaduct-warning
 * @cssprop --seaduct-error
 * @cssprop --seaduct-font - A font family.
 */
export class SeaductPanel extends LitElement {
  static override styles: CSSResultGroup = [rootStyles, theme, panelStyles];

  /** Where the host serves `cesium-seaduct/worker.js`, if its policy forbids the inline worker. */
  @property({ attribute: 'worker-url' }) workerUrl?: string;

  /** The ready-made colours, night unless set. Any `--seaduct-*` property overrides them. */
  @property({ reflect: true, useDefault: true }) theme: 'night' | 'day' = 'night';

  readonly #store = new Store(DEFAULT_SCENARIO);
  readonly #land = new LandSources(this.#store);
  readonly #feed = new Feed(this.#store);
  readonly #autosave = new Autosave(this.#store);
  readonly #gestures = new Gestures();
  #autosaveKey: string | null = DEFAULT_KEY;
  #scheduler?: Scheduler;
  #globe?: Globe;
  #map?: { readonly viewer: CesiumViewer; readonly cesium: CesiumNamespace };
  #leaveClock?: () => void;
  #weatherAt: WeatherAt | null = null;
  #chartContainer: Element | null = null;

  constructor() {
    super();
    recordSteps(this.#store, this.#gestures);
    announce(this, this.#store, () => this.#scheduler !== undefined);
    planWhenNeeded(this.#store);
  }

  /** Everything the operator has set, frozen. Setting an invalid one throws and changes nothing, and `undefined` is ignored. */
  @property({ attribute: false })
  set scenario(value: PublicScenario | undefined) {
    if (value === undefined) return;
    const scenario = reviseScenario(this.#store.state.scenario, value);
    this.#store.update(signed('host', scenario));
  }

  get scenario(): PublicScenario {
    return this.#store.state.scenario;
  }

  /** Where in `localStorage` the scenario is kept over a reload. Empty or `null` turns autosave off. */
  @property({ attribute: 'autosave-key' })
  set autosaveKey(value: string | null | undefined) {
    if (value !== null && value !== undefined && typeof value !== 'string') {
      throw new TypeError(`autosaveKey is of type ${typeof value}, but must be text or null.`);
    }
    this.#autosaveKey = value === undefined ? DEFAULT_KEY : value || null;
    if (this.#scheduler) this.#autosave.use(this.#autosaveKey);
  }

  get autosaveKey(): string | null {
    return this.#autosaveKey;
  }

  /** The host's wind and duct by position. Answers are kept: set it again when its weather changes. */
  @property({ attribute: false })
  set weatherAt(value: WeatherAt | null | undefined) {
    const weatherAt = freshWeatherAt(value ?? null);
    this.#weatherAt = value ?? null;
    this.#store.update({ weatherAt });
  }

  get weatherAt(): WeatherAt | null {
    return this.#weatherAt;
  }

  /** Where land comes from: by default the viewer's terrain. Setting an unusable one throws and changes nothing. */
  @property({ attribute: false })
  set terrain(value: TerrainChoice | undefined) {
    this.#land.choice = value === undefined ? 'viewer' : value;
  }

  get terrain(): TerrainChoice {
    return this.#land.choice;
  }

  /** What the host tracks, frozen. Setting an invalid list throws and changes nothing. */
  @property({ attribute: false })
  set contacts(value: readonly Contact[] | undefined) {
    this.#store.update({ hostContacts: parseContacts(value ?? []) });
  }

  get contacts(): readonly Contact[] {
    return this.#store.state.hostContacts;
  }

  /** Whether the range-height chart is shown. The operator opens and closes it too. */
  @property({ attribute: 'chart-open', type: Boolean })
  set chartOpen(value: boolean | undefined) {
    this.#store.update({ isChartOpen: Boolean(value) });
  }

  get chartOpen(): boolean {
    return this.#store.state.isChartOpen;
  }

  /** Whether the viewer's clock sets the scenario's time. The operator turns it on and off too. The clock is never set. */
  @property({ attribute: 'follow-clock', type: Boolean })
  set followClock(value: boolean | undefined) {
    this.#store.update({ followsClock: Boolean(value) });
  }

  get followClock(): boolean {
    return this.#store.state.followsClock;
  }

  /** An element of the host's, under its map, for the chart to dock in. Without one the chart floats. */
  @property({ attribute: false })
  set chartContainer(value: Element | null | undefined) {
    if (value && value.nodeType !== Node.ELEMENT_NODE)
      throw new TypeError('chartContainer must be an element or null.');
    this.#chartContainer = value ?? null;
  }

  get chartContainer(): Element | null {
    return this.#chartContainer;
  }

  /** Draws on a `Viewer` or `CesiumWidget`, with the host's own Cesium. Leaves any earlier map. */
  attach(viewer: CesiumViewer, cesium: CesiumNamespace): void {
    if (viewer?.isDestroyed?.()) throw new Error('attach(viewer, Cesium) was given a destroyed viewer.');
    if (!viewer?.scene || !cesium?.Cartesian3) {
      throw new TypeError('attach(viewer, Cesium) needs a Viewer or CesiumWidget and the Cesium namespace.');
    }
    // First, so that the new globe finds the canvas as the host had it.
    this.#globe?.destroy();
    this.#land.follow(viewer, cesium);
    const globe: Globe = new Globe(viewer, cesium, this.#store, () => globe === this.#globe && this.detach());
    this.#setGlobe(globe);
    this.#map = { viewer, cesium };
    this.#leaveClock = followClock(viewer, cesium, this.#store);
  }

  /** Removes all that the panel put on the map. The scenario stays. */
  detach(): void {
    this.#setGlobe(undefined);
    this.#land.unfollow();
  }

  /** Has the antenna follow an entity on the viewer's clock, until `null`, `detach()` or the operator stops it. */
  follow(entity: Entity | null): void {
    if (entity === null || entity === undefined) return this.#store.update({ following: null });
    if (!this.#map) throw new Error('follow(entity) needs a map: call attach(viewer, Cesium) first.');
    if (typeof entity.isAvailable !== 'function' || !entity.position) {
      throw new TypeError('follow(entity) needs a Cesium Entity that has a position, or null.');
    }
    EntityFollower.start(this.#map.viewer, this.#map.cesium, this.#store, entity);
  }

  /** Has the next click or tap on the map place the antenna. Resolves then, or on Esc, `signal` or `detach()`. */
  place({ signal }: { signal?: AbortSignal } = {}): Promise<void> {
    if (!this.#map) throw new Error('place() needs a map: call attach(viewer, Cesium) first.');
    return placeAntenna(this.#store, signal);
  }

  /** Moves the camera to show the curtains, which the panel never does unasked. */
  frame(): void {
    this.#globe?.frame();
  }

  /** Makes a briefing or an export, once the current scenario is solved. Rejects with the reason if it cannot. */
  async export(kind: ExportKind): Promise<File> {
    const { exportFile } = await import('./share/export-file.ts');
    return exportFile(kind, {
      store: this.#store,
      isSolving: () => this.#scheduler !== undefined,
      globe: () => this.#globe,
    });
  }

  /** Opens files as a drop does. Rejects with the cause if one is refused, which changes nothing. */
  open(file: Blob | Iterable<Blob>): Promise<void> {
    return openForHost(this.#store, file);
  }

  /** Takes NMEA 0183 from the ship's instruments, in whole lines or any pieces. Damaged lines are skipped. */
  feedNmea(text: string): void {
    this.#feed.push(text);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#solveIfInUse();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#solveIfInUse();
  }

  #setGlobe(globe: Globe | undefined): void {
    this.#globe?.destroy();
    this.#globe = globe;
    this.#leaveClock?.();
    this.#map = this.#leaveClock = undefined;
    this.#store.update({ placing: false, cursor: null, following: null, isMisframed: false });
    this.#solveIfInUse();
    this.requestUpdate();
  }

  #solveIfInUse(): void {
    const inUse = this.isConnected || this.#globe !== undefined;
    this.#autosave.use(inUse ? this.#autosaveKey : null);
    this.#gestures.watch(inUse);
    if (inUse)
      this.#scheduler ??= new Scheduler(this.#store, { workerUrl: () => this.workerUrl || undefined });
    else this.#stopSolving();
  }

  #stopSolving(): void {
    this.#scheduler?.destroy();
    this.#scheduler = undefined;
  }

  #retry(): void {
    this.#stopSolving();
    this.#store.update({ error: null });
    this.#solveIfInUse();
  }

  protected override willUpdate(): void {
    // Frameworks unset a property by giving it `undefined`.
    this.theme ??= 'night';
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (changed.has('theme')) this.#store.update({ theme: this.theme === 'day' ? 'day' : 'night' });
    if (!changed.has('workerUrl')) return;
    this.#store.update({ allowsInlineWorkers: !this.workerUrl });
    if (this.#store.state.error !== null) this.#retry();
  }

  protected override render(): TemplateResult {
    return html`
      <section
        aria-label="Radio propagation"
        @keydown=${(event: KeyboardEvent) => undoByKey(this.#store, event)}
      >
        <seaduct-panel-header .store=${this.#store} .retry=${() => this.#retry()}></seaduct-panel-header>
        <seaduct-autosave-notices .store=${this.#store}></seaduct-autosave-notices>
        <seaduct-file-drop .store=${this.#store}></seaduct-file-drop>
        <seaduct-panel-pages .store=${this.#store} .globe=${this.#globe}></seaduct-panel-pages>
        <div class="answer">
          <seaduct-panel-answer .store=${this.#store} .globe=${this.#globe}></seaduct-panel-answer>
          <seaduct-panel-caveats .store=${this.#store}></seaduct-panel-caveats>
        </div>
        <seaduct-panel-footer .store=${this.#store}></seaduct-panel-footer>
        <seaduct-chart-mount
          .store=${this.#store}
          .container=${this.#chartContainer}
          .returnFocus=${() => this.renderRoot.querySelector<PanelFooter>('seaduct-panel-footer')?.focusChartButton()}
        ></seaduct-chart-mount>
      </section>
    `;
  }
}

defineElement('seaduct-panel', SeaductPanel);

declare global {
  interface HTMLElementTagNameMap {
    'seaduct-panel': SeaductPanel;
  }
}

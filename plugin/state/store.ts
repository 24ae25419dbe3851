import type { Contact } from '../../src/engine/contacts/contact.ts';
import type { ContactReport } from '../../src/engine/contacts/report.ts';
import type { BearingResult, PathResult } from '../../src/engine/paths/results.ts';
import type { Timeline } from '../../src/engine/planning/timeline-types.ts';
import type { Runner } from '../../src/engine/runner/runner.ts';
import type { StudyResults } from '../../src/engine/studies/studies.ts';
import { isPlanned } from '../../src/engine/weather/sampled-air.ts';
import type { RouteInFile } from '../../src/formats/routes.ts';
import type { Position } from '../../src/geo/geodesic.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import type { Weather, WeatherAt } from '../../src/scenario/weather-types.ts';
import { reasonOf } from '../../src/support/errors.ts';
import type { Tile } from '../../src/terrain/tile.ts';
import { AT_SEA, type Land, type Site } from '../../src/terrain/types.ts';
import type { Theme } from '../../src/views/inks.ts';
import type { Cursor } from '../../src/views/reading.ts';
import type { Signed, Steps } from './author.ts';
import type {
  AutosaveNotice,
  FeedStatus,
  FileNotice,
  OpenForecast,
  OpenInstrumentFile,
  SoundingFile,
} from './sources.ts';

export interface State extends StudyResults {
  readonly scenario: Scenario;
  /** Who set the scenario, unless the operator did. */
  readonly signature: Signed['signature'];
  readonly steps: Steps;
  readonly autosaveNotices: readonly AutosaveNotice[];
  /** The newest results, by bearing. While `progress` is under 1, some may be missing or outdated. */
  readonly results: readonly PathResult[];
  /** On the footprint's radials, with curtains only if it shows no answer. Empty while it is off. */
  readonly allRound: readonly BearingResult[];
  /** `null` until there is a source of terrain. */
  readonly land: Land | null;
  /** The terrain tiles that the operator has opened. */
  readonly tiles: readonly Tile[];
  /** The names of the host's sources of terrain, in the order tried. */
  readonly landSources: readonly string[];
  /** False once the host has given a `worker-url`, as it does where its policy forbids them. */
  readonly allowsInlineWorkers: boolean;
  /** What became of the files last dropped or picked. */
  readonly fileNotices: readonly FileNotice[];
  readonly soundingFile: SoundingFile | null;
  /** The buoy file or NMEA log last opened. */
  readonly instrumentFile: OpenInstrumentFile | null;
  readonly forecasts: readonly OpenForecast[];
  /** The source of weather to go back to from a forecast or the climatology. */
  readonly ownSource: Weather['source'];
  /** The routes of the file last opened, if it has several. */
  readonly routeChoices: readonly RouteInFile[];
  /** Whether the ship's place or weather has yet to be brought up to the scenario's time. No result is whole until then. */
  readonly isPreparing: boolean;
  /** `null` while nothing changes with time. */
  readonly timeline: Timeline | null;
  /** Why it will not be finished. */
  readonly timelineError: string | null;
  /** Whether the viewer's clock sets the scenario's time. */
  readonly followsClock: boolean;
  /** `null` until the host feeds NMEA. */
  readonly feed: FeedStatus | null;
  /** The host's weather by position. A new function means new weather. */
  readonly weatherAt: WeatherAt | null;
  /** Where the antenna of the newest results stands. */
  readonly site: Site;
  /** The fraction of the scenario that is solved. */
  readonly progress: number;
  /** Why solving or drawing failed, in words for the operator. */
  readonly error: string | null;
  /** As the host passed them. */
  readonly hostContacts: readonly Contact[];
  /** The host's contacts, in its order, each with its verdicts. */
  readonly contacts: readonly ContactReport[];
  /** Where the operator has asked for the verdict. */
  readonly probe: Position | null;
  /** The question's own target or receiver, taken as a contact there. */
  readonly probeReport: ContactReport | null;
  /** For studies that are solved only while they are looked at. `null` while the panel is not in use. */
  readonly runner: Runner | null;
  /** Whether a change has left the picture off the host's view, or a speck in it. */
  readonly isMisframed: boolean;
  readonly theme: Theme;
  /** Whether the chart is docked under the map. */
  readonly isChartOpen: boolean;
  /** What stands in its place while there is a timeline. */
  readonly docked: 'chart' | 'timeline';
  /** The host's entity that the antenna follows. Set it to `null` to stop. */
  readonly following: { readonly name: string } | null;
  /** Shared by the globe and the charts. */
  readonly cursor: Cursor | null;
  /** What the next click on the globe places. */
  readonly placing: 'antenna' | 'station' | 'waypoint' | false;
  /** The weather station being edited. A new object each time that one is chosen. */
  readonly openStation: { readonly index: number } | null;
}

export type Listener = (state: State, previous: State) => void;

/** The one place where the panel, the globe and the solver meet. Parts compare by identity. */
export class Store {
  /** Adds what follows from a new scenario or forecast, before anyone is told of it. Throws to refuse it. */
  plan?: (state: State, previous: State) => Partial<State>;
  #state: State;
  #announced: State;
  #announcing = false;
  readonly #listeners = new Set<Listener>();

  constructor(scenario: Scenario) {
    this.#state = {
      scenario,
      signature: null,
      steps: { done: [], undone: [] },
      autosaveNotices: [],
      results: [],
      allRound: [],
      standard: [],
      band: [],
      studying: false,
      studyNotes: [],
      pinned: null,
      sweep: null,
      land: null,
      tiles: [],
      landSources: [],
      allowsInlineWorkers: true,
      fileNotices: [],
      soundingFile: null,
      instrumentFile: null,
      forecasts: [],
      ownSource: 'height',
      routeChoices: [],
      isPreparing: false,
      timeline: null,
      timelineError: null,
      followsClock: false,
      feed: null,
      weatherAt: null,
      site: AT_SEA,
      progress: 1,
      error: null,
      hostContacts: [],
      contacts: [],
      probe: null,
      probeReport: null,
      runner: null,
      isMisframed: false,
      theme: 'night',
      isChartOpen: false,
      docked: 'chart',
      following: null,
      cursor: null,
      placing: false,
      openStation: null,
    };
    this.#announced = this.#state;
  }

  get state(): State {
    return this.#state;
  }

  /** A change made by a listener is announced after the current one, so all see the same order. */
  update(change: Partial<State>): void {
    const next = { ...this.#state, ...change };
    if (!isPlanned(next.scenario.weather)) next.ownSource = next.scenario.weather.source;
    const isReplanned = next.scenario !== this.#state.scenario || next.forecasts !== this.#state.forecasts;
    this.#state = isReplanned && this.plan ? { ...next, ...this.plan(next, this.#state) } : next;
    if (this.#announcing) return;
    this.#announcing = true;
    try {
      while (this.#announced !== this.#state) {
        const [state, previous] = [this.#state, this.#announced];
        this.#announced = state;
        for (const listener of this.#listeners) this.#tell(listener, state, previous);
      }
    } finally {
      this.#announcing = false;
    }
  }

  /** Throws, and changes nothing, unless `next` is a valid scenario. */
  setScenario(next: Scenario): void {
    const scenario = reviseScenario(this.#state.scenario, next);
    if (scenario !== this.#state.scenario) this.update({ scenario });
  }

  /** Changes some fields of one part of the scenario. */
  edit<Part extends Exclude<keyof Scenario, 'question' | 'time'>>(
    part: Part,
    change: Partial<Scenario[Part]>,
  ): void {
    const { scenario } = this.#state;
    this.setScenario({ ...scenario, [part]: { ...scenario[part], ...change } });
  }

  /** Updates also come from within the host's render loop, which an exception would stop for good. */
  #tell(listener: Listener, state: State, previous: State): void {
    try {
      listener(state, previous);
    } catch (cause) {
      if (state.error === null)
        this.#state = { ...this.#state, error: `The panel failed: ${reasonOf(cause)}` };
    }
  }

  /** Returns the function that unsubscribes. */
  subscribe(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }
}

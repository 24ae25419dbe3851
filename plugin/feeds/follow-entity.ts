import type { Entity, JulianDate } from 'cesium';
import { bearingDegTo, distanceM, type Position } from '../../src/geo/geodesic.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import { reasonOf } from '../../src/support/errors.ts';
import type { CesiumNamespace, CesiumViewer } from '../globe/cesium.ts';
import { positionOf } from '../globe/layout.ts';
import { signed } from '../state/author.ts';
import type { State, Store } from '../state/store.ts';
import { positionAfter, shipAfter } from './follow-instruments.ts';

export type { Entity };

/** The solver is left at rest this long between moves, so that a fast clock still lets results through. */
const REST_MS = 1000;
/** But the antenna waits no longer than this for it. */
const MAX_WAIT_MS = 10_000;
/** Slower than this, an entity is at rest and keeps its heading. */
const UNDER_WAY_MPS = 0.25;
/** An entity without a track shows its heading by a step between these lengths: neither jitter nor a jump. */
const STEP_M = { min: 50, max: 5000 };

/**
 * Carries an entity's position and course into the scenario, on the viewer's clock. It ends when
 * `state.following` is cleared or replaced, and when anything else moves the antenna.
 */
export class EntityFollower {
  readonly #viewer: CesiumViewer;
  readonly #cesium: CesiumNamespace;
  readonly #store: Store;
  readonly #entity: Entity;
  readonly #following: NonNullable<State['following']>;
  readonly #releases: (() => void)[] = [];
  /** Where this object last put the antenna, or found it. */
  #placed: Position | null;
  #stepFrom?: Position;
  #hasMoved = false;
  #hasTurned = false;
  #checkedMs = -Infinity;
  #busyMs = -Infinity;

  /** Takes over from any earlier follower. */
  static start(viewer: CesiumViewer, cesium: CesiumNamespace, store: Store, entity: Entity): void {
    new EntityFollower(viewer, cesium, store, entity).#tick();
  }

  private constructor(viewer: CesiumViewer, cesium: CesiumNamespace, store: Store, entity: Entity) {
    this.#viewer = viewer;
    this.#cesium = cesium;
    this.#store = store;
    this.#entity = entity;
    this.#placed = store.state.scenario.position;
    this.#following = { name: entity.name || 'the map’s ship' };
    store.update({ following: this.#following, placing: false });
    this.#releases.push(
      viewer.clock.onTick.addEventListener(() => this.#tick()),
      store.subscribe(() => {
        const { following, scenario } = store.state;
        if (following !== this.#following || scenario.position !== this.#placed) this.#stop();
      }),
    );
  }

  /** The antenna stays where it is. */
  #stop(): void {
    for (const release of this.#releases.splice(0)) release();
    if (this.#store.state.following === this.#following) this.#store.update({ following: null });
  }

  #tick(): void {
    const nowMs = performance.now();
    if (this.#hasMoved && this.#store.state.progress < 1) this.#busyMs = nowMs;
    const restedMs = nowMs - Math.max(this.#busyMs, this.#checkedMs);
    if (restedMs < REST_MS && nowMs - this.#checkedMs < MAX_WAIT_MS) return;
    this.#checkedMs = nowMs;
    try {
      this.#move(this.#viewer.clock.currentTime);
    } catch (cause) {
      // An exception in the clock's tick would stop the host's map for good.
      this.#stop();
      this.#store.update({
        error: `The antenna stopped following ${this.#following.name}: ${reasonOf(cause)}`,
      });
    }
  }

  #move(time: JulianDate): void {
    const here = this.#positionAt(time);
    if (!here) return;
    const { scenario } = this.#store.state;
    const headingDeg = this.#headingDegAt(time, here);
    const position = this.#hasMoved ? positionAfter(scenario.position, here) : here;
    const ship = shipAfter(scenario, headingDeg, !this.#hasTurned);
    this.#hasMoved = true;
    this.#hasTurned ||= headingDeg !== null;
    if (position === scenario.position && ship === scenario.ship) return;
    const moved = reviseScenario(scenario, { ...scenario, position, ship });
    this.#placed = moved.position;
    this.#store.update(signed('live', moved));
  }

  #positionAt(time: JulianDate): Position | undefined {
    const { Cartographic } = this.#cesium;
    const point = this.#entity.isAvailable(time) ? this.#entity.position?.getValue(time) : undefined;
    const place = point && Cartographic.fromCartesian(point);
    return place && positionOf(place);
  }

  /** From its track over a second; or, if the host just sets its position now and then, from its last step. */
  #headingDegAt(time: JulianDate, here: Position): number | null {
    const { JulianDate: Dates } = this.#cesium;
    const after = (seconds: number): Position | undefined =>
      this.#positionAt(Dates.addSeconds(time, seconds, new Dates()));
    const earlier = after(-1);
    const [from, to] = earlier ? [earlier, here] : [here, after(1) ?? here];
    const stepFrom = (this.#stepFrom ??= here);
    const stepM = distanceM(stepFrom, here);
    if (stepM >= STEP_M.min) this.#stepFrom = here;
    if (distanceM(from, to) >= UNDER_WAY_MPS) return bearingDegTo(from, to);
    return stepM >= STEP_M.min && stepM <= STEP_M.max ? bearingDegTo(stepFrom, here) : null;
  }
}

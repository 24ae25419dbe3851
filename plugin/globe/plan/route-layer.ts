import type { Scene } from 'cesium';
import type { Position } from '../../../src/geo/geodesic.ts';
import type { Route } from '../../../src/geo/route-types.ts';
import { distancesToWaypointsM, lengthMOf, timeMsAlong, trackOf } from '../../../src/geo/route.ts';
import { memoised } from '../../../src/support/cache.ts';
import { haveSameItems } from '../../../src/support/same-items.ts';
import { formatTime } from '../../../src/units/time.ts';
import type { Ink, Theme } from '../../../src/views/inks.ts';
import { routeKeyOf } from '../../../src/views/plan-key.ts';
import { piecesOf } from '../../../src/views/swath.ts';
import type { State } from '../../state/store.ts';
import { Billboards } from '../billboards.ts';
import type { CesiumNamespace, FrameState } from '../cesium.ts';
import { ANY_SIDE, type Label } from '../labels.ts';
import type { Layer, Layout } from '../layout.ts';
import { Lines } from '../lines.ts';
import { handleSprite } from '../sprites.ts';

const WIDTH_PX = 4;
/** More waypoints than this are a recorded track, of which only the ends are marked. */
const MOST_MARKED = 40;
const MAX_NAME_LENGTH = 20;

/** Fine enough to follow the earth, and a rhumb line's curve. */
const stepMOf = (route: Route): number => Math.max(10_000, lengthMOf(route) / 1000);

function linesOf({ scenario, timeline }: State, route: Route): Map<Ink, Position[][]> {
  if (timeline?.route !== route) return new Map([['quiet', [trackOf(route, stepMOf(route))]]]);
  const { inks } = routeKeyOf(timeline, scenario);
  const lines = new Map<Ink, Position[][]>();
  piecesOf(timeline, stepMOf(route)).forEach((piece, i) => {
    const ofInk = memoised(lines, inks[i], () => []);
    if (inks[i] === inks[i - 1]) ofInk.at(-1)!.push(...piece.slice(1));
    else ofInk.push(piece);
  });
  return lines;
}

/** The route, coloured by the answer, with the time at each waypoint. */
export class RouteLayer implements Layer {
  labels: readonly Label[] = [];
  readonly #cesium: CesiumNamespace;
  readonly #theme: Theme;
  readonly #lines = new Map<Ink, Lines>();
  readonly #billboards: Billboards;
  #drawn: readonly unknown[] = [];

  constructor(cesium: CesiumNamespace, scene: Scene, theme: Theme) {
    this.#cesium = cesium;
    this.#theme = theme;
    this.#billboards = new Billboards(cesium, scene);
  }

  draw(frameState: FrameState, state: State, layout: Layout): boolean {
    const { route, question } = state.scenario;
    const inputs = [
      route,
      question,
      state.timeline?.moments.every(Boolean) && state.timeline.moments,
      layout.seaLevelM,
    ];
    const changed = !haveSameItems(inputs, this.#drawn);
    this.#drawn = inputs;
    if (changed) this.#arrange(state, layout);
    for (const lines of this.#lines.values()) lines.draw(frameState);
    this.#billboards.draw(frameState);
    return changed;
  }

  destroy(): void {
    for (const lines of this.#lines.values()) lines.destroy();
    this.#lines.clear();
    this.#billboards.destroy();
    this.labels = [];
  }

  #arrange(state: State, layout: Layout): void {
    const { route } = state.scenario;
    if (!route) return this.destroy();
    const byInk = linesOf(state, route);
    for (const ink of new Set([...this.#lines.keys(), ...byInk.keys()])) {
      const lines = memoised(
        this.#lines,
        ink,
        () => new Lines(this.#cesium, { ink, widthPx: WIDTH_PX, dashPx: [1, 0] }, this.#theme),
      );
      lines.set((byInk.get(ink) ?? []).map((line) => line.map((place) => layout.above(place, 0))));
    }
    const alongM = distancesToWaypointsM(route);
    this.labels = route.waypoints.flatMap((waypoint, i, { length }): Label[] => {
      if (length > MOST_MARKED && i > 0 && i < length - 1) return [];
      const text = waypoint.name.slice(0, MAX_NAME_LENGTH) || `WP ${i + 1}`;
      return [
        {
          text,
          detail: formatTime(timeMsAlong(route, alongM[i])),
          point: layout.above(waypoint, 0),
          sides: ANY_SIDE,
          rank: 'station',
          markerPx: 14,
        },
      ];
    });
    this.#billboards.set(
      this.labels.map(({ point }) => ({ name: 'waypoint', paint: () => handleSprite(false), point })),
    );
  }
}

import type { Cartesian3, Scene } from 'cesium';
import { bearingDegTo, geodesicFrom, type Position } from '../../src/geo/geodesic.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { exaggerationOf } from '../../src/views/axes.ts';
import type { State } from '../state/store.ts';
import type { CesiumNamespace, FrameState } from './cesium.ts';
import type { Label } from './labels.ts';

/** Where a bearing, a range and a true height stand on the globe. Every layer is placed by it. */
export class Layout {
  readonly origin: Position;
  readonly rangeM: number;
  readonly ceilingM: number;
  readonly exaggeration: number;
  /** Above the ellipsoid, as the host's globe draws it. Heights count from it. */
  readonly seaLevelM: number;
  readonly #cesium: CesiumNamespace;

  /** Returns `previous` itself if nothing has moved, so that layouts compare by identity. */
  static of(
    cesium: CesiumNamespace,
    scenario: Scenario,
    seaLevelM: number,
    previous?: Layout,
  ): Layout | undefined {
    if (!scenario.position) return undefined;
    const next = new Layout(cesium, scenario.position, scenario, seaLevelM);
    return previous && next.#equals(previous) ? previous : next;
  }

  private constructor(cesium: CesiumNamespace, origin: Position, scenario: Scenario, seaLevelM: number) {
    this.seaLevelM = seaLevelM;
    this.#cesium = cesium;
    this.origin = origin;
    this.rangeM = scenario.coverage.rangeM;
    this.ceilingM = scenario.coverage.ceilingM;
    this.exaggeration = exaggerationOf(scenario);
  }

  /** Cheaper than `point` for many points on one bearing. */
  along(bearingDeg: number): (rangeM: number, heightM: number) => Cartesian3 {
    const geodesic = geodesicFrom(this.origin, bearingDeg);
    return (rangeM, heightM) => this.above(geodesic(rangeM), heightM);
  }

  point(bearingDeg: number, rangeM: number, heightM: number): Cartesian3 {
    return this.along(bearingDeg)(rangeM, heightM);
  }

  above({ longitudeDeg, latitudeDeg }: Position, heightM: number): Cartesian3 {
    return this.#cesium.Cartesian3.fromDegrees(
      longitudeDeg,
      latitudeDeg,
      this.seaLevelM + heightM * this.exaggeration,
    );
  }

  /** The inverse of `above`. */
  locate(point: Cartesian3): { position: Position; heightM: number } {
    const place = this.#cesium.Cartographic.fromCartesian(point);
    return { position: positionOf(place), heightM: (place.height - this.seaLevelM) / this.exaggeration };
  }

  /** The bearing on which the camera lies from the antenna. */
  eyeBearingDeg({ camera }: Scene): number {
    return bearingDegTo(this.origin, positionOf(camera.positionCartographic));
  }

  #equals(other: Layout): boolean {
    return (
      this.origin.latitudeDeg === other.origin.latitudeDeg &&
      this.origin.longitudeDeg === other.origin.longitudeDeg &&
      this.seaLevelM === other.seaLevelM &&
      this.rangeM === other.rangeM &&
      this.ceilingM === other.ceilingM &&
      this.exaggeration === other.exaggeration
    );
  }
}

export function positionOf(radians: { latitude: number; longitude: number }): Position {
  return {
    latitudeDeg: (radians.latitude * 180) / Math.PI,
    longitudeDeg: (radians.longitude * 180) / Math.PI,
  };
}

/** One thing drawn on the globe. It changes only as it is drawn, so many updates cost one. */
export interface Layer {
  /** Whether it waits for work between frames, after which it asks for a render itself. */
  readonly isWaiting?: boolean;
  /** As of its last draw. The globe places those of all layers together. */
  readonly labels?: readonly Label[];
  /** Called on every render. Returns true if it needs another to finish. */
  draw(frameState: FrameState, state: State, layout: Layout): boolean;
  destroy(): void;
}

import { TerrainProfile } from './terrain-profile.ts';
import type { LossInputs } from './types.ts';

/** Land is cut into pieces no longer than this, between which the earth bulges by under 2 cm. */
const LONGEST_PIECE_M = 1000;

/**
 * The radio horizons at both ends of a path, over an earth of the given effective radius. Heights are lowered
 * by x² / 2a, so that rays are straight, and the receiver's horizon is then a tangent to the land's convex hull.
 */
export class Horizons {
  /** The elevation of the antenna's horizon short of the current range: straight down if it has none. */
  antennaAngle = -Math.PI / 2;
  readonly #terrain: TerrainProfile;
  readonly #antennaHeightM: number;
  readonly #radiusM: number;
  /** The upper convex hull of the land passed so far. */
  readonly #hullRangesM: number[] = [];
  readonly #hullHeightsM: number[] = [];
  #landSlope = -Infinity;
  /** The slope that a ray from the antenna must exceed to reach the current range. */
  #clearSlope = -Infinity;
  #nextVertex = 0;
  #passedM = 0;
  #rangeM = 0;
  #groundM = 0;

  constructor({ terrain, antennaHeightM }: Pick<LossInputs, 'terrain' | 'antennaHeightM'>, radiusM: number) {
    this.#terrain = new TerrainProfile(terrain);
    this.#antennaHeightM = antennaHeightM;
    this.#radiusM = radiusM;
  }

  /** Ranges must not descend from call to call. */
  moveTo(rangeM: number): void {
    if (rangeM < this.#rangeM)
      throw new RangeError(`rangeM is ${rangeM}; it must not be below the one before it, ${this.#rangeM}.`);
    this.#rangeM = rangeM;
    this.#groundM = this.#terrain.heightAt(rangeM);
    if (this.#terrain.hasLand) this.#passLand();
    const seaAngle = this.#seaAngle(this.#antennaHeightM);
    this.#clearSlope = Math.max(this.#landSlope, seaAngle);
    this.antennaAngle = Math.max(Math.atan(this.#landSlope), seaAngle);
  }

  /** ITU-R P.452's angular distance θ to a height at the current range. 0 in plain sight, or under the ground. */
  angularDistance(heightM: number): number {
    const rangeM = this.#rangeM;
    const loweredM = heightM - this.#dropM(rangeM);
    if (heightM < this.#groundM || loweredM - this.#antennaHeightM >= this.#clearSlope * rangeM) return 0;
    const arc = rangeM / this.#radiusM;
    const landAngle = this.#hullRangesM.length > 0 ? Math.atan(this.#slopeToHull(loweredM) - arc) : -Infinity;
    return Math.max(arc + this.antennaAngle + Math.max(landAngle, this.#seaAngle(heightM)), 0);
  }

  #dropM(rangeM: number): number {
    return (rangeM * rangeM) / (2 * this.#radiusM);
  }

  /** The sea's horizon from one end, if it lies short of the other. Land on top of it stands higher still. */
  #seaAngle(heightM: number): number {
    const dip = Math.sqrt((2 * heightM) / this.#radiusM);
    return dip * this.#radiusM < this.#rangeM ? -dip : -Infinity;
  }

  #passLand(): void {
    const { rangesM, heightsM } = this.#terrain;
    for (;;) {
      const next = this.#nextVertex;
      const vertexM = next < rangesM.length ? rangesM[next] : Infinity;
      const atM = Math.min(vertexM, this.#passedM + LONGEST_PIECE_M);
      if (atM >= this.#rangeM) return;
      this.#passedM = atM;
      const heightM = atM === vertexM ? heightsM[this.#nextVertex++] : this.#terrain.heightAt(atM);
      if (heightM > 0) this.#addLand(atM, heightM - this.#dropM(atM));
    }
  }

  #addLand(rangeM: number, loweredM: number): void {
    const xs = this.#hullRangesM;
    const zs = this.#hullHeightsM;
    this.#landSlope = Math.max(this.#landSlope, (loweredM - this.#antennaHeightM) / rangeM);
    while (xs.length > 1 && this.#isHidden(xs.length - 1, rangeM, loweredM)) {
      xs.pop();
      zs.pop();
    }
    xs.push(rangeM);
    zs.push(loweredM);
  }

  /** Whether a point of the hull is no higher than the line from the one before it to this point. */
  #isHidden(i: number, rangeM: number, loweredM: number): boolean {
    const xs = this.#hullRangesM;
    const zs = this.#hullHeightsM;
    return (zs[i] - zs[i - 1]) * (rangeM - xs[i - 1]) <= (loweredM - zs[i - 1]) * (xs[i] - xs[i - 1]);
  }

  /** Looking back. Every point after the tangent is hidden and none before it, so bisection finds it. */
  #slopeToHull(loweredM: number): number {
    let low = 0;
    for (let high = this.#hullRangesM.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.#isHidden(middle, this.#rangeM, loweredM)) high = middle - 1;
      else low = middle;
    }
    return (this.#hullHeightsM[low] - loweredM) / (this.#rangeM - this.#hullRangesM[low]);
  }
}

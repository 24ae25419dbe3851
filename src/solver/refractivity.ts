import { breakpointsOf, refractivityOf, type Profile } from '../atmosphere/profile.ts';
import { clamp, distinctSorted, intervalOf, mix } from '../math/interpolate.ts';

/** Nothing above this height can send energy back down within the solver's range. */
const TOP_M = 20_000;

/** Close enough together that the log-linear duct is nearly straight between them. */
const LOG_SPACED_HEIGHTS_M = Array.from({ length: 56 }, (_, i) => Math.min(0.012 * 1.3 ** i, TOP_M));

/** A place between two of the path's profiles. */
export interface Blend {
  readonly from: number;
  readonly to: number;
  readonly fraction: number;
}

/**
 * Modified refractivity along a path, as m = 1e-6 M, less its value at the antenna's height. An offset that is
 * the same at every height only turns the phase of the whole field.
 */
export class Refractivity {
  readonly rangesM: readonly number[];
  /** m by height, for each profile. */
  readonly profiles: readonly ((heightM: number) => number)[];
  /** Heights from the sea up, between which every profile is smooth and monotonic. */
  readonly levelsM: Float64Array;
  /** m at `levelsM`, for each profile. */
  readonly atLevels: readonly Float64Array[];

  constructor(profiles: readonly Profile[], antennaHeightM: number) {
    this.rangesM = profiles.map((profile) => profile.rangeM ?? 0);
    this.profiles = profiles.map((profile) => {
      const M = refractivityOf(profile);
      const atAntenna = M(antennaHeightM);
      return (heightM) => 1e-6 * (M(heightM) - atAntenna);
    });
    const breakpointsM = profiles.flatMap(breakpointsOf).filter((heightM) => heightM > 0 && heightM < TOP_M);
    this.levelsM = distinctSorted([0, antennaHeightM, ...LOG_SPACED_HEIGHTS_M, ...breakpointsM]);
    this.atLevels = this.profiles.map((profile) => this.levelsM.map(profile));
  }

  /** The first profile holds before its range, and the last after. */
  blendAt(rangeM: number): Blend {
    const { rangesM } = this;
    if (rangesM.length === 1) return FIRST;
    const from = intervalOf(rangesM, rangeM);
    const fraction = clamp((rangeM - rangesM[from]) / (rangesM[from + 1] - rangesM[from]), 0, 1);
    return { from, to: from + 1, fraction };
  }

  at(rangeM: number, heightM: number): number {
    const { from, to, fraction } = this.blendAt(rangeM);
    const value = this.profiles[from](heightM);
    return fraction === 0 ? value : mix(value, this.profiles[to](heightM), fraction);
  }

  /** Of m in one profile, from a level to the next. */
  gradient(profile: number, level: number): number {
    const m = this.atLevels[profile];
    return (m[level + 1] - m[level]) / (this.levelsM[level + 1] - this.levelsM[level]);
  }

  /** How much that gradient changes at a level. */
  bend(profile: number, level: number): number {
    return Math.abs(this.gradient(profile, level) - this.gradient(profile, level - 1));
  }

  /** The least mean gradient of m, in any profile, from `lowM` to a height up to `highM`. */
  leastRisePerM(lowM: number, highM: number): number {
    const { levelsM, atLevels } = this;
    let least = Infinity;
    this.profiles.forEach((profile, p) => {
      const atLow = profile(lowM);
      for (let j = intervalOf(levelsM, lowM) + 1; levelsM[j - 1] < highM && j < levelsM.length; j++)
        least = Math.min(least, (atLevels[p][j] - atLow) / (levelsM[j] - lowM));
    });
    return least;
  }

  /** The least and greatest m between two heights, in any of these profiles. */
  extremes(
    lowM: number,
    highM: number,
    indices = [...this.profiles.keys()],
  ): { least: number; greatest: number } {
    let least = Infinity;
    let greatest = -Infinity;
    const include = (m: number): void => {
      least = Math.min(least, m);
      greatest = Math.max(greatest, m);
    };
    for (const index of indices) {
      include(this.profiles[index](lowM));
      include(this.profiles[index](highM));
      for (let j = intervalOf(this.levelsM, lowM) + 1; this.levelsM[j] < highM; j++) {
        include(this.atLevels[index][j]);
      }
    }
    return { least, greatest };
  }
}

const FIRST: Blend = { from: 0, to: 0, fraction: 0 };

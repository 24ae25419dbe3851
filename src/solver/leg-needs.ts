import { interpolate } from '../math/interpolate.ts';
import { memoised } from '../support/cache.ts';
import { domainOf, type Domain } from './domain.ts';
import { LIMITS } from './limits.ts';
import type { MarchedAngles } from './marched-angles.ts';
import type { Extent, Problem } from './problem.ts';
import { scaleMAt, type Scatterer, type TerrainAnalysis } from './terrain-diffraction.ts';

/** What the march must carry over one stretch of range. */
export interface LegNeeds {
  readonly fromM: number;
  readonly toM: number;
  /** Holds all that can reach a point asked for, here or further on. */
  readonly whole: Domain;
  /** Holds all that meets the sea or the land here. */
  readonly low: Domain;
  /** Steeper launches from the antenna have left by now. */
  readonly launchLimitSine: number;
  /** The steepest wave that the land sends through it. */
  readonly scatteredSine: number;
  readonly hasCrest: boolean;
  /** Whether it starts at or behind land that stops the evaporation duct's strong field. */
  readonly isDuctShaded: boolean;
  /** Whether land in it reflects as a mirror does: an even slope, or the foreground under the antenna. */
  readonly mirror: 'none' | 'slope' | 'foreground';
  /** The length that is not level: in the leg, and on the path up to about twice as far. */
  readonly unevenM: number;
  readonly unevenAroundM: number;
}

/** A wave is needed within this many Fresnel angles of the ray that reaches a point. */
const FRESNEL_ANGLES = 4;
/** A ray's field reaches this many of Airy's heights below the point at which it turns. */
const AIRY_HEIGHTS = 6;
/** The march is fit for a crest from this far in front of it. */
export const CREST_LEAD_M = 1500;

/** By range, a height that no wave launched at `sine` has passed. */
function climbOf({ refractivity, antennaHeightM }: Problem, sine: number): (rangeM: number) => number {
  const { levelsM, atLevels } = refractivity;
  const [rangesM, heightsM] = [[0], [antennaHeightM]];
  let greatest = 0;
  for (let j = 0; j < levelsM.length; j++) {
    if (levelsM[j] <= antennaHeightM) continue;
    const before = Math.sqrt(sine * sine + 2 * greatest);
    for (const m of atLevels) greatest = Math.max(greatest, m[j]);
    const meanSine = Math.min((before + Math.sqrt(sine * sine + 2 * greatest)) / 2, 0.9);
    rangesM.push(
      rangesM.at(-1)! + ((levelsM[j] - heightsM.at(-1)!) * Math.sqrt(1 - meanSine ** 2)) / meanSine,
    );
    heightsM.push(levelsM[j]);
  }
  return (rangeM) => interpolate(rangesM, heightsM, rangeM);
}

/** Says what any stretch of one path needs. Steep waves soon leave, and the field takes time to climb. */
export class PathNeeds {
  readonly #problem: Problem;
  readonly #extent: Extent;
  readonly #land: TerrainAnalysis;
  readonly #angles: MarchedAngles;
  readonly #refinement: number;
  readonly #scatterers: readonly Scatterer[];
  readonly #climbM: (rangeM: number) => number;
  readonly #domains = new Map<number, Domain>();
  readonly #risesPerM = new Map<number, number>();
  /** The steepest wave, anywhere. */
  readonly maxSine: number;
  readonly isForegroundMarched: boolean;

  constructor(
    problem: Problem,
    extent: Extent,
    land: TerrainAnalysis,
    angles: MarchedAngles,
    refinement: number,
  ) {
    this.#problem = problem;
    this.#extent = extent;
    this.#land = land;
    this.#angles = angles;
    this.#refinement = refinement;
    const scatterers = land.scatterers.map((each) => ({
      ...each,
      sine: Math.min(each.sine * Math.sqrt(refinement), 0.5),
    }));
    const scatteredSine = scatterers.reduce((most, { sine }) => Math.max(most, sine), 0);
    const { absorberBaseM } = this.#domainTo(Math.max(extent.highestM, land.highestM));
    this.maxSine = Math.max(angles.refracted(angles.launchSine, absorberBaseM), scatteredSine);
    this.isForegroundMarched = land.foregroundSine > this.maxSine / 3;
    const foreground = { fromM: 0, toM: land.foregroundM, heightM: problem.antennaHeightM, isSlope: false };
    this.#scatterers = [{ ...foreground, sine: land.foregroundSine }, ...scatterers];
    this.#climbM = climbOf(problem, Math.max(angles.launchSine, scatteredSine));
  }

  between(fromM: number, toM: number): LegNeeds {
    const { terrain, antennaHeightM, wavenumber } = this.#problem;
    const { clearedM, endM, foregroundM } = this.#land;
    const { window, lingeringSine, refracted } = this.#angles;
    const landAheadM = fromM < clearedM ? terrain.highestM(fromM, clearedM) : 0;
    const askedM = Math.max(this.#extent.highestM, landAheadM);
    const reachedM = this.#climbM(toM) + 4 / (wavenumber * window.taperSine);
    const whole = this.#domainTo(Math.min(Math.max(askedM, this.#descendingM(fromM, askedM)), reachedM));
    const low = this.#domainTo(Math.max(terrain.highestM(fromM, toM), this.#descendingM(fromM, 0)));

    // The steepest wave that is still of use has come from a source's image, or by way of a layer aloft.
    const echoM = low.hasBendAloft ? 3 * low.absorberBaseM : 0;
    const limitSine = (sourceM: number, targetM: number, distanceM: number): number => {
      if (distanceM <= 0) return 1;
      const sine =
        (sourceM + targetM + echoM) / distanceM + FRESNEL_ANGLES / Math.sqrt(wavenumber * distanceM);
      return Math.max(sine * this.#refinement, lingeringSine);
    };
    // Points far above all the land are in plain sight wherever a wave steeper than the launches reaches them.
    const isOverAll = this.#extent.heightsM[0] > 2 * this.#land.highestM;
    let [scatteredSine, hasSlope, hasCrest] = [0, false, false];
    for (const each of this.#scatterers) {
      if (each.fromM - CREST_LEAD_M >= toM) break;
      const isWithin = each.toM > fromM && each.fromM <= toM;
      hasSlope ||= isWithin && each.isSlope;
      hasCrest ||= isWithin && each.fromM === each.toM;
      if (each.sine <= scatteredSine) continue;
      const leftSine = refracted(
        limitSine(each.heightM, isOverAll ? landAheadM : askedM, fromM - each.toM),
        whole.absorberBaseM,
      );
      scatteredSine = Math.max(scatteredSine, Math.min(each.sine, leftSine));
    }
    return {
      fromM,
      toM,
      whole,
      low,
      launchLimitSine: limitSine(antennaHeightM, askedM, fromM),
      scatteredSine,
      hasCrest,
      isDuctShaded:
        terrain.highestM(0, fromM + CREST_LEAD_M) > Math.max(LIMITS.ductHeightM.max, antennaHeightM),
      mirror: this.isForegroundMarched && fromM < foregroundM ? 'foreground' : hasSlope ? 'slope' : 'none',
      unevenM: terrain.unevenM(fromM, toM),
      unevenAroundM: terrain.unevenM(0, Math.min(Math.max(scaleMAt(this.#extent, toM), toM), endM)),
    };
  }

  #domainTo(wantedM: number): Domain {
    return memoised(this.#domains, wantedM, () => domainOf(this.#problem, wantedM, this.#extent.farthestM));
  }

  /** The greatest height, at a range, of a wave from land behind it that can still come down to `lowM`. */
  #descendingM(rangeM: number, lowM: number): number {
    const { terrain, wavenumber } = this.#problem;
    const { clearedM, highestM } = this.#land;
    const behindM = Math.min(rangeM, clearedM);
    if (highestM <= lowM || behindM <= 0) return 0;
    const airyM = Math.cbrt(1 / (2 * wavenumber ** 2 * 1e-7));
    const turnM = Math.max(lowM, LIMITS.ductHeightM.max) + AIRY_HEIGHTS * airyM * this.#refinement;
    const risePerM = memoised(this.#risesPerM, turnM, () =>
      this.#problem.refractivity.leastRisePerM(turnM, highestM),
    );
    let topM = 0;
    for (let i = 0; terrain.rangesM[i] <= behindM; i++) {
      const heightM = terrain.heightsM[i];
      if (heightM <= topM) continue;
      if (heightM <= turnM || risePerM <= 0) topM = heightM;
      else {
        // The highest such wave is the one that turns at `turnM`.
        const leftM = Math.sqrt((2 * (heightM - turnM)) / risePerM) - (rangeM - terrain.rangesM[i]);
        topM = Math.max(topM, turnM + (risePerM * Math.max(leftM, 0) ** 2) / 2);
      }
    }
    return topM;
  }
}

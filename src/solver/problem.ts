import { wavelengthMOf } from '../antenna/free-space.ts';
import { patternOf, type Pattern } from '../antenna/pattern.ts';
import { interpolate } from '../math/interpolate.ts';
import type { Reflector } from '../sea/reflection.ts';
import { mediumDryGround, seaWater } from '../sea/surface.ts';
import { Refractivity } from './refractivity.ts';
import { TerrainProfile } from './terrain-profile.ts';
import type { LossInputs } from './types.ts';

/** A request's inputs as the physics needs them, with defaults filled in. */
export interface Problem {
  readonly wavelengthM: number;
  /** In radians per metre. */
  readonly wavenumber: number;
  readonly antennaHeightM: number;
  readonly pattern: Pattern;
  readonly refractivity: Refractivity;
  readonly terrain: TerrainProfile;
  /** The antenna's height above the land or sea under it. */
  readonly clearanceM: number;
  /** The sea in the path's strongest wind. */
  readonly sea: Reflector;
  readonly land: Reflector;
  /** The sea in the wind at one range. */
  seaAt(rangeM: number): Reflector;
}

export function problemOf(inputs: LossInputs): Problem {
  const { frequencyMHz, antennaHeightM, polarization, profiles } = inputs;
  const wavelengthM = wavelengthMOf(frequencyMHz);
  const refractivity = new Refractivity(profiles, antennaHeightM);
  const terrain = new TerrainProfile(inputs.terrain);
  const windsMps = profiles.map((profile) => profile.windSpeedMps ?? inputs.windSpeedMps ?? 0);
  const water = inputs.surface ?? seaWater(frequencyMHz);
  const ground = inputs.terrain?.surface ?? (water === 'pec' ? water : mediumDryGround(frequencyMHz));
  const sea = { surface: water, polarization, wavelengthM, windSpeedMps: Math.max(...windsMps) };
  const isSteady = windsMps.every((windMps) => windMps === sea.windSpeedMps);
  return {
    wavelengthM,
    wavenumber: (2 * Math.PI) / wavelengthM,
    antennaHeightM,
    pattern: patternOf(inputs),
    refractivity,
    terrain,
    clearanceM: antennaHeightM - terrain.heightAt(0),
    sea,
    land: { ...sea, surface: ground, windSpeedMps: 0 },
    seaAt: (rangeM) =>
      isSteady ? sea : { ...sea, windSpeedMps: interpolate(refractivity.rangesM, windsMps, rangeM) },
  };
}

/** How tall an antenna must be to form this beam: twice the waist of a Gaussian one. */
export function apertureMOf({ wavenumber, pattern }: Problem): number {
  return (2 * Math.sqrt(2 * Math.LN2)) / (wavenumber * pattern.halfWidthSine);
}

/** The ranges and heights at which answers are wanted: distinct, and ascending. */
export interface Extent {
  readonly rangesM: Float64Array;
  readonly heightsM: Float64Array;
  readonly farthestM: number;
  readonly highestM: number;
  /** Set for a height cut that rises and falls. It may hug a slope, where a few metres part light from shadow. */
  readonly followsTerrain?: boolean;
  /** Set if points over land are of no use. */
  readonly isAtSea?: boolean;
  /** Behind land, any loss above this need only be bounded. */
  readonly greatestLossDb?: number;
}

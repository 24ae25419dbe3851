import { wavelengthMOf } from '../antenna/free-space.ts';
import { patternOf, type Pattern } from '../antenna/pattern.ts';
import { interpolate } from '../math/interpolate.ts';
import type { Reflector } from '../sea/reflection.ts';
import { seaWater } from '../sea/surface.ts';
import { Air } from './air.ts';
import { ordinaryGround, Relief } from './land/relief.ts';
import type { LossInputs } from './types.ts';

/** A request's inputs as the physics needs them, with defaults filled in. */
export interface Path {
  readonly wavelengthM: number;
  /** In radians per metre. */
  readonly wavenumber: number;
  readonly antennaHeightM: number;
  readonly pattern: Pattern;
  readonly air: Air;
  readonly relief: Relief;
  /** The antenna's height above the land or sea under it. */
  readonly clearanceM: number;
  /** The sea in the path's strongest wind. */
  readonly sea: Reflector;
  readonly land: Reflector;
  /** The sea in the wind at one range. */
  seaAt(rangeM: number): Reflector;
}

export function pathOf(inputs: LossInputs): Path {
  const { frequencyMHz, antennaHeightM, polarization, profiles, terrain } = inputs;
  const wavelengthM = wavelengthMOf(frequencyMHz);
  const air = new Air(profiles, antennaHeightM);
  const relief = new Relief(terrain);
  const windsMps = profiles.map((profile) => profile.windSpeedMps ?? inputs.windSpeedMps ?? 0);
  const water = inputs.surface ?? seaWater(frequencyMHz);
  const ground = terrain?.surface ?? (water === 'pec' ? water : ordinaryGround(frequencyMHz));
  const sea = { surface: water, polarization, wavelengthM, windSpeedMps: Math.max(...windsMps) };
  const isSteady = windsMps.every((windMps) => windMps === sea.windSpeedMps);
  return {
    wavelengthM,
    wavenumber: (2 * Math.PI) / wavelengthM,
    antennaHeightM,
    pattern: patternOf(inputs),
    air,
    relief,
    clearanceM: antennaHeightM - relief.heightAt(0),
    sea,
    land: { ...sea, surface: ground, windSpeedMps: 0 },
    seaAt: (rangeM) =>
      isSteady ? sea : { ...sea, windSpeedMps: interpolate(air.rangesM, windsMps, rangeM) },
  };
}

/** How tall an antenna must be to form this beam: twice the waist of a Gaussian one. */
export function apertureMOf({ wavenumber, pattern }: Path): number {
  return (2 * Math.sqrt(2 * Math.LN2)) / (wavenumber * pattern.halfWidthSine);
}

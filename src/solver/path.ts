import { patternOf, type Pattern } from '../antenna/pattern.ts';
import type { Reflector } from '../sea/reflection.ts';
import { seaWater } from '../sea/water.ts';
import { Air } from './air.ts';
import { wavelengthMOf } from './free-space.ts';
import type { LossInputs } from './types.ts';

/** A request's inputs as the physics needs them, with defaults filled in. */
export interface Path {
  readonly wavelengthM: number;
  /** In radians per metre. */
  readonly wavenumber: number;
  readonly antennaHeightM: number;
  readonly pattern: Pattern;
  readonly air: Air;
  readonly sea: Reflector;
}

export function pathOf(inputs: LossInputs): Path {
  const { frequencyMHz, antennaHeightM, polarization, profiles } = inputs;
  const wavelengthM = wavelengthMOf(frequencyMHz);
  return {
    wavelengthM,
    wavenumber: (2 * Math.PI) / wavelengthM,
    antennaHeightM,
    pattern: patternOf(inputs),
    air: new Air(profiles, antennaHeightM),
    sea: {
      surface: inputs.surface ?? seaWater(frequencyMHz),
      polarization,
      wavelengthM,
      windSpeedMps: inputs.windSpeedMps ?? 0,
    },
  };
}

/** How tall an antenna must be to form this beam: twice the waist of a Gaussian one. */
export function apertureMOf({ wavenumber, pattern }: Path): number {
  return (2 * Math.sqrt(2 * Math.LN2)) / (wavenumber * pattern.detailSine);
}

// A duct's height does not fix its shape. These are the shapes on either side of the neutral log-linear one.
import { LruCache } from '../support/cache.ts';
import { REFERENCE_HEIGHT_M, STANDARD_PRESSURE_HPA, VERY_STABLE_LENGTH_M } from './limits.ts';
import { NEUTRAL_GRADIENT_PER_M, ROUGHNESS_LENGTH_M } from './profile.ts';
import { saturationPressureHPa } from './refractivity.ts';
import { psiScalar, surfaceLayerOf } from './surface-layer.ts';

export type Stability = 'unstable' | 'stable';

/** A warm sea, whose vapour adds most to the buoyancy. */
const SEA_TEMPERATURE_C = 28;
/** The stable air is humid, since in drier air the sea's vapour lifts more than half a degree holds down. */
const USUAL_AIR = {
  unstable: { warmerK: -1.5, saturation: 0.7 },
  stable: { warmerK: 0.5, saturation: 0.9 },
};
/** About what lies between a tropical sea and air of 50 % humidity. */
const MOST_M_DEFICIT = 80;

const knownStabilitiesPerM = new LruCache<number>(512);

/** 1 / L of the usual air, at the wind to a tenth of a metre a second. */
function usualStabilityPerM(stability: Stability, windAt10Mps: number): number {
  const windSpeedMps = Math.round(windAt10Mps * 10) / 10;
  const key = `${stability} ${windSpeedMps}`;
  const known = knownStabilitiesPerM.get(key);
  if (known !== undefined) return known;
  const { warmerK, saturation } = USUAL_AIR[stability];
  const airTemperatureC = SEA_TEMPERATURE_C + warmerK;
  const layer = surfaceLayerOf({
    windSpeedMps,
    windHeightM: REFERENCE_HEIGHT_M,
    airTemperatureC,
    vapourHPa: saturation * saturationPressureHPa(airTemperatureC, STANDARD_PRESSURE_HPA),
    temperatureHeightM: REFERENCE_HEIGHT_M,
    seaTemperatureC: SEA_TEMPERATURE_C,
    pressureHPa: STANDARD_PRESSURE_HPA,
  });
  return knownStabilitiesPerM.set(key, Math.min(layer.stabilityPerM, 1 / VERY_STABLE_LENGTH_M));
}

/** The dimensionless gradient, φ = 1 − ζ dψ/dζ. */
const phiScalar = (zeta: number): number => 1 - (psiScalar(zeta * 1.001) - psiScalar(zeta * 0.999)) / 0.002;

/** Monin-Obukhov's M(z) − M(0), scaled so that M is least at the duct's height. Log-linear where 1 / L is 0. */
function similarityRefractivity(ductHeightM: number, stabilityPerM: number): (heightM: number) => number {
  const scaleM = ductHeightM / phiScalar(ductHeightM * stabilityPerM);
  return (heightM) =>
    NEUTRAL_GRADIENT_PER_M *
    (heightM - scaleM * (Math.log(1 + heightM / ROUGHNESS_LENGTH_M) - psiScalar(heightM * stabilityPerM)));
}

/** A deep duct in very unstable air would need drier air than there is, so its air is taken nearer neutral. */
function possibleStabilityPerM(ductHeightM: number, stabilityPerM: number): number {
  const isPossible = (perM: number): boolean =>
    -similarityRefractivity(ductHeightM, perM)(ductHeightM) <= MOST_M_DEFICIT;
  if (stabilityPerM >= 0 || isPossible(stabilityPerM)) return stabilityPerM;
  let [possiblePerM, impossiblePerM] = [0, stabilityPerM];
  for (let i = 0; i < 20; i++) {
    const middlePerM = (possiblePerM + impossiblePerM) / 2;
    if (isPossible(middlePerM)) possiblePerM = middlePerM;
    else impossiblePerM = middlePerM;
  }
  return possiblePerM;
}

/** M(z) − M(0) of a duct of this height in the open ocean's usual unstable, or slightly stable, air. */
export function shapedRefractivity(
  ductHeightM: number,
  stability: Stability,
  windAt10Mps: number,
): (heightM: number) => number {
  const stabilityPerM = possibleStabilityPerM(ductHeightM, usualStabilityPerM(stability, windAt10Mps));
  return similarityRefractivity(ductHeightM, stabilityPerM);
}

// Monin-Obukhov similarity with the coefficients of COARE 3.6 (Fairall and others, 2003; Edson and others, 2013).
import { clamp } from '../math/interpolate.ts';
import { specificHumidity, vapourFromSpecificHPa } from './humidity.ts';
import { REFERENCE_HEIGHT_M } from './limits.ts';
import { ROUGHNESS_LENGTH_M } from './profile.ts';
import { CURVATURE_PER_M, KELVIN, refractivityN, saturationPressureHPa } from './refractivity.ts';
import { SURFACE_LAYER_TOP_M } from './table.ts';

export interface SurfaceAir {
  readonly windSpeedMps: number;
  readonly windHeightM: number;
  readonly airTemperatureC: number;
  readonly vapourHPa: number;
  readonly temperatureHeightM: number;
  readonly seaTemperatureC: number;
  /** At sea level. */
  readonly pressureHPa: number;
  /** With it, the sea's temperature is that under a cool skin. */
  readonly radiation?: Radiation;
}

export interface SurfaceLayer {
  readonly frictionMps: number;
  readonly temperatureScaleK: number;
  readonly humidityScale: number;
  /** 1 / L, positive in stable air. */
  readonly stabilityPerM: number;
  readonly windAt10Mps: number;
  readonly refractivityAt: (heightM: number) => number;
}

const KARMAN = 0.4;
const GRAVITY_MPS2 = 9.8;
const AIR_J_PER_KG_K = 1004.67;
const LAPSE_K_PER_M = GRAVITY_MPS2 / AIR_J_PER_KG_K;
const GAS_J_PER_KG_K = 287.1;
const BOUNDARY_LAYER_M = 600;
/** Salt lowers the vapour pressure over the sea. */
const SEA_SATURATION = 0.98;
/** Past this z / L turbulence has died, and the equations no longer settle. */
const MOST_STABLE = 50;
/** Very stable profiles grow without bound. Above the sensor they are scaled down to change by no more. */
const MOST_CHANGE_K = 30;
const MOST_HUMIDITY_CHANGE = 0.02;
/** Charnock's relation turns negative in a calm, and runs away for a storm measured near the sea. */
const SMOOTHEST_M = 1e-6;
const ROUGHEST_M = 0.02;
const ITERATIONS = 60;

/** Blends the Kansas form near neutral into that of free convection (Grachev and others, 2000). */
function unstable(zeta: number, kansas: number, convectiveSlope: number): number {
  const y = Math.cbrt(1 - convectiveSlope * zeta);
  const convective =
    1.5 * Math.log((1 + y + y * y) / 3) -
    Math.sqrt(3) * (Math.atan((1 + 2 * y) / Math.sqrt(3)) - Math.PI / 3);
  return (kansas + zeta * zeta * convective) / (1 + zeta * zeta);
}

/** The term that fades as the air grows more stable (Beljaars and Holtslag, 1991). It is 0 at ζ = 0. */
const fading = (zeta: number): number => (zeta - 5 / 0.35) * Math.exp(-0.35 * zeta) + 5 / 0.35;

/** The integrated stability function ψ, of ζ = z / L. */
function psiWind(zeta: number): number {
  if (zeta >= 0) return -(0.7 * zeta + 0.75 * fading(zeta));
  const x = (1 - 15 * zeta) ** 0.25;
  const kansas = 2 * Math.log((1 + x) / 2) + Math.log((1 + x * x) / 2) - 2 * Math.atan(x) + Math.PI / 2;
  return unstable(zeta, kansas, 10.15);
}

/** For temperature and humidity alike. */
export function psiScalar(zeta: number): number {
  if (zeta >= 0) return 1 - (1 + (2 / 3) * zeta) ** 1.5 - (2 / 3) * fading(zeta);
  return unstable(zeta, 2 * Math.log((1 + Math.sqrt(1 - 15 * zeta)) / 2), 34.15);
}

/** What falls on the sea from above. */
export interface Radiation {
  readonly solarWPerM2: number;
  readonly infraredWPerM2: number;
}

/** Fairall and others (1996): the sea's top millimetre is cooler than the water that a thermometer is in. */
interface Skin {
  readonly coolingK: number;
  readonly thicknessM: number;
}

/** What the air takes from the sea. */
interface Exchange {
  readonly stressPa: number;
  readonly sensibleWPerM2: number;
  readonly evaporationKgPerM2S: number;
}

const WATER = { kgPerM3: 1022, jPerKgK: 4000, viscosityM2PerS: 1e-6, conductivityWPerMK: 0.6 };
/** The salinity's share of the water's density, at 35 g/kg. */
const SALT_CONTRACTION = 0.026;

/** One step toward the skin that balances these fluxes. */
function nextSkin(skin: Skin, seaC: number, radiation: Radiation, exchange: Exchange): Skin {
  const { thicknessM: depthM, coolingK } = skin;
  const latent = (2.501e6 - 2370 * seaC) * exchange.evaporationKgPerM2S;
  const infrared = 0.97 * (5.67e-8 * (seaC - coolingK + KELVIN) ** 4 - radiation.infraredWPerM2);
  const absorbed = 0.065 + 11 * depthM - (6.6e-5 / depthM) * (1 - Math.exp(-depthM / 8e-4));
  const lost = infrared + exchange.sensibleWPerM2 + latent - 0.945 * absorbed * radiation.solarWPerM2;

  // Saunders's constant falls from 6 as cold, salty water starts to sink by itself.
  const expansionPerK = 2.1e-5 * (seaC + 3.2) ** 0.79;
  const sinking = expansionPerK * lost + SALT_CONTRACTION * WATER.jPerKgK * exchange.evaporationKgPerM2S;
  const frictionMps = Math.sqrt(exchange.stressPa / WATER.kgPerM3);
  const convection =
    (16 * GRAVITY_MPS2 * WATER.jPerKgK * WATER.kgPerM3 * WATER.viscosityM2PerS ** 3 * Math.max(sinking, 0)) /
    (WATER.conductivityWPerMK ** 2 * frictionMps ** 4);
  const saunders = 6 / Math.cbrt(1 + convection ** 0.75);
  const thicknessM = Math.min((saunders * WATER.viscosityM2PerS) / frictionMps, 0.01);
  return { thicknessM, coolingK: (lost * thicknessM) / WATER.conductivityWPerMK };
}

const viscosityM2PerS = (t: number): number => 1.326e-5 * (1 + t * (6.542e-3 + t * (8.301e-6 - 4.84e-9 * t)));
const charnock = (neutralWindMps: number): number => 0.0017 * Math.min(neutralWindMps, 19) - 0.005;

/** The wind at 10 m in neutral air, for when the stability is not known. */
export function neutralWindAt10Mps(windSpeedMps: number, heightM: number): number {
  const roughnessM = 2e-4;
  return windSpeedMps * (Math.log(REFERENCE_HEIGHT_M / roughnessM) / Math.log(heightM / roughnessM));
}

export function surfaceLayerOf(air: SurfaceAir): SurfaceLayer {
  const { windSpeedMps, windHeightM, airTemperatureC, temperatureHeightM, seaTemperatureC, pressureHPa } =
    air;
  const kelvin = airTemperatureC + KELVIN;
  const viscosity = viscosityM2PerS(airTemperatureC);
  const scaleHeightM = (GAS_J_PER_KG_K * kelvin * (1 + (0.378 * air.vapourHPa) / pressureHPa)) / GRAVITY_MPS2;
  const pressureAt = (heightM: number): number => pressureHPa * Math.exp(-heightM / scaleHeightM);
  const densityKgPerM3 = (100 * pressureAt(temperatureHeightM)) / (GRAVITY_MPS2 * scaleHeightM);
  const humidity = specificHumidity(air.vapourHPa, pressureAt(temperatureHeightM));
  const potentialC = airTemperatureC + LAPSE_K_PER_M * temperatureHeightM;

  let skin: Skin = { coolingK: 0, thicknessM: 1e-3 };
  let gustyMps = Math.hypot(windSpeedMps, 0.5);
  let neutralMps = neutralWindAt10Mps(windSpeedMps, windHeightM);
  let frictionMps = 0.035 * gustyMps;
  let [temperatureScaleK, humidityScale, stabilityPerM, windAt10Mps] = [0, 0, 0, 0];
  let nextStabilityPerM = 0;
  for (let i = 0; i < ITERATIONS; i++) {
    // Half steps, since whole ones can swing between stable and unstable in a calm.
    stabilityPerM = (stabilityPerM + nextStabilityPerM) / 2;
    const roughnessM = clamp(
      (charnock(neutralMps) * frictionMps ** 2) / GRAVITY_MPS2 + (0.11 * viscosity) / frictionMps,
      SMOOTHEST_M,
      ROUGHEST_M,
    );
    const scalarRoughnessM = Math.min(1.6e-4, 5.8e-5 * ((roughnessM * frictionMps) / viscosity) ** -0.72);
    const windShape = (heightM: number): number =>
      Math.log(heightM / roughnessM) - psiWind(heightM * stabilityPerM);
    const transfer =
      KARMAN /
      (Math.log(temperatureHeightM / scalarRoughnessM) - psiScalar(temperatureHeightM * stabilityPerM));
    const skinC = seaTemperatureC - skin.coolingK;
    const seaHumidity = specificHumidity(
      SEA_SATURATION * saturationPressureHPa(skinC, pressureHPa),
      pressureHPa,
    );

    frictionMps = (KARMAN * gustyMps) / windShape(windHeightM);
    temperatureScaleK = transfer * (potentialC - skinC);
    humidityScale = transfer * (humidity - seaHumidity);
    windAt10Mps = windSpeedMps * (windShape(REFERENCE_HEIGHT_M) / windShape(windHeightM));
    neutralMps = (windSpeedMps * Math.log(REFERENCE_HEIGHT_M / roughnessM)) / windShape(windHeightM);

    const buoyancy = (GRAVITY_MPS2 / kelvin) * (temperatureScaleK + 0.61 * kelvin * humidityScale);
    nextStabilityPerM = Math.min((KARMAN * buoyancy) / frictionMps ** 2, MOST_STABLE / windHeightM);
    // Convection stirs the air even in a calm.
    const gustMps = 1.2 * Math.cbrt(-buoyancy * frictionMps * BOUNDARY_LAYER_M);
    gustyMps = Math.hypot(windSpeedMps, Math.max(gustMps, 0.2));
    if (air.radiation) {
      skin = nextSkin(skin, seaTemperatureC, air.radiation, {
        stressPa: densityKgPerM3 * frictionMps ** 2,
        sensibleWPerM2: -densityKgPerM3 * AIR_J_PER_KG_K * frictionMps * temperatureScaleK,
        evaporationKgPerM2S: -densityKgPerM3 * frictionMps * humidityScale,
      });
    }
  }

  // The lowest millimetres are those of the log-linear duct, since M at z = 0 sets the rough sea's grazing angle.
  const shape = (heightM: number): number =>
    (Math.log(heightM + ROUGHNESS_LENGTH_M) - psiScalar(heightM * stabilityPerM)) / KARMAN;
  const rise = shape(SURFACE_LAYER_TOP_M) - shape(temperatureHeightM);
  const excess = Math.max(
    Math.abs(temperatureScaleK * rise) / MOST_CHANGE_K,
    Math.abs(humidityScale * rise) / MOST_HUMIDITY_CHANGE,
    1,
  );
  const refractivityAt = (heightM: number): number => {
    const fromSensor =
      (shape(heightM) - shape(temperatureHeightM)) / (heightM > temperatureHeightM ? excess : 1);
    const temperatureC = potentialC + temperatureScaleK * fromSensor - LAPSE_K_PER_M * heightM;
    const specific = Math.max(humidity + humidityScale * fromSensor, 0);
    const hPa = pressureAt(heightM);
    return refractivityN(temperatureC, hPa, vapourFromSpecificHPa(specific, hPa)) + CURVATURE_PER_M * heightM;
  };
  return { frictionMps, temperatureScaleK, humidityScale, stabilityPerM, windAt10Mps, refractivityAt };
}

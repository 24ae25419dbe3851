// Fairall and others (1996): the sea's top millimetre is cooler than the water that a thermometer is in.

import { KELVIN } from './refractivity.ts';

/** What falls on the sea from above. */
export interface Radiation {
  readonly solarWPerM2: number;
  readonly infraredWPerM2: number;
}

export interface Skin {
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
export function nextSkin(skin: Skin, seaC: number, radiation: Radiation, exchange: Exchange): Skin {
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
    (16 * 9.8 * WATER.jPerKgK * WATER.kgPerM3 * WATER.viscosityM2PerS ** 3 * Math.max(sinking, 0)) /
    (WATER.conductivityWPerMK ** 2 * frictionMps ** 4);
  const saunders = 6 / Math.cbrt(1 + convection ** 0.75);
  const thicknessM = Math.min((saunders * WATER.viscosityM2PerS) / frictionMps, 0.01);
  return { thicknessM, coolingK: (lost * thicknessM) / WATER.conductivityWPerMK };
}

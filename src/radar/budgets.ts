import { freeSpaceLossDb, wavelengthMOf } from '../antenna/free-space.ts';
import type { Link, Radar, Receiver, Transmitter } from './equipment.ts';

// Each budget ends in the greatest one-way loss that it can bear.

/** Boltzmann's constant times 290 K. */
const THERMAL_NOISE_J = 1.380649e-23 * 290;

export const decibels = (ratio: number): number => 10 * Math.log10(ratio);

export interface RadarBudget {
  readonly transmitter: Transmitter;
  readonly radar: Radar;
  readonly frequencyMHz: number;
  readonly crossSectionM2: number;
  readonly requiredSnrDb: number;
}

/**
 * The radar equation in terms of one-way loss L, SNR = P τ G² 4π σ / (λ² L² k T F losses): its value on
 * the long pulse, for 1 m² and no loss.
 */
export function unitSnrDbOf({
  transmitter,
  radar,
  frequencyMHz,
}: Omit<RadarBudget, 'crossSectionM2' | 'requiredSnrDb'>): number {
  const pulseDb = decibels((transmitter.powerW * radar.pulseWidthUs * 1e-6) / THERMAL_NOISE_J);
  const apertureDb = decibels((4 * Math.PI) / wavelengthMOf(frequencyMHz) ** 2);
  return pulseDb + 2 * transmitter.gainDbi + apertureDb - radar.noiseFigureDb - radar.lossesDb;
}

export function radarThresholdDb(budget: RadarBudget): number {
  const { radar, frequencyMHz, crossSectionM2, requiredSnrDb } = budget;
  if (radar.source === 'budget') return (unitSnrDbOf(budget) + decibels(crossSectionM2) - requiredSnrDb) / 2;
  const largerDb = decibels(crossSectionM2 / radar.referenceCrossSectionM2);
  return freeSpaceLossDb(frequencyMHz, radar.freeSpaceRangeM) + largerDb / 2;
}

export function interceptThresholdDb(transmitter: Transmitter, receiver: Receiver): number {
  return (
    decibels(1000 * transmitter.powerW) + transmitter.gainDbi + receiver.gainDbi - receiver.sensitivityDbm
  );
}

export function linkThresholdDb(transmitter: Transmitter, link: Link): number {
  return interceptThresholdDb(transmitter, link) - link.lossesDb - link.fadeMarginDb;
}

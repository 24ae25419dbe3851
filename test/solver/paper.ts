import { computeLoss } from '../../src/index.ts';
import { steps } from './reference.ts';

export const PAPER_RANGES_M = steps(500, 100_000, 200);

/** Zhao and Huang's set-up: a level 1° beam in horizontal polarisation. */
export function paperInputs({
  frequencyMHz = 8000,
  ductHeightM = 30,
  antennaHeightM = 10,
  windSpeedMps = 0,
}) {
  return {
    frequencyMHz,
    antennaHeightM,
    windSpeedMps,
    polarization: 'H' as const,
    beamwidthDeg: 1,
    profiles: [{ evaporationDuctHeightM: ductHeightM }],
  };
}

export async function lossAtAntennaHeight(experiment) {
  const inputs = paperInputs(experiment);
  return (await computeLoss({ inputs, rangesM: PAPER_RANGES_M, heightsM: [inputs.antennaHeightM] })).lossDb;
}

/** Their eq. 12. */
export async function relativeErrorPercent(experiment) {
  const rough = await lossAtAntennaHeight(experiment);
  const smooth = await lossAtAntennaHeight({ ...experiment, windSpeedMps: 0 });
  return (100 * rough.reduce((sum, lossDb, i) => sum + Math.abs(lossDb / smooth[i] - 1), 0)) / rough.length;
}

export const studyTolerance = (expectedPercent) => 0.1 + 0.05 * expectedPercent;

import type { LossInputs, Profile } from '../solver/types.ts';
import type { Scenario } from './types.ts';

/** One solve, on the cells of src/views/axes.ts. */
export interface Path {
  /** Equal for equal paths. */
  readonly key: string;
  readonly inputs: LossInputs;
  readonly rangeM: number;
  readonly ceilingM: number;
}

export interface BearingPaths {
  readonly bearingDeg: number;
  /** With the scenario's wind. */
  readonly rough: Path;
  readonly smooth: Path;
}

export function profileOf({ weather }: Scenario): Profile {
  return { evaporationDuctHeightM: weather.ductHeightM };
}

function pathOf(scenario: Scenario, windSpeedMps: number): Path {
  const { heightM, frequencyMHz, polarization, beamwidthDeg, elevationDeg } = scenario.antenna;
  const { rangeM, ceilingM } = scenario.coverage;
  const inputs = {
    frequencyMHz,
    antennaHeightM: heightM,
    polarization,
    beamwidthDeg,
    elevationDeg,
    windSpeedMps,
    profiles: [profileOf(scenario)],
  };
  return { key: JSON.stringify([inputs, rangeM, ceilingM]), inputs, rangeM, ceilingM };
}

/** In the order of the bearings. Over uniform open sea all are alike, wherever the antenna stands. */
export function pathsOf(scenario: Scenario): BearingPaths[] {
  const rough = pathOf(scenario, scenario.weather.windSpeedMps);
  const smooth = pathOf(scenario, 0);
  return scenario.coverage.bearingsDeg.map((bearingDeg) => ({ bearingDeg, rough, smooth }));
}

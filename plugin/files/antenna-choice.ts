import { offBowDeg, tableWidthDeg } from '../../src/antenna/azimuth.ts';
import type { AntennaFile } from '../../src/formats/msi.ts';
import { clamp } from '../../src/math/interpolate.ts';
import { SCENARIO_LIMITS } from '../../src/scenario/limits.ts';
import { reviseScenario } from '../../src/scenario/schema.ts';
import type { Scenario } from '../../src/scenario/types.ts';
import { formatFrequency, formatNumber } from '../../src/units/units.ts';

/** A horizontal cut that varies less than this radiates alike all round. */
const OMNI_DB = 1;

const isOmni = ({ horizontal: { gainsDb } }: AntennaFile): boolean =>
  Math.max(...gainsDb) - Math.min(...gainsDb) < OMNI_DB;

export function describeAntenna(file: AntennaFile): string {
  const { name, frequencyMHz, gainDbi, notes } = file;
  const facts = [
    frequencyMHz === null ? 'no frequency given' : formatFrequency(frequencyMHz),
    gainDbi === null ? 'no gain given' : `${formatNumber(gainDbi, 2)} dBi`,
    isOmni(file) ? 'alike all round' : 'as a fixed beam',
  ];
  return [
    `Antenna${name ? ` ${name}` : ''}: ${facts.join(', ')}`,
    ...notes,
    'Check the power, and see Antenna under Setup',
  ].join('. ');
}

/** Any electrical tilt is in the rows. A beam that was not fixed comes trained on the selected bearing. */
export function withAntenna(scenario: Scenario, file: AntennaFile): Scenario {
  const { antenna, transmitter, ship, coverage } = scenario;
  const { min, max } = SCENARIO_LIMITS.azimuthBeamwidthDeg;
  const fixedBeam = {
    directionDeg: antenna.fixedBeam?.directionDeg ?? offBowDeg(ship, coverage.selectedBearingDeg),
    beamwidthDeg: clamp(tableWidthDeg(file.horizontal), min, max),
    pattern: file.horizontal,
  };
  return reviseScenario(scenario, {
    ...scenario,
    transmitter: { ...transmitter, gainDbi: file.gainDbi ?? transmitter.gainDbi },
    antenna: {
      ...antenna,
      frequencyMHz: file.frequencyMHz ?? antenna.frequencyMHz,
      polarization: file.polarization ?? antenna.polarization,
      pattern: file.vertical,
      elevationDeg: 0,
      fixedBeam: isOmni(file) ? null : fixedBeam,
    },
  });
}

import type { Receiver } from '../../../src/scenario/system-types.ts';
import type { Scenario } from '../../../src/scenario/types.ts';
import { formatHeight, formatNumber, formatRange } from '../../../src/units/units.ts';

const formatArea = (areaM2: number): string => `${formatNumber(areaM2, 4)} m²`;
const formatPower = (powerW: number): string =>
  powerW < 1000 ? `${formatNumber(powerW, 3)} W` : `${formatNumber(powerW / 1000, 2)} kW`;

/** As "5 m² at 2 m · 25 kW". */
export function summariseDetection({ target, radar, transmitter, view }: Scenario): string {
  const strength =
    radar.source === 'budget'
      ? formatPower(transmitter.powerW)
      : formatRange(radar.freeSpaceRangeM, view.units);
  return `${formatArea(target.crossSectionM2)} at ${formatHeight(target.heightM, view.units)} · ${strength}`;
}

/** As "−60 dBm · 25 kW". */
export function summariseReception({ transmitter }: Scenario, { sensitivityDbm }: Receiver): string {
  return `${formatNumber(sensitivityDbm, 1).replace('-', '−')} dBm · ${formatPower(transmitter.powerW)}`;
}

import { formatNumber } from '../units/units.ts';

export type InputRow = readonly [name: string, value: string];

export interface InputGroup {
  readonly name: string;
  readonly rows: readonly InputRow[];
}

export function groupOf(name: string, rows: readonly (InputRow | false)[]): InputGroup {
  return { name, rows: rows.filter((row) => row !== false) };
}

/** As "−60 dBm" or "22°". */
export function figure(value: number, unit: string, decimals = 4): string {
  return `${formatNumber(value, decimals).replace('-', '−')}${unit === '°' ? '' : ' '}${unit}`;
}

export const powerFigure = (powerW: number): string =>
  powerW < 1000 ? figure(powerW, 'W') : figure(powerW / 1000, 'kW');

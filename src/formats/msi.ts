import type { AzimuthTable, GainTable, Polarization } from '../antenna/types.ts';
import { decodeText } from './text.ts';

const MAX_BYTES = 1_000_000;
const MAX_ROWS = 1440;
const DIPOLE_DBI = 2.15;
const MAX_ATTENUATION_DB = 200;
const CUT = /^"?(horizontal|vertical)"?[\s,;"]+(\d+)[\s,;"]*$/i;

/** An MSI/Planet antenna file. What it does not say is `null`. */
export interface AntennaFile {
  readonly name: string | null;
  readonly frequencyMHz: number | null;
  readonly gainDbi: number | null;
  readonly polarization: Polarization | null;
  readonly vertical: GainTable;
  readonly horizontal: AzimuthTable;
  readonly notes: readonly string[];
}

type Cut = Map<number, number>;

export function isMsi(bytes: Uint8Array): boolean {
  return decodeText(bytes.subarray(0, 4096))
    .split('\n')
    .some((line) => CUT.test(line.trim()));
}

function numbersIn(line: string): number[] {
  const cells = line
    .replaceAll('"', ' ')
    .trim()
    .split(/[\s;]+/)
    .filter(Boolean);
  return (cells.length > 1 ? cells : cells[0].split(',')).map((cell) =>
    Number(cell.replace(/,$/, '').replace(',', '.').replace('−', '-') || NaN),
  );
}

/** Attenuation by angle from 0 to under 360. */
function cutOf(name: string, declared: number, rows: readonly (readonly [number, string])[]): Cut {
  if (rows.length !== declared || declared < 4 || declared > MAX_ROWS) {
    throw new RangeError(
      `Its ${name} cut has ${rows.length} rows and declares ${declared}. An MSI/Planet cut has the rows that it declares, from 4 to ${MAX_ROWS}.`,
    );
  }
  const pairs = rows.map(([number, text]) => {
    const [angleDeg, attenuationDb, ...rest] = numbersIn(text);
    if (Math.abs(angleDeg) <= 360 && Math.abs(attenuationDb) <= MAX_ATTENUATION_DB && rest.length === 0)
      return [(angleDeg + 360) % 360, attenuationDb];
    throw new RangeError(
      `Line ${number}: expected an angle and an attenuation in dB, but found “${text.slice(0, 30)}”.`,
    );
  });
  // Some makers write gain, which is then never positive.
  const sign = pairs.every(([, dB]) => dB <= 0) ? -1 : 1;
  return new Map(pairs.map(([angleDeg, dB]) => [angleDeg, sign * dB] as const).sort(([a], [b]) => a - b));
}

/** The half of the cut that faces forward. The file's angles count downward from the horizon. */
function byElevation(cut: Cut): GainTable {
  const rows = [...cut]
    .filter(([angleDeg]) => angleDeg <= 90 || angleDeg >= 270)
    .map(([angleDeg, dB]) => [Number(((angleDeg <= 90 ? 0 : 360) - angleDeg).toFixed(6)), 0 - dB])
    .sort(([a], [b]) => a - b);
  if (rows.length < 2) throw new RangeError('Its vertical cut has no rows near the horizon.');
  return { elevationsDeg: rows.map(([deg]) => deg), gainsDb: rows.map(([, dB]) => dB) };
}

function headerOf(fields: ReadonlyMap<string, string>): Omit<AntennaFile, 'vertical' | 'horizontal'> {
  const numberOf = (text: string): number => Number.parseFloat(text.replace(',', '.'));
  const [frequency, gain] = [fields.get('FREQUENCY') ?? '', fields.get('GAIN') ?? ''];
  // Of a band, as "790-862", the middle.
  const band = frequency
    .split(/ ?[-–] ?/)
    .map(numberOf)
    .filter(Number.isFinite);
  const middle = (band[0] + band.at(-1)!) / 2;
  const gainDbi = Number((numberOf(gain) + (/dbi/i.test(gain) ? 0 : DIPOLE_DBI)).toFixed(2));
  const polarization =
    /^(?:v|h)(?:ert\w*|oriz\w*)?$/i.test(fields.get('POLARIZATION') ?? '') &&
    fields.get('POLARIZATION')![0].toUpperCase();
  return {
    name: fields.get('NAME')?.slice(0, 80) || null,
    frequencyMHz: (/ghz/i.test(frequency) ? 1000 * middle : middle) || null,
    gainDbi: Number.isNaN(gainDbi) ? null : gainDbi,
    polarization: (polarization as Polarization | false) || null,
    notes:
      Number.isNaN(gainDbi) || /db[id]/i.test(gain) ? [] : ['Its gain names no unit, and is taken as dBd'],
  };
}

/** Throws, with the cause, unless both cuts are whole. */
export function readMsi(bytes: Uint8Array): AntennaFile {
  if (bytes.length > MAX_BYTES)
    throw new RangeError('It is larger than the 1 MB that an antenna file may be.');
  const fields = new Map<string, string>();
  const cuts = new Map<string, { declared: number; rows: [number, string][] }>();
  let rows: [number, string][] | undefined;
  for (const [i, raw] of decodeText(bytes).split('\n').entries()) {
    const line = raw.trim();
    const [, cut, declared] = CUT.exec(line) ?? [];
    const [, key, value] = /^"?([a-z_]+)[\s,;"]*(.*?)[,;"]*$/i.exec(line.slice(0, 200)) ?? [];
    if (cut && cuts.has(cut.toLowerCase()))
      throw new RangeError(
        `Line ${i + 1} starts a second ${cut.toLowerCase()} cut. Keep one pattern to a file.`,
      );
    if (cut) cuts.set(cut.toLowerCase(), { declared: Number(declared), rows: (rows = []) });
    else if (key) fields.set(key.toUpperCase().replace('ISATION', 'IZATION'), value);
    else if (/\d/.test(line) && !line.startsWith('#')) rows?.push([i + 1, line]);
  }
  const [horizontal, vertical] = ['horizontal', 'vertical'].map((name) => {
    const cut = cuts.get(name);
    if (!cut)
      throw new RangeError(
        `It is part of an MSI/Planet file, without the ${name} cut. Bring the whole file.`,
      );
    return cutOf(name, cut.declared, cut.rows);
  });
  return {
    ...headerOf(fields),
    vertical: byElevation(vertical),
    horizontal: {
      azimuthsDeg: [...horizontal.keys()],
      gainsDb: [...horizontal.values()].map((dB) => Math.min(0 - dB, 0)),
    },
  };
}

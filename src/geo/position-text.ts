import type { Position } from './geodesic.ts';

const EXAMPLE = 'such as 36°08.5′N 005°21.0′W or 36.14, -5.35';
const MAX_LENGTH = 100;

/** One coordinate as typed: up to three numbers, and a hemisphere's letter. */
interface Coordinate {
  readonly numbers: readonly string[];
  readonly hemisphere?: string;
}

const isLetter = (token: string): boolean => /^[NSEW]$/.test(token);
const isNumber = (token: string): boolean => /\d/.test(token);
const unreadable = (): RangeError => new RangeError(`Type a latitude and a longitude, ${EXAMPLE}.`);

/** As in a signal: "3607.5N 00522.5W" or "360730N0052230W". */
const RUN_TOGETHER =
  /^\s*(\d\d)((?:\d\d){1,2}(?:[.,]\d+)?\s*[NS])[\s,/-]*(\d{3})((?:\d\d){1,2}(?:[.,]\d+)?\s*[EW])\s*$/i;

function parted(text: string): string {
  const parts = RUN_TOGETHER.exec(text)?.slice(1);
  return parts?.map((part) => part.replace(/^\d\d(?=\d\d)/, '$& ')).join(' ') ?? text;
}

const LABEL = /\b(?:(lat)(?:itude)?|lon(?:g|gitude)?|lng|pos(?:ition|n)?)(?![a-z])\.?\s*[:=]?/gi;

/** The Admiralty writes the decimals after the sign, as 50°12'.8N, and raises the point in notices. */
function withPlainDecimals(text: string): string {
  const plain = text
    .replace(/(?<=[NSEW])\.(?!\d)/gi, '')
    .replace(/(?<=[\d'′’´"″”°º˚])[·•∙⋅](?=\d)/g, '.')
    .replace(/(?<=\d)(['′’´"″”°º˚]{1,2}) ?(?:\.(\d+)|,(\d+)(?= ?[NSEW]))/gi, '.$2$3$1');
  if (/\d['′’´]\d ?[NSEW]/i.test(plain)) {
    throw new RangeError('One digit after the minutes could be tenths or seconds. Write 12.8′ or 12′08″.');
  }
  return /[NS]/i.test(plain) ? plain.replace(/(?<=\d) (?=\.\d)/g, '') : plain;
}

/** Numbers, hemisphere letters, degree signs and commas. */
function tokensOf(text: string): string[] {
  let plain = text
    .toUpperCase()
    .replace(/[−–]/g, '-')
    .replace(/[º˚]/g, '°')
    .replace(/['"′″’”‘“´:()]/g, ' ')
    // The hyphens of "36-08.5N" join, and are not signs.
    .replace(/(?<=\d)-(?=\d)/g, /[NS]/i.test(text) ? ' ' : '?');
  // A comma between digits is a decimal mark if something else parts the coordinates.
  const commasInNumbers = plain.match(/\d,\d/g)?.length ?? 0;
  if (!plain.includes('.') && (/[NS;]/.test(plain) || commasInNumbers === 2)) {
    plain = plain.replace(/(?<=\d),(?=\d)/g, '.');
  }
  const tokens = plain.replace(/[;/]/g, ',').match(/[+-]?[\d.]+|\S/g) ?? [];
  if (!tokens.every((token) => /^(?:[+-]?(?:\d+\.?\d*|\.\d+)|[NSEW°,])$/.test(token))) throw unreadable();
  return tokens;
}

/** Where the second coordinate starts. */
function splitIndex(tokens: readonly string[]): number {
  const indicesOf = (test: (token: string) => boolean): number[] =>
    tokens.flatMap((token, i) => (test(token) ? [i] : []));
  const letters = indicesOf(isLetter);
  if (letters.length === 2) return letters[0] === 0 ? letters[1] : letters[0] + 1;
  if (letters.length > 0) throw new RangeError('Give both hemispheres, N or S and E or W, or neither.');
  const commas = indicesOf((token) => token === ',');
  if (commas.length === 1) return commas[0];
  const degreeSigns = indicesOf((token) => token === '°');
  if (commas.length === 0 && degreeSigns.length === 2) return degreeSigns[1] - 1;
  const numbers = indicesOf(isNumber);
  if (commas.length > 0 || degreeSigns.length > 0 || numbers.length % 2 === 1) throw unreadable();
  return numbers[numbers.length / 2];
}

function coordinateOf(tokens: readonly string[]): Coordinate {
  const numbers = tokens.filter(isNumber);
  const order = tokens.filter((token) => isLetter(token) || isNumber(token));
  if (numbers.length < 1 || numbers.length > 3 || order.slice(1, -1).some(isLetter)) throw unreadable();
  return { numbers, hemisphere: tokens.find(isLetter) };
}

function degreesOf({ numbers, hemisphere }: Coordinate, name: string, maxDeg: number): number {
  const [degrees, ...parts] = numbers;
  const negative = degrees.startsWith('-');
  if (negative && hemisphere)
    throw new RangeError(`${name} has both a minus sign and ${hemisphere}: use one.`);
  if (numbers.slice(0, -1).some((number) => number.includes('.'))) {
    throw new RangeError(`${name} may have decimals in its last number only.`);
  }
  parts.forEach((part, i) => {
    if (/^[+-]/.test(part) || Number(part) >= 60) {
      throw new RangeError(
        `${name} has ${part} ${i ? 'seconds' : 'minutes'}, which must be from 0 to under 60.`,
      );
    }
  });
  const sizeDeg = numbers.reduce((sum, number, i) => sum + Math.abs(Number(number)) / 60 ** i, 0);
  if (sizeDeg > maxDeg) throw new RangeError(`${name} must be at most ${maxDeg}°, not ${numbers.join(' ')}.`);
  return negative || hemisphere === 'S' || hemisphere === 'W' ? 0 - sizeDeg : sizeDeg;
}

/** Reads decimal degrees, degrees and minutes, or DMS. Latitude comes first unless letters or labels say otherwise. */
export function parsePosition(text: string): Position {
  if (text.length > MAX_LENGTH) throw unreadable();
  const labels = [...text.matchAll(LABEL)].filter(([label]) => /^l/i.test(label));
  const tokens = tokensOf(parted(withPlainDecimals(text.replace(LABEL, ' '))));
  const split = splitIndex(tokens);
  const pair = [coordinateOf(tokens.slice(0, split)), coordinateOf(tokens.slice(split))];
  const [firstIsLongitude, secondIsLongitude] = pair.map(({ hemisphere = '' }) => /[EW]/.test(hemisphere));
  if (pair[0].hemisphere && firstIsLongitude === secondIsLongitude) {
    throw new RangeError('One coordinate must be N or S, and the other E or W.');
  }
  const isSwapped = pair[0].hemisphere ? firstIsLongitude : labels.length === 2 && !labels[0][1];
  const [latitude, longitude] = isSwapped ? [pair[1], pair[0]] : pair;
  return {
    latitudeDeg: degreesOf(latitude, 'Latitude', 90),
    longitudeDeg: degreesOf(longitude, 'Longitude', 180),
  };
}

function formatCoordinate(valueDeg: number, digits: number, hemispheres: string): string {
  const hundredths = Math.round(Math.abs(valueDeg) * 6000);
  const degrees = String(Math.floor(hundredths / 6000)).padStart(digits, '0');
  const minutes = ((hundredths % 6000) / 100).toFixed(2).padStart(5, '0');
  return `${degrees}°${minutes}′${hemispheres[valueDeg < 0 && hundredths > 0 ? 1 : 0]}`;
}

/** In degrees and minutes, as on a chart. */
export function formatPosition({ latitudeDeg, longitudeDeg }: Position): string {
  return `${formatCoordinate(latitudeDeg, 2, 'NS')} ${formatCoordinate(longitudeDeg, 3, 'EW')}`;
}

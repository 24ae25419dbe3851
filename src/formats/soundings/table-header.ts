import { HPA_PER_UNIT } from '../../atmosphere/pressure.ts';
import { KELVIN } from '../../atmosphere/refractivity.ts';
import { FOOT_M } from '../../units/units.ts';
import { SEPARATORS, splitCells, type Separator } from '../table-cells.ts';

/** Each unit's words, with the scale and offset that bring it to the first. */
type Units = readonly (readonly [words: string, scale: number, offset?: number])[];

const LENGTH: Units = [
  ['m|meters?|metres?|gpm|masl|mamsl', 1],
  ['ft|feet|foot', FOOT_M],
  ['km|kilomet(?:er|re)s?', 1000],
  ['kft', 1000 * FOOT_M],
];
const PRESSURE: Units = [
  ['h ?pa|mb|mbar|millibars?|hectopascals?', 1],
  ['pa|pascals?', 0.01],
  ['k ?pa', 10],
  ['bar', 1000],
  ['in ?hg', HPA_PER_UNIT.inHg],
  ['mm ?hg', HPA_PER_UNIT.mmHg],
];
const TEMPERATURE: Units = [
  ['(?:deg(?:rees?)? ?|o)?(?:c|celsius)', 1],
  ['(?:deg(?:rees?)? ?)?(?:k|kelvin)', 1, -KELVIN],
  ['(?:deg(?:rees?)? ?)?(?:f|fahrenheit)', 5 / 9, -160 / 9],
];
const MASS: Units = [
  ['g kg', 0.001],
  ['kg kg|g g', 1],
];
const REFRACTIVITY = 'refractivity|refractive index|refr?';
const DEGREES: Units = [['deg(?:rees)?(?: [ne]| north| east)?', 1]];

const QUANTITIES = {
  height: [
    '(?:geopotential |geometric |gps )?(?:heights?|altitude|hght|hgt|ht|alt|elevation|elev|gph|z|h)',
    LENGTH,
  ],
  M: [
    `m|m ?units?|mod(?:ified)? ?(?:${REFRACTIVITY})(?: m)?|(?:${REFRACTIVITY}) m(?: ?units?)?`,
    [['m|m ?units?|units?', 1]],
  ],
  N: [`n|n ?units?|(?:radio )?(?:${REFRACTIVITY})(?: n)?`, [['n|n ?units?|units?|ppm', 1]]],
  pressure: ['(?:air |atmospheric |barometric )?(?:pressure|press?|prs|baro|p)', PRESSURE],
  temperature: ['(?:air ?|dry ?bulb )?(?:temperature|temp|tmp|t)|ta|tair|dry ?bulb', TEMPERATURE],
  'dew point': ['dew ?(?:point|pt)?(?: temp(?:erature)?)?|dwpt?|dewp|dpt?|t ?d|t ?dew', TEMPERATURE],
  humidity: [
    '(?:rel(?:ative)? ?)?hum(?:idity)?|rh|relh',
    [
      ['%|percent|pct|% rh', 1],
      ['fraction', 100],
    ],
  ],
  'mixing ratio': ['mixing ?ratio|mixr', MASS],
  'specific humidity': ['specific ?humidity|q', MASS],
  'vapour pressure': ['(?:water )?vapou?r ?pressure|e', PRESSURE],
  time: ['time|date ?time|date|timestamp', [['utc', 1]]],
  station: ['station(?: id| name| number)?|stn|stid|site', [['id', 1]]],
  latitude: ['lat(?:itude)?', DEGREES],
  longitude: ['lon(?:g|gitude)?', DEGREES],
} as const satisfies Record<string, readonly [names: string, Units]>;

export type Quantity = keyof typeof QUANTITIES;

export interface Column {
  readonly label: string;
  readonly quantity?: Quantity;
  /** Missing where the header names no unit. */
  readonly unit?: { readonly scale: number; readonly offset: number };
}

export interface Header {
  readonly separator: Separator;
  /** Blanks may part columns or words, so there can be several readings: the rows decide. */
  readonly readings: readonly (readonly string[])[];
}

const PATTERNS = Object.entries(QUANTITIES).map(([quantity, [names, units]]) => ({
  quantity: quantity as Quantity,
  units: units as Units,
  pattern: new RegExp(`^(?:${names})(?: ?(?:in )?(?:${units.map(([words]) => `(${words})`).join('|')}))?$`),
}));
const DATUM = /\b(a?msl|asl|agl|above (mean )?(sea|ground)( level| surface)?)\b/g;
const MAX_LABEL = 80;
const MAX_WORDS = 120;

export function columnOf(label: string): Column {
  const words = label
    .slice(0, MAX_LABEL)
    .toLowerCase()
    .replace(/[^a-z\d%]+/g, ' ')
    .replace(DATUM, '')
    .replace(/ +/g, ' ')
    .trim();
  for (const { quantity, units, pattern } of PATTERNS) {
    const match = pattern.exec(words);
    if (!match) continue;
    const unit = units.find((_, i) => match[i + 1] !== undefined);
    // A letter or two, run together with a unit, is another word, such as "hm"; but "TK" is a temperature.
    if (unit && /^[a-z]{2}$/.test(words) && quantity !== 'temperature') continue;
    return { label, quantity, unit: unit && { scale: unit[1], offset: unit[2] ?? 0 } };
  }
  return { label };
}

/** Joins each run of words that names one column, the longest first. */
function joinWords(words: readonly string[], joinsBareM: boolean): string[] {
  const labels: string[] = [];
  for (let at = 0; at < words.length;) {
    const run = (length: number): string => words.slice(at, at + length).join(' ');
    const fits = (length: number): boolean =>
      (joinsBareM || !/ m$/i.test(run(length))) && columnOf(run(length)).quantity !== undefined;
    const length = [5, 4, 3, 2].find(fits) ?? 1;
    labels.push(run(length));
    at += length;
  }
  return labels;
}

function readingsOf(line: string, separator: Separator): string[][] {
  if (separator !== ' ') return [splitCells(line, separator)];
  const words: string[] = [];
  for (const word of line.match(/"[^"]*"|\([^()]*\)|\[[^[\]]*\]|[^\s([]+/g) ?? []) {
    if (/^[([]/.test(word) && words.length > 0) words[words.length - 1] += ` ${word}`;
    else words.push(word);
  }
  if (words.length > MAX_WORDS) return [[]];
  return [line.trim().split(/\s{2,}/), words, joinWords(words, false), joinWords(words, true)];
}

export function namedIn(labels: readonly string[]): Set<Quantity> {
  return new Set(labels.flatMap((label) => columnOf(label).quantity ?? []));
}

/** The line as a header, with the separator under which it names most columns: at least one. */
export function headerIn(line: string): Header | undefined {
  const text = line.replace(/^\s*(#+|\/\/|%|!) */, '');
  let [best, most]: [Header | undefined, number] = [undefined, 0];
  for (const separator of SEPARATORS) {
    if (separator === ' ' ? best : !text.includes(separator)) continue;
    const readings = readingsOf(text, separator);
    const count = Math.max(...readings.map((labels) => namedIn(labels).size));
    if (count > most) [best, most] = [{ separator, readings }, count];
  }
  return best;
}

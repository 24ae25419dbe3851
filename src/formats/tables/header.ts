import { HPA_PER_UNIT } from '../../atmosphere/pressure.ts';
import { KELVIN } from '../../atmosphere/refractivity.ts';
import { FOOT_M, KNOT_MPS } from '../../units/units.ts';
import { SEPARATORS, splitCells, type Separator } from './cells.ts';

/** Each unit's words, with the scale and offset that bring it to the first. */
type Units = readonly (readonly [words: string, scale: number, offset?: number])[];

const LENGTH: Units = [
  ['m|meters?|metres?|gpm', 1],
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
const SPEED: Units = [
  ['m ?s(?: ?1)?|mps|m sec', 1],
  ['kn|kts?|knots?', KNOT_MPS],
  ['km ?h(?:r| ?1)?|kph', 1 / 3.6],
  ['mph', 0.44704],
];
const REFRACTIVITY = 'refractivity|refractive index|refr?';
const HEIGHT = '(?:heights?|altitude|hght|hgt|ht|alt)';
const CLOCK: Units = [['(?:y m d |h m s |hh mm ss )?(?:utc|gmt|z)|hh mm ss|s|secs?|seconds|min|minutes', 1]];
const degrees = (side: string): Units => [
  [`deg(?:rees)?(?: (?:${side}))?|${side}`, 1],
  ['rad(?:ians)?', 180 / Math.PI],
];

/** The names of each quantity, in ranks: of two columns, the one whose name comes first is read. */
const QUANTITIES = {
  height: [
    [
      `geo ?po?t?(?:ential)? ?${HEIGHT}?|gph|gpm`,
      HEIGHT,
      'z|h',
      `(?:gps|gnss|geom(?:etric)?) ?${HEIGHT}|${HEIGHT} ?(?:gps|gnss)`,
      'elevation|elev',
    ],
    LENGTH,
  ],
  M: [
    [`m|m ?units?|mod(?:ified)? ?(?:${REFRACTIVITY})(?: m)?|(?:${REFRACTIVITY}) m(?: ?units?)?`, 'mri'],
    [['m|m ?units?|units?', 1]],
  ],
  N: [[`(?:radio )?(?:${REFRACTIVITY})(?: n)?|n ?units?`, 'n', 'ri'], [['n|n ?units?|units?|ppm', 1]]],
  pressure: [
    [
      '(?:air ?|atm(?:os(?:pheric)?)? ?|baro(?:metric)? ?|sea level )?(?:pressure|press?|prs)|baro(?:meter)?|m?slp|qnh',
      'p',
    ],
    PRESSURE,
  ],
  temperature: [
    [
      '(?:air ?|dry ?bulb |outside )?(?:temperature|temp|tmp)(?: air| dry(?: bulb)?)?|air ?t?|t ?air|t ?dry|dry ?bulb|atmp',
      't|ta',
      '(?:air )?(?:temperature|temp) raw',
    ],
    TEMPERATURE,
  ],
  'dew point': [['dew ?(?:point|pt)?(?: ?temp(?:erature)?)?|dwp[tc]?|dewp|dpt?|t ?d|t ?dew'], TEMPERATURE],
  humidity: [
    ['(?:rel(?:ative)? ?|air )?hum(?:id(?:ity)?)?|rh|relh|hu', 'u'],
    [
      ['%|percent|pct|% ?rh|rh %', 1],
      ['fraction', 100],
    ],
  ],
  'mixing ratio': [['mixing ?ratio|mixr'], MASS],
  'specific humidity': [['specific ?humidity|q'], MASS],
  'vapour pressure': [['(?:water )?vapou?r ?pressure|e'], PRESSURE],
  'wet bulb': [['wet(?: ?bulb)?(?: temp(?:erature)?)?|t ?wet'], TEMPERATURE],
  'sea temperature': [
    [
      '(?:sea|water|sea ?water|sea ?surface) ?(?:temperature|temp|t)?|temp(?:erature)? (?:sea|water)|sst|wtmp|t ?sea',
    ],
    TEMPERATURE,
  ],
  'wind speed': [
    ['true ?wind ?(?:speed|spd)?|wind (?:speed )?true|tws', 'wind ?(?:speed|spd)?|wspd|ws'],
    SPEED,
  ],
  'wind force': [['(?:true )?(?:wind )?(?:force|beaufort|bft)'], [['bft|beaufort', 1]]],
  heading: [['(?:true |ship s )?heading|hdg|hdt'], [['(?:deg(?:rees)? ?)?(?:true|t)|deg(?:rees)?', 1]]],
  time: [
    [
      '(?:utc |gmt )?(?:date ?(?:and )?time|time ?stamp)',
      '(?:utc ?|gmt ?)?time|utc|gmt',
      'elapsed(?: time)?',
    ],
    CLOCK,
  ],
  date: [['(?:utc |gmt )?date'], CLOCK],
  station: [['station(?: id| name| number)?|stn|stid|site|buoy'], [['id', 1]]],
  profile: [
    [
      '(?:profile|sounding|ascent|flight|launch|sonde|serial|case|run|leg|cast)(?: id| no| number)?|id|range|distance|dist|x',
    ],
    [['m|km|nmi?', 1]],
  ],
  latitude: [['(?:gps )?lat(?:itude)?'], degrees('n|north')],
  longitude: [['(?:gps )?lon(?:g|gitude)?'], degrees('e|east')],
  position: [['position|posn?|lat long?'], degrees('n')],
} as const satisfies Record<string, readonly [names: readonly string[], Units]>;

export type Quantity = keyof typeof QUANTITIES;

export interface Column {
  readonly label: string;
  readonly quantity?: Quantity;
  /** Lower is the surer name for its quantity. */
  readonly rank: number;
  /** Missing where the header names no unit. */
  readonly unit?: { readonly scale: number; readonly offset: number };
}

export interface Header {
  readonly text: string;
  readonly separator: Separator;
  /** Blanks may part columns or words, so there can be several readings: the rows decide. */
  readonly readings: readonly (readonly string[])[];
}

const PATTERNS = Object.entries(QUANTITIES).flatMap(([quantity, [ranks, units]]) =>
  ranks.map((names, rank) => ({
    quantity: quantity as Quantity,
    rank,
    units: units as Units,
    pattern: new RegExp(`^(?:${names})(?: ?(?:in )?(?:${units.map(([words]) => `(${words})`).join('|')}))?$`),
  })),
);
const DATUM = /(a?msl|asl|agl|above (mean )?(sea|ground)( level| surface)?)(?=\b|m$)/g;
/** A maker's words, which do not change what a column holds. */
const FILLER = /\b(from imet ptu|imet|ptu|corrected)\b/g;
const ANGLE = /°|\bdeg|angle/i;
const MAX_LABEL = 80;
const MAX_WORDS = 120;

export const isAboveGround = (label: string): boolean => /agl|ground/i.test(label);

export function columnOf(label: string): Column {
  const words = label
    .slice(0, MAX_LABEL)
    .toLowerCase()
    .replace(/[^a-z\d%]+/g, ' ')
    .replace(DATUM, '')
    .replace(FILLER, '')
    .replace(/ +/g, ' ')
    .trim();
  for (const { quantity, rank, units, pattern } of PATTERNS) {
    const match = pattern.exec(words);
    if (!match || (quantity === 'height' && ANGLE.test(label))) continue;
    const unit = units.find((_, i) => match[i + 1] !== undefined);
    // A letter or two, run together with a unit, is another word, such as "hm"; but "TK" is a temperature.
    if (unit && /^[a-z]{2}$/.test(words) && quantity !== 'temperature') continue;
    return {
      label,
      quantity,
      rank: isAboveGround(label) ? rank + 10 : rank,
      unit: unit && { scale: unit[1], offset: unit[2] ?? 0 },
    };
  }
  return { label, rank: 0 };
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

/** Without "profile", whose words are those of a title too. */
export function namedIn(labels: readonly string[]): Set<Quantity> {
  return new Set(
    labels.flatMap((label) => columnOf(label).quantity ?? []).filter((name) => name !== 'profile'),
  );
}

/** The line as a header, with the separator under which it names most columns: at least one. */
export function headerIn(line: string): Header | undefined {
  const text = line.replace(/^\s*(#+|\/\/|%|!) */, '');
  let [best, most]: [Header | undefined, number] = [undefined, 0];
  for (const separator of SEPARATORS) {
    if (separator === ' ' ? best : !text.includes(separator)) continue;
    const readings = readingsOf(text, separator);
    const count = Math.max(...readings.map((labels) => namedIn(labels).size));
    if (count > most) [best, most] = [{ text: line, separator, readings }, count];
  }
  return best;
}

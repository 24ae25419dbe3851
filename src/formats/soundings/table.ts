import { CURVATURE_PER_M } from '../../atmosphere/refractivity.ts';
import { interpolate } from '../../math/interpolate.ts';
import { memoised } from '../../support/cache.ts';
import { isNumeric, quote } from '../tables/cells.ts';
import { namedIn, type Quantity } from '../tables/header.ts';
import { blocksIn, isRow, tableOf, type Block, type Table } from '../tables/layout.ts';
import { columnFor, decimalMarkOf, hasColumn, valuesOf } from '../tables/values.ts';
import type { Format, Origin, Outcome, Sounding } from './sounding.ts';
import { splitAscents } from './table-ascents.ts';
import {
  fromAir,
  fromRefractivity,
  heightsWithoutCodes,
  HUMIDITIES,
  pressureAltitudeM,
  type Values,
} from './table-levels.ts';
import { headingOf, originOf, type Heading } from './table-origin.ts';

const NEEDED = 'A table needs height with M, with N, or with pressure, temperature and humidity.';
const SAMPLE_CHARS = 30_000;
const MAX_LINES = 40_000;
/** A column of M or N that is further than this from the table's own weather is something else. */
const AGREEMENT_M = 15;
/** Swings of refractivity this large, level after level, are not one air's. */
const ZIGZAG = { N: 5, swings: 5 };

function lackingAir(table: Table): Quantity[] {
  const has = (quantity: Quantity): boolean => hasColumn(table, quantity);
  const needed = ['height', 'pressure', 'temperature', 'humidity'] as const;
  return needed.filter((name) => !(name === 'humidity' ? HUMIDITIES.some(has) : has(name)));
}

/** "U" is humidity to Meteomodem, but beside "V" it is wind. */
function withoutDecoys({ columns, rows }: Table): Table {
  const hasV = columns.some(({ label }) => /^v\b/i.test(label));
  return {
    rows,
    columns: columns.map((column) =>
      hasV && /^u\b(?!.*%)/i.test(column.label) ? { label: column.label, rank: 0 } : column,
    ),
  };
}

function attempt(read: () => Outcome): Outcome | Error {
  try {
    return read();
  } catch (error) {
    return error as Error;
  }
}

const isSounding = (outcome: Outcome | Error): outcome is Sounding =>
  typeof outcome === 'object' && 'M' in outcome;

function agree(given: Sounding, air: Sounding): boolean {
  const near = air.heightsM.filter(
    (heightM, i) => Math.abs(interpolate(given.heightsM, given.M, heightM) - air.M[i]) <= AGREEMENT_M,
  );
  return 2 * near.length > air.heightsM.length;
}

/** With both, the table's own refractivity counts if its weather bears it out. */
function fromEither(
  table: Table,
  values: Values,
  measure: 'M' | 'N',
  isOrdered: boolean,
  origin: Origin,
): Outcome {
  const air = attempt(() => fromAir(values, isOrdered, origin));
  if (!isSounding(air)) return fromRefractivity(table, values, measure, origin);
  const { label } = columnFor(table, measure)!;
  // A ground station rounds its refractive index, which would make steps.
  if (/^m?ri\b/i.test(label)) return air;
  const given = attempt(() => fromRefractivity(table, values, measure, origin));
  if (isSounding(given) && agree(given, air)) return given;
  return {
    ...air,
    notes: [...air.notes, `Column ${quote(label)} does not fit its weather, and is not taken as ${measure}.`],
  };
}

/** Refuses rows in no order that zigzag, and notes it of others. */
function checkedForZigzag(outcome: Outcome, isOrdered: boolean): Outcome {
  if (typeof outcome === 'string') return outcome;
  const { heightsM, M } = outcome;
  const steps = M.slice(1).map((each, i) => each - M[i] - CURVATURE_PER_M * (heightsM[i + 1] - heightsM[i]));
  let swings = 0;
  const end = steps.findIndex((step, i) => {
    swings = Math.abs(step) < ZIGZAG.N ? 0 : step * steps[i - 1] < 0 ? swings + 1 : 1;
    return swings === ZIGZAG.swings;
  });
  if (end < 0) return outcome;
  const cause = `Its refractivity zigzags from ${Math.round(heightsM[end + 1 - ZIGZAG.swings])} m up, as when several profiles are mixed.`;
  if (!isOrdered) throw new RangeError(`${cause} If it holds several, repeat the header above each.`);
  return { ...outcome, notes: [...outcome.notes, `${cause} Its ducts may be false.`] };
}

function readTable(block: Block, heading: Heading): Outcome[] {
  const table = withoutDecoys(tableOf(block));
  const refractivity = (['M', 'N'] as const).find((measure) => hasColumn(table, measure));
  const hasAir = lackingAir(table).length === 0;
  const lacking = lackingAir(table).filter((name) => !refractivity || name === 'height');
  if (lacking.length > 0) {
    const unknown = table.columns.filter(({ label, quantity }) => label && !quantity).slice(0, 5);
    const others = unknown.map(({ label }) => quote(label)).join(', ');
    throw new RangeError(
      `It has no column of ${lacking.join(' or ')}${others && ` (not understood: ${others})`}. ${NEEDED}`,
    );
  }
  const mark = decimalMarkOf(table);
  const columns = new Map<Quantity, number[]>();
  const all: Values = (measure) => memoised(columns, measure, () => valuesOf(table, measure, mark));
  if (hasAir) columns.set('height', heightsWithoutCodes(all('height'), all('pressure')));
  const hasFewHeights = hasAir && 2 * all('height').filter(Number.isNaN).length > table.rows.length;
  const heightsM = hasFewHeights ? all('pressure').map(pressureAltitudeM) : all('height');

  return splitAscents(table, heightsM, hasAir).map(({ rows, isOrdered, name, notes }) => {
    const ascent = { ...table, rows: rows.map((row) => table.rows[row]) };
    const values: Values = (measure) => rows.map((row) => all(measure)[row]);
    const launch = rows.reduce((best, row) => (heightsM[row] < heightsM[best] ? row : best));
    const given = hasAir
      ? values('pressure')
      : values(refractivity!).map((value, i) => value + heightsM[rows[i]]);
    const [first, last] = [ascent.rows[0].number, ascent.rows.at(-1)!.number].sort((a, b) => a - b);
    const leftOut = [
      ...ascent.rows.filter((_, i) => Number.isNaN(given[i])).map(({ number }) => number),
      ...block.passedOver.slice(0, 100).filter((number) => number > first - 2 && number < last + 2),
    ];
    const found = originOf(ascent, table.rows[launch], heading, leftOut);
    const station = [found.station, name].filter(Boolean).join(', ').slice(0, 80) || null;
    const origin = { ...found, station, notes: [...found.notes!, ...notes] };
    const read = (): Outcome => {
      if (!refractivity) return fromAir(values, isOrdered, origin);
      if (!hasAir) return fromRefractivity(ascent, values, refractivity, origin);
      return fromEither(ascent, values, refractivity, isOrdered, origin);
    };
    return checkedForZigzag(read(), isOrdered);
  });
}

/** A few columns of nothing but numbers. */
function isBareNumbers(text: string): boolean {
  const lines = text.split('\n', 20).filter((line) => line.trim() !== '');
  return (
    lines.length > 1 &&
    lines.every((line) => {
      const cells = line
        .slice(0, 200)
        .split(/[\s;,|"]+/)
        .filter(Boolean);
      return isRow(line) && cells.length > 1 && cells.length <= 10 && cells.every(isNumeric);
    })
  );
}

/** Columns under a header, as a ground station, a spreadsheet or a person writes them. Wyoming's CSV is one. */
export const table: Format = {
  recognises(text) {
    const sample = text.slice(0, SAMPLE_CHARS).split('\n', 300).join('\n');
    const isProfile = (named: Set<Quantity>): boolean =>
      (['height', 'M', 'N'] as const).some((name) => named.has(name)) ||
      (named.has('pressure') && named.has('temperature'));
    try {
      return (
        isBareNumbers(sample) ||
        blocksIn(sample).some(({ header }) => isProfile(namedIn(header.readings.flat())))
      );
    } catch {
      return false;
    }
  },
  read(text) {
    if (text.split('\n', MAX_LINES + 1).length > MAX_LINES) {
      throw new RangeError(`It has more than the ${MAX_LINES} lines that a table may have.`);
    }
    const blocks = blocksIn(text);
    if (blocks.length > 0) return blocks.flatMap((block) => readTable(block, headingOf(block.preamble)));
    return [
      `It has no header, so its columns could be M, N or something else. Add a first row such as “height (m), M”.`,
    ];
  },
};

import { CURVATURE_PER_M } from '../../atmosphere/refractivity.ts';
import { quote } from '../table-cells.ts';
import {
  levelOf,
  MASS_RATIO,
  riseM,
  soundingFrom,
  soundingOf,
  type Format,
  type Level,
  type Origin,
  type Outcome,
} from './sounding.ts';
import { originOf, splitAscents } from './table-ascents.ts';
import { namedIn, type Quantity } from './table-header.ts';
import { blocksIn, isRow, tableOf, type Table } from './table-layout.ts';
import { decimalMarkOf, valuesOf, type Measure } from './table-values.ts';

const HUMIDITIES = ['dew point', 'humidity', 'mixing ratio', 'specific humidity', 'vapour pressure'] as const;
const NEEDED = 'A table needs height with M, with N, or with pressure, temperature and humidity.';
const SAMPLE_CHARS = 30_000;
const MAX_LINES = 40_000;

type Values = (measure: Measure) => number[];

function fromRefractivity(table: Table, values: Values, measure: 'M' | 'N', origin: Origin): Outcome {
  const [heightsM, given] = [values('height'), values(measure)];
  const levels = table.rows
    .map(({ number }, i) => {
      const heightM = heightsM[i];
      return { number, heightM, M: given[i] + (measure === 'N' ? CURVATURE_PER_M * heightM : 0) };
    })
    // An M of 999 or 9999 is real only kilometres up.
    .filter(({ heightM, M }) => !(/^9{3,}(\.9+)?$/.test(String(M)) && M - CURVATURE_PER_M * heightM > 600))
    .filter(({ heightM, M }) => !Number.isNaN(heightM + M))
    .sort((a, b) => a.heightM - b.heightM)
    .filter(({ number, heightM, M }, i, sorted) => {
      const before = sorted[i - 1];
      if (before?.heightM !== heightM) return true;
      if (before.M === M) return false;
      throw new RangeError(
        `Lines ${before.number} and ${number} give the same height with different ${measure}.`,
      );
    });
  const [foot, top] = [levels[0], levels.at(-1)];
  if (measure === 'M' && top && top.heightM - foot.heightM >= 2000 && top.M < foot.M) {
    throw new RangeError(
      'Its M falls over kilometres of height, as only N does. If it is N, head the column N.',
    );
  }
  return soundingOf(
    levels.map(({ heightM }) => heightM),
    levels.map(({ M }) => M),
    origin,
  );
}

/** Pressure tells how far apart the levels truly are, which gives away a wrong unit. */
function checkThickness(levels: readonly Level[]): void {
  const known = levels.filter(
    (level) => !Number.isNaN(level.heightM + level.pressureHPa + level.temperatureC),
  );
  if (known.length < 2) return;
  const givenM = known.at(-1)!.heightM - known[0].heightM;
  const trueM = known.slice(1).reduce((sum, level, i) => sum + riseM(known[i], level), 0);
  if (Math.abs(givenM - trueM) <= 30 + 0.5 * trueM) return;
  throw new RangeError(
    `Its heights span ${Math.round(givenM)} m, but its pressures ${Math.round(trueM)} m. ` +
      'If the heights are in feet or kilometres, say so in the header.',
  );
}

/** Two ascents sorted into one would zigzag, and make ducts that neither has. */
function checkIsOneAscent(levels: readonly Level[]): void {
  const clashes = levels.filter(
    ({ pressureHPa, temperatureC }, i) =>
      pressureHPa > 300 &&
      pressureHPa === levels[i + 1]?.pressureHPa &&
      Math.abs(temperatureC - levels[i + 1].temperatureC) > 0.5,
  );
  if (clashes.length < 2) return;
  throw new RangeError(
    `It gives ${clashes[0].pressureHPa} hPa twice, with different temperatures. If it holds several ascents, repeat the header above each.`,
  );
}

function fromAir(values: Values, origin: Origin): Outcome {
  const [heightsM, pressuresHPa, temperaturesC] = (['height', 'pressure', 'temperature'] as const).map(
    values,
  );
  const [dewPointsC, percents, mixing, specific, vapoursHPa] = HUMIDITIES.map(values);
  if (percents.some((percent) => percent > 0) && !percents.some((percent) => percent > 1.05)) {
    throw new RangeError(
      'Its humidity never passes 1, so it could be a fraction or per cent. Give it in per cent.',
    );
  }
  if (pressuresHPa.some((hPa) => hPa > 0) && !pressuresHPa.some((hPa) => hPa > 300)) {
    throw new RangeError(
      'Its pressure never passes 300 hPa. If it is in another unit, name that in the header.',
    );
  }
  const levels = pressuresHPa
    .map((pressureHPa, i) => {
      const ratio = mixing[i] || specific[i] / (1 - specific[i]) || NaN;
      const air = { pressureHPa, heightM: heightsM[i], temperatureC: temperaturesC[i] };
      const level = levelOf({ ...air, dewPointC: dewPointsC[i], humidityPercent: percents[i] });
      if (!Number.isNaN(level.vapourHPa)) return level;
      return levelOf({ ...air, vapourHPa: vapoursHPa[i] || (pressureHPa * ratio) / (MASS_RATIO + ratio) });
    })
    .filter(({ pressureHPa }) => !Number.isNaN(pressureHPa))
    .sort((a, b) => b.pressureHPa - a.pressureHPa || a.heightM - b.heightM || a.vapourHPa - b.vapourHPa || 0);
  checkThickness(levels);
  checkIsOneAscent(levels);
  return soundingFrom(levels, origin);
}

function readTable(table: Table, passedOver: readonly number[]): Outcome[] {
  const has = (quantity: Quantity): boolean => table.columns.some((column) => column.quantity === quantity);
  const refractivity = (['M', 'N'] as const).find(has);
  const needed: Quantity[] = refractivity ? ['height'] : ['height', 'pressure', 'temperature', 'humidity'];
  const lacking = needed.filter((name) => !(name === 'humidity' ? HUMIDITIES.some(has) : has(name)));
  if (lacking.length > 0) {
    const unknown = table.columns.filter(({ label, quantity }) => label && !quantity).slice(0, 5);
    const others = unknown.map(({ label }) => quote(label)).join(', ');
    throw new RangeError(
      `It has no column of ${lacking.join(' or ')}${others && ` (not understood: ${others})`}. ${NEEDED}`,
    );
  }
  const mark = decimalMarkOf(table);
  return splitAscents(table, valuesOf(table, 'height', mark)).map((ascent) => {
    const values: Values = (measure) => valuesOf(ascent, measure, mark);
    const heightsM = values('height');
    const lowest = heightsM.reduce((best, heightM, i) => (heightM < heightsM[best] ? i : best), 0);
    const given = values(refractivity ?? 'pressure');
    const [first, last] = [ascent.rows[0].number, ascent.rows.at(-1)!.number];
    const leftOut = [
      ...ascent.rows
        .filter((_, i) => Number.isNaN(given[i] + (refractivity ? heightsM[i] : 0)))
        .map(({ number }) => number),
      ...passedOver.slice(0, 100).filter((number) => number > first - 2 && number < last + 2),
    ];
    const origin = originOf(ascent, ascent.rows[lowest], leftOut);
    return refractivity ? fromRefractivity(ascent, values, refractivity, origin) : fromAir(values, origin);
  });
}

function isBareNumbers(text: string): boolean {
  const lines = text.split('\n', 20).filter((line) => line.trim() !== '');
  return lines.length > 1 && lines.every((line) => isRow(line) && /\d[\s;,|"]+-?\d/.test(line.slice(0, 200)));
}

/** Columns under a header, as a spreadsheet or a person writes them. Wyoming's CSV is one. */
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
    if (blocks.length > 0) return blocks.flatMap((block) => readTable(tableOf(block), block.passedOver));
    return [
      `It has no header, so its columns could be M, N or something else. Add a first row such as “height (m), M”.`,
    ];
  },
};

import { CURVATURE_PER_M } from '../../atmosphere/refractivity.ts';
import type { Table } from '../tables/layout.ts';
import type { Measure } from '../tables/values.ts';
import {
  levelOf,
  MASS_RATIO,
  riseM,
  soundingFrom,
  soundingOf,
  type Level,
  type Origin,
  type Outcome,
} from './sounding.ts';

export const HUMIDITIES = [
  'dew point',
  'humidity',
  'mixing ratio',
  'specific humidity',
  'vapour pressure',
] as const;

export type Values = (measure: Measure) => number[];

/** In the standard atmosphere of ICAO, under the tropopause. */
export const pressureAltitudeM = (pressureHPa: number): number =>
  44_331 * (1 - (pressureHPa / 1013.25) ** 0.19026);

/** A run of nines is a height only where the pressure bears it out. */
export function heightsWithoutCodes(heightsM: readonly number[], pressuresHPa: readonly number[]): number[] {
  return heightsM.map((heightM, i) => {
    const isBelied = Math.abs(heightM - pressureAltitudeM(pressuresHPa[i])) > 0.1 * heightM + 400;
    return isBelied && /^9{3,}(\.9+)?$/.test(String(heightM)) ? NaN : heightM;
  });
}

/** Air has about 315 N-units at sea level, falling by e in 7.35 km (ITU-R P.453), and never half or twice that. */
function checkIsRefractivity(
  levels: readonly { heightM: number; M: number }[],
  measure: 'M' | 'N',
): string[] {
  const [foot, top] = [levels[0], levels.at(-1)!];
  const [riseOfM, depthM] = [top.M - foot.M, top.heightM - foot.heightM];
  if (measure === 'M' && depthM >= 2000 && riseOfM < 0) {
    throw new RangeError(
      'Its M falls over kilometres of height, as only N does. If it is N, head the column N.',
    );
  }
  if (measure === 'N' && depthM >= 1000 && riseOfM / depthM > CURVATURE_PER_M + 0.06) {
    throw new RangeError(
      'Its N rises over a kilometre of height, as only M does. If it is M, head the column M.',
    );
  }
  const N = foot.M - CURVATURE_PER_M * foot.heightM;
  const share = N / (315 * Math.exp(-foot.heightM / 7350));
  if (share > 0.5 && share < 2) return [];
  const isCounter = levels.length > 2 && levels.every(({ M }, i) => M === foot.M + i);
  if (measure === 'M' && foot.M === 0 && riseOfM !== 0 && !isCounter)
    return ['Its M is counted from 0 at the foot.'];
  throw new RangeError(
    `Its column ${measure} starts at ${Number((measure === 'M' ? foot.M : N).toFixed(4))}, but air near the sea has 250 to 450 units. It may be a counter or a month, or in another unit.`,
  );
}

export function fromRefractivity(table: Table, values: Values, measure: 'M' | 'N', origin: Origin): Outcome {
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
  const notes = [...(origin.notes ?? []), ...(levels.length > 1 ? checkIsRefractivity(levels, measure) : [])];
  return soundingOf(
    levels.map(({ heightM }) => heightM),
    levels.map(({ M }) => M),
    { ...origin, notes },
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

/** A balloon that sinks for a while passes the same heights again, in other air. */
function withoutSinking(levels: readonly Level[]): Level[] {
  let top: Level | undefined;
  return levels.filter((level) => {
    if (top && level.heightM < top.heightM && level.pressureHPa > top.pressureHPa) return false;
    if (!Number.isNaN(level.heightM)) top = level;
    return true;
  });
}

export function fromAir(values: Values, isOrdered: boolean, origin: Origin): Outcome {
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
    .filter(({ pressureHPa }) => !Number.isNaN(pressureHPa));
  const sorted = levels.toSorted(
    (a, b) => b.pressureHPa - a.pressureHPa || a.heightM - b.heightM || a.vapourHPa - b.vapourHPa || 0,
  );
  checkThickness(sorted);
  checkIsOneAscent(sorted);
  return soundingFrom(isOrdered ? withoutSinking(levels) : sorted, origin);
}

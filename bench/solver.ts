import { heightAxisM, rangeAxisM } from '../src/engine/paths/axes.ts';
import { allRoundBearingsDeg } from '../src/geo/bearings.ts';
import type { Position } from '../src/geo/geodesic.ts';
import { assess, computeLoss, type LossRequest } from '../src/index.ts';
import { DEFAULT_SCENARIO } from '../src/scenario/defaults.ts';
import { PRESETS, withPreset } from '../src/scenario/presets.ts';
import { computeCellLoss } from '../src/solver/compute-loss.ts';
import { fftKernels } from '../src/solver/kernels/fft-kernel.ts';
import { solveNow } from '../src/solver/solve.ts';
import { differences, referenceCases, steps } from '../test/solver/reference.ts';
import { median, timed, unitMs } from './timing.ts';

const TARGET_UNITS: Record<string, number> = {
  'paper-8ghz-duct30': 45,
  'tall-9p4ghz-duct14-1000m': 200,
  'rough-8000mhz-h-antenna10-duct30-wind10': 600,
  'navigation-radar-9410mhz-beam20': 1400,
};

const RADAR = {
  frequencyMHz: 9410,
  antennaHeightM: 20,
  polarization: 'H',
  beamwidthDeg: 20,
  windSpeedMps: 5,
  profiles: [{ evaporationDuctHeightM: 14 }],
} as const;

const round = (value: number, digits = 0): number => Number(value.toFixed(digits));

async function benchCases(): Promise<void> {
  const table: Record<string, Record<string, number | string>> = {};
  for (const reference of referenceCases) {
    const request: LossRequest = reference;
    const slowly = (): Float32Array => solveNow(request, { kernels: fftKernels, sampling: 'points' }).lossDb;
    const accuracy = (lossDb: Float32Array): string => {
      const { medianDb, p95Db } = differences(request, reference.lossDb.flat(), lossDb);
      return `${medianDb.toFixed(2)} / ${p95Db.toFixed(2)}`;
    };
    const { ms, units } = await timed(() => computeLoss(request), 15);
    table[reference.name] = {
      ms: round(ms, 1),
      units: round(units),
      target: TARGET_UNITS[reference.name] ?? '',
      'median / p95 dB': accuracy((await computeLoss(request)).lossDb),
      'fft.js units': round((await timed(slowly, 1)).units),
      'fft.js median / p95 dB': accuracy(slowly()),
    };
  }
  console.table(table);
  console.log(`One unit: ${(1000 * median(Array.from({ length: 21 }, unitMs))).toFixed(1)} µs`);
}

async function benchScaling(): Promise<void> {
  for (const farM of [40_000, 400_000]) {
    const request = { inputs: RADAR, rangesM: steps(2000, farM, farM / 2000), heightsM: steps(5, 200, 40) };
    console.log(`Range ${farM / 1000} km: ${(await timed(() => computeLoss(request), 15)).ms.toFixed(1)} ms`);
  }
}

const AIR_SEARCH = PRESETS.find(({ name }) => name === 'S-band air search radar')!;

async function benchCurtains(): Promise<void> {
  const xBand = { ...RADAR, windSpeedMps: 7 };
  const { heightM, frequencyMHz, polarization, pattern, beamwidthDeg, elevationDeg } = withPreset(
    DEFAULT_SCENARIO,
    AIR_SEARCH,
  ).antenna;
  const sBand = {
    ...xBand,
    antennaHeightM: heightM,
    frequencyMHz,
    polarization,
    pattern,
    beamwidthDeg,
    elevationDeg,
  };
  for (const [name, inputs, rangeM, ceilingM, target] of [
    ['X band', xBand, 100_000, 300, 160],
    ['S-band air search', sBand, 260_000, 5000, 800],
    ['X band', xBand, 260_000, 5000, 2500],
    ['S-band air search', sBand, 400_000, 15_000, 1600],
  ] as const) {
    const request = { inputs, rangesM: rangeAxisM(rangeM), heightsM: heightAxisM(ceilingM) };
    const { ms, units } = await timed(() => computeCellLoss(request), 15);
    console.log(
      `${name}, ${rangeM / 1000} km by ${ceilingM} m: ${round(units)} units, ${round(ms)} ms (target: ${target})`,
    );
  }
}

/** Cones at these kilometres east and north of 0°N 0°E, with their radius in kilometres and height in metres. */
const ISLANDS = [
  [15, 10, 6, 400],
  [-30, 20, 12, 900],
  [10, -45, 15, 600],
  [-12, -8, 1, 60],
  [70, -10, 8, 200],
];

function islandsM({ latitudeDeg, longitudeDeg }: Position): number {
  const heightsM = ISLANDS.map(
    ([east, north, radius, heightM]) =>
      heightM * (1 - Math.hypot(111.3 * longitudeDeg - east, 110.6 * latitudeDeg - north) / radius),
  );
  return Math.max(...heightsM, 0);
}

async function benchAssess(): Promise<void> {
  const one = await timed(
    () => assess({ position: { latitudeDeg: 0, longitudeDeg: 0 }, coverage: { bearingsDeg: [90] } }),
    15,
  );
  console.log(
    `assess on one bearing of open sea: ${round(one.units)} units, ${round(one.ms)} ms (target: 200)`,
  );
  const scenario = {
    position: { latitudeDeg: 0, longitudeDeg: 0 },
    coverage: { rangeM: 100_000, bearingsDeg: allRoundBearingsDeg(1) },
  };
  const { ms, units } = await timed(() => assess(scenario, { terrain: islandsM }), 1);
  console.log(`assess on 360 bearings among islands: ${round(units)} units, ${round(ms)} ms (target: 50000)`);
}

async function benchLargest(): Promise<void> {
  const profiles = [{ evaporationDuctHeightM: 60 }];
  const inputs = {
    ...RADAR,
    frequencyMHz: 20_000,
    antennaHeightM: 1000,
    beamwidthDeg: 180,
    windSpeedMps: 25,
    profiles,
  };
  const startMs = performance.now();
  let [lastMs, longestGapMs] = [startMs, 0];
  const onProgress = (): void => {
    longestGapMs = Math.max(longestGapMs, performance.now() - lastMs);
    lastMs = performance.now();
  };
  await computeCellLoss(
    { inputs, rangesM: rangeAxisM(400_000), heightsM: heightAxisM(15_000) },
    { onProgress },
  );
  const seconds = ((lastMs - startMs) / 1000).toFixed(1);
  console.log(
    `Every limit at once: ${seconds} s, at most ${longestGapMs.toFixed(0)} ms between chances to cancel`,
  );
}

export async function benchSolver(): Promise<void> {
  await benchCases();
  await benchScaling();
  await benchCurtains();
  await benchAssess();
  await benchLargest();
}

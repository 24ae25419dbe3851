import { heightAxisM, rangeAxisM } from '../src/engine/paths/axes.ts';
import { computeLoss, type LossRequest } from '../src/index.ts';
import { computeCellLoss } from '../src/solver/compute-loss.ts';
import { fftKernels } from '../src/solver/march/fft-kernel.ts';
import { solveNow } from '../src/solver/solve.ts';
import { differences, referenceCases, steps } from '../test/solver/reference.ts';
import { median, timed, unitMs } from './timing.ts';

const TARGET_UNITS: Record<string, number> = {
  'paper-8ghz-duct30': 150,
  'tall-9p4ghz-duct14-1000m': 1400,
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
  for (const beamwidthDeg of [1, 20, 180]) {
    const request = {
      inputs: { ...RADAR, beamwidthDeg },
      rangesM: rangeAxisM(100_000),
      heightsM: heightAxisM(300),
    };
    const { ms } = await timed(() => computeCellLoss(request), 15);
    console.log(`A curtain of 100 km by 300 m, ${beamwidthDeg}° beam: ${ms.toFixed(1)} ms`);
  }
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
    { inputs, rangesM: rangeAxisM(400_000), heightsM: heightAxisM(5000) },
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
  await benchLargest();
}

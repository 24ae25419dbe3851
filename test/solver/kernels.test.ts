import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { computeLoss } from '../../src/index.ts';
import { fftKernels } from '../../src/solver/kernels/fft-kernel.ts';
import { loadWasmKernels } from '../../src/solver/kernels/wasm-kernel.ts';
import { solveNow } from '../../src/solver/solve.ts';
import { allowed, differences, referenceCases, steps } from './reference.ts';

const wasmKernels = await loadWasmKernels();
const caseNamed = (name) => referenceCases.find((reference) => reference.name === name);

test.each(referenceCases)(
  '$name: fft.js meets the rule, and WebAssembly agrees down to the floor',
  (reference) => {
    const exact = solveNow(reference, { kernels: fftKernels, sampling: 'points' }).lossDb;
    const { medianDb, p95Db } = differences(reference, reference.lossDb.flat(), exact);
    expect(medianDb).toBeLessThanOrEqual(allowed(reference).medianDb);
    expect(p95Db).toBeLessThanOrEqual(allowed(reference).p95Db);

    const onSameGrid = { ...wasmKernels, fitIntervals: fftKernels.fitIntervals };
    const fast = solveNow(reference, { kernels: onSameGrid, sampling: 'points' }).lossDb;
    expect(differences(reference, exact, fast).worstDb).toBeLessThan(0.05);
    expect(differences(reference, exact, fast, Infinity).worstDb).toBeLessThan(0.5);
  },
);

test.each([64, 80, 96, 144, 240, 480, 1280])(
  'a kernel of %d intervals steps each sine mode by its own factor',
  (size) => {
    const kernel = wasmKernels.createKernel(size);
    const indices = steps(0, size, size + 1);
    kernel.setScreen({ re: new Float64Array(size + 1).fill(1), im: new Float64Array(size + 1) });
    kernel.setPropagator({
      re: Float64Array.from(indices, Math.cos),
      im: Float64Array.from(indices, Math.sin),
    });
    const property = fc.property(fc.integer({ min: 1, max: size }), (mode) => {
      const shape = indices.map((j) => Math.sin((Math.PI * mode * (j - 0.5)) / size));
      kernel.field.re.set(shape);
      kernel.field.im.fill(0);
      kernel.march(new Float64Array(8), 1, 0);
      const errors = shape.map((u, j) =>
        Math.hypot(kernel.field.re[j] - u * Math.cos(mode), kernel.field.im[j] - u * Math.sin(mode)),
      );
      expect(Math.max(...errors)).toBeLessThan(1e-5);
    });
    fc.assert(property, { seed: 3, numRuns: 20 });
  },
);

test('solves that overlap on one thread do not disturb each other', async () => {
  const requests = ['tall-9p4ghz-duct14-1000m', 'elevated-duct-3ghz'].map(caseNamed);
  const together = await Promise.all(requests.map((request) => computeLoss(request)));
  for (const [i, request] of requests.entries())
    expect(together[i].lossDb).toEqual((await computeLoss(request)).lossDb);
});

test('without WebAssembly, computeLoss falls back on fft.js', async () => {
  vi.resetModules();
  vi.stubGlobal('WebAssembly', undefined);
  try {
    const core = await import('../../src/index.ts');
    const request = caseNamed('standard-3ghz');
    expect((await core.computeLoss(request)).lossDb).toEqual(
      solveNow(request, { kernels: fftKernels, sampling: 'points' }).lossDb,
    );
  } finally {
    vi.unstubAllGlobals();
  }
});

test.each([
  { frequencyMHz: 10_900, antennaHeightM: 3.7, ductM: 26, windSpeedMps: 0, polarization: 'H', farM: 150_000 },
  { frequencyMHz: 16_000, antennaHeightM: 8, ductM: 45, windSpeedMps: 9, polarization: 'V', farM: 60_000 },
  { frequencyMHz: 333, antennaHeightM: 1.5, ductM: 23, windSpeedMps: 3, polarization: 'V', farM: 10_000 },
])('the grid it picks is converged for a low antenna in a strong duct: %j', ({ ductM, farM, ...antenna }) => {
  const inputs = { ...antenna, beamwidthDeg: 25, profiles: [{ evaporationDuctHeightM: ductM }] };
  const request = { inputs, rangesM: steps(farM / 30, farM, 30), heightsM: steps(2, 200, 30) };
  const [picked, fine] = [1, 2].map((refinement) =>
    solveNow(request, { kernels: wasmKernels, sampling: 'points', refinement }),
  );
  const { medianDb, p95Db } = differences(request, fine.lossDb, picked.lossDb);
  expect(medianDb).toBeLessThan(0.1);
  expect(p95Db).toBeLessThan(0.5);
});

test('over open sea, the legs of a long march agree with a refined one, in any duct', () => {
  const property = fc.property(
    fc.record({
      frequencyMHz: fc.constantFrom(1300, 3000, 5600, 9410),
      antennaHeightM: fc.integer({ min: 5, max: 40 }),
      polarization: fc.constantFrom('H', 'V'),
      windSpeedMps: fc.integer({ min: 0, max: 14 }),
      profiles: fc.tuple(fc.record({ evaporationDuctHeightM: fc.integer({ min: 0, max: 40 }) })),
    }),
    (inputs) => {
      const request = {
        inputs: { ...inputs, beamwidthDeg: 20 },
        rangesM: steps(5000, 300_000, 60),
        heightsM: steps(3, 60, 12),
      };
      const [picked, fine] = [1, 2].map((refinement) =>
        solveNow(request, { kernels: wasmKernels, sampling: 'points', refinement }),
      );
      expect(differences(request, fine.lossDb, picked.lossDb).p95Db).toBeLessThan(0.3);
      expect(differences(request, fine.lossDb, picked.lossDb, 60).p95Db).toBeLessThan(1);
    },
  );
  fc.assert(property, { seed: 12, numRuns: 12 });
});

test('WebAssembly and plain JavaScript average cells alike, behind land too', () => {
  const terrain = { rangesM: [0, 4000, 5000, 6000], heightsM: [0, 0, 90, 0] };
  const inputs = {
    frequencyMHz: 1300,
    antennaHeightM: 25,
    polarization: 'V',
    pattern: 'cosecantSquared',
    beamwidthDeg: 6,
    windSpeedMps: 8,
    terrain,
    profiles: [{ evaporationDuctHeightM: 12 }],
  };
  const request = { inputs, rangesM: steps(200, 40_000, 200), heightsM: steps(5, 1500, 61) };
  const [exact, fast] = [fftKernels, { ...wasmKernels, fitIntervals: fftKernels.fitIntervals }].map(
    (kernels) => solveNow(request, { kernels, sampling: 'cells' }).lossDb,
  );
  expect(differences(request, exact, fast).worstDb).toBeLessThan(0.05);
});

import FFT from 'fft.js';

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

const fft = new FFT(4096);
const input = Float64Array.from({ length: 8192 }, (_, i) => Math.sin(i));
const output = new Float64Array(8192);

/** The time of one 4096-point complex fft.js transform. */
export function unitMs(): number {
  const startMs = performance.now();
  for (let i = 0; i < 50; i++) fft.transform(output, input);
  return (performance.now() - startMs) / 50;
}

/** Medians of warm runs. The unit is timed between them, so that both see the same machine. */
export async function timed(work: () => unknown, runs: number): Promise<{ ms: number; units: number }> {
  const times: number[] = [];
  const units: number[] = [];
  for (let run = -Math.ceil(runs / 2); run < runs; run++) {
    const startMs = performance.now();
    await work();
    const elapsedMs = performance.now() - startMs;
    const unit = unitMs();
    if (run < 0) continue;
    times.push(elapsedMs);
    units.push(unit);
  }
  return { ms: median(times), units: median(times) / median(units) };
}

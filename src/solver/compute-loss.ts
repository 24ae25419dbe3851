import { yieldThread } from '../support/time-slicing.ts';
import { fftKernels } from './kernels/fft-kernel.ts';
import type { KernelFactory } from './kernels/kernel.ts';
import { loadWasmKernels } from './kernels/wasm-kernel.ts';
import { solve, type SolveOptions } from './solve.ts';
import type { LossGrid, LossOptions, LossRequest } from './types.ts';
import { checkedRequest, checkedHeightCut } from './validate.ts';

/** The longest that a solve holds its thread before letting a message in. */
const SLICE_MS = 8;

let fastestKernels: Promise<KernelFactory> | undefined;

/** As the functions below, and with all that the engine may ask of a solve. */
export async function solveInSlices(
  request: LossRequest,
  asked: Omit<SolveOptions, 'kernels'>,
  options: LossOptions,
): Promise<LossGrid> {
  const { signal, onProgress } = options;
  const checked = asked.sampling === 'heightCut' ? checkedHeightCut(request) : checkedRequest(request);
  const kernels = await (fastestKernels ??= loadWasmKernels().catch(() => fftKernels));
  signal?.throwIfAborted();
  const slices = solve(checked, { ...asked, kernels });
  let pauseAtMs = performance.now() + SLICE_MS;
  for (let slice = slices.next(); ; slice = slices.next()) {
    if (slice.done) {
      onProgress?.(1);
      return slice.value;
    }
    if (performance.now() < pauseAtMs) continue;
    try {
      onProgress?.(slice.value);
      await yieldThread(signal);
    } catch (reason) {
      // Thrown inside the solve, so that it releases its kernel.
      slices.throw(reason);
    }
    pauseAtMs = performance.now() + SLICE_MS;
  }
}

/**
 * One-way loss at each range and height asked for, in any order. It includes the antenna's pattern
 * (0 dB on boresight). Rejects with a `TypeError` or `RangeError` that names the field at fault.
 */
export function computeLoss(request: LossRequest, options: LossOptions = {}): Promise<LossGrid> {
  return solveInSlices(request, { sampling: 'points' }, options);
}

/** As `computeLoss`, with power averaged over the cell around each point. For pictures. */
export function computeCellLoss(request: LossRequest, options: LossOptions = {}): Promise<LossGrid> {
  return solveInSlices(request, { sampling: 'cells' }, options);
}

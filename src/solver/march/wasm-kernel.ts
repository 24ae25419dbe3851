import type { ComplexArray } from '../../math/complex.ts';
import { MAX_STEPS, STEP_FIELDS, type KernelFactory, type Kernel } from './kernel.ts';
import { WASM_BASE64 } from './wasm-binary.generated.ts';

/** What kernel/march.ts exports. */
interface MarchExports extends Record<
  'field' | 'screen' | 'drift' | 'propagator' | 'imaginary' | 'steps',
  WebAssembly.Global
> {
  readonly memory: WebAssembly.Memory;
  prepare(intervals: number, stepFields: number, maxSteps: number): void;
  propagatorChanged(): void;
  screenChanged(): void;
  march(count: number, groundNodes: number, isDrifting: boolean): void;
}

/** An instance's memory never shrinks, so one that has grown past this is not kept for the next solve. */
const MOST_IDLE_BYTES = 8 * 2 ** 20;
/** A solve has a lower march, and may have an upper one. */
const MOST_IDLE = 2;

/** The transform takes any power of two from 16 times one of these. */
const ODD_FACTORS = [1, 3, 5, 9, 15];

function fitIntervals(intervals: number): number {
  const atLeast = Math.max(intervals, 64);
  return Math.min(...ODD_FACTORS.map((odd) => odd * 2 ** Math.max(Math.ceil(Math.log2(atLeast / odd)), 4)));
}

function copy(from: ComplexArray, to: ComplexArray): void {
  to.re.set(from.re);
  to.im.set(from.im);
}

class WasmKernel implements Kernel {
  readonly field: ComplexArray;
  readonly release: () => void;
  readonly #wasm: MarchExports;
  readonly #propagator: ComplexArray;
  readonly #screen: ComplexArray;
  readonly #drift: ComplexArray;
  readonly #steps: Float64Array;
  #isDrifting = false;

  constructor(wasm: MarchExports, intervals: number, release: () => void) {
    this.#wasm = wasm;
    this.release = release;
    wasm.prepare(intervals, STEP_FIELDS, MAX_STEPS);
    const { buffer } = wasm.memory;
    const view = (array: WebAssembly.Global): ComplexArray => ({
      re: new Float32Array(buffer, Number(array.value), intervals + 1),
      im: new Float32Array(buffer, Number(array.value) + Number(wasm.imaginary.value), intervals + 1),
    });
    this.field = view(wasm.field);
    this.#propagator = view(wasm.propagator);
    this.#screen = view(wasm.screen);
    this.#drift = view(wasm.drift);
    this.#steps = new Float64Array(buffer, Number(wasm.steps.value), STEP_FIELDS * MAX_STEPS);
  }

  setPropagator(propagator: ComplexArray): void {
    copy(propagator, this.#propagator);
    this.#wasm.propagatorChanged();
  }

  setScreen(screen: ComplexArray, drift?: ComplexArray): void {
    copy(screen, this.#screen);
    if (drift) copy(drift, this.#drift);
    this.#isDrifting = drift !== undefined;
    this.#wasm.screenChanged();
  }

  march(steps: Float64Array, count: number, groundNodes: number): void {
    for (let at = 0; at < count * STEP_FIELDS; at++) this.#steps[at] = steps[at];
    this.#wasm.march(count, groundNodes, this.#isDrifting);
  }
}

/** Rejects where WebAssembly or its SIMD is missing, or a content security policy forbids it. */
export async function loadWasmKernels(): Promise<KernelFactory> {
  const module = await WebAssembly.compile(Uint8Array.from(atob(WASM_BASE64), (char) => char.charCodeAt(0)));
  const instantiate = (): MarchExports => new WebAssembly.Instance(module).exports as unknown as MarchExports;
  // Solves can overlap on one thread, so each has an instance to itself.
  const idle = [instantiate()];
  return {
    fitIntervals,
    createKernel(intervals) {
      const wasm = idle.pop() ?? instantiate();
      return new WasmKernel(wasm, intervals, () => {
        if (wasm.memory.buffer.byteLength <= MOST_IDLE_BYTES && idle.length < MOST_IDLE) idle.push(wasm);
      });
    },
  };
}

import type { ComplexArray } from '../../math/complex.ts';
import { SAMPLE_FIELDS, type RowSampler } from '../sampler/row-sampler.ts';
import { interpolationWeights, PHASES, TAPS } from './interpolation-weights.ts';
import { MAX_STEPS, STEP_FIELDS, type Kernel, type KernelFactory, type Sampler } from './kernel.ts';
import { MARCH_BASE64, SAMPLER_BASE64 } from './wasm-binary.generated.ts';

interface Exports {
  readonly memory: WebAssembly.Memory;
}

type MarchArray = 'field' | 'screen' | 'drift' | 'propagator' | 'imaginary' | 'steps' | 'weights' | 'samples';

/** What kernel/march.ts exports. */
interface MarchExports extends Exports, Record<MarchArray, WebAssembly.Global> {
  prepare(intervals: number, stepFields: number, maxSteps: number, phases: number, maxSamples: number): void;
  propagatorChanged(): void;
  screenChanged(): void;
  march(count: number, groundNodes: number, isDrifting: boolean): void;
  interpolate(count: number, firstNodeM: number, nodesPerM: number): void;
}

/** What kernel/sampler.ts exports. */
interface SamplerExports extends Exports, Omit<Sampler, 'table' | 'release'> {
  create(...sizes: ConstructorParameters<typeof RowSampler>): void;
  tableStart(name: number, family: number): number;
  tableLength(name: number, family: number): number;
}

/** An instance's memory never shrinks, so one that has grown past this is not kept for the next solve. */
const MOST_IDLE_BYTES = 8 * 2 ** 20;
/** A solve has a lower march, and may have an upper one. */
const MOST_IDLE = 2;
const MAX_SAMPLES = 512;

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
  readonly underField: ComplexArray;
  readonly release: () => void;
  readonly #wasm: MarchExports;
  readonly #propagator: ComplexArray;
  readonly #screen: ComplexArray;
  readonly #drift: ComplexArray;
  readonly #steps: Float64Array;
  readonly #samples: Float64Array;
  #isDrifting = false;

  constructor(intervals: number, wasm: MarchExports, release: () => void) {
    this.#wasm = wasm;
    this.release = release;
    wasm.prepare(intervals, STEP_FIELDS, MAX_STEPS, PHASES, MAX_SAMPLES);
    const { buffer } = wasm.memory;
    const view = (array: WebAssembly.Global, first = 0, length = intervals + 1): ComplexArray => ({
      re: new Float32Array(buffer, Number(array.value) + 4 * first, length),
      im: new Float32Array(buffer, Number(array.value) + 4 * first + Number(wasm.imaginary.value), length),
    });
    this.field = view(wasm.field);
    this.underField = view(wasm.field, -TAPS / 2, TAPS / 2);
    new Float32Array(buffer, Number(wasm.weights.value)).set(interpolationWeights());
    this.#samples = new Float64Array(buffer, Number(wasm.samples.value), SAMPLE_FIELDS * MAX_SAMPLES);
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

  interpolate(samples: Float64Array, count: number, firstNodeM: number, nodesPerM: number): void {
    for (let first = 0; first < count; first += MAX_SAMPLES) {
      const length = SAMPLE_FIELDS * Math.min(count - first, MAX_SAMPLES);
      const at = SAMPLE_FIELDS * first;
      this.#samples.set(samples.subarray(at, at + length));
      this.#wasm.interpolate(length / SAMPLE_FIELDS, firstNodeM, nodesPerM);
      samples.set(this.#samples.subarray(0, length), at);
    }
  }
}

/** Solves can overlap on one thread, so each borrows an instance to itself, with the function that returns it. */
async function lenderOf<Wasm extends Exports>(base64: string): Promise<() => [Wasm, () => void]> {
  const module = await WebAssembly.compile(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)));
  const instantiate = (): Wasm => new WebAssembly.Instance(module).exports as unknown as Wasm;
  const idle = [instantiate()];
  return () => {
    const wasm = idle.pop() ?? instantiate();
    const release = (): void => {
      if (wasm.memory.buffer.byteLength <= MOST_IDLE_BYTES && idle.length < MOST_IDLE) idle.push(wasm);
    };
    return [wasm, release];
  };
}

/** Rejects where WebAssembly or its SIMD is missing, or a content security policy forbids it. */
export async function loadWasmKernels(): Promise<KernelFactory> {
  const [borrowMarch, borrowSampler] = await Promise.all([
    lenderOf<MarchExports>(MARCH_BASE64),
    lenderOf<SamplerExports>(SAMPLER_BASE64),
  ]);
  return {
    fitIntervals,
    createKernel: (intervals) => new WasmKernel(intervals, ...borrowMarch()),
    createSampler(...sizes) {
      const [wasm, release] = borrowSampler();
      wasm.create(...sizes);
      const table = (name: number, family: number): Float64Array =>
        new Float64Array(wasm.memory.buffer, wasm.tableStart(name, family), wasm.tableLength(name, family));
      return { ...wasm, table, release };
    },
  };
}

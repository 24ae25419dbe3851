import type { Pattern } from '../antenna/pattern.ts';
import { clamp } from '../math/interpolate.ts';
import type { KernelFactory, Sampler } from './kernels/kernel.ts';
import type { MarchedField } from './march/marched-field.ts';
import type { AngularWindow } from './marched-angles.ts';
import type { Extent, Problem } from './problem.ts';
import { AMPLITUDES, HEIGHTS, LEVELS, SAMPLES } from './sampler/row-sampler.ts';
import { raySlopesOf, reflectingPlanesM, traceRays } from './steep-rays.ts';
import { seaHorizonSine, standardLaunchSine, TerrainMask } from './terrain-mask.ts';

/** Enough to follow the main lobe, and a table's rows a tenth of a degree apart. A Gaussian beam needs none. */
function amplitudeCountOf({ gaussian, halfWidthSine }: Pattern): number {
  return gaussian ? 0 : 2 * Math.ceil(1 / clamp(halfWidthSine / 32, 5e-5, 2e-3)) + 1;
}

/** Adds the marched field and the steep rays, at points or over cells. */
export class FieldSampler {
  /** 10 log₁₀ |u|² by row, as last sampled. */
  readonly levelsDb: Float64Array;
  readonly #problem: Problem;
  readonly #window: AngularWindow;
  readonly #extent: Extent;
  readonly #sampler: Sampler;
  readonly #samples: Float64Array;
  readonly #mask: TerrainMask;

  constructor(problem: Problem, window: AngularWindow, extent: Extent, kernels: KernelFactory) {
    const { pattern, antennaHeightM, wavenumber } = problem;
    const slopes = raySlopesOf(problem, window, extent);
    const families = slopes.length > 0 ? 1 + reflectingPlanesM(problem).length : 0;
    const sampler = kernels.createSampler(
      extent.heightsM.length,
      amplitudeCountOf(pattern),
      families,
      slopes.length,
    );
    const { sharpness = 0, centreSine = 0 } = pattern.gaussian ?? {};
    sampler.setBeam(antennaHeightM, wavenumber, window.edgeSine, window.taperSine, sharpness, centreSine);
    sampler.table(HEIGHTS, 0).set(extent.heightsM);
    const amplitudes = sampler.table(AMPLITUDES, 0);
    for (let i = 0; i < amplitudes.length; i++)
      amplitudes[i] = pattern.amplitude((2 * i) / (amplitudes.length - 1) - 1);
    if (families > 0) traceRays(problem, window, extent, slopes, sampler);

    this.levelsDb = sampler.table(LEVELS, 0);
    this.#problem = problem;
    this.#window = window;
    this.#extent = extent;
    this.#sampler = sampler;
    this.#samples = sampler.table(SAMPLES, 0);
    this.#mask = new TerrainMask(problem);
  }

  /** Some rows, with power averaged over cells `depthM` long unless that is 0. Ranges must not descend. */
  sample(marched: MarchedField, rangeM: number, depthM: number, firstRow: number, endRow: number): void {
    const problem = this.#problem;
    const { antennaHeightM, clearanceM, terrain } = problem;
    const groundM = terrain.heightAt(rangeM);
    if (terrain.hasLand) {
      const { edgeM, sine } = this.#mask.horizonAt(rangeM);
      const { followsTerrain, heightsM } = this.#extent;
      // Close behind a far crest, the point must be sighted through the same air as the crest was.
      const sightSine = followsTerrain ? standardLaunchSine(problem, rangeM, heightsM[firstRow]) : NaN;
      this.#sampler.setHorizon(edgeM, sine, Math.abs(sine) <= this.#window.flattestRaySine, sightSine);
    }
    const lobingSine = (2 * (groundM === 0 ? antennaHeightM : clearanceM)) / rangeM;
    marched.addTo(
      this.#samples,
      this.#sampler.placeSamples(rangeM, depthM, groundM, lobingSine, firstRow, endRow),
    );
    this.#sampler.gather(firstRow, endRow);
  }

  /**
   * Where the march has stopped, its share of the field is missing. If a sampled row is in plain sight at
   * such an angle, this gives it the whole direct ray's power. Returns whether it is in plain sight.
   */
  restoreDirectRay(rangeM: number, row: number): boolean {
    const problem = this.#problem;
    const { terrain, pattern, wavelengthM } = problem;
    const heightM = this.#extent.heightsM[row];
    if (heightM < terrain.heightAt(rangeM)) return false;
    const horizon = this.#mask.horizonAt(rangeM);
    const sine = standardLaunchSine(problem, rangeM, heightM);
    if (sine <= seaHorizonSine(problem) || sine <= horizon.sine) return false;
    if (sine < this.#window.edgeSine + 3 * this.#window.taperSine) {
      const amplitude = pattern.amplitude(sine) * horizon.transmission(sine, rangeM, wavelengthM);
      this.levelsDb[row] = 10 * Math.log10((amplitude ** 2 * (1 - sine * sine)) / (wavelengthM * rangeM));
    }
    return true;
  }

  release(): void {
    this.#sampler.release();
  }
}

import { toDecibels, type Int } from '../../math/machine.ts';
import { Phasor } from '../../math/phasor.ts';
import { Beam } from './beam.ts';
import { Horizon } from './knife-edge.ts';
import { RayFamily } from './ray-family.ts';

/** A sample is its height, then the field there. */
export const SAMPLE_FIELDS = 3;

/** The arrays that `table` gives. The last four are a ray family's. */
export const HEIGHTS = 0;
export const AMPLITUDES = 1;
export const SAMPLES = 2;
export const LEVELS = 3;
export const CROSSINGS = 4;
export const REACHES = 5;
export const STOPS = 6;
export const REFLECTIONS = 7;

/** Averaging over less than this much of a lobe's phase changes nothing. */
const NEGLIGIBLE_PHASE = 0.04;
/** Two samples this share of a cell either side of its centre stand for the whole cell. */
const CELL_SHARE = 0.35;

/**
 * The work that is done for every cell. At each range, `placeSamples` gives them the steep rays, the march
 * adds its field, and `gather` turns them into levels. Its methods take only numbers, as WebAssembly's must.
 */
export class RowSampler {
  private readonly heightsM: Float64Array;
  private readonly samples: Float64Array;
  /** 10 log₁₀ |u|², by row. */
  private readonly levelsDb: Float64Array;
  /** By row: 0, 1 or 2 samples. */
  private readonly counts: Int32Array;
  private readonly beam: Beam;
  /** The direct family first. */
  private readonly families: RayFamily[] = [];
  private readonly horizon: Horizon = new Horizon();
  private sightSine: number = NaN;
  private readonly phasor: Phasor = new Phasor();

  constructor(rows: Int, amplitudes: Int, families: Int, rays: Int) {
    const beam = new Beam(amplitudes);
    this.beam = beam;
    this.heightsM = new Float64Array(rows);
    this.samples = new Float64Array(2 * rows * SAMPLE_FIELDS);
    this.levelsDb = new Float64Array(rows);
    this.counts = new Int32Array(rows);
    for (let family = 0; family < families; family++) this.families.push(new RayFamily(beam, rows, rays));
  }

  table(name: Int, family: Int): Float64Array {
    if (name === HEIGHTS) return this.heightsM;
    if (name === AMPLITUDES) return this.beam.amplitudes;
    if (name === SAMPLES) return this.samples;
    if (name === LEVELS) return this.levelsDb;
    const rays = this.families[family];
    if (name === CROSSINGS) return rays.crossings;
    if (name === REACHES) return rays.reachM;
    return name === STOPS ? rays.stopsM : rays.reflections;
  }

  setBeam(
    heightM: number,
    wavenumber: number,
    edgeSine: number,
    taperSine: number,
    sharpness: number,
    centreSine: number,
  ): void {
    const beam = this.beam;
    beam.heightM = heightM;
    beam.wavenumber = wavenumber;
    beam.edgeSine = edgeSine;
    beam.taperSine = taperSine;
    beam.sharpness = sharpness;
    beam.centreSine = centreSine;
  }

  setPlane(
    family: Int,
    planeM: number,
    flatSine: number,
    betaRe: number,
    betaIm: number,
    edgeRoughness: number,
  ): void {
    const rays = this.families[family];
    rays.isReflected = true;
    rays.planeM = planeM;
    rays.flatSine = flatSine;
    rays.weight.betaRe = betaRe;
    rays.weight.betaIm = betaIm;
    rays.weight.edgeRoughness = edgeRoughness;
  }

  /** Direct rays meet it at `sightSine`, or at their own launch angles if that is NaN. */
  setHorizon(edgeM: number, sine: number, isMarched: boolean, sightSine: number): void {
    this.horizon.edgeM = edgeM;
    this.horizon.sine = sine;
    this.horizon.isMarched = isMarched;
    this.sightSine = sightSine;
  }

  /**
   * Returns the number of samples. Unless `depthM` is 0, power is averaged over cells that long: near the ship
   * the sea's interference lobes are finer than the cells, and points would show moiré. Lobes fan out from
   * the ship, so the average can be taken in height alone; and two samples half a lobe apart cancel them
   * exactly. Where no rays tell the lobes' spacing, the waves that make them are `lobingSine` apart.
   */
  placeSamples(
    rangeM: number,
    depthM: number,
    groundM: number,
    lobingSine: number,
    firstRow: Int,
    endRow: Int,
  ): Int {
    const heightsM = this.heightsM;
    const samples = this.samples;
    const wavenumber = this.beam.wavenumber;
    const spreading = Math.sqrt((rangeM * wavenumber) / (2 * Math.PI));
    const sweep = depthM / rangeM;
    let at = 0;
    for (let row = firstRow; row < endRow; row++) {
      const heightM = heightsM[row];
      this.counts[row] = 0;
      if (heightM < groundM) continue;
      const spreadSine = this.readRays(rangeM, row, spreading);
      let offsetM = 0.0;
      if (depthM > 0) {
        const beatPerM = wavenumber * (spreadSine > 0 ? spreadSine : lobingSine);
        const tallM = row === firstRow ? 0.0 : heightM - heightsM[row - 1];
        const cellM = Math.sqrt(tallM * tallM + heightM * sweep * heightM * sweep);
        offsetM = CELL_SHARE * (cellM < heightM - groundM ? cellM : heightM - groundM);
        if (offsetM * beatPerM < NEGLIGIBLE_PHASE) offsetM = 0;
        if (offsetM * beatPerM > Math.PI / 2) offsetM = Math.PI / 2 / beatPerM;
      }
      samples[at] = heightM + offsetM;
      samples[at + 3] = heightM - offsetM;
      samples[at + 1] = samples[at + 2] = samples[at + 4] = samples[at + 5] = 0;
      if (spreadSine >= 0) this.addRays(rangeM, row, at, offsetM);
      const count = offsetM > 0 ? 2 : 1;
      this.counts[row] = count;
      at += count * SAMPLE_FIELDS;
    }
    return at / SAMPLE_FIELDS;
  }

  gather(firstRow: Int, endRow: Int): void {
    const samples = this.samples;
    for (let row = firstRow, at = 0; row < endRow; row++) {
      const count = this.counts[row];
      let power = count === 0 ? 0.0 : samples[at + 1] * samples[at + 1] + samples[at + 2] * samples[at + 2];
      if (count === 2)
        power = 0.5 * (power + samples[at + 4] * samples[at + 4] + samples[at + 5] * samples[at + 5]);
      this.levelsDb[row] = power;
      at += count * SAMPLE_FIELDS;
    }
    toDecibels(this.levelsDb, firstRow, endRow);
  }

  /** Returns the spread of their angles, which sets the spacing of the lobes. It is negative if none arrives. */
  private readRays(rangeM: number, row: Int, spreading: number): number {
    let lowestSine = 1.0;
    let highestSine = -1.0;
    for (let family = 0; family < this.families.length; family++) {
      const rays = this.families[family];
      if (rangeM > rays.reachM[row]) continue;
      rays.read(rangeM, row, this.heightsM[row], spreading);
      if (rays.sine < lowestSine) lowestSine = rays.sine;
      if (rays.sine > highestSine) highestSine = rays.sine;
    }
    return highestSine - lowestSine;
  }

  private addRays(rangeM: number, row: Int, at: Int, offsetM: number): void {
    const samples = this.samples;
    const phasor = this.phasor;
    const wavenumber = this.beam.wavenumber;
    for (let family = 0; family < this.families.length; family++) {
      const rays = this.families[family];
      if (rangeM > rays.reachM[row]) continue;
      let passed = 1.0;
      if (family === 0 && this.horizon.edgeM > 0) {
        const sine = Number.isNaN(this.sightSine) ? rays.launchSine : this.sightSine;
        passed = this.horizon.transmission(sine, rangeM, (2 * Math.PI) / wavenumber);
      }
      let cos = passed;
      let sin = 0.0;
      if (offsetM > 0) {
        phasor.set(wavenumber * rays.sine * offsetM);
        cos = passed * phasor.re;
        sin = passed * phasor.im;
      }
      samples[at + 1] += rays.re * cos - rays.im * sin;
      samples[at + 2] += rays.im * cos + rays.re * sin;
      samples[at + 4] += rays.re * cos + rays.im * sin;
      samples[at + 5] += rays.im * cos - rays.re * sin;
    }
  }
}

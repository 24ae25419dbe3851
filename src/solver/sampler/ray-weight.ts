import { normalBelow, ScaledErfc } from '../../math/error-function.ts';
import { exp } from '../../math/machine.ts';
import { Phasor } from '../../math/phasor.ts';
import type { Beam } from './beam.ts';

const NEGLIGIBLE_LOG = -10.0;
/** Under this ratio of the Fresnel zone's variance to the edge's, two terms of a series are enough. */
const NARROW_ZONE = 0.35;

/**
 * What a ray carries: the pattern, times the share that the march leaves, times any reflection. At a
 * finite distance a ray stands for a Fresnel zone of angles, and all three are averaged over it. That
 * is what makes the march and the rays add up with no seam, even close to the ship.
 */
export class RayWeight {
  re: number = 0.0;
  im: number = 0.0;
  /** For a reflected ray, at the window's edge: the smooth surface's β, and the share that the waves leave. */
  betaRe: number = 0.0;
  betaIm: number = 0.0;
  edgeRoughness: number = 0.0;
  private readonly beam: Beam;
  private readonly phasor: Phasor = new Phasor();
  private readonly erfc: ScaledErfc = new ScaledErfc();
  /** What `root` and `reflect` leave. */
  private partRe: number = 0.0;
  private partIm: number = 0.0;

  constructor(beam: Beam) {
    this.beam = beam;
  }

  /** A direct ray has a reflection of 1. */
  weigh(sine: number, distanceM: number, reflectionRe: number, reflectionIm: number): void {
    const beam = this.beam;
    const taperSine = beam.taperSine;
    // The Fresnel zone's variance in sine is this, times -i.
    const variance = (1 - sine * sine + 1e-9) / (beam.wavenumber * distanceM);
    const offset = sine - beam.centreSine;
    const x = (Math.abs(sine) - beam.edgeSine) / taperSine;
    const zone = variance / (taperSine * taperSine);
    const isBeamEven = variance * beam.sharpness * (1 + 2 * beam.sharpness * offset * offset) <= 2e-3;
    let shareRe = 1.0;
    let shareIm = 0.0;
    // The edge's own wave has this many standard deviations squared to come.
    if (!isBeamEven || x <= 0 || x * x <= -2 * NEGLIGIBLE_LOG * (1 + zone * zone)) {
      const betaSquared = this.betaRe * this.betaRe + this.betaIm * this.betaIm;
      if (!isBeamEven || zone > NARROW_ZONE || betaSquared * taperSine * taperSine > 1e-3) {
        this.weighNear(sine, variance, reflectionRe, reflectionIm);
        return;
      }
      const density = exp(-0.5 * x * x) * (1 / Math.sqrt(2 * Math.PI));
      shareRe = normalBelow(x, density) + 0.125 * zone * zone * x * (x * x - 3) * density;
      shareIm = 0.5 * zone * x * density;
    }
    const amplitude = beam.amplitude(sine);
    this.re = amplitude * (shareRe * reflectionRe - shareIm * reflectionIm);
    this.im = amplitude * (shareRe * reflectionIm + shareIm * reflectionRe);
  }

  /** Where the zone is wide beside the beam or the edge, or the reflection changes across the edge. */
  private weighNear(sine: number, variance: number, reflectionRe: number, reflectionIm: number): void {
    const beam = this.beam;
    const phasor = this.phasor;
    // The zone is a Gaussian of complex variance. A Gaussian beam shifts and narrows it.
    const narrowing = 2 * beam.sharpness * variance;
    const zoneIm = -variance / (1 + narrowing * narrowing);
    const zoneRe = -zoneIm * narrowing;
    const slope = -2 * beam.sharpness * (sine - beam.centreSine);
    const logRe = 0.5 * slope * (zoneRe * slope + sine - beam.centreSine);
    const logIm = 0.5 * slope * slope * zoneIm;
    const centreRe = sine + zoneRe * slope;
    const centreIm = zoneIm * slope;
    // One over the variance of zone and edge together, and one over the width √(2 variance).
    const spreadRe = zoneRe + beam.taperSine * beam.taperSine;
    const scale = 1 / (spreadRe * spreadRe + zoneIm * zoneIm);
    const inverseRe = spreadRe * scale;
    const inverseIm = -zoneIm * scale;
    this.root(0.5 * inverseRe, 0.5 * inverseIm);
    const perWidthRe = this.partRe;
    const perWidthIm = this.partIm;

    // Each edge of the window passes the ray or not, and sends out a wave of its own.
    let sumRe = 0.0;
    let sumIm = 0.0;
    for (let side = -1.0; side <= 1; side += 2) {
      const toEdgeRe = side * beam.edgeSine - centreRe;
      const zRe = side * (toEdgeRe * perWidthRe + centreIm * perWidthIm);
      const zIm = side * (toEdgeRe * perWidthIm - centreIm * perWidthRe);
      if (zRe < 0) {
        phasor.set(logIm);
        const size = exp(logRe);
        sumRe += size * (phasor.re * reflectionRe - phasor.im * reflectionIm);
        sumIm += size * (phasor.re * reflectionIm + phasor.im * reflectionRe);
      }
      const logEdgeWave = logRe - zRe * zRe + zIm * zIm;
      if (logEdgeWave < NEGLIGIBLE_LOG) continue;
      const sign = zRe < 0 ? -1.0 : 1.0;
      const erfc = this.erfc;
      erfc.set(sign * zRe, sign * zIm);
      phasor.set(logIm - 2 * zRe * zIm);
      const size = 0.5 * sign * exp(logEdgeWave);
      const waveRe = size * (phasor.re * erfc.re - phasor.im * erfc.im);
      const waveIm = size * (phasor.re * erfc.im + phasor.im * erfc.re);
      let factorRe = reflectionRe;
      let factorIm = reflectionIm;
      if (this.edgeRoughness > 0) {
        // That wave meets the sea at an angle between the ray's and the edge's.
        const shareRe = zoneRe * inverseRe - zoneIm * inverseIm;
        const shareIm = zoneRe * inverseIm + zoneIm * inverseRe;
        this.reflect(
          centreRe + toEdgeRe * shareRe + centreIm * shareIm,
          centreIm + toEdgeRe * shareIm - centreIm * shareRe,
        );
        factorRe += this.edgeRoughness * this.partRe;
        factorIm += this.edgeRoughness * this.partIm;
        this.reflect(sine, 0);
        factorRe -= this.edgeRoughness * this.partRe;
        factorIm -= this.edgeRoughness * this.partIm;
      }
      sumRe += waveRe * factorRe - waveIm * factorIm;
      sumIm += waveRe * factorIm + waveIm * factorRe;
    }
    if (beam.sharpness > 0) {
      this.root(-zoneIm / variance, zoneRe / variance);
    } else {
      this.partRe = beam.amplitude(sine);
      this.partIm = 0;
    }
    this.re = sumRe * this.partRe - sumIm * this.partIm;
    this.im = sumRe * this.partIm + sumIm * this.partRe;
  }

  /** The square root of a number whose real part is positive. */
  private root(re: number, im: number): void {
    this.partRe = Math.sqrt(0.5 * (Math.sqrt(re * re + im * im) + re));
    this.partIm = (0.5 * im) / this.partRe;
  }

  /** What the smooth boundary reflects of a launch at a complex sine s: (βs + 1) / (βs - 1). */
  private reflect(sineRe: number, sineIm: number): void {
    const re = this.betaRe * sineRe - this.betaIm * sineIm - 1;
    const im = this.betaRe * sineIm + this.betaIm * sineRe;
    const scale = 2 / (re * re + im * im);
    this.partRe = 1 + re * scale;
    this.partIm = -im * scale;
  }
}

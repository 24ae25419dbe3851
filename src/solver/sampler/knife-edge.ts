// Also compiled to WebAssembly: see src/math/machine.ts.

/** Fresnel's ν for an edge that stands `angle` above the ray from the antenna. */
export function fresnelParameter(angle: number, edgeM: number, rangeM: number, wavelengthM: number): number {
  return angle * Math.sqrt((2 * edgeM * rangeM) / (wavelengthM * (rangeM - edgeM)));
}

/** -6.9 dB. */
const GRAZING_AMPLITUDE = 0.451855944;

/** The share that passes, by ITU-R P.526's approximation. A rounded hill passes less, never more. */
export function knifeEdgeAmplitude(nu: number): number {
  return nu < -0.78 ? 1.0 : GRAZING_AMPLITUDE / (Math.sqrt((nu - 0.1) * (nu - 0.1) + 1) + nu - 0.1);
}

/** The land's horizon from the antenna, short of one range. */
export class Horizon {
  /** 0 while no land has been passed. */
  edgeM: number = 0.0;
  sine: number = 0.0;
  /** The march diffracts over the crests that it lights, so there rays are simply stopped. */
  isMarched: boolean = false;

  /** The share of a direct ray's amplitude that gets past. */
  transmission(launchSine: number, rangeM: number, wavelengthM: number): number {
    if (this.edgeM === 0) return 1.0;
    if (this.isMarched) return launchSine > this.sine ? 1.0 : 0.0;
    return knifeEdgeAmplitude(fresnelParameter(this.sine - launchSine, this.edgeM, rangeM, wavelengthM));
  }
}

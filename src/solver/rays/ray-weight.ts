import type { Pattern } from '../../antenna/pattern.ts';
import {
  add,
  complex,
  divide,
  exp,
  modulus,
  multiply,
  ONE,
  scale,
  sqrt,
  subtract,
  ZERO,
  type Complex,
} from '../../math/complex.ts';
import { normalBelow, scaledErfc } from '../../math/special.ts';
import {
  impedanceBoundaryOf,
  roughnessFactor,
  roughReflection,
  type Reflector,
} from '../../sea/reflection.ts';
import type { AngularWindow } from '../marched-angles.ts';
import type { Problem } from '../problem.ts';

const NEGLIGIBLE_LOG = -10;
/** Under this ratio of the Fresnel zone's variance to the edge's, two terms of a series are enough. */
const NARROW_ZONE = 0.35;

/**
 * What a ray carries: the pattern, times the share that the march leaves, times any reflection. At a
 * finite distance a ray stands for a Fresnel zone of angles, and all three are averaged over it. That
 * is what makes the march and the rays add up with no seam, even close to the ship.
 */
export class RayWeight {
  readonly #wavenumber: number;
  readonly #window: AngularWindow;
  readonly #reflector: Reflector;
  readonly #pattern: Pattern;
  readonly #sharpness: number;
  readonly #centreSine: number;
  readonly #smoothBeta: Complex;
  readonly #edgeRoughness: number;
  /** Whether the reflection changes enough across the edge to matter. */
  readonly #variesAcrossTaper: boolean;

  constructor(problem: Problem, window: AngularWindow, reflector: Reflector) {
    this.#reflector = reflector;
    this.#wavenumber = problem.wavenumber;
    this.#window = window;
    this.#pattern = problem.pattern;
    this.#sharpness = problem.pattern.gaussian?.sharpness ?? 0;
    this.#centreSine = problem.pattern.gaussian?.centreSine ?? 0;
    this.#smoothBeta = impedanceBoundaryOf({ ...reflector, windSpeedMps: 0 }, window.edgeSine);
    this.#edgeRoughness = roughnessFactor(reflector, window.edgeSine);
    this.#variesAcrossTaper = modulus(this.#smoothBeta) * window.taperSine > 0.03;
  }

  direct(launchSine: number, distanceM: number): Complex {
    return this.#farWeight(launchSine, distanceM, false) ?? this.#nearWeight(launchSine, distanceM);
  }

  /** Without a traced reflection coefficient, the ray is taken as straight. */
  reflected(downSine: number, distanceM: number, traced: Complex | undefined): Complex {
    const reflection = traced ?? roughReflection(this.#reflector, downSine);
    const far = this.#farWeight(-downSine, distanceM, this.#variesAcrossTaper);
    return far ? multiply(far, reflection) : this.#nearWeight(-downSine, distanceM, reflection);
  }

  /** One over the Fresnel zone's variance in sine, which is imaginary. */
  #focus(sine: number, distanceM: number): number {
    return (this.#wavenumber * distanceM) / (1 - sine * sine + 1e-9);
  }

  /** The common case, where the zone is narrow beside the beam and the edge. */
  #farWeight(sine: number, distanceM: number, variesAcrossTaper: boolean): Complex | undefined {
    const { edgeSine, taperSine } = this.#window;
    const focus = this.#focus(sine, distanceM);
    const offset = sine - this.#centreSine;
    if (this.#sharpness * (1 + 2 * this.#sharpness * offset * offset) > 2e-3 * focus) return undefined;
    const x = (Math.abs(sine) - edgeSine) / taperSine;
    const zone = 1 / (focus * taperSine * taperSine);
    // The edge's own wave has this many standard deviations squared to come.
    if (x > 0 && x * x > -2 * NEGLIGIBLE_LOG * (1 + zone * zone))
      return complex(this.#pattern.amplitude(sine));
    if (zone > NARROW_ZONE || variesAcrossTaper) return undefined;
    const density = Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
    const amplitude = this.#pattern.amplitude(sine);
    return complex(
      amplitude * (normalBelow(x, density) + (zone * zone * x * (x * x - 3) * density) / 8),
      (amplitude * zone * x * density) / 2,
    );
  }

  #nearWeight(sine: number, distanceM: number, reflection?: Complex): Complex {
    const { edgeSine, taperSine } = this.#window;
    const focus = this.#focus(sine, distanceM);
    const offset = sine - this.#centreSine;
    // The zone is a Gaussian of complex variance. A Gaussian beam shifts and narrows it.
    const zone = divide(ONE, complex(2 * this.#sharpness, focus));
    const slope = -2 * this.#sharpness * offset;
    const logFactor = add(scale(zone, (slope * slope) / 2), complex((slope * offset) / 2));
    const centre = add(complex(sine), scale(zone, slope));
    const variance = add(zone, complex(taperSine ** 2));
    const width = sqrt(scale(variance, 2));

    // Each edge of the window passes the ray or not, and sends out a wave of its own.
    let sum = ZERO;
    for (let side = -1; side <= 1; side += 2) {
      const toEdge = complex(side * edgeSine - centre.re, -centre.im);
      const z = scale(divide(toEdge, width), side);
      if (z.re < 0) sum = add(sum, multiply(reflection ?? ONE, exp(logFactor)));
      const logEdgeWave = subtract(logFactor, multiply(z, z));
      if (logEdgeWave.re < NEGLIGIBLE_LOG) continue;
      const sign = z.re < 0 ? -1 : 1;
      let edgeWave = scale(multiply(exp(logEdgeWave), scaledErfc(scale(z, sign))), sign / 2);
      if (reflection) {
        // That wave meets the sea at an angle between the ray's and the edge's.
        const launch = add(centre, divide(multiply(toEdge, zone), variance));
        const change = subtract(this.#boundaryReflection(launch), this.#boundaryReflection(complex(sine)));
        edgeWave = multiply(edgeWave, add(reflection, scale(change, this.#edgeRoughness)));
      }
      sum = add(sum, edgeWave);
    }
    const { gaussian } = this.#pattern;
    return gaussian
      ? multiply(sum, sqrt(multiply(zone, complex(0, focus))))
      : scale(sum, this.#pattern.amplitude(sine));
  }

  #boundaryReflection(launchSine: Complex): Complex {
    const rising = multiply(this.#smoothBeta, launchSine);
    return divide(add(rising, ONE), subtract(rising, ONE));
  }
}

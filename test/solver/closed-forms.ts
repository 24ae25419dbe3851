// Textbook answers, sharing only complex arithmetic with the solver.
import {
  add,
  complex,
  divide,
  exp,
  modulus,
  multiply,
  polar,
  scale,
  sqrt,
  subtract,
} from '../../src/math/complex.ts';
import { freeSpaceDb } from './reference.ts';

const ONE = complex(1);
const sine = (degrees) => Math.sin((degrees * Math.PI) / 180);

export const gaussianBeam =
  ({ beamwidthDeg, elevationDeg = 0 }) =>
  (s) =>
    Math.exp((-Math.LN2 / 2) * ((s - sine(elevationDeg)) / sine(beamwidthDeg / 2)) ** 2);

function millerBrown(x) {
  let sum = 0;
  for (let i = 0; i < 400; i++) sum += Math.exp(x * (Math.cos((Math.PI * (i + 0.5)) / 400) - 1));
  return sum / 400;
}

/** Norton's attenuation function 1 + i√π w exp(-w²) erfc(-iw), from an integral for the last two factors. */
function norton(w) {
  let integral = complex(0);
  for (let t = 0.005; t < 12; t += 0.01) {
    integral = add(integral, exp(complex((-t * t) / 4 - w.im * t, w.re * t)));
  }
  return add(ONE, multiply(complex(0, 0.01), multiply(w, integral)));
}

/** Direct ray, reflected ray and, if asked, Norton's surface wave, over a flat earth with no air. */
export function twoRayDb(
  inputs,
  rangeM,
  heightM,
  { pattern = gaussianBeam(inputs), surfaceWave = false } = {},
) {
  const { frequencyMHz, antennaHeightM, polarization, surface, windSpeedMps = 0 } = inputs;
  const wavelengthM = 299.792458 / frequencyMHz;
  const k = (2 * Math.PI) / wavelengthM;
  const directM = Math.hypot(rangeM, heightM - antennaHeightM);
  const bouncedM = Math.hypot(rangeM, heightM + antennaHeightM);
  const s = (heightM + antennaHeightM) / bouncedM;
  let gamma = complex(polarization === 'H' ? -1 : 1);
  if (surface !== 'pec') {
    const n2 = complex(surface.relativePermittivity, 60 * surface.conductivitySPerM * wavelengthM);
    const delta = divide(sqrt(subtract(n2, complex(1 - s * s))), polarization === 'V' ? n2 : ONE);
    gamma = divide(subtract(complex(s), delta), add(complex(s), delta));
    if (surfaceWave) {
      const w = multiply(sqrt(complex(0, (k * bouncedM) / 2)), add(complex(s), delta));
      gamma = add(gamma, multiply(subtract(ONE, gamma), norton(w)));
    }
  }
  gamma = scale(gamma, millerBrown(2 * (k * 0.0051 * windSpeedMps ** 2 * s) ** 2));
  const direct = complex(pattern((heightM - antennaHeightM) / directM));
  const bounced = multiply(gamma, polar((pattern(-s) * directM) / bouncedM, k * (bouncedM - directM)));
  return freeSpaceDb(frequencyMHz, directM) - 20 * Math.log10(modulus(add(direct, bounced)));
}

function airy(z) {
  const cube = multiply(z, multiply(z, z));
  let [f, g, sum] = [complex(0.355028053887817), scale(z, -0.258819403792807), complex(0)];
  for (let n = 1; n < 80; n++) {
    sum = add(sum, add(f, g));
    f = scale(multiply(f, cube), 1 / (3 * n * (3 * n - 1)));
    g = scale(multiply(g, cube), 1 / (3 * n * (3 * n + 1)));
  }
  return sum;
}

/** Each zero of Ai, and Ai′ there. */
const AIRY_ZEROS = [
  [-2.338107410459767, 0.701210822720691],
  [-4.08794944413097, -0.803111369654864],
  [-5.520559828095551, 0.865204025894152],
  [-6.786708090071759, -0.910850737049602],
];

/** Fock's residue series beyond the horizon of a smooth conducting earth, in horizontal polarisation. */
export function smoothEarthDb({ frequencyMHz, antennaHeightM }, gradientPerM, rangeM, heightM) {
  const wavelengthM = 299.792458 / frequencyMHz;
  const k = (2 * Math.PI) / wavelengthM;
  const unitM = (2e-6 * k * k * gradientPerM) ** (-1 / 3);
  let u = complex(0);
  for (const [zero, slope] of AIRY_ZEROS) {
    const mode = (zM) => scale(airy(add(complex(zero), polar(zM / unitM, -Math.PI / 3))), 1 / slope);
    const along = exp(polar((-zero * rangeM) / (2 * k * unitM ** 2), (5 * Math.PI) / 6));
    u = add(u, multiply(along, multiply(mode(antennaHeightM), mode(heightM))));
  }
  return (
    freeSpaceDb(frequencyMHz, rangeM) -
    20 * Math.log10((modulus(u) / unitM) * Math.sqrt(wavelengthM * rangeM))
  );
}

/** Loss past free space behind a knife edge, from the Fresnel integrals. */
export function knifeEdgeDb(nu) {
  let [cosine, sine] = [0, 0];
  for (let i = 0; i < 20_000; i++) {
    const phase = (Math.PI / 2) * ((nu * (i + 0.5)) / 20_000) ** 2;
    cosine += (Math.cos(phase) * nu) / 20_000;
    sine += (Math.sin(phase) * nu) / 20_000;
  }
  return -10 * Math.log10(((0.5 - cosine) ** 2 + (0.5 - sine) ** 2) / 2);
}

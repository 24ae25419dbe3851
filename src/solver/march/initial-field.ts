import FFT from 'fft.js';
import {
  add,
  argument,
  complex,
  modulus,
  multiply,
  ONE,
  polar,
  subtract,
  ZERO,
  type Complex,
  type ComplexArray,
} from '../../math/complex.ts';
import type { Grid, Mesh } from '../grid.ts';
import { marchedShare, type AngularWindow } from '../marched-angles.ts';
import type { Problem } from '../problem.ts';

/** How far the surface mode is followed where the aperture reaches under the sea. */
const GREATEST_MODE_WEIGHT = 30;

/** The aperture that radiates the marched share of the pattern, at nodes from `first` up. */
function apertureOf(
  problem: Problem,
  mesh: Mesh,
  window: AngularWindow,
  antennaHeightM: number,
): { first: number; values: Complex[] } {
  const { wavenumber, pattern } = problem;
  const { spacingM } = mesh;
  const halfHeightM =
    (pattern.gaussian ? 6 : 12) / (wavenumber * Math.min(window.taperSine, pattern.halfWidthSine));
  const size = 2 ** Math.ceil(Math.log2(Math.max((2 * halfHeightM) / spacingM, 16)));
  const first = Math.round(antennaHeightM / spacingM) - size / 2;
  const offsetM = mesh.firstNodeM + first * spacingM - antennaHeightM;

  const spectrum = new Float64Array(2 * size);
  for (let bin = 1 - size / 2; bin < size / 2; bin++) {
    const sine = (2 * Math.PI * bin) / (size * spacingM * wavenumber);
    if (Math.abs(sine) > Math.min(window.edgeSine + 6 * window.taperSine, 0.99)) continue;
    // A plane-wave spectrum F has the far field F √cos θ.
    const amplitude = (pattern.amplitude(sine) * marchedShare(window, sine)) / (1 - sine ** 2) ** 0.25;
    const { re, im } = polar(amplitude / spacingM, wavenumber * sine * offsetM);
    const at = 2 * ((bin + size) % size);
    spectrum[at] = re;
    spectrum[at + 1] = im;
  }
  const samples = new Float64Array(2 * size);
  new FFT(size).inverseTransform(samples, spectrum);
  return {
    first,
    values: Array.from({ length: size }, (_, j) => complex(samples[2 * j], samples[2 * j + 1])),
  };
}

/** Writes the field at range 0: the antenna, its image in the boundary with root r, and the surface wave. The surface is at `baseM`. */
export function writeInitialField(
  field: ComplexArray,
  problem: Problem,
  { legs: [mesh], window, isApertureCutOff }: Grid,
  root: Complex,
  baseM: number,
): void {
  const { first, values } = apertureOf(problem, mesh, window, problem.antennaHeightM - baseM);
  const aperture = (j: number): Complex => values[j - first] ?? ZERO;
  if (isApertureCutOff && problem.sea.surface !== 'pec') {
    // No such antenna can stand. By convention its image is inverted, so that it ends at the surface.
    for (let j = 0; j <= mesh.intervals; j++) {
      const { re, im } = subtract(aperture(j), aperture(mesh.imageNode - j));
      field.re[j] = re;
      field.im[j] = im;
    }
    return;
  }
  const difference = (j: number): Complex => subtract(aperture(j + 1), multiply(root, aperture(j)));
  const count = Math.min(first + values.length + 1, mesh.intervals);
  const w = Array.from({ length: count }, (_, j) => subtract(difference(j), difference(-1 - j)));

  let lowest = ZERO;
  for (let j = count - 1; j >= 0; j--) lowest = subtract(multiply(lowest, root), w[j]);
  if (root !== ZERO) {
    const norm = subtract(ONE, multiply(root, root));
    const [size, angle] = [modulus(root), argument(root)];
    values.forEach((value, index) => {
      const power = first + index - 1;
      const weight = polar(Math.min(size ** power, GREATEST_MODE_WEIGHT), angle * power);
      lowest = add(lowest, multiply(norm, multiply(weight, value)));
    });
  }

  let u = lowest;
  field.re.fill(0);
  field.im.fill(0);
  for (let j = 0; j < count || (j <= mesh.intervals && modulus(u) > 1e-12); j++) {
    field.re[j] = u.re;
    field.im[j] = u.im;
    u = add(w[j] ?? ZERO, multiply(root, u));
  }
}

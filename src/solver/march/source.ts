import FFT from 'fft.js';
import { argument, complex, modulus, multiply, polar, subtract, add, ONE, ZERO } from '../../math/complex.ts';
import type { Complex, ComplexArray } from '../../math/complex.ts';
import type { Path } from '../path.ts';
import type { Plan } from '../plan.ts';
import { marchedShare } from '../split.ts';

/** How far the surface mode is followed where the aperture reaches under the sea. */
const GREATEST_MODE_WEIGHT = 30;

/** The aperture that radiates the marched share of the pattern, at nodes from `first` up. */
function apertureOf(path: Path, plan: Plan, antennaHeightM: number): { first: number; values: Complex[] } {
  const { wavenumber, pattern } = path;
  const { spacingM, split } = plan;
  const halfHeightM =
    (pattern.gaussian ? 6 : 12) / (wavenumber * Math.min(split.softnessSine, pattern.halfWidthSine));
  const size = 2 ** Math.ceil(Math.log2(Math.max((2 * halfHeightM) / spacingM, 16)));
  const first = Math.round(antennaHeightM / spacingM) - size / 2;
  const offsetM = plan.firstNodeM + first * spacingM - antennaHeightM;

  const spectrum = new Float64Array(2 * size);
  for (let bin = 1 - size / 2; bin < size / 2; bin++) {
    const sine = (2 * Math.PI * bin) / (size * spacingM * wavenumber);
    if (Math.abs(sine) > Math.min(split.edgeSine + 6 * split.softnessSine, 0.99)) continue;
    // A plane-wave spectrum F has the far field F √cos θ.
    const amplitude = (pattern.amplitude(sine) * marchedShare(split, sine)) / (1 - sine ** 2) ** 0.25;
    const { re, im } = polar(amplitude / spacingM, wavenumber * sine * offsetM);
    spectrum.set([re, im], 2 * ((bin + size) % size));
  }
  const samples = new Float64Array(2 * size);
  new FFT(size).inverseTransform(samples, spectrum);
  return {
    first,
    values: Array.from({ length: size }, (_, j) => complex(samples[2 * j], samples[2 * j + 1])),
  };
}

/** Writes the field at range 0: the antenna, its image in the boundary with root r, and the surface wave. The field stands on `baseM`. */
export function writeSource(field: ComplexArray, path: Path, plan: Plan, root: Complex, baseM: number): void {
  const { first, values } = apertureOf(path, plan, path.antennaHeightM - baseM);
  const aperture = (j: number): Complex => values[j - first] ?? ZERO;
  if (plan.isAwash && path.sea.surface !== 'pec') {
    // No such antenna can stand. By convention its image is inverted, so that it ends at the surface.
    for (let j = 0; j <= plan.intervals; j++) {
      const { re, im } = subtract(aperture(j), aperture((plan.firstNodeM === 0 ? 0 : 1) - j));
      field.re[j] = re;
      field.im[j] = im;
    }
    return;
  }
  const difference = (j: number): Complex => subtract(aperture(j + 1), multiply(root, aperture(j)));
  const count = Math.min(first + values.length + 1, plan.intervals);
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
  for (let j = 0; j < count || (j <= plan.intervals && modulus(u) > 1e-12); j++) {
    field.re[j] = u.re;
    field.im[j] = u.im;
    u = add(w[j] ?? ZERO, multiply(root, u));
  }
}

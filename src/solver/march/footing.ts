import type { ComplexArray } from '../../math/complex.ts';
import type { Plan } from '../plan.ts';

/** With the backward difference the boundary may lie from this far below its node to the rest of a cell above. */
const LOWEST_OFFSET = 1 / 3;

/**
 * Where the kernel's field stands. Land is a staircase: the field is shifted so that its lowest node
 * is always at the surface, and the mixed transform gives each tread its own impedance.
 */
export class Footing {
  /** Nodes from the sea up to the surface. */
  nodes = 0;
  /** The surface's height above sea level. */
  heightM = 0;
  /** How far it lies above the place that `nodes` gives it. */
  offsetM = 0;
  readonly #plan: Plan;
  readonly #field: ComplexArray;

  constructor(plan: Plan, field: ComplexArray) {
    this.#plan = plan;
    this.#field = field;
  }

  moveTo(heightM: number): void {
    const { spacingM, intervals, firstNodeM } = this.#plan;
    const isCentred = firstNodeM === 0;
    const nodes = Math.min(Math.floor(heightM / spacingM + (isCentred ? 0.5 : LOWEST_OFFSET)), intervals);
    const rise = nodes - this.nodes;
    for (const part of [this.#field.re, this.#field.im]) {
      if (rise > 0) part.copyWithin(0, rise).fill(0, part.length - rise);
      if (rise < 0) part.copyWithin(-rise, 0).fill(0, 0, -rise);
    }
    this.nodes = nodes;
    this.heightM = heightM;
    this.offsetM = isCentred || nodes === intervals ? 0 : heightM - nodes * spacingM;
  }

  /** A knife edge: removes the field below `heightM`, and the covered share of the node at its tip. */
  screenBelow(heightM: number): void {
    if (heightM <= this.heightM) return;
    const { spacingM, firstNodeM, intervals } = this.#plan;
    const covered = Math.min((heightM - firstNodeM) / spacingM - this.nodes + 0.5, intervals);
    const whole = Math.floor(covered);
    for (const part of [this.#field.re, this.#field.im]) {
      part.fill(0, 0, whole);
      part[whole] *= 1 - (covered - whole);
    }
  }
}

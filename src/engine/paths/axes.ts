import { intervalOf } from '../../math/interpolate.ts';
import { LIMITS } from '../../solver/limits.ts';

/** Every curtain is solved on this many cells, whatever the screen. */
export const RANGE_COUNT = 400;
export const HEIGHT_COUNT = 200;

/** Even steps. Column `i` is at `rangeM * (i + 1) / RANGE_COUNT`. */
export function rangeAxisM(rangeM: number): Float64Array {
  return Float64Array.from({ length: RANGE_COUNT }, (_, i) => (rangeM * (i + 1)) / RANGE_COUNT);
}

/**
 * Row `j` is at `ceilingM * ((j + 1) / HEIGHT_COUNT) ** 2`. Rows crowd towards the sea, so that
 * the duct and low targets stay resolved under a high ceiling.
 */
export function heightAxisM(ceilingM: number): Float64Array {
  return Float64Array.from({ length: HEIGHT_COUNT }, (_, j) => ceilingM * ((j + 1) / HEIGHT_COUNT) ** 2);
}

/** The two rows of a curtain that a height lies between, and the one under them, which sizes their cells. */
export function rowsAbout(ceilingM: number, heightM: number): [first: number, end: number] {
  const below = intervalOf(heightAxisM(ceilingM), heightM);
  return [Math.max(below - 1, 0), below + 2];
}

/** Answers are solved this far, whatever the picture shows. */
export const ANSWER_RANGE_M = LIMITS.rangeM.max;

/** Up to each range, the step between an answer's columns. Even steps let the march keep its propagator. */
const ANSWER_STEPS_M = [
  [5000, 50],
  [10_000, 100],
  [40_000, 250],
  [100_000, 500],
  [ANSWER_RANGE_M, 1000],
];
const ANSWER_RANGES_M = Float64Array.from(
  ANSWER_STEPS_M.flatMap(([toM, stepM], i) => {
    const fromM = ANSWER_STEPS_M[i - 1]?.[0] ?? 0;
    return Array.from({ length: (toM - fromM) / stepM }, (_, j) => fromM + (j + 1) * stepM);
  }),
);

/** The columns of every answer, as far as `rangeM`. */
export function answerAxisM(rangeM: number): Float64Array {
  return ANSWER_RANGES_M.filter((columnM) => columnM <= rangeM);
}

export const LOW_ROWS_TOP_M = 60;

/** The lowest 60 m: 5 cm apart among the waves' crests, and 0.7 m apart at a ship's masthead. */
export const LOW_ROWS_M = Float64Array.from({ length: 96 }, (_, j) => LOW_ROWS_TOP_M * ((j + 1) / 96) ** 2);

/** The low rows that give a mean up to this height as all of them do. */
export const lowRowsToM = (topM = LOW_ROWS_TOP_M): Float64Array =>
  LOW_ROWS_M.slice(0, intervalOf(LOW_ROWS_M, topM) + 2);

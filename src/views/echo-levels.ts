import { clutterOf } from '../engine/answers/clutter.ts';
import type { Criterion } from '../engine/answers/criterion.ts';
import { readingAtRange, signalOf } from '../engine/answers/signal.ts';
import type { AnswerField } from '../engine/paths/results.ts';

/** Levels above noise, on the pulse that does best at each range. NaN where there is nothing to draw. */
export interface EchoLevels {
  readonly rangesM: readonly number[];
  readonly echoDb: readonly number[];
  readonly seaDb: readonly number[];
  readonly rainDb: readonly number[];
  /** The echo that detection needs. */
  readonly requiredDb: readonly number[];
  readonly pulseWidthsUs: readonly number[];
}

/** Out to `edgeM`. `undefined` unless the criterion counts clutter, and is solved. */
export function echoLevelsOf(
  field: AnswerField,
  criterion: Criterion,
  edgeM: number,
): EchoLevels | undefined {
  const { radar } = criterion;
  const signal = signalOf(field, criterion);
  if (!radar || !signal) return undefined;
  const clutterAt = clutterOf(field.grids.lowRows!, field.inputs, radar);
  const rangesM = Array.from(signal.rangesM).filter((rangeM) => rangeM <= edgeM);
  const cells = rangesM.map((_, column) => clutterAt(column));
  const drawn = (levelDb: number): number => (Number.isFinite(levelDb) ? levelDb : NaN);
  return {
    rangesM,
    echoDb: rangesM.map((rangeM, column) => {
      const reading = readingAtRange(signal, rangeM);
      return reading && !reading.atFloor
        ? drawn(cells[column].requiredDb + criterion.marginDb(reading.effectiveLossDb))
        : NaN;
    }),
    seaDb: cells.map(({ seaDb }) => drawn(seaDb)),
    rainDb: cells.map(({ rainDb }) => drawn(rainDb)),
    requiredDb: cells.map(({ requiredDb }) => requiredDb),
    pulseWidthsUs: cells.map(({ pulseWidthUs }) => pulseWidthUs),
  };
}

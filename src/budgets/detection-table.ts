import { mix } from '../math/interpolate.ts';
import { detectionCurve, requiredSnrDb, type DetectionInputs } from './detection.ts';

export interface DetectionTable {
  readonly requiredSnrDb: number;
  /** By how far the signal exceeds the required one. NaN gives NaN. */
  readonly probabilityAt: (excessDb: number) => number;
}

const STEPS_PER_DB = 8;
const SPAN_DB = 64;
const LAST = 2 * SPAN_DB * STEPS_PER_DB;
const KEPT = 16;

const tables = new Map<string, DetectionTable>();

function tabulate(inputs: DetectionInputs): DetectionTable {
  const neededDb = requiredSnrDb(inputs);
  const curve = detectionCurve(inputs);
  const values = Float64Array.from({ length: LAST + 1 }, (_, i) =>
    curve(neededDb - SPAN_DB + i / STEPS_PER_DB),
  );
  return {
    requiredSnrDb: neededDb,
    probabilityAt: (excessDb) => {
      const place = (excessDb + SPAN_DB) * STEPS_PER_DB;
      if (place <= 0) return 0;
      if (place >= LAST) return 1;
      const i = place | 0;
      return mix(values[i], values[i + 1], place - i);
    },
  };
}

/** Fast enough for every cell of a curtain. Power and cross-section only shift it, so a few are kept. */
export function detectionTable(inputs: DetectionInputs): DetectionTable {
  const key = [
    inputs.detectionProbability,
    inputs.falseAlarmProbability,
    inputs.pulses,
    inputs.swerling,
  ].join();
  const table = tables.get(key) ?? tabulate(inputs);
  tables.delete(key);
  tables.set(key, table);
  if (tables.size > KEPT) tables.delete(tables.keys().next().value!);
  return table;
}

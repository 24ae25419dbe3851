import { heightAxisM, rangeAxisM } from '../../../src/engine/paths/axes.ts';
import { DEFAULT_SCENARIO } from '../../../src/scenario/defaults.ts';
import { parseScenario } from '../../../src/scenario/schema.ts';

/** A made-up field, to 100 km and 200 m. */
export function gridOf(lossAt, { floorAt = (_rangeM) => 300, groundAt = (_rangeM) => 0 } = {}) {
  const [rangesM, heightsM] = [rangeAxisM(100_000), heightAxisM(200)];
  const lossDb = Float32Array.from({ length: rangesM.length * heightsM.length }, (_, cell) => {
    const [rangeM, heightM] = [rangesM[Math.floor(cell / heightsM.length)], heightsM[cell % heightsM.length]];
    return heightM <= groundAt(rangeM) ? floorAt(rangeM) : Math.min(lossAt(rangeM, heightM), floorAt(rangeM));
  });
  const [floorDb, groundM] = [floorAt, groundAt].map((at) => Float32Array.from(rangesM, at));
  return { rangesM, heightsM, lossDb, floorDb, groundM, notes: [] };
}

/** At 9410 MHz. */
export const freeSpaceDb = (rangeM) => 111.92 + 20 * Math.log10(rangeM / 1000);

/** The default scenario, with some fields of some parts changed. */
export function scenarioWith(changes, base = DEFAULT_SCENARIO) {
  const parts = Object.entries(changes).map(([part, change]) => [
    part,
    typeof change === 'object' ? { ...base[part], ...change } : change,
  ]);
  return parseScenario({ ...base, ...Object.fromEntries(parts) });
}

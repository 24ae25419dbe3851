import { answerAxisM, heightAxisM, LOW_ROWS_M, rangeAxisM } from '../../../src/engine/paths/axes.ts';
import { groundMOf } from '../../../src/terrain/profile.ts';
import { DEFAULT_SCENARIO } from '../../../src/scenario/defaults.ts';
import { parseScenario } from '../../../src/scenario/schema.ts';

function madeUp(
  rangesM,
  heightsM,
  lossAt,
  { floorAt = (_rangeM) => 300, groundAt = (_rangeM) => 0 },
  isHeightCut?,
) {
  const lossDb = Float32Array.from({ length: rangesM.length * heightsM.length }, (_, cell) => {
    const [rangeM, heightM] = [rangesM[Math.floor(cell / heightsM.length)], heightsM[cell % heightsM.length]];
    const isBuried = !isHeightCut && heightM <= groundAt(rangeM);
    return isBuried ? floorAt(rangeM) : Math.min(lossAt(rangeM, heightM), floorAt(rangeM));
  });
  const [floorDb, groundM] = [floorAt, groundAt].map((at) => Float32Array.from(rangesM, at));
  return { rangesM, heightsM, lossDb, floorDb, groundM, findings: [], notes: [] };
}

/** A made-up curtain, to 100 km and 200 m. */
export const gridOf = (lossAt, options = {}) =>
  madeUp(rangeAxisM(100_000), heightAxisM(200), lossAt, options);

/**
 * A made-up answer field, to 100 km, with every height cut at 10 m. The lowest 0.3 m are dark and the sea is
 * calm, so there is no clutter. Troposcatter is real: it adds nothing to a loss under about 180 dB.
 */
export function answerOf(lossAt, { offAxisDb = 0, terrain, floorAt, edgeM = 100_000 } = {}) {
  const options = { floorAt, groundAt: (rangeM) => groundMOf(terrain, rangeM) };
  const rangesM = answerAxisM(edgeM);
  const heightCut = madeUp(rangesM, Float64Array.of(10), lossAt, options, true);
  const lit = (rangeM, heightM) => (heightM < 0.33 ? Infinity : lossAt(rangeM, heightM));
  const lowRows = madeUp(rangesM, LOW_ROWS_M, lit, options);
  const inputs = {
    frequencyMHz: 9410,
    antennaHeightM: 20,
    polarization: 'H',
    pattern: 'omni',
    windSpeedMps: 0,
    profiles: [{ evaporationDuctHeightM: 0 }],
    terrain,
  };
  return {
    grids: { lowRows, detect: heightCut, intercept: heightCut, communicate: heightCut },
    inputs,
    landKnownToM: Infinity,
    offAxisDb,
  };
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
